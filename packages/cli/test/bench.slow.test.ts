import { gzipSync } from "node:zlib";
import { compress } from "@huffpack/wasm";
import { expect, test } from "vitest";
import { fail, file, list, prose, succeed } from "./support.js";

const text = prose(20_000);

test("--json gives each codec's real size and its speeds", () => {
  const speeds = { compressMBps: expect.any(Number), decompressMBps: expect.any(Number) };
  const compressedBytes = compress(text, { level: 6 }).length;
  const results = [
    { codec: "huffpack wasm", compressedBytes, ...speeds },
    { codec: "huffpack js", compressedBytes, ...speeds },
    { codec: "node:zlib, level 6", compressedBytes: gzipSync(text).length, ...speeds },
  ];
  const { stdout } = succeed(["bench", "-6", "--json", file("a", text)]);
  expect(JSON.parse(stdout)).toEqual([{ file: "a", bytes: text.length, results }]);
  expect(list()).toEqual(["a"]);
});

test("--coding is passed on", () => {
  const sizes = ["table", "wavelet"].map((coding) => compress(text, { coding }).length);
  expect(sizes[0]).not.toBe(sizes[1]);
  const [{ results }] = JSON.parse(succeed(["bench", "--coding", "wavelet", "--json", file("a", text)]).stdout);
  expect(results[0].compressedBytes).toBe(sizes[1]);
});

test("the table copes with an empty file and a missing one", () => {
  const { stdout } = fail(["bench", "missing", file("empty", ""), file("a", text)], "missing: no such file");
  expect(stdout).toMatch(new RegExp(`${compress(text).length} .* MB/s \\([\\d.]+x\\)  huffpack wasm`));
  expect(stdout).toContain("empty, 0 B\n");
  expect(stdout).not.toMatch(/NaN|Infinity/);
});
