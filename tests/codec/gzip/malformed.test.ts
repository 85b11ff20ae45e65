import zlib from "node:zlib";
import { gunzip, Inflater, inflateRaw } from "@huffpack/wasm/gzip";
import { describe, expect, test, vi } from "vitest";
import { END, lengthsOf, match, wrapInGzip, wrapInZlib, writeDeflate } from "../fuzz/writer/deflate.js";
import { BACKENDS, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { join, MIB, noise, prose } from "../support/data.js";
import { FORMAT_NAMES, FORMATS } from "../support/deflate-formats.js";
import { bytesOf, drain, expectRefused } from "./support.js";

const A = 97;
const text = prose(400);
const member = zlib.gzipSync(text);
const wrapped = zlib.deflateSync(text);
const raw = zlib.deflateRawSync(text);

const withByte = (bytes, at, value) => Uint8Array.from(bytes).with(at, value);
const flipped = (bytes, at) => withByte(bytes, at, bytes.at(at) ^ 1);
const fixed = (...tokens) => ({ type: "fixed", tokens });
const dynamic = (changes) => ({
  type: "dynamic",
  literalLengths: lengthsOf(258, { [A]: 1, [END]: 2, 257: 2 }),
  distanceLengths: [1, 1],
  tokens: [A, END],
  ...changes,
});
const literals = (lengths) => dynamic({ literalLengths: lengthsOf(257, lengths), tokens: [] });

const BAD_BLOCKS = [
  ["the reserved type", { type: "reserved" }, /type/],
  ["a stored size that fails its check", { type: "stored", bytes: [1, 2], check: 2 }, /stored block's size/],
  ["287 literal codes", dynamic({ literalLengths: lengthsOf(287, { [A]: 1, [END]: 1 }) }), /too many codes/],
  ["31 distance codes", dynamic({ distanceLengths: lengthsOf(31, { 0: 1, 1: 1 }) }), /too many codes/],
  ["an empty header code", dynamic({ headerLengths: lengthsOf(19, {}) }), /no code for its end/],
  ["a header code of one symbol", dynamic({ headerLengths: lengthsOf(19, { 0: 1 }) }), /code lengths is invalid/],
  ["an under-subscribed header code", dynamic({ headerLengths: new Array(19).fill(5) }), /code lengths is invalid/],
  ["an over-subscribed header code", dynamic({ headerLengths: new Array(19).fill(4) }), /code lengths is invalid/],
  ["a repeat before any length", dynamic({ runs: [[16, 0]] }), /run of code lengths/],
  ["a run past the last length", dynamic({ runs: new Array(2).fill([18, 127]) }), /run of code lengths/],
  ["no code for the end", literals({ 1: 1, 2: 1 }), /no code for its end/],
  ["an over-subscribed literal code", literals({ 1: 1, 2: 1, [END]: 15 }), /literals is over/],
  ["an under-subscribed literal code", literals({ 1: 1, [END]: 2 }), /literals is under/],
  ["a lone literal code of two bits", literals({ [END]: 2 }), /literals is under/],
  ["an over-subscribed distance code", dynamic({ distanceLengths: [1, 1, 1] }), /distances is over/],
  ["half a distance code in two symbols", dynamic({ distanceLengths: [2, 2] }), /distances is under/],
  ["a lone distance code of two bits", dynamic({ distanceLengths: [2] }), /distances is under/],
  [
    "a match without any distance code",
    dynamic({ distanceLengths: [0], tokens: [A, match(3, 1)] }),
    /invalid code for distances/,
  ],
  [
    "the unused half of a lone distance code",
    // The code of END starts with a one, where the distance should be.
    dynamic({ distanceLengths: [1], tokens: [A, 257, END] }),
    /invalid code for distances/,
  ],
  ["length symbol 286", fixed(A, 286), /invalid code for literals/],
  ["length symbol 287", fixed(A, 287), /invalid code for literals/],
  ["distance symbol 30", fixed(A, { ...match(3, 1), distanceSymbol: 30 }), /invalid code for distances/],
  ["distance symbol 31", fixed(A, { ...match(3, 1), distanceSymbol: 31 }), /invalid code for distances/],
  ["a match before the start", fixed(A, match(3, 30_000)), /reaches back/],
];

describe.each(BAD_BLOCKS)("a block with %s", (_name, block, cause) => {
  // With much input left, the kernels take their fast loop and their large tables.
  test.each([
    ["near the end", [], 1],
    ["amid much data", [fixed(...noise(5000), END)], 5000],
  ])("%s", (_place, before, bytesAfter) => {
    const packed = join([writeDeflate([...before, block]), new Uint8Array(bytesAfter)]);
    expect(() => zlib.inflateRawSync(packed)).toThrow();
    expectRefused("deflate-raw", packed, "CORRUPT", cause);
  });
});

describe("a match may not reach", () => {
  const reaching = (distance) => writeDeflate([fixed(A, match(3, distance), END)]);

  test("one byte before the start, into an earlier call's bytes", () => {
    for (const backend of BACKENDS) inflateRaw(raw, { backend });
    expectRefused("deflate-raw", reaching(2), "CORRUPT", /reaches back/);
  });

  test("one byte before the dictionary", () => {
    const dictionary = bytesOf("xyz");
    expectSameBytes(inflateRaw(reaching(4), { dictionary }), bytesOf("axyz"));
    expectRefused("deflate-raw", reaching(5), "CORRUPT", /reaches back/, { dictionary });
  });

  test("into a dictionary that the zlib header does not name", () => {
    const packed = wrapInZlib(reaching(4), bytesOf("axyz"));
    expectRefused("deflate", packed, "CORRUPT", /reaches back/, { dictionary: bytesOf("xyz") });
  });

  // The larger sizes end the first member around the point where the output slides.
  test.each([10, 294_910, 294_912, MIB])("into the member before, of %i bytes", (size) => {
    const packed = join([zlib.gzipSync(new Uint8Array(size)), wrapInGzip(reaching(2), [A, 0, A, 0])]);
    expectRefused("gzip", packed, "CORRUPT", /reaches back/);
  });
});

const named = wrapInGzip(raw, text, { name: bytesOf("name"), hasHeaderCrc: true });

test.each([
  ["gzip", "a wrong first byte", flipped(member, 0), "NOT_HUFFPACK", /not in gzip format/],
  ["gzip", "a wrong second byte", flipped(member, 1), "NOT_HUFFPACK", /not in gzip format/],
  ["gzip", "a zlib header", wrapped, "NOT_HUFFPACK", /not in gzip format/],
  ["gzip", "one byte of something else", Uint8Array.of(A), "NOT_HUFFPACK", /not in gzip format/],
  ["gzip", "zeros alone", new Uint8Array(30), "NOT_HUFFPACK", /not in gzip format/],
  ["gzip", "an unknown method", withByte(member, 2, 7), "CORRUPT", /method 7/],
  ["gzip", "a reserved flag", withByte(member, 3, 32), "CORRUPT", /unknown flags/],
  ["gzip", "a wrong header checksum", flipped(named, 11), "CHECKSUM_MISMATCH", /header fails/],
  ["gzip", "a wrong CRC-32", flipped(member, -5), "CHECKSUM_MISMATCH", /CRC-32/],
  ["gzip", "a wrong size", flipped(member, -1), "CORRUPT", /stored size/],
  ["gzip", "a wrong CRC-32 in a later member", join([member, flipped(member, -8)]), "CHECKSUM_MISMATCH", /CRC-32/],
  ["gzip", "other bytes after a member", join([member, bytesOf("x")]), "TRAILING_DATA", /other data/],
  ["gzip", "half a signature and then other bytes", join([member, Uint8Array.of(31, 1)]), "TRAILING_DATA", /other/],
  ["gzip", "other bytes after zeros", join([member, Uint8Array.of(0, 0, 1)]), "TRAILING_DATA", /other data/],
  ["gzip", "a member after zeros", join([member, Uint8Array.of(0), member]), "TRAILING_DATA", /other data/],
  ["gzip", "the start of another member", join([member, member.subarray(0, 1)]), "TRUNCATED", /unexpected end/],
  ["deflate", "a gzip header", member, "NOT_HUFFPACK", /it is gzip/],
  ["deflate", "no header", raw, "NOT_HUFFPACK", /may be raw/],
  ["deflate", "a header that fails its check", flipped(wrapped, 1), "NOT_HUFFPACK", /not in zlib format/],
  ["deflate", "a window of 64 KiB", wrapInZlib(raw, text, { windowBits: 16 }), "NOT_HUFFPACK", /not in zlib format/],
  ["deflate", "a wrong Adler-32", flipped(wrapped, -1), "CHECKSUM_MISMATCH", /Adler-32/],
  ["deflate", "no dictionary", wrapInZlib(raw, text, { dictionary: [A] }), "NEEDS_DICTIONARY", /a dict.* 6422626/],
  ["deflate", "a zero after it", join([wrapped, Uint8Array.of(0)]), "TRAILING_DATA", /other data/],
  ["deflate", "a second stream", join([wrapped, wrapped]), "TRAILING_DATA", /other data/],
  ["deflate-raw", "a zero after it", join([raw, Uint8Array.of(0)]), "TRAILING_DATA", /other data/],
  ["deflate-raw", "no last block", writeDeflate([{ type: "stored", bytes: [A] }], false), "TRUNCATED", /unexpected/],
])("%s with %s", (format, _name, packed, code, cause) => expectRefused(format, packed, code, cause));

test("zlib with another dictionary", () => {
  const packed = wrapInZlib(raw, text, { dictionary: [A] });
  expectRefused("deflate", packed, "NEEDS_DICTIONARY", /another dictionary/, { dictionary: bytesOf("b") });
});

test.each(FORMAT_NAMES)("%s cut at every byte", (format) => {
  const sync = { finishFlush: zlib.constants.Z_SYNC_FLUSH };
  const blocks = join(
    [zlib.deflateRawSync(text, sync), zlib.deflateRawSync("ab", { ...sync, level: 0 }), [3, 0]].map((bytes) =>
      Uint8Array.from(bytes),
    ),
  );
  const content = join([text, bytesOf("ab")]);
  const dictionary = format === "deflate" ? bytesOf("words") : undefined;
  const packed = {
    gzip: wrapInGzip(blocks, content, { extra: [1, 2], name: [A], comment: [A], hasHeaderCrc: true }),
    deflate: wrapInZlib(blocks, content, { dictionary }),
    "deflate-raw": blocks,
  }[format];
  expectSameBytes(FORMATS[format].unpack(packed, { dictionary }), content);
  for (let size = 0; size < packed.length; size++) {
    expectRefused(format, packed.subarray(0, size), "TRUNCATED", /unexpected end/, { dictionary });
  }
});

test("a stored size of 2 GiB is not allocated", () => {
  const packed = zlib.gzipSync(new Uint8Array(5 * MIB));
  packed.writeUInt32LE(2 ** 31 - 1, packed.length - 4);
  const sizes = [];
  const construct = (Native, parameters) => {
    if (typeof parameters[0] === "number") sizes.push(parameters[0]);
    return new Native(...parameters);
  };
  vi.stubGlobal("Uint8Array", new Proxy(Uint8Array, { construct }));
  try {
    expect(errorCodeOf(() => gunzip(packed))).toBe("CORRUPT");
  } finally {
    vi.unstubAllGlobals();
  }
  expect(Math.max(...sizes)).toBeGreaterThanOrEqual(5 * MIB);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(20 * MIB);
});

test("an inflater that has failed fails alike on every later read", () => {
  const inflater = new Inflater("gzip");
  inflater.write(flipped(member, -5));
  for (let time = 0; time < 3; time++) {
    expect(errorCodeOf(() => drain(inflater))).toBe("CHECKSUM_MISMATCH");
    inflater.write(member);
  }
  expect(inflater.isComplete).toBe(false);
});
