import { checkLibrary } from "../checks/index.js";
import { respondWith } from "./respond.js";

export default respondWith(() =>
  checkLibrary(require("@huffpack/wasm"), require("@huffpack/wasm/gzip"), require("@huffpack/wasm/zip")),
);
