// Looks for an array whose numbers follow their neighbours, such as sound, pixels or timestamps:
//
//   1. Roughness tells the size of a record, and the width of the numbers within it.
//   2. Trials with one round of differences tell the byte order, and where numbers start.
//   3. The best of those is changed in one way at a time, and each change that helps is kept: a second round, another
//      number of channels, subtracting a channel, and the rotation.
import type { HfpKernels } from "../backend/backend.js";
import { planePitch } from "../backend/workspace.js";
import { type ArrayShape, MAX_CHANNELS, MAX_ORDER, MAX_ROTATION, splitArray, WIDTHS } from "../format/arrays.js";
import type { ElementType } from "./layouts.js";
import { alignedLead, leadByNoise } from "./leads.js";
import { likeliestRecord, roughnessByRecord } from "./roughness.js";
import { bareShape, PIECE_BYTES, type ShapeTrial } from "./shape-trial.js";
import {
  DIFFERENCES_GAIN_FACTOR,
  FITTED_NUMBERS_SHARE,
  PLAUSIBLE_RECORD_FACTOR,
  PROMISING_FACTOR,
  SMOOTH_FACTOR,
  WIDTH_TOLERANCE_BITS,
} from "./thresholds.js";

interface PricedShape {
  readonly shape: ArrayShape;
  readonly bits: number;
}

/** The trial keeps whatever beats its best. `offset` is where the bytes start in their frame. */
export function tryDifferences(
  backend: HfpKernels,
  trial: ShapeTrial,
  type: ElementType | undefined,
  offset: number,
): void {
  const start = backend.scratch.sample.at + PIECE_BYTES;
  const size = trial.sampleBytes - PIECE_BYTES;
  const roughness = roughnessByRecord(backend, start, size);
  const recordBytes = type === undefined ? likeliestRecord(roughness) : recordOfType(type, roughness);
  if (type === undefined) {
    // These are the only bare lanes that the trial has not priced yet.
    if (recordBytes % 3 === 0 && recordBytes % 4 !== 0) trial.tryShape(bareShape(3));
    if (roughness[recordBytes] >= backend.measureRoughness(start, size, PIECE_BYTES) * SMOOTH_FACTOR) return;
  }

  trial.mustBeat(trial.bestBits * DIFFERENCES_GAIN_FACTOR);
  const lanes = laneRoughness(backend, recordBytes, trial.sampleBytes);
  const none = { shape: bareShape(1), bits: Infinity };
  let best = cheapest(trial, none, firstShapes(lanes, type, offset));
  if (best === none || best.bits > trial.bestBits * PROMISING_FACTOR) return;
  best = cheapest(trial, best, [{ ...best.shape, order: MAX_ORDER }]);
  if (type?.channels === undefined) best = cheapest(trial, best, otherChannels(best.shape, roughness));
  best = cheapest(trial, best, channelReductions(best.shape, offset));
  if (best.shape.width === 1) return;
  const rotation = rotationFor(trial, best.shape);
  if (rotation > 1) trial.tryShape({ ...best.shape, rotation });
}

function cheapest(trial: ShapeTrial, before: PricedShape, shapes: ArrayShape[]): PricedShape {
  let best = before;
  for (const shape of shapes) {
    const bits = trial.tryShape(shape);
    if (bits < best.bits) best = { shape, bits };
  }
  return best;
}

/** One round of differences for each likely width and byte order, given the roughness of each byte of a record. */
function firstShapes(lanes: number[], type: ElementType | undefined, offset: number): ArrayShape[] {
  const shapes: ArrayShape[] = [];
  for (const width of type === undefined ? likelyWidths(lanes) : [type.width]) {
    const noiseOf = (byte: number): number =>
      lanes.reduce((sum, value, lane) => (lane % width === byte ? sum + value : sum), 0);
    for (const isBigEndian of type === undefined && width > 1 ? [false, true] : [type?.isBigEndian ?? false]) {
      const [lead] = leadByNoise(width, isBigEndian, noiseOf);
      const shape = { ...bareShape(width, lead, isBigEndian), channels: lanes.length / width, order: 1, rotation: 1 };
      shapes.push(shape);
      const aligned = alignedLead(offset, width);
      if (aligned !== lead && (type !== undefined || width > 2)) shapes.push({ ...shape, lead: aligned });
    }
  }
  return shapes;
}

