import type { Random } from "./random.js";

/** The bytes in chunks of a random size, all in one buffer that is used again for the next. */
export function reusedChunks(random: Random, bytes: Uint8Array) {
  const chunkBytes = Math.max(bytes.length >> 5, random.scaled(bytes.length + 1));
  async function* chunks() {
    const buffer = new Uint8Array(chunkBytes);
    for (let at = 0; at < bytes.length; at += chunkBytes) {
      buffer.set(bytes.subarray(at, at + chunkBytes));
      yield buffer.subarray(0, bytes.length - at);
    }
  }
  return chunks();
}
