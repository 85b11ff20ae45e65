import * as library from "@huffpack/wasm";
import * as streams from "@huffpack/wasm/node";
import { checkLibrary } from "../checks/index.js";
import { checkNodeStreams } from "../checks/node-streams.js";
import { respondWith } from "./respond.js";

export default respondWith(async () => ({
  ...(await checkLibrary(library)),
  nodeDigests: await checkNodeStreams(library, streams),
}));
