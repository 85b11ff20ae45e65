import { defaultBackend } from "@huffpack/wasm";
import { decodeStream, encodeStream, type FileFormat } from "@huffpack/wasm/formats";
import { measure, type StreamCoder } from "./measure.js";
import type { BackendName, CoderName, CoderOutcome } from "./protocol.js";

/** Bounds the time and memory that a comparison takes, however large the file. */
const MAX_SAMPLE_BYTES = 4_000_000;

/** Measures each coder in turn, on one thread and on the start of `original`, and returns how many bytes that was. */
export async function compareCoders(
  original: Blob,
  format: FileFormat,
  level: number,
  onOutcome: (coder: CoderName, outcome: CoderOutcome) => void,
): Promise<number> {
  const sample = new Uint8Array(await original.slice(0, MAX_SAMPLE_BYTES).arrayBuffer());
  if (sample.length === 0) return 0;
  const coders: [CoderName, StreamCoder | undefined][] = [
    ["wasm", defaultBackend().name === "wasm" ? huffpackCoder("wasm", format, level) : undefined],
    ["js", huffpackCoder("js", format, level)],
    ["gzip", typeof CompressionStream === "function" ? gzipCoder() : undefined],
  ];
  for (const [name, coder] of coders) {
    onOutcome(name, coder ? await measure(coder, sample).catch((): CoderOutcome => "failed") : "unavailable");
  }
  return sample.length;
}

function huffpackCoder(backend: BackendName, { name }: FileFormat, level: number): StreamCoder {
  return { compress: () => encodeStream(name, { backend, level }), restore: () => decodeStream(name, { backend }) };
}

function gzipCoder(): StreamCoder {
  return { compress: () => new CompressionStream("gzip"), restore: () => new DecompressionStream("gzip") };
}
