import type { Backend } from "../backend/backend.js";
import type { BlockSource } from "../format/block.js";
import { chooseShape } from "./choose-shape.js";
import type { Layout } from "./layouts.js";
import { DIRECT_BLOCK_BYTES } from "./levels.js";
import { estimateSampleBits } from "./samples.js";

const PROBE_STRIDE_BYTES = 1 << 14;
const PROBE_BYTES = 512;
/** Below this size there are too few probes to trust, and coding the slice both ways is cheap. */
const MIN_PROBED_BYTES = 4 * PROBE_STRIDE_BYTES;
const SAFETY_FACTOR = 0.85;
/** A probe that is estimated at no more may be from data that is written as runs. */
const RUN_BITS_PER_BYTE = 1.1;

/**
 * A size that direct blocks are very unlikely to go below for a slice. A repeats block that is smaller
 * still is kept without coding the slice a second time.
 */
export function directSizeFloor(backend: Backend, { at, size, offset }: BlockSource, layout: Layout): number {
  if (size < MIN_PROBED_BYTES) return 0;
  let floorBytes = 0;
  for (let done = 0; done < size; done += DIRECT_BLOCK_BYTES) {
    const blockBytes = Math.min(size - done, DIRECT_BLOCK_BYTES);
    const planes = chooseShape(backend, { at: at + done, size: blockBytes, offset: offset + done }, layout);
    // A plane that is mixed in the sample may be all runs in parts of the block, which saves it a bit a byte.
    const ratio = planes === undefined ? probeRatio(backend, at + done, blockBytes) : planes.ratio - 1 / 8;
    floorBytes += ratio * blockBytes;
  }
  return floorBytes * SAFETY_FACTOR;
}

/** Estimates the coded share of plain bytes as if every probe had a table of its own. */
function probeRatio(backend: Backend, at: number, size: number): number {
  let codedBytes = 0;
  for (let done = 0; done + PROBE_STRIDE_BYTES <= size; done += PROBE_STRIDE_BYTES) {
    // Probes move along within their strides, so that data in pages is not always seen at the same place.
    const probe = at + done + (((done / PROBE_STRIDE_BYTES) * 5 * PROBE_BYTES) % PROBE_STRIDE_BYTES);
    const bitsPerByte = estimateSampleBits(backend, probe, PROBE_BYTES) / PROBE_BYTES;
    if (bitsPerByte > RUN_BITS_PER_BYTE) codedBytes += (bitsPerByte * PROBE_STRIDE_BYTES) / 8;
  }
  return codedBytes / size;
}
