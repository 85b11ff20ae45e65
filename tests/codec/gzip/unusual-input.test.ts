// Valid data that common encoders do not write. node:zlib confirms each specimen.
import zlib from "node:zlib";
import * as core from "@huffpack/core/gzip";
import { gunzip, inflate } from "@huffpack/wasm/gzip";
import { describe, expect, test } from "vitest";
import { LITERAL_TABLE } from "../../../packages/core/src/gzip/backend/inflate-map.js";
import {
  END,
  lengthsOf,
  longestMatchByRange,
  match,
  wrapInGzip,
  wrapInZlib,
  writeDeflate,
} from "../fuzz/writer/deflate.js";
import { referenceInflate } from "../reference/deflate.js";
import { BACKENDS, expectSameBytes } from "../support/checks.js";
import { join, KIB, MIB, noise, prose, repeat } from "../support/data.js";
import { FORMATS } from "../support/deflate-formats.js";
import { INFLATE_BACKENDS } from "../support/deflate-kernels.js";
import { bytesOf, expectInflates, WINDOW_BYTES } from "./support.js";

const A = 97;
const text = prose(3000);
const member = zlib.gzipSync(text);
const emptyMember = zlib.gzipSync("");

function expectRead(format, packed, content) {
  expectSameBytes(FORMATS[format].zlibUnpack(packed, { windowBits: 15 }), content);
  expectInflates(format, packed, content);
}
const expectBlocksRead = (blocks, content) => expectRead("deflate-raw", writeDeflate(blocks), content);
const dynamic = (literals, distanceLengths, tokens, more = {}) => ({
  type: "dynamic",
  literalLengths: lengthsOf(257, literals),
  distanceLengths,
  tokens,
  ...more,
});

describe("gzip", () => {
  test("several members", () => expectRead("gzip", join([member, member, member]), join([text, text, text])));

  test("empty members, first, between and last", () => {
    expectRead("gzip", join([emptyMember, member, emptyMember, emptyMember, member, emptyMember]), join([text, text]));
    expectRead("gzip", emptyMember, new Uint8Array(0));
  });

  test.each([10, 400 * KIB, 6 * MIB])("a large member, then one of %i bytes, whose size ends the file", (size) => {
    const contents = [prose(5 * MIB), prose(size, 2)];
    const packed = join(contents.map((content) => zlib.gzipSync(content, { level: 1 })));
    const restored = gunzip(packed);
    expectSameBytes(restored, join(contents));
    expect(restored.buffer.byteLength).toBe(restored.length);
  });

  test.each([1, 3, 512, 200 * KIB])("%i zeros after the last member", (count) => {
    expectRead("gzip", join([member, new Uint8Array(count)]), text);
  });

  test("every combination of header fields", () => {
    const all = { isText: true, hasHeaderCrc: true, extra: [66, 67, 0, 0], name: bytesOf("a.txt"), comment: [200] };
    for (let flags = 0; flags < 32; flags++) {
      const fields = Object.fromEntries(Object.entries(all).filter((_, bit) => (flags >> bit) & 1));
      const packed = wrapInGzip(zlib.deflateRawSync("abc"), bytesOf("abc"), fields);
      expectRead("gzip", join([packed, packed]), bytesOf("abcabc"));
    }
  });

  test.each([
    ["empty", { extra: [], name: [], comment: [] }],
    [
      "longer than the input buffer",
      { extra: noise(0xffff), name: repeat("n", 200_000), comment: repeat("c", 70_000) },
    ],
  ])("header fields that are %s", (_name, fields) => {
    expectRead("gzip", wrapInGzip(zlib.deflateRawSync(text), text, { ...fields, hasHeaderCrc: true }), text);
  });
});

describe("zlib", () => {
  test("a header that states too small a window", () => {
    const content = repeat(noise(20_000), 60_000);
    expectRead("deflate", wrapInZlib(zlib.deflateRawSync(content), content, { windowBits: 8 }), content);
  });

  test("a dictionary that the data does not ask for is ignored", () => {
    expectSameBytes(inflate(zlib.deflateSync(text), { dictionary: "unused" }), text);
  });
});

