import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeHuf, decodeHuffh, decodeHzip, encodeHuf, encodeHuffh, encodeHzip } from "../../src/classic.js";
import { HuffpackError } from "../../src/errors.js";
import { expectRefusal, expectSameBytes, fibonacciBytes, utf8 } from "./support.js";

const SEEDED = { seed: 1952, numRuns: 300 };

// Each format as a list of files, so that one suite serves the pair too.
const formats = [
  { name: "huf", leastByte: 0, encode: (plain) => [encodeHuf(plain)], decode: ([file], o) => decodeHuf(file, o) },
  { name: "hzip", leastByte: 1, encode: (plain) => [encodeHzip(plain)], decode: ([file], o) => decodeHzip(file, o) },
  {
    name: "huffh",
    leastByte: 0,
    encode: (plain) => Object.values(encodeHuffh(plain)),
    decode: ([header, body], options) => decodeHuffh({ header, body }, options),
  },
];

describe.each(formats)("$name", ({ leastByte, encode, decode }) => {
  const plainBytes = fc
    .integer({ min: leastByte, max: 255 })
    .chain((max) => fc.uint8Array({ min: leastByte, max, maxLength: 250, size: "max" }));

  test("restores any input", () => {
    fc.assert(
      fc.property(plainBytes, (plain) => expectSameBytes(decode(encode(plain)), plain)),
      SEEDED,
    );
  });

  test("restores megabytes whose optimal codes exceed 24 bits", () => {
    const plain = fibonacciBytes(29);
    expectSameBytes(decode(encode(plain)), plain);
  });

  test("answers damage with bytes or a HuffpackError", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
    fc.assert(
      fc.property(plainBytes, fc.nat(), edits, fc.nat(3), (plain, fileChoice, changes, cutBytes) => {
        const files = encode(plain);
        const index = fileChoice % files.length;
        for (const [position, value] of changes) files[index][position % files[index].length] = value;
        files[index] = files[index].subarray(0, files[index].length - cutBytes);
        try {
          return decode(files).length <= 8 * files.at(-1).length;
        } catch (error) {
          return error instanceof HuffpackError;
        }
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });

  test("takes strings, buffers and views at an offset", () => {
    const text = "Grüße\r\n世界\n";
    const atOffset = (bytes) => new DataView(Uint8Array.of(9, ...bytes, 9).buffer, 1, bytes.length);
    const files = encode(text);
    expect(encode(atOffset(utf8(text)))).toEqual(files);
    expect(decode(files.map(atOffset))).toEqual(utf8(text));
    expect(decode(files.map((file) => file.buffer))).toEqual(utf8(text));
    expect(() => encode(5)).toThrow(TypeError);
  });

  test("stops exactly at maxOutputBytes", () => {
    const files = encode("aabcbaab");
    expect(decode(files, { maxOutputBytes: 8 })).toEqual(utf8("aabcbaab"));
    expect(decode(files, { maxOutputBytes: Number.POSITIVE_INFINITY })).toEqual(utf8("aabcbaab"));
    expect(decode(encode(""), { maxOutputBytes: 0 })).toEqual(utf8(""));
    expectRefusal(() => decode(files, { maxOutputBytes: 7 }), "OUTPUT_TOO_LARGE", /limit of 7 bytes/);
  });

  test("checks maxOutputBytes itself", () => {
    const files = encode("ab");
    expect(() => decode(files, { maxOutputBytes: "8" })).toThrow(TypeError);
    for (const maxOutputBytes of [-1, 1.5, Number.NaN]) {
      expect(() => decode(files, { maxOutputBytes })).toThrow(RangeError);
    }
  });
});
