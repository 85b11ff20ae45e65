import { expect, test } from "vitest";
import { SIGNATURE_BYTES } from "../src/files/input.js";
import { formatToRead, isTakenFromFolder, restoredPath } from "../src/formats/recognise.js";
import { FORMATS, formatNamed } from "../src/formats/table.js";
import { formatToWrite } from "../src/formats/to-write.js";

const HFP = [0x89, 0x48, 0x46, 0x50, 1];

test.each([
  ["-", [0x1f, 0x8b, 8], {}, "gz"],
  ["-", [0x1f], {}, "hfp"],
  ["-", [], {}, "hfp"],
  ["a.hfp", [0x1f, 0x8b, 8], {}, "gz"],
  ["a.gz", HFP, {}, "hfp"],
  ["a.gz", [1, 2], {}, "gz"],
  ["a.z", [1, 2], {}, "gz"],
  ["a.z", HFP, {}, "hfp"],
  ["a.z", [1, 2], { suffix: ".z" }, "hfp"],
  ["a.z", [1, 2], { recover: true }, "hfp"],
  ["a.huf", HFP, {}, "huf"],
  ["a.hfp", HFP, { format: "hzip" }, "hzip"],
])("%s that starts with %j is read, given %j, as %s", (path, start, options, name) => {
  expect(formatToRead(path, Uint8Array.from(start), options).name).toBe(name);
});

test.each([
  [{}, "hfp"],
  [{ output: "a.HUF" }, "huf"],
  [{ suffix: ".hzip" }, "hzip"],
  [{ output: "a.gz" }, "gz"],
  [{ output: "a", format: "gz" }, "gz"],
])("%j writes %s", (options, name) => {
  expect(formatToWrite([], options).name).toBe(name);
});

test("an extension is dropped or replaced in the restored name", () => {
  const names = ["a.gz", "a.TGZ", "a.huffb", "a.txt", ".hfp", "in/-gz"].map((path) => restoredPath(path, {}));
  expect(names).toEqual(["a", "a.tar", "a", undefined, undefined, undefined]);
});

test("-r takes the files of an opt-in format only when it is named, or to test them", () => {
  const taken = (options) => ["hfp", "gz"].filter((name) => isTakenFromFolder(formatNamed(name), options));
  expect([taken({}), taken({ format: "gz" })]).toEqual([["hfp"], ["gz"]]);
  expect([taken({ test: true }), taken({ test: true, format: "hfp" })]).toEqual([["hfp", "gz"], ["hfp"]]);
  expect(taken({ test: true, recover: true })).toEqual(["hfp"]);
});

test("every signature is short enough to be compared whole", () => {
  expect(FORMATS.filter(({ signature = [] }) => signature.length > SIGNATURE_BYTES)).toEqual([]);
});
