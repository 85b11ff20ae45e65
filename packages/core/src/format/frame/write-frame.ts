import { writeVarint } from "../varint.js";
import { headerCheck } from "./checks.js";
import { FLAG_CHECKSUMS, FORMAT_VERSION, FRAME_HEADER_BYTES, MAGIC, TAG_END } from "./constants.js";

// Each function writes at `at` and returns where its bytes end.

export function writeFrameHeader(bytes: Uint8Array, at: number, hasChecksums: boolean): number {
  for (let index = 0; index < MAGIC.length; index++) bytes[at + index] = MAGIC[index];
  bytes[at + MAGIC.length] = FORMAT_VERSION;
  bytes[at + MAGIC.length + 1] = hasChecksums ? FLAG_CHECKSUMS : 0;
  return at + FRAME_HEADER_BYTES;
}

export function writeBlockHeader(
  bytes: Uint8Array,
  at: number,
  tag: number,
  offset: number,
  size: number,
  payloadBytes: number,
): number {
  bytes[at] = tag;
  let end = writeVarint(bytes, at + 1, offset);
  end = writeVarint(bytes, end, size);
  end = writeVarint(bytes, end, payloadBytes);
  bytes[end] = headerCheck(bytes, at, end);
  return end + 1;
}

export function writeEndMarker(bytes: Uint8Array, at: number, totalBytes: number): number {
  bytes[at] = TAG_END;
  return writeVarint(bytes, at + 1, totalBytes);
}
