// A dictionary is what a frame starts from in place of nothing. Raw content is only history for matches. One that
// `zstd --train` made starts with a header, which also gives the first block tables to repeat:
//
//   | magic 4 | id 4 | Huffman code | tables of offsets, lengths and runs | 3 recent distances, 4 each | content |
import { HuffpackError } from "../../errors.js";
import { LENGTH_FIELD, OFFSET_FIELD, RUN_FIELD } from "../constants.js";
import { FIELD_FORMATS, firstInheritance, type Inheritance } from "./fields.js";
import { numberAt } from "./frame.js";
import { readDistribution, skip } from "./fse.js";
import { readLiteralCode } from "./literal-code.js";

const DICTIONARY_MAGIC = 0xec30a437;

export interface Dictionary {
  /** 0 for raw content, which frames cannot name. */
  readonly id: number;
  /** Shared by all that use the dictionary, so each takes a copy. */
  readonly inheritance: Inheritance;
  readonly content: Uint8Array;
}

interface Header extends Omit<Dictionary, "content"> {
  /** A copy of what it was read from. */
  readonly bytes: Uint8Array;
}

function readHeader(bytes: Uint8Array): Header {
  const inheritance = firstInheritance();
  const cursor = { bytes, at: 8, end: bytes.length };
  try {
    inheritance.literalCode = readLiteralCode(cursor);
    for (const field of [OFFSET_FIELD, LENGTH_FIELD, RUN_FIELD]) {
      const { extraBits, maxAccuracy } = FIELD_FORMATS[field];
      inheritance.distributions[field] = readDistribution(cursor, extraBits.length, maxAccuracy);
    }
    inheritance.recents = inheritance.recents.map(() => numberAt(bytes, skip(cursor, 4), 4));
  } catch (cause) {
    throw damaged(cause);
  }
  return { id: numberAt(bytes, 4, 4), inheritance, bytes: new Uint8Array(bytes.subarray(0, cursor.at)) };
}

function damaged(cause?: unknown): HuffpackError {
  return new HuffpackError("INVALID_TABLE", "the dictionary is damaged", { cause });
}

function startsWith(bytes: Uint8Array, start: Uint8Array): boolean {
  for (let at = 0; at < start.length; at++) if (bytes[at] !== start[at]) return false;
  return true;
}

/** The headers that were read last. They are known by their bytes, since a caller may fill one array with another dictionary. */
const headers: Header[] = [];
const KEPT_HEADERS = 16;

/** The content is a view of `bytes`. The time that this takes does not depend on its size. */
export function readDictionary(bytes: Uint8Array): Dictionary {
  if (bytes.length < 8 || numberAt(bytes, 0, 4) !== DICTIONARY_MAGIC)
    return { id: 0, inheritance: firstInheritance(), content: bytes };
  let header = headers.find((each) => startsWith(bytes, each.bytes));
  if (header === undefined) {
    header = readHeader(bytes);
    if (headers.unshift(header) > KEPT_HEADERS) headers.pop();
  }
  const content = bytes.subarray(header.bytes.length);
  const { id, inheritance } = header;
  if (inheritance.recents.some((distance) => distance === 0 || distance > content.length)) throw damaged();
  return { id, inheritance, content };
}
