import zlib, { constants, deflateRawSync, gunzipSync, gzipSync, inflateRawSync, type ZlibOptions } from "node:zlib";
import * as zstd from "@bokuweb/zstd-wasm";
import * as fflate from "fflate";
import * as libdeflate from "libdeflate";
import * as pako from "pako";
import type { Workload } from "../inputs/workloads.js";
import { type Codec, codecContender } from "../measure/codec.js";
import type { Contender } from "../measure/contender.js";
import type { ZstdLibrary } from "./zstd.js";

await zstd.init();

/**
 * Just enough for the output of either direction. Output that needs a second chunk is copied once more to join
 * them, and a chunk much larger than a small input costs more to allocate than the coding does.
 */
function fittedChunkSize(inputBytes: number): number {
  return inputBytes + (inputBytes >> 8) + constants.Z_MIN_CHUNK;
}

/** What a gzip member decodes to, by its last four bytes. */
function storedSize(member: Uint8Array): number {
  const at = member.length - 4;
  return (member[at] | (member[at + 1] << 8) | (member[at + 2] << 16) | (member[at + 3] << 24)) >>> 0;
}

/** The chunk is fitted to each call, since the pieces of a workload may differ widely in size. */
function zlibGzip(name: string, settings: ZlibOptions): Contender {
  return codecContender(name, () => {
    const options = { ...settings, chunkSize: 0 };
    return {
      compress(input) {
        options.chunkSize = fittedChunkSize(input.length);
        return gzipSync(input, options);
      },
      decompress: (input) => gunzipSync(input, { chunkSize: fittedChunkSize(storedSize(input)) }),
    };
  });
}

function pakoGzip(name: string, settings: pako.DeflateOptions, reference?: Codec["reference"]): Contender {
  return codecContender(name, (maxInputBytes) => {
    const decompressOptions = { chunkSize: fittedChunkSize(maxInputBytes) };
    const compressOptions = { ...settings, ...decompressOptions };
    return {
      compress: (input) => pako.gzip(input, compressOptions),
      decompress: (input) => pako.ungzip(input, decompressOptions),
      reference,
    };
  });
}

/** The top `memLevel` doubles the length of a block, and zlib then compresses large inputs over 10% faster. */
const HUFFMAN_ONLY = { strategy: pako.Z_HUFFMAN_ONLY, memLevel: constants.Z_MAX_MEMLEVEL } as const;

export const zlibHuffman: Contender = zlibGzip("zlib huffman-only", HUFFMAN_ONLY);
export const pakoHuffman: Contender = pakoGzip("pako huffman-only", HUFFMAN_ONLY);

/** Up to 16 KiB is one block at the default `memLevel` too, which has less memory to set up. */
export const zlibHuffmanForSmallInputs: Contender = zlibGzip(zlibHuffman.name, { strategy: constants.Z_HUFFMAN_ONLY });

export const zlibRawDeflate: Contender = codecContender("zlib raw deflate", (maxInputBytes) => {
  const options = { chunkSize: fittedChunkSize(maxInputBytes) };
  return {
    compress: (input) => deflateRawSync(input, options),
    decompress: (input) => inflateRawSync(input, options),
  };
});

/** Loading the dictionary takes most of the time, so the top level is smaller and no slower. */
export function zlibWithDictionary(dictionaryFor: (workload: Workload) => Uint8Array): Contender {
  return codecContender("zlib dictionary", (maxInputBytes, workload) => {
    const options = {
      chunkSize: fittedChunkSize(maxInputBytes),
      dictionary: dictionaryFor(workload),
      level: constants.Z_BEST_COMPRESSION,
    };
    return {
      compress: (input) => deflateRawSync(input, options),
      decompress: (input) => inflateRawSync(input, options),
    };
  });
}

export type GzipLevel = number | "huffman-only";

const zlibOutputs = new Map<GzipLevel, WeakMap<Uint8Array, Uint8Array>>();

/** Gives what zlib writes at a level, so that every gzip decoder can be timed on the same data. */
export function zlibOutput(level: GzipLevel): (input: Uint8Array) => Uint8Array {
  const outputs = zlibOutputs.get(level) ?? new WeakMap();
  zlibOutputs.set(level, outputs);
  return (input) => {
    const output =
      outputs.get(input) ?? new Uint8Array(gzipSync(input, level === "huffman-only" ? HUFFMAN_ONLY : { level }));
    outputs.set(input, output);
    return output;
  };
}

export function zlibAtLevel(level: number): Contender {
  return zlibGzip(`zlib ${level}`, { level });
}

export function pakoAtLevel(level: number, reference?: Codec["reference"]): Contender {
  return pakoGzip(`pako ${level}`, { level }, reference);
}

export function fflateAtLevel(level: fflate.DeflateOptions["level"], reference?: Codec["reference"]): Contender {
  return codecContender(`fflate ${level}`, () => ({
    compress: (input) => fflate.gzipSync(input, { level }),
    decompress: (input) => fflate.gunzipSync(input),
    reference,
  }));
}

/** The package cannot decompress, so zlib checks its output. */
export function wasmLibdeflateAtLevel(level: number): Contender {
  return codecContender(`libdeflate-wasm ${level}`, () => ({
    compress: (input) => libdeflate.gzip(input, level),
    decompress: (input) => gunzipSync(input),
  }));
}

export function zstdAtLevel(level: number): Contender {
  return codecContender(`zstd-wasm ${level}`, () => ({
    compress: (input) => zstd.compress(input, level),
    decompress: (input) => zstd.decompress(input),
  }));
}

/** What Node 22.15 and later add to `node:zlib`, and the types of Node 20 lack. */
interface NodeZstd {
  zstdCompressSync(input: Uint8Array, options: object): Uint8Array;
  zstdDecompressSync(input: Uint8Array, options: object): Uint8Array;
  constants: Record<"ZSTD_c_compressionLevel" | "ZSTD_c_checksumFlag", number>;
}

export const hasNodeZstd: boolean = "zstdCompressSync" in zlib;

/** Earlier ones take the option and overlook it. */
export const hasNodeZstdDictionaries: boolean =
  process.versions.node.localeCompare("24.6", "en", { numeric: true }) >= 0;

/** Native zstd with its checksum on. It is told the input's size, from which it picks its best settings. */
function nodeCompress(input: Uint8Array, level: number, dictionary?: Uint8Array): Uint8Array {
  const { zstdCompressSync, constants } = zlib as unknown as NodeZstd;
  const params = { [constants.ZSTD_c_compressionLevel]: level, [constants.ZSTD_c_checksumFlag]: 1 };
  const size = input.length;
  return zstdCompressSync(input, { params, chunkSize: fittedChunkSize(size), pledgedSrcSize: size, dictionary });
}

function nodeDecompress(frame: Uint8Array, size: number, dictionary?: Uint8Array): Uint8Array {
  return (zlib as unknown as NodeZstd).zstdDecompressSync(frame, { chunkSize: fittedChunkSize(size), dictionary });
}

export const NODE_ZSTD: ZstdLibrary = { name: "node-zstd", compress: nodeCompress, decompress: nodeDecompress };

export function nodeZstdAtLevel(level: number): Contender {
  return nodeZstdWith(level, () => undefined);
}

export function nodeZstdWith(level: number, dictionaryFor: (workload: Workload) => Uint8Array | undefined): Contender {
  return codecContender(`node-zstd ${level}`, (maxInputBytes, workload) => {
    const dictionary = dictionaryFor(workload);
    return {
      compress: (input) => nodeCompress(input, level, dictionary),
      decompress: (input) => nodeDecompress(input, maxInputBytes, dictionary),
    };
  });
}
