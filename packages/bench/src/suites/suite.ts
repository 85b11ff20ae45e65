import type { Corpus } from "../inputs/corpus.js";
import type { Method } from "../measure/compare.js";
import type { Comparison, SuiteReport } from "../report/report.js";

export interface SuiteInput {
  corpus: Corpus;
  /** The files of the suites with these names. Where there are none, they are the corpus. */
  arrays: Corpus;
  messages: Corpus;
  method: Method;
  /** The size of the large input. Suites that need smaller and larger ones take multiples of it. */
  largeBytes: number;
}

export interface Suite {
  summary: string;
  defaultRounds: number;
  run(input: SuiteInput): Promise<SuiteReport>;
  /** Draws the suite's first comparison. */
  chart?: { fileName: string; draw(comparison: Comparison): string };
}

export function joinReports(parts: SuiteReport[]): SuiteReport {
  return {
    comparisons: parts.flatMap((part) => part.comparisons),
    figures: parts.flatMap((part) => part.figures ?? []),
    notes: parts.flatMap((part) => part.notes),
    targets: parts.flatMap((part) => part.targets),
  };
}
