import pako from "@huffpack/pako";
import pako1 from "@huffpack/pako1";
import * as gzipStreams from "huffpack/gzip/node";
import * as streams from "huffpack/node";
import * as entries from "../checks/imported.js";
import { checkLibrary } from "../checks/index.js";
import { checkNodeStreams } from "../checks/node-streams.js";
import { respondWith } from "./respond.js";

export default respondWith(async () => ({
  ...(await checkLibrary(entries, { pako, pako1 })),
  nodeDigests: await checkNodeStreams(entries.library, streams, gzipStreams),
}));
