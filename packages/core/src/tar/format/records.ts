// The records of a tar archive, from POSIX's pax and libarchive's tar.5. All is in blocks of 512 bytes.
//
//   archive   entry ... | two blocks of zeros | more zeros, to fill a record of 20 blocks
//   entry     extension ... | header | data, padded with zeros
//
// A header's numbers are octal text, and its names end at a zero byte or with their field. What does not fit stands in an
// extension, which looks like an entry of its own: GNU's holds one long name, and pax's holds lines of keys and values.
import type { EntryKind } from "../../archive/entries.js";

export const BLOCK_BYTES = 512;
/** Programs read and write this much at a time, unless they are told otherwise. */
export const RECORD_BYTES: number = 20 * BLOCK_BYTES;

// Where a header's fields start. Each ends where the next starts.
export const NAME = 0;
export const MODE = 100;
export const OWNER = 108;
export const GROUP = 116;
export const SIZE = 124;
export const MTIME = 136;
export const CHECKSUM = 148;
export const TYPE = 156;
export const TARGET = 157;
export const MAGIC = 257;
export const DEVICE_MAJOR = 329;
export const DEVICE_MINOR = 337;
export const PREFIX = 345;
export const PREFIX_END = 500;

/** Only under this mark is `PREFIX` the start of the name. GNU's own is "ustar  ". */
export const USTAR = "ustar";

const SPACE = 0x20;
export const DIGIT_ZERO = 0x30;

export type TarKind = EntryKind;

/** By the digit that is their type. A reader must take any type that it does not know for a file. */
export const KINDS: readonly TarKind[] = ["file", "hardlink", "link", "other", "other", "folder", "other"];

/** Bytes as a string with a character for each. A name need not be UTF-8, and this way it is searched and joined as text. */
export type ByteString = string;

const MAX_ARGUMENTS = 4096;

export function byteStringOf(bytes: Uint8Array): ByteString {
  // A call takes only so many arguments.
  if (bytes.length <= MAX_ARGUMENTS) return Reflect.apply(String.fromCharCode, undefined, bytes);
  return byteStringOf(bytes.subarray(0, MAX_ARGUMENTS)) + byteStringOf(bytes.subarray(MAX_ARGUMENTS));
}

/** If so, it is the same as text and as bytes. Most names are, and coding each would take a tenth of the time. */
export function isAscii(text: string): boolean {
  return !/[\x80-\uffff]/.test(text);
}

export function putBytes<Bytes extends Uint8Array>(bytes: Bytes, text: ByteString, at = 0): Bytes {
  for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index);
  return bytes;
}

export function bytesOfString(text: ByteString): Uint8Array {
  return putBytes(new Uint8Array(text.length), text);
}

/** What an entry's header and extensions say together. */
export interface Header {
  readonly name: ByteString;
  /** Of a link or a hard link. */
  readonly target: ByteString;
  readonly kind: TarKind;
  /** Of a file, with its holes. */
  readonly size: number;
  readonly mode: number;
  readonly mtime: Date;
}

/** How many zeros follow this much data. */
export function paddingOf(size: number): number {
  return -size & (BLOCK_BYTES - 1);
}

/** The sum of a header's bytes, with spaces in place of the checksum itself. */
export function checksumOf(block: Uint8Array | Int8Array): number {
  let sum = 0;
  for (let at = 0; at < BLOCK_BYTES; at++) sum += block[at];
  for (let at = CHECKSUM; at < TYPE; at++) sum += SPACE - block[at];
  return sum;
}

export function textAt(block: Uint8Array, start: number, end: number): ByteString {
  let at = start;
  while (at < end && block[at] > 0) at++;
  return at === start ? "" : byteStringOf(block.subarray(start, at));
}

/** Gives `NaN` for what is no number. GNU and star mark a binary number, which may be negative, by its top bit. */
export function numberAt(block: Uint8Array, start: number, end: number): number {
  if (block[start] >= 0x80)
    return block.subarray(start + 1, end).reduce((value, byte) => 256 * value + byte, (block[start] << 25) >> 25);
  let [at, value] = [start, 0];
  while (at < end && block[at] === SPACE) at++;
  for (; at < end && block[at] >> 3 === DIGIT_ZERO >> 3; at++) value = 8 * value + (block[at] & 7);
  return at === end || block[at] === 0 || block[at] === SPACE ? value : Number.NaN;
}

export function isZeros(block: Uint8Array): boolean {
  return block.every((byte) => byte === 0);
}

/** Whether a header has the right checksum, which is the only mark of the oldest ones. Sun's tar summed signed bytes. */
export function isHeader(block: Uint8Array): boolean {
  const stated = numberAt(block, CHECKSUM, TYPE);
  return stated === checksumOf(block) || (stated > 0 && stated === checksumOf(new Int8Array(block)));
}
