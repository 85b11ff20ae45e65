// gzip as ../codec.ts describes a codec. Each thread deflates a slice, with the 32 KiB before it that it may repeat. A
// member cannot be split for reading, since only decoding finds where its blocks are.
import { MAX_BELIEVED_EXPANSION } from "../arguments/collector.js";
import { isWasm } from "../backend.js";
import type { Codec, Decoding } from "../codec.js";
import { type DeflaterOptions, sliceSettings, startStream } from "./api/deflate-options.js";
import { Deflater } from "./api/deflater.js";
import { Inflater, inflaterOfAll } from "./api/inflate.js";
import { crc32OfBoth } from "./backend/checksums.js";
import { SLICE_BYTES } from "./backend/deflate-map.js";
import { WINDOW_BYTES } from "./constants.js";
import { deflateAlone, deflatedBound } from "./encoder/deflation.js";
import { GZIP_FORMAT } from "./facts.js";
import { storedSizeOf } from "./format/stored-size.js";
import { trailer } from "./format/wrappers.js";

const MIB = 1 << 20;
/** By level, from 0. */
const BREAK_EVEN_MIB = [96, 16, 12, 12, 8, 8, 6, 4, 2, 2, 1];

export const encoder: Codec["encoder"] = (options) => new Deflater("gzip", options);

export const slicing: Codec["slicing"] = (options: DeflaterOptions) => {
  const settings = sliceSettings("gzip", options);
  const isQuick = settings.matches === "none";
  return {
    sliceBytes: SLICE_BYTES,
    historyBytes: WINDOW_BYTES,
    start: Uint8Array.from(startStream(settings, options)[0].header),
    bound: deflatedBound,
    addSum: crc32OfBoth,
    end: (crc, totalBytes) => Uint8Array.from(trailer("gzip", crc, totalBytes)),
    breakEvenBytes: BREAK_EVEN_MIB[isQuick ? 0 : settings.level] * MIB,
    isQuick,
    usesWasm: isWasm(settings.kernels),
  };
};

export const codeSlice: Codec["codeSlice"] = ({ history, data }, _offset, into, options) => {
  const settings = sliceSettings("gzip", options);
  const { crc, coded } = deflateAlone(settings, history.subarray(-settings.windowBytes), data);
  into.set(coded);
  return { size: coded.length, sum: crc };
};

export const decoding: Decoding = {
  coder: (options, isStream) => (isStream ? inflaterOfAll("gzip", options) : new Inflater("gzip", options)),
  likelySize(bytes, limit) {
    const storedSize = storedSizeOf(bytes);
    return storedSize <= Math.min(limit, MAX_BELIEVED_EXPANSION * bytes.length) ? storedSize : 0;
  },
};

export const GZIP: Codec = /* @__PURE__ */ Object.assign(
  { encoder, slicing, codeSlice, decoding, pieceBytes: MIB },
  GZIP_FORMAT,
);
