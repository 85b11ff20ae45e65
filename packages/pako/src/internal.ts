// What @huffpack/pako1 is made of. It is versioned with that package and is not for programs.
export { lowBytesOf, stringOfUnits } from "./binary-strings.js";
export { makeRoom, setInput, takeChunk } from "./classes/chunks.js";
export { type DeflateStream, deflateAll, setUpDeflate } from "./classes/deflate.js";
export { type InflateStream, inflateAll, type Output, setUpInflate, takeText } from "./classes/inflate.js";
export { constructorOf, type FlushMode, flushOf, isUnpatched, type Loose, type Stream } from "./classes/stream.js";
export { bytesAt, bytesOf } from "./input.js";
export { decodeLaxly, encodeLaxly, laxBorder } from "./lax-utf8.js";
export { assign, flattenChunks } from "./utils/common.js";
export { deflateInfo } from "./zlib/deflate.js";
export { inflateInfo } from "./zlib/inflate.js";
export type { InflateState } from "./zlib/inflate-state.js";
export { messages } from "./zlib/messages.js";
