// What @huffpack/wasm needs to implement DEFLATE's kernels and to share a stream among threads, and @huffpack/pako to
// read headers as zlib does. It is versioned with those packages and is not for programs.

export { DEFLATE_SLICE_BYTES, DEFLATE_WINDOW_BYTES, gzipEnd, gzipShare, gzipStart } from "./api/shares.js";
export { MAX_BELIEVED_EXPANSION, storedSizeOf } from "./api/stored-size.js";
export { crc32OfBoth } from "./backend/checksums.js";
export { createDeflateWorkspace } from "./backend/deflate-kernels.js";
export { DEFLATE_WORKSPACE_BYTES } from "./backend/deflate-map.js";
export { createInflateWorkspace } from "./backend/inflate-kernels.js";
export { INFLATE_WORKSPACE_BYTES } from "./backend/inflate-map.js";
export {
  type ByteSource,
  gzipHeader,
  MAX_FIELD_BYTES,
  parseGzipHeader,
  parseZlibHeader,
  type RawGzipHeader,
  zlibHeader,
} from "./format/wrappers.js";
