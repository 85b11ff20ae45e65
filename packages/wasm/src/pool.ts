// Calls that do their work on other threads. docs/api-pool.md describes this entry.
export { HuffpackError, type HuffpackErrorCode, type HuffpackErrorReason } from "#core/errors.js";
export { createPoolFor, type PoolFormat, type PoolOptions, type SignalOption } from "./pool/create-pool.js";
export { createPool, gzipFormat, hfpFormat, type Pool, zipFormat, zstdFormat } from "./pool/formats.js";
