import {
  type Backend,
  type CompressOptions,
  compress,
  compressBound,
  compressMessage,
  decompress,
  decompressMessage,
  jsBackend,
  type MessageTable,
  wasmBackend,
} from "@huffpack/wasm";
import { gunzip, gzip } from "@huffpack/wasm/gzip";
import type { Workload } from "../inputs/workloads.js";
import { codecContender } from "../measure/codec.js";
import type { Contender } from "../measure/contender.js";
import { type GzipLevel, zlibOutput } from "./peers.js";

type Settings = Pick<CompressOptions, "checksum" | "coding" | "layout" | "level">;

/** Always passed by name: the default would fall back to TypeScript unnoticed where WebAssembly cannot run. */
export const wasm: Backend = wasmBackend();
export const js: Backend = jsBackend();

function nameOf(backend: Backend, variant: string): string {
  return `${backend.name} ${variant}`;
}

/** `compress` and `decompress`, each allocating its result. */
export function oneCall(backend: Backend, variant = "default", settings: Settings = {}): Contender {
  const compressOptions = { ...settings, backend };
  const decompressOptions = { backend };
  return codecContender(nameOf(backend, variant), () => ({
    compress: (input) => compress(input, compressOptions),
    decompress: (input) => decompress(input, decompressOptions),
  }));
}

export function atLevel(backend: Backend, level: number): Contender {
  return oneCall(backend, String(level), { level });
}

/** The job that native huff0 does: no checksum, and output into buffers that the caller keeps. */
export function bare(backend: Backend, variant = "bare", settings: Settings = {}): Contender {
  return codecContender(nameOf(backend, variant), (maxInputBytes) => {
    const compressOptions = {
      ...settings,
      backend,
      checksum: false,
      into: new Uint8Array(compressBound(maxInputBytes)),
    };
    const decompressOptions = { backend, into: new Uint8Array(maxInputBytes) };
    return {
      compress: (input) => compress(input, compressOptions),
      decompress: (input) => decompress(input, decompressOptions),
    };
  });
}

/** `gzip`, and `gunzip` of what zlib writes at the same level. */
export function gzipAtLevel(backend: Backend, level: GzipLevel): Contender {
  const compressOptions = level === "huffman-only" ? { backend, huffmanOnly: true } : { backend, level };
  const decompressOptions = { backend };
  return codecContender(nameOf(backend, `gzip ${level}`), () => ({
    compress: (input) => gzip(input, compressOptions),
    decompress: (input) => gunzip(input, decompressOptions),
    reference: zlibOutput(level),
  }));
}

/** `compressMessage` and `decompressMessage`. Each call takes the next of the tables, which must hold the same. */
export function withTables(
  backend: Backend,
  variant: string,
  tablesFor: (workload: Workload) => MessageTable[],
): Contender {
  const options = { backend };
  return codecContender(nameOf(backend, variant), (_, workload) => {
    const tables = tablesFor(workload);
    let calls = 0;
    return {
      compress: (input) => compressMessage(input, tables[calls++ % tables.length], options),
      decompress: (input) => decompressMessage(input, tables[calls++ % tables.length], options),
    };
  });
}
