// Every name that pako 2 or pako 3 exports.
export {
  Deflate,
  type DeflateOptions,
  type DeflateOptions as DeflateFunctionOptions,
  deflate,
  deflateRaw,
  gzip,
} from "./classes/deflate.js";
export {
  Inflate,
  type InflateOptions,
  type InflateOptions as InflateFunctionOptions,
  inflate,
  inflate as ungzip,
  inflateRaw,
} from "./classes/inflate.js";
export { constants } from "./constants.js";
export type { Data } from "./input.js";
export type * from "./type-names.js";
export * from "./zlib/constants.js";
export {
  deflate as zlibDeflate,
  deflateEnd as zlibDeflateEnd,
  deflateInit as zlibDeflateInit,
  deflateInit2 as zlibDeflateInit2,
  deflateReset as zlibDeflateReset,
  deflateResetKeep as zlibDeflateResetKeep,
  deflateSetDictionary as zlibDeflateSetDictionary,
  deflateSetHeader as zlibDeflateSetHeader,
} from "./zlib/deflate.js";
export {
  inflate as zlibInflate,
  inflateEnd as zlibInflateEnd,
  inflateGetHeader as zlibInflateGetHeader,
  inflateInit as zlibInflateInit,
  inflateInit2 as zlibInflateInit2,
  inflateReset as zlibInflateReset,
  inflateReset2 as zlibInflateReset2,
  inflateResetKeep as zlibInflateResetKeep,
  inflateSetDictionary as zlibInflateSetDictionary,
} from "./zlib/inflate.js";
export { GZheader, type Header, ZStream } from "./zlib/structures.js";
