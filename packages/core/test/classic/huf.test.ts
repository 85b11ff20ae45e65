import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { decodeHuf, encodeHuf } from "../../src/classic.js";
import { allByteValues, expectRefusal, hex, packBits, samples, utf8 } from "./support.js";

const record = (symbol, field) => [symbol.charCodeAt(0), ...packBits(field.padStart(128, "0"))];
const hufFile = (records, ...rest) => Uint8Array.from([records.length, ...records.flat(), ...rest]);
const [a, b, c] = [record("a", "10"), record("b", "111"), record("c", "110")];

describe("samples made by the original", () => {
  test.each(samples("huf"))("$name is read, and written byte for byte", ({ plain, packed }) => {
    expect(decodeHuf(packed("huf"))).toEqual(plain);
    expect(encodeHuf(plain)).toEqual(packed("huf"));
  });

  test("the author's published lorem.huf", ({ skip }) => {
    const inputs = process.env.HUFFPACK_INPUTS;
    const path = `${inputs}/classic-formats/published/lorem.huf`;
    skip(!inputs || !existsSync(path), "HUFFPACK_INPUTS names no folder with classic-formats/published/lorem.huf");
    const plain = decodeHuf(readFileSync(path));
    expect(plain.length).toBe(2_167_737);
    expect(createHash("sha256").update(plain).digest("hex")).toBe(
      "abf7947acf62a008be06fbdf80c2dab843af11763d7283c6efb258a3da9371ec",
    );
  });
});

test("empty input is two zero bytes", () => {
  expect(encodeHuf("")).toEqual(hex("00 00"));
  expect(decodeHuf(hex("00 00"))).toEqual(utf8(""));
});

test("a lone symbol gets the code 0", () => {
  expect(encodeHuf("aaa")).toEqual(hufFile([a], 0, 5));
});

test("holds 255 distinct bytes and refuses 256", () => {
  const allButOne = allByteValues.slice(0, 255);
  expect(decodeHuf(encodeHuf(allButOne))).toEqual(allButOne);
  expectRefusal(() => encodeHuf(allByteValues), "UNREPRESENTABLE", /at most 255 distinct bytes.*\.hfp/);
});

test("reads records in any order", () => {
  expect(decodeHuf(hufFile([b, a, c], 0x3b, 0x30, 4))).toEqual(utf8("aabcbaab"));
});

test.each([10, 11, 12, 32, 33, 127])("reads a code of %i bits at every bit offset", (length) => {
  const code = "110".repeat(43).slice(0, length);
  for (let offset = 0; offset < 8; offset++) {
    const bits = `${"0".repeat(offset)}${code}0${code}`;
    const padding = -bits.length & 7;
    const file = hufFile([a, record("z", `1${code}`)], ...packBits(bits + "0".repeat(padding)), padding);
    expect(decodeHuf(file)).toEqual(utf8(`${"a".repeat(offset)}zaz`));
  }
});

test.each([
  ["an empty file", hex(""), "TRUNCATED", /empty/],
  ["a short table", hufFile([a, b]).slice(0, 30), "TRUNCATED", /2 codes needs 36 bytes, found 30/],
  ["a missing padding count", hufFile([a, b]), "TRUNCATED", /needs 36 bytes/],
  ["a field without a start mark", hufFile([record("a", "")], 0), "INVALID_TABLE", /0x61 has no start mark/],
  ["an empty code", hufFile([record("a", "1")], 0), "INVALID_TABLE", /empty code/],
  ["a repeated symbol", hufFile([a, record("a", "11")], 0), "INVALID_TABLE", /0x61 has two records/],
  ["a repeated code", hufFile([a, record("b", "10")], 0), "INVALID_TABLE", /two bytes have the code 0/],
  ["a prefix of another code", hufFile([b, record("d", "11")], 0), "INVALID_TABLE", /1 is a prefix of 11/],
  ["a padding count over 7", hufFile([a], 0, 0, 8), "CORRUPT", /padding count is 8/],
  ["padding without data", hufFile([a], 3), "TRUNCATED", /no data/],
  ["nonzero padding", hufFile([a, b, c], 0x3b, 0x38, 4), "CORRUPT", /padding bits/],
  ["bits that match no code", hufFile([a, b], 0b0100_0000, 0), "CORRUPT", /no code matches/],
  ["data without a table", hufFile([], 0, 0), "CORRUPT", /no code matches/],
  ["bits that stop inside a code", hufFile([a, b, c], 0b0000_0001, 0), "TRUNCATED", /inside a code/],
  ["a code that runs into the padding", hufFile([a, b, c], 0b0001_0000, 4), "TRUNCATED", /inside a code/],
])("refuses %s", (_, file, code, message) => {
  expectRefusal(() => decodeHuf(file), code, message);
});
