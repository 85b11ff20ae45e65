// A frame is a header, blocks, and perhaps the low four bytes of its content's XXH64. All numbers are little-endian.
//
//   header   | magic 4 | descriptor 1 | window 0 or 1 | dictionary's id 0 to 4 | content's size 0 to 8 |
//   block    | size, type and whether it is the last 3 | data |
//
// A frame without a window is a single segment, whose window is all of its content. A frame with another magic holds
// anything at all, after its size, and is skipped.
import { corrupt } from "../../errors.js";

export const FRAME_MAGIC = 0xfd2fb528;
/** Its lowest four bits may be anything. */
export const SKIPPABLE_MAGIC = 0x184d2a50;
export const MAGIC_BYTES = 4;
export const BLOCK_HEADER_BYTES = 3;
export const CHECKSUM_BYTES = 4;
export const MAX_HEADER_BYTES = 18;

export const RAW_BLOCK = 0;
export const RUN_BLOCK = 1;
export const COMPRESSED_BLOCK = 2;

// The descriptor has the form of the size in its top two bits, that of the id in its low two, and these.
const SINGLE_SEGMENT = 0x20;
const RESERVED = 0x08;
const HAS_CHECKSUM = 0x04;

const MIN_WINDOW_BITS = 10;
export const MIN_WINDOW_BYTES = 1 << MIN_WINDOW_BITS;
/** A size of two bytes counts from here. */
const TWO_BYTE_SIZES = 256;

export interface FrameHeader {
  readonly windowBytes: number;
  /** 0 if it names none. */
  readonly dictionaryId: number;
  readonly contentBytes: number | undefined;
  readonly hasChecksum: boolean;
}

export interface BlockHeader {
  readonly type: number;
  /** Of what a raw block or a run decodes to, or of a compressed block's data. */
  readonly size: number;
  readonly dataBytes: number;
  readonly isLast: boolean;
}

/** A number above 2 ** 53 is rounded, which is far beyond any limit. */
export function numberAt(bytes: Uint8Array, at: number, size: number): number {
  let value = 0;
  for (let index = size - 1; index >= 0; index--) value = value * 256 + bytes[at + index];
  return value;
}

export function bytesOfNumber(value: number, size: number): number[] {
  const bytes: number[] = [];
  for (let rest = value; bytes.length < size; rest = Math.floor(rest / 256)) bytes.push(rest & 255);
  return bytes;
}

function idBytesOf(descriptor: number): number {
  return (1 << (descriptor & 3)) >> 1;
}

function sizeBytesOf(descriptor: number): number {
  return descriptor >= SINGLE_SEGMENT ? 1 << (descriptor >> 6) : 0;
}

/** How many bytes of the header follow its descriptor. */
export function headerBytesAfter(descriptor: number): number {
  if (descriptor & RESERVED) throw corrupt("a frame has unknown flags", "HEADER_FLAGS");
  return (descriptor & SINGLE_SEGMENT ? 0 : 1) + idBytesOf(descriptor) + sizeBytesOf(descriptor);
}

/** `bytes` are those that follow the descriptor. */
export function readFrameHeader(descriptor: number, bytes: Uint8Array): FrameHeader {
  const idAt = descriptor & SINGLE_SEGMENT ? 0 : 1;
  const idBytes = idBytesOf(descriptor);
  const sizeBytes = sizeBytesOf(descriptor);
  const size = numberAt(bytes, idAt + idBytes, sizeBytes) + (sizeBytes === 2 ? TWO_BYTE_SIZES : 0);
  return {
    // A window is a power of two, and some eighths of that.
    windowBytes: idAt === 0 ? size : (8 + (bytes[0] & 7)) * 2 ** (MIN_WINDOW_BITS - 3 + (bytes[0] >> 3)),
    dictionaryId: numberAt(bytes, idAt, idBytes),
    contentBytes: sizeBytes === 0 ? undefined : size,
    hasChecksum: (descriptor & HAS_CHECKSUM) !== 0,
  };
}

export function readBlockHeader(bytes: Uint8Array): BlockHeader {
  const type = (bytes[0] >> 1) & 3;
  const size = numberAt(bytes, 0, BLOCK_HEADER_BYTES) >> 3;
  if (type > COMPRESSED_BLOCK) throw corrupt("a block has an unknown type", "BLOCK_TYPE");
  return { type, size, dataBytes: type === RUN_BLOCK ? 1 : size, isLast: (bytes[0] & 1) !== 0 };
}

/** The size that the first frame of whole data states, or 0. */
export function statedSizeOf(bytes: Uint8Array): number {
  if (numberAt(bytes, 0, MAGIC_BYTES) !== FRAME_MAGIC) return 0;
  return readFrameHeader(bytes[MAGIC_BYTES], bytes.subarray(MAGIC_BYTES + 1)).contentBytes || 0;
}

/** The window must be a power of two. Content that fits it makes a single segment. */
export function frameHeader({ windowBytes, dictionaryId, contentBytes, hasChecksum }: FrameHeader): number[] {
  const size = contentBytes ?? 0;
  const isSingle = contentBytes !== undefined && size <= windowBytes;
  const sizeForm = size < TWO_BYTE_SIZES ? 0 : size < TWO_BYTE_SIZES + 2 ** 16 ? 1 : size < 2 ** 32 ? 2 : 3;
  const idForm = Math.min(3, (39 - Math.clz32(dictionaryId)) >> 3);
  const descriptor = (sizeForm << 6) | (isSingle ? SINGLE_SEGMENT : 0) | (hasChecksum ? HAS_CHECKSUM : 0) | idForm;
  return bytesOfNumber(FRAME_MAGIC, MAGIC_BYTES).concat(
    descriptor,
    isSingle ? [] : (31 - Math.clz32(windowBytes) - MIN_WINDOW_BITS) << 3,
    bytesOfNumber(dictionaryId, idBytesOf(descriptor)),
    bytesOfNumber(sizeForm === 1 ? size - TWO_BYTE_SIZES : size, sizeBytesOf(descriptor)),
  );
}
