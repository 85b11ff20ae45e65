import pako from "@huffpack/pako";
import pako1 from "@huffpack/pako1";
import * as library from "huffpack";
import * as gzipEntry from "huffpack/gzip";
import * as gzipStreams from "huffpack/gzip/node";
import * as streams from "huffpack/node";
import * as zipEntry from "huffpack/zip";
import { checkLibrary } from "../checks/index.js";
import { checkNodeStreams } from "../checks/node-streams.js";
import { respondWith } from "./respond.js";

export default respondWith(async () => ({
  ...(await checkLibrary(library, gzipEntry, zipEntry, { pako, pako1 })),
  nodeDigests: await checkNodeStreams(library, streams, gzipStreams),
}));
