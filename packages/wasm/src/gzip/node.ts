import * as core from "@huffpack/core/gzip/node";
import { withWasm } from "../wasm-module.js";
import { DEFLATE, INFLATE } from "./modules.js";

export type { Compressor, NodeStreamOptions, ZlibStream } from "@huffpack/core/gzip/node";

export const createGzip: typeof core.createGzip = (options) => core.createGzip(withWasm(DEFLATE, options));

export const createDeflate: typeof core.createDeflate = (options) => core.createDeflate(withWasm(DEFLATE, options));

export const createDeflateRaw: typeof core.createDeflateRaw = (options) =>
  core.createDeflateRaw(withWasm(DEFLATE, options));

export const createGunzip: typeof core.createGunzip = (options) => core.createGunzip(withWasm(INFLATE, options));

export const createInflate: typeof core.createInflate = (options) => core.createInflate(withWasm(INFLATE, options));

export const createInflateRaw: typeof core.createInflateRaw = (options) =>
  core.createInflateRaw(withWasm(INFLATE, options));
