import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { writeCodeBook } from "../../src/huffman/canonical-codes.js";
import { limitedCodeLengths, optimalCodeLengths } from "../../src/huffman/code-lengths.js";

const SEEDED = { seed: 20261220, numRuns: 400 };

/** The least cost within `maxBits`, by trying every number of leaves at every depth. */
function leastCost(counts, maxBits) {
  const weights = counts.filter((count) => count > 0).sort((a, b) => b - a);
  const remaining = weights.map((_, index) => weights.slice(index).reduce((sum, weight) => sum + weight));
  const known = new Map();
  function cost(depth, placed, freeNodes) {
    if (placed === weights.length) return 0;
    if (freeNodes === 0) return Infinity;
    const key = (depth * 1025 + placed) * 1025 + freeNodes;
    if (!known.has(key)) {
      const deeperNodes = Math.min(2 * freeNodes, weights.length - placed);
      const goDeeper = depth < maxBits ? remaining[placed] + cost(depth + 1, placed, deeperNodes) : Infinity;
      known.set(key, Math.min(cost(depth, placed + 1, freeNodes - 1), goDeeper));
    }
    return known.get(key);
  }
  return remaining[0] + cost(1, 0, 2);
}

function lengthsFor(counts, maxBits) {
  const lengths = new Uint8Array(counts.length).fill(99);
  return { bits: optimalCodeLengths(Int32Array.from(counts), maxBits, lengths), lengths: [...lengths] };
}

function expectOptimal(counts, maxBits) {
  const { bits, lengths } = lengthsFor(counts, maxBits);
  expect(lengths.map((length) => length > 0)).toEqual(lengths.map((_, symbol) => counts[symbol] > 0));
  expect(Math.max(...lengths)).toBeLessThanOrEqual(maxBits);
  expect(lengths.reduce((sum, length) => sum + (length > 0 ? 2 ** -length : 0), 0)).toBe(1);
  expect(counts.reduce((sum, count, symbol) => sum + count * lengths[symbol], 0)).toBe(bits);
  expect(bits).toBe(leastCost(counts, maxBits));
}

const skewedCount = fc
  .tuple(fc.integer({ min: 0, max: 7 }), fc.integer({ min: 0, max: 11 }))
  .map(([base, shift]) => base << shift);
const countsUpTo = (maxLength) =>
  fc.array(skewedCount, { minLength: 2, maxLength, size: "max" }).filter((counts) => counts.filter(Boolean).length > 1);

describe("code lengths", () => {
  test("are complete, within the limit and as cheap as any, for few symbols", () => {
    fc.assert(fc.property(countsUpTo(32), fc.integer({ min: 5, max: 11 }), expectOptimal), SEEDED);
  });

  test("are so for up to 256 symbols", () => {
    fc.assert(fc.property(countsUpTo(256), fc.integer({ min: 8, max: 11 }), expectOptimal), { ...SEEDED, numRuns: 25 });
  });

  test.each([
    [288, 15],
    [30, 15],
    [19, 7],
  ])("are so for DEFLATE's alphabet of %i symbols within %i bits", (size, maxBits) => {
    const steep = fc.integer({ min: 0, max: 17 }).map((shift) => (1 << shift) >> 1);
    const counts = fc.array(size > 30 ? fc.oneof(skewedCount, fc.constant(1)) : steep, {
      minLength: size,
      maxLength: size,
    });
    fc.assert(fc.property(counts, fc.constant(maxBits), expectOptimal), { ...SEEDED, numRuns: size > 30 ? 10 : 100 });
  });

  test("are refused where no code can fit", () => {
    expect(() => lengthsFor(new Array(129).fill(1), 7)).toThrow(/do not fit 7 bits/);
    expect(() => lengthsFor(new Array(1025).fill(1), 15)).toThrow(/at most 1024/);
  });

  test("limit Fibonacci counts, whose Huffman tree is a chain", () => {
    const counts = [1, 1];
    while (counts.length < 30) counts.push(counts.at(-1) + counts.at(-2));
    expectOptimal(counts, 11);
  });

  test("give a lone symbol one bit, and no symbol none", () => {
    expect(lengthsFor([0, 0, 7], 11).lengths).toEqual([0, 0, 1]);
    expect(lengthsFor([0, 0], 11)).toEqual({ bits: 0, lengths: [0, 0] });
  });

  test("keep a rare symbol among huge counts", () => {
    const lengths = new Uint8Array(256);
    limitedCodeLengths([2 ** 40, 2 ** 38, 1, ...new Array(253).fill(0)], 9, lengths);
    expect([...lengths.subarray(0, 4)]).toEqual([1, 2, 2, 0]);
  });
});

test("the code book counts upwards by length and value, first bit lowest", () => {
  const lengths = new Uint8Array(256);
  lengths.set([3, 3, 0, 2, 4, 2, 3, 4], 65);
  const book = new Int32Array(256);
  const codes = [...book.subarray(0, writeCodeBook(lengths, book))].map((entry) => {
    const bits = (entry >> 16).toString(2).padStart((entry >> 8) & 255, "0");
    return `${String.fromCharCode(entry & 255)}:${[...bits].reverse().join("")}`;
  });
  expect(codes).toEqual(["D:00", "F:01", "A:100", "B:101", "G:110", "E:1110", "H:1111"]);
});
