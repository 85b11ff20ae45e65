import { mkdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { compress } from "@huffpack/wasm";
import { expect, test } from "vitest";
import { recoverBlocks } from "#core/hfp/recover/recover.js";
import {
  BLOCK,
  blocksOf,
  expectBytes,
  fail,
  file,
  flipped,
  huffpack,
  list,
  noise,
  partsOf,
  path,
  prose,
  read,
  succeed,
  withDamagedBlock,
} from "./support.js";

const text = prose(3 * BLOCK + 100);
const packed = compress(text);
const withoutSecondBlock = Buffer.from(text).fill(0, BLOCK, 2 * BLOCK);

test("an undamaged file is restored without a word", () => {
  expect(succeed(["-d", "--recover", file("a.hfp", packed), file("empty.hfp", compress(""))]).stderr).toBe("");
  expectBytes(read("a"), text);
  expect(read("empty")).toHaveLength(0);
});

test("a damaged block becomes zeros, and its range is reported even with -q", () => {
  file("a.hfp", withDamagedBlock(packed, 1));
  fail(["decompress", "-q", "--recover", "a.hfp"], `a.hfp: lost bytes ${BLOCK}:${2 * BLOCK}; zeros stand in`);
  expectBytes(read("a"), withoutSecondBlock);
  fail(["-d", "--recover", "a.hfp"], "a: already exists");
  fail(["-tv", "--recover", "a.hfp"], "lost bytes");
});

test("a pipe is recovered too, and its copy is removed", () => {
  mkdirSync(path("scratch"));
  const options = { input: withDamagedBlock(packed, 1), env: { TMPDIR: path("scratch") } };
  expectBytes(fail(["-d", "--recover"], "standard input: lost bytes", options).bytes, withoutSecondBlock);
  expect(list("scratch")).toEqual([]);
  fail(["-d", "--recover"], "cannot keep a copy of standard input", { ...options, env: { TMPDIR: path("missing") } });
});

test("core recovers bytes in memory, and leaves them as they were", async () => {
  const damaged = flipped(packed, blocksOf(packed)[1].position, 0xfe);
  const [before, pieces] = [Buffer.from(damaged), []];
  const faults = await recoverBlocks(damaged, damaged.length, (piece) => void pieces.push(piece), {});
  expect(faults).toEqual([`lost bytes ${BLOCK}:${2 * BLOCK}; zeros stand in for them`]);
  expectBytes(Buffer.concat(pieces), withoutSecondBlock);
  expectBytes(damaged, before);
});

test("a block whose tag has become an end marker's does not end the frame", () => {
  const input = flipped(packed, blocksOf(packed)[1].position, 0xfe);
  expectBytes(fail(["-d", "--recover"], `lost bytes ${BLOCK}:${2 * BLOCK};`, { input }).bytes, withoutSecondBlock);
});

test("stray bytes before the end marker do not change the size", () => {
  const marker = partsOf(packed).at(-1).position;
  const input = Buffer.concat([packed.subarray(0, marker), noise(500), Buffer.from([0xff]), packed.subarray(marker)]);
  expectBytes(fail(["-d", "--recover"], "but no block is missing", { input }).bytes, text);
});

test.each([
  ["a lost block that ends in the marker's tag", 100, [0xff]],
  ["one that ends in the start of a marker", 100, [0xff, 0x81]],
  ["a size that starts with the marker's tag", 127, [0]],
  ["both", 127, [0xff]],
])("the frame keeps its size despite %s", (_name, lastBytes, tail) => {
  const plain = prose(3 * BLOCK + lastBytes);
  const input = Buffer.from(compress(plain));
  const [block, marker] = partsOf(input).slice(-2);
  input.fill(0xee, block.position, marker.position).set(tail, marker.position - tail.length);
  const { bytes } = fail(["-d", "--recover"], `lost bytes ${3 * BLOCK}:${plain.length};`, { input });
  expectBytes(bytes, Buffer.from(plain).fill(0, 3 * BLOCK));
});

test("a stored block that has lost four bytes does not pass for one without a checksum", () => {
  const plain = noise(3 * BLOCK);
  const stored = compress(plain);
  const cut = blocksOf(stored)[1].position + 200_000;
  const input = Buffer.concat([stored.subarray(0, cut), stored.subarray(cut + 4)]);
  const { bytes } = fail(["-d", "--recover"], `lost bytes ${BLOCK}:${2 * BLOCK};`, { input });
  expectBytes(bytes, plain.fill(0, BLOCK, 2 * BLOCK));
});

test("a cut file is saved up to its last whole block", () => {
  const input = packed.subarray(0, blocksOf(packed)[2].position + 100);
  const { bytes } = fail(["-d", "--recover"], `lost bytes ${2 * BLOCK}: to the end`, { input });
  expectBytes(bytes, text.subarray(0, 2 * BLOCK));
});

test.each([
  ["the magic number", flipped(packed, 0)],
  ["the checksum flag", flipped(packed, 5, 1)],
  ["the checksum flag of a frame without checksums", flipped(compress(text, { checksum: false }), 5, 1)],
])("damage to %s loses nothing, and is reported", (_, input) => {
  const { status, bytes, stderr } = huffpack(["-d", "--recover"], { input });
  expect([status, stderr]).toEqual([1, expect.stringContaining("but no block is missing")]);
  expectBytes(bytes, text);
});

test("a short block between two faults is saved, but not vouched for", () => {
  const tiny = compress(Buffer.alloc(4 * BLOCK, "a"));
  const [first, , third] = blocksOf(tiny);
  const input = flipped(flipped(tiny, first.position), third.position);
  const { bytes, stderr } = huffpack(["-d", "--recover"], { input });
  expect(stderr).toContain(`doubtful bytes ${BLOCK}:${2 * BLOCK};`);
  expectBytes(bytes.subarray(BLOCK, 2 * BLOCK), Buffer.alloc(BLOCK, "a"));
});

test("a .hfp file inside a damaged block is not taken for the file's own data", () => {
  const plain = Buffer.concat([noise(BLOCK + 1000), compress(prose(500)), noise(2 * BLOCK, 1)]);
  const outer = compress(plain);
  const { bytes, stderr } = huffpack(["-d", "--recover"], { input: flipped(outer, blocksOf(outer)[1].position) });
  expectBytes(bytes, Buffer.from(plain).fill(0, BLOCK, 2 * BLOCK));
  expect(stderr).toContain("left out blocks that seem to be another .hfp file's");
});

test.each([
  ["no intact block was found", noise(100_000)],
  ["no intact block was found", Buffer.alloc(100_000)],
  ["no intact block was found", ""],
  ["which the gz format lacks", gzipSync(text)],
])("with nothing to save, an older target stays: %s", (message, content) => {
  file("a", "old");
  fail(["-df", "--recover", file("a.hfp", content)], message);
  expect([list(), String(read("a"))]).toEqual([["a", "a.hfp"], "old"]);
});
