import { expect, test } from "vitest";
import { decodeHzip, encodeHzip } from "../../src/classic.js";
import { allByteValues, expectRefusal, fibonacciBytes, hex, packBits, samples, utf8 } from "./support.js";

const record = (symbol, field) => [...utf8(symbol + field.padEnd(16, "\0"))];
const hzipFile = (records, ...rest) => Uint8Array.from([records.length, ...records.flat(), ...rest]);
const [a, b, c] = [record("a", "1"), record("b", "01"), record("c", "00")];
const fullField = "0".repeat(16);

function writtenCodes(file) {
  const fields = Array.from({ length: file[0] }, (_, index) => file.subarray(2 + 17 * index, 18 + 17 * index));
  return fields.map((field) => String.fromCharCode(...field).replace(/\0+$/, ""));
}

test.each(samples("hzip"))("reads $name as made by the original", ({ plain, packed }) => {
  expect(decodeHzip(packed("hzip"))).toEqual(plain);
});

test.each([
  ["deeply skewed counts", fibonacciBytes(20)],
  ["255 skewed symbols", Uint8Array.from([...fibonacciBytes(18), ...allByteValues.slice(1)])],
])("writes ascending codes of at most 9 bits for %s", (_, plain) => {
  const codes = writtenCodes(encodeHzip(plain));
  expect(codes.join("")).toMatch(/^[01]+$/);
  expect(Math.max(...codes.map((code) => code.length))).toBe(9);
  expect(codes).toEqual(codes.toSorted());
});

test("writes the padding first", () => {
  const records = [record("a", "0"), record("b", "10"), record("c", "11")];
  expect(encodeHzip("aabcbaab")).toEqual(hzipFile(records, 4, ...packBits("0000" + "001011100010")));
});

test("writes a whole byte of padding when the codes fill their bytes", () => {
  expect(encodeHzip("aaaaaaaa")).toEqual(hzipFile([record("a", "0")], 8, 0, 0));
});

test("writes empty input as one record and a byte of padding", () => {
  expect(encodeHzip("")).toEqual(hzipFile([record(" ", "0")], 8, 0));
});

test("refuses to write NUL, which the original would drop", () => {
  expectRefusal(() => encodeHzip("ab\0c"), "UNREPRESENTABLE", /NUL.*offset 2.*\.hfp/);
});

test.each([
  ["a padding count of 0", hzipFile([a, b, c], 0, 0b1101_0001), "aabcb"],
  ["leftover memory after a code", hzipFile([record("a", "1\x00101x"), c, b], 4, 0x0d, 0x1d), "aabcbaab"],
  ["a code that fills its field", hzipFile([a, record("z", fullField)], 7, 0, 0, 1), "za"],
  [
    "two codes cut to the same 16 bits",
    hzipFile([record("z", fullField), a, record("y", fullField)], 6, ...packBits(`000000${fullField}1${fullField}0`)),
    "yz",
  ],
])("reads %s", (_, file, text) => {
  expect(decodeHzip(file)).toEqual(utf8(text));
});

test.each([
  ["an empty file", hex(""), "TRUNCATED", /empty/],
  ["a short table", hzipFile([a, b]).slice(0, 20), "TRUNCATED", /2 codes/],
  ["a count of 0 without 256 records", hex("00 00"), "TRUNCATED", /256 codes/],
  ["an empty code", hzipFile([record("a", "")], 0), "INVALID_TABLE", /empty code/],
  ["a non-binary code", hzipFile([record("a", "012")], 0), "INVALID_TABLE", /not spelled in 0 and 1/],
  ["a repeated symbol", hzipFile([a, record("a", "0")], 0), "INVALID_TABLE", /two records/],
  ["a prefix of another code", hzipFile([b, record("d", "0")], 0), "INVALID_TABLE", /0 is a prefix of 01/],
  ["two equal short codes", hzipFile([b, record("d", "01")], 0), "INVALID_TABLE", /two bytes have the code 01/],
  [
    "three codes cut to the same 16 bits",
    hzipFile([record("x", fullField), record("y", fullField), record("z", fullField)], 0),
    "INVALID_TABLE",
    /3 codes were cut/,
  ],
  ["a padding count over 8", hzipFile([a], 9, 0, 0), "CORRUPT", /padding count is 9/],
  ["padding without data", hzipFile([a], 8), "TRUNCATED", /no data/],
  ["nonzero padding", hzipFile([a, b, c], 4, 0x1d, 0x1d), "CORRUPT", /padding bits/],
  ["bits that match no code", hzipFile([a, b], 0, 0b1001_1111), "CORRUPT", /no code matches/],
  ["bits that stop inside a code", hzipFile([a, b, c], 0, 0b1111_1110), "TRUNCATED", /inside a code/],
])("refuses %s", (_, file, code, message) => {
  expectRefusal(() => decodeHzip(file), code, message);
});
