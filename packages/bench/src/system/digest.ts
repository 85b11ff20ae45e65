import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";

/** A fingerprint for comparing data too large to hold in memory. */
export async function digest(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}

export function digestFile(path: string): Promise<string> {
  return digest(createReadStream(path, { highWaterMark: 1 << 20 }));
}
