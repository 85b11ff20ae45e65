// The shape trial finds out, without coding a block, which way of splitting it into planes would be smallest. It
// gathers a sample of 16 pieces, and prices a shape as the sum of the entropies of the sample's planes.
//
// A "lane" is the bytes at one position modulo a width. With no transform, the planes are just the lanes, so counting
// the eight lanes of width 8 once prices every width: a lane of width 4 is the sum of two of them, and so on.
//
//   bytes   a b c d e f g h a b c d e f g h      width 8: a, b, ..., h
//                                                width 4: a+e, b+f, c+g, d+h
//                                                width 2: a+c+e+g, b+d+f+h
//
// A transform must know where elements start, and takes a split and a count of its own. choose-shape.ts decides which
// ones are worth that.
import type { Backend } from "../backend/backend.js";
import type { Histogram } from "../backend/workspace.js";
import { TRANSFORM_DELTA, TRANSFORM_NONE } from "../constants.js";
import type { BlockSource } from "../format/block.js";
import type { PlaneShape } from "../format/planes.js";
import { commonValue, gatherSample, SPARE_HISTOGRAMS } from "./samples.js";

const PIECE_COUNT = 16;
const PIECE_BYTES = 256;
export const SAMPLE_BYTES = PIECE_COUNT * PIECE_BYTES;
export const MAX_WIDTH = 8;

/** What a plane's table and headers are taken to cost. */
const PLANE_PRICE_BITS = 8 * 64;
/** A later candidate is more elaborate, and must beat the best so far by this factor. */
const REQUIRED_LEAD = 0.995;
/** A smaller difference between two lanes, in bits a byte, may be chance. */
const CLEAR_RISE_BITS = 0.1;

export interface ShapeChoice {
  readonly shape: PlaneShape;
  /** The estimated share of the block's size that its planes will take. */
  readonly ratio: number;
}

/** Prices shapes on one block's sample, and keeps the cheapest. */
export class ShapeTrial {
  best: ShapeChoice | undefined;
  bestBits = Number.POSITIVE_INFINITY;
  readonly #backend: Backend;
  readonly #offset: number;
  readonly #sampleBytes: number;
  readonly #planePriceBits: number;
  /** For a width w, `#laneBits[w + n]` is the estimate for the bytes at positions n modulo w. */
  readonly #laneBits: number[] = new Array<number>(2 * MAX_WIDTH).fill(0);

  constructor(backend: Backend, { at, size, offset }: BlockSource) {
    this.#backend = backend;
    this.#offset = offset;
    this.#sampleBytes = Math.min(SAMPLE_BYTES, size - (size % MAX_WIDTH));
    this.#planePriceBits = (PLANE_PRICE_BITS * this.#sampleBytes) / size;
    if (size > SAMPLE_BYTES) gatherSample(backend, at, size, PIECE_COUNT, PIECE_BYTES);
    else backend.workspace.bytes.copyWithin(backend.scratch.sample.at, at, at + size);
    this.#measureLanes();
  }

  mustBeat(bits: number): void {
    this.bestBits = bits / REQUIRED_LEAD;
  }

  untransformedBits(width: number): number {
    let bits = 0;
    for (let lane = 0; lane < width; lane++) bits += this.#laneBits[width + lane] + this.#planePriceBits;
    return bits;
  }

  tryUntransformed(width: number): void {
    this.#consider({ width, transform: TRANSFORM_NONE, lead: 0 }, this.untransformedBits(width));
  }

  /** Tries both guesses at where elements start, and returns the lower price. */
  tryTransform(width: number, transform: number): number {
    const alignedLead = -this.#offset & (width - 1);
    const sampledLead = this.#leadFromLanes(width) ?? alignedLead;
    const alignedBits = this.#tryShape({ width, transform, lead: alignedLead });
    return sampledLead === alignedLead
      ? alignedBits
      : Math.min(alignedBits, this.#tryShape({ width, transform, lead: sampledLead }));
  }

  /** The estimated bits of the sample in a shape. */
  price({ width, transform, lead }: PlaneShape): number {
    // One element is left out, so that every lead has the same number and none reads past the sample.
    const elementCount = this.#sampleBytes / width - 1;
    // Up to four deltas at each join between pieces are none of the block's.
    const maxExceptions = transform >= TRANSFORM_DELTA ? Math.min(4 * PIECE_COUNT, elementCount / 8) : 1;
    const { histograms, sample, samplePlanes } = this.#backend.scratch;
    const histogram = histograms[SPARE_HISTOGRAMS];
    this.#backend.splitPlanes(sample.at + lead, elementCount, width, transform, samplePlanes.at);
    let bits = 0;
    for (let plane = 0; plane < width; plane++) {
      this.#backend.countBytes(samplePlanes.at + plane * elementCount, elementCount, histogram.at);
      bits += this.#planeBits(histogram, elementCount, maxExceptions);
    }
    return (bits * (elementCount + 1)) / elementCount + width * this.#planePriceBits;
  }

  /** Counts the eight lanes once; the lanes of narrower elements are sums of those. */
  #measureLanes(): void {
    const backend = this.#backend;
    const { histograms, sample, samplePlanes } = backend.scratch;
    const laneBytes = this.#sampleBytes / MAX_WIDTH;
    backend.splitPlanes(sample.at, laneBytes, MAX_WIDTH, TRANSFORM_NONE, samplePlanes.at);
    for (let width = MAX_WIDTH; width >= 1; width /= 2) {
      for (let lane = 0; lane < width; lane++) {
        const histogram = histograms[SPARE_HISTOGRAMS + lane];
        if (width === MAX_WIDTH) backend.countBytes(samplePlanes.at + lane * laneBytes, laneBytes, histogram.at);
        else backend.addHistograms(histogram.at, histograms[SPARE_HISTOGRAMS + lane + width].at, histogram.at);
        this.#laneBits[width + lane] = this.#planeBits(histogram, this.#sampleBytes / width, 1);
      }
    }
  }

  /** An element starts where the orderly top byte of one gives way to the noisy low byte of the next. */
  #leadFromLanes(width: number): number | undefined {
    const rise = (lane: number): number =>
      this.#laneBits[width + lane] - this.#laneBits[width + ((lane - 1) & (width - 1))];
    let lead = 0;
    for (let lane = 1; lane < width; lane++) if (rise(lane) > rise(lead)) lead = lane;
    return rise(lead) * width > this.#sampleBytes * CLEAR_RISE_BITS ? lead : undefined;
  }

  #tryShape(shape: PlaneShape): number {
    const bits = this.price(shape);
    this.#consider(shape, bits);
    return bits;
  }

  /** A plane that is one value but for `maxExceptions` bytes will be written as runs, so only those count. */
  #planeBits(histogram: Histogram, size: number, maxExceptions: number): number {
    const bits = this.#backend.estimateBits(histogram.at, size, 1);
    if (bits > 2 * size) return bits;
    const common = commonValue(histogram, size - maxExceptions);
    return common === undefined ? bits : bits - histogram.counts[common];
  }

  #consider(shape: PlaneShape, bits: number): void {
    if (bits >= this.bestBits * REQUIRED_LEAD) return;
    this.bestBits = bits;
    this.best = { shape, ratio: bits / (8 * this.#sampleBytes) };
  }
}
