import { Decoder, Encoder, MAX_PIECE_BYTES } from "@huffpack/wasm";
import type { CodingOptions } from "../arguments/coding-options.js";
import { nextTurn } from "../files/descriptors.js";
import { CHUNK_BYTES, type Input } from "../files/input.js";
import type { Output } from "../files/output.js";
import { backendNamed } from "./backends.js";

// The input that one thread gets through in about the time that workers take to start and warm up.
const DECODING_BREAK_EVEN_BYTES = 96 << 20;
/** By level, from 1. */
const ENCODING_BREAK_EVEN_BYTES = [96, 48, 24, 16, 12, 12, 8, 8, 8].map((mebibytes) => mebibytes << 20);

export async function compressHfp(input: Input, output: Output, options: CodingOptions): Promise<void> {
  const { level = 1, layout, checksum } = options;
  const soloBytes = bytesBeforeThreads(input, options, ENCODING_BREAK_EVEN_BYTES[level - 1]);
  if (soloBytes === undefined)
    return pump(input, new Encoder({ backend: backendNamed(options.backend), level, layout, checksum }), output);
  return (await import("../threads/threaded-coding.js")).compressOnThreads(input, output, options, soloBytes);
}

export async function decompressHfp(input: Input, output: Output, options: CodingOptions): Promise<void> {
  const soloBytes = bytesBeforeThreads(input, options, DECODING_BREAK_EVEN_BYTES);
  if (soloBytes === undefined)
    return pump(
      input,
      new Decoder({ backend: backendNamed(options.backend), maxOutputBytes: options.maxOutput }),
      output,
    );
  return (await import("../threads/threaded-coding.js")).decompressOnThreads(input, output, options, soloBytes);
}

/** How much the main thread does alone before workers take over, or `undefined` if they never will. */
function bytesBeforeThreads(input: Input, { threads = 0 }: CodingOptions, breakEvenBytes: number): number | undefined {
  if (threads === 1) return undefined;
  const worthwhileBytes = threads === 0 ? breakEvenBytes : CHUNK_BYTES;
  if (!input.stats.isFile()) return worthwhileBytes;
  return input.stats.size > worthwhileBytes ? 0 : undefined;
}

async function pump(input: Input, coder: Encoder | Decoder, output: Output): Promise<void> {
  const buffer = Buffer.allocUnsafeSlow(MAX_PIECE_BYTES);
  async function drain(): Promise<void> {
    for (let piece = coder.read(buffer); piece !== undefined; piece = coder.read(buffer)) {
      output.write(piece);
      await nextTurn();
    }
  }

  for await (const chunk of input.chunks()) {
    coder.write(chunk);
    await drain();
  }
  coder.end();
  await drain();
}
