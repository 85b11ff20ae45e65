// Layout: record count, records, codes, zero padding, padding count. A field is zeros, a 1 as start mark, the code.
import { type Input, toBytes } from "../arguments/input.js";
import { corrupt } from "../errors.js";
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
import { inHeapOrder, originalCodes } from "./original-tree.js";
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

const MAX_RECORDS = 255;
const MAX_PADDING_BITS = 7;

/**
 * Writes a `.huf` file, byte for byte as the original program does. Refuses input that has all 256 byte values.
 *
 * @throws {HuffpackError} `UNREPRESENTABLE` if the input has all 256 byte values; `INVALID_TEXT` if it is a string with
 *   a lone surrogate.
 * @throws {TypeError} If `input` is neither bytes nor a string.
 * @example
 * await writeFile("notes.huf", encodeHuf("aabcbaab"));
 */
export function encodeHuf(input: Input): Uint8Array<ArrayBuffer> {
  const bytes = toBytes(input);
  const counts = countBytes(bytes);
  const leaves = presentBytes(counts).map((symbol) => ({ symbol, weight: counts[symbol] }));
  if (leaves.length > MAX_RECORDS) {
    throw unrepresentable(`.huf holds at most ${MAX_RECORDS} distinct bytes, and this input has all 256`);
  }
  const codes: CodeTable = leaves.length === 1 ? new Map([[leaves[0].symbol, "0"]]) : originalCodes(leaves);
  const dataStart = tableBytes(leaves.length);
  const bitCount = codedBits(counts, codes);
  const dataBytes = Math.ceil(bitCount / 8);
  const paddingBits = dataBytes * 8 - bitCount;

  const file = new Uint8Array(dataStart + dataBytes + 1);
  writeRecords(
    file,
    inHeapOrder(leaves).map(({ symbol }) => ({ symbol, field: fieldOfCode(codes.get(symbol) as string) })),
  );
  const writer = new BitWriter(file.subarray(dataStart));
  writer.writeCodes(bytes, codes);
  writer.writeText("0".repeat(paddingBits));
  file[file.length - 1] = paddingBits;
  return file;
}

/**
 * Reads a `.huf` file. The format has no checksum, so some damage goes unnoticed.
 *
 * @throws {HuffpackError} `TRUNCATED`, `INVALID_TABLE` or `CORRUPT` if the file is damaged; `OUTPUT_TOO_LARGE` if the
 *   result would pass `maxOutputBytes` or cannot be allocated.
 * @throws {TypeError | RangeError} For a bad argument or option.
 * @example
 * const original = decodeHuf(await readFile("notes.huf"), { maxOutputBytes: 10_000_000 });
 */
export function decodeHuf(input: Input, options: ClassicDecodeOptions = {}): Uint8Array<ArrayBuffer> {
  const maxOutputBytes = outputLimit(options);
  const file = toBytes(input);
  const records = readRecords(file, readCountByte(file, ".huf"), ".huf");
  const codes: CodeTable = new Map();
  for (const record of records) addRecord(codes, record.symbol, codeOfRecord(record));

  const data = file.subarray(tableBytes(records.length), -1);
  const paddingBits = file[file.length - 1];
  checkPaddingCount(paddingBits, MAX_PADDING_BITS, data);
  if (paddingBits > 0 && data[data.length - 1] % (1 << paddingBits) !== 0) {
    throw corrupt("the padding bits are not zero");
  }
  return decodeToEnd({ data, leadingBits: 0, trailingBits: paddingBits }, codes, maxOutputBytes);
}

function fieldOfCode(code: string): Uint8Array {
  const field = new Uint8Array(FIELD_BYTES);
  new BitWriter(field).writeText(`1${code}`.padStart(FIELD_BYTES * 8, "0"));
  return field;
}

function codeOfRecord({ symbol, field }: CodeRecord): string {
  const bits = Array.from(field, (byte) => byte.toString(2).padStart(8, "0")).join("");
  const startMark = bits.indexOf("1");
  if (startMark === -1) throw invalidTable(`the record of ${byteName(symbol)} has no start mark`);
  const code = bits.slice(startMark + 1);
  if (code === "") throw invalidTable(`${byteName(symbol)} has an empty code, so the length of the data is lost`);
  return code;
}
