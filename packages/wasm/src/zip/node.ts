import * as core from "@huffpack/core/zip/node";
import { DEFLATE, INFLATE } from "../gzip/modules.js";
import { withWasm } from "../wasm-module.js";

export type { ExtractOptions, ZipFolderOptions } from "@huffpack/core/zip/node";
/** For the command, and not for programs. It is not in ../internal.ts, so that other formats load no zip code. */
export * as internal from "./internal.js";

export const zipFolder: typeof core.zipFolder = async (folder, archive, options, callback) =>
  core.zipFolder(folder, archive, withWasm(DEFLATE, options), callback);

export const extractZip: typeof core.extractZip = async (archive, folder, options, callback) =>
  core.extractZip(archive, folder, withWasm(INFLATE, options), callback);
