// A message table as a file: magic number | version | code table | check byte.
import { HuffpackError } from "../../errors.js";
import { MAX_TABLE_BYTES, readTable, writeTable } from "./code-table.js";
import { ByteReader } from "./fields.js";
import { headerCheck, newerFormat } from "./frame.js";

/** 0x89, then "HFT". */
const TABLE_MAGIC = [0x89, 0x48, 0x46, 0x54] as const;
const TABLE_VERSION = 1;
const TABLE_HEADER_BYTES = 5;

export function writeSavedTable(lengths: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(TABLE_HEADER_BYTES + MAX_TABLE_BYTES + 1);
  bytes.set([...TABLE_MAGIC, TABLE_VERSION]);
  const end = writeTable(lengths, bytes, TABLE_HEADER_BYTES);
  bytes[end] = headerCheck(bytes, 0, end);
  return bytes.slice(0, end + 1);
}

/** Gives the code lengths in a saved table. */
export function readSavedTable(bytes: Uint8Array): Uint8Array {
  if (bytes.length <= TABLE_HEADER_BYTES || TABLE_MAGIC.some((byte, index) => bytes[index] !== byte)) {
    throw new HuffpackError("INVALID_TABLE", "not a huffpack message table");
  }
  const version = bytes[TABLE_MAGIC.length];
  if (version !== TABLE_VERSION) throw newerFormat(`table version ${version}`);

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

function damagedTable(reason: string, cause?: unknown): HuffpackError {
  return new HuffpackError("INVALID_TABLE", `damaged message table: ${reason}`, { cause });
}
