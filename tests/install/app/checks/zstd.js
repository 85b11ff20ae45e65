import { onBackend } from "./kernel-calls.js";
import { lines, text } from "./samples.js";
import { check, checkSame, digest, failureOf } from "./tools.js";
import { pipeBytes } from "./web-streams.js";

/** Checks the /zstd entry of huffpack, and gives digests of what it wrote. */
export async function checkZstd(library, entry) {
  const { zstdCompress, zstdCompressStream, zstdDecompress, zstdDecompressStream } = entry;
  const backendName = library.defaultBackend().name;
  const sample = text.subarray(0, 50_000);
  const digests = {};
  for (const options of [{ level: 1 }, { level: 6 }, { level: 19 }, { dictionary: lines.slice(0, 50).join("") }]) {
    const packed = await onBackend(backendName, "writeSequences", () => zstdCompress(sample, options));
    checkSame(zstdCompress(sample, { ...options, backend: library.jsBackend() }), packed, "zstd on the js backend");
    checkSame(await onBackend(backendName, "decodeSequences", () => zstdDecompress(packed, options)), sample, "zstd");
    digests[`zstd ${options.level ?? "with a dictionary"}`] = await digest(packed);
  }
  const streamed = await pipeBytes(text, zstdCompressStream());
  checkSame(await pipeBytes(streamed, zstdDecompressStream()), text, "zstd's streams");
  const error = await failureOf(pipeBytes(streamed.subarray(0, -1), zstdDecompressStream()));
  check(error instanceof entry.HuffpackError && error.code === "TRUNCATED", `truncated zstd fails (${error})`);
  return { ...digests, zstdCompressStream: await digest(streamed) };
}
