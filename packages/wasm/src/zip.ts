// Core's zip entry with WebAssembly as the default backend. Each function takes its type, and so its docs, from core.
import * as core from "@huffpack/core/zip";
import { DEFLATE, INFLATE } from "./gzip/modules.js";
import { withWasm } from "./wasm-module.js";

export type {
  BinaryInput,
  HuffpackErrorCode,
  Input,
  RangeSource,
  UnzipOptions,
  UrlSourceOptions,
  ZipArchive,
  ZipContents,
  ZipData,
  ZipEntry,
  ZipEntryInfo,
  ZipFiles,
  ZipInput,
  ZipKind,
  ZipOptions,
  ZipReadOptions,
  ZipStreamEntry,
  ZipStreamInput,
} from "@huffpack/core/zip";
export { HuffpackError, internal, urlSource } from "@huffpack/core/zip";

export const zip: typeof core.zip = (files, options, callback) => core.zip(files, withWasm(DEFLATE, options), callback);

export const zipStream: typeof core.zipStream = (entries, options) =>
  core.zipStream(entries, withWasm(DEFLATE, options));

export const unzip: typeof core.unzip = (input, options, callback) =>
  core.unzip(input, withWasm(INFLATE, options), callback);

export const openZip: typeof core.openZip = async (source, options, callback) =>
  core.openZip(source, withWasm(INFLATE, options), callback);

export const unzipStream: typeof core.unzipStream = (stream, options) =>
  core.unzipStream(stream, withWasm(INFLATE, options));
