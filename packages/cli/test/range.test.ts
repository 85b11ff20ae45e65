import { compress } from "@huffpack/wasm";
import { expect, test } from "vitest";
import {
  BLOCK,
  expectBytes,
  fail,
  file,
  list,
  prose,
  read,
  refuseUsage,
  succeed,
  withDamagedBlock,
} from "./support.js";

const frames = [prose(3 * BLOCK + 10), prose(0), prose(5000, 1), Buffer.from("!")];
const plain = Buffer.concat(frames);
const packed = Buffer.concat(frames.map((frame, index) => compress(frame, { checksum: index < 2, level: 1 + index })));

test.each([
  ["0:1", 0, 1],
  ["5:5", 5, 5],
  [`${BLOCK - 1}:${BLOCK + 1}`, BLOCK - 1, BLOCK + 1],
  ["256K:0.5M", BLOCK, 2 * BLOCK],
  [":1kB", 0, 1000],
  [`${3 * BLOCK}:`, 3 * BLOCK, plain.length],
  [`${plain.length - 1}:1G`, plain.length - 1, plain.length],
  ["1G:2G", 0, 0],
])("%s is the same from a file and a pipe", (range, start, end) => {
  expectBytes(succeed(["decompress", "--range", range, file("a.hfp", packed)]).bytes, plain.subarray(start, end));
  expectBytes(succeed(["-d", "--range", range], { input: packed }).bytes, plain.subarray(start, end));
  expect(list()).toEqual(["a.hfp"]);
});

test("only the blocks in the range are decoded, and those are verified", () => {
  file("a.hfp", withDamagedBlock(withDamagedBlock(packed, 0), 2));
  succeed(["-d", "--range", `${BLOCK}:${2 * BLOCK}`, "a.hfp", "-o", "part"]);
  expectBytes(read("part"), plain.subarray(BLOCK, 2 * BLOCK));
  fail(["-d", "--range", `${BLOCK}:${2 * BLOCK + 1}`, "a.hfp", "-o", "more"], "damaged data");
  expect(list()).toEqual(["a.hfp", "part"]);
});

test("a cut file gives the ranges that it still has, and no short ones", () => {
  const input = packed.subarray(0, packed.length >> 1);
  expectBytes(succeed(["-d", "--range", ":100"], { input }).bytes, plain.subarray(0, 100));
  fail(["-d", "--range", "700K:701K"], "unexpected end of data", { input });
});

test("--max-output counts the range alone", () => {
  expect(succeed(["-d", "--range", "512K:513K", "--max-output", "1K"], { input: packed }).bytes).toHaveLength(1024);
});

test.each([
  [["-d", "--range", "10"], "Expected START:END"],
  [["-d", "--range", "9:1"], "START is after END"],
  [["-d", "--range", "1.5:2"], "Expected a size"],
  [["-d", "--range", "0:1", "--rm"], "cannot be used with"],
  [["--range", "0:1"], "goes with -d"],
])("%j is wrong usage", (args, message) => {
  refuseUsage(args, message);
});