function otherChannels(shape: ArrayShape, roughness: number[]): ArrayShape[] {
  const shapes: ArrayShape[] = [];
  const plausible = roughness[shape.width * shape.channels] * PLAUSIBLE_RECORD_FACTOR;
  for (let channels = 1; channels <= MAX_CHANNELS; channels++) {
    if (channels === shape.channels || roughness[shape.width * channels] > plausible) continue;
    shapes.push({ ...shape, channels });
    // Two channels that are nearly alike pass for one, until the other order of differences shows them apart.
    if (channels === 2 && shape.channels === 1) shapes.push({ ...shape, channels, order: MAX_ORDER + 1 - shape.order });
  }
  return shapes;
}

function recordOfType({ width, channels }: ElementType, roughness: number[]): number {
  const sizes = (channels === undefined ? [1, 2, 3, 4] : [channels]).map((count) => count * width);
  return sizes.reduce((best, size) => (roughness[size] * PLAUSIBLE_RECORD_FACTOR < roughness[best] ? size : best));
}

/** The roughness of each byte of a record, in bits. */
function laneRoughness(backend: HfpKernels, recordBytes: number, sampleBytes: number): number[] {
  const { sample, samplePlanes } = backend.scratch;
  const count = Math.floor(sampleBytes / recordBytes);
  const width = WIDTHS.findLast((candidate) => recordBytes % candidate === 0) as number;
  splitArray(backend, sample.at, count, { ...bareShape(width), channels: recordBytes / width }, samplePlanes.at);
  const size = (count - 1) & ~15;
  return Array.from(
    { length: recordBytes },
    (_, lane) => backend.measureRoughness(samplePlanes.at + lane * planePitch(count) + 1, size, 1) / size,
  );
}

/** The narrowest width at which a record's lanes repeat. If only the whole record does, each width that divides it. */
function likelyWidths(lanes: number[]): number[] {
  const widths = WIDTHS.filter((width) => lanes.length % width === 0 && lanes.length / width <= MAX_CHANNELS);
  const repeating = widths.find((width) => {
    const misfit = lanes.reduce((sum, value, lane) => sum + Math.abs(value - lanes[(lane + width) % lanes.length]), 0);
    return width < lanes.length && misfit <= WIDTH_TOLERANCE_BITS * lanes.length;
  });
  return repeating === undefined ? widths : [repeating];
}

/**
 * The ways to subtract a channel that are worth a trial: the left from the right, and green from red and blue. That only
 * helps within a record, and a header can have any length, so a record may start at any of the channels.
 */
function channelReductions(shape: ArrayShape, offset: number): ArrayShape[] {
  const { width, channels, lead } = shape;
  if (channels === 1 || width > (channels === 2 ? 3 : 2)) return [];
  const reduction = channels === 2 ? { reducedChannels: 0b10 } : { baseChannel: 1, reducedChannels: 0b101 };
  const aligned = Math.floor(alignedLead(offset, width * channels) / width);
  return Array.from({ length: channels }, (_, turn) => ({
    ...shape,
    ...reduction,
    lead: lead + width * ((aligned + turn) % channels),
  }));
}

/**
 * A Huffman code spends a bit on every byte, so a plane that is nearly all zeros wastes most of that. This rotation puts
 * the five bits below the size of most numbers at the bottom of one plane. Those below are noise, which costs no more in
 * a plane of its own, and the rare ones above join them there.
 */
function rotationFor(trial: ShapeTrial, shape: ArrayShape): number {
  trial.tryShape(shape);
  for (let byte = shape.width - 1; byte >= 0; byte--) {
    const counts = trial.byteCounts(byte);
    let left = FITTED_NUMBERS_SHARE * trial.countedNumbers;
    let value = 0;
    for (; left > counts[value]; value++) left -= counts[value];
    if (value === 0) continue;
    const bitLength = 8 * byte + 32 - Math.clz32(value);
    return bitLength <= 5 ? MAX_ROTATION : 1 + ((5 - bitLength) & 7);
  }
  return 1;
}
