import {
  compress,
  compressMessage,
  decompress,
  decompressMessage,
  loadTable,
  saveTable,
  trainTable,
} from "@huffpack/wasm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { referenceDecompressMessage, referenceLoadTable } from "../reference/index.js";
import { BACKENDS, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { join, letters, MIB, mixedData, noise, prose, SEED } from "../support/data.js";

const lines = Buffer.from(prose(40_000)).toString().split("\n");
const table = trainTable(lines.filter((_, index) => index % 2 === 0));
const otherTable = trainTable([letters(1000, "01")], { check: false });

test("any message round-trips under any table, alike on both backends, and grows by one byte and its check at most", () => {
  const messages = fc.oneof(fc.uint8Array(), mixedData(11));
  const property = fc.property(
    fc.array(mixedData(10), { maxLength: 2 }),
    messages,
    fc.boolean(),
    (samples, message, check) => {
      const trained = trainTable(samples, { check });
      const [packed, packedByWasm] = BACKENDS.map((backend) => compressMessage(message, trained, { backend }));
      expectSameBytes(packedByWasm, packed);
      expect(packed.length).toBeLessThanOrEqual(message.length + (check ? 3 : 1));
      const saved = saveTable(trained);
      for (const backend of BACKENDS)
        expectSameBytes(decompressMessage(packed, loadTable(saved), { backend }), message);
      expectSameBytes(referenceDecompressMessage(packed, referenceLoadTable(saved)), message);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 300 });
});

describe.each(BACKENDS)("on $name", (backend) => {
  test("messages like the samples shrink, with unseen bytes among them too", () => {
    const messages = lines.filter((_, index) => index % 2 === 1).map((line) => Buffer.from(`${line}\0`));
    const packed = messages.map((message) => compressMessage(message, table, { backend }));
    expect(join(packed).length - 2 * messages.length).toBeLessThan(join(messages).length * 0.62);
    expectSameBytes(join(packed.map((message) => decompressMessage(message, table, { backend }))), join(messages));
  });

  test("tables and frames can take turns", () => {
    const expected = [table, otherTable].map((each) => compressMessage("0110 tea 0110011", each));
    for (const index of [0, 0, 1, 0, 1, 1]) {
      const current = [table, otherTable][index];
      expectSameBytes(compressMessage("0110 tea 0110011", current, { backend }), expected[index]);
      expectSameBytes(decompressMessage(expected[index], current, { backend }), Buffer.from("0110 tea 0110011"));
      decompress(compress(letters(50_000, "xyz"), { backend }), { backend });
    }
  });

  test("garbage gives an error or at most eight bytes for each of its own", () => {
    const property = fc.property(fc.uint8Array(), fc.constantFrom(table, otherTable), (garbage, each) => {
      errorCodeOf(() =>
        expect(decompressMessage(garbage, each, { backend }).length).toBeLessThanOrEqual(8 * garbage.length),
      );
    });
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });

  test("a message may have 4 MiB and no more", () => {
    for (const message of [letters(4 * MIB, "01"), noise(4 * MIB)]) {
      expectSameBytes(
        decompressMessage(compressMessage(message, otherTable, { backend }), otherTable, { backend }),
        message,
      );
    }
    expect(() => compressMessage(new Uint8Array(4 * MIB + 1), table, { backend })).toThrow(RangeError);
    const endless = join([new Uint8Array(MIB), Uint8Array.of(1)]);
    expect(errorCodeOf(() => decompressMessage(endless, otherTable, { backend }))).toBe("OUTPUT_TOO_LARGE");
  });

  test("`into` and maxOutputBytes work as for frames", () => {
    const into = new Uint8Array(100).fill(7);
    const packed = compressMessage("tea tea tea", table, { backend, into });
    expect([packed.buffer === into.buffer, into[packed.length]]).toEqual([true, 7]);
    expectSameBytes(
      decompressMessage(packed, table, { backend, into: new Uint8Array(11) }),
      Buffer.from("tea tea tea"),
    );
    expect(() => decompressMessage(packed, table, { backend, into: new Uint8Array(10) })).toThrow(RangeError);
    expect(errorCodeOf(() => decompressMessage(packed, table, { backend, maxOutputBytes: 10 }))).toBe(
      "OUTPUT_TOO_LARGE",
    );
  });
});

test.each([
  [3, table],
  [1, otherTable],
])("a saved table of version %i is refused when cut or damaged anywhere", (version, each) => {
  const saved = saveTable(each);
  expect(saved[4]).toBe(version);
  for (let at = 0; at < saved.length; at++) {
    expect(errorCodeOf(() => loadTable(saved.subarray(0, at)))).toBe("INVALID_TABLE");
    expect(errorCodeOf(() => loadTable(saved.with(at, saved[at] ^ 8)))).toBe(
      at === 4 ? "NEWER_FORMAT" : "INVALID_TABLE",
    );
  }
});

test.each([
  ["one string as the samples", () => trainTable("sample")],
  ["one array as the samples", () => trainTable(noise(10))],
  ["a saved table in place of a loaded one", () => compressMessage("text", saveTable(table))],
  ["no table", () => decompressMessage(Uint8Array.of(1))],
])("%s is a bad argument", (_name, call) => {
  expect(call).toThrow(TypeError);
});
