import { Readable, type Transform, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { type Backend, compressStream, decompressStream } from "@huffpack/wasm";
import { deflateStream, inflateStream } from "@huffpack/wasm/gzip";
import { createGunzip, createGzip } from "@huffpack/wasm/gzip/node";
import { createCompressor, createDecompressor } from "@huffpack/wasm/node";
import { codecContender } from "../measure/codec.js";
import type { Contender } from "../measure/contender.js";
import { zlibOutput } from "./peers.js";

const CHUNK_BYTES = 64 * 1024;

export function webStream(backend: Backend): Contender {
  return codecContender(`${backend.name} web stream`, () => ({
    compress: (input) => pipeThroughWeb(input, compressStream({ backend })),
    decompress: (input) => pipeThroughWeb(input, decompressStream({ backend })),
  }));
}

export function nodeStream(backend: Backend): Contender {
  return codecContender(`${backend.name} Node stream`, () => ({
    compress: (input) => pipeThroughNode(input, createCompressor({ backend })),
    decompress: (input) => pipeThroughNode(input, createDecompressor({ backend })),
  }));
}

export function gzipWebStream(backend: Backend, level: number): Contender {
  return codecContender(`${backend.name} web stream, gzip ${level}`, () => ({
    compress: (input) => pipeThroughWeb(input, deflateStream("gzip", { backend, level })),
    decompress: (input) => pipeThroughWeb(input, inflateStream("gzip", { backend })),
    reference: zlibOutput(level),
  }));
}

export function gzipNodeStream(backend: Backend, level: number): Contender {
  return codecContender(`${backend.name} Node stream, gzip ${level}`, () => ({
    compress: (input) => pipeThroughNode(input, createGzip({ backend, level })),
    decompress: (input) => pipeThroughNode(input, createGunzip({ backend })),
    reference: zlibOutput(level),
  }));
}

function* chunksOf(input: Uint8Array): Generator<Uint8Array> {
  for (let offset = 0; offset < input.length; offset += CHUNK_BYTES) {
    yield input.subarray(offset, offset + CHUNK_BYTES);
  }
}

async function pipeThroughWeb(
  input: Uint8Array,
  transform: ReadableWritablePair<Uint8Array, Uint8Array>,
): Promise<Uint8Array[]> {
  const source = new ReadableStream<Uint8Array>({
    start(controller) {
      for (const chunk of chunksOf(input)) controller.enqueue(chunk);
      controller.close();
    },
  });
  const output: Uint8Array[] = [];
  for await (const chunk of source.pipeThrough(transform)) output.push(chunk);
  return output;
}

async function pipeThroughNode(input: Uint8Array, transform: Transform): Promise<Uint8Array[]> {
  const output: Uint8Array[] = [];
  const sink = new Writable({
    write(chunk: Uint8Array, _encoding, done) {
      output.push(chunk);
      done();
    },
  });
  await pipeline(Readable.from(chunksOf(input)), transform, sink);
  return output;
}
