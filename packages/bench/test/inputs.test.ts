import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { installedFiles } from "../src/inputs/corpus.js";
import { kindOf } from "../src/inputs/kinds.js";
import { generateRegular } from "../src/inputs/regular.js";
import { concatenate, repeatCorpus, splitLines, spreadSlices } from "../src/inputs/workloads.js";

const file = (text) => ({ name: "file", bytes: Buffer.from(text) });
const asText = (bytes) => Buffer.from(bytes).toString();

test("slices spread over the file and never overlap", () => {
  expect(spreadSlices(file("abcdefghijkl"), 2, 3).pieces.map(asText)).toEqual(["ab", "ef", "ij"]);
  expect(spreadSlices(file("abcdefg"), 3, 9).pieces.map(asText)).toEqual(["abc", "def"]);
  expect(spreadSlices(file("a"), 3, 9).pieces).toEqual([]);
});

test("lines lose either kind of line end", () => {
  expect(splitLines(Buffer.from("a\r\n\nbc\nd")).map(asText)).toEqual(["a", "bc", "d"]);
});

test("the corpus repeats up to an exact size", () => {
  expect(asText(concatenate([...repeatCorpus({ files: [file("abc"), file("de")] }, 12)]))).toBe("abcdeabcdeab");
});

test("the install brings both text and binary files", () => {
  const names = installedFiles().map(({ name }) => name);
  expect(names).toContainEqual(expect.stringMatching(/\.wasm$/));
  expect(names).toContainEqual(expect.stringMatching(/\.md$/));
});

test("the regular inputs are the same in every run, and shrink to less than half", () => {
  const again = generateRegular().files;
  expect(again).toHaveLength(11);
  for (const [index, { name, bytes }] of generateRegular().files.entries()) {
    expect(Buffer.compare(bytes, again[index].bytes), name).toBe(0);
    expect(deflateSync(bytes).length, name).toBeLessThan(bytes.length / 2);
  }
});

test.each([
  ["notes.txt", [104, 105], "text"],
  ["program", [104, 0], "binaries"],
  ["photo", [0xff, 0xd8, 0xff, 0], "JPEG"],
  ["weights.bf16", [104, 105], "numbers"],
  ["numeric/samples", [1, 0], "numbers"],
])("%s, with the bytes %j, counts among the %s", (name, bytes, kind) => {
  expect(kindOf({ name, bytes: Uint8Array.from(bytes) })).toBe(kind);
});
