// A message is coded under a table that both ends already have, and has no header. A coded message is its codes, a
// one bit, and zeros to fill the byte. A stored message is its bytes and a zero byte. If the table has a `checkSeed`,
// the check of message-check.ts follows either.
//
// `lengths` are a table's code lengths. While the same array comes back, the kernels keep what they built from it.
// Under a table with a dictionary, the codes are those that dictionary/constants.ts describes.
import { MAX_MESSAGE_BYTES } from "../../dictionary/constants.js";
import { decodeImageAt, packImageAt } from "../../dictionary/images.js";
import type { DictionaryKernels } from "../../dictionary/kernels.js";
import { STOP_AT_LIMIT, STOP_INSIDE_CODE, STOP_OUTSIDE_SOURCE } from "../../dictionary/map.js";
import type { DictionaryTable } from "../../dictionary/table.js";
import { corrupt, HuffpackError, truncated } from "../../errors.js";
import type { DecodeKernels, HfpKernels } from "../backend/backend.js";
import { bitsLeftIn, roomLeftIn, setRecord } from "../backend/workspace.js";
import { loadDecodeCode, loadPackCode } from "./code-table.js";
import { appendCheck, CHECK_BYTES, checkMismatch, verifyCheck } from "./message-check.js";

/** As in text. */
const TYPICAL_CODE_BITS = 5;

/** Codes a message to the workspace's packed region, and returns its size there. */
export function encodeMessage(
  backend: HfpKernels,
  message: Uint8Array,
  lengths: Uint8Array,
  checkSeed: number | undefined,
): number {
  const { workspace } = backend;
  const { plain, packed } = workspace;
  if (workspace.packTableSource !== lengths) {
    // Expecting no bytes asks for the table that is quickest to build, as a program may switch tables for each call.
    loadPackCode(backend, lengths, 0, 0);
    workspace.packTableSource = lengths;
  }
  plain.bytes.set(message);
  packed.bytes[0] = 0;
  const bitCount = backend.packStream(plain.at, message.length, 8 * packed.at) - 8 * packed.at;
  const size = closeOrStore(packed.bytes, bitCount, message);
  return checkSeed === undefined ? size : appendCheck(backend, size, message.length, checkSeed);
}

/** The same under a table with a dictionary. */
export function encodeWithDictionary(
  kernels: DictionaryKernels,
  message: Uint8Array,
  table: DictionaryTable,
  checkSeed: number | undefined,
): number {
  const { workspace } = kernels;
  const image = packImageAt(workspace, table);
  workspace.plain.bytes.set(message);
  const bitCount = kernels.pack(image, message.length, kernels.findMatches(image, message.length));
  const size = closeOrStore(workspace.packed.bytes, bitCount, message);
  return checkSeed === undefined ? size : appendCheck(kernels, size, message.length, checkSeed);
}

/** Ends the codes in `packed`, or stores the message there if they save nothing. Returns the size. */
function closeOrStore(packed: Uint8Array, bitCount: number, message: Uint8Array): number {
  const wholeBytes = bitCount >> 3;
  if (wholeBytes < message.length) {
    packed[wholeBytes] |= 1 << (bitCount & 7);
    return wholeBytes + 1;
  }
  packed.set(message);
  packed[message.length] = 0;
  return message.length + 1;
}

/** Decodes a message to the workspace's plain region, and returns its size. */
export function decodeMessage(
  kernels: DecodeKernels,
  input: Uint8Array,
  lengths: Uint8Array,
  checkSeed: number | undefined,
): number {
  const end = bodyEnd(input, checkSeed);
  const size =
    input[end - 1] === 0
      ? copyStored(input, end, kernels.workspace.plain.bytes)
      : decodeCodes(kernels, input, codedBits(input, end), lengths);
  if (size < 0) throw undecodable(size, checkSeed);
  if (checkSeed !== undefined) verifyCheck(kernels, input, size, checkSeed);
  return size;
}

