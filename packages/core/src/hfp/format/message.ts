// A message is coded under a table that both ends already have, and has no header. A coded message is its codes, a
// one bit, and zeros to fill the byte. A stored message is its bytes and a zero byte.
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

/** As in text. */
const TYPICAL_CODE_BITS = 5;

/** Codes a message to the workspace's packed region, and returns its size there. */
export function encodeMessage(backend: HfpKernels, message: Uint8Array, lengths: Uint8Array): number {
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
  return closeOrStore(packed.bytes, bitCount, message);
}

/** The same under a table with a dictionary. */
export function encodeWithDictionary(kernels: DictionaryKernels, message: Uint8Array, table: DictionaryTable): number {
  const { workspace } = kernels;
  const image = packImageAt(workspace, table);
  workspace.plain.bytes.set(message);
  const bitCount = kernels.pack(image, message.length, kernels.findMatches(image, message.length));
  return closeOrStore(workspace.packed.bytes, bitCount, message);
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

/** Gives the number of bits before the closing one bit, or -1 if the message is stored. */
function codedBits(input: Uint8Array): number {
  if (input.length === 0) throw truncated();
  if (input.length > MAX_MESSAGE_BYTES + 1) throw messageTooLarge();
  const lastByte = input[input.length - 1];
  return lastByte === 0 ? -1 : 8 * (input.length - 1) + 31 - Math.clz32(lastByte);
}

function copyStored(input: Uint8Array, plain: Uint8Array): number {
  const size = input.length - 1;
  plain.set(size < MAX_MESSAGE_BYTES ? input : input.subarray(0, size));
  return size;
}

/** Decodes a message to the workspace's plain region, and returns its size. */
export function decodeMessage(kernels: DecodeKernels, input: Uint8Array, lengths: Uint8Array): number {
  const { workspace } = kernels;
  const { plain, packed } = workspace;
  const bitCount = codedBits(input);
  if (bitCount < 0) return copyStored(input, plain.bytes);

  if (workspace.decodeTableSource !== lengths) {
    loadDecodeCode(kernels, lengths, MAX_MESSAGE_BYTES, TYPICAL_CODE_BITS * MAX_MESSAGE_BYTES);
    workspace.decodeTableSource = lengths;
  }
  packed.bytes.set(input);
  const stream = workspace.streams[0];
  setRecord(stream, packed.at * 8, packed.at * 8 + bitCount, plain.at, plain.at + MAX_MESSAGE_BYTES);
  kernels.decodeStreams(1);
  if (bitsLeftIn(stream) > 0) throw messageTooLarge();
  if (bitsLeftIn(stream) < 0) throw stopsInsideCode();
  return MAX_MESSAGE_BYTES - roomLeftIn(stream);
}

/** The same under a table with a dictionary. Once the bytes pass `limit` it stops, and returns a size above that. */
export function decodeWithDictionary(
  kernels: DictionaryKernels,
  input: Uint8Array,
  table: DictionaryTable,
  limit: number,
): number {
  const { workspace } = kernels;
  const bitCount = codedBits(input);
  if (bitCount < 0) return copyStored(input, workspace.plain.bytes);

  workspace.packed.bytes.set(input);
  const size = kernels.decode(decodeImageAt(workspace, table), bitCount, Math.min(limit, MAX_MESSAGE_BYTES));
  if (size === STOP_INSIDE_CODE) throw stopsInsideCode();
  if (size === STOP_OUTSIDE_SOURCE) {
    throw corrupt("a match reaches outside the message and the dictionary; it may be for another table");
  }
  if (size === STOP_AT_LIMIT && limit >= MAX_MESSAGE_BYTES) throw messageTooLarge();
  return size === STOP_AT_LIMIT ? limit + 1 : size;
}

function stopsInsideCode(): HuffpackError {
  return corrupt("the message stops inside a code; it may be for another table");
}

function messageTooLarge(): HuffpackError {
  return new HuffpackError("OUTPUT_TOO_LARGE", `not a message: it decodes to more than ${MAX_MESSAGE_BYTES} bytes`);
}
