// Cheap estimates of how well bytes will code, made from a few of them.
import type { Backend } from "../backend/backend.js";
import type { Histogram } from "../backend/workspace.js";

/** The first of the 8 histograms that serve for passing estimates. The span planner has those before. */
export const SPARE_HISTOGRAMS = 16;

/**
 * Estimates the coded bits of a sample. A small sample looks more orderly than its source, by about one bit for
 * each value in it, so that bit is added back.
 */
export function estimateSampleBits(backend: Backend, at: number, size: number): number {
  const histogram = backend.scratch.histograms[SPARE_HISTOGRAMS];
  backend.countBytes(at, size, histogram.at);
  return backend.estimateBits(histogram.at, size, 1);
}

/** The first value that occurs `minCount` times or more, if any does. */
export function commonValue({ counts }: Histogram, minCount: number): number | undefined {
  for (let value = 0; value < counts.length; value++) {
    if (counts[value] >= minCount) return value;
  }
  return undefined;
}

/**
 * Copies pieces spread over `size` bytes to the sample region. Each starts a multiple of 8 from `at`, so that lanes
 * line up, and the first some way in, past any file header.
 */
export function gatherSample(
  { workspace, scratch }: Backend,
  at: number,
  size: number,
  pieceCount: number,
  pieceBytes: number,
): void {
  const stride = (size - pieceBytes) / pieceCount;
  for (let piece = 0; piece < pieceCount; piece++) {
    const from = at + (((piece + 0.5) * stride) & ~7);
    workspace.bytes.copyWithin(scratch.sample.at + piece * pieceBytes, from, from + pieceBytes);
  }
}
