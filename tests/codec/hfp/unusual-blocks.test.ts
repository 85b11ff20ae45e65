// Valid blocks that the encoder never writes. A decoder must take all that the format allows, within its regions.
import { decompress } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import { poison } from "../fuzz/backends.js";
import { Random } from "../fuzz/random.js";
import { randomShape } from "../fuzz/specimens/arrays.js";
import { randomCode } from "../fuzz/specimens/codes.js";
import { PLANE_OF_BATCHES, PLANE_OF_SECTIONS, writeArray, writeShape } from "../fuzz/writer/arrays.js";
import { batchOf, writeBatch } from "../fuzz/writer/batches.js";
import { ARRAY, WIDE_PLAIN, WIDE_REPEATS } from "../fuzz/writer/frames.js";
import {
  huffmanSection,
  runSection,
  SAME_TABLE,
  sameTreeSection,
  sectionHeader,
  storedList,
  waveletSection,
  writeStreams,
} from "../fuzz/writer/sections.js";
import { referenceDecompress } from "../reference/index.js";
import { WIDE } from "../reference/sections.js";
import { BACKENDS, expectSameBytes } from "../support/checks.js";
import { join, KIB, MIB, noise, repeat } from "../support/data.js";
import { regionsOverrunBy } from "../support/guards.js";
import { codeOf, fileOf } from "../support/rules.js";

const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);
const times = (count, length) => new Array(count).fill(length);
const wideList = (content) => storedList(content, WIDE);

function expectDecodes(file, expected) {
  for (const backend of BACKENDS) {
    poison(new Random(file.length), backend, expected.length);
    expect(regionsOverrunBy(backend, () => expectSameBytes(decompress(file, { backend }), expected))).toEqual([]);
  }
}

function runs(byte, size) {
  const starts = Array.from({ length: Math.ceil(size / (128 * KIB)) }, (_, index) => index * 128 * KIB);
  return starts.flatMap((start) => runSection(byte, Math.min(size - start, 128 * KIB), WIDE));
}

describe("wavelet trees", () => {
  const DEEPEST = [...upTo(16), 16];
  const TREES = [
    ["one group of 2", [1, 1]],
    ["one group of 64", times(64, 6)],
    ["256 values of one length", times(256, 8)],
    ["the deepest spine", DEEPEST],
    ["a spine that ends in 64 values of 16 bits", [...upTo(10), ...times(64, 16)]],
    ["groups of every size at one length", [7, ...times(254, 8)]],
    [
      "groups of one depth and every length",
      [3, 3, 3, 4, 4, ...[4, 8, 16, 32].flatMap((count) => times(count, 3 + Math.log2(count)))],
    ],
    ["a long code before a short one", [2, ...times(32, 6), 3, 3]],
  ];

  /** A run comes first, which pays for codes of more than 8 bits, and puts the section at the end of the block. */
  function expectSection(content, code, size = 3 * content.length) {
    const filler = size - content.length;
    const file = fileOf(WIDE_PLAIN, size, [...runs(7, filler), ...waveletSection(content, code)]);
    const expected = join([new Uint8Array(filler).fill(7), content]);
    expectSameBytes(referenceDecompress(file), expected);
    expectDecodes(file, expected);
  }

  describe.each(TREES)("with %s", (_name, lengths) => {
    const first = 256 - lengths.length;
    const code = codeOf(lengths, first);
    const content = (size) => noise(size, size).map((byte) => first + (byte % lengths.length));

    test("decode every short length, and those around a chunk", () => {
      for (const size of [...upTo(70), 16 * KIB - 1, 16 * KIB, 16 * KIB + 1]) {
        expectSection(content(size), code, 3 * size + 300);
      }
    });

    test("decode chunks of only the first value, and of only the last", () => {
      expectSection(join([first, 255].map((value) => new Uint8Array(16 * KIB + 1).fill(value))), code);
    });
  });

  test("the largest section goes down the deepest spine, at the end of the largest block", () => {
    const content = noise(128 * KIB).map((byte) => 15 + (byte & 1));
    expectSection(content, codeOf(DEEPEST, 0), 4 * MIB);
  });

  test("any tree of all 256 values decodes", () => {
    const random = new Random(1);
    for (let seed = 0; seed < 40; seed++) expectSection(noise(2000, seed), randomCode(random, [], 256, 16));
  });

  test("one list mixes every kind of section, and a new table replaces the last", () => {
    const content = noise(1500).map((byte) => 97 + (byte % 4));
    const [code, other] = [codeOf([1, 2, 3, 3]), codeOf([3, 3, 2, 1])];
    const sections = [
      waveletSection(content, code),
      wideList(content),
      sameTreeSection(content, code),
      huffmanSection(content, other, WIDE),
      [sectionHeader(SAME_TABLE, content.length, WIDE), writeStreams(content, other)],
      waveletSection(content, other),
      waveletSection(content, code),
      sameTreeSection(content, code),
      huffmanSection(content, code, WIDE),
    ];
    const expected = join(sections.flatMap(() => [content, [0, 0, 0]].map((bytes) => Uint8Array.from(bytes))));
    const payload = sections.flatMap((section) => [...section, ...runs(0, 3)]);
    expectDecodes(fileOf(WIDE_PLAIN, expected.length, payload), expected);
  });

  test("the largest batch has every list as a wavelet section", () => {
    const sequences = Array.from({ length: 65_536 }, (_, index) => ({
      literalLength: 7,
      matchLength: 34 + (index % 3),
      distance: 1 + (index % 7),
      hasLongExtras: true,
    }));
    const random = new Random(1);
    const waveletList = (list) => {
      const code = randomCode(random, list, 2, 16);
      const parts = upTo(Math.ceil(list.length / (128 * KIB))).map((n) =>
        list.slice((n - 1) * 128 * KIB, n * 128 * KIB),
      );
      return parts.flatMap((part, index) => (index === 0 ? waveletSection : sameTreeSection)(part, code));
    };
    const literals = noise(7 * 65_536).map((byte) => byte & 3);
    const size = sequences.reduce((sum, { matchLength }) => sum + matchLength, literals.length);
    const file = fileOf(WIDE_REPEATS, size, writeBatch(batchOf(literals, sequences), waveletList));
    expectDecodes(file, referenceDecompress(file));
  });
});

