import { HISTOGRAM_BYTES, HISTOGRAMS, SAMPLE } from "../../backend/addresses.js";
import type { Backend } from "../../backend/backend.js";

/** The address of one of the workspace's histograms. The section planner keeps its tree in 1 to 15. */
export function histogramAt(index: number): number {
  return HISTOGRAMS + index * HISTOGRAM_BYTES;
}

/** The first of the 8 histograms that serve for passing estimates. */
export const SPARE_HISTOGRAMS = 16;

/**
 * Estimates the coded bits of a sample. A small sample looks more orderly than its source, by about one bit for
 * each value in it, so that bit is added back.
 */
export function estimateSampleBits(backend: Backend, at: number, size: number): number {
  const histogram = histogramAt(SPARE_HISTOGRAMS);
  backend.countBytes(at, size, histogram);
  return backend.estimateBits(histogram, size, 1);
}

/** The first value that occurs `minCount` times or more, if any does. */
export function commonValue(words: Int32Array, histogram: number, minCount: number): number | undefined {
  for (let value = 0; value < 256; value++) {
    if (words[(histogram >> 2) + value] >= minCount) return value;
  }
  return undefined;
}

/**
 * Copies pieces spread over `size` bytes to SAMPLE. Each starts a multiple of 8 from `at`, so that lanes line up,
 * and the first some way in, past any file header.
 */
export function gatherSample(
  bytes: Uint8Array,
  at: number,
  size: number,
  pieceCount: number,
  pieceBytes: number,
): void {
  const stride = (size - pieceBytes) / pieceCount;
  for (let piece = 0; piece < pieceCount; piece++) {
    const from = at + (((piece + 0.5) * stride) & ~7);
    bytes.copyWithin(SAMPLE + piece * pieceBytes, from, from + pieceBytes);
  }
}
