import { PLAIN, STAGING } from "../../backend/addresses.js";
import type { DecodeKernels } from "../../backend/backend.js";
import { TRANSFORM_DELTA } from "../../backend/constants.js";
import { corrupt } from "../../errors.js";
import type { ByteReader } from "../byte-reader.js";
import { decodeSections } from "../section/decode-sections.js";
import { shapeFromByte } from "./plane-shape.js";

/** Decodes the payload of a planes block to PLAIN. */
export function decodePlanes(kernels: DecodeKernels, reader: ByteReader, size: number): void {
  const { width, transform, lead } = shapeFromByte(reader.byte());
  if (width === 1 || lead >= width || lead > size || (width === 8 && transform >= TRANSFORM_DELTA)) {
    throw corrupt("a block's element shape is invalid");
  }
  const tail = (size - lead) % width;
  const elementCount = (size - lead - tail) / width;
  const loose = reader.take(lead + tail);
  for (let plane = 0; plane < width; plane++)
    decodeSections(kernels, reader, STAGING + plane * elementCount, elementCount);

  // Joining may write past the last element, so the tail goes in afterwards.
  kernels.joinPlanes(STAGING, elementCount, width, transform, PLAIN + lead);
  reader.bytes.copyWithin(PLAIN, loose, loose + lead);
  reader.bytes.copyWithin(PLAIN + size - tail, loose + lead, loose + lead + tail);
}
