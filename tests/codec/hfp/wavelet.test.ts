import { compress, compressBound, LAYOUTS } from "@huffpack/wasm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { featuresOf } from "../reference/features.js";
import { signal } from "../support/arrays.js";
import { BACKENDS, expectRoundTrip, expectSameBytes } from "../support/checks.js";
import {
  audio,
  fibonacci,
  join,
  KIB,
  letters,
  mixedData,
  noise,
  prose,
  repeat,
  SEED,
  skewed,
} from "../support/data.js";

const coding = "wavelet";
const hasWavelets = (packed) => [...featuresOf(packed)].some((feature) => feature.startsWith("wavelet section"));

/** Also requires that the option had its effect. */
function expectWaveletRoundTrip(input, options = {}) {
  const packed = expectRoundTrip(input, { ...options, coding });
  expect(hasWavelets(packed), `wavelet sections in ${input.length} bytes`).toBe(true);
  return packed;
}

test("table coding is the default, and writes no wavelet section", () => {
  const input = join([prose(64 * KIB), audio(32 * KIB)]);
  for (const level of [1, 2]) {
    const packed = compress(input, { level });
    expectSameBytes(compress(input, { level, coding: "table" }), packed);
    expectSameBytes(compress(input, { level, coding: undefined }), packed);
    expect(hasWavelets(packed)).toBe(false);
  }
});

test.each([
  ["fast", RangeError, "coding must be table or wavelet, got fast"],
  ["Wavelet", RangeError, "coding must be table or wavelet, got Wavelet"],
  ["", RangeError, "coding must be table or wavelet"],
  ["toString", RangeError, "coding must be table or wavelet"],
  [1, TypeError, "coding must be a string"],
  [true, TypeError, "coding must be a string"],
  [null, TypeError, "coding must be a string"],
  [["wavelet"], TypeError, "coding must be a string"],
])("the coding %j is refused, even for no input", (value, ErrorType, message) => {
  expect(() => compress("", { coding: value })).toThrow(ErrorType);
  expect(() => compress("", { coding: value })).toThrow(message);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])("level %i writes wavelet sections for text and for numbers", (level) => {
  const text = expectWaveletRoundTrip(prose(50_000), { level });
  expect([...featuresOf(text)]).toContain(level === 1 ? "wide plain block" : "wide repeats block");
  expect([...featuresOf(expectWaveletRoundTrip(audio(15_000, 2), { level }))]).toContain("array block");
});

test.each(LAYOUTS)("the layout %s writes wavelet sections", (layout) => {
  const input = signal({ width: 1, order: 0, noiseBits: 3 }, 70_001);
  for (const level of [1, 2]) expectWaveletRoundTrip(input, { layout, level });
});

test.each([
  ["prose", prose(300_000)],
  ["two letters", letters(40_000, "ab")],
  ["three letters", letters(40_000, "abc")],
  ["DNA", letters(40_000, "ACGT")],
  ["one common letter", letters(40_000, `abc${" ".repeat(100)}`)],
  ["all values, a little skewed", skewed(40_000, 1.6)],
  ["all values, much skewed", skewed(40_000, 30)],
  ["counts that make the deepest code", fibonacci(24)],
])("%s takes at most 3% more than with table coding", (_name, input) => {
  const packed = expectWaveletRoundTrip(input, { layout: "bytes" });
  expect(packed.length).toBeLessThan(1.03 * compress(input, { layout: "bytes" }).length);
});

test("any number of equally common values round-trips", () => {
  const random = noise(6000);
  for (let values = 2; values <= 200; values++) {
    expectWaveletRoundTrip(
      random.map((byte) => 255 - (byte % values)),
      { layout: "bytes" },
    );
  }
});

describe("every length round-trips", () => {
  const text = join([prose(129 * KIB), skewed(128 * KIB, 5)]);

  test("around the shortest wavelet section", () => {
    const found = Array.from({ length: 80 }, (_, extra) =>
      hasWavelets(expectRoundTrip(text.subarray(0, 2040 + extra), { coding })),
    );
    expect(new Set(found)).toEqual(new Set([false, true]));
  });

  test("around a chunk", () => {
    for (let size = 16 * KIB - 33; size <= 16 * KIB + 33; size++) expectWaveletRoundTrip(text.subarray(0, size));
  });

  test.each([128 * KIB, 256 * KIB])("around %i bytes", (edge) => {
    for (const size of [edge - 1, edge, edge + 1]) expectWaveletRoundTrip(text.subarray(0, size));
  });
});

test("nothing, a byte, a run and noise take no more than with table coding", () => {
  for (const input of [noise(0), noise(1), repeat("a", 300_000), noise(300_000)]) {
    expect(expectRoundTrip(input, { coding }).length).toBe(compress(input).length);
  }
});

test("mixed data round-trips under any options", () => {
  const options = fc.record({
    level: fc.constantFrom(1, 1, 2, 5, 8),
    layout: fc.oneof(fc.constant("auto"), fc.constantFrom(...LAYOUTS)),
    checksum: fc.boolean(),
  });
  const property = fc.property(mixedData(16), options, (input, rest) => {
    expectRoundTrip(input, { ...rest, coding });
  });
  fc.assert(property, { seed: SEED, numRuns: 40 });
});

test.each(BACKENDS)("on $name, compressBound is room enough for bytes that barely shrink", (backend) => {
  for (const input of [noise(300_000), skewed(300_000, 1.3), skewed(2048, 1.4), skewed(2100, 1.6)]) {
    for (const level of [1, 2]) {
      const into = new Uint8Array(compressBound(input.length));
      expectSameBytes(compress(input, { backend, coding, level, into }), compress(input, { coding, level }));
    }
  }
});
