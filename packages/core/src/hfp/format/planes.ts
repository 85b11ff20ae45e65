// A planes block reads its bytes as elements, and stores all their first bytes, then all their second bytes, and so
// on. Each such plane has statistics of its own: a float's exponent takes few values while its mantissa is noise.
//
//   payload:  shape byte | lead bytes | tail bytes | a list of sections for each plane
//
// The lead and the tail are the bytes before the first whole element and after the last.
import { corrupt } from "../../errors.js";
import type { Backend, DecodeKernels } from "../backend/backend.js";
import { TRANSFORM_DELTA } from "../constants.js";
import type { ByteReader } from "./fields.js";
import { type ListEncoder, readSections } from "./sections.js";

/** How a planes block reads its bytes as elements. */
export interface PlaneShape {
  /** Bytes in an element: 2, 4 or 8. */
  readonly width: number;
  /** One of the `TRANSFORM_` constants. */
  readonly transform: number;
  /** Bytes before the first whole element; fewer than `width`. */
  readonly lead: number;
}

/** The shape byte has log2 of the width in bits 0-1, the transform in 2-3, and the lead in 4-6. */
function shapeToByte({ width, transform, lead }: PlaneShape): number {
  return (31 - Math.clz32(width)) | (transform << 2) | (lead << 4);
}

function shapeFromByte(byte: number): PlaneShape {
  return { width: 1 << (byte & 3), transform: (byte >> 2) & 3, lead: byte >> 4 };
}

/** Writes the payload for the `size` bytes at `at`, and returns where it ends. */
export function writePlanes(
  backend: Backend,
  at: number,
  size: number,
  shape: PlaneShape,
  payload: number,
  encodeList: ListEncoder,
): number {
  const { bytes, staging } = backend.workspace;
  const { width, transform, lead } = shape;
  const tail = (size - lead) % width;
  const elementCount = (size - lead - tail) / width;
  bytes[payload] = shapeToByte(shape);
  bytes.copyWithin(payload + 1, at, at + lead);
  bytes.copyWithin(payload + 1 + lead, at + size - tail, at + size);

  backend.splitPlanes(at + lead, elementCount, width, transform, staging.at);
  let output = payload + 1 + lead + tail;
  for (let plane = 0; plane < width; plane++) {
    output = encodeList(backend, staging.at + plane * elementCount, elementCount, output);
  }
  return output;
}

/** Decodes a payload to the workspace's plain region. */
export function readPlanes(kernels: DecodeKernels, reader: ByteReader, size: number): void {
  const { bytes, plain, staging } = kernels.workspace;
  const { width, transform, lead } = shapeFromByte(reader.byte());
  if (width === 1 || lead >= width || lead > size || (width === 8 && transform >= TRANSFORM_DELTA)) {
    throw corrupt("a block's element shape is invalid");
  }
  const tail = (size - lead) % width;
  const elementCount = (size - lead - tail) / width;
  const loose = reader.take(lead + tail);
  for (let plane = 0; plane < width; plane++) {
    readSections(kernels, reader, staging.at + plane * elementCount, elementCount);
  }

  // Joining may write past the last element, so the tail goes in afterwards.
  kernels.joinPlanes(staging.at, elementCount, width, transform, plain.at + lead);
  bytes.copyWithin(plain.at, loose, loose + lead);
  bytes.copyWithin(plain.at + size - tail, loose + lead, loose + lead + tail);
}
