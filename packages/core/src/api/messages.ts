import { PACKED, PLAIN } from "../backend/addresses.js";
import { jsDecodeKernels } from "../backend/js/decode-kernels.js";
import { jsBackend } from "../backend/js/js-backend.js";
import { decodeMessage, encodeMessage, MAX_MESSAGE_BYTES } from "../format/message.js";
import { type BinaryInput, binaryToBytes, type Input, toBytes } from "./input.js";
import { codeLengthsOf, type MessageTable } from "./message-table.js";
import {
  type BackendOption,
  checkOutputLimit,
  chosenBackend,
  type DecompressOptions,
  type IntoOption,
  outputLimit,
} from "./options.js";
import { copyOut } from "./output.js";

export interface CompressMessageOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends BackendOption,
    IntoOption<Storage> {}

/**
 * Codes a message of up to 4 MiB under a shared table. The result has no frame and no checksum, and is at most one
 * byte longer than the input.
 *
 * @example
 * socket.send(compressMessage("GET /about.html 200", table));
 */
export function compressMessage<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: Input,
  table: MessageTable,
  options: CompressMessageOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  const backend = chosenBackend(options) ?? jsBackend();
  const message = toBytes(input);
  if (message.length > MAX_MESSAGE_BYTES) {
    throw new RangeError(`a message holds at most ${MAX_MESSAGE_BYTES} bytes, got ${message.length}; use compress`);
  }
  return copyOut(backend.workspace.bytes, PACKED, encodeMessage(backend, message, codeLengthsOf(table)), options.into);
}

/**
 * Restores a message. Damage or the wrong table may give wrong bytes without an error, but never more than eight
 * for each byte of input.
 *
 * @example
 * const line = new TextDecoder().decode(decompressMessage(received, table));
 */
export function decompressMessage<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  table: MessageTable,
  options: DecompressOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  const kernels = chosenBackend(options) ?? jsDecodeKernels();
  const limit = outputLimit(options, MAX_MESSAGE_BYTES);
  const end = decodeMessage(kernels, binaryToBytes(input), codeLengthsOf(table));
  checkOutputLimit(end - PLAIN, limit);
  return copyOut(kernels.workspace.bytes, PLAIN, end, options.into);
}
