// Streams of raw DEFLATE that are flushed after every message.
import type { Backend } from "@huffpack/wasm";
import { Deflater, Inflater } from "@huffpack/wasm/gzip";
import * as pako from "pako";
import { concatenate } from "../inputs/workloads.js";
import type { FlushingCodec, Stream } from "../measure/traffic.js";

const LEVEL = 6;
const RAW_WINDOW_BITS = -15;
const DEFLATE_METHOD = 8;
const DEFAULT_MEM_LEVEL = 8;
/** pako inflates in its fast loop only while the output has room for the longest match. */
const MAX_MATCH_BYTES = 258;
const SHARED_OUTPUT_BYTES = 64 * 1024;
const NO_BYTES = new Uint8Array(0);

/** The usual output is one piece, which is passed on as it is. */
function append(output: Uint8Array, piece: Uint8Array): Uint8Array {
  return output.length === 0 ? piece : concatenate([output, piece]);
}

function readAll(coder: Deflater | Inflater): Uint8Array {
  let output: Uint8Array = NO_BYTES;
  for (let piece = coder.read(); piece !== undefined; piece = coder.read()) output = append(output, piece);
  return output;
}

export function huffpackFlushing(backend: Backend): FlushingCodec {
  return {
    name: backend.name,
    compress() {
      const deflater = new Deflater("deflate-raw", { backend, level: LEVEL });
      return (message) => {
        deflater.write(message);
        deflater.flush();
        return readAll(deflater);
      };
    },
    decompress() {
      const inflater = new Inflater("deflate-raw", { backend });
      return (packed) => {
        inflater.write(packed);
        return readAll(inflater);
      };
    },
  };
}

function pushing(coder: pako.Deflate | pako.Inflate): Stream {
  let output: Uint8Array = NO_BYTES;
  coder.onData = (piece) => {
    output = append(output, piece);
  };
  return (input) => {
    if (!coder.push(input, pako.Z_SYNC_FLUSH)) throw new Error(`pako failed: ${coder.msg}`);
    const result = output;
    output = NO_BYTES;
    return result;
  };
}

/** pako's classes allocate a new chunk after every flush, so it is fitted to the messages. */
export function classesOf(name: string, library: typeof pako): FlushingCodec {
  return {
    name,
    compress: (messageBytes) => pushing(new library.Deflate({ raw: true, level: LEVEL, chunkSize: messageBytes + 16 })),
    decompress: (messageBytes) =>
      pushing(new library.Inflate({ raw: true, chunkSize: messageBytes + MAX_MATCH_BYTES })),
  };
}

export const pakoClasses: FlushingCodec = classesOf("pako classes", pako);

const sharedOutput = new Uint8Array(SHARED_OUTPUT_BYTES);

function stepping(state: pako.ZStream, step: typeof pako.zlibDeflate): Stream {
  state.output = sharedOutput;
  return (input) => {
    state.input = input;
    state.next_in = 0;
    state.avail_in = input.length;
    let output: Uint8Array = NO_BYTES;
    do {
      state.next_out = 0;
      state.avail_out = sharedOutput.length;
      const status = step(state, pako.Z_SYNC_FLUSH);
      if (status !== pako.Z_OK && status !== pako.Z_BUF_ERROR) throw new Error(`pako failed: ${state.msg}`);
      output = append(output, sharedOutput.slice(0, state.next_out));
    } while (state.avail_out === 0);
    return output;
  };
}

/** pako's zlib functions. All streams write into one buffer, from which each result is copied. */
export function functionsOf(name: string, library: typeof pako): FlushingCodec {
  return {
    name,
    compress() {
      const state = new library.ZStream();
      library.zlibDeflateInit2(
        state,
        LEVEL,
        DEFLATE_METHOD,
        RAW_WINDOW_BITS,
        DEFAULT_MEM_LEVEL,
        pako.Z_DEFAULT_STRATEGY,
      );
      return stepping(state, library.zlibDeflate);
    },
    decompress() {
      const state = new library.ZStream();
      library.zlibInflateInit2(state, RAW_WINDOW_BITS);
      return stepping(state, library.zlibInflate);
    },
  };
}

export const pakoFunctions: FlushingCodec = functionsOf("pako functions", pako);
