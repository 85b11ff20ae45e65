import pako from "@huffpack/pako";
import pako1 from "@huffpack/pako1";
import * as entries from "../checks/imported.js";
import { checkLibrary } from "../checks/index.js";

checkLibrary(entries, { pako, pako1 }).then(postMessage, reportError);
