// Decides how a stretch of input is read as an array, if at all. There are some ten thousand shapes, and a trial takes
// microseconds, so the choice is made a step at a time:
//
//   1. Bare lanes and rotated floats. They suit numbers that do not follow their neighbours, such as model weights.
//   2. If bytes resemble their neighbours more than distant bytes, the record's size and the width within it, by roughness.
//   3. The byte order and where numbers start, with one round of differences.
//   4. One change at a time: a second round, other numbers of channels, subtracting a channel, and the rotation.
import type { Backend } from "../backend/backend.js";
import { planePitch } from "../backend/workspace.js";
import { type ArrayShape, MAX_CHANNELS, MAX_ORDER, MAX_ROTATION, splitArray, WIDTHS } from "../format/arrays.js";
import type { BlockSource } from "../format/block.js";
import { type ElementType, elementTypeOf, type Layout } from "./layouts.js";
import { likeliestRecord, roughnessByRecord } from "./roughness.js";
import { bareShape, LANES, PIECE_BYTES, type ShapeChoice, ShapeTrial } from "./shape-trial.js";

/** Planes must beat plain bytes by this factor, as a sample is not the whole and planes take time to join. */
const REQUIRED_GAIN = 0.95;
/** A named layout is ignored for fewer bytes than this, which would not even give a trial a few records. */
const MIN_NAMED_BYTES = 32;
/** `auto` leaves fewer bytes than this plain. */
const MIN_AUTO_BYTES = 4096;
/** A smaller difference between two lanes, in bits a byte, may be chance. */
const CLEAR_RISE_BITS = 0.1;
/** Differences are tried if neighbouring records are this much smoother than those a piece of the sample apart. */
const SMOOTH_FACTOR = 0.97;
/** Shapes with differences are refined if the first comes within this factor of the best. */
const PROMISING = 1.2;
/** Another number of channels is tried if its record is at most this much rougher. */
const PLAUSIBLE = 1.12;
/** A width fits a record if the same bytes of its numbers differ in roughness by at most this many bits on average. */
const WIDTH_TOLERANCE_BITS = 0.45;

/** The source's offset in its frame tells where numbers start if the input began with one. The sample is a second guess. */
export function chooseShape(
  backend: Backend,
  source: BlockSource,
  layout: Exclude<Layout, "bytes">,
): ShapeChoice | undefined {
  if (source.size < (layout === "auto" ? MIN_AUTO_BYTES : MIN_NAMED_BYTES)) return undefined;
  const type = layout === "auto" ? undefined : elementTypeOf(layout);
  const trial = new ShapeTrial(backend, source);
  if (type === undefined) {
    trial.mustBeat(trial.bareBits(1) * REQUIRED_GAIN);
    for (let width = 2; width <= LANES; width *= 2) trial.tryBare(width);
    if (trial.best !== undefined) tryFloats(trial, trial.best.shape.width, undefined, source.offset);
  } else if (type.width === 1 || type.width === 3) {
    trial.tryShape({ ...bareShape(type.width), channels: type.channels ?? 1 });
  } else {
    trial.tryBare(type.width);
    tryFloats(trial, type.width, type.isBigEndian, source.offset);
  }
  if (trial.sampleBytes >= 2 * PIECE_BYTES) tryDifferences(backend, trial, type, source.offset);
  return trial.best;
}

function alignedLead(offset: number, size: number): number {
  return (size - (offset % size)) % size;
}

/**
 * Where a number starts, by a measure of each lane's noise. Going towards a number's low end, noise rises gradually, so
 * the sharpest step is between one number's top byte and the next one's low byte.
 */
function leadByNoise(
  width: number,
  isBigEndian: boolean,
  noiseOf: (lane: number) => number,
): [lead: number, step: number] {
  let best: [number, number] = [0, Number.NEGATIVE_INFINITY];
  for (let lane = 0; lane < width; lane++) {
    const step = (noiseOf(lane) - noiseOf((lane + width - 1) % width)) * (isBigEndian ? -1 : 1);
    if (step > best[1]) best = [lane, step];
  }
  return best;
}

/** Rotates the sign to the bottom. If the byte order is not known, big-endian is tried only if that has not helped. */
function tryFloats(trial: ShapeTrial, width: number, isBigEndian: boolean | undefined, offset: number): void {
  const before = trial.best;
  const [lead, step] = leadByNoise(width, isBigEndian ?? false, (lane) => trial.laneBits(width, lane));
  const isClear = step * width > trial.sampleBytes * CLEAR_RISE_BITS;
  trial.tryShape({ ...bareShape(width, isClear ? lead : alignedLead(offset, width), isBigEndian), rotation: 1 });
  if (trial.best !== before) return;
  if (isClear && lead !== alignedLead(offset, width)) {
    trial.tryShape({ ...bareShape(width, alignedLead(offset, width), isBigEndian), rotation: 1 });
  }
  if (isBigEndian === undefined) tryFloats(trial, width, true, offset);
}

