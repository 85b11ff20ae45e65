import { constants, deflateRawSync, gunzipSync, gzipSync, inflateRawSync, type ZlibOptions } from "node:zlib";
import * as zstd from "@bokuweb/zstd-wasm";
import * as fflate from "fflate";
import * as pako from "pako";
import { codecContender } from "../measure/codec.js";
import type { Contender } from "../measure/contender.js";

await zstd.init();

/**
 * Just enough for the output of either direction. Output that needs a second chunk is copied once more to join
 * them, and a chunk much larger than a small input costs more to allocate than the coding does.
 */
function fittedChunkSize(inputBytes: number): number {
  return inputBytes + (inputBytes >> 8) + constants.Z_MIN_CHUNK;
}

function zlibGzip(name: string, settings: ZlibOptions): Contender {
  return codecContender(name, (maxInputBytes) => {
    const decompressOptions = { chunkSize: fittedChunkSize(maxInputBytes) };
    const compressOptions = { ...settings, ...decompressOptions };
    return {
      compress: (input) => gzipSync(input, compressOptions),
      decompress: (input) => gunzipSync(input, decompressOptions),
    };
  });
}

function pakoGzip(name: string, settings: pako.DeflateOptions): Contender {
  return codecContender(name, (maxInputBytes) => {
    const decompressOptions = { chunkSize: fittedChunkSize(maxInputBytes) };
    const compressOptions = { ...settings, ...decompressOptions };
    return {
      compress: (input) => pako.gzip(input, compressOptions),
      decompress: (input) => pako.ungzip(input, decompressOptions),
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

export function zlibAtLevel(level: number): Contender {
  return zlibGzip(`zlib ${level}`, { level });
}

export function pakoAtLevel(level: number): Contender {
  return pakoGzip(`pako ${level}`, { level });
}

export function fflateAtLevel(level: fflate.DeflateOptions["level"]): Contender {
  return codecContender(`fflate ${level}`, () => ({
    compress: (input) => fflate.gzipSync(input, { level }),
    decompress: (input) => fflate.gunzipSync(input),
  }));
}

export function zstdAtLevel(level: number): Contender {
  return codecContender(`zstd-wasm ${level}`, () => ({
    compress: (input) => zstd.compress(input, level),
    decompress: (input) => zstd.decompress(input),
  }));
}
