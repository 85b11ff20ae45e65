// Turns the options of node:zlib's Zstandard functions into ours.
import { checkOptions } from "../../arguments/options.js";
import { MAX_ZSTD_LEVEL } from "../facts.js";
import type { ZstdEncoderOptions } from "./compress-options.js";
import type { ZstdDecoderOptions } from "./decompress.js";

/** Those of `node:zlib`'s for Zstandard that mean something here. */
// biome-ignore format: one line for each kind reads better
export const constants = {
  ZSTD_e_continue: 0, ZSTD_e_flush: 1, ZSTD_e_end: 2,
  ZSTD_c_compressionLevel: 100, ZSTD_c_windowLog: 101, ZSTD_c_contentSizeFlag: 200, ZSTD_c_checksumFlag: 201,
  ZSTD_d_windowLogMax: 100,
  ZSTD_CLEVEL_DEFAULT: 3,
} as const;

export interface NodeZstdOptions {
  /** By the keys in `constants`. Others only tune the reference library's own search, and are ignored. */
  params?: Record<number, number | boolean> | undefined;
  /** The same as `size`. */
  pledgedSrcSize?: number | undefined;
}

/** No window that is written is larger. */
const MAX_WINDOW_LOG = 22;

export function encoderOptions(options: ZstdEncoderOptions & NodeZstdOptions, inputBytes?: number): ZstdEncoderOptions {
  checkOptions(options);
  const {
    params = {},
    pledgedSrcSize = inputBytes,
    level,
    checksum,
    size = pledgedSrcSize,
    dictionary,
    backend,
  } = options;
  const [asked, windowLog, flag] = [
    constants.ZSTD_c_compressionLevel,
    constants.ZSTD_c_windowLog,
    constants.ZSTD_c_checksumFlag,
  ].map((key) => params[key]);
  // A reader may have no room for more than it has asked for.
  if (windowLog && Number(windowLog) < MAX_WINDOW_LOG)
    throw new RangeError(`ZSTD_c_windowLog must be at least ${MAX_WINDOW_LOG}`);
  // To the reference library 0 is the default, and it has more levels at both ends.
  const nearest = asked ? Math.min(Math.max(Number(asked), 1), MAX_ZSTD_LEVEL) : undefined;
  return {
    level: level ?? nearest,
    checksum: checksum ?? (flag === undefined || Boolean(flag)),
    size,
    dictionary,
    backend,
  };
}

export function decoderOptions(options: ZstdDecoderOptions & NodeZstdOptions): ZstdDecoderOptions {
  checkOptions(options);
  const { params = {}, maxWindowBytes, maxOutputBytes, maxOutputLength, dictionary, backend } = options;
  const windowLog = params[constants.ZSTD_d_windowLogMax];
  const asked = windowLog ? 2 ** Number(windowLog) : undefined;
  return { maxWindowBytes: maxWindowBytes ?? asked, maxOutputBytes, maxOutputLength, dictionary, backend };
}
