import { type BinaryInput, binaryToBytes, type Input, toBytes } from "../../arguments/input.js";
import { checkOutputLimit, type IntoOption, outputLimit } from "../../arguments/options.js";
import { copyOut } from "../../arguments/output.js";
import { decodeMessage, encodeMessage, MAX_MESSAGE_BYTES } from "../format/message.js";
import { codeLengthsOf, type MessageTable } from "./message-table.js";
import { type BackendOption, type DecompressOptions, decodingKernels, encodingBackend } from "./options.js";

export interface CompressMessageOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends BackendOption,
    IntoOption<Storage> {}

/**
 * Codes a message of up to 4 MiB under a shared table. The result has no frame and no checksum, and is at most one
 * byte longer than the input.
 *
 * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate.
 * @throws {TypeError | RangeError} For a bad argument, such as a message that is too long.
 * @example
 * socket.send(compressMessage("GET /about.html 200", table));
 */
export function compressMessage<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: Input,
  table: MessageTable,
  options: CompressMessageOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  const backend = encodingBackend(options);
  const message = toBytes(input);
  if (message.length > MAX_MESSAGE_BYTES) {
    throw new RangeError(`a message holds at most ${MAX_MESSAGE_BYTES} bytes, got ${message.length}; use compress`);
  }
  return copyOut(
    backend.workspace.packed.bytes,
    0,
    encodeMessage(backend, message, codeLengthsOf(table)),
    options.into,
  );
}

/**
 * Restores a message. Damage or the wrong table may give wrong bytes without an error, but never more than eight
 * for each byte of input.
 *
 * @throws {HuffpackError} If the message is seen to be damaged, or passes the output limit.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * const line = new TextDecoder().decode(decompressMessage(received, table));
 */
export function decompressMessage<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  table: MessageTable,
  options: DecompressOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  const kernels = decodingKernels(options);
  const limit = outputLimit(options, MAX_MESSAGE_BYTES);
  const size = decodeMessage(kernels, binaryToBytes(input), codeLengthsOf(table));
  checkOutputLimit(size, limit);
  return copyOut(kernels.workspace.plain.bytes, 0, size, options.into);
}