/** The same under a table with a dictionary. Once the bytes pass `limit` it stops, and returns a size above that. */
export function decodeWithDictionary(
  kernels: DictionaryKernels,
  input: Uint8Array,
  table: DictionaryTable,
  checkSeed: number | undefined,
  limit: number,
): number {
  const end = bodyEnd(input, checkSeed);
  const size =
    input[end - 1] === 0
      ? copyStored(input, end, kernels.workspace.plain.bytes)
      : decodeTokens(kernels, input, codedBits(input, end), table, limit);
  if (size === STOP_AT_LIMIT && limit < MAX_MESSAGE_BYTES) return limit + 1;
  if (size < 0) throw undecodable(size, checkSeed);
  if (checkSeed !== undefined) verifyCheck(kernels, input, size, checkSeed);
  return size;
}

/** Gives the size of a message without its check. */
function bodyEnd(input: Uint8Array, checkSeed: number | undefined): number {
  const end = checkSeed === undefined ? input.length : input.length - CHECK_BYTES;
  if (end <= 0) throw truncated();
  if (end > MAX_MESSAGE_BYTES + 1) throw messageTooLarge();
  return end;
}

/** Gives the number of bits before the closing one bit. */
function codedBits(input: Uint8Array, end: number): number {
  return 8 * (end - 1) + 31 - Math.clz32(input[end - 1]);
}

/** Where there is room, what follows the stored bytes is copied too, which spares making a view. */
function copyStored(input: Uint8Array, end: number, plain: Uint8Array): number {
  const size = end - 1;
  plain.set(input.length <= plain.length ? input : input.subarray(0, size));
  return size;
}

/** Returns the decoded size, or one of the `STOP_` constants. */
function decodeCodes(kernels: DecodeKernels, input: Uint8Array, bitCount: number, lengths: Uint8Array): number {
  const { workspace } = kernels;
  const { plain, packed } = workspace;
  if (workspace.decodeTableSource !== lengths) {
    loadDecodeCode(kernels, lengths, MAX_MESSAGE_BYTES, TYPICAL_CODE_BITS * MAX_MESSAGE_BYTES);
    workspace.decodeTableSource = lengths;
  }
  packed.bytes.set(input);
  const stream = workspace.streams[0];
  setRecord(stream, packed.at * 8, packed.at * 8 + bitCount, plain.at, plain.at + MAX_MESSAGE_BYTES);
  kernels.decodeStreams(1);
  if (bitsLeftIn(stream) > 0) return STOP_AT_LIMIT;
  if (bitsLeftIn(stream) < 0) return STOP_INSIDE_CODE;
  return MAX_MESSAGE_BYTES - roomLeftIn(stream);
}

/** The same under a table with a dictionary. */
function decodeTokens(
  kernels: DictionaryKernels,
  input: Uint8Array,
  bitCount: number,
  table: DictionaryTable,
  limit: number,
): number {
  const { workspace } = kernels;
  workspace.packed.bytes.set(input);
  return kernels.decode(decodeImageAt(workspace, table), bitCount, Math.min(limit, MAX_MESSAGE_BYTES));
}

/**
 * The error for one of the `STOP_` constants. Whether another table's codes happen to decode is chance, so a message
 * with a check is refused in the same way when they do not as when they do.
 */
function undecodable(stop: number, checkSeed: number | undefined): HuffpackError {
  if (stop === STOP_AT_LIMIT) return messageTooLarge();
  if (checkSeed !== undefined) return checkMismatch();
  const reason =
    stop === STOP_OUTSIDE_SOURCE
      ? "a match reaches outside the message and the dictionary"
      : "the message stops inside a code";
  return corrupt(`${reason}; it may be for another table`);
}

function messageTooLarge(): HuffpackError {
  return new HuffpackError("OUTPUT_TOO_LARGE", `not a message: it decodes to more than ${MAX_MESSAGE_BYTES} bytes`);
}
