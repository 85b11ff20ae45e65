import type { Standings } from "../measure/compare.js";

export type Unit = "x" | "%" | "points" | "bytes" | "KB" | "KiB" | "MB" | "ms" | "s" | "per second";

export interface Comparison extends Standings {
  title: string;
  /** The contenders whose speeds the others' are shown as multiples of. */
  baselines: string[];
}

/** The subject's size and speeds divided by those of another contender. What was not measured is null. */
export interface Ratio {
  input: string;
  subject: string;
  against: string;
  size: number | null;
  compress: number | null;
  decompress: number | null;
}

/** Any other measurement. */
export interface Figure {
  measure: string;
  /** Null where something that the measure needs was skipped. */
  value: number | null;
  unit: Unit;
}

export interface SuiteReport {
  comparisons: Comparison[];
  ratios?: Ratio[];
  figures?: Figure[];
  /** How to read the results, and what was skipped and why. */
  notes: string[];
  /** The main results in plain sentences. */
  conclusion?: string;
}

export interface Setting {
  corpus: { origin: string; files: number; bytes: number };
  machine: { node: string; cpu: string; cores: number };
}

/** For a suite that adds to its lists as it goes. */
export type GrowingReport = Required<Omit<SuiteReport, "conclusion">>;
