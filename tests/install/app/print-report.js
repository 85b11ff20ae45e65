import fs from "node:fs";
import pako from "@huffpack/pako";
import pako1 from "@huffpack/pako1";
import * as library from "huffpack";
import * as gzipEntry from "huffpack/gzip";
import * as gzipStreams from "huffpack/gzip/node";
import * as streams from "huffpack/node";
import * as zipEntry from "huffpack/zip";
import * as zipOnDisk from "huffpack/zip/node";
import { checkLibrary } from "./checks/index.js";
import { checkNodeStreams } from "./checks/node-streams.js";
import { checkZipOnDisk } from "./checks/zip-disk.js";

await checkZipOnDisk(zipEntry, zipOnDisk, fs);
const report = await checkLibrary(library, gzipEntry, zipEntry, { pako, pako1 });
console.log(JSON.stringify({ ...report, nodeDigests: await checkNodeStreams(library, streams, gzipStreams) }));
