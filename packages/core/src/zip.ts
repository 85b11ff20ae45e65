// zip archives. docs/api-zip.md describes this entry.
export type { BinaryInput, Input } from "./arguments/input.js";
export type { RangeSource } from "./arguments/range-source.js";
export { HuffpackError, type HuffpackErrorCode, type HuffpackErrorReason } from "./errors.js";
export type { ZipFiles, ZipInput, ZipOptions } from "./zip/api/new-entries.js";
export { openZip, type ZipArchive, type ZipContents, type ZipEntry } from "./zip/api/open-zip.js";
export type { ZipReadOptions } from "./zip/api/read-options.js";
export { type UnzipOptions, unzip } from "./zip/api/unzip.js";
export { unzipStream, type ZipStreamEntry } from "./zip/api/unzip-stream.js";
export { type UrlSourceOptions, urlSource } from "./zip/api/url-source.js";
export { zip } from "./zip/api/zip.js";
export { type ZipData, type ZipStreamInput, zipStream } from "./zip/api/zip-stream.js";
export type { ZipEntryInfo } from "./zip/format/read-headers.js";
export type { ZipKind } from "./zip/format/records.js";
