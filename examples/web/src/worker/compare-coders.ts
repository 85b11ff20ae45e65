import { type Backend, compressStream, decompressStream, defaultBackend, jsBackend } from "@huffpack/wasm";
import { deflateStream, inflateStream } from "@huffpack/wasm/gzip";
import { measure, type StreamCoder } from "./measure.js";
import type { CoderName, CoderOutcome, Format } from "./protocol.js";

/** Bounds the time and memory that a comparison takes, however large the file. */
const MAX_SAMPLE_BYTES = 4_000_000;

/** Measures each coder in turn, on one thread and on the start of `original`, and returns how many bytes that was. */
export async function compareCoders(
  original: Blob,
  format: Format,
  level: number,
  onOutcome: (coder: CoderName, outcome: CoderOutcome) => void,
): Promise<number> {
  const sample = new Uint8Array(await original.slice(0, MAX_SAMPLE_BYTES).arrayBuffer());
  if (sample.length === 0) return 0;
  const coders: [CoderName, StreamCoder | undefined][] = [
    ["wasm", defaultBackend().name === "wasm" ? huffpackCoder(defaultBackend(), format, level) : undefined],
    ["js", huffpackCoder(jsBackend(), format, level)],
    ["gzip", typeof CompressionStream === "function" ? gzipCoder() : undefined],
  ];
  for (const [name, coder] of coders) {
    onOutcome(name, coder ? await measure(coder, sample).catch((): CoderOutcome => "failed") : "unavailable");
  }
  return sample.length;
}

function huffpackCoder(backend: Backend, format: Format, level: number): StreamCoder {
  if (format === "gz") {
    return {
      compress: () => deflateStream("gzip", { backend, level }),
      restore: () => inflateStream("gzip", { backend }),
    };
  }
  return { compress: () => compressStream({ backend, level }), restore: () => decompressStream({ backend }) };
}

function gzipCoder(): StreamCoder {
  return { compress: () => new CompressionStream("gzip"), restore: () => new DecompressionStream("gzip") };
}
