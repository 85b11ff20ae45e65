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

/**
 * A size that blocks for these stretches are very unlikely to go below, unless they repeat plain bytes. A repeats block that is smaller
 * still is kept without coding the slice a second time.
 */
export function directSizeFloor(backend: Backend, stretches: Stretch[]): number {
  let floorBytes = 0;
  for (const { at, size, choice } of stretches) {
    if (choice === undefined) floorBytes += size < MIN_PROBED_BYTES ? 0 : probeRatio(backend, at, size) * size;
    else floorBytes += choice.ratio * size * PLANE_REPEATS_FACTOR;
  }
  return floorBytes * SAFETY_FACTOR;
}

/** Estimates the coded share of plain bytes as if every probe had a table of its own. */
function probeRatio(backend: Backend, at: number, size: number): number {
  let codedBytes = 0;
  for (let done = 0; done + PROBE_STRIDE_BYTES <= size; done += PROBE_STRIDE_BYTES) {
    const probe = at + done + scatter(done / PROBE_STRIDE_BYTES, PROBE_STRIDE_BYTES, PROBE_BYTES);
    const bitsPerByte = estimateSampleBits(backend, probe, PROBE_BYTES) / PROBE_BYTES;
    if (bitsPerByte > RUN_BITS_PER_BYTE) codedBytes += (bitsPerByte * PROBE_STRIDE_BYTES) / 8;
  }
  return codedBytes / size;
}
