import type { Coder } from "./coder.js";
import { paced } from "./pacing.js";

/**
 * Codes chunks only as fast as the result is asked for, and lets the event loop turn meanwhile. `pieceBytes` is the room that
 * the coder's `read` needs. Each piece holds until the next is asked for.
 */
export async function* throughCoder(
  chunks: AsyncIterable<Uint8Array>,
  coder: Coder<Uint8Array>,
  pieceBytes: number,
): AsyncGenerator<Uint8Array, void> {
  const buffer = new Uint8Array(pieceBytes);
  const read = (): Uint8Array | undefined => coder.read(buffer);
  for await (const chunk of chunks) {
    coder.write(chunk);
    for (let piece = await paced(read); piece !== undefined; piece = await paced(read)) yield piece;
  }
  coder.end();
  for (let piece = await paced(read); piece !== undefined; piece = await paced(read)) yield piece;
}
