import { existsSync, readdirSync, readFileSync } from "node:fs";
import { compress, LAYOUTS } from "@huffpack/wasm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { blocksOf, expectRoundTrip } from "../support/checks.js";
import { fibonacci, join, KIB, letters, MIB, mixedData, noise, prose, repeat, SEED, skewed } from "../support/data.js";

const SENTENCE =
  "this is a test file input to huffman encoding algorithm. This will be compressed to a huffmann code. Huffmann encoding tree is used.";

describe.each([1, 2, 6])("at level %i", (level) => {
  test.each([
    ["nothing", () => new Uint8Array(0)],
    ["one byte", () => Uint8Array.of(0)],
    ["one repeated byte", () => repeat("z", 300_001)],
    ["all 256 values", () => Uint8Array.from({ length: 256 }, (_, value) => value)],
    ["Fibonacci counts", () => fibonacci(25)],
    ["random data", () => noise(300_000)],
    ["UTF-16 text", () => Buffer.from(SENTENCE.repeat(100), "utf16le")],
    [
      "a stretch of rare bytes among common ones",
      () => join([letters(100_000, "ab"), noise(64), letters(100_000, "ab")]),
    ],
  ])("%s round-trips", (_name, make) => {
    expectRoundTrip(make(), { level });
  });

  test("every small size round-trips", () => {
    const text = prose(200);
    for (let size = 0; size <= text.length; size++) expectRoundTrip(text.subarray(0, size), { level });
  });
});

describe("sizes on either side of a limit", () => {
  const data = join([prose(200 * KIB), skewed(400 * KIB, 3)]);
  test.each([1, 4, 6, 8, 16, 24, 32, 64, 128, 129, 256, 257, 512])("%i KiB", (kibibytes) => {
    for (const excess of [-1, 0, 1]) expectRoundTrip(data.subarray(0, kibibytes * KIB + excess));
  });

  test.each([
    [2, 1],
    [3, 2],
    [9, 4],
  ])("the block of level %i, %i MiB", (level, mebibytes) => {
    const packed = [-1, 0, 1].map((excess) =>
      expectRoundTrip(repeat(prose(50_000), mebibytes * MIB + excess), { level }),
    );
    expect(packed.map((file) => blocksOf(file).length)).toEqual([1, 1, 2]);
  });
});

describe("any data under any options", () => {
  const options = fc.record({
    level: fc.oneof(fc.constant(1), fc.integer({ min: 2, max: 9 })),
    layout: fc.oneof(fc.constant("auto"), fc.constantFrom(...LAYOUTS)),
    checksum: fc.boolean(),
  });
  const roundTrips = (data, numRuns) =>
    fc.assert(
      fc.property(data, options, (input, chosen) => void expectRoundTrip(input, chosen)),
      { seed: SEED, numRuns },
    );

  test("arbitrary bytes", () => roundTrips(fc.uint8Array({ maxLength: 300, size: "max" }), 400));
  test("mixtures of a few kilobytes", () => roundTrips(mixedData(13), 400));
  test("mixtures of several sections and blocks", () => roundTrips(mixedData(19), 60));
});

describe("size", () => {
  test("empty input takes at most 12 bytes", () => {
    expect(compress("").length).toBeLessThanOrEqual(12);
  });

  test("a sentence of 132 bytes takes at most 115", () => {
    expect(compress(SENTENCE).length).toBeLessThanOrEqual(115);
  });

  test.each([1, 1000, 131_073, 3 * MIB])("%i random bytes grow by at most 32 plus one in ten thousand", (size) => {
    for (const options of [{}, { level: 6 }, { layout: "f64" }]) {
      expect(compress(noise(size), options).length).toBeLessThanOrEqual(size + 32 + size / 10_000);
    }
  });

  test("a new table starts where the statistics change", () => {
    const alphabets = ["abcd", "efgh", "ijkl", "mnop", "qrst", "uvwx", "ABCD", "EFGH"];
    const input = join(alphabets.map((alphabet) => letters(32 * KIB, alphabet)));
    // One table would take five bits a byte.
    expect(expectRoundTrip(input).length).toBeLessThan(input.length / 4 + 300);
  });

  test("a few other bytes among zeros do not cost a bit for every zero", () => {
    const input = new Uint8Array(300_000);
    for (const at of [0, 1, 5, 40, 41, 70_001, 131_072, 262_143, 299_990, 299_999]) input[at] = 1 + (at % 200);
    expect(expectRoundTrip(input).length).toBeLessThan(150);
  });

  test("text beside noise in one block is still coded", () => {
    const input = join([noise(192 * KIB), letters(64 * KIB, "ab")]);
    expect(expectRoundTrip(input).length).toBeLessThan(201 * KIB);
  });
});

test("every file of the benchmark corpus round-trips", ({ skip }) => {
  const corpus = `${process.env.HUFFPACK_INPUTS}/corpus`;
  skip(!existsSync(corpus), "HUFFPACK_INPUTS names no folder with a corpus");
  const files = readdirSync(corpus, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(files.length).toBeGreaterThan(0);
  for (const { parentPath, path, name } of files) {
    const bytes = readFileSync(`${parentPath ?? path}/${name}`);
    expectRoundTrip(bytes);
    expectRoundTrip(bytes.subarray(0, 300_000), { level: 6 });
  }
});
