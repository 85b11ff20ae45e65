import { compress } from "@huffpack/wasm";
import { expect, test } from "vitest";
import { BLOCK, fail, file, prose, succeed, withDamagedBlock } from "./support.js";

const packed = Buffer.concat([
  compress(prose(BLOCK + 1)),
  compress(prose(8000), { level: 6 }),
  compress(
    new Uint16Array(4096).map((_, index) => index),
    { layout: "i16", checksum: false },
  ),
]);
const originalBytes = BLOCK + 1 + 8000 + 8192;
const expected = {
  compressedBytes: packed.length,
  originalBytes,
  ratio: packed.length / originalBytes,
  frames: 3,
  checksums: false,
  blocks: { plain: 2, planes: 1, repeats: 1 },
};

const json = (args, options) => JSON.parse(succeed([...args, "--json"], options).stdout);

test("info and -l give the same JSON, from a file or a pipe", () => {
  expect(json(["info", file("a.hfp", packed)])).toEqual([{ file: "a.hfp", ...expected }]);
  expect(json(["-l"], { input: packed })).toEqual([{ file: "-", ...expected }]);
});

test.each(["", "a", "aaaaaaaa"])("a pipe of a few bytes is read whole: %j", (text) => {
  const input = Buffer.concat([compress(text), compress(text)]);
  const [info] = json(["info"], { input });
  expect(info).toMatchObject({ compressedBytes: input.length, originalBytes: 2 * text.length, frames: 2 });
  expect(info.ratio).toBe(text === "" ? null : input.length / (2 * text.length));
});

test("the table has a row for each .hfp file in a folder", () => {
  file("top/a\n.hfp", packed);
  file("top/empty.hfp", compress(""));
  file("top/other.txt", "other");
  const rows = succeed(["-lr", "top"]).stdout.trimEnd().split("\n");
  const share = `${(100 * expected.ratio).toFixed(1)}%`;
  expect(rows.map((row) => row.trim().split(/ {2,}/))).toEqual([
    ["compressed", "original", "ratio", "frames", "checksum", "blocks", "name"],
    [`${packed.length}`, `${originalBytes}`, share, "3", "none", "2 plain, 1 planes, 1 repeats", "top/a\\n.hfp"],
    ["8", "0", "-", "1", "XXH32", "none", "top/empty.hfp"],
  ]);
});

test("payloads are not decoded", () => {
  expect(json(["info", file("a.hfp", withDamagedBlock(packed, 0))])).toMatchObject([expected]);
});

test.each([
  ["cut.hfp", packed.subarray(0, 5000), "unexpected end of data"],
  ["a.zip", "PK\x03\x04", "lacks its end"],
  ["a.huf", "\0\0", "does not state its sizes"],
])("%s fails, and the other files are still described", (name, content, message) => {
  const { stdout } = fail(["info", "--json", file(name, content), file("good.hfp", packed)], message);
  expect(JSON.parse(stdout)).toEqual([{ file: "good.hfp", ...expected }]);
});
