import * as library from "@huffpack/wasm";
import * as gzipEntry from "@huffpack/wasm/gzip";
import * as zipEntry from "@huffpack/wasm/zip";
import { checkLibrary } from "../checks/index.js";
import { respondWith } from "./respond.js";

export default respondWith(() => checkLibrary(library, gzipEntry, zipEntry));
