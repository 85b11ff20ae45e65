// For programs that take files of any format. docs/api.md describes this entry.
export type { FileFormat, FileKind, ReadOptions, WriteOptions } from "./codec.js";
export type { ForeignKind } from "./foreign-kinds.js";
export { FORMATS, kindOfName, kindOfStart, SIGNATURE_BYTES } from "./formats/recognise.js";
export { decodeStream, encodeStream } from "./formats/streams.js";
