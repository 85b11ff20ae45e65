import { compress, LAYOUTS } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import { blockTypesOf, expectRoundTrip } from "../support/checks.js";
import {
  audio,
  counter32,
  join,
  KIB,
  letters,
  noise,
  prose,
  skewed,
  weights32,
  weights64,
  weightsBf16,
} from "../support/data.js";

const ARRAYS = [
  ["bf16", weightsBf16(100_000), 0.9],
  ["f32", weights32(50_000), 0.93],
  ["f64", weights64(25_000), 0.95],
  ["i16", audio(100_000), 0.55],
  ["i16", audio(100_000, 2), 0.6],
  ["i32", counter32(50_000), 0.35],
];

describe.each(ARRAYS)("an array of %s", (layout, array, share) => {
  const asBytes = compress(array, { layout: "bytes" });

  test("is smaller under its layout, and as small without being told", () => {
    const told = expectRoundTrip(array, { layout });
    expect(blockTypesOf(asBytes)).toEqual(["plain"]);
    expect(blockTypesOf(told)).toEqual(["planes"]);
    expect(told.length).toBeLessThan(asBytes.length * share);
    expect(expectRoundTrip(array).length).toBeLessThan(told.length * 1.01);
  });

  test.each([1, 2, 3, 44, 47])("gains as much after a header of %i bytes", (headerBytes) => {
    const packed = expectRoundTrip(join([prose(headerBytes), array]));
    expect(packed.length).toBeLessThan(compress(array).length * 1.02 + headerBytes);
  });
});

test("auto decides for each block", () => {
  const input = join([
    prose(256 * KIB),
    weightsBf16(128 * KIB),
    noise(256 * KIB),
    skewed(256 * KIB, 4),
    audio(128 * KIB),
  ]);
  expect(blockTypesOf(expectRoundTrip(input))).toEqual(["plain", "planes", "plain", "plain", "planes"]);
});

describe.each(LAYOUTS)("the layout %s", (layout) => {
  // The encoder stores a block as it is when planes would be larger, and then no layout would be under test.
  const blockType = layout === "bytes" ? "plain" : "planes";

  test("round-trips any length", () => {
    // A named layout pays for a table for each plane, which few values allow at any width. "auto" needs a real gain.
    const data = layout === "auto" ? audio(5000) : letters(400, "ab");
    // "auto" does not try planes on a short input.
    const shortest = layout === "auto" ? 9000 : 0;
    const types = Array.from({ length: 300 }, (_, extra) => {
      const input = data.subarray(1, 1 + shortest + extra);
      return blockTypesOf(expectRoundTrip(input, { layout }))[0];
    });
    expect(new Set(types.slice(150))).toEqual(new Set([blockType]));
  });

  test("keeps NaN payloads, infinities, negative zeros and extreme integers", () => {
    const patterns = [
      0x7fc00001, 0xffc12345, 0x7f800000, 0xff800000, 0x80000000, 0x7fffffff, 0xffffffff, 0x7ff40000, 0x80007fff, 1,
    ];
    const words = Uint32Array.from(skewed(5000, 1), (byte) => patterns[byte % patterns.length]);
    expect(blockTypesOf(expectRoundTrip(new Uint8Array(words.buffer), { layout }))).toEqual([blockType]);
  });
});
