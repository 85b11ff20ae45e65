import type { DeflateKernels } from "../backend/deflate-kernels.js";
import type { DeflateFormat } from "../format/wrappers.js";

/** The choices that may change within a stream. */
export interface Tuning {
  /** At 0, all is stored. */
  readonly level: number;
  /** Which repeats are looked for. */
  readonly matches: "any" | "runs" | "none";
  /** Whether no block may have codes of its own. */
  readonly hasFixedCodes: boolean;
}

/** All that decides how a slice is coded. */
export interface SliceSettings extends Tuning {
  readonly kernels: DeflateKernels;
  readonly format: DeflateFormat;
  /** How far back a match may reach: a power of two. */
  readonly windowBytes: number;
}
