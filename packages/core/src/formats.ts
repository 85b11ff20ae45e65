// For programs that take files of any format. docs/api.md describes this entry.
export type { FileFormat, FileKind, ReadOptions, WriteOptions } from "./codec.js";
export { FORMATS, type ForeignKind, kindOfName, kindOfStart, SIGNATURE_BYTES } from "./formats/recognise.js";
export { decodeStream, encodeStream } from "./formats/streams.js";
