// Data that is far more regular than prose or programs, on which a search that suits those can go badly wrong.
import zlib from "node:zlib";
import { compress } from "@huffpack/wasm";
import { deflateRaw } from "@huffpack/wasm/gzip";
import { describe, expect, test } from "vitest";
import { BACKENDS, expectRoundTrip, expectSameBytes } from "./support/checks.js";
import { join, KIB, noise, prose, randomSource, repeat, SEED } from "./support/data.js";

const lines = (count, lineAt) =>
  Buffer.from(Array.from({ length: count }, (_, index) => `${lineAt(index)}\n`).join(""));

/** Rows of cells, of which one in `rarity` is not the usual one. */
function table(rowCount, cellCount, rarity) {
  const random = randomSource(SEED);
  const cell = () => (random() * rarity < 1 ? "1/0" : "0/0");
  return lines(rowCount, (row) => [`site ${7 * row}`, ...Array.from({ length: cellCount }, cell)].join(" "));
}

const RUNS = {
  "a table with rare exceptions": table(150, 1200, 300),
  "a table with frequent exceptions": table(400, 400, 25),
  "one short line": lines(9000, () => "the printer on the second floor is out of paper, or has jammed again"),
  "one line that is longer than a match": lines(2000, () => Buffer.from(noise(170)).toString("hex")),
  "each line four times": lines(
    9000,
    (index) => `${100_000 + (index >> 2)} no answer from the name server, asking again`,
  ),
  "nearly empty pages": join(Array.from({ length: 300 }, (_, page) => join([noise(24, page + 1), repeat("\0", 2024)]))),
  zeros: repeat("\0", 1200 * KIB),
};

const LISTS = {
  "decimal numbers": lines(70_000, (index) => index + 500),
  "decimal numbers from 0": lines(120_000, String),
  "hexadecimal numbers": lines(60_000, (index) => index.toString(16).padStart(8, "0")),
  addresses: lines(50_000, (index) => `0x${(0x8000_0000 + 8 * index).toString(16)}`),
};

/** The size that both backends give. zlib refuses a distance beyond the window only if it is beyond its chunk too. */
function deflatedSize(input, options) {
  const [first, second] = BACKENDS.map((backend) => deflateRaw(input, { ...options, backend }));
  expectSameBytes(first, second);
  expectSameBytes(zlib.inflateRawSync(first, { windowBits: options.windowBits, chunkSize: 64 }), input);
  return first.length;
}

describe.each(Object.entries({ ...RUNS, ...LISTS }))("%s", (_name, input) => {
  test("deflates about as well as with zlib, and at level 9 as well as at level 6", () => {
    const [, sixth, ninth] = [1, 6, 9].map((level) => {
      const size = deflatedSize(input, { level });
      expect(size).toBeLessThan(1.05 * zlib.deflateRawSync(input, { level }).length);
      return size;
    });
    expect(ninth).toBeLessThan(1.03 * sixth);
  });

  test("deflates no worse at level 10", () => {
    const sample = input.subarray(0, 200 * KIB);
    expect(deflatedSize(sample, { level: 10 })).toBeLessThanOrEqual(1.01 * deflatedSize(sample, { level: 9 }));
  });

  test("makes no larger .hfp at level 9 than at level 6", () => {
    expect(expectRoundTrip(input, { level: 9 }).length).toBeLessThan(1.03 * compress(input, { level: 6 }).length);
  });
});

test.each([9, 12])("the search of runs keeps to a window of %i bits", (windowBits) => {
  const input = join(Object.values(RUNS).map((part) => part.subarray(0, 90 * KIB)));
  for (const level of [6, 9]) deflatedSize(input, { level, windowBits });
});

test.each([6, 7, 8, 9])("level %i deflates runs and prose in turn nearly as well as apart", (level) => {
  const runs = RUNS["a table with rare exceptions"].subarray(0, 150 * KIB);
  const parts = [repeat("\0", 50 * KIB), prose(60 * KIB), runs, prose(60 * KIB, 2), runs];
  const apart = parts.reduce((size, part) => size + deflateRaw(part, { level }).length, 0);
  expect(deflatedSize(join(parts), { level })).toBeLessThan(1.03 * apart);
});

test.each([9, 15])("level 10 is smaller than level 9 over several slices, in a window of %i bits", (windowBits) => {
  const input = join([prose(400 * KIB), noise(9 * KIB), prose(200 * KIB, 2)]);
  expect(deflatedSize(input, { level: 10, windowBits })).toBeLessThan(
    0.99 * deflatedSize(input, { level: 9, windowBits }),
  );
});

function drawn(count, words) {
  const random = randomSource(SEED);
  return Buffer.from(Array.from({ length: count }, () => words[Math.floor(random() * words.length)]).join(""));
}

describe.each(
  Object.entries({
    "0 and 1": drawn(60_000, ["0", "1"]),
    "true and false": drawn(20_000, ["true,", "false,"]),
    "four bases": drawn(60_000, [..."ACGT"]),
    digits: drawn(60_000, [..."0123456789"]),
    "signed fractions": lines(9000, (index) => Math.sin(index * index).toFixed(6)),
  }),
)("random %s", (_name, input) => {
  test("deflates about as well as with zlib, and no worse at a higher level", () => {
    const [sixth, ninth, tenth] = [6, 9, 10].map((level) => {
      const size = deflatedSize(input, { level });
      expect(size).toBeLessThan(1.05 * zlib.deflateRawSync(input, { level: Math.min(level, 9) }).length);
      return size;
    });
    expect(ninth).toBeLessThanOrEqual(sixth);
    expect(tenth).toBeLessThanOrEqual(1.002 * ninth);
  });

  test("gives the same bytes whatever was deflated before", () => {
    const sample = input.subarray(0, 20 * KIB);
    const first = deflateRaw(sample, { level: 9 });
    deflateRaw(prose(40 * KIB), { level: 9 });
    expectSameBytes(deflateRaw(sample, { level: 9 }), first);
  });
});

test.each([
  ["a padded counter and blanks", (index) => String(index).padStart(10, "0").padEnd(79)],
  ["a log line with a counter", (index) => `the queue has handed job ${index} to a free worker, which took it at once`],
])("%s is written as a literal and one match for each line", (_name, lineAt) => {
  const input = lines(9000, lineAt);
  for (const level of [6, 9]) {
    expect(deflatedSize(input, { level })).toBeLessThan(0.85 * zlib.deflateRawSync(input, { level }).length);
  }
});
