import fs from "node:fs";
import pako from "@huffpack/pako";
import pako1 from "@huffpack/pako1";
import * as gzipStreams from "huffpack/gzip/node";
import * as streams from "huffpack/node";
import * as tarOnDisk from "huffpack/tar/node";
import * as zipOnDisk from "huffpack/zip/node";
import * as entries from "./checks/imported.js";
import { checkLibrary } from "./checks/index.js";
import { checkNodeStreams } from "./checks/node-streams.js";
import { checkTarOnDisk } from "./checks/tar.js";
import { checkZipOnDisk } from "./checks/zip-disk.js";

await checkZipOnDisk(entries.zip, zipOnDisk, fs);
await checkTarOnDisk(entries.tar, tarOnDisk, fs);
const report = await checkLibrary(entries, { pako, pako1 });
console.log(JSON.stringify({ ...report, nodeDigests: await checkNodeStreams(entries.library, streams, gzipStreams) }));
