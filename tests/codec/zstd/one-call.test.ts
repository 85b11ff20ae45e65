import { existsSync, readdirSync, readFileSync } from "node:fs";
import { zstdCompress, zstdCompressBound, zstdDecompress } from "@huffpack/wasm/zstd";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BUCKET_BYTES } from "../../../packages/core/src/matches/regions.js";
import * as map from "../../../packages/core/src/zstd/backend/encode-map.js";
import { LEVELS } from "../../../packages/core/src/zstd/encoder/levels.js";
import { errorCodeOf, expectSameBytes } from "../support/checks.js";
import { fibonacci, join, KIB, letters, MIB, mixedData, noise, prose, repeat, SEED } from "../support/data.js";
import { expectDecodes, expectRoundTrip } from "./support.js";

const text = prose(300 * KIB);
const ALL_LEVELS = LEVELS.map((_, index) => index + 1);

/** Each word once, in an order that the second half repeats three bytes at a time. */
function manyShortMatches() {
  const words = Array.from({ length: 43_000 }, (_, index) => noise(3, index % 509));
  return join(words.map((_, index) => words[(index * index * 31 + index) % 43_000]));
}

test.each([
  ["nothing", new Uint8Array(0)],
  ["one byte", Uint8Array.of(7)],
  ["zeros over several blocks", new Uint8Array(400 * KIB)],
  ["noise", noise(200 * KIB)],
  ["text", text],
  ["exactly one block", text.subarray(0, 128 * KIB)],
  ["two letters", letters(9000, "ab")],
  ["literals whose code would be too long", fibonacci(20)],
  ["literals whose weights are all the same", join([noise(9000).map((byte) => byte % 192), repeat([255], 3000)])],
  ["a long run of literals, and a long match", join([noise(70_000), noise(60_000)])],
  ["noise between text", join([text.subarray(0, 128 * KIB), noise(128 * KIB), text])],
  ["many short matches", manyShortMatches()],
])("%s comes back", (_, input) => {
  for (const level of [1, 3, 6, 16]) expectRoundTrip(input, { level });
});

test("any input comes back at any level", () => {
  const cases = fc.property(mixedData(16), fc.constantFrom(...ALL_LEVELS), fc.boolean(), (input, level, checksum) => {
    expectRoundTrip(input, { level, checksum });
  });
  fc.assert(cases, { seed: SEED, numRuns: 80 });
});

test.each([1, 3, 5])("level %i repeats across its slices, and ends well on the end of one", (level) => {
  const { sliceBytes } = LEVELS[level - 1];
  for (const size of [sliceBytes, sliceBytes + 100 * KIB]) {
    const packed = expectRoundTrip(repeat(noise(30 * KIB), size), { level });
    expect(packed.length).toBeLessThan(32 * KIB);
  }
});

test("every level fits the workspace", () => {
  for (const { strategy, hashBits, hashBytes, sliceBytes, historyBytes, windowBytes } of LEVELS) {
    const tableBytes = (hashBytes.length * (strategy === 0 ? 4 : BUCKET_BYTES)) << hashBits;
    expect(tableBytes).toBeLessThanOrEqual(map.ZSTD_HASH_TABLES_BYTES);
    expect(sliceBytes).toBeLessThanOrEqual(map.MAX_SLICE_BYTES);
    expect(Math.max(historyBytes, windowBytes)).toBeLessThanOrEqual(map.MAX_WINDOW_BYTES);
  }
});

test("higher levels give less, also for a list of numbers", () => {
  const numbers = Buffer.from(Array.from({ length: 60_000 }, (_, index) => `${index}\n`).join(""));
  const sizesOf = (input, levels) => levels.map((level) => zstdCompress(input, { level }).length);
  for (const sizes of [sizesOf(text, [1, 3, 6, 12, 19]), sizesOf(numbers, [12, 13])])
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
});

test("by default a frame has level 3, its size and a checksum", () => {
  expect(Buffer.from(zstdCompress("abc")).toString("hex")).toBe("28b52ffd2403190000616263990977ad");
  expect(Buffer.from(zstdCompress("abc", { checksum: false })).toString("hex")).toBe("28b52ffd2003190000616263");
  expectSameBytes(zstdCompress(text), zstdCompress(text, { level: 3 }));
  expect(Buffer.from(zstdCompress(new Uint8Array(5 * MIB))).readUInt32LE(6)).toBe(5 * MIB);
});

test("into is filled, and one that is too small or overlaps is refused", () => {
  for (const input of [text, noise(5 * MIB)]) {
    const into = new Uint8Array(zstdCompressBound(input.length));
    const packed = zstdCompress(input, { into });
    expect(packed.buffer).toBe(into.buffer);
    const target = new Uint8Array(input.length + 1).fill(9);
    expectSameBytes(zstdDecompress(packed, { into: target }), input);
    expect(target.at(-1)).toBe(9);
    expect(() => zstdDecompress(packed, { into: target.subarray(2) })).toThrow(RangeError);
    expect(() => zstdCompress(input, { into: into.subarray(0, packed.length - 1) })).toThrow(RangeError);
    expect(() => zstdDecompress(packed, { into })).toThrow(/overlaps/);
  }
});

test("a result owns exactly its buffer", () => {
  const packed = zstdCompress(text);
  for (const bytes of [packed, zstdDecompress(packed), zstdDecompress(join([packed, packed]))])
    expect(bytes.buffer.byteLength).toBe(bytes.length);
});

test("maxOutputBytes holds over all frames", () => {
  const twice = join([zstdCompress(text), zstdCompress(text)]);
  expectDecodes(twice, join([text, text]), { maxOutputBytes: 2 * text.length });
  expect(errorCodeOf(() => zstdDecompress(twice, { maxOutputBytes: 2 * text.length - 1 }))).toBe("OUTPUT_TOO_LARGE");
});

test.each([
  [{ level: 0 }, RangeError],
  [{ level: 20 }, RangeError],
  [{ level: "3" }, TypeError],
  [{ checksum: 1 }, TypeError],
  [{ dictionary: 5 }, TypeError],
  [{ params: {} }, /use level and checksum/],
  [3, TypeError],
  [null, TypeError],
])("the options %j are refused", (options, error) => {
  expect(() => zstdCompress(text, options)).toThrow(error);
});

test("the corpus comes back", ({ skip }) => {
  const corpus = `${process.env.HUFFPACK_INPUTS}/corpus`;
  skip(!existsSync(corpus), "HUFFPACK_INPUTS names no folder with a corpus");
  for (const name of readdirSync(corpus, { recursive: true }).filter((name) => name.includes("."))) {
    expectRoundTrip(readFileSync(`${corpus}/${name}`));
  }
});

test("a number in place of the options is the limit, as a reader of Parquet gives it", () => {
  const packed = zstdCompress(text);
  expect(zstdDecompress(packed, text.length).length).toBe(text.length);
  expect(errorCodeOf(() => zstdDecompress(packed, text.length - 1))).toBe("OUTPUT_TOO_LARGE");
});
