// Prints the report that the first argument names.
import { checkLibrary } from "../checks/index.js";
import { checkOtherEntries } from "../checks/other-entries.js";
// The test writes this file, which requires every entry.
import entries from "./entries.js";

const REPORTS = {
  async entries() {
    for (const name of ["@huffpack/core", "huffpack"]) await checkOtherEntries((path) => entries[name + path]);
    return Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, Object.keys(entry).sort()]));
  },
  library: () =>
    checkLibrary(require("../checks/required.cjs"), {
      pako: entries["@huffpack/pako"],
      pako1: entries["@huffpack/pako1"],
    }),
};

REPORTS[process.argv[2]]().then((report) => console.log(JSON.stringify(report)));
