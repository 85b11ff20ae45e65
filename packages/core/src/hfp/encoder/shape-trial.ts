// The shape trial finds out, without coding any, how small some bytes would be as an array of a given shape. It gathers
// a sample of 16 pieces, takes that through the shape's steps, and prices each plane by its entropy. A plane costs a bit
// a byte at least, unless it is so nearly one value that it will be written as runs. Each also pays for its table.
//
// A "lane" is the bytes at one position modulo a width. With no steps, the planes are just the lanes, so counting the
// eight lanes of width 8 once prices the widths 1, 2, 4 and 8: a lane of width 4 is the sum of two of them, and so on.
//
//   bytes   a b c d e f g h a b c d e f g h      width 8: a, b, ..., h
//                                                width 4: a+e, b+f, c+g, d+h
//                                                width 2: a+c+e+g, b+d+f+h
//
// choose-shape.ts decides which shapes are worth pricing.
import type { HfpKernels } from "../backend/backend.js";
import { type Histogram, planePitch } from "../backend/workspace.js";
import { TRANSFORM_NONE } from "../constants.js";
import { type ArrayShape, lowestPlaneOf, splitArray } from "../format/arrays.js";
import type { BlockSource } from "../format/block.js";
import { FIRST_SPARE_HISTOGRAM, gatherSample, runValue } from "./samples.js";
import { LATER_SHAPE_FACTOR, PLANE_PRICE_BITS } from "./thresholds.js";

/** Every size of record divides this, so that records line up from one piece to the next. */
export const PIECE_BYTES = 288;
const PIECE_COUNT = 16;
const TRIAL_BYTES = PIECE_COUNT * PIECE_BYTES;
/** A flat piece, such as an image's margin, fits every shape and so tells nothing. Another is looked for. */
const TRIES_PER_PIECE = 4;
/** The widest number. */
export const LANES = 8;

/** So many records around a join between two pieces mix both, or have differences that reach across it. */
const SPOILT_RECORDS = 3;

export interface ShapeChoice {
  readonly shape: ArrayShape;
  /** The estimated share of the bytes' size that their planes will take. */
  readonly ratio: number;
}

/** Numbers of one channel, with none of the steps. */
export function bareShape(width: number, lead = 0, isBigEndian = false): ArrayShape {
  return { width, channels: 1, isBigEndian, lead, order: 0, rotation: 0, baseChannel: 0, reducedChannels: 0 };
}

/** Prices shapes on one sample, and keeps the cheapest. */
export class ShapeTrial {
  best: ShapeChoice | undefined;
  bestBits = Infinity;
  /** How many numbers `byteCounts` stands for. */
  countedNumbers = 0;
  readonly sampleBytes: number;
  readonly #backend: HfpKernels;
  readonly #pieceCount: number;
  readonly #planePriceBits: number;
  /** The share of the bytes that the sample stands for. The rest are flat. */
  readonly #variedShare: number = 1;
  /** For a width w, `#laneBits[w + n]` is the estimate for the bytes at positions n modulo w. */
  readonly #laneBits: number[] = new Array<number>(2 * LANES).fill(0);

