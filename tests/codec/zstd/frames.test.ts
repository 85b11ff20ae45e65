// Frames in forms that our encoder never writes, valid and not.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { zstdCompress, zstdDecompress } from "@huffpack/wasm/zstd";
import { describe, expect, test } from "vitest";
import {
  backwardStream,
  compressedBlock,
  frameOf,
  rawBlock,
  rawLiterals,
  runBlock,
  runLiterals,
  sequencesOf,
  skippableFrame,
} from "../fuzz/writer/zstd.js";
import { bytesOf } from "../gzip/support.js";
import { join, KIB, prose, repeat } from "../support/data.js";
import { expectDecodes, expectRefused, expectRoundTrip } from "./support.js";

const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const alphabet = rawBlock(bytesOf("abcdefghijkl"));
const afterAlphabet = (literals, ...sequences) =>
  frameOf([alphabet, compressedBlock(rawLiterals(bytesOf(literals)), sequencesOf(sequences))]);
const oneBlock = (...parts) => frameOf([compressedBlock(...parts)]);
const abc = zstdCompress("abc");

/** The header of literals in one stream under a new code, and then those. */
function codedLiterals(count, ...parts) {
  const data = join(parts.map((part) => Uint8Array.from(part)));
  const header = 2 | (count << 4) | (data.length << 14);
  return join([Uint8Array.of(header, header >> 8, header >> 16), data]);
}

test.each([
  ["a new distance", afterAlphabet("XY", [1, 3 + 5, 4]), "abcdefghijklXijklY"],
  ["a match that overlaps itself", afterAlphabet("", [0, 3 + 2, 7]), "abcdefghijklklklklk"],
  ["the three first recent distances", afterAlphabet("XY", [1, 2, 3], [1, 3, 3]), "abcdefghijklXjklYjkl"],
  ["the last distance", afterAlphabet("X", [1, 1, 3]), "abcdefghijklXXXX"],
  ["recent distances straight after a match", afterAlphabet("", [0, 2, 3], [0, 3, 3]), "abcdefghijklefgijk"],
  ["literals of one value", oneBlock(runLiterals(97, 5), [0]), "aaaaa"],
  ["no sequences, said in two bytes", oneBlock(rawLiterals([97]), [128, 0]), "a"],
  [
    "plain weights",
    oneBlock(codedLiterals(4, [132, 0x43, 0x20, 0x10], backwardStream("10100000001")), [0]),
    "\0\x01\x04\x05",
  ],
  ["an empty compressed block, from the errata", hex("28b5 2ffd 2000 1500 0000 00"), ""],
  [
    "skippable frames and zeros at the end",
    join([skippableFrame([1, 2], 15), abc, skippableFrame([]), abc, new Uint8Array(9)]),
    "abcabc",
  ],
  ["only a skippable frame", skippableFrame([1]), ""],
  [
    "a small size and the id 0 in their longest forms",
    frameOf([alphabet], { size: 12, dictionaryId: 0 }),
    "abcdefghijkl",
  ],
])("%s", (_, packed, content) => {
  expectDecodes(packed, bytesOf(content));
});

test("a run as the first block, from the errata", () => {
  expectDecodes(hex("28b5 2ffd a001 0002 0002 0010 000b 0000 00"), new Uint8Array(128 * KIB + 1));
});

test("tables are repeated across a raw block, and as many sequences come as a block holds", () => {
  const block = (repeats) =>
    compressedBlock(rawLiterals([]), sequencesOf(new Array(43_690).fill([0, 3 + 1, 3]), repeats));
  expectDecodes(frameOf([rawBlock([7]), block(false), rawBlock([7]), block(true)]), repeat([7], 2 + 6 * 43_690));
});

