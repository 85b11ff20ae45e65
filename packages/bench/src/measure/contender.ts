import type { Workload } from "../inputs/workloads.js";

export const DIRECTIONS = ["compress", "decompress"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Contender {
  /** The first word is the family, such as `wasm` or `zlib`; the rest tells its settings apart. */
  name: string;
  /** Checks a round trip and warms up. Rejects if the input does not come back. */
  prepare(workload: Workload, sampleSeconds: number): Promise<Trial>;
}

/** One contender, ready to be timed on one input. */
export interface Trial {
  inputBytes: number;
  compressedBytes: number;
  /** Takes one sample and returns the seconds per pass over the input. */
  sample(direction: Direction): Promise<number>;
  /** Checks the output again, now that optimised code writes it, and frees what the trial holds. */
  finish(): Promise<void>;
}

/** Names a trial that has yet to be prepared. */
export interface Entry {
  name: string;
  prepare(): Promise<Trial>;
}

export class WrongOutputError extends Error {
  constructor(contender: string, input: string) {
    super(`${contender} gave wrong output for ${input}`);
    this.name = "WrongOutputError";
  }
}
