import { PACKED, PLAIN, STREAM_BIT, STREAM_OUTPUT } from "../backend/addresses.js";
import type { Backend, DecodeKernels } from "../backend/backend.js";
import { MAX_BLOCK_BYTES } from "../backend/constants.js";
import { corrupt, HuffpackError } from "../errors.js";
import { truncated } from "./frame/frame-parser.js";
import { loadDecodeCode, loadPackCode } from "./section/load-code.js";
import { setStream, streamField } from "./section/stream-records.js";

// A coded message is its codes, a one bit, and zeros to fill the byte. A stored message is its bytes and a zero
// byte. `lengths` are a table's code lengths; while the same array comes back, the kernels keep their table.

export const MAX_MESSAGE_BYTES = MAX_BLOCK_BYTES;

/** As in text. */
const TYPICAL_CODE_BITS = 5;

/** Codes a message to PACKED, and returns where it ends. */
export function encodeMessage(backend: Backend, message: Uint8Array, lengths: Uint8Array): number {
  const { workspace } = backend;
  const { bytes } = workspace;
  if (workspace.packTableSource !== lengths) {
    loadPackCode(backend, lengths, 0, 0);
    workspace.packTableSource = lengths;
  }
  bytes.set(message, PLAIN);
  const endBit = backend.packStream(PLAIN, message.length, PACKED);
  const lastByte = endBit >> 3;
  if (lastByte < PACKED + message.length) {
    bytes[lastByte] |= 1 << (endBit & 7);
    return lastByte + 1;
  }
  bytes.set(message, PACKED);
  bytes[PACKED + message.length] = 0;
  return PACKED + message.length + 1;
}

/** Decodes a message to PLAIN, and returns where it ends. */
export function decodeMessage(kernels: DecodeKernels, input: Uint8Array, lengths: Uint8Array): number {
  const { workspace } = kernels;
  const { bytes, words } = workspace;
  if (input.length === 0) throw truncated();
  if (input.length > MAX_MESSAGE_BYTES + 1) throw messageTooLarge();
  const lastByte = input[input.length - 1];
  if (lastByte === 0) {
    bytes.set(input, PLAIN);
    return PLAIN + input.length - 1;
  }

  if (workspace.decodeTableSource !== lengths) {
    loadDecodeCode(kernels, lengths, MAX_MESSAGE_BYTES, TYPICAL_CODE_BITS * MAX_MESSAGE_BYTES);
    workspace.decodeTableSource = lengths;
  }
  bytes.set(input, PACKED);
  const endBit = (PACKED + input.length - 1) * 8 + 31 - Math.clz32(lastByte);
  setStream(words, 0, PACKED * 8, endBit, PLAIN, PLAIN + MAX_MESSAGE_BYTES);
  kernels.decodeStreams(1);
  const bit = words[streamField(0, STREAM_BIT)];
  if (bit < endBit) throw messageTooLarge();
  if (bit > endBit) throw corrupt("the message stops inside a code; it may be for another table");
  return words[streamField(0, STREAM_OUTPUT)];
}

function messageTooLarge(): HuffpackError {
  return new HuffpackError("OUTPUT_TOO_LARGE", `not a message: it decodes to more than ${MAX_MESSAGE_BYTES} bytes`);
}
