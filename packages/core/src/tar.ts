// tar archives, without compression. docs/api-tar.md describes this entry.
export type { BinaryInput, Input } from "./arguments/input.js";
export { HuffpackError, type HuffpackErrorCode } from "./errors.js";
export type { TarFiles, TarInput, TarOptions } from "./tar/api/new-entries.js";
export type { TarEntryInfo, TarReadOptions } from "./tar/api/read-options.js";
export { tar } from "./tar/api/tar.js";
export { type TarData, type TarStreamInput, tarStream } from "./tar/api/tar-stream.js";
export { type UntarOptions, untar } from "./tar/api/untar.js";
export { type TarStreamEntry, untarStream } from "./tar/api/untar-stream.js";
export type { TarKind } from "./tar/format/records.js";
