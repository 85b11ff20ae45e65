// An array block is a planes block of any shape. It reads its bytes as records, each of one number for every channel, such
// as a pixel's red, green and blue. Every channel goes through the same steps, all of which wrap at the number's width:
//
//   1. Another channel may be subtracted, since channels tend to move together.
//   2. Each number is replaced by its difference from the one before, up to twice. Smooth data then stays near zero.
//   3. After any differences, the bits of a negative number are inverted, but for its sign, so that it is small too.
//   4. The number is rotated left, which brings the sign to the bottom, and moves the bits that matter into one plane.
//
//   payload:  five shape bytes | lead bytes | tail bytes | for each channel, its planes from the lowest byte up
//
// A plane is a byte that says how it is coded, and then a list of sections or the batches of a repeats block.
import { corrupt } from "../../errors.js";
import type { DecodeKernels, HfpKernels } from "../backend/backend.js";
import { planePitch } from "../backend/workspace.js";
import { TRANSFORM_NONE } from "../constants.js";
import type { ByteReader } from "./fields.js";
import { newerFormat } from "./frame.js";
import { readLooseBytes, writeLooseBytes } from "./planes.js";
import { readRepeats } from "./repeats.js";
import { readSections, WIDE_KIND_BITS } from "./sections.js";

export interface ArrayShape {
  /** Bytes in a number: 1, 2, 3, 4 or 8. */
  readonly width: number;
  /** From 1 to MAX_CHANNELS. */
  readonly channels: number;
  readonly isBigEndian: boolean;
  /** Bytes before the first whole record; fewer than a record has. */
  readonly lead: number;
  /** How often differences are taken, up to MAX_ORDER. */
  readonly order: number;
  /** By how many bits numbers are rotated, up to 8. */
  readonly rotation: number;
  /** The channel that is subtracted from others, and a bit for each of those. */
  readonly baseChannel: number;
  readonly reducedChannels: number;
}

export const WIDTHS: readonly number[] = [1, 2, 3, 4, 8];
export const MAX_CHANNELS = 4;
export const MAX_ORDER = 2;
export const MAX_ROTATION = 8;

const SHAPE_BYTES = 5;
// The first two shape bytes:  | channels 4 | width 4 |  and  | rotation 4 | spare 1 | big-endian 1 | order 2 |
const WIDTH_MASK = 15;
const CHANNELS_SHIFT = 4;
const ORDER_MASK = 3;
const ROTATION_SHIFT = 4;
const BIG_ENDIAN = 4;
const SPARE_FLAG = 8;

export const PLANE_OF_SECTIONS = 0;
export const PLANE_OF_BATCHES = 1;

/** Writes a plane's kind and its contents at `output`, and returns where they end. */
export type PlaneEncoder = (at: number, size: number, output: number) => number;

/** The kernels split by 2, 3, 4 or 8. Any other size of record is split by this first, and then by the rest. */
function firstFactorOf(recordBytes: number): number {
  if (recordBytes <= 4 || recordBytes === 8) return recordBytes;
  return recordBytes % 3 === 0 ? 3 : 4;
}

/** Where a channel's lowest bytes are, among planes in the order of a record's bytes. */
export function lowestPlaneOf(
  { width, isBigEndian }: ArrayShape,
  channel: number,
  planes: number,
  pitch: number,
): number {
  return planes + (channel * width + (isBigEndian ? width - 1 : 0)) * pitch;
}

/** Splits `count` records into planes that are `planePitch(count)` apart, and takes them through the four steps. */
export function splitArray(backend: HfpKernels, at: number, count: number, shape: ArrayShape, planes: number): void {
  const { bytes, staging } = backend.workspace;
  const { width, channels, order, rotation, baseChannel, reducedChannels } = shape;
  const pitch = planePitch(count);
  const factor = firstFactorOf(width * channels);
  const rest = (width * channels) / factor;
  if (factor === 1) {
    bytes.copyWithin(planes, at, at + count);
  } else if (rest === 1) {
    backend.splitPlanes(at, count, factor, TRANSFORM_NONE, planes, pitch);
  } else {
    const partPitch = planePitch(count * rest);
    backend.splitPlanes(at, count * rest, factor, TRANSFORM_NONE, staging.at, partPitch);
    for (let part = 0; part < factor; part++) {
      backend.splitPlanes(
        staging.at + part * partPitch,
        count,
        rest,
        TRANSFORM_NONE,
        planes + part * pitch,
        factor * pitch,
      );
    }
  }

  const step = shape.isBigEndian ? -pitch : pitch;
  const base = lowestPlaneOf(shape, baseChannel, planes, pitch);
  for (let channel = 0; channel < channels; channel++) {
    if ((reducedChannels >> channel) & 1)
      backend.subtractPlanes(lowestPlaneOf(shape, channel, planes, pitch), base, step, width, count);
  }
  for (let channel = 0; channel < channels; channel++) {
    backend.transformElements(lowestPlaneOf(shape, channel, planes, pitch), step, width, count, order, rotation);
  }
}

