import type { Corpus } from "../inputs/corpus.js";
import type { Method } from "../measure/compare.js";
import type { Comparison, SuiteReport } from "../report/report.js";

export interface SuiteInput {
  corpus: Corpus;
  /** Files of arrays, and files with a message on each line. Where there are none, they are the corpus. */
  arrays: Corpus;
  messages: Corpus;
  /** Files to measure in place of the generated regular data. */
  regular: Corpus | undefined;
  /** A folder of many small files, unless none was named and this Node has no npm. */
  smallFilesFolder: string | undefined;
  method: Method;
  /** The size of the large input. Suites that need smaller and larger ones take multiples of it. */
  largeBytes: number;
}

/** Time per byte and memory are compared between an input and one this many times as large. */
export const SIZE_FACTOR = 10;
/** gzip is slow, so it gets this share of the large input. */
export const GZIP_INPUT_SHARE = 0.2;

export const NO_SMALL_FILES =
  "Skipped npm's files: this Node was installed without npm. Name a folder with --small-files.";

export interface Suite {
  summary: string;
  defaultRounds: number;
  defaultSampleMs?: number;
  run(input: SuiteInput): Promise<SuiteReport>;
  chart?: { fileName: string; draw(comparisons: Comparison[]): string };
}

export function joinReports(parts: SuiteReport[]): SuiteReport {
  return {
    comparisons: parts.flatMap((part) => part.comparisons),
    ratios: parts.flatMap((part) => part.ratios ?? []),
    figures: parts.flatMap((part) => part.figures ?? []),
    notes: parts.flatMap((part) => part.notes),
  };
}
