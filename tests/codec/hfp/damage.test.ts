import { gzipSync } from "node:zlib";
import { compress, decompress } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import { featuresOf } from "../reference/features.js";
import { BACKENDS, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { audio, join, noise, prose, repeat, weightsBf16 } from "../support/data.js";

/** Each is named for the part of the format that it must contain. */
const SAMPLES = [
  ["no blocks", new Uint8Array(0), {}],
  ["stored section", noise(40), {}],
  ["Huffman section of four streams", prose(1100), {}],
  ["wavelet section of one chunk", prose(2100), { coding: "wavelet" }],
  ["planes block", weightsBf16(300), { layout: "bf16" }],
  ["array block", audio(400), { layout: "i16" }],
  ["repeats block", repeat(prose(300), 2000), { level: 6 }],
];

describe.each(BACKENDS)("on $name", (backend) => {
  const codeOf = (bytes) => errorCodeOf(() => decompress(bytes, { backend }));

  describe.each(SAMPLES)("a file with %s", (feature, input, options) => {
    const packed = compress(input, options);

    test("contains what its name says", () => {
      expect([...featuresOf(packed)]).toContain(feature);
    });

    test("is refused when cut anywhere", () => {
      for (let size = 0; size < packed.length; size++) expect(codeOf(packed.subarray(0, size))).toBe("TRUNCATED");
    });

    test("with any byte damaged is refused or exact, and the next call works", () => {
      for (let at = 0; at < packed.length; at++) {
        for (const flip of [0x01, 0x10, 0x80, 0xff]) {
          const damaged = packed.slice();
          damaged[at] ^= flip;
          errorCodeOf(() => expectSameBytes(decompress(damaged, { backend }), input));
        }
        expectSameBytes(decompress(packed, { backend }), input);
      }
    });
  });

  const [first, second] = [prose(500), noise(70)];
  const frames = join([compress(first), compress(""), compress(second, { checksum: false })]);

  test("joined frames decode to their bytes joined", () => {
    expectSameBytes(decompress(frames, { backend }), join([first, second]));
  });

  test.each([1, 3, 10_240])("%i zeros after the last frame are ignored", (count) => {
    expectSameBytes(decompress(join([frames, new Uint8Array(count)]), { backend }), join([first, second]));
  });

  test.each([
    ["text", Buffer.from("\n")],
    ["a byte after zeros", Uint8Array.of(0, 0, 1)],
    ["a frame after zeros", join([new Uint8Array(4), compress("more")])],
  ])("%s after the last frame is refused", (_name, extra) => {
    expect(codeOf(join([frames, extra]))).toBe("TRAILING_DATA");
  });

  test.each([
    ["gzip", gzipSync("hello")],
    ["text", Buffer.from("hello")],
    ["zeros", new Uint8Array(512)],
    ["PNG", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10)],
  ])("%s is not taken for huffpack", (_name, bytes) => {
    expect(codeOf(bytes)).toBe("NOT_HUFFPACK");
  });
});