  constructor(backend: HfpKernels, { at, size }: BlockSource) {
    this.#backend = backend;
    this.sampleBytes = Math.min(TRIAL_BYTES, size & ~15);
    this.#pieceCount = size > 2 * TRIAL_BYTES ? PIECE_COUNT : 1;
    this.#planePriceBits = (PLANE_PRICE_BITS * this.sampleBytes) / size;
    if (this.#pieceCount > 1)
      this.#variedShare = gatherSample(backend, at, size, PIECE_COUNT, PIECE_BYTES, TRIES_PER_PIECE);
    else backend.workspace.bytes.copyWithin(backend.scratch.sample.at, at, at + this.sampleBytes);
    this.#measureLanes();
  }

  mustBeat(bits: number): void {
    this.bestBits = bits / LATER_SHAPE_FACTOR;
  }

  /** The estimate for one lane of a width of 1, 2, 4 or 8. */
  laneBits(width: number, lane: number): number {
    return this.#laneBits[width + lane];
  }

  bareBits(width: number): number {
    let bits = 0;
    for (let lane = 0; lane < width; lane++) bits += this.#laneBits[width + lane] + this.#planePriceBits;
    return bits;
  }

  tryBare(width: number): void {
    this.#consider(bareShape(width), this.bareBits(width));
  }

  /** Returns the shape's price. The counts of its numbers' bytes stay in `byteCounts` until the next is tried. */
  tryShape(shape: ArrayShape): number {
    const backend = this.#backend;
    const { histograms, sample, samplePlanes } = backend.scratch;
    const { width, channels, lead } = shape;
    const recordBytes = width * channels;
    // One record is left out, so that every lead has the same number and none reads past the sample.
    const count = Math.floor(this.sampleBytes / recordBytes) - 1;
    if (count <= 2 * SPOILT_RECORDS) return Infinity;
    const pitch = planePitch(count);
    splitArray(backend, sample.at + lead, count, shape, samplePlanes.at);
    if (shape.order > 0) this.#mendJoins(recordBytes, pitch);

    // A small plane looks more orderly than it is, so wider numbers are priced with their channels together.
    this.countedNumbers = count * channels;
    let bits = 0;
    const spare = histograms[FIRST_SPARE_HISTOGRAM + LANES];
    for (let byte = 0; byte < width; byte++) {
      const histogram = histograms[FIRST_SPARE_HISTOGRAM + byte];
      for (let channel = 0; channel < channels; channel++) {
        const plane =
          lowestPlaneOf(shape, channel, samplePlanes.at, pitch) + byte * (shape.isBigEndian ? -pitch : pitch);
        const isAdded = width > 1 && channel > 0;
        backend.countBytes(plane, count, isAdded ? spare.at : histogram.at);
        if (isAdded) backend.addHistograms(histogram.at, spare.at, histogram.at);
        if (width === 1) bits += this.#planeBits(histogram, count);
      }
      if (width > 1) bits += this.#planeBits(histogram, count * channels);
    }
    bits = (bits * this.sampleBytes) / (count * recordBytes) + recordBytes * this.#planePriceBits;
    this.#consider(shape, bits);
    return bits;
  }

  /** For the shape that was tried last, how often each value occurs in a byte of its numbers, the lowest being 0. */
  byteCounts(byte: number): Int32Array {
    return this.#backend.scratch.histograms[FIRST_SPARE_HISTOGRAM + byte].counts;
  }

  /**
   * Where two pieces join, the last record of one may hold bytes of both, and the first two of the next have differences
   * that reach across. These three would look like noise, so copies of the three after them take their place.
   */
  #mendJoins(recordBytes: number, pitch: number): void {
    const { bytes } = this.#backend.scratch.samplePlanes;
    const pieceRecords = PIECE_BYTES / recordBytes;
    for (let plane = 0; plane < recordBytes * pitch; plane += pitch) {
      for (let piece = 0, start = plane; piece < this.#pieceCount; piece++, start += pieceRecords) {
        for (let at = piece > 0 ? start - 1 : start; at <= start + 1; at++) bytes[at] = bytes[at + SPOILT_RECORDS];
      }
    }
  }

  /** Counts the eight lanes once; the lanes of narrower numbers are sums of those. */
  #measureLanes(): void {
    const backend = this.#backend;
    const { histograms, sample, samplePlanes } = backend.scratch;
    const laneBytes = this.sampleBytes / LANES;
    const pitch = planePitch(laneBytes);
    backend.splitPlanes(sample.at, laneBytes, LANES, TRANSFORM_NONE, samplePlanes.at, pitch);
    for (let width = LANES; width >= 1; width /= 2) {
      for (let lane = 0; lane < width; lane++) {
        const histogram = histograms[FIRST_SPARE_HISTOGRAM + lane];
        if (width === LANES) backend.countBytes(samplePlanes.at + lane * pitch, laneBytes, histogram.at);
        else backend.addHistograms(histogram.at, histograms[FIRST_SPARE_HISTOGRAM + lane + width].at, histogram.at);
        this.#laneBits[width + lane] = this.#planeBits(histogram, this.sampleBytes / width);
      }
    }
  }

  /** Of a plane that will be written as runs, only the other bytes count. */
  #planeBits(histogram: Histogram, size: number): number {
    const bits = this.#backend.estimateBits(histogram.at, size, 1);
    const common = runValue(histogram, size, bits);
    return common === undefined ? bits : bits - histogram.counts[common];
  }

  #consider(shape: ArrayShape, bits: number): void {
    if (bits >= this.bestBits * LATER_SHAPE_FACTOR) return;
    this.bestBits = bits;
    this.best = { shape, ratio: (this.#variedShare * bits) / (8 * this.sampleBytes) };
  }
}
