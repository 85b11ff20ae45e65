import { checkLibrary } from "../checks/index.js";
import { respondWith } from "./respond.js";

export default respondWith(() =>
  checkLibrary(require("../checks/required.cjs"), {
    pako: require("@huffpack/pako"),
    pako1: require("@huffpack/pako1/dist/pako.min.js"),
  }),
);
