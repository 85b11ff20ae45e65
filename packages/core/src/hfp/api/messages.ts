import { type BinaryInput, binaryToBytes, type Input, toBytes } from "../../arguments/input.js";
import { checkOutputLimit, type IntoOption, outputLimit } from "../../arguments/options.js";
import { copyOut } from "../../arguments/output.js";
import { MAX_MESSAGE_BYTES } from "../../dictionary/constants.js";
import { jsDictionaryKernels } from "../../dictionary/js/js-kernels.js";
import type { DictionaryKernels } from "../../dictionary/kernels.js";
import { decodeMessage, decodeWithDictionary, encodeMessage, encodeWithDictionary } from "../format/message.js";
import { codeLengthsOf, dictionaryOf, type MessageTable } from "./message-table.js";
import {
  type BackendOption,
  chosenBackend,
  type DecompressOptions,
  decodingKernels,
  encodingBackend,
} from "./options.js";

export interface CompressMessageOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends BackendOption,
    IntoOption<Storage> {}

/** Gives the WebAssembly kernels for dictionaries, if they can run. They are not those of `wasmBackend()`. */
export type WasmKernels = () => DictionaryKernels | undefined;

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
  return compressMessageOn(undefined, input, table, options);
}

/**
 * Restores a message. Damage or the wrong table may give wrong bytes without an error, but never bytes of
 * another message, and never more than the output limit or 4 MiB.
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
  return decompressMessageOn(undefined, input, table, options);
}

/** `compressMessage`, for a package that brings WebAssembly. */
export function compressMessageOn<Storage extends ArrayBufferLike>(
  wasmKernels: WasmKernels | undefined,
  input: Input,
  table: MessageTable,
  options: CompressMessageOptions<Storage> = {},
): Uint8Array<Storage> {
  const dictionary = dictionaryOf(table);
  if (dictionary !== undefined) {
    const kernels = dictionaryKernels(wasmKernels, options);
    const size = encodeWithDictionary(kernels, messageBytes(input), dictionary);
    return copyOut(kernels.workspace.packed.bytes, 0, size, options.into);
  }
  const backend = encodingBackend(options);
  const size = encodeMessage(backend, messageBytes(input), codeLengthsOf(table));
  return copyOut(backend.workspace.packed.bytes, 0, size, options.into);
}

/** `decompressMessage`, likewise. */
export function decompressMessageOn<Storage extends ArrayBufferLike>(
  wasmKernels: WasmKernels | undefined,
  input: BinaryInput,
  table: MessageTable,
  options: DecompressOptions<Storage> = {},
): Uint8Array<Storage> {
  const dictionary = dictionaryOf(table);
  if (dictionary !== undefined) {
    const kernels = dictionaryKernels(wasmKernels, options);
    const limit = outputLimit(options, MAX_MESSAGE_BYTES);
    const size = decodeWithDictionary(kernels, binaryToBytes(input), dictionary, limit);
    checkOutputLimit(size, limit);
    return copyOut(kernels.workspace.plain.bytes, 0, size, options.into);
  }
  const kernels = decodingKernels(options);
  const limit = outputLimit(options, MAX_MESSAGE_BYTES);
  const size = decodeMessage(kernels, binaryToBytes(input), codeLengthsOf(table));
  checkOutputLimit(size, limit);
  return copyOut(kernels.workspace.plain.bytes, 0, size, options.into);
}

function messageBytes(input: Input): Uint8Array {
  const message = toBytes(input);
  if (message.length > MAX_MESSAGE_BYTES) {
    throw new RangeError(`a message holds at most ${MAX_MESSAGE_BYTES} bytes, got ${message.length}; use compress`);
  }
  return message;
}

function dictionaryKernels(wasmKernels: WasmKernels | undefined, options: BackendOption): DictionaryKernels {
  const wantsTypeScript = chosenBackend(options)?.name === "js";
  return (wantsTypeScript ? undefined : wasmKernels?.()) ?? jsDictionaryKernels();
}
