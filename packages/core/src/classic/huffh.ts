// The header holds counts, from which both sides build the same tree. The body holds the codes and an end marker.
import { type Input, toBytes } from "../arguments/input.js";
import { HuffpackError } from "../errors.js";
import { BitWriter } from "./bit-writer.js";
import { CodeReader } from "./code-reader.js";
import { byteName, type CodeTable, countBytes, END_MARKER, presentBytes, unrepresentable } from "./code-table.js";
import { MAX_WEIGHT, readHeader, signedValue, writeHeader } from "./huffh-header.js";
import { type Leaf, originalCodes } from "./original-tree.js";
import { allocateOutput, type ClassicDecodeOptions, outputLimit, overLimit } from "./output-limit.js";

/** The contents of the two files of a pair. */
export interface HuffhPair<Bytes = Uint8Array<ArrayBuffer>> {
  /** The `.huffh` file. */
  header: Bytes;
  /** The `.huffb` file. */
  body: Bytes;
}

// The end marker adds 1 to the weight of the root.
const MAX_INPUT_BYTES = MAX_WEIGHT - 1;

/**
 * Writes a `.huffh` and `.huffb` pair, byte for byte as the original program does on x86-64 Linux.
 *
 * @throws {HuffpackError} `UNREPRESENTABLE` if the input is over 2,147,483,646 bytes long; `INVALID_TEXT` if it is a
 *   string with a lone surrogate.
 * @throws {TypeError} If `input` is neither bytes nor a string.
 * @example
 * const { header, body } = encodeHuffh("aabcbaab");
 * await writeFile("header.huffh", header);
 * await writeFile("body.huffb", body);
 */
export function encodeHuffh(input: Input): HuffhPair {
  const bytes = toBytes(input);
  if (bytes.length > MAX_INPUT_BYTES) {
    throw unrepresentable(`.huffh counts at most ${MAX_INPUT_BYTES} bytes, and this input has ${bytes.length}`);
  }
  const counts = countBytes(bytes);
  const leaves = presentBytes(counts)
    .sort((a, b) => signedValue(a) - signedValue(b))
    .map((symbol) => ({ symbol, weight: counts[symbol] }));
  const { codes, bodyBits } = planBody(leaves);
  const body = new Uint8Array(Math.ceil(bodyBits / 8));
  const markerCode = codes.get(END_MARKER) as string;
  const writer = new BitWriter(body);
  writer.writeCodes(bytes, codes);
  // The original fills the last byte by repeating the marker's last bit.
  writer.writeText(markerCode + markerCode.slice(-1).repeat(body.length * 8 - bodyBits));
  return { header: writeHeader(leaves), body };
}

/**
 * Reads a `.huffh` and `.huffb` pair, and checks that the body holds exactly what the header counts.
 *
 * @throws {HuffpackError} `TRUNCATED`, `TRAILING_DATA`, `INVALID_TABLE` or `CORRUPT` if a file is damaged or the two do
 *   not belong together; `OUTPUT_TOO_LARGE` if the result would pass `maxOutputBytes` or cannot be allocated.
 * @throws {TypeError | RangeError} For a bad argument or option.
 * @example
 * const original = decodeHuffh({ header: await readFile("header.huffh"), body: await readFile("body.huffb") });
 */
export function decodeHuffh(pair: HuffhPair<Input>, options: ClassicDecodeOptions = {}): Uint8Array<ArrayBuffer> {
  const { header, body: bodyInput } = pair ?? {};
  if (header === undefined || bodyInput === undefined) {
    throw new TypeError("expected { header, body }: the contents of the .huffh and the .huffb file");
  }
  const maxOutputBytes = outputLimit(options);
  const body = toBytes(bodyInput);
  const leaves = readHeader(toBytes(header));
  const { codes, bodyBits } = planBody(leaves);
  // Every byte costs a bit or more, so after this check the counts cannot claim over 8 times the body's real size.
  checkBodySize(body.length, Math.ceil(bodyBits / 8));
  const outputBytes = leaves.reduce((sum, leaf) => sum + leaf.weight, 0);
  if (outputBytes > maxOutputBytes) throw overLimit(maxOutputBytes);
  const output = allocateOutput(outputBytes);
  if (outputBytes === 0) return output;

  const reader = new CodeReader({ data: body, leadingBits: 0, trailingBits: 0 }, codes);
  const written = reader.readInto(output);
  if (written < outputBytes) throw mismatch(`it ends after ${written} of ${outputBytes} bytes`);
  reader.readInto(new Uint8Array(1));
  if (!reader.sawEndMarker) throw mismatch("its end marker is missing");
  const counts = countBytes(output);
  for (const { symbol, weight } of leaves) {
    if (counts[symbol] !== weight)
      throw mismatch(`the count of ${byteName(symbol)} is ${counts[symbol]}, not ${weight}`);
  }
  return output;
}

function planBody(leaves: Leaf[]): { codes: CodeTable; bodyBits: number } {
  const withMarker = [...leaves, { symbol: END_MARKER, weight: 1 }];
  const codes = originalCodes(withMarker);
  const bodyBits = withMarker.reduce((sum, leaf) => sum + leaf.weight * (codes.get(leaf.symbol) as string).length, 0);
  return { codes, bodyBits };
}

function checkBodySize(actualBytes: number, expectedBytes: number): void {
  if (actualBytes === expectedBytes) return;
  const isShort = actualBytes < expectedBytes;
  throw new HuffpackError(
    isShort ? "TRUNCATED" : "TRAILING_DATA",
    `the .huffb body ${isShort ? "is cut short" : "has extra bytes"} or belongs to another header: ` +
      `its size is ${actualBytes}, where the counts call for ${expectedBytes}`,
  );
}

function mismatch(cause: string): HuffpackError {
  return new HuffpackError("CORRUPT", `the .huffb body is damaged or belongs to another header: ${cause}`);
}
