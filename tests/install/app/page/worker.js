import pako from "@huffpack/pako";
import pako1 from "@huffpack/pako1";
import * as library from "huffpack";
import * as gzipEntry from "huffpack/gzip";
import * as zipEntry from "huffpack/zip";
import { checkLibrary } from "../checks/index.js";

checkLibrary(library, gzipEntry, zipEntry, { pako, pako1 }).then(postMessage, reportError);
