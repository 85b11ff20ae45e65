import { isUtf8 } from "node:buffer";
import { compress, decompress, decompressText } from "@huffpack/wasm";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { errorCodeOf, expectSameBytes } from "./support/checks.js";
import { SEED } from "./support/data.js";

const NativeDecoder = TextDecoder;
const oracle = new NativeDecoder("utf-8", { fatal: true, ignoreBOM: true });

class RefusesFatal extends NativeDecoder {
  constructor(label, options) {
    if (options?.fatal) throw new TypeError("the 'fatal' option is unsupported");
    super(label);
  }
}

class IgnoresOptions {
  decode = (bytes) => new NativeDecoder().decode(bytes);
}

/** As in browsers. */
class RefusesSharedMemory extends NativeDecoder {
  decode(bytes) {
    if (bytes.buffer instanceof SharedArrayBuffer || bytes.buffer.resizable) throw new TypeError("must not be shared");
    return super.decode(bytes);
  }
}

describe.each([
  ["no TextEncoder or TextDecoder", undefined],
  ["a polyfill that refuses `fatal`", RefusesFatal],
  ["a polyfill that ignores its options", IgnoresOptions],
  ["a browser's TextDecoder", RefusesSharedMemory],
])("with %s", (_name, Decoder) => {
  beforeEach(() => {
    vi.stubGlobal("TextEncoder", undefined);
    vi.stubGlobal("TextDecoder", Decoder);
  });
  afterEach(() => vi.unstubAllGlobals());

  test("every character comes back, and so does a byte-order mark", () => {
    let text = "\ufeff";
    for (let point = 0; point <= 0x10ffff; point++) if (point >> 11 !== 27) text += String.fromCodePoint(point);
    const packed = compress(text);
    expectSameBytes(decompress(packed), Buffer.from(text));
    expect(decompressText(packed) === text).toBe(true);
  });

  test("exactly the invalid bytes are refused", () => {
    const edges = [
      0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xf8, 0xff,
    ];
    const property = fc.property(fc.array(fc.constantFrom(...edges), { maxLength: 5 }), (values) => {
      const bytes = Uint8Array.from(values);
      if (isUtf8(bytes)) expect(decompressText(compress(bytes))).toBe(oracle.decode(bytes));
      else expect(errorCodeOf(() => decompressText(compress(bytes)))).toBe("INVALID_TEXT");
    });
    const examples = ["eda080", "e08080", "f0808080", "f4908080", "f888808080", "e282"].map((hex) => [
      [...Buffer.from(hex, "hex")],
    ]);
    fc.assert(property, { seed: SEED, numRuns: 3000, examples });
  });

  test("a lone surrogate is refused", () => {
    expect(errorCodeOf(() => compress("a\ud83e"))).toBe("INVALID_TEXT");
  });

  test("`into` may be shared or resizable", () => {
    for (const buffer of [new SharedArrayBuffer(16), new ArrayBuffer(16, { maxByteLength: 32 })]) {
      expect(decompressText(compress("héllo"), { into: new Uint8Array(buffer) })).toBe("héllo");
    }
  });
});
