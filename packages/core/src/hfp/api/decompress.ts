import { type BinaryInput, binaryToBytes } from "../../arguments/input.js";
import { checkOutputLimit, ONE_CALL_MAX_OUTPUT_BYTES, outputLimit, refuseCallback } from "../../arguments/options.js";
import { intoBytes, outputFor } from "../../arguments/output.js";
import { decodeUtf8 } from "../../arguments/text.js";
import { decodeBlockInWorkspace } from "../format/block.js";
import type { BlockPart } from "../format/frame.js";
import { FrameParser } from "../format/frame-parser.js";
import { type DecompressOptions, decodingKernels } from "./options.js";

/** Visits every block of whole data, and checks the framing around them. */
function forEachBlock(bytes: Uint8Array, visit: (block: BlockPart, at: number) => void): void {
  const parser = new FrameParser();
  let at = 0;
  for (let part = parser.next(bytes, at); part !== undefined; part = parser.next(bytes, at)) {
    if (part.kind === "block") visit(part, at);
    at += part.length;
  }
  parser.finish(bytes.length - at);
}

/**
 * Restores the bytes of one or more `.hfp` frames.
 *
 * @throws {HuffpackError} For data that is not `.hfp`, is damaged or cut short, or passes the output limit.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * const bytes = decompress(packed, { maxOutputBytes: 10_000_000 });
 */
export function decompress<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  options: DecompressOptions<Storage> = {},
  callback?: never,
): Uint8Array<NoInfer<Storage>> {
  refuseCallback(options, callback);
  const kernels = decodingKernels(options);
  const limit = outputLimit(options, ONE_CALL_MAX_OUTPUT_BYTES);
  const intoView = options.into;
  const bytes = binaryToBytes(input);
  const into = intoBytes(intoView, bytes);

  let size = 0;
  forEachBlock(bytes, (block) => {
    size += block.size;
    checkOutputLimit(size, limit);
  });

  const output = outputFor(size, into);
  let done = 0;
  forEachBlock(bytes, (block, at) => {
    output.set(decodeBlockInWorkspace(kernels, bytes, at, block), done);
    done += block.size;
  });
  return output;
}

/**
 * Restores a string. A leading byte-order mark is kept, and bytes that are not UTF-8 are refused.
 *
 * @throws {HuffpackError} As `decompress` does, and `INVALID_TEXT` for bytes that are not UTF-8.
 * @throws {TypeError | RangeError} For a bad argument, or an `into` that is too small.
 * @example
 * decompressText(compress("héllo")); // "héllo"
 */
export function decompressText(input: BinaryInput, options: DecompressOptions<ArrayBufferLike> = {}): string {
  return decodeUtf8(decompress(input, options));
}
