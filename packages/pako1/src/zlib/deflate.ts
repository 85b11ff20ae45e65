import { type ZStream, zlibDeflateInit2 } from "#pako/index.js";
import { widened } from "../window-bits.js";

export {
  zlibDeflate as deflate,
  zlibDeflateEnd as deflateEnd,
  zlibDeflateInit as deflateInit,
  zlibDeflateReset as deflateReset,
  zlibDeflateResetKeep as deflateResetKeep,
  zlibDeflateSetDictionary as deflateSetDictionary,
  zlibDeflateSetHeader as deflateSetHeader,
} from "#pako/index.js";
export { deflateInfo } from "#pako/zlib/deflate.js";

export function deflateInit2(
  strm: ZStream,
  level: number,
  method: number,
  windowBits: number,
  memLevel: number,
  strategy: number,
): number {
  return zlibDeflateInit2(strm, level, method, widened(windowBits), memLevel, strategy);
}
