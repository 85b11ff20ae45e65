// A message table as a file. It starts with a magic number and a version, which says what follows:
//
//   1   a code table, and a check byte
//   2   a table with a dictionary, and a CRC-32
import { readDictionaryTable, writeDictionaryTable } from "../../dictionary/saved.js";
import type { DictionaryTable } from "../../dictionary/table.js";
import { HuffpackError } from "../../errors.js";
import { MAX_TABLE_BYTES, readTable, writeTable } from "./code-table.js";
import { ByteReader } from "./fields.js";
import { headerCheck, newerFormat } from "./frame.js";

/** What a table holds: the lengths of one code for all byte values, or a dictionary with its codes. */
export type TableContents = Uint8Array | DictionaryTable;

/** 0x89, then "HFT". */
const TABLE_MAGIC = [0x89, 0x48, 0x46, 0x54] as const;
const CODE_VERSION = 1;
const DICTIONARY_VERSION = 2;
const TABLE_HEADER_BYTES = 5;
const CRC_BYTES = 4;
const CRC_POLYNOMIAL = 0xedb88320;

export function writeSavedTable(contents: TableContents): Uint8Array<ArrayBuffer> {
  return "dictionary" in contents ? writeWithDictionary(contents) : writeCodeLengths(contents);
}

export function readSavedTable(bytes: Uint8Array): TableContents {
  if (bytes.length <= TABLE_HEADER_BYTES || TABLE_MAGIC.some((byte, index) => bytes[index] !== byte)) {
    throw new HuffpackError("INVALID_TABLE", "not a huffpack message table");
  }
  const version = bytes[TABLE_MAGIC.length];
  if (version === CODE_VERSION) return readCodeLengths(bytes);
  if (version === DICTIONARY_VERSION) return readWithDictionary(bytes);
  throw newerFormat(`table version ${version}`);
}

function writeCodeLengths(lengths: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(TABLE_HEADER_BYTES + MAX_TABLE_BYTES + 1);
  bytes.set([...TABLE_MAGIC, CODE_VERSION]);
  const end = writeTable(lengths, bytes, TABLE_HEADER_BYTES);
  bytes[end] = headerCheck(bytes, 0, end);
  return bytes.slice(0, end + 1);
}

function readCodeLengths(bytes: Uint8Array): Uint8Array {
  const end = bytes.length - 1;
  if (bytes[end] !== headerCheck(bytes, 0, end)) throw damagedTable("it fails its check");
  const reader = new ByteReader(bytes, TABLE_HEADER_BYTES, end);
  const lengths = new Uint8Array(256);
  try {
    readTable(reader, lengths);
  } catch (error) {
    throw damagedTable("its code lengths are invalid", error);
  }
  if (reader.at !== end) throw damagedTable("other data follows it");
  if (lengths.includes(0)) throw damagedTable("it leaves a byte value without a code");
  return lengths;
}

function writeWithDictionary(table: DictionaryTable): Uint8Array<ArrayBuffer> {
  const body = writeDictionaryTable(table);
  const end = TABLE_HEADER_BYTES + body.length;
  const bytes = new Uint8Array(end + CRC_BYTES);
  bytes.set([...TABLE_MAGIC, DICTIONARY_VERSION]);
  bytes.set(body, TABLE_HEADER_BYTES);
  new DataView(bytes.buffer).setInt32(end, crc32(bytes, end), true);
  return bytes;
}

function readWithDictionary(bytes: Uint8Array): DictionaryTable {
  const end = bytes.length - CRC_BYTES;
  const stated = new DataView(bytes.buffer, bytes.byteOffset).getInt32(end, true);
  if (stated !== crc32(bytes, end)) throw damagedTable("it fails its check");
  return readDictionaryTable(bytes.subarray(TABLE_HEADER_BYTES, end), damagedTable);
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
