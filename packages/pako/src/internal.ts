// What @huffpack/pako1 is made of. It is versioned with that package and is not for programs.
export { lowBytesOf, stringOfUnits } from "./binary-strings.js";
export { makeRoom, setInput, takeChunk } from "./classes/chunks.js";
export { type DeflateStream, deflateAll, setUpDeflate } from "./classes/deflate.js";
export { type InflateStream, inflateAll, type Output, setUpInflate } from "./classes/inflate.js";
export { endOfZeros, GZIP_SIGNATURE, skipInputTo } from "./classes/members.js";
export {
  bytesOrUtf8,
  constructorOf,
  type FlushMode,
  flushOf,
  isUnpatched,
  type Loose,
  type Stream,
} from "./classes/stream.js";
export { bytesToDeflate, endText, giveText } from "./classes/text.js";
export { bytesAt, bytesOf } from "./input.js";
export { borderOf } from "./utf8-border.js";
export { assign, flattenChunks } from "./utils/common.js";
export { string2buf } from "./utils/strings.js";
export { deflateInfo } from "./zlib/deflate.js";
export { inflateInfo } from "./zlib/inflate.js";
export { type InflateState, sizeOfRaw } from "./zlib/inflate-state.js";
export { messages } from "./zlib/messages.js";
