import * as library from "@huffpack/wasm";
import * as gzipEntry from "@huffpack/wasm/gzip";
import * as zipEntry from "@huffpack/wasm/zip";
import { checkLibrary } from "../checks/index.js";

checkLibrary(library, gzipEntry, zipEntry).then(postMessage, reportError);
