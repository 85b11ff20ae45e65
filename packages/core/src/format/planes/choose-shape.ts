import { SAMPLE, SAMPLE_PLANES } from "../../backend/addresses.js";
import type { Backend } from "../../backend/backend.js";
import { TRANSFORM_DELTA, TRANSFORM_NONE, TRANSFORM_ROTATE, TRANSFORM_STEREO_DELTA } from "../../backend/constants.js";
import { estimateSampleBits, gatherSample, histogramAt, SPARE_HISTOGRAMS } from "../section/histograms.js";
import { ELEMENT_WIDTHS, type Layout } from "./layouts.js";
import type { PlaneShape } from "./plane-shape.js";

const PIECE_COUNT = 16;
const PIECE_BYTES = 256;
const SAMPLE_BYTES = PIECE_COUNT * PIECE_BYTES;
const TEXT_PROBES = 128;
const MAX_WIDTH = 8;

/** What a plane's table and headers are taken to cost. */
const PLANE_PRICE_BITS = 8 * 64;
/** Planes must beat plain bytes by this factor, as a sample is not the block and planes take time to join. */
const REQUIRED_GAIN = 0.95;
/** A later candidate is more elaborate, and must beat the best so far by this factor. */
const REQUIRED_LEAD = 0.995;
/** More kinds of delta are tried when a first kind comes within this factor of the best. */
const PROMISING = 1.15;
/** A smaller difference between two lanes, in bits a byte, may be chance. */
const CLEAR_RISE_BITS = 0.1;

export interface ShapeChoice {
  readonly shape: PlaneShape;
  /** The estimated share of the block's size that its planes will take. */
  readonly ratio: number;
}

/**
 * Decides from a sample how the block at `at` is split into planes, if at all. `offset`, the block's position in
 * its frame, tells where elements start if the input began with one; the sample gives a second guess.
 */
export function chooseShape(
  backend: Backend,
  at: number,
  size: number,
  offset: number,
  layout: Layout,
): ShapeChoice | undefined {
  if (layout === "bytes" || size < 4 * MAX_WIDTH) return undefined;
  if (layout === "auto" && (size < SAMPLE_BYTES || isText(backend.workspace.bytes, at, size))) return undefined;

  const trial = new ShapeTrial(backend, at, size, offset);
  if (layout === "auto") {
    const plainBits = trial.untransformedBits(1);
    trial.mustBeat(plainBits * REQUIRED_GAIN);
    for (let width = 2; width <= MAX_WIDTH; width *= 2) trial.tryUntransformed(width);
    if (trial.best !== undefined) trial.tryTransform(trial.best.shape.width, TRANSFORM_ROTATE);
    // Any smooth series of integers shows in the deltas of its 32-bit words, whatever its width and lead.
    const deltaBits = trial.tryShape({ width: 4, transform: TRANSFORM_DELTA, lead: -offset & 3 });
    if (deltaBits < plainBits && deltaBits < trial.bestBits * PROMISING) {
      trial.tryDeltas(2);
      trial.tryDeltas(4);
    }
  } else {
    const width = ELEMENT_WIDTHS[layout];
    trial.tryUntransformed(width);
    if (layout === "i16" || layout === "i32") trial.tryDeltas(width);
    else trial.tryTransform(width, TRANSFORM_ROTATE);
  }
  return trial.best;
}

/** Text has no control characters but white space. One byte in nine of a number's noisy low end is one. */
function isText(bytes: Uint8Array, at: number, size: number): boolean {
  const stride = (((size / TEXT_PROBES) | 0) - 1) | 1;
  for (let probe = 0; probe < TEXT_PROBES; probe++) {
    const byte = bytes[at + probe * stride];
    if (byte < 32 && (byte < 9 || byte > 13)) return false;
  }
  return true;
}

/** Prices shapes on one block's sample, and keeps the cheapest. */
class ShapeTrial {
  best: ShapeChoice | undefined;
  bestBits = Number.POSITIVE_INFINITY;
  readonly #backend: Backend;
  readonly #offset: number;
  readonly #sampleBytes: number;
  readonly #planePriceBits: number;
  /** For a width w, `#laneBits[w + n]` is the estimate for the bytes at positions n modulo w. */
  readonly #laneBits: number[] = new Array<number>(2 * MAX_WIDTH).fill(0);

  constructor(backend: Backend, at: number, size: number, offset: number) {
    this.#backend = backend;
    this.#offset = offset;
    this.#sampleBytes = Math.min(SAMPLE_BYTES, size - (size % MAX_WIDTH));
    this.#planePriceBits = (PLANE_PRICE_BITS * this.#sampleBytes) / size;
    if (size > SAMPLE_BYTES) gatherSample(backend.workspace.bytes, at, size, PIECE_COUNT, PIECE_BYTES);
    else backend.workspace.bytes.copyWithin(SAMPLE, at, at + size);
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

  tryDeltas(width: number): void {
    if (this.tryTransform(width, TRANSFORM_STEREO_DELTA) < this.bestBits * PROMISING)
      this.tryTransform(width, TRANSFORM_DELTA);
  }

  /** Tries both guesses at where elements start, and returns the lower price. */
  tryTransform(width: number, transform: number): number {
    const alignedLead = -this.#offset & (width - 1);
    const sampledLead = this.#leadFromLanes(width) ?? alignedLead;
    const alignedBits = this.tryShape({ width, transform, lead: alignedLead });
    return sampledLead === alignedLead
      ? alignedBits
      : Math.min(alignedBits, this.tryShape({ width, transform, lead: sampledLead }));
  }

  /** Counts the eight lanes once; the lanes of narrower elements are sums of those. */
  #measureLanes(): void {
    const backend = this.#backend;
    const laneBytes = this.#sampleBytes / MAX_WIDTH;
    backend.splitPlanes(SAMPLE, laneBytes, MAX_WIDTH, TRANSFORM_NONE, SAMPLE_PLANES);
    for (let width = MAX_WIDTH; width >= 1; width /= 2) {
      for (let lane = 0; lane < width; lane++) {
        const histogram = histogramAt(SPARE_HISTOGRAMS + lane);
        if (width === MAX_WIDTH) backend.countBytes(SAMPLE_PLANES + lane * laneBytes, laneBytes, histogram);
        else backend.addHistograms(histogram, histogramAt(SPARE_HISTOGRAMS + lane + width), histogram);
        this.#laneBits[width + lane] = backend.estimateBits(histogram, this.#sampleBytes / width, 1);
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

  tryShape(shape: PlaneShape): number {
    const { width, transform, lead } = shape;
    // One element is left out, so that every lead has the same number and none reads past the sample.
    const elementCount = this.#sampleBytes / width - 1;
    this.#backend.splitPlanes(SAMPLE + lead, elementCount, width, transform, SAMPLE_PLANES);
    let bits = 0;
    for (let plane = 0; plane < width; plane++) {
      const planeBits = estimateSampleBits(this.#backend, SAMPLE_PLANES + plane * elementCount, elementCount);
      bits += (planeBits * (elementCount + 1)) / elementCount + this.#planePriceBits;
    }
    this.#consider(shape, bits);
    return bits;
  }

  #consider(shape: PlaneShape, bits: number): void {
    if (bits >= this.bestBits * REQUIRED_LEAD) return;
    this.bestBits = bits;
    this.best = { shape, ratio: bits / (8 * this.#sampleBytes) };
  }
}
