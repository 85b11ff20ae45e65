import * as library from "@huffpack/wasm";
import { checkLibrary } from "../checks/index.js";

checkLibrary(library).then(postMessage, reportError);
