import type { HfpKernels } from "../backend/backend.js";
import type { Stretch } from "./plan-stretches.js";
import { estimateSampleBits, scatter } from "./samples.js";
import { LANES } from "./shape-trial.js";
import {
  MIN_PROBED_BYTES,
  NOISE_RATIO,
  PLANE_REPEATS_FACTOR,
  PROBE_SAFETY_FACTOR,
  RUN_BITS_PER_BYTE,
} from "./thresholds.js";

const PROBE_STRIDE_BYTES = 1 << 14;
const PROBE_BYTES = 512;

/**
 * Estimates the size of a block for each of these stretches. The blocks are very unlikely to go below `floorBytes`, unless
 * they repeat plain bytes. `ordinaryBytes` is how much of the input is neither arrays nor noise. A hasty level does not
 * count on repeats within the bare lanes of the widest numbers, which are mostly a program's tables.
 */
export function estimateDirectSize(
  backend: HfpKernels,
  stretches: Stretch[],
  isHasty: boolean,
): [likelyBytes: number, floorBytes: number, ordinaryBytes: number] {
  let likelyBytes = 0;
  let floorBytes = 0;
  let ordinaryBytes = 0;
  for (const { at, size, choice } of stretches) {
    const ratio = choice?.ratio ?? (size < MIN_PROBED_BYTES ? 0 : probeRatio(backend, at, size));
    likelyBytes += ratio * size;
    const mayRepeatPlanes =
      choice !== undefined && !(isHasty && choice.shape.width === LANES && choice.shape.order === 0);
    floorBytes += ratio * size * PROBE_SAFETY_FACTOR * (mayRepeatPlanes ? PLANE_REPEATS_FACTOR : 1);
    if (choice === undefined && ratio < NOISE_RATIO) ordinaryBytes += size;
  }
  return [likelyBytes, floorBytes, ordinaryBytes];
}

/** Estimates the coded share of plain bytes as if every probe had a table of its own. */
function probeRatio(backend: HfpKernels, at: number, size: number): number {
  const probeCount = Math.floor(size / PROBE_STRIDE_BYTES);
  let codedBits = 0;
  for (let index = 0; index < probeCount; index++) {
    const probe = at + index * PROBE_STRIDE_BYTES + scatter(index, PROBE_STRIDE_BYTES, PROBE_BYTES);
    const bits = estimateSampleBits(backend, probe, PROBE_BYTES);
    if (bits > RUN_BITS_PER_BYTE * PROBE_BYTES) codedBits += bits;
  }
  return codedBits / (8 * PROBE_BYTES * probeCount);
}
