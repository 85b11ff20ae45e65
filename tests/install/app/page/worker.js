import * as library from "@huffpack/wasm";
import * as gzipEntry from "@huffpack/wasm/gzip";
import { checkLibrary } from "../checks/index.js";

checkLibrary(library, gzipEntry).then(postMessage, reportError);
