import { constants, gunzipSync, gzipSync } from "node:zlib";
import { type Backend, type Coding, compress, decompress, jsBackend, type Layout } from "#core/index.js";
import { defaultBackend } from "#wasm/index.js";
import { Input } from "../files/input.js";
import { printOutput } from "../files/output.js";
import { DEFAULT_FORMAT } from "../formats/table.js";
import { printable, printNotice } from "../terminal/notices.js";
import { formatBytes, formatShare, formatTable } from "../terminal/units.js";
import { checkLevel } from "./compress.js";
import { forEachFile } from "./for-each-file.js";

export interface BenchOptions {
  level?: number;
  layout?: Layout;
  coding?: Coding;
  json?: boolean;
  recursive?: boolean;
}

interface Codec {
  readonly name: string;
  compress(bytes: Uint8Array): Uint8Array;
  decompress(packed: Uint8Array): Uint8Array;
}

interface Result {
  readonly codec: string;
  readonly compressedBytes: number;
  readonly compressMBps: number;
  readonly decompressMBps: number;
}

/** A larger file is measured on this much of its start. */
const MAX_MEASURED_BYTES = 64 << 20;
const ROUNDS = 5;
const SAMPLE_MS = 30;

export async function runBench(paths: string[], options: BenchOptions): Promise<void> {
  checkLevel(DEFAULT_FORMAT, options.level);
  if (defaultBackend().name !== "wasm") printNotice("WebAssembly cannot run here, so the wasm backend is left out");
  const reports: { file: string; bytes: number; results: Result[] }[] = [];
  await forEachFile(paths, { ...options, readsAnything: true }, async (path) => {
    const input = new Input(path);
    const bytes = await input.fill(new Uint8Array(MAX_MEASURED_BYTES)).finally(() => input.close());
    const results = measure(codecs(bytes.length, options), bytes);
    reports.push({ file: path, bytes: bytes.length, results });
    const extent = `${bytes.length === MAX_MEASURED_BYTES ? "the first " : ""}${formatBytes(bytes.length)}`;
    if (!options.json)
      printOutput(
        `${reports.length > 1 ? "\n" : ""}${printable(input.name)}, ${extent}\n${table(results, bytes.length)}`,
      );
  });
  if (options.json) printOutput(`${JSON.stringify(reports, null, 2)}\n`);
}

/** zlib comes last, does the same kind of work as the level, and gets a buffer that spares it joining chunks. */
function codecs(size: number, { level = 1, layout, coding }: BenchOptions): Codec[] {
  const huffpack = (backend: Backend): Codec => ({
    name: `huffpack ${backend.name}`,
    compress: (bytes) => compress(bytes, { backend, level, layout, coding }),
    decompress: (packed) => decompress(packed, { backend }),
  });
  const chunkSize = size + 1024;
  const zlibOptions = level === 1 ? { strategy: constants.Z_HUFFMAN_ONLY, chunkSize } : { level, chunkSize };
  const zlib: Codec = {
    name: level === 1 ? "node:zlib, Huffman only" : `node:zlib, level ${level}`,
    compress: (bytes) => gzipSync(bytes, zlibOptions),
    decompress: (packed) => gunzipSync(packed, { chunkSize }),
  };
  return [...[...new Set([defaultBackend(), jsBackend()])].map(huffpack), zlib];
}

/** The codecs take turns in every round, so that a busy machine slows them alike. The first round only warms up. */
function measure(contenders: Codec[], bytes: Uint8Array): Result[] {
  const samples = contenders.map(() => ({ packedBytes: 0, compressMs: [] as number[], decompressMs: [] as number[] }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, codec] of contenders.entries()) {
      const packing = time(() => codec.compress(bytes));
      const restoring = time(() => codec.decompress(packing.output));
      if (Buffer.compare(restoring.output, bytes) !== 0) throw new Error(`${codec.name} did not restore the input`);
      if (round === 0) continue;
      samples[index].packedBytes = packing.output.length;
      samples[index].compressMs.push(packing.ms);
      samples[index].decompressMs.push(restoring.ms);
    }
  }
  const medianSpeed = (times: number[]): number => bytes.length / 1000 / times.sort((a, b) => a - b)[ROUNDS >> 1];
  return samples.map(({ packedBytes, compressMs, decompressMs }, index) => ({
    codec: contenders[index].name,
    compressedBytes: packedBytes,
    compressMBps: medianSpeed(compressMs),
    decompressMBps: medianSpeed(decompressMs),
  }));
}

function time(call: () => Uint8Array): { ms: number; output: Uint8Array } {
  const startedAt = performance.now();
  for (let calls = 1; ; calls++) {
    const output = call();
    const elapsedMs = performance.now() - startedAt;
    if (elapsedMs >= SAMPLE_MS) return { ms: elapsedMs / calls, output };
  }
}

function table(results: Result[], size: number): string {
  const zlib = results[results.length - 1];
  const speed = (own: number, peer: number): string =>
    size === 0 ? "-" : `${own.toFixed(0)} MB/s (${(own / peer).toFixed(1)}x)`;
  const rows = results.map(({ codec, compressedBytes, compressMBps, decompressMBps }) => [
    String(compressedBytes),
    formatShare(compressedBytes, size),
    speed(compressMBps, zlib.compressMBps),
    speed(decompressMBps, zlib.decompressMBps),
    codec,
  ]);
  return formatTable([["bytes", "ratio", "compress", "decompress", "codec"], ...rows]);
}
