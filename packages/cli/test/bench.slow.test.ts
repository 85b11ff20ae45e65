import { gzipSync } from "node:zlib";
import { compress } from "@huffpack/wasm";
import { gzip } from "@huffpack/wasm/gzip";
import { zstdCompress } from "@huffpack/wasm/zstd";
import { expect, test } from "vitest";
import { fail, file, list, prose, refuseUsage, succeed } from "./support.js";

const text = prose(20_000);

test("--json gives each codec's real size and its speeds", () => {
  const rounds = Array(5).fill(expect.any(Number));
  const speeds = {
    compressMBps: expect.any(Number),
    decompressMBps: expect.any(Number),
    compressRoundsMBps: rounds,
    decompressRoundsMBps: rounds,
  };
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
  expect(stdout).toMatch(new RegExp(`${compress(text).length} .* MB/s +\\([\\d.]+-[\\d.]+\\)  huffpack wasm`));
  expect(stdout).toContain("empty, 0 B, as hfp at level 1\n");
  expect(stdout).not.toMatch(/NaN|Infinity/);
});

test.for([
  ["--format gzip", () => gzip(text), "node:zlib, level 6"],
  ["--format gz --level 10", () => gzip(text, { level: 10 }), "node:zlib, level 9"],
  ["--format gz --huffman-only", () => gzip(text, { huffmanOnly: true }), "node:zlib, Huffman only"],
  ["--format zst --level 12", () => zstdCompress(text, { level: 12 }), /^node:zlib, (zstd level 12|gzip level 6)$/],
])("%s measures that on both backends", ([flags, write, peer]) => {
  const [{ results }] = JSON.parse(succeed(["bench", ...flags.split(" "), "--json", file("a", text)]).stdout);
  expect(results.slice(0, 2).map(({ compressedBytes }) => compressedBytes)).toEqual([write().length, write().length]);
  expect(results[2].codec).toMatch(peer);
  for (const { compressMBps, compressRoundsMBps } of results) {
    expect(compressRoundsMBps).toEqual(compressRoundsMBps.toSorted((a, b) => a - b));
    expect(compressMBps).toBe(compressRoundsMBps[2]);
  }
});

test("it ends with a sentence on js and one on the peer, which agree with the table", () => {
  const lines = succeed(["bench", "-6", file("a", text)]).stdout.split("\n");
  const [wasm, js] = lines.slice(2, 4).map((row) => Number(/([\d.]+) MB/.exec(row)[1]));
  const [, times] = /^Against huffpack js, huffpack wasm compresses ([\d.]+) times .* the same size\.$/.exec(
    lines.at(-3),
  );
  expect(Math.abs(times / (wasm / js) - 1)).toBeLessThan(0.15);
  const percent = Math.round(100 * (compress(text, { level: 6 }).length / gzipSync(text).length - 1));
  const size = percent === 0 ? "the same size" : `${Math.abs(percent)}% ${percent < 0 ? "smaller" : "larger"}`;
  expect(lines.at(-2)).toMatch(new RegExp(`^Against node:zlib, level 6, huffpack wasm .* is ${size}\\.$`));
});

test.for([
  ["--format zip", /Allowed choices are hfp, gz/],
  ["--format gz --level 11", /levels go from -1 to -10/],
  ["--format zst --coding wavelet", /zst format does not take --coding/],
])("%s is wrong usage", ([flags, cause]) => {
  refuseUsage(["bench", ...flags.split(" "), file("a", text)], cause);
});
