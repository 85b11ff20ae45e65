// Calls that do their work on other threads. docs/api-pool.md describes this entry.
export { HuffpackError, type HuffpackErrorCode } from "@huffpack/core";
export { createPool, type Pool, type PoolOptions, type SignalOption } from "./pool/create-pool.js";