describe("array blocks", () => {
  // Each result is worked out from the format page's five steps.
  test.each([
    ["a rotation", { width: 2, rotation: 4 }, [[0x34], [0x12]], [0x23, 0x41]],
    [
      "a rotation by a whole byte, big-endian",
      { width: 3, rotation: 8, isBigEndian: true },
      [[1], [2], [3]],
      [1, 3, 2],
    ],
    ["differences of 5, -1 and -6", { width: 1, order: 1, rotation: 1 }, [[10, 1, 11]], [5, 4, 254]],
    ["differences without a rotation", { width: 1, order: 1 }, [[5, 0x80, 0x85]], [5, 4, 254]],
    [
      "second differences that carry",
      { width: 2, order: 2 },
      [
        [200, 0, 0],
        [0, 0, 0],
      ],
      [200, 0, 144, 1, 88, 2],
    ],
    [
      "a base channel",
      { width: 1, channels: 3, order: 1, base: 1, reduced: 0b100 },
      [
        [1, 1],
        [10, 10],
        [2, 2],
      ],
      [1, 10, 12, 2, 20, 24],
    ],
  ])("%s gives the bytes that the format says", (_name, shape, planes, bytes) => {
    const payload = [...writeShape(shape), ...planes.flatMap((plane) => [[PLANE_OF_SECTIONS], ...wideList(plane)])];
    const file = fileOf(ARRAY, bytes.length, payload);
    expectSameBytes(referenceDecompress(file), Uint8Array.from(bytes));
    expectDecodes(file, Uint8Array.from(bytes));
  });

  const RECORDS = [1, 2, 3, 4, 8].flatMap((width) => upTo(4).map((channels) => ({ width, channels })));

  describe.each(RECORDS)("of $channels channels of $width bytes", ({ width, channels }) => {
    const recordBytes = width * channels;
    const random = new Random(16 * channels + width);

    function expectShape(fields, count, tail) {
      const base = random.below(channels);
      const shape = { width, channels, base, reduced: random.below(2 ** channels) & ~(1 << base), ...fields };
      const size = shape.lead + count * recordBytes + tail;
      if (size === 0) return;
      const bytes = (length) => new Uint8Array(length).map(() => random.pick([0, 255, random.below(256)]));
      const payload = writeArray(shape, size, bytes, () => [[PLANE_OF_SECTIONS], ...wideList(bytes(count))]);
      const file = fileOf(ARRAY, size, payload);
      expectDecodes(file, referenceDecompress(file));
    }

    test("decode under every order, rotation and byte order", () => {
      for (let order = 0; order <= 2; order++) {
        for (let rotation = 0; rotation <= 8; rotation++) {
          for (const isBigEndian of [false, true]) {
            expectShape(
              { order, rotation, isBigEndian, lead: random.below(recordBytes) },
              35,
              random.below(recordBytes),
            );
          }
        }
      }
    });

    test("decode any number of records, from none on", () => {
      for (let count = 0; count <= 130; count += count < 66 ? 1 : 31) {
        const { order, rotation, isBigEndian } = randomShape(random, 0);
        expectShape(
          { order, rotation, isBigEndian, lead: random.below(recordBytes) },
          count,
          random.below(recordBytes),
        );
      }
    });

    test("decode every lead, with no records and with one", () => {
      for (let lead = 0; lead < recordBytes; lead++) {
        for (const count of [0, 1]) expectShape({ order: 2, rotation: 1, lead }, count, recordBytes - 1 - lead);
      }
    });

    test("fill the largest block", () => {
      // Each plane ends in a part that its kernel writes past. Only the first record has differences that are not zero, so
      // every record is the same.
      const shape = { width, channels, order: 1, lead: recordBytes - 1, isBigEndian: channels % 2 === 0 };
      const plane = (count, index) => {
        const first = index + 1;
        if (index % 2 === 0) {
          const end = waveletSection(new Uint8Array(33), codeOf([1, 2, 2], 0));
          return [[PLANE_OF_SECTIONS], ...wideList([first]), ...runs(0, count - 34), ...end];
        }
        const batch = batchOf([first, 0], [{ literalLength: 2, matchLength: count - 2, distance: 1 }]);
        return [[PLANE_OF_BATCHES], ...writeBatch(batch, wideList)];
      };
      const record = upTo(recordBytes).map((byte, at) =>
        shape.isBigEndian ? byte + width - 1 - 2 * (at % width) : byte,
      );
      const count = Math.floor((4 * MIB - shape.lead) / recordBytes);
      const expected = new Uint8Array(4 * MIB).fill(0xee);
      expected.set(repeat(Uint8Array.from(record), count * recordBytes), shape.lead);
      const payload = writeArray(shape, 4 * MIB, (length) => times(length, 0xee), plane);
      expectDecodes(fileOf(ARRAY, 4 * MIB, payload), expected);
    });
  });
});
