import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  assignCodes,
  buildTree,
  countSymbols,
  decodeBits,
  encodeBits,
  entropyBits,
  queueAfter,
} from "../../src/explain.js";

const SEEDED = { seed: 1952, numRuns: 200 };
const treeOf = (symbols) => buildTree(countSymbols(symbols));
const table = (codes) => new Map(Object.entries(codes));
const messages = fc.array(fc.nat(25), { maxLength: 120, size: "max" });

describe("known answers", () => {
  test.each([
    ["", 0, 0],
    ["aaa", 1, 3],
    ["aabcbaab", 5, 12],
    ["DataStructuresCA", 21, 54],
    ["🙂é🙂", 3, 3],
  ])("%j has %i nodes and takes %i bits", (text, nodes, bitCount) => {
    const tree = treeOf(text);
    const bits = encodeBits(text, assignCodes(tree));
    expect(tree.leaves.length + tree.merges.length).toBe(nodes);
    expect(bits).toHaveLength(bitCount);
    expect(decodeBits(bits, tree).join("")).toBe(text);
  });

  test("ties go to the older node", () => {
    expect(assignCodes(treeOf("aabcbaab"))).toEqual(table({ a: "0", b: "11", c: "10" }));
    expect(assignCodes(treeOf("dcba"))).toEqual(table({ d: "00", c: "01", b: "10", a: "11" }));
  });

  test("entropy", () => {
    expect(["", "aaa", "aabc"].map((text) => entropyBits(countSymbols(text)))).toEqual([0, 0, 6]);
  });

  test("counts piece by piece", () => {
    expect([...countSymbols("bca", countSymbols("ab"))].join(" ")).toBe("a,2 b,2 c,1");
  });

  test("takes probabilities, and leaves out zeros", () => {
    expect(assignCodes(buildTree(table({ a: 0.6, b: 0, c: 0.4 })))).toEqual(table({ a: "1", c: "0" }));
  });

  test("takes any value as a symbol", () => {
    const symbols = [undefined, null, Number.NaN, {}, "__proto__", 0, undefined];
    const codes = assignCodes(treeOf(symbols));
    expect(decodeBits(encodeBits(symbols, codes), codes)).toEqual(symbols);
  });

  test("does not limit code lengths", () => {
    const counts = new Map(Array.from({ length: 200 }, (_, index) => [index, 3 ** index]));
    expect(assignCodes(buildTree(counts)).get(0)).toHaveLength(199);
  });
});

describe("properties", () => {
  test("the tree and the table both restore the message, within a bit per symbol of the entropy", () => {
    fc.assert(
      fc.property(messages, (message) => {
        const tree = treeOf(message);
        const codes = assignCodes(tree);
        const bits = encodeBits(message, codes);
        expect(decodeBits(bits, tree)).toEqual(message);
        expect(decodeBits(bits, codes)).toEqual(message);
        const entropy = entropyBits(countSymbols(message));
        expect(bits.length).toBeGreaterThanOrEqual(entropy - 1e-9);
        expect(bits.length).toBeLessThanOrEqual(entropy + message.length);
      }),
      SEEDED,
    );
  });

  test("every merge and queue matches a list that is sorted again after each step", () => {
    fc.assert(
      fc.property(messages, (message) => {
        const tree = treeOf(message);
        const queue = [...countSymbols(message).values()].map((weight, id) => ({ weight, id }));
        for (let step = 0, id = queue.length; ; step++, id++) {
          queue.sort((a, b) => a.weight - b.weight);
          expect([...queueAfter(tree, step)].map(({ weight, id }) => ({ weight, id }))).toEqual(queue);
          if (queue.length < 2) break;
          const [left, right] = queue.splice(0, 2);
          expect(tree.merges[step]).toMatchObject({ left, right });
          queue.push({ weight: left.weight + right.weight, id });
        }
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });
});

describe("refusals", () => {
  test.each([
    ["a prefix", "0", { a: "011", b: "1", c: "01" }, "INVALID_TABLE", /01 is a prefix of 011/],
    ["a shared code", "0", { a: "01", b: "01" }, "INVALID_TABLE", /two symbols have the code 01/],
    ["an empty code", "0", { a: "" }, "INVALID_TABLE", /got ""/],
    ["a non-binary code", "0", { a: "02" }, "INVALID_TABLE", /got "02"/],
    ["bits that stop inside a code", "011", { a: "0", b: "110" }, "TRUNCATED", /11 at offset 1/],
    ["bits that match no code", "010", { a: "0", b: "11" }, "CORRUPT", /bits 10 at offset 1/],
    ["other characters", "0x", { a: "0" }, "CORRUPT", /"x" at offset 1/],
  ])("decoding refuses %s", (_, bits, codes, code, message) => {
    expect(() => decodeBits(bits, table(codes))).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  test("trees of no symbols and of one refuse other bits", () => {
    expect(() => decodeBits("0", treeOf(""))).toThrow(/no code matches/);
    expect(() => decodeBits("01", treeOf("a"))).toThrow(/no code matches/);
  });

  test("encoding refuses a symbol without a code", () => {
    expect(() => encodeBits("ab", table({ a: "0" }))).toThrow(/index 1 has no code/);
  });

  test.each([
    ["text as counts", () => buildTree("abc"), TypeError, /counts must be a Map/],
    ["a negative count", () => buildTree(table({ a: -1 })), RangeError, /not negative, got -1/],
    ["a count of NaN", () => entropyBits(table({ a: Number.NaN })), RangeError, /finite.*got NaN/],
    ["counts as a tree", () => assignCodes(countSymbols("a")), TypeError, /tree must be the result of buildTree/],
    ["an object as a table", () => decodeBits("0", { a: "0" }), TypeError, /or a Map from symbol to code/],
    ["a merge that never happened", () => queueAfter(treeOf("ab"), 2), RangeError, /from 0 to 1, got 2/],
  ])("%s is a bad argument", (_, action, errorType, message) => {
    expect(action).toThrow(errorType);
    // The engine throws a TypeError of its own where a check is missing, so the message must be ours.
    expect(action).toThrow(message);
  });
});
