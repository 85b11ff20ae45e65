import { runInNewContext } from "node:vm";
import {
  compress,
  compressBound,
  compressMessage,
  Decoder,
  decompress,
  decompressMessage,
  decompressText,
  Encoder,
  HuffpackError,
  trainTable,
} from "@huffpack/wasm";
import { decodeHzip, encodeHzip } from "@huffpack/wasm/classic";
import { gunzip, gzip } from "@huffpack/wasm/gzip";
import { describe, expect, test } from "vitest";
import { BACKENDS, errorCodeOf, expectSameBytes } from "./support/checks.js";
import { join, noise, prose } from "./support/data.js";

const text = prose(1000);

describe.each(BACKENDS)("on $name", (backend) => {
  const packed = compress(text, { backend });

  const inside = (bytes) => join([noise(8), bytes, noise(8)]).buffer;
  test.each([
    ["a Buffer", (bytes) => Buffer.from(bytes)],
    ["an ArrayBuffer", (bytes) => bytes.slice().buffer],
    ["a view at an offset", (bytes) => new Uint8Array(inside(bytes), 8, bytes.length)],
    ["a DataView", (bytes) => new DataView(inside(bytes), 8, bytes.length)],
    ["an Int8Array", (bytes) => new Int8Array(inside(bytes), 8, bytes.length)],
    ["an ArrayBuffer of another realm", (bytes) => runInNewContext("Uint8Array.from(bytes).buffer", { bytes })],
    [
      "a SharedArrayBuffer",
      (bytes) => {
        const shared = new SharedArrayBuffer(bytes.length);
        new Uint8Array(shared).set(bytes);
        return shared;
      },
    ],
  ])("input may be %s", (_name, wrap) => {
    expectSameBytes(compress(wrap(text), { backend }), packed);
    expectSameBytes(decompress(wrap(packed), { backend }), text);
  });

  test("an array of wider elements is read as its bytes", () => {
    expectSameBytes(compress(new Float64Array(inside(text), 8, text.length / 8), { backend }), packed);
  });

  test.each(["", "plain", "\ufeffstarts with a byte-order mark", "紅樓夢 🦊 \0"])(
    "the string %j comes back",
    (string) => {
      expect(decompressText(compress(string, { backend }), { backend })).toBe(string);
      expectSameBytes(decompress(compress(string, { backend })), Buffer.from(string));
    },
  );

  test.each(["a\ud83e", "\udd8ab", "\udd8a\ud83e"])("the lone surrogate in %j is refused", (string) => {
    expect(errorCodeOf(() => compress(string, { backend }))).toBe("INVALID_TEXT");
  });

  test("bytes that are not UTF-8 are refused as text", () => {
    expect(errorCodeOf(() => decompressText(compress(Uint8Array.of(0x61, 0xff)), { backend }))).toBe("INVALID_TEXT");
  });

  describe.each([1000, 600_000, 5_000_000])("for %i bytes", (size) => {
    const input = prose(size);
    const expected = compress(input);

    test("results own exactly their memory, and later calls leave them alone", () => {
      const results = [compress(input, { backend }), decompress(expected, { backend })];
      decompress(compress(noise(size), { backend }), { backend });
      expect(results.map(({ buffer }) => buffer.byteLength)).toEqual([expected.length, size]);
      expectSameBytes(results[0], expected);
      expectSameBytes(results[1], input);
    });

    test.each([
      ["compress", (into) => compress(input, { backend, into }), expected],
      ["decompress", (into) => decompress(expected, { backend, into }), input],
    ])("%s fills the start of `into` and nothing else", (_name, call, wanted) => {
      const storage = new Uint8Array(wanted.length + 200).fill(7);
      const result = call(storage.subarray(100));
      expect([result.buffer === storage.buffer, result.byteOffset, result.length]).toEqual([true, 100, wanted.length]);
      const untouched = new Uint8Array(100).fill(7);
      expectSameBytes(storage, join([untouched, wanted, untouched]));
      expectSameBytes(call(new Uint8Array(wanted.length)), wanted);
      expect(() => call(new Uint8Array(wanted.length - 1))).toThrow(RangeError);
    });

    test("maxOutputBytes allows the exact size and no less", () => {
      expectSameBytes(decompress(expected, { backend, maxOutputBytes: size }), input);
      expect(errorCodeOf(() => decompress(expected, { backend, maxOutputBytes: size - 1 }))).toBe("OUTPUT_TOO_LARGE");
    });
  });

  test.each([Float32Array, Int16Array, BigUint64Array, DataView])("`into` may be a %o", (View) => {
    const storage = new ArrayBuffer(2048);
    for (const [call, input, wanted] of [
      [compress, text, packed],
      [decompress, packed, text],
    ]) {
      const result = call(input, { backend, into: new View(storage, 8) });
      expect([result.constructor, result.buffer === storage, result.byteOffset]).toEqual([Uint8Array, true, 8]);
      expectSameBytes(result, wanted);
    }
    expect(() => compress(new Uint8Array(storage, 2040), { into: new View(storage) })).toThrow(/overlaps/);
  });

  test("`into` may share the input's buffer but not overlap it", () => {
    const storage = join([text, new Uint8Array(compressBound(text.length))]);
    const input = storage.subarray(0, text.length);
    expect(() => compress(input, { backend, into: storage.subarray(text.length - 1) })).toThrow(/overlaps/);
    const result = compress(input, { backend, into: storage.subarray(text.length) });
    expect(() => decompress(result, { backend, into: storage })).toThrow(/overlaps/);
    expectSameBytes(result, packed);
    expectSameBytes(input, text);
  });
});

