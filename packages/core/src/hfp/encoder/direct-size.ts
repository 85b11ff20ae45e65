import type { Backend } from "../backend/backend.js";
import type { Stretch } from "./plan-stretches.js";
import { estimateSampleBits, scatter } from "./samples.js";

const PROBE_STRIDE_BYTES = 1 << 14;
const PROBE_BYTES = 512;
/** Below this size there are too few probes to trust, and coding the slice both ways is cheap. */
const MIN_PROBED_BYTES = 4 * PROBE_STRIDE_BYTES;
/** Probes have come out this far too high on data whose statistics drift. */
const SAFETY_FACTOR = 0.85;
/** Repeats within planes can shrink them by as much as this, where repeats of the plain bytes do less. */
const PLANE_REPEATS_FACTOR = 0.6;
/** A probe that is estimated at no more may be from data that is written as runs. */
const RUN_BITS_PER_BYTE = 1.1;

/** Bytes that Huffman codes leave at more than this share of their size are taken for noise. */
const NOISE_RATIO = 0.97;

export interface DirectSize {
  readonly likelyBytes: number;
  /**
   * The blocks are very unlikely to go below this, unless they repeat plain bytes. A repeats block that is smaller still
   * is kept without coding the slice a second time.
   */
  readonly floorBytes: number;
  /** How much of the input is neither arrays nor noise. */
  readonly ordinaryBytes: number;
}

/** Estimates the size of a block for each of these stretches. */
export function estimateDirectSize(backend: Backend, stretches: Stretch[]): DirectSize {
  let likelyBytes = 0;
  let floorBytes = 0;
  let ordinaryBytes = 0;
  for (const { at, size, choice } of stretches) {
    const ratio = choice?.ratio ?? (size < MIN_PROBED_BYTES ? 0 : probeRatio(backend, at, size));
    likelyBytes += ratio * size;
    floorBytes += ratio * size * SAFETY_FACTOR * (choice === undefined ? 1 : PLANE_REPEATS_FACTOR);
    if (choice === undefined && ratio < NOISE_RATIO) ordinaryBytes += size;
  }
  return { likelyBytes, floorBytes, ordinaryBytes };
}

/** Estimates the coded share of plain bytes as if every probe had a table of its own. */
function probeRatio(backend: Backend, at: number, size: number): number {
  const probeCount = Math.floor(size / PROBE_STRIDE_BYTES);
  let codedBits = 0;
  for (let index = 0; index < probeCount; index++) {
    const probe = at + index * PROBE_STRIDE_BYTES + scatter(index, PROBE_STRIDE_BYTES, PROBE_BYTES);
    const bits = estimateSampleBits(backend, probe, PROBE_BYTES);
    if (bits > RUN_BITS_PER_BYTE * PROBE_BYTES) codedBits += bits;
  }
  return codedBits / (8 * PROBE_BYTES * probeCount);
}