/** Undoes `splitArray` on the workspace's planes. It may write past the last record. */
function joinArray(kernels: DecodeKernels, count: number, shape: ArrayShape, output: number): void {
  const { bytes, staging, planes } = kernels.workspace;
  const { width, channels, order, rotation, baseChannel, reducedChannels } = shape;
  const pitch = planePitch(count);
  const step = shape.isBigEndian ? -pitch : pitch;
  const base = lowestPlaneOf(shape, baseChannel, planes.at, pitch);
  for (let channel = 0; channel < channels; channel++) {
    kernels.restoreElements(lowestPlaneOf(shape, channel, planes.at, pitch), step, width, count, order, rotation);
  }
  for (let channel = 0; channel < channels; channel++) {
    if ((reducedChannels >> channel) & 1)
      kernels.addPlanes(lowestPlaneOf(shape, channel, planes.at, pitch), base, step, width, count);
  }

  const factor = firstFactorOf(width * channels);
  const rest = (width * channels) / factor;
  if (factor === 1) {
    bytes.copyWithin(output, planes.at, planes.at + count);
  } else if (rest === 1) {
    kernels.joinPlanes(planes.at, pitch, count, factor, TRANSFORM_NONE, output);
  } else {
    const partPitch = planePitch(count * rest);
    for (let part = 0; part < factor; part++) {
      kernels.joinPlanes(
        planes.at + part * pitch,
        factor * pitch,
        count,
        rest,
        TRANSFORM_NONE,
        staging.at + part * partPitch,
      );
    }
    kernels.joinPlanes(staging.at, partPitch, count * rest, factor, TRANSFORM_NONE, output);
  }
}

/** Calls `visit` with the address of each plane, in the order of the payload. */
function forEachPlane(shape: ArrayShape, planes: number, count: number, visit: (plane: number) => void): void {
  const pitch = planePitch(count);
  for (let channel = 0; channel < shape.channels; channel++) {
    const lowest = lowestPlaneOf(shape, channel, planes, pitch);
    for (let byte = 0; byte < shape.width; byte++) visit(lowest + byte * (shape.isBigEndian ? -pitch : pitch));
  }
}

/** Writes the payload for the `size` bytes at `at`, and returns where it ends. */
export function writeArray(
  backend: HfpKernels,
  at: number,
  size: number,
  shape: ArrayShape,
  payload: number,
  encodePlane: PlaneEncoder,
): number {
  const { bytes, planes } = backend.workspace;
  const { width, channels, isBigEndian, lead, order, rotation } = shape;
  bytes[payload] = width | (channels << CHANNELS_SHIFT);
  bytes[payload + 1] = order | (isBigEndian ? BIG_ENDIAN : 0) | (rotation << ROTATION_SHIFT);
  bytes[payload + 2] = lead;
  bytes[payload + 3] = shape.baseChannel;
  bytes[payload + 4] = shape.reducedChannels;
  const count = Math.floor((size - lead) / (width * channels));
  let output = writeLooseBytes(bytes, at, size, lead, count * width * channels, payload + SHAPE_BYTES);
  splitArray(backend, at + lead, count, shape, planes.at);
  forEachPlane(shape, planes.at, count, (plane) => {
    output = encodePlane(plane, count, output);
  });
  return output;
}

function readShape(reader: ByteReader, size: number): ArrayShape {
  const { bytes } = reader;
  const at = reader.take(SHAPE_BYTES);
  const shape: ArrayShape = {
    width: bytes[at] & WIDTH_MASK,
    channels: bytes[at] >> CHANNELS_SHIFT,
    isBigEndian: (bytes[at + 1] & BIG_ENDIAN) !== 0,
    lead: bytes[at + 2],
    order: bytes[at + 1] & ORDER_MASK,
    rotation: bytes[at + 1] >> ROTATION_SHIFT,
    baseChannel: bytes[at + 3],
    reducedChannels: bytes[at + 4],
  };
  const { width, channels, lead, baseChannel, reducedChannels } = shape;
  if (
    !WIDTHS.includes(width) ||
    channels > MAX_CHANNELS ||
    shape.order > MAX_ORDER ||
    shape.rotation > MAX_ROTATION ||
    (bytes[at + 1] & SPARE_FLAG) !== 0
  ) {
    throw newerFormat("shape of array");
  }
  if (
    lead >= width * channels ||
    lead > size ||
    baseChannel >= channels ||
    reducedChannels >> channels !== 0 ||
    ((reducedChannels >> baseChannel) & 1) !== 0
  ) {
    throw corrupt("a block's element shape is invalid");
  }
  return shape;
}

/** Decodes a payload to the workspace's plain region. */
export function readArray(kernels: DecodeKernels, reader: ByteReader, size: number): void {
  const { plain, planes } = kernels.workspace;
  const shape = readShape(reader, size);
  const recordBytes = shape.width * shape.channels;
  const count = Math.floor((size - shape.lead) / recordBytes);
  const loose = reader.take(size - count * recordBytes);
  forEachPlane(shape, planes.at, count, (plane) => {
    const kind = reader.bytes[reader.take(1)];
    if (kind === PLANE_OF_SECTIONS) readSections(kernels, reader, plane, count, WIDE_KIND_BITS);
    else if (kind === PLANE_OF_BATCHES) readRepeats(kernels, reader, plane, count, WIDE_KIND_BITS);
    else throw newerFormat(`kind of plane ${kind}`);
  });
  joinArray(kernels, count, shape, plain.at + shape.lead);
  readLooseBytes(kernels.workspace, loose, size, shape.lead, count * recordBytes);
}