test.each([
  ["no input", () => compress(undefined), TypeError],
  ["an array of numbers", () => compress([1, 2]), TypeError],
  ["a string to decompress", () => decompress("text"), TypeError],
  ["a level in place of options", () => compress(text, 6), TypeError],
  ["null options", () => decompress(compress(text), null), TypeError],
  ["an unknown backend", () => compress(text, { backend: "native" }), TypeError],
  ["a level as a string", () => compress(text, { level: "6" }), TypeError],
  ["level 0", () => compress(text, { level: 0 }), RangeError],
  ["level 10", () => compress(text, { level: 10 }), RangeError],
  ["level 1.5", () => compress(text, { level: 1.5 }), RangeError],
  ["an unknown layout", () => compress(text, { layout: "u8" }), RangeError],
  ["a checksum of 0", () => compress(text, { checksum: 0 }), TypeError],
  ["an ArrayBuffer as `into`", () => compress(text, { into: new ArrayBuffer(2000) }), TypeError],
  ["null as `into`", () => compress(text, { into: null }), TypeError],
  ["a negative limit", () => decompress(compress(text), { maxOutputBytes: -1 }), RangeError],
  ["a limit of NaN", () => decompress(compress(text), { maxOutputBytes: Number.NaN }), RangeError],
  ["a negative size", () => compressBound(-1), RangeError],
])("%s is a bad argument", (_name, call, ErrorType) => {
  expect(call).toThrow(ErrorType);
});

describe.each([Uint8Array, Float32Array, DataView])("a %o whose memory is gone", (View) => {
  const detached = new View(new ArrayBuffer(8));
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  const outOfBounds = new View(new ArrayBuffer(16, { maxByteLength: 16 }), 8, 1);
  outOfBounds.buffer.resize(4);

  test.each([
    ["compress", (view) => compress(view)],
    ["decompress", (view) => decompress(view)],
    ["into", (view) => decompress(compress(""), { into: view })],
    ["an Encoder", (view) => new Encoder().write(view)],
    ["trainTable", (view) => trainTable([view])],
    ["a classic format", (view) => encodeHzip(view)],
  ])("is refused by %s", (_name, call) => {
    for (const view of [detached, outOfBounds]) expect(() => call(view)).toThrow(/detached or has shrunk/);
  });
});

test.each([
  ["decompress", (options) => decompress(compress(text), options)],
  ["decompressMessage", (options) => decompressMessage(compressMessage(text, trainTable([])), trainTable([]), options)],
  ["decodeHzip", (options) => decodeHzip(encodeHzip(text), options)],
  [
    "a Decoder",
    (options) => {
      const decoder = new Decoder(options);
      decoder.write(compress(text));
      return decoder.read();
    },
  ],
])("%s honours maxOutputLength, and the lower of two limits", (_name, call) => {
  expectSameBytes(call({ maxOutputLength: 1000, chunkSize: 1 }), text);
  for (const limits of [
    { maxOutputLength: 999 },
    { maxOutputLength: 999, maxOutputBytes: 1000 },
    { maxOutputLength: 1000, maxOutputBytes: 999 },
  ]) {
    expect(errorCodeOf(() => call(limits))).toBe("OUTPUT_TOO_LARGE");
  }
  expect(() => call({ maxOutputLength: -1 })).toThrow(/maxOutputLength/);
});

test.each([
  [".hfp", compress, decompress],
  ["gzip", gzip, gunzip],
])("%s honours inherited options, getters, and options from another realm", (_name, pack, unpack) => {
  class Limits {
    #bytes = 999;
    get maxOutputBytes() {
      return this.#bytes;
    }
  }
  const input = prose(100_000);
  const packed = pack(input, { level: 2 });
  expect(packed.length).not.toBe(pack(input).length);
  for (const options of [Object.create(Object.create({ level: 2 })), runInNewContext("({ level: 2 })")]) {
    expectSameBytes(pack(input, options), packed);
  }
  expect(errorCodeOf(() => unpack(packed, new Limits()))).toBe("OUTPUT_TOO_LARGE");
});

test("only a HuffpackError passes for one, and a subclass keeps its own check", () => {
  class Special extends HuffpackError {}
  const error = new HuffpackError("CORRUPT", "message");
  expect([error instanceof HuffpackError, error instanceof Error, error.name]).toEqual([true, true, "HuffpackError"]);
  expect([new Error(), null, "text"].map((value) => value instanceof HuffpackError)).toEqual([false, false, false]);
  expect([error instanceof Special, new Special("CORRUPT", "message") instanceof Special]).toEqual([false, true]);
});
