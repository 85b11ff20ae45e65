import type { Standings } from "../measure/compare.js";
import type { Target, Unit } from "./targets.js";

export interface Comparison extends Standings {
  title: string;
  /** The contenders whose speeds the others' are shown as multiples of. */
  baselines: string[];
}

/** A measurement that is not a contender's size or speed. */
export interface Figure {
  measure: string;
  value: number;
  unit: Unit;
}

export interface SuiteReport {
  comparisons: Comparison[];
  figures?: Figure[];
  /** How to read the results, and what was skipped and why. */
  notes: string[];
  targets: Target[];
}

export interface Setting {
  corpus: { origin: string; files: number; bytes: number };
  machine: { node: string; cpu: string; cores: number };
}
