import type { Memory } from "../../memory.js";
import { STRIPE_BYTES } from "../constants.js";
import { HASH_LANES, HASH_STATE_END, HASH_TAIL } from "./checksum-map.js";

/** XXH64 with the seed 0, over the state that checksum-map.ts lays out. */
export interface ChecksumKernels {
  readonly workspace: Memory;
  startHash(): void;
  /** Mixes in the whole stripes from `start` to `end`. */
  hashStripes(start: number, end: number): void;
  /** Mixes in the tail of `size` bytes in all, and gives the low word of the hash. */
  finishHash(size: number): number;
}

/** The checksum of a frame's content, which comes in pieces. Others may use the workspace between two of them. */
export class Checksum {
  /** Of all the content, once its last piece has been added. */
  value = 0;
  #size = 0;
  #state: Uint8Array | undefined;

  add(kernels: ChecksumKernels, start: number, end: number, isLast: boolean): void {
    const { bytes } = kernels.workspace;
    if (this.#state === undefined) kernels.startHash();
    else bytes.set(this.#state, HASH_LANES);
    const tailEnd = HASH_TAIL + (this.#size % STRIPE_BYTES);
    const aligned = Math.min(end, start + (-this.#size & (STRIPE_BYTES - 1)));
    this.#size += end - start;
    if (aligned > start) bytes.copyWithin(tailEnd, start, aligned);
    if (tailEnd + aligned - start === HASH_STATE_END) kernels.hashStripes(HASH_TAIL, HASH_STATE_END);
    const stripesEnd = end - ((end - aligned) % STRIPE_BYTES);
    kernels.hashStripes(aligned, stripesEnd);
    bytes.copyWithin(HASH_TAIL, stripesEnd, end);
    if (isLast) this.value = kernels.finishHash(this.#size);
    else this.#state = bytes.slice(HASH_LANES, HASH_STATE_END);
  }
}
