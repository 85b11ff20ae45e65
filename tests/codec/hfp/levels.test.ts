import { compress, jsBackend } from "@huffpack/wasm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { featuresOf } from "../reference/features.js";
import { blockTypesOf, expectRoundTrip, expectSameBytes } from "../support/checks.js";
import { join, letters, MIB, mixedData, noise, prose, repeat, SEED, weightsBf16 } from "../support/data.js";

const LEVELS = [2, 3, 4, 5, 6, 7, 8, 9];

test("level 1 is the default, and replaces no repeats", () => {
  const input = repeat("huffpack ", 10_000);
  expectSameBytes(compress(input), compress(input, { level: 1 }));
  expect(blockTypesOf(compress(input))).toEqual(["plain"]);
});

test("higher levels make text smaller", () => {
  const text = prose(300_000);
  const [first, second, sixth, ninth] = [1, 2, 6, 9].map((level) => expectRoundTrip(text, { level }).length);
  expect(second).toBeLessThan(first * 0.85);
  expect(sixth).toBeLessThan(second);
  expect(ninth).toBeLessThan(sixth);
});

test.each([
  ["DNA", letters(600_000, "ACGT")],
  ["weights", weightsBf16(300_000)],
  ["noise", noise(600_000)],
])("%s falls back to the level 1 form", (_name, input) => {
  for (const level of [2, 6]) expectSameBytes(compress(input, { level }), compress(input));
});

test("no level is larger than level 1", () => {
  const property = fc.property(mixedData(19), fc.constantFrom(...LEVELS), (input, level) => {
    expect(compress(input, { level }).length).toBeLessThanOrEqual(compress(input).length);
  });
  fc.assert(property, { seed: SEED, numRuns: 60 });
});

test.each(LEVELS)("level %i folds long runs and every short period", (level) => {
  const periods = Array.from({ length: 20 }, (_, index) => repeat(noise(index + 1, index), 20_000 + index));
  expect(expectRoundTrip(join([repeat("\0", 500_000), ...periods]), { level }).length).toBeLessThan(600);
});

test.each([2, 9])("level %i gets through two-letter random text", (level) => {
  expect(expectRoundTrip(letters(300_000, "ab"), { level }).length).toBeLessThan(300_000 / 8 + 100);
});

test("a match reaches across a whole block, over a long stretch of literals", () => {
  const far = prose(20_000);
  const start = join([far, repeat("\0", 4 * MIB - 140_000), noise(100_000)]);
  expect(expectRoundTrip(join([start, far]), { level: 9 }).length).toBeLessThan(
    compress(start, { level: 9 }).length + 1000,
  );
});

test.each(LEVELS)("level %i finds a copy of a long stretch of noise", (level) => {
  const first = noise(300_001);
  expect(expectRoundTrip(join([first, first]), { level }).length).toBeLessThan(1.03 * first.length);
});

test.each([2, 4])("level %i writes several batches of sequences in one block", (level) => {
  const packed = expectRoundTrip(prose(MIB), { level });
  expect(blockTypesOf(packed)).toEqual(["repeats"]);
  expect([...featuresOf(packed)]).toEqual(expect.arrayContaining(["several batches"]));
});

test("short matches are passed over where literals are as cheap as digits", () => {
  const digits = new TextDecoder().decode(letters(200_000, "0123456789"));
  const log = digits.replace(/.{20}/g, "INFO block received: $&\n");
  const [second, third, sixth] = [2, 3, 6].map((level) => expectRoundTrip(Buffer.from(log), { level }).length);
  // Levels 3 and 6 start by looking for shorter matches than level 2 does.
  expect(Math.max(third, sixth)).toBeLessThan(0.98 * second);
});

describe("the skim", () => {
  /** The most bytes that the search was given at once. */
  function longestSearch(input) {
    const real = jsBackend();
    let longest = 0;
    const findMatches = (start, end, limit) => {
      longest = Math.max(longest, end - start);
      return real.findMatches(start, end, limit);
    };
    compress(input, { level: 9, backend: { ...real, findMatches } });
    return longest;
  }

  test.each([
    ["weights", weightsBf16(300_000)],
    ["noise", noise(600_000)],
  ])("spares %s the search", (_, input) => {
    expect(longestSearch(input)).toBe(4096);
    expect(longestSearch(join([input, input]))).toBe(2 * input.length);
  });

  test.each([0, 1, 37, 2048, 4095])("finds a copy of a thirtieth of some noise, shifted by %i bytes", (shift) => {
    const first = noise(MIB + shift);
    const packed = expectRoundTrip(join([first, first.subarray(8192, 8192 + 32_000)]), { level: 6 });
    expect(packed.length).toBeLessThan(first.length + 1000);
  });

  test("finds numbers that recur one at a time", () => {
    const values = Float32Array.from(new Uint32Array(noise(4 * 2000).buffer), (bits) => bits / 2 ** 25);
    const picks = new Uint16Array(noise(2 * 200_000, 1).buffer);
    const input = Float32Array.from(picks, (pick) => values[pick % values.length]);
    expect(expectRoundTrip(new Uint8Array(input.buffer), { level: 6 }).length).toBeLessThan(
      0.9 * compress(input).length,
    );
  });

  test("leaves no text unsearched because it stands beside an array", () => {
    const [text, weights] = [prose(32_768), weightsBf16(400_000)];
    const apart = compress(text, { level: 6 }).length + compress(weights, { level: 6 }).length;
    expect(expectRoundTrip(join([text, weights]), { level: 6 }).length).toBeLessThan(apart + 500);
  });
});
