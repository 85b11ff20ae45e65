// Every name that pako 1 exports.
export {
  type Data,
  type FlushValues,
  type Header,
  type ReturnCodes,
  type StrategyValues,
  Z_BEST_COMPRESSION,
  Z_BEST_SPEED,
  Z_BINARY,
  Z_BLOCK,
  Z_BUF_ERROR,
  Z_DATA_ERROR,
  Z_DEFAULT_COMPRESSION,
  Z_DEFAULT_STRATEGY,
  Z_DEFLATED,
  Z_ERRNO,
  Z_FILTERED,
  Z_FINISH,
  Z_FIXED,
  Z_FULL_FLUSH,
  Z_HUFFMAN_ONLY,
  Z_NEED_DICT,
  Z_NO_COMPRESSION,
  Z_NO_FLUSH,
  Z_OK,
  Z_PARTIAL_FLUSH,
  Z_RLE,
  Z_STREAM_END,
  Z_STREAM_ERROR,
  Z_SYNC_FLUSH,
  Z_TEXT,
  Z_TREES,
  Z_UNKNOWN,
} from "#pako/index.js";
export type { DeflateOptions as DeflateFunctionOptions } from "./deflate.js";
export * from "./deflate.js";
export type { InflateOptions as InflateFunctionOptions } from "./inflate.js";
export * from "./inflate.js";
