import { jsDecodeKernels } from "../backend/js/decode-kernels.js";
import { decodeBlockInWorkspace } from "../format/block/decode-block.js";
import { FrameParser } from "../format/frame/frame-parser.js";
import type { BlockPart } from "../format/frame/read-part.js";
import { type BinaryInput, binaryToBytes } from "./input.js";
import {
  checkOutputLimit,
  chosenBackend,
  type DecompressOptions,
  ONE_CALL_MAX_OUTPUT_BYTES,
  outputLimit,
} from "./options.js";
import { intoBytes, outputFor } from "./output.js";
import { decodeUtf8 } from "./text.js";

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
 * Restores the bytes of one or more `.hfp` frames. Damaged data throws a `HuffpackError`.
 *
 * @example
 * const bytes = decompress(packed, { maxOutputBytes: 10_000_000 });
 */
export function decompress<Storage extends ArrayBufferLike = ArrayBuffer>(
  input: BinaryInput,
  options: DecompressOptions<Storage> = {},
): Uint8Array<NoInfer<Storage>> {
  const kernels = chosenBackend(options) ?? jsDecodeKernels();
  const limit = outputLimit(options, ONE_CALL_MAX_OUTPUT_BYTES);
  const bytes = binaryToBytes(input);
  const into = intoBytes(options.into, bytes);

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
 * @example
 * decompressText(compress("héllo")); // "héllo"
 */
export function decompressText(input: BinaryInput, options: DecompressOptions<ArrayBufferLike> = {}): string {
  return decodeUtf8(decompress(input, options));
}
