import { startDictionary } from "#kernels/dictionary";
import { type BinaryInput, binaryToBytes, type Input, toBytes } from "../../arguments/input.js";
import { checkOutputLimit, type IntoOption, outputLimit } from "../../arguments/options.js";
import { copyOut, intoBytes } from "../../arguments/output.js";
import { type BackendOption, kernelsFor } from "../../backend.js";
import { MAX_MESSAGE_BYTES } from "../../dictionary/constants.js";
import { jsDictionaryKernels } from "../../dictionary/js/js-kernels.js";
import { decodeMessage, decodeWithDictionary, encodeMessage, encodeWithDictionary } from "../format/message.js";
import { checkSeedOf, codeLengthsOf, dictionaryOf, type MessageTable } from "./message-table.js";
import { type DecompressOptions, decodingKernels, encodingBackend } from "./options.js";

export interface CompressMessageOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends BackendOption,
    IntoOption<Storage> {}

/**
 * Codes a message of up to 4 MiB under a shared table. The result has no frame. It is at most three bytes longer than
 * the input, or one if the table gives messages no check.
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
  const dictionary = dictionaryOf(table);
  if (dictionary !== undefined) {
    const kernels = kernelsFor("dictionary", options, startDictionary, jsDictionaryKernels);
    const into = intoBytes(options.into);
    const size = encodeWithDictionary(kernels, messageBytes(input), dictionary, checkSeedOf(table));
    return copyOut(kernels.workspace.packed.bytes, 0, size, into);
  }
  const kernels = encodingBackend(options);
  const into = intoBytes(options.into);
  const lengths = codeLengthsOf(table);
  const size = encodeMessage(kernels, messageBytes(input), lengths, checkSeedOf(table));
  return copyOut(kernels.workspace.packed.bytes, 0, size, into);
}

/**
 * Restores a message. Under a table with a check, all but about 1 in 65,536 messages that are damaged or for another
 * table are refused. Under one without, they often give wrong bytes. No result has bytes of an earlier message, or more
 * than the output limit or 4 MiB.
 *
 * @throws {HuffpackError} `CHECKSUM_MISMATCH` if the message fails its check, and other codes if it is too short,
 * passes the output limit, or has no check and is seen to be damaged.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * const line = new TextDecoder().decode(decompressMessage(received, table));
 */
export function decompressMessage<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  table: MessageTable,
  options: DecompressOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  const dictionary = dictionaryOf(table);
  if (dictionary !== undefined) {
    const kernels = kernelsFor("dictionary", options, startDictionary, jsDictionaryKernels);
    const limit = outputLimit(options, MAX_MESSAGE_BYTES);
    const into = intoBytes(options.into);
    const size = decodeWithDictionary(kernels, binaryToBytes(input), dictionary, checkSeedOf(table), limit);
    checkOutputLimit(size, limit);
    return copyOut(kernels.workspace.plain.bytes, 0, size, into);
  }
  const kernels = decodingKernels(options);
  const limit = outputLimit(options, MAX_MESSAGE_BYTES);
  const into = intoBytes(options.into);
  const lengths = codeLengthsOf(table);
  const size = decodeMessage(kernels, binaryToBytes(input), lengths, checkSeedOf(table));
  checkOutputLimit(size, limit);
  return copyOut(kernels.workspace.plain.bytes, 0, size, into);
}

function messageBytes(input: Input): Uint8Array {
  const message = toBytes(input);
  if (message.length > MAX_MESSAGE_BYTES) {
    throw new RangeError(`a message holds at most ${MAX_MESSAGE_BYTES} bytes, got ${message.length}; use compress`);
  }
  return message;
}
