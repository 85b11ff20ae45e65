import { type ZStream, zlibInflate } from "#pako/index.js";
import type { InflateState } from "#pako/zlib/inflate-state.js";

export {
  zlibInflateEnd as inflateEnd,
  zlibInflateGetHeader as inflateGetHeader,
  zlibInflateInit as inflateInit,
  zlibInflateInit2 as inflateInit2,
  zlibInflateReset as inflateReset,
  zlibInflateReset2 as inflateReset2,
  zlibInflateResetKeep as inflateResetKeep,
  zlibInflateSetDictionary as inflateSetDictionary,
} from "#pako/index.js";
export { inflateInfo } from "#pako/zlib/inflate.js";

/** In pako 1, a header's extra field is a plain array. */
export function inflate(strm: ZStream, flush?: number): number {
  const status = zlibInflate(strm, flush);
  const header = (strm?.state as InflateState | undefined)?.header;
  if (header?.extra instanceof Uint8Array) header.extra = Array.from(header.extra);
  return status;
}
