// The records of a zip archive, from PKWARE's APPNOTE. Numbers are little-endian.
//
//   archive   entry ... | directory | zip64 end, zip64 locator (if needed) | end
//   entry     local header | data | descriptor (if the header could not state the sizes)
//   directory extra data (rare) | header ... | digital signature (rare)
//
// The directory has a header for each entry, which repeats the local one and adds its offset and attributes. Both kinds
// end with the name and the "extra fields", each of which is an id, a size and that many bytes. A size or offset that does
// not fit its four bytes is written as all ones, and stands in the zip64 extra field instead.
import { quoted, type TreeKind } from "../../archive/entries.js";
import { corrupt, type HuffpackError } from "../../errors.js";

export const LOCAL_SIGNATURE = 0x04034b50;
export const DIRECTORY_SIGNATURE = 0x02014b50;
export const END_SIGNATURE = 0x06054b50;
export const ZIP64_END_SIGNATURE = 0x06064b50;
export const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
export const EXTRA_DATA_SIGNATURE = 0x08064b50;
export const DIGITAL_SIGNATURE = 0x05054b50;
/** It also starts the first part of a split archive. */
export const DESCRIPTOR_SIGNATURE = 0x08074b50;

// The sizes of the records' fixed parts.
export const LOCAL_BYTES = 30;
export const DIRECTORY_BYTES = 46;
export const END_BYTES = 22;
export const ZIP64_END_BYTES = 56;
export const ZIP64_LOCATOR_BYTES = 20;

export const MAX_16 = 0xffff;
export const MAX_32 = 0xffffffff;

export const IS_ENCRYPTED = 1;
export const HAS_DESCRIPTOR = 1 << 3;
export const IS_PATCH = 1 << 5;
/** PKWARE's own ciphers, which are not those of WinZip. */
export const IS_STRONG = 1 << 6;
export const IS_UTF8 = 1 << 11;
/** The directory is encrypted, and the local header's name and numbers are made up. */
export const IS_MASKED = 1 << 13;

export const ZIP64_FIELD = 0x0001;
export const NTFS_FIELD = 0x000a;
export const UNIX_FIELD = 0x000d;
export const TIME_FIELD = 0x5455;
export const OLD_UNIX_FIELD = 0x5855;
export const UNICODE_PATH_FIELD = 0x7075;

// The high byte of `madeBy` is a system. On these two, the high half of the attributes is a Unix mode.
export const UNIX_SYSTEM = 3;
export const DARWIN_SYSTEM = 19;
export const DOS_FOLDER = 0x10;
export const TYPE_MASK = 0o170000;
export const FILE_TYPE = 0o100000;
export const FOLDER_TYPE = 0o040000;
export const LINK_TYPE = 0o120000;

export type ZipKind = TreeKind;

/** EPUB and OpenDocument are known by this entry at a fixed place: first, stored, and with no extra field. */
export const MIMETYPE = "mimetype";

/** What a header says of an entry. A local one has no `madeBy`, attributes, `comment` or `offset`. */
export interface Header {
  madeBy: number;
  versionNeeded: number;
  flags: number;
  method: number;
  /** The date above the time. */
  dosTime: number;
  crc: number;
  compressedSize: number;
  size: number;
  rawName: Uint8Array;
  /** The extra fields. Those of a header that is to be written are without the one for zip64. */
  extra: Uint8Array;
  comment: Uint8Array;
  /** Whether the data is text, and whether it is a mainframe's records. */
  internalAttributes: number;
  attributes: number;
  /** Where the local header is. */
  offset: number;
}

/** Reads a number of up to 8 bytes. Bytes beyond the end count as zeros. */
export function numberAt(bytes: Uint8Array, at: number, size: number): number {
  let value = 0;
  for (let index = at + size; index-- > at; ) value = 256 * value + (bytes[index] ?? 0);
  return value;
}

/** Lists the extra fields, each with its id and size. zipalign pads them with zeros, so a rest that is no field is dropped. */
export function listFields(extra: Uint8Array): [id: number, field: Uint8Array][] {
  const fields: [number, Uint8Array][] = [];
  for (let at = 0, end = 0; ; at = end) {
    end = at + 4 + numberAt(extra, at + 2, 2);
    if (end > extra.length) return fields;
    fields.push([numberAt(extra, at, 2), extra.subarray(at, end)]);
  }
}

export function fieldsOf(extra: Uint8Array): Map<number, Uint8Array> {
  return new Map(listFields(extra));
}

export function damagedEntry(name: string, cause: string): HuffpackError {
  return corrupt(`${quoted(name)} ${cause}`);
}

/** V8 hashes a string this long by its length alone, so a `Map` of many such names would take quadratic time. */
export const LONG_NAME_BYTES = 1 << 14;
export const MAX_LONG_NAMES = 100;
