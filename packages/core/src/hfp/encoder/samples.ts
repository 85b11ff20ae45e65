// Cheap estimates of how well bytes will code, made from a few of them.
import type { HfpKernels } from "../backend/backend.js";
import type { Histogram } from "../backend/workspace.js";
import { MAX_CONTROL_SHARE, MAX_EXCEPTION_SHARE, MOSTLY_TEXT_PROBES } from "./thresholds.js";

/** The first of the 9 histograms that serve for passing estimates. The span planner has those before. */
export const FIRST_SPARE_HISTOGRAM = 16;

/**
 * Estimates the coded bits of a sample. A small sample looks more orderly than its source, by about one bit for
 * each value in it, so that bit is added back.
 */
export function estimateSampleBits(backend: HfpKernels, at: number, size: number): number {
  const histogram = backend.scratch.histograms[FIRST_SPARE_HISTOGRAM];
  backend.countBytes(at, size, histogram.at);
  return backend.estimateBits(histogram.at, size, 1);
}

/** The value that so many bytes have that they are best written as runs. Over 2 bits a byte, there is surely none. */
export function runValue({ counts }: Histogram, size: number, estimatedBits: number): number | undefined {
  if (estimatedBits > 2 * size + 8) return undefined;
  for (let value = 0; value < counts.length; value++) {
    if (counts[value] >= size - size * MAX_EXCEPTION_SHARE) return value;
  }
  return undefined;
}

/**
 * A multiple of `unit` below `limit`, which jumps about with the index. Evenly spaced probes would all fall on the same
 * column of an image, or the same place in a page. Steps of the golden ratio cover any range evenly.
 */
export function scatter(index: number, limit: number, unit: number): number {
  return Math.floor(((((index + 1) * 0.618034) % 1) * limit) / unit) * unit;
}

/** Counts the control characters other than white space, and other than the zeros that pad the files in a tar. */
export function isMostlyText({ workspace: { bytes } }: HfpKernels, at: number, size: number): boolean {
  let controls = 0;
  for (let index = 0; index < MOSTLY_TEXT_PROBES; index++) {
    const byte = bytes[at + scatter(index, size, 1)];
    if (byte > 0 && byte < 32 && (byte < 9 || byte > 13)) controls++;
  }
  return controls <= MOSTLY_TEXT_PROBES * MAX_CONTROL_SHARE;
}

/** Whether a piece looks like one record over and over, by three of its words. */
function looksFlat(view: DataView, at: number, size: number): boolean {
  const word = view.getInt32(at, true);
  return word === view.getInt32(at + size / 3, true) && word === view.getInt32(at + (2 * size) / 3, true);
}

/**
 * Copies a piece from each equal share of `size` bytes to the sample region. Each starts at a multiple of its size. With
 * several `tries`, flat pieces are passed over. Returns the share of the pieces looked at that were taken.
 */
export function gatherSample(
  { workspace, scratch }: HfpKernels,
  at: number,
  size: number,
  pieceCount: number,
  pieceBytes: number,
  tries = 1,
): number {
  const places = Math.floor(size / pieceBytes) / pieceCount;
  let looks = 0;
  for (let piece = 0; piece < pieceCount; piece++) {
    let from: number;
    let triesLeft = tries;
    do {
      from = at + (Math.floor(piece * places) + scatter(looks++, Math.floor(places), 1)) * pieceBytes;
    } while (--triesLeft > 0 && looksFlat(workspace.view, from, pieceBytes));
    workspace.bytes.copyWithin(scratch.sample.at + piece * pieceBytes, from, from + pieceBytes);
  }
  return pieceCount / looks;
}
