// The half of pako 1 that compresses.
export { Deflate, type DeflateOptions, deflate, deflateRaw, gzip } from "./classes/deflate.js";
