// Layout: record count (0 for 256), records, padding count, zero padding, codes. A field spells its code in ASCII.
import { type Input, toBytes } from "../arguments/input.js";
import { corrupt } from "../errors.js";
import { limitedCodeLengths } from "../huffman/code-lengths.js";
import { BitWriter } from "./bit-writer.js";
import { decodeToEnd } from "./code-reader.js";
import {
  addRecord,
  byteName,
  type CodeTable,
  codedBits,
  countBytes,
  invalidTable,
  presentBytes,
  unrepresentable,
} from "./code-table.js";
import { type ClassicDecodeOptions, outputLimit } from "./output-limit.js";
import {
  type CodeRecord,
  checkPaddingCount,
  FIELD_BYTES,
  readCountByte,
  readRecords,
  tableBytes,
  writeRecords,
} from "./records.js";

// The original decoder silently loses data on longer codes.
const MAX_WRITTEN_CODE_BITS = 9;
const MAX_PADDING_BITS = 8;
// A table cannot be empty, so empty input gets a record for a byte that never occurs.
const PLACEHOLDER_BYTE = 0x20;

/**
 * Writes a `.hzip` file that the original program reads correctly. Refuses input with a NUL byte, which it would drop.
 *
 * @throws {HuffpackError} `UNREPRESENTABLE` if the input has a NUL byte; `INVALID_TEXT` if it is a string with a lone
 *   surrogate.
 * @throws {TypeError} If `input` is neither bytes nor a string.
 * @example
 * await writeFile("notes.hzip", encodeHzip("aabcbaab"));
 */
export function encodeHzip(input: Input): Uint8Array<ArrayBuffer> {
  const bytes = toBytes(input);
  const counts = countBytes(bytes);
  if (counts[0] > 0) {
    throw unrepresentable(
      `the original .hzip decoder drops NUL bytes, and this input has one at offset ${bytes.indexOf(0)}`,
    );
  }
  const codes: CodeTable = bytes.length === 0 ? new Map([[PLACEHOLDER_BYTE, "0"]]) : ascendingCodes(counts);
  const tableEnd = tableBytes(codes.size);
  const bitCount = codedBits(counts, codes);
  const paddingBits = 8 - (bitCount % 8);

  const file = new Uint8Array(tableEnd + 1 + (paddingBits + bitCount) / 8);
  writeRecords(
    file,
    Array.from(codes, ([symbol, code]) => ({ symbol, field: Uint8Array.from(code, (bit) => bit.charCodeAt(0)) })),
  );
  file[tableEnd] = paddingBits;
  const writer = new BitWriter(file.subarray(tableEnd + 1));
  writer.writeText("0".repeat(paddingBits));
  writer.writeCodes(bytes, codes);
  return file;
}

/**
 * Reads a `.hzip` file, including those with long codes or NUL bytes that the original program misreads. The format
 * has no checksum, so some damage goes unnoticed.
 *
 * @throws {HuffpackError} `TRUNCATED`, `INVALID_TABLE` or `CORRUPT` if the file is damaged; `OUTPUT_TOO_LARGE` if the
 *   result would pass `maxOutputBytes` or cannot be allocated.
 * @throws {TypeError | RangeError} For a bad argument or option.
 * @example
 * const original = decodeHzip(await readFile("notes.hzip"), { maxOutputBytes: 10_000_000 });
 */
export function decodeHzip(input: Input, options: ClassicDecodeOptions = {}): Uint8Array<ArrayBuffer> {
  const maxOutputBytes = outputLimit(options);
  const file = toBytes(input);
  const records = readRecords(file, readCountByte(file, ".hzip") || 256, ".hzip");
  const codes: CodeTable = new Map();
  for (const record of records) addRecord(codes, record.symbol, codeOfRecord(record));
  restoreCutCodes(codes);

  const tableEnd = tableBytes(records.length);
  const paddingBits = file[tableEnd];
  const data = file.subarray(tableEnd + 1);
  checkPaddingCount(paddingBits, MAX_PADDING_BITS, data);
  if (paddingBits > 0 && data[0] >> (8 - paddingBits) !== 0) throw corrupt("the padding bits are not zero");
  return decodeToEnd({ data, leadingBits: paddingBits, trailingBits: 0 }, codes, maxOutputBytes);
}

/** Canonical codes of limited length. They come out in ascending order, which is how the original lists records. */
function ascendingCodes(counts: Float64Array): CodeTable {
  const lengths = new Uint8Array(256);
  limitedCodeLengths(counts, MAX_WRITTEN_CODE_BITS, lengths);
  const codes: CodeTable = new Map();
  let nextLeftAligned = 0;
  for (const byte of presentBytes(counts).sort((a, b) => lengths[a] - lengths[b])) {
    const unusedBits = MAX_WRITTEN_CODE_BITS - lengths[byte];
    codes.set(byte, (nextLeftAligned >> unusedBits).toString(2).padStart(lengths[byte], "0"));
    nextLeftAligned += 1 << unusedBits;
  }
  return codes;
}

/** The code ends at a NUL or with the field. What follows the NUL is leftover memory. */
function codeOfRecord({ symbol, field }: CodeRecord): string {
  const [code] = String.fromCharCode(...field).split("\0");
  if (code === "") throw invalidTable(`${byteName(symbol)} has an empty code`);
  if (/[^01]/.test(code)) throw invalidTable(`the code of ${byteName(symbol)} is not spelled in 0 and 1`);
  return code;
}

/** The original keeps only 16 characters of a code. Two records that share all 16 are siblings, the left one first. */
function restoreCutCodes(codes: CodeTable): void {
  const bytesByFullField = new Map<string, number[]>();
  for (const [byte, code] of codes) {
    if (code.length === FIELD_BYTES) bytesByFullField.set(code, [...(bytesByFullField.get(code) ?? []), byte]);
  }
  for (const [prefix, sharers] of bytesByFullField) {
    if (sharers.length > 2) {
      throw invalidTable(`${sharers.length} codes were cut to the same 16 bits, ${prefix}, and cannot be told apart`);
    }
    if (sharers.length === 2) codes.set(sharers[0], `${prefix}0`).set(sharers[1], `${prefix}1`);
  }
}
