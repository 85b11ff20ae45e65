import { expect, test, vi } from "vitest";
import { formatToRead, formatToWrite, isTakenFromFolder, restoredPath } from "../src/formats/recognise.js";

// The rules that a format gets from its entry alone, tried on a made-up format beside the real ones.
vi.mock("../src/formats/table.js", async (importOriginal) => {
  const real = await importOriginal();
  const extra = { name: "zz", extensions: { ".zz": "", ".tzz": ".tar" }, signature: [7, 7], isOptIn: true };
  const FORMATS = [...real.FORMATS, extra];
  return { ...real, FORMATS, formatNamed: (name) => FORMATS.find((format) => format.name === name) };
});

const HFP = [0x89, 0x48, 0x46, 0x50, 1];

test.each([
  ["-", [7, 7, 1], {}, "zz"],
  ["-", [7], {}, "zz"],
  ["-", [], {}, "hfp"],
  ["a.hfp", [7, 7, 1], {}, "zz"],
  ["a.zz", HFP, {}, "hfp"],
  ["a.zz", [1, 2], {}, "zz"],
  ["a.huf", HFP, {}, "huf"],
  ["a.hfp", HFP, { format: "hzip" }, "hzip"],
])("%s that starts with %j is read, given %j, as %s", (path, start, options, name) => {
  expect(formatToRead(path, Uint8Array.from(start), options).name).toBe(name);
});

test.each([
  [{}, "hfp"],
  [{ output: "a.HUF" }, "huf"],
  [{ suffix: ".hzip" }, "hzip"],
  [{ output: "a.zz" }, "hfp"],
  [{ output: "a.huf", format: "zz" }, "zz"],
])("%j writes %s", (options, name) => {
  expect(formatToWrite(options).name).toBe(name);
});

test("an extension is dropped or replaced in the restored name", () => {
  const names = ["a.zz", "a.TZZ", "a.huffb", "a.txt", ".hfp"].map((path) => restoredPath(path, {}));
  expect(names).toEqual(["a", "a.tar", "a", undefined, undefined]);
});

test("-r takes the files of an opt-in format only when it is named", () => {
  const taken = (options) => ["a.hfp", "a.zz", "a.txt"].filter((path) => isTakenFromFolder(path, options));
  expect([taken({}), taken({ format: "zz" })]).toEqual([["a.hfp"], ["a.hfp", "a.zz"]]);
});
