import { compressMessage, decompressMessage, loadTable, saveTable, trainTable } from "@huffpack/wasm";
import { decodeBlock, encodeBlocks } from "@huffpack/wasm/blocks";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sealTable } from "../fuzz/writer/dictionary.js";
import { withCheck } from "../fuzz/writer/message-check.js";
import { Refusal, referenceDecompressMessage, referenceLoadTable } from "../reference/index.js";
import { BACKENDS, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { join, KIB, MIB, mixedData, noise, prose, SEED } from "../support/data.js";

const order = (id, amount) => JSON.stringify({ id, status: "paid", amount });
const ordersOf = (amounts) => Array.from({ length: 300 }, (_, id) => order(id, amounts[id % amounts.length]));

// The only change is that fives take the place of nines among the amounts, so the two digits trade codes.
const [before, after] = [
  [999, 963, 199],
  [555, 563, 155],
].map(ordersOf);

const MISMATCH = expect.objectContaining({
  code: "CHECKSUM_MISMATCH",
  message: expect.stringMatching(/another table.*damaged/),
});

test.each(BACKENDS)("on $name, a retrained table refuses what it would read as other valid JSON", (backend) => {
  const readAfterRetraining = (options) => {
    const packed = compressMessage(order(42, 963), trainTable(before, options), { backend });
    return String(Buffer.from(decompressMessage(packed, trainTable(after, options), { backend })));
  };
  expect(readAfterRetraining({ check: false })).toBe(order(42, 563));
  expect(() => readAfterRetraining()).toThrow(MISMATCH);
});

describe.each([
  { kind: "without a dictionary", dictionaryBytes: 0, versions: [1, 3] },
  { kind: "with a dictionary", dictionaryBytes: KIB, versions: [2, 4] },
])("a table $kind", ({ dictionaryBytes, versions }) => {
  const [table, retrained] = [before, after].map((samples) => trainTable(samples, { dictionaryBytes }));
  const unchecked = trainTable(before, { dictionaryBytes, check: false });
  const saved = saveTable(table);
  const FORMS = { coded: Buffer.from(order(42, 963)), stored: noise(40), empty: new Uint8Array(0) };

  test("has a version that says whether its messages have a check", () => {
    expect([saveTable(unchecked)[4], saved[4]]).toEqual(versions);
    expectSameBytes(saveTable(trainTable(before, { dictionaryBytes, check: true })), saved);
  });

  test("with a check shows nothing to a release that knows no checks, which would write messages without one", () => {
    const knownTo = (each) => ["codeLengths", "dictionary"].filter((name) => each[Symbol.for(`huffpack.${name}`)]);
    expect([knownTo(unchecked).length, knownTo(table).length]).toEqual([1, 0]);
  });

  describe.each(BACKENDS)("on $name", (backend) => {
    const encode = (text, each = table) => compressMessage(text, each, { backend });
    const decode = (message, each = table, options = {}) => decompressMessage(message, each, { backend, ...options });

    test("adds the format's check to a message of any length, and changes nothing else", () => {
      const loaded = loadTable(saved);
      for (let size = 0; size <= 70; size++) {
        for (const text of [noise(size), Buffer.from(before.join("")).subarray(0, size)]) {
          const message = encode(text);
          expectSameBytes(message, withCheck(encode(text, unchecked), text, saved));
          expectSameBytes(decode(message, loaded), text);
        }
      }
    });

    test("refuses every message of a retrained table or one without a check, whether or not its codes decode", () => {
      for (const text of [...before, ...Object.values(FORMS)]) {
        expect(() => decode(encode(text), retrained)).toThrow(MISMATCH);
      }
      for (const text of before) expect(() => decode(encode(`${text}\r\n`, unchecked))).toThrow(MISMATCH);
    });

    test.each(Object.keys(FORMS))("refuses the %s message when it is cut, extended or has any bit changed", (form) => {
      const message = encode(FORMS[form]);
      const damaged = [join([message, Uint8Array.of(0)])];
      for (let at = 0; at < message.length; at++) {
        damaged.push(message.subarray(0, at));
        for (let bit = 0; bit < 8; bit++) damaged.push(message.with(at, message[at] ^ (1 << bit)));
      }
      const referenceTable = referenceLoadTable(saved);
      // An empty message may be coded as well as stored, and one bit lies between the two.
      const otherSpelling = encode("").with(0, 1);
      for (const bytes of damaged.filter((each) => Buffer.compare(each, otherSpelling) !== 0)) {
        expect(errorCodeOf(() => decode(bytes))).toBe(bytes.length < 3 ? "TRUNCATED" : "CHECKSUM_MISMATCH");
        expect(() => referenceDecompressMessage(bytes, referenceTable)).toThrow(Refusal);
      }
    });

    test("leaves `into` untouched by a message that it refuses", () => {
      const into = new Uint8Array(100).fill(7);
      for (const text of Object.values(FORMS))
        expect(() => decode(encode(text), retrained, { into })).toThrow(MISMATCH);
      expectSameBytes(into, new Uint8Array(100).fill(7));
    });

    test("counts the check in a message's size, and not in its text's", () => {
      const into = new Uint8Array(43);
      expect(() => compressMessage(FORMS.stored, table, { backend, into: into.subarray(1) })).toThrow(RangeError);
      const message = compressMessage(FORMS.stored, table, { backend, into });
      expect(errorCodeOf(() => decode(message, table, { maxOutputBytes: 39 }))).toBe("OUTPUT_TOO_LARGE");
      expectSameBytes(decode(message, table, { maxOutputBytes: 40, into: into.subarray(3) }), FORMS.stored);
    });

    test("stores up to 4 MiB, and no more", () => {
      const most = noise(4 * MIB);
      for (const size of [4 * MIB - 2, 4 * MIB]) {
        const message = encode(most.subarray(0, size));
        expect(message.length).toBe(size + 3);
        expectSameBytes(decode(message), most.subarray(0, size));
      }
      const tooLong = withCheck(new Uint8Array(4 * MIB + 2), new Uint8Array(4 * MIB + 1), saved);
      expect(errorCodeOf(() => decode(tooLong))).toBe("OUTPUT_TOO_LARGE");
    }, 60_000);
  });
});

test("a change to any byte of a dictionary is noticed, even by a message that does not copy from it", () => {
  const saved = Buffer.from(saveTable(trainTable(before, { dictionaryBytes: 64 })));
  const message = compressMessage("?", loadTable(saved));
  const body = saved.subarray(5, -4);
  const dictionaryBytes = body.readUIntLE(0, 3);
  expect(dictionaryBytes).toBeGreaterThan(20);
  for (let at = 6; at < 6 + dictionaryBytes; at++) {
    expect(() => decompressMessage(message, loadTable(sealTable(body.with(at, body[at] ^ 1), 4)))).toThrow(MISMATCH);
  }
});

// One message in 65,536 passes by chance. None of those from this seed does.
test("no message opens under another table", () => {
  const tables = [before, after, [prose(2000)], []].flatMap((samples) =>
    [0, KIB].map((dictionaryBytes) => trainTable(samples, { dictionaryBytes })),
  );
  const pairs = fc.shuffledSubarray(tables, { minLength: 2, maxLength: 2 });
  const texts = fc.oneof(fc.uint8Array(), mixedData(10), fc.constantFrom(...before));
  const property = fc.property(pairs, texts, fc.constantFrom(...BACKENDS), ([writer, reader], text, backend) => {
    expect(() => decompressMessage(compressMessage(text, writer), reader, { backend })).toThrow(MISMATCH);
  });
  fc.assert(property, { seed: SEED, numRuns: 300 });
});

test("a block that fails part of the way, with a table's seed as its offset, leaves nothing in a message's check", () => {
  const table = trainTable(before);
  const offset = Buffer.from(saveTable(table).subarray(-4)).readUInt32LE();
  const text = prose(250 * KIB, 2);
  const message = compressMessage(text, table);
  const block = encodeBlocks(prose(250 * KIB), offset, { coding: "wavelet" });
  block.fill(255, block.length - 2000, block.length - 20);
  expect(errorCodeOf(() => decodeBlock(block))).toBe("CORRUPT");
  expectSameBytes(decompressMessage(message, table), text);
});