test.each([
  ["no data", [], "TRUNCATED", /unexpected end/],
  ["other data", bytesOf("plain text"), "NOT_HUFFPACK", /not in zstd format/],
  ["a frame of zstd 0.7", Uint8Array.of(0x27, 0xb5, 0x2f, 0xfd, 0, 8, 0xc0, 0, 0), "NOT_HUFFPACK", /not in zstd/],
  ["zeros", new Uint8Array(9), "NOT_HUFFPACK", /not in zstd format/],
  ["other data after a frame", join([abc, bytesOf("(text")]), "TRAILING_DATA", /other data follows/],
  ["a frame after zeros", join([abc, new Uint8Array(1), abc]), "TRAILING_DATA", /other data follows/],
  ["the start of a second frame", join([abc, abc.subarray(0, 2)]), "TRUNCATED", /unexpected end/],
  ["a cut skippable frame", skippableFrame([1, 2]).subarray(0, -1), "TRUNCATED", /unexpected end/],
  ["the reserved flag", abc.with(4, abc[4] | 8), "CORRUPT", /unknown flags/],
  ["a wrong checksum", abc.with(-1, 0), "CHECKSUM_MISMATCH", /fails its checksum/],
  ["a size that is too small", frameOf([alphabet], { size: 11 }), "CORRUPT", /size that it states/],
  ["a size that is too large", frameOf([alphabet], { size: 13 }), "CORRUPT", /size that it states/],
  ["the fourth type of block", frameOf([{ ...alphabet, type: 3 }]), "CORRUPT", /unknown type/],
  ["a block that is larger than the window", frameOf([runBlock(1, 1025)], { windowLog: 10 }), "CORRUPT", /larger than/],
  ["a block of over 128 KiB", frameOf([runBlock(1, 128 * KIB + 1)]), "CORRUPT", /larger than/],
  ["long matches past a block's end", afterAlphabet("", [0, 4, 70_000], [0, 4, 70_000]), "CORRUPT", /larger than/],
  [
    "short matches past it",
    afterAlphabet("abcdefgh", [8, 20, 16], ...new Array(43_000).fill([8, 20, 16])),
    "CORRUPT",
    /larger than/,
  ],
  ["too many sequences", oneBlock(rawLiterals([]), [255, 255, 255, 0]), "CORRUPT", /larger than/],
  ["too many literals", oneBlock(runLiterals(1, 128 * KIB + 1), [0]), "CORRUPT", /larger than/],
  ["too few literals", afterAlphabet("X", [2, 4, 3]), "CORRUPT", /more literals than it has/],
  ["literals past a block's end", oneBlock(rawLiterals([1, 2]).subarray(0, -1)), "CORRUPT", /runs past its end/],
  ["a compressed block without data", oneBlock(), "CORRUPT", /runs past its end/],
  ["bytes after no sequences", oneBlock(rawLiterals([1]), [0, 0]), "CORRUPT", /does not end where/],
  ["reserved modes", oneBlock(rawLiterals([]), [1, 1, 1]), "CORRUPT", /unknown flags/],
  ["a symbol that does not exist", oneBlock(rawLiterals([]), [1, 0x54, 36, 0, 0, 1]), "CORRUPT", /unknown symbol/],
  ["a table that is too fine", oneBlock(rawLiterals([]), [1, 0x80, 0xf5, 255, 255, 1]), "CORRUPT", /too many states/],
  ["a stream that ends in a zero", oneBlock(rawLiterals([1]), [1, 0x54, 1, 0, 0, 0]), "CORRUPT", /end mark/],
  ["bits left over", oneBlock(rawLiterals([1]), [1, 0x54, 1, 0, 0, 2]), "CORRUPT", /does not end where/],
  ["too few bits", oneBlock(rawLiterals([1]), [1, 0x54, 1, 5, 0, 2]), "CORRUPT", /does not end where/],
  ["the distance 0", afterAlphabet("", [0, 3, 3]), "CORRUPT", /outside the window/],
  ["weights that leave a gap", oneBlock(codedLiterals(1, [129, 0x31], [3]), [0]), "CORRUPT", /no Huffman code/],
  ["no weight of 1", oneBlock(codedLiterals(1, [128, 0x20], [3]), [0]), "CORRUPT", /no Huffman code/],
  ["a code of over 11 bits", oneBlock(codedLiterals(1, [128, 0xc0], [3]), [0]), "CORRUPT", /no Huffman code/],
  ["literals with bits left over", oneBlock(codedLiterals(1, [128, 0x10], [7]), [0]), "CORRUPT", /does not end where/],
  ["a match from before the start", afterAlphabet("", [0, 3 + 13, 3]), "NEEDS_DICTIONARY", /or is damaged/],
  [
    "a table from before the start",
    oneBlock(rawLiterals([1]), sequencesOf([[1, 1, 3]], true)),
    "NEEDS_DICTIONARY",
    /a table/,
  ],
])("%s is refused", (_, packed, code, cause) => {
  expectRefused(Uint8Array.from(packed), code, cause);
});

test("data that is cut anywhere is refused", () => {
  const packed = zstdCompress(prose(600));
  for (let size = 0; size < packed.length; size++)
    expectRefused(packed.subarray(0, size), "TRUNCATED", /unexpected end/);
});

test("a frame does not repeat the one before it", () => {
  expectRefused(
    join([frameOf([alphabet]), oneBlock(rawLiterals([]), sequencesOf([[0, 4, 3]]))]),
    "NEEDS_DICTIONARY",
    /before its start/,
  );
});

test("other programs' frames are read", ({ skip }) => {
  const folder = `${process.env.HUFFPACK_INPUTS}/zstd`;
  skip(!existsSync(`${folder}/expected.json`), "HUFFPACK_INPUTS names no folder with Zstandard frames");
  for (const [name, expected] of Object.entries(JSON.parse(readFileSync(`${folder}/expected.json`, "utf8")))) {
    const dictionary = expected.dictionary && readFileSync(`${folder}/${expected.dictionary}`);
    const packed = readFileSync(`${folder}/${name}`);
    const content = zstdDecompress(packed, { dictionary });
    expect(createHash("sha256").update(content).digest("hex"), name).toBe(expected.sha256);
    expectDecodes(packed, content, { dictionary });
  }
});

describe("the encoder avoids what the errata say that old decoders refuse", () => {
  test("a frame does not start with a run of a full block", () => {
    const packed = expectRoundTrip(new Uint8Array(128 * KIB + 101), { dictionary: new Uint8Array(64) });
    const [headerBytes, compressedType] = [9, 2];
    expect((packed[headerBytes] >> 1) & 3).toBe(compressedType);
  });

  test("a table is not described within the last three bytes of a block", () => {
    const text = bytesOf(`${[..."ABCDEFGHIJKL"].map((letter) => letter.repeat(4)).join("")}L!@#$%^&*()_+=-[]`);
    const packed = expectRoundTrip(text, { level: 6, checksum: false });
    const [literalsAt, described] = [9, 2];
    const [count, modes] = packed.subarray(literalsAt + 1 + (packed[literalsAt] >> 3));
    expect(count).toBe(12);
    expect([modes >> 6, (modes >> 4) & 3, (modes >> 2) & 3]).not.toContain(described);
  });
});