describe("blocks", () => {
  test("no distance code", () => expectBlocksRead([dynamic({ [A]: 1, [END]: 1 }, [0], [A, A, END])], bytesOf("aa")));

  test("a single distance code", () => {
    expectBlocksRead([dynamic({ [A]: 1, [END]: 2, 257: 2 }, [0, 1], [A, A, match(3, 2), END])], bytesOf("aaaaa"));
  });

  test("a code for the end alone", () => expectBlocksRead([dynamic({ [END]: 1 }, [0], [END])], new Uint8Array(0)));

  test.each([
    ["a repeated length", { [A]: 1, [END]: 2, 257: 2 }, [2, 2, 2, 2], [[2], [16, 2]]],
    ["zeros", { [A]: 1, [END]: 2, 257: 2, 258: 0, 259: 0 }, [0, 0, 1, 1], [[2], [2], [17, 1], [1], [1]]],
  ])("a run of %s that crosses into the distances", (_name, literals, distanceLengths, lastRuns) => {
    const runs = [[18, A - 11], [1], [18, 138 - 11], [18, 20 - 11], ...lastRuns];
    const blocks = [dynamic(literals, distanceLengths, [A, A, A, match(3, 3), END], { runs })];
    expect(referenceInflate("deflate-raw", writeDeflate(blocks)).blocks[0].hasCrossingRun).toBe(true);
    expectBlocksRead(blocks, repeat("a", 6));
  });

  test("length 258 in both spellings", () => {
    expectBlocksRead([{ type: "fixed", tokens: [A, match(258, 1), longestMatchByRange(1), END] }], repeat("a", 517));
  });

  test("matches at the far end of the window, all through a long output", () => {
    const bytes = noise(WINDOW_BYTES);
    const tokens = [...new Array(4000).fill(match(258, WINDOW_BYTES)), END];
    const blocks = [
      { type: "stored", bytes },
      { type: "fixed", tokens },
    ];
    expectBlocksRead(blocks, repeat(bytes, WINDOW_BYTES + 4000 * 258));
  });

  test("every length at every short distance", () => {
    const tokens = [...noise(40)];
    for (let distance = 1; distance <= 40; distance++) {
      for (let length = 3; length <= 258; length++) tokens.push(length & 255, match(length, distance));
    }
    const packed = writeDeflate([{ type: "fixed", tokens: [...tokens, END] }]);
    expectInflates("deflate-raw", packed, zlib.inflateRawSync(packed));
  });

  test("codes of 15 bits with the most extra bits, one after another", () => {
    const ladder = Array.from({ length: 14 }, (_, index) => index + 1);
    const literals = { ...ladder, [END]: 15, 284: 15 };
    const block = {
      type: "dynamic",
      literalLengths: lengthsOf(285, literals),
      distanceLengths: lengthsOf(30, { ...ladder, 28: 15, 29: 15 }),
      tokens: [...Array.from(noise(3000), (byte) => [match(257, 32_768 - byte), byte % 14]).flat(), END],
    };
    const packed = writeDeflate([{ type: "stored", bytes: noise(WINDOW_BYTES) }, block]);
    expectInflates("deflate-raw", packed, zlib.inflateRawSync(packed));
  });

  test("stored blocks of no bytes and of the most, after any number of bits", () => {
    for (let count = 0; count < 8; count++) {
      const bytes = noise(0xffff, count);
      const blocks = [
        { type: "fixed", tokens: [...new Array(count).fill(200), END] },
        { type: "stored", bytes: [] },
        { type: "stored", bytes },
      ];
      expectBlocksRead(blocks, join([new Uint8Array(count).fill(200), bytes]));
    }
  });
});

describe("a megabyte of", () => {
  const eightOf = (...blocks) => writeDeflate(new Array(8).fill(blocks).flat(), false);
  const tinyDynamic = dynamic({ [A]: 1, [END]: 1 }, [0], [A, END], {
    runs: [[18, A - 11], [1], [18, 138 - 11], [18, 20 - 11], [1], [0]],
    headerLengths: lengthsOf(19, { 18: 1, 0: 2, 1: 2 }),
  });
  const emptyFixed = { type: "fixed", tokens: [END] };
  const megabyteOf = (unit) => repeat(unit, MIB - (MIB % unit.length));
  const endedMegabyteOf = (...blocks) => join([megabyteOf(eightOf(...blocks)), writeDeflate([emptyFixed])]);

  test.each([
    ["empty stored blocks", "deflate-raw", endedMegabyteOf({ type: "stored", bytes: [] })],
    ["empty fixed blocks", "deflate-raw", endedMegabyteOf(emptyFixed)],
    ["tiny dynamic blocks", "deflate-raw", endedMegabyteOf(tinyDynamic)],
    ["dynamic and fixed blocks in turn", "deflate-raw", endedMegabyteOf(tinyDynamic, emptyFixed)],
    ["empty members", "gzip", megabyteOf(emptyMember)],
    ["tiny members with names", "gzip", megabyteOf(wrapInGzip(zlib.deflateRawSync("a"), [A], { name: [A] }))],
  ])("%s", (_name, format, packed) => {
    const { unpack, zlibUnpack } = FORMATS[format];
    for (const backend of BACKENDS) expectSameBytes(unpack(packed, { backend }), zlibUnpack(packed));
  });

  /** For each time that tables are built, whether they get entries of two symbols, which takes longer. */
  function tablesBuiltFor(packed) {
    const kernels = INFLATE_BACKENDS[1];
    const builds = [];
    function buildTable(table, indexBits, hasPairs) {
      if (table === LITERAL_TABLE) builds.push(hasPairs);
      kernels.buildTable(table, indexBits, hasPairs);
    }
    core.inflateRaw(packed, { backend: { ...kernels, buildTable } });
    return builds;
  }

  test("fixed blocks builds their tables at most once", () => {
    expect(tablesBuiltFor(endedMegabyteOf(emptyFixed)).length).toBeLessThanOrEqual(1);
  });

  test("tiny dynamic blocks seldom gets pairs, and ordinary text always does", () => {
    const builds = tablesBuiltFor(endedMegabyteOf(tinyDynamic));
    expect(builds.length).toBeGreaterThan(50_000);
    expect(builds.filter(Boolean).length).toBeLessThan(2000);
    expect(new Set(tablesBuiltFor(zlib.deflateRawSync(prose(MIB))))).toEqual(new Set([1]));
  });
});
