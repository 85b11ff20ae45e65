import zlib from "node:zlib";
import { deflate, deflateRaw, gunzip, gzip, inflate, inflateRaw } from "@huffpack/wasm/gzip";

/** Each format's one-call functions, ours and node:zlib's. */
export const FORMATS = {
  gzip: { pack: gzip, unpack: gunzip, zlibPack: zlib.gzipSync, zlibUnpack: zlib.gunzipSync },
  deflate: { pack: deflate, unpack: inflate, zlibPack: zlib.deflateSync, zlibUnpack: zlib.inflateSync },
  "deflate-raw": {
    pack: deflateRaw,
    unpack: inflateRaw,
    zlibPack: zlib.deflateRawSync,
    zlibUnpack: zlib.inflateRawSync,
  },
};
export const FORMAT_NAMES = Object.keys(FORMATS);
