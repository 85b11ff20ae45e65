// A program that sends a short text through each of many pairs of streams at once, and prints the seconds.
// Usage: many-streams.js plain|pool hfp|gzip|zstd COUNT
import { compressStream, decompressStream } from "@huffpack/wasm";
import { deflateStream, inflateStream } from "@huffpack/wasm/gzip";
import { createPool } from "@huffpack/wasm/pool";
import { zstdCompressStream, zstdDecompressStream } from "@huffpack/wasm/zstd";

const [kind, format, count] = process.argv.slice(2);
const pool = createPool({ threads: 2 });
const PAIRS: Record<string, () => TransformStream[]> = {
  "plain hfp": () => [compressStream(), decompressStream()],
  "plain gzip": () => [deflateStream("gzip"), inflateStream("gzip")],
  "plain zstd": () => [zstdCompressStream(), zstdDecompressStream()],
  "pool hfp": () => [pool.compressStream(), pool.decompressStream()],
  "pool gzip": () => [pool.gzipStream(), pool.gunzipStream()],
  "pool zstd": () => [pool.zstdCompressStream(), pool.zstdDecompressStream()],
};

async function roundTrip(text: string): Promise<void> {
  const [writer, reader] = PAIRS[`${kind} ${format}`]();
  const restored = await new Response(new Blob([text]).stream().pipeThrough(writer).pipeThrough(reader)).text();
  if (restored !== text) throw new Error(`${kind} ${format} streams gave wrong output`);
}

const startMs = performance.now();
await Promise.all(Array.from({ length: Number(count) }, (_, index) => roundTrip(`This is short text ${index}.`)));
console.log((performance.now() - startMs) / 1000);
await pool.close();
