import { CHUNK_BYTES, type Input } from "../files/input.js";
import type { Output } from "../files/output.js";
import { nextTurn } from "../terminal/descriptors.js";
import type { CodingOptions } from "./options.js";

/** The shape of the library's incremental classes, such as `Encoder` and `Decoder`. */
export interface Coder {
  write(chunk: Uint8Array): void;
  end(): void;
  read(into: Uint8Array): Uint8Array | undefined;
}

/** Passes the whole input through a coder on the main thread. `pieceBytes` is the room that its `read` needs. */
export async function pump(input: Input, coder: Coder, output: Output, pieceBytes: number): Promise<void> {
  const buffer = Buffer.allocUnsafeSlow(pieceBytes);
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

/**
 * How much the main thread does alone before workers take over, or `undefined` if they never will and `pump` will do.
 * `breakEvenBytes` is the input that one thread gets through in about the time that workers take to start and warm up.
 */
export function bytesBeforeThreads(
  input: Input,
  { threads = 0 }: CodingOptions,
  breakEvenBytes: number,
): number | undefined {
  if (threads === 1) return undefined;
  const worthwhileBytes = threads === 0 ? breakEvenBytes : CHUNK_BYTES;
  if (!input.stats.isFile()) return worthwhileBytes;
  return input.stats.size > worthwhileBytes ? 0 : undefined;
}
