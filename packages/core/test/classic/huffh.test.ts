import { expect, test } from "vitest";
import { decodeHuffh, encodeHuffh } from "../../src/classic.js";
import { expectRefusal, hex, packBits, samples, utf8 } from "./support.js";

// The counts of "aabcbaab", which give a=0, b=11, c=100 and the end marker 101.
const HEADER = "61 00000004 62 00000003 63 00000001";
const body = (bits) => Buffer.from(packBits(bits.replaceAll(" ", "").padEnd(16, "0"))).toString("hex");

test.each(samples("huffh"))("$name is read, and written byte for byte as by the original", ({ plain, packed }) => {
  const pair = { header: packed("huffh"), body: packed("huffb") };
  expect(decodeHuffh(pair)).toEqual(plain);
  expect(encodeHuffh(plain)).toEqual(pair);
});

test("writes records in signed order", () => {
  expect(encodeHuffh(hex("41 80")).header).toEqual(hex("80 00000001 41 00000001"));
});

test("reads records in unsigned order, where the file order decides the ties", () => {
  const { body } = encodeHuffh(hex("41 42"));
  expect(decodeHuffh({ header: hex("41 00000001 80 00000001"), body })).toEqual(hex("41 80"));
  expect(decodeHuffh({ header: hex("80 00000001 41 00000001"), body })).toEqual(hex("80 41"));
});

test("ignores the bits that fill the last byte", () => {
  const pair = encodeHuffh("aaa");
  pair.body[0] ^= 0b0101;
  expect(decodeHuffh(pair)).toEqual(utf8("aaa"));
});

test("refuses input that would overflow the original's 32-bit weights", () => {
  // The pages of this array are never touched, so it takes no real memory.
  const huge = new Uint8Array(2 ** 31 - 1);
  expectRefusal(() => encodeHuffh(huge), "UNREPRESENTABLE", /at most 2147483646 bytes.*\.hfp/);
});

test("asks for both files", () => {
  expect(() => decodeHuffh(hex(HEADER))).toThrow(/expected \{ header, body \}/);
});

test.each([
  ["a header that is not whole records", "61 000000", "00", "TRUNCATED", /multiple of 5/],
  ["a repeated symbol", "61 00000001 61 00000001", "00", "INVALID_TABLE", /two records/],
  ["a count of 0", "61 00000000", "00", "INVALID_TABLE", /count of 0/],
  ["a count over 2^31-1", "61 80000000", "00", "INVALID_TABLE", /count of 2147483648/],
  ["records out of order", "62 00000001 61 00000001", "00", "INVALID_TABLE", /ascend/],
  ["a huge count with a tiny body", "61 7fffffff", "ff", "TRUNCATED", /cut short/],
  ["a body cut short", HEADER, "39", "TRUNCATED", /size is 1, where the counts call for 2/],
  ["whole bytes after the marker", HEADER, "39 9d 00", "TRAILING_DATA", /extra bytes/],
  ["a body for an empty header", "", "00", "TRAILING_DATA", /extra bytes/],
  ["an early marker", HEADER, body("0 0 101"), "CORRUPT", /ends after 2 of 8 bytes/],
  ["a missing marker", HEADER, body("0 0 11 100 11 0 0 11 100"), "CORRUPT", /marker is missing/],
  ["other counts than the header's", HEADER, body("0 0 0 0 0 11 11 100 101"), "CORRUPT", /0x61 is 5, not 4/],
])("refuses %s", (_, header, bodyHex, code, message) => {
  expectRefusal(() => decodeHuffh({ header: hex(header), body: hex(bodyHex) }), code, message);
});
