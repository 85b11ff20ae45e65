import zlib from "node:zlib";
import * as core from "@huffpack/core/gzip";
import { jsBackend } from "@huffpack/wasm";
import {
  adler32,
  crc32,
  deflate,
  deflateBound,
  deflateRaw,
  gunzip,
  gzip,
  HuffpackError,
  inflate,
  readGzipHeader,
} from "@huffpack/wasm/gzip";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { wrapInGzip } from "../fuzz/writer/deflate.js";
import { referenceAdler32, referenceCrc32 } from "../reference/deflate.js";
import { BACKENDS, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { fibonacci, join, KIB, letters, MIB, mixedData, noise, prose, repeat, SEED, skewed } from "../support/data.js";
import { FORMAT_NAMES, FORMATS } from "../support/deflate-formats.js";
import { DEFLATE_BACKENDS, poisonDeflating } from "../support/deflate-kernels.js";
import { bytesOf, expectPortableBlocks, expectRoundTrip, SLICE_BYTES, WINDOW_BYTES } from "./support.js";

const SETTINGS = [...Array.from({ length: 10 }, (_, level) => ({ level })), { huffmanOnly: true }];
const text = prose(50_000);

describe.each(SETTINGS)("with %o", (options) => {
  test("every size up to 40 bytes comes back", () => {
    for (let size = 0; size <= 40; size++) {
      for (const format of FORMAT_NAMES) expectRoundTrip(format, letters(size, "ab", size), options);
    }
  });

  test("every code is complete, with two distances or more", () => {
    const inputs = [
      text,
      new Uint8Array(70_000),
      repeat("ab", 5000),
      fibonacci(22),
      letters(300, "0123456789abcdefghijklmnopqrstuv"),
      join([noise(40_000), prose(9000), skewed(40_000, 9)]),
    ];
    const types = inputs.flatMap((input) => expectPortableBlocks(expectRoundTrip("deflate-raw", input, options)));
    expect(types.includes("dynamic")).toBe(options.level !== 0);
  });

  test("noise stays within deflateBound", () => {
    for (const size of [0, 1, 0xffff, 0x10000, SLICE_BYTES - 1, SLICE_BYTES, 2 * SLICE_BYTES + 1]) {
      const input = skewed(size, 1.05);
      expectSameBytes(zlib.gunzipSync(gzip(input, { ...options, into: new Uint8Array(deflateBound(size)) })), input);
    }
  });

  test("the bytes do not depend on what the workspace held", () => {
    const input = join([text, noise(3000), text.subarray(0, 777)]);
    for (const backend of DEFLATE_BACKENDS) {
      for (const byte of [0, 0x65, 255]) {
        poisonDeflating(backend, byte, input.length);
        expectSameBytes(core.gzip(input, { ...options, backend }), gzip(input, options));
      }
    }
  });
});

test("mixed data comes back in any format and setting", () => {
  const cases = [mixedData(19), fc.constantFrom(...FORMAT_NAMES), fc.constantFrom(...SETTINGS)];
  const property = fc.property(...cases, (input, format, options) => void expectRoundTrip(format, input, options));
  fc.assert(property, { seed: SEED, numRuns: 60, endOnFailure: true });
});

test.each([-1, 0, 1, SLICE_BYTES])("a slice and %i bytes comes back", (more) => {
  for (const level of [0, 1, 6]) expectRoundTrip("gzip", prose(SLICE_BYTES + more), { level });
});

test("a slice repeats the one before it", () => {
  const unit = noise(20_000);
  expect(expectRoundTrip("gzip", repeat(unit, 2 * SLICE_BYTES)).length).toBeLessThan(1.6 * unit.length);
});

test("the default level is 6, 6 and 9 are smaller than 1, and 0 stores", () => {
  expectSameBytes(gzip(text), gzip(text, { level: 6 }));
  const sizeAt = (level) => gzip(text, { level }).length;
  expect(sizeAt(1)).toBeLessThan(gzip(text, { huffmanOnly: true }).length);
  for (const level of [6, 9]) expect(sizeAt(level)).toBeLessThan(sizeAt(1));
  expect(expectPortableBlocks(deflateRaw(text, { level: 0 }))).toEqual(["stored"]);
});

test("huffmanOnly finds no repeats", () => {
  expect(deflateRaw(repeat("ab", 8000), { huffmanOnly: true }).length).toBeGreaterThan(1000);
});

describe.each(FORMAT_NAMES)("%s", (format) => {
  const { pack, unpack, zlibPack } = FORMATS[format];

  test("reads what node:zlib writes, at every level and with every strategy", () => {
    const input = join([prose(300 * KIB), noise(70_000), new Uint8Array(70_000)]);
    for (let level = 0; level <= 9; level++) {
      const packed = zlibPack(input, { level, strategy: level % 5 });
      for (const backend of BACKENDS) expectSameBytes(unpack(packed, { backend }), input);
    }
  });

  test("takes strings, buffers and views at any offset", () => {
    const bytes = bytesOf("café 😀!!");
    const packed = pack(bytes);
    const shapesOf = (source) => {
      const { buffer } = join([Uint8Array.of(1, 2, 3), source, Uint8Array.of(4)]);
      return [source.buffer, Buffer.from(buffer, 3, source.length), new DataView(buffer, 3, source.length)];
    };
    for (const input of ["café 😀!!", new Uint16Array(bytes.buffer), ...shapesOf(bytes)]) {
      expectSameBytes(pack(input), packed);
    }
    for (const input of shapesOf(packed)) expectSameBytes(unpack(input), bytes);
    expect(errorCodeOf(() => pack("\ud800"))).toBe("INVALID_TEXT");
    expect(() => unpack("text")).toThrow(TypeError);
  });

  describe.each([0, 100, 700 * KIB, 5 * MIB])("of %i bytes", (size) => {
    const input = prose(size);
    const packed = pack(input, { level: 1 });
    const calls = [
      [(options) => pack(input, { level: 1, ...options }), packed],
      [(options) => unpack(packed, options), input],
    ];

    test("a result is a plain array that owns exactly its buffer, and outlasts later calls", () => {
      for (const [call, expected] of calls) {
        const result = call();
        unpack(pack(new Uint8Array(size).fill(7), { level: 1 }));
        expect([result.constructor, result.buffer.byteLength]).toEqual([Uint8Array, expected.length]);
        expectSameBytes(result, expected);
      }
    });

    test("into is filled no further than the result, and must be large enough", () => {
      for (const [call, expected] of calls) {
        const room = new Uint8Array(expected.length + 20).fill(0xa5);
        const result = call({ into: room.subarray(4) });
        expect([result.buffer === room.buffer, result.byteOffset]).toEqual([true, 4]);
        expectSameBytes(room, join([new Uint8Array(4).fill(0xa5), expected, new Uint8Array(16).fill(0xa5)]));
        expectSameBytes(call({ into: new Uint8Array(expected.length) }), expected);
        if (expected.length > 0) expect(() => call({ into: new Uint8Array(expected.length - 1) })).toThrow(RangeError);
      }
    });

    test.each(["maxOutputBytes", "maxOutputLength"])("%s is exact", (name) => {
      expectSameBytes(unpack(packed, { [name]: size }), input);
      if (size > 0) expect(errorCodeOf(() => unpack(packed, { [name]: size - 1 }))).toBe("OUTPUT_TOO_LARGE");
    });
  });

  test("into may not overlap the input", () => {
    const bytes = new Uint8Array(1000);
    for (const call of [pack, unpack]) expect(() => call(bytes.subarray(0, 10), { into: bytes })).toThrow(/overlaps/);
  });
});

test("core gives the same bytes", () => expectSameBytes(core.gzip(text), gzip(text)));

test("the output limit counts all members together", () => {
  const packed = join([gzip("abc"), gzip("def")]);
  expect(errorCodeOf(() => gunzip(packed, { maxOutputBytes: 5 }))).toBe("OUTPUT_TOO_LARGE");
});

describe.each(["deflate", "deflate-raw"])("a dictionary for %s", (format) => {
  const { pack, unpack, zlibPack } = FORMATS[format];

  test.each([1, 500, WINDOW_BYTES, WINDOW_BYTES + 1, MIB])("of %i bytes works both ways with node:zlib", (size) => {
    const dictionary = noise(size);
    const input = join([dictionary.subarray(-500), dictionary.subarray(-30_000, -29_500)]);
    for (const level of [1, 6, 9]) {
      expect(expectRoundTrip(format, input, { dictionary, level }).length).toBeLessThan(100);
    }
    expectSameBytes(unpack(zlibPack(input, { dictionary }), { dictionary }), input);
  });

  test("may be a string, serves several slices, and does not count towards the limit", () => {
    const dictionary = "some words";
    const input = repeat(dictionary, SLICE_BYTES + 9);
    const packed = pack(input, { dictionary });
    expectSameBytes(packed, expectRoundTrip(format, input, { dictionary: bytesOf(dictionary) }));
    expectSameBytes(unpack(packed, { dictionary, maxOutputBytes: input.length }), input);
  });

  test("that is empty is none", () => expectSameBytes(pack(text, { dictionary: "" }), pack(text)));
});

describe("a gzip header", () => {
  const BLANK = { name: undefined, nameBytes: undefined, comment: undefined, mtime: undefined, extra: undefined };

  test("holds no name, time or system by default", () => {
    expect([...gzip("").subarray(0, 10)]).toEqual([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255]);
    expect(readGzipHeader(gzip(""))).toStrictEqual({ ...BLANK, os: 255 });
  });

  test.each([
    [1, 1],
    [2 ** 32 - 1, 2 ** 32 - 1],
    [new Date(1_700_000_000_999), 1_700_000_000],
  ])("keeps a name and the time %o", (mtime, seconds) => {
    const packed = expectRoundTrip("gzip", text, { name: "café.txt", mtime });
    expect(readGzipHeader(packed)).toMatchObject({ name: "café.txt", nameBytes: bytesOf("café.txt"), mtime: seconds });
  });

  test("with the longest name fits before a slice of noise", () => {
    const name = "n".repeat(0xffff);
    const into = new Uint8Array(deflateBound(SLICE_BYTES) + name.length + 1);
    expect(readGzipHeader(expectRoundTrip("gzip", noise(SLICE_BYTES), { name, into })).name).toBe(name);
  });

  test("gives every field, with text that is not UTF-8 as Latin-1, from the header's bytes alone", () => {
    const fields = { name: [99, 233], comment: bytesOf("é"), extra: [1, 0, 2], mtime: 5, os: 11, hasHeaderCrc: true };
    const header = wrapInGzip([], [], fields).subarray(0, -8);
    const [nameBytes, extra] = [Uint8Array.of(99, 233), Uint8Array.of(1, 0, 2)];
    expect(readGzipHeader(header)).toEqual({ name: "cé", nameBytes, comment: "é", extra, mtime: 5, os: 11 });
    for (let size = 0; size < header.length; size++) {
      expect(errorCodeOf(() => readGzipHeader(header.subarray(0, size)))).toBe("TRUNCATED");
    }
    expect(errorCodeOf(() => readGzipHeader(header.with(4, 6)))).toBe("CHECKSUM_MISMATCH");
    expect(errorCodeOf(() => readGzipHeader(deflate("")))).toBe("NOT_HUFFPACK");
  });

  test("gives only the first 65,535 bytes of an endless name", () => {
    expect(readGzipHeader(wrapInGzip([], [], { name: repeat("n", 70_000) })).name).toHaveLength(0xffff);
  });
});

test("the zlib header is node:zlib's at every level", () => {
  for (let level = 0; level <= 9; level++) {
    for (const options of [{ level }, { level, dictionary: text }]) {
      const size = options.dictionary ? 6 : 2;
      expectSameBytes(deflate("a", options).subarray(0, size), zlib.deflateSync("a", options).subarray(0, size));
    }
  }
});

describe.each([
  ["crc32", crc32, referenceCrc32, 0xcbf43926],
  ["adler32", adler32, referenceAdler32, 0x091e01de],
])("%s", (_name, sum, reference, checkValue) => {
  test("gives the published check value", () => expect(sum("123456789")).toBe(checkValue));

  test.each(BACKENDS)("on $name is right around every size where its method changes, and carries on", (backend) => {
    const edges = [40, 600, 1200, 3800, 5552, 9600, 128 * KIB, 256 * KIB];
    const sizes = edges.flatMap((edge) => Array.from({ length: 58 }, (_, step) => edge - 40 + step));
    for (const source of [noise(300 * KIB), new Uint8Array(300 * KIB).fill(255)]) {
      for (const size of sizes) {
        const bytes = source.subarray(0, size);
        const expected = reference(bytes);
        expect(sum(bytes, undefined, { backend })).toBe(expected);
        const front = sum(bytes.subarray(0, 7), undefined, { backend });
        expect(sum(bytes.subarray(7), size % 2 ? front : front | 0, { backend })).toBe(expected);
      }
    }
  });

  test("refuses a previous value that is no checksum", () => {
    expect(() => sum("a", "1")).toThrow(TypeError);
    for (const previous of [0.5, 2 ** 32, Number.NaN]) expect(() => sum("a", previous)).toThrow(RangeError);
  });
});

test.each([
  ["a level of 11", () => gzip("", { level: 11 }), RangeError, /level/],
  ["a level of -2", () => gzip("", { level: -2 }), RangeError, /level/],
  ["a level as text", () => gzip("", { level: "6" }), TypeError, /level/],
  ["a level in place of the options", () => gzip("", 6), TypeError, /options/],
  ["huffmanOnly as a number", () => gzip("", { huffmanOnly: 1 }), TypeError, /huffmanOnly/],
  ["a dictionary to write gzip", () => gzip("", { dictionary: "a" }), TypeError, /dictionary/],
  ["a dictionary to read gzip", () => gunzip(gzip(""), { dictionary: "a" }), TypeError, /dictionary/],
  ["a name with a zero", () => gzip("", { name: "a\0b" }), RangeError, /name/],
  ["too long a name", () => gzip("", { name: "n".repeat(0x10000) }), RangeError, /name/],
  ["a time in milliseconds", () => gzip("", { mtime: 1_700_000_000_000 }), RangeError, /seconds/],
  ["a time before 1970", () => gzip("", { mtime: new Date(-1000) }), RangeError, /1970/],
  ["an invalid date", () => gzip("", { mtime: new Date(Number.NaN) }), RangeError, /mtime/],
  ["a time as text", () => gzip("", { mtime: "today" }), TypeError, /mtime/],
  ["an unknown backend", () => gzip("", { backend: "native" }), TypeError, /backend/],
  ["a negative limit", () => inflate(deflate(""), { maxOutputBytes: -1 }), RangeError, /maxOutputBytes/],
  ["a list of numbers", () => gzip([1, 2]), TypeError, /Array/],
  ["a negative size", () => deflateBound(-1), RangeError, /size/],
])("%s is refused", (_name, call, Type, cause) => {
  expect(call).toThrow(Type);
  expect(call).toThrow(cause);
});

test("its errors are the main entry's", async () => {
  expect(HuffpackError).toBe((await import("@huffpack/wasm")).HuffpackError);
  expect(() => gunzip(new Uint8Array(0), { backend: jsBackend() })).toThrow(HuffpackError);
});

test.each(FORMAT_NAMES)("%s takes level -1 for the default, as zlib does", (format) => {
  const { pack } = FORMATS[format];
  expectSameBytes(pack(prose(50_000), { level: -1 }), pack(prose(50_000), { level: 6 }));
});