function tryDifferences(backend: Backend, trial: ShapeTrial, type: ElementType | undefined, offset: number): void {
  const start = backend.scratch.sample.at + PIECE_BYTES;
  const size = trial.sampleBytes - PIECE_BYTES;
  const roughness = roughnessByRecord(backend, start, size);
  const recordBytes = type === undefined ? likeliestRecord(roughness) : recordOfType(type, roughness);
  if (
    type === undefined &&
    roughness[recordBytes] >= backend.measureRoughness(start, size, PIECE_BYTES) * SMOOTH_FACTOR
  )
    return;

  const lanes = laneRoughness(backend, recordBytes, trial.sampleBytes);
  let shape: ArrayShape | undefined;
  let bits = Number.POSITIVE_INFINITY;
  const tryChange = (candidate: ArrayShape): boolean => {
    const candidateBits = trial.tryShape(candidate);
    if (candidateBits >= bits) return false;
    shape = candidate;
    bits = candidateBits;
    return true;
  };
  for (const width of type === undefined ? likelyWidths(lanes) : [type.width]) {
    const noiseOf = (byte: number): number =>
      lanes.reduce((sum, value, lane) => (lane % width === byte ? sum + value : sum), 0);
    for (const isBigEndian of type === undefined && width > 1 ? [false, true] : [type?.isBigEndian ?? false]) {
      const [sampledLead] = leadByNoise(width, isBigEndian, noiseOf);
      const first = {
        ...bareShape(width, sampledLead, isBigEndian),
        channels: recordBytes / width,
        order: 1,
        rotation: 1,
      };
      tryChange(first);
      if (alignedLead(offset, width) !== sampledLead && (type !== undefined || width > 2))
        tryChange({ ...first, lead: alignedLead(offset, width) });
    }
  }
  if (shape === undefined || bits > trial.bestBits * PROMISING) return;

  tryChange({ ...shape, order: 2 });
  const { width, channels: firstChannels } = shape;
  for (let channels = 1; channels <= MAX_CHANNELS && type?.channels === undefined; channels++) {
    // Two channels that are nearly alike pass for one, until second differences show them apart.
    const isStereo = channels === 2 && firstChannels === 1;
    if (channels === firstChannels || roughness[width * channels] > roughness[recordBytes] * PLAUSIBLE) continue;
    tryChange({ ...shape, channels });
    if (isStereo) tryChange({ ...shape, channels, order: MAX_ORDER + 1 - shape.order });
  }
  for (const reduced of channelReductions(shape, offset)) tryChange(reduced);
  if (width > 1) {
    trial.tryShape(shape);
    const rotation = rotationFor(trial, width);
    if (rotation > 1) tryChange({ ...shape, rotation });
  }
}

function recordOfType({ width, channels }: ElementType, roughness: number[]): number {
  const sizes = (channels === undefined ? [1, 2, 3, 4] : [channels]).map((count) => count * width);
  return sizes.reduce((best, size) => (roughness[size] * PLAUSIBLE < roughness[best] ? size : best));
}

/** The roughness of each byte of a record, in bits. */
function laneRoughness(backend: Backend, recordBytes: number, sampleBytes: number): number[] {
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

/** The ways to subtract a channel that are worth a trial: for stereo, and for pixels with or without opacity. */
function channelReductions(shape: ArrayShape, offset: number): ArrayShape[] {
  const { width, channels } = shape;
  if (channels === 2 && width < 4) return [{ ...shape, reducedChannels: 0b10 }];
  if (channels < 3 || width > 2) return [];
  // Green is the best base. Any channel may be it, since a header can have any length. It is taken from its neighbours.
  const aligned = Math.floor(alignedLead(offset, width * channels) / width);
  return Array.from({ length: channels }, (_, turn) => {
    const baseChannel = (aligned + 1 + turn) % channels;
    return {
      ...shape,
      baseChannel,
      reducedChannels: (1 << ((baseChannel + 1) % channels)) | (1 << ((baseChannel + channels - 1) % channels)),
    };
  });
}

/**
 * A Huffman code spends a bit on every byte, so a plane that is nearly all zeros wastes most of that. This rotation puts
 * the five bits below the size of most numbers at the bottom of one plane. Those below are noise, which costs no more in
 * a plane of its own, and the rare ones above join them there.
 */
function rotationFor(trial: ShapeTrial, width: number): number {
  for (let byte = width - 1; byte >= 0; byte--) {
    const counts = trial.byteCounts(byte);
    let left = 0.9 * trial.countedNumbers;
    let value = 0;
    for (; left > counts[value]; value++) left -= counts[value];
    if (value === 0) continue;
    const bitLength = 8 * byte + 32 - Math.clz32(value);
    return bitLength <= 5 ? MAX_ROTATION : 1 + ((5 - bitLength) & 7);
  }
  return 1;
}
