import * as library from "@huffpack/wasm";
import { checkLibrary } from "../checks/index.js";
import { respondWith } from "./respond.js";

export default respondWith(() => checkLibrary(library));
