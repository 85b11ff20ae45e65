// A message is coded under a table that both ends already have, and has no header. A coded message is its codes, a
// one bit, and zeros to fill the byte. A stored message is its bytes and a zero byte.
//
// `lengths` are a table's code lengths. While the same array comes back, the kernels keep what they built from it.
import { corrupt, HuffpackError, truncated } from "../../errors.js";
import type { Backend, DecodeKernels } from "../backend/backend.js";
import { MAX_BLOCK_BYTES } from "../constants.js";
import { loadDecodeCode, loadPackCode } from "./code-table.js";

export const MAX_MESSAGE_BYTES = MAX_BLOCK_BYTES;

/** As in text. */
const TYPICAL_CODE_BITS = 5;

/** Codes a message to the workspace's packed region, and returns its size there. */
export function encodeMessage(backend: Backend, message: Uint8Array, lengths: Uint8Array): number {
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
  const wholeBytes = bitCount >> 3;
  if (wholeBytes < message.length) {
    packed.bytes[wholeBytes] |= 1 << (bitCount & 7);
    return wholeBytes + 1;
  }
  packed.bytes.set(message);
  packed.bytes[message.length] = 0;
  return message.length + 1;
}

/** Decodes a message to the workspace's plain region, and returns its size. */
export function decodeMessage(kernels: DecodeKernels, input: Uint8Array, lengths: Uint8Array): number {
  const { workspace } = kernels;
  const { plain, packed } = workspace;
  if (input.length === 0) throw truncated();
  if (input.length > MAX_MESSAGE_BYTES + 1) throw messageTooLarge();
  const wholeBytes = input.length - 1;
  const lastByte = input[wholeBytes];
  if (lastByte === 0) {
    plain.bytes.set(wholeBytes < MAX_MESSAGE_BYTES ? input : input.subarray(0, wholeBytes));
    return wholeBytes;
  }

  if (workspace.decodeTableSource !== lengths) {
    loadDecodeCode(kernels, lengths, MAX_MESSAGE_BYTES, TYPICAL_CODE_BITS * MAX_MESSAGE_BYTES);
    workspace.decodeTableSource = lengths;
  }
  packed.bytes.set(input);
  const stream = workspace.streams[0];
  const endBit = (packed.at + wholeBytes) * 8 + 31 - Math.clz32(lastByte);
  stream.set(packed.at * 8, endBit, plain.at, plain.at + MAX_MESSAGE_BYTES);
  kernels.decodeStreams(1);
  if (stream.bitsLeft > 0) throw messageTooLarge();
  if (stream.bitsLeft < 0) throw corrupt("the message stops inside a code; it may be for another table");
  return MAX_MESSAGE_BYTES - stream.roomLeft;
}

function messageTooLarge(): HuffpackError {
  return new HuffpackError("OUTPUT_TOO_LARGE", `not a message: it decodes to more than ${MAX_MESSAGE_BYTES} bytes`);
}
