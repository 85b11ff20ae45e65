import { assignCodes, buildTree, countSymbols } from "@huffpack/core/explain";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { displayWidth, symbolLabel, treeToSvg } from "../src/index.js";

const SEEDED = { seed: 1952, numRuns: 40 };
const draw = (symbols) => treeToSvg(buildTree(countSymbols(symbols)));

/** The page, then every node's box. */
function rectangles(svg) {
  const pattern = /<rect(?: x="(.*?)" y="(.*?)")? width="(.*?)" height="(.*?)"/g;
  return [...svg.matchAll(pattern)].map((match) => {
    const [left, top, width, height] = match.slice(1).map((value) => Number(value ?? 0));
    return { left, top, right: left + width, bottom: top + height };
  });
}

describe("labels", () => {
  test.each([
    ["a", "a"],
    [0x61, "a"],
    ["世界", "世界"],
    [" ", "␣"],
    ["␣", "\\u{2423}"],
    ["\r\n\t", "\\r\\n\\t"],
    ["\\n", "\\\\n"],
    ["\x1b[2J", "\\x1B[2J"],
    [0, "\\x00"],
    [0x85, "\\x85"],
    ["\u0085", "\\u{85}"],
    ["\u202e", "\\u{202E}"],
    ["\uffff", "\\u{FFFF}"],
    ["\u0301", "\\u{301}"],
    ["e\u0301", "e\u0301"],
  ])("%j is shown as %s", (symbol, label) => {
    expect(symbolLabel(symbol)).toBe(label);
  });

  test("widths count cells", () => {
    expect(["ab", "世界", "🙂", "e\u0301", "한"].map(displayWidth)).toEqual([2, 4, 2, 1, 2]);
  });
});

describe("SVG", () => {
  test("shows each symbol with its count and code", () => {
    const svg = draw("aabcbaab");
    for (const leaf of ["a: count 4, code 0", "b: count 3, code 11", "c: count 1, code 10"])
      expect(svg).toContain(leaf);
    expect(svg.match(/<polyline/g)).toHaveLength(4);
  });

  test("draws no symbols, and one", () => {
    expect(draw("")).toContain(">no symbols<");
    expect(draw("aaa")).toContain("a: count 3, code 0");
  });

  test("keeps markup and control characters as text", () => {
    const svg = draw(["<script>", "</text><a>", "&amp;", "]]>", "\0"]);
    expect(new Set(svg.match(/(?<=<)\w+/g))).toEqual(
      new Set(["svg", "title", "rect", "polyline", "circle", "text", "g"]),
    );
    for (const text of [">&lt;script&gt;<", ">&amp;amp;<", ">]]&gt;<", ">\\x00<"]) expect(svg).toContain(text);
  });

  test("shortens a long word, and keeps all of it in the tooltip", () => {
    const svg = draw(["x".repeat(50), "y"]);
    expect(svg).toContain(`>${"x".repeat(23)}…<`);
    expect(svg).toContain(`${"x".repeat(50)}: count 1`);
  });

  test("100 leaves, 17 levels deep, fit the width of a screen", () => {
    const tree = buildTree(new Map(Array.from({ length: 100 }, (_, i) => [i, 1 + i * i])));
    expect(Math.max(...Array.from(assignCodes(tree).values(), (code) => code.length))).toBe(17);
    const [page, ...boxes] = rectangles(treeToSvg(tree));
    // A narrow page that cuts the tree off does not count.
    expect(Math.max(...boxes.map((box) => box.right))).toBeLessThanOrEqual(page.right);
    expect(page.right).toBeLessThan(1366);
  });

  test("no box overlaps another or leaves the page", () => {
    const counts = fc.array(fc.tuple(fc.string({ unit: "grapheme", minLength: 1, maxLength: 3 }), fc.nat(1e6)), {
      minLength: 1,
      maxLength: 60,
      size: "max",
    });
    fc.assert(
      fc.property(counts, (entries) => {
        const tree = buildTree(new Map(entries));
        const [page, ...boxes] = rectangles(treeToSvg(tree));
        expect(boxes).toHaveLength(tree.leaves.length + tree.merges.length);
        const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        expect(boxes.filter((a) => boxes.some((b) => meet(a, b)))).toEqual([]);
        expect(boxes.filter((a) => a.left < 0 || a.top < 0 || a.right > page.right || a.bottom > page.bottom)).toEqual(
          [],
        );
      }),
      SEEDED,
    );
  });
});
