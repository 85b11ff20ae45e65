import { MAX_VARINT_BYTES } from "../varint.js";

/** 0x89 cannot start UTF-8 text and does not survive a 7-bit channel; then "HFP". */
export const MAGIC = [0x89, 0x48, 0x46, 0x50] as const;
export const FORMAT_VERSION = 1;
export const FLAG_CHECKSUMS = 1;
export const FRAME_HEADER_BYTES = 6;

// A block or the end marker starts with one of these tags.
export const TAG_PLAIN = 1;
export const TAG_PLANES = 2;
export const TAG_REPEATS = 3;
export const TAG_END = 0xff;

export const CHECKSUM_BYTES = 4;
/** A payload is at most this much larger than what it decodes to. */
export const MAX_PAYLOAD_EXCESS_BYTES = 128;
/** No frame header, block header or end marker is longer than this. */
export const MAX_HEADER_BYTES = 2 + 3 * MAX_VARINT_BYTES;
