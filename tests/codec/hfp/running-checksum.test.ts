// WebAssembly works on a block's checksum inside other kernels. TypeScript does not, so it is the witness.
import { compress, decompress } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import { signal } from "../support/arrays.js";
import { BACKENDS, errorCodeOf, expectRoundTrip, expectSameBytes } from "../support/checks.js";
import { join, KIB, noise, prose, repeat, skewed, weights32 } from "../support/data.js";

const [js] = BACKENDS;

describe.each([
  { level: 1, coding: "table" },
  { level: 1, coding: "wavelet" },
  { level: 2, coding: "table" },
])("level $level with $coding coding", (options) => {
  test.each([
    ["text that ends within a round", prose(200 * KIB + 17)],
    [
      "text around noise and a run",
      join([prose(64 * KIB), noise(64 * KIB), repeat("a", 64 * KIB), prose(64 * KIB, 2)]),
    ],
    ["skewed bytes, which are counted singly", skewed(100 * KIB + 33, 40)],
    ["weights, of which one plane is counted", weights32(50 * KIB + 1)],
    ["several blocks in a slice", join([signal({ width: 3, noiseBits: 6 }, 32 * KIB), weights32(24 * KIB)])],
  ])("%s", (_name, input) => {
    expectRoundTrip(input, options);
  });

  test("a call that fails part of the way leaves nothing for the next", () => {
    const packed = compress(prose(250 * KIB), options);
    const damaged = packed.slice().fill(255, packed.length - 2000, packed.length - 20);
    const other = prose(250 * KIB, 2);
    const expected = compress(other, { ...options, backend: js });
    for (const next of [
      () => expectSameBytes(compress(other, options), expected),
      () => expectSameBytes(decompress(expected), other),
    ]) {
      expect(errorCodeOf(() => decompress(damaged))).toBe("CORRUPT");
      next();
    }
  });
});
