// A message table as a file. It starts with a magic number and a version, which says what follows:
//
//   1   a code table, and a check byte
//   2   a table with a dictionary, and a CRC-32
//   3   a code table, and a CRC-32; its messages have a check
//   4   a table with a dictionary, and a CRC-32; its messages have a check
import { readDictionaryTable, writeDictionaryTable } from "../../dictionary/saved.js";
import type { DictionaryTable } from "../../dictionary/table.js";
import { HuffpackError } from "../../errors.js";
import { MAX_TABLE_BYTES, readTable, writeTable } from "./code-table.js";
import { ByteReader } from "./fields.js";
import { headerCheck, newerFormat } from "./frame.js";

/** What a table holds: the lengths of one code for all byte values, or a dictionary with its codes. */
export type TableContents = Uint8Array | DictionaryTable;

export interface SavedTable {
  readonly contents: TableContents;
  /** The seed of its messages' checks, if they have any. */
  readonly checkSeed: number | undefined;
}

/** 0x89, then "HFT". */
const TABLE_MAGIC = [0x89, 0x48, 0x46, 0x54] as const;
const CODE_VERSION = 1;
const DICTIONARY_VERSION = 2;
const CHECKED_CODE_VERSION = 3;
const CHECKED_DICTIONARY_VERSION = 4;
const TABLE_HEADER_BYTES = 5;
const CRC_BYTES = 4;
const CRC_POLYNOMIAL = 0xedb88320;

export function writeSavedTable(contents: TableContents, hasCheck: boolean): Uint8Array<ArrayBuffer> {
  if ("dictionary" in contents) {
    return sealWithCrc(hasCheck ? CHECKED_DICTIONARY_VERSION : DICTIONARY_VERSION, writeDictionaryTable(contents));
  }
  const body = writeCodeLengths(contents);
  return hasCheck ? sealWithCrc(CHECKED_CODE_VERSION, body) : sealWithByte(CODE_VERSION, body);
}

/** The seed of a table's checks is the CRC-32 that it is saved with, which covers all that bears on decoding. */
export function checkSeedFor(contents: TableContents): number {
  return statedCrc(writeSavedTable(contents, true));
}

export function readSavedTable(bytes: Uint8Array): SavedTable {
  if (bytes.length <= TABLE_HEADER_BYTES || TABLE_MAGIC.some((byte, index) => bytes[index] !== byte)) {
    throw new HuffpackError("INVALID_TABLE", "not a huffpack message table");
  }
  const version = bytes[TABLE_MAGIC.length];
  switch (version) {
    case CODE_VERSION:
      return { contents: readCodeLengths(bodyBeforeByte(bytes)), checkSeed: undefined };
    case DICTIONARY_VERSION:
      return { contents: readDictionaryTable(bodyBeforeCrc(bytes), damagedTable), checkSeed: undefined };
    case CHECKED_CODE_VERSION:
      return { contents: readCodeLengths(bodyBeforeCrc(bytes)), checkSeed: statedCrc(bytes) };
    case CHECKED_DICTIONARY_VERSION:
      return { contents: readDictionaryTable(bodyBeforeCrc(bytes), damagedTable), checkSeed: statedCrc(bytes) };
    default:
      throw newerFormat(`table version ${version}`);
  }
}

function writeCodeLengths(lengths: Uint8Array): Uint8Array {
  const body = new Uint8Array(MAX_TABLE_BYTES);
  return body.subarray(0, writeTable(lengths, body, 0));
}

function readCodeLengths(body: Uint8Array): Uint8Array {
  const reader = new ByteReader(body, 0, body.length);
  const lengths = new Uint8Array(256);
  try {
    readTable(reader, lengths);
  } catch (error) {
    throw damagedTable("its code lengths are invalid", error);
  }
  if (reader.at !== body.length) throw damagedTable("other data follows it");
  if (lengths.includes(0)) throw damagedTable("it leaves a byte value without a code");
  return lengths;
}

/** Gives the header and the body, with `spareBytes` after them. */
function withHeader(version: number, body: Uint8Array, spareBytes: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(TABLE_HEADER_BYTES + body.length + spareBytes);
  bytes.set([...TABLE_MAGIC, version]);
  bytes.set(body, TABLE_HEADER_BYTES);
  return bytes;
}

function sealWithByte(version: number, body: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = withHeader(version, body, 1);
  const end = bytes.length - 1;
  bytes[end] = headerCheck(bytes, 0, end);
  return bytes;
}

function bodyBeforeByte(bytes: Uint8Array): Uint8Array {
  const end = bytes.length - 1;
  if (bytes[end] !== headerCheck(bytes, 0, end)) throw damagedTable("it fails its check");
  return bytes.subarray(TABLE_HEADER_BYTES, end);
}

function sealWithCrc(version: number, body: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = withHeader(version, body, CRC_BYTES);
  const end = bytes.length - CRC_BYTES;
  new DataView(bytes.buffer).setInt32(end, crc32(bytes, end), true);
  return bytes;
}

function bodyBeforeCrc(bytes: Uint8Array): Uint8Array {
  const end = bytes.length - CRC_BYTES;
  if (statedCrc(bytes) !== crc32(bytes, end)) throw damagedTable("it fails its check");
  return bytes.subarray(TABLE_HEADER_BYTES, end);
}

function statedCrc(bytes: Uint8Array): number {
  return new DataView(bytes.buffer, bytes.byteOffset).getInt32(bytes.length - CRC_BYTES, true);
}

/** A bit at a time. A table is checked once, which does not pay for the checksum kernels and their workspace. */
function crc32(bytes: Uint8Array, end: number): number {
  let crc = -1;
  for (let at = 0; at < end; at++) {
    crc ^= bytes[at];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (CRC_POLYNOMIAL & -(crc & 1));
  }
  return ~crc;
}

function damagedTable(reason: string, cause?: unknown): HuffpackError {
  return new HuffpackError("INVALID_TABLE", `damaged message table: ${reason}`, { cause });
}
