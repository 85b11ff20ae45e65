// DEFLATE as an archive holds it, and the CRC-32 that goes with it. This is all of gzip that archives see.
import { type BackendOption, isWasm } from "../backend.js";
import type { BareDecoder, BareEncoding } from "../codec.js";
import { deflateKernels } from "./api/deflate-kernels.js";
import { tuningOf } from "./api/deflate-options.js";
import { inflateKernels } from "./api/inflate-kernels.js";
import { checksumOfBytes } from "./backend/checksums.js";
import { SLICE_BYTES } from "./backend/deflate-map.js";
import { WINDOW_BYTES } from "./constants.js";
import { deflateAlone, deflatedBound } from "./encoder/deflation.js";
import { Deflate64Buffers } from "./format/deflate64.js";
import { InflateBuffers } from "./format/inflate-buffers.js";
import { Inflation } from "./format/inflation.js";

export { crc32OfBoth, crcOfByte } from "./backend/checksums.js";

/** Together the slices give the bytes of `deflateRaw`. */
export const BARE_DEFLATE: BareEncoding = {
  sliceBytes: SLICE_BYTES,
  historyBytes: WINDOW_BYTES,
  bound: deflatedBound,
  levelOf: (level) => tuningOf({ level }).level,
  usesWasm: (options) => isWasm(deflateKernels(options)),
  codeSlice({ history, data }, level, options) {
    const kernels = deflateKernels(options);
    // The format only decides on the checksum here.
    return deflateAlone(
      { kernels, format: "gzip", level, matches: "any", hasFixedCodes: false, windowBytes: WINDOW_BYTES },
      history,
      data,
    );
  },
  crc32: (bytes, options) => checksumOfBytes(deflateKernels(options), "crc32", bytes, 0) >>> 0,
};

class BareInflation extends Inflation implements BareDecoder {
  get crc(): number {
    return this.sum;
  }

  write(chunk: Uint8Array, isLast: boolean): void {
    this.buffers.push(chunk);
    this.buffers.hasEnded = isLast;
  }
}

export function bareInflater(options: BackendOption): BareDecoder {
  return new BareInflation(new InflateBuffers(inflateKernels(options)), "crc32", Infinity);
}

export function bareInflater64(options: BackendOption): BareDecoder {
  return new BareInflation(new Deflate64Buffers(inflateKernels(options)), "crc32", Infinity);
}

/** Carries a CRC-32 on with the readers' kernels, so that a program that only reads carries no writer. */
export function readCrc32(bytes: Uint8Array, before: number, options: BackendOption): number {
  return checksumOfBytes(inflateKernels(options), "crc32", bytes, before);
}
