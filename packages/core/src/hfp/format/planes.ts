// A planes block reads its bytes as elements, and stores all their first bytes, then all their second bytes, and so
// on. Each such plane has statistics of its own: a float's exponent takes few values while its mantissa is noise.
//
//   payload:  shape byte | lead bytes | tail bytes | a list of sections for each plane
//
// The lead and the tail are the bytes before the first whole element and after the last. arrays.ts has the
// more general form of this block.
import { corrupt } from "../../errors.js";
import type { DecodeKernels, HfpKernels } from "../backend/backend.js";
import { planePitch, type Workspace } from "../backend/workspace.js";
import { TRANSFORM_DELTA } from "../constants.js";
import type { ByteReader } from "./fields.js";
import { type ListEncoder, NARROW_KIND_BITS, readSections } from "./sections.js";

/** How a planes block reads its bytes as elements. */
export interface PlaneShape {
  /** Bytes in an element: 2, 4 or 8. */
  readonly width: number;
  /** One of the `TRANSFORM_` constants. */
  readonly transform: number;
  /** Bytes before the first whole element; fewer than `width`. */
  readonly lead: number;
}

// The shape byte:  | lead 4 | transform 2 | log2 of the width 2 |
const LOG_WIDTH_MASK = 3;
const TRANSFORM_SHIFT = 2;
const TRANSFORM_MASK = 3;
const LEAD_SHIFT = 4;

function shapeToByte({ width, transform, lead }: PlaneShape): number {
  return (31 - Math.clz32(width)) | (transform << TRANSFORM_SHIFT) | (lead << LEAD_SHIFT);
}

function shapeFromByte(byte: number): PlaneShape {
  return {
    width: 1 << (byte & LOG_WIDTH_MASK),
    transform: (byte >> TRANSFORM_SHIFT) & TRANSFORM_MASK,
    lead: byte >> LEAD_SHIFT,
  };
}

/** Copies the bytes before and after the `wholeBytes` of whole elements to `output`, and returns where they end. */
export function writeLooseBytes(
  bytes: Uint8Array,
  at: number,
  size: number,
  lead: number,
  wholeBytes: number,
  output: number,
): number {
  bytes.copyWithin(output, at, at + lead);
  bytes.copyWithin(output + lead, at + lead + wholeBytes, at + size);
  return output + size - wholeBytes;
}

/** Puts those bytes back. Joining may write past the last element, so this comes afterwards. */
export function readLooseBytes(
  { bytes, plain }: Workspace,
  loose: number,
  size: number,
  lead: number,
  wholeBytes: number,
): void {
  bytes.copyWithin(plain.at, loose, loose + lead);
  bytes.copyWithin(plain.at + lead + wholeBytes, loose + lead, loose + size - wholeBytes);
}

/** Writes the payload for the `size` bytes at `at`, and returns where it ends. Differences are left to array blocks. */
export function writePlanes(
  backend: HfpKernels,
  at: number,
  size: number,
  shape: PlaneShape,
  payload: number,
  encodeList: ListEncoder,
): number {
  const { bytes, planes } = backend.workspace;
  const { width, transform, lead } = shape;
  const count = Math.floor((size - lead) / width);
  const pitch = planePitch(count);
  bytes[payload] = shapeToByte(shape);
  let output = writeLooseBytes(bytes, at, size, lead, count * width, payload + 1);
  backend.splitPlanes(at + lead, count, width, transform, planes.at, pitch);
  for (let plane = 0; plane < width; plane++) output = encodeList(backend, planes.at + plane * pitch, count, output);
  return output;
}

/** Decodes a payload to the workspace's plain region. */
export function readPlanes(kernels: DecodeKernels, reader: ByteReader, size: number): void {
  const { plain, planes } = kernels.workspace;
  const { width, transform, lead } = shapeFromByte(reader.byte());
  if (width === 1 || lead >= width || lead > size || (width === 8 && transform >= TRANSFORM_DELTA)) {
    throw corrupt("a block's element shape is invalid");
  }
  const count = Math.floor((size - lead) / width);
  const pitch = planePitch(count);
  const loose = reader.take(size - count * width);
  for (let plane = 0; plane < width; plane++)
    readSections(kernels, reader, planes.at + plane * pitch, count, NARROW_KIND_BITS);
  kernels.joinPlanes(planes.at, pitch, count, width, transform, plain.at + lead);
  readLooseBytes(kernels.workspace, loose, size, lead, count * width);
}
