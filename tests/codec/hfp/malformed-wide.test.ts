// One test for each rule that docs/format.md gives for wide sections, wavelet trees and array blocks. Each malformed
// input is a small change to one that is shown to be valid.
import { describe } from "vitest";
import { PLANE_OF_BATCHES, PLANE_OF_SECTIONS, writeArray, writeShape } from "../fuzz/writer/arrays.js";
import { batchOf, writeBatch } from "../fuzz/writer/batches.js";
import { writeCodeTable } from "../fuzz/writer/codes.js";
import { ARRAY, PLAIN, REPEATS, WIDE_PLAIN, WIDE_REPEATS, writeFrame } from "../fuzz/writer/frames.js";
import { joinPieces } from "../fuzz/writer/pieces.js";
import {
  huffmanSection,
  runSection,
  SAME_TABLE,
  sameTreeSection,
  sectionHeader,
  storedList,
  WAVELET,
  waveletSection,
  writeStreams,
} from "../fuzz/writer/sections.js";
import { WIDE } from "../reference/sections.js";
import { accepts, bytesOf, changed, codeOf, fileOf, refuses } from "../support/rules.js";

const MAX_SECTION_BYTES = 2 ** 17;
const wideList = (content) => storedList(content, WIDE);
const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

describe("wide sections", () => {
  const text = "abacdab";
  const code = codeOf([1, 2, 3, 3]);
  const wavelet = waveletSection(bytesOf(text), code);
  const sameTree = sameTreeSection(bytesOf(text), code);
  const huffman = huffmanSection(bytesOf(text), code, WIDE);
  const sameTable = [sectionHeader(SAME_TABLE, text.length, WIDE), writeStreams(bytesOf(text), code)];
  const stored = wideList(bytesOf(text));
  const list = (...sections) => fileOf(WIDE_PLAIN, text.length * sections.length, sections.flat());
  const literalBatch = (section) => [0, text.length, 0, 0, ...section];
  const run = (size, stated = size) => fileOf(WIDE_PLAIN, size, runSection(97, stated, WIDE));

  accepts("a tree that is reused after a stored section", text.repeat(3), list(wavelet, stored, sameTree));
  accepts("each kind of table reused in turn", text.repeat(4), list(wavelet, sameTree, huffman, sameTable));
  refuses("a reused tree with none before it", "CORRUPT", list(sameTree));
  refuses("a reused tree after only a stored section", "CORRUPT", list(stored, sameTree));
  refuses("a Huffman section's table reused as a tree", "CORRUPT", list(huffman, sameTree));
  refuses("a wavelet section's table reused for streams", "CORRUPT", list(wavelet, sameTable));
  refuses("a tree reused across a Huffman section", "CORRUPT", list(wavelet, huffman, sameTree));
  refuses("a table reused across a wavelet section", "CORRUPT", list(huffman, wavelet, sameTable));
  refuses(
    "a tree reused from an earlier block",
    "CORRUPT",
    writeFrame({ blocks: [wavelet, sameTree].map((payload) => ({ tag: WIDE_PLAIN, size: 7, payload })) }),
  );
  accepts("a tree in each batch", text + text, fileOf(WIDE_REPEATS, 14, [wavelet, wavelet].flatMap(literalBatch)));
  refuses(
    "a tree reused from an earlier batch",
    "CORRUPT",
    fileOf(WIDE_REPEATS, 14, [wavelet, sameTree].flatMap(literalBatch)),
  );
  refuses(
    "a tree reused from an earlier plane",
    "CORRUPT",
    fileOf(ARRAY, 14, [...writeShape({ width: 2 }), [PLANE_OF_SECTIONS], ...wavelet, [PLANE_OF_SECTIONS], ...sameTree]),
  );
  for (let kind = 6; kind < 16; kind++) {
    refuses(`a section of kind ${kind}`, "NEWER_FORMAT", list(wavelet, sameTree.with(0, sectionHeader(kind, 7, WIDE))));
  }
  refuses("a wavelet section in a narrow plain block", "CORRUPT", fileOf(PLAIN, 7, wavelet));
  refuses("a wavelet section in a narrow repeats block", "CORRUPT", fileOf(REPEATS, 7, literalBatch(wavelet)));
  accepts("a section of 128 KiB", "a".repeat(MAX_SECTION_BYTES), run(MAX_SECTION_BYTES));
  refuses("a section over 128 KiB", "CORRUPT", run(MAX_SECTION_BYTES + 1));
  refuses("a section larger than its list", "CORRUPT", run(5, 6));
  refuses("a section size that is right in its low 28 bits", "CORRUPT", run(5, 2 ** 28 + 5));
  refuses("a wavelet section larger than its list", "CORRUPT", fileOf(WIDE_PLAIN, 6, wavelet));
  refuses(
    "a code length of 12 in a wide Huffman section",
    "CORRUPT",
    fileOf(WIDE_PLAIN, 8, huffmanSection(bytesOf("aaaaaaaa"), codeOf([...upTo(12), 12]), WIDE)),
  );
});

describe("the code tables of wavelet sections", () => {
  // The chunk is one fork, which sends eight bytes to the value with the shortest code.
  const withLengths = (lengths, first = 97) =>
    fileOf(WIDE_PLAIN, 8, [sectionHeader(WAVELET, 0, WIDE), writeCodeTable(codeOf(lengths, first)), [0]]);

  accepts("a complete code with lengths of 1 to 16", "aaaaaaaa", withLengths([...upTo(16), 16]));
  refuses("a code length of 17", "CORRUPT", withLengths([...upTo(17), 17]));
  refuses("a code length of 0", "CORRUPT", withLengths([0]));
  refuses("a code over-subscribed by one longest code", "CORRUPT", withLengths([...upTo(16), 15]));
  refuses("a code under-subscribed by one longest code", "CORRUPT", withLengths(upTo(16), 240));
  refuses("a table of one code", "CORRUPT", withLengths([1], 255));
});

describe("wavelet trees", () => {
  const example = (chunk) =>
    fileOf(WIDE_PLAIN, 7, [sectionHeader(WAVELET, 0, WIDE), writeCodeTable(codeOf([1, 2, 3, 3])), chunk]);

  accepts("the format page's example", "abacdab", example([0x5a, 0x06, 0x02]));
  accepts("nodes that are given no bytes, in no room", "aaaaaaa", example([0x00]));
  refuses("a byte for a node that is given none", "CORRUPT", example([0x00, 0x00]));
  refuses("a section without its chunk", "CORRUPT", example([]));
  refuses("a missing fork", "CORRUPT", example([0x5a]));
  refuses("a missing group", "CORRUPT", example([0x5a, 0x06]));
  // Were these bits counted, the nodes below would still be well formed.
  refuses("the first fork padded with a one bit", "CORRUPT", example([0xda, 0x06, 0x02]));
  refuses("a lower fork padded with a one bit", "CORRUPT", example([0x5a, 0x16, 0x02]));
  refuses("a group padded with a one bit", "CORRUPT", example([0x5a, 0x06, 0x06]));

  // One value on the left of a fork has a loop of its own, and so has each size of group.
  describe.each([
    { tree: "a value and a group", lengths: [1, 2, 2] },
    { tree: "two groups", lengths: [2, 2, 3, 3, 3, 3] },
    { tree: "two forks below a fork", lengths: [2, 3, 3, ...new Array(4).fill(4), ...new Array(8).fill(5)] },
    ...upTo(6).map((bits) => ({ tree: `one group of ${2 ** bits}`, lengths: new Array(2 ** bits).fill(bits) })),
  ])("two chunks under $tree", ({ lengths }) => {
    const content = Uint8Array.from({ length: 16_384 + 67 }, (_, index) => 48 + (index % lengths.length));
    const section = waveletSection(content, codeOf(lengths, 48));
    const file = (payload) => fileOf(WIDE_PLAIN, content.length, payload);

    accepts("whole chunks", new TextDecoder().decode(content), file(section));
    refuses("a last byte that is missing", "CORRUPT", file([joinPieces(section).subarray(0, -1)]));
    refuses("a first chunk cut short", "CORRUPT", file([joinPieces(section).subarray(0, 1000)]));
    refuses("a byte to spare", "CORRUPT", file([...section, [0]]));
    refuses(
      "a last node padded with a one bit",
      "CORRUPT",
      file(changed(section, -1, (node) => changed(node, -1, (byte) => byte | 128))),
    );
  });
});

describe("array blocks", () => {
  const letters = (count) => new Array(count).fill(97);
  const storedPlane = (count) => [[PLANE_OF_SECTIONS], ...wideList(letters(count))];
  const payloadOf = (shape, size) => writeArray(shape, size, letters, storedPlane);
  const array = (shape, size = 48) => fileOf(ARRAY, size, payloadOf(shape, size));
  const pairs = payloadOf({ width: 2 }, 48);

  accepts("four channels of 8 bytes with a lead of 31", "a".repeat(70), array({ width: 8, channels: 4, lead: 31 }, 70));
  accepts("a lead of the whole size", "aa", array({ width: 4, lead: 2 }, 2));
  accepts("a rotation of 8", "a".repeat(48), array({ width: 2, rotation: 8 }));
  accepts("the last channel as the base", "a".repeat(48), array({ width: 1, channels: 3, base: 2 }));
  for (const width of [0, 5, 6, 7, 9, 15]) refuses(`a width of ${width}`, "NEWER_FORMAT", array({ width }));
  for (const channels of [5, 8, 15]) refuses(`${channels} channels`, "NEWER_FORMAT", array({ width: 1, channels }));
  refuses("no channels", "CORRUPT", array({ width: 1, channels: 0 }));
  refuses("an order of 3", "NEWER_FORMAT", array({ width: 2, order: 3 }));
  refuses("the spare bit", "NEWER_FORMAT", fileOf(ARRAY, 48, pairs.with(1, [8])));
  for (const rotation of [9, 15]) refuses(`a rotation of ${rotation}`, "NEWER_FORMAT", array({ width: 2, rotation }));
  refuses("a lead of a whole record", "CORRUPT", array({ width: 2, channels: 3, lead: 6 }));
  refuses("a lead over the size", "CORRUPT", array({ width: 4, lead: 3 }, 2));
  // Were the number of records taken to be -1, the loose bytes would be a record more than the block.
  refuses(
    "a lead over the size, with a record more of loose bytes",
    "CORRUPT",
    fileOf(
      ARRAY,
      2,
      writeArray({ width: 4, lead: 3 }, 2, () => letters(6), storedPlane),
    ),
  );
  refuses("a base channel that does not exist", "CORRUPT", array({ width: 1, channels: 3, base: 3 }));
  refuses("a base channel that is right in its low 5 bits", "CORRUPT", array({ width: 1, channels: 3, base: 32 }));
  refuses("a reduced base channel", "CORRUPT", array({ width: 1, channels: 3, base: 1, reduced: 0b010 }));
  refuses("a reduced channel that does not exist", "CORRUPT", array({ width: 1, channels: 3, reduced: 0b1000 }));
  refuses("a reduced channel 7", "CORRUPT", array({ width: 1, channels: 4, reduced: 128 }));
  refuses("a shape cut short", "CORRUPT", fileOf(ARRAY, 48, pairs.slice(0, 4)));
  refuses("loose bytes cut short", "CORRUPT", fileOf(ARRAY, 7, [...writeShape({ width: 8, lead: 3 }), letters(6)]));
  refuses("a missing plane", "CORRUPT", fileOf(ARRAY, 48, pairs.slice(0, -3)));
  refuses("a plane too many", "CORRUPT", fileOf(ARRAY, 48, [...pairs, ...storedPlane(24)]));
  refuses("a plane with a narrow section", "CORRUPT", fileOf(ARRAY, 48, pairs.with(-2, 4 * 24)));
  for (const kind of [2, 255])
    refuses(`a plane of kind ${kind}`, "NEWER_FORMAT", fileOf(ARRAY, 48, pairs.with(-3, [kind])));

  const empty = (...kinds) => fileOf(ARRAY, 1, [...writeShape({ width: 2 }), [97], kinds]);
  accepts("empty planes of either kind", "a", empty(PLANE_OF_SECTIONS, PLANE_OF_BATCHES));
  refuses("an empty plane without its kind", "CORRUPT", empty(PLANE_OF_SECTIONS));
  refuses("an empty plane of kind 2", "NEWER_FORMAT", empty(PLANE_OF_SECTIONS, 2));

  // The planes of big-endian numbers lie in memory in the opposite order.
  describe.each([false, true])("with batches in the second plane, big-endian: %s", (isBigEndian) => {
    const withMatch = (matchLength, distance) => {
      const batch = batchOf(bytesOf("aaa"), [{ literalLength: 3, matchLength, distance }]);
      const planes = [...storedPlane(8), [PLANE_OF_BATCHES], ...writeBatch(batch, wideList)];
      return fileOf(ARRAY, 16, [...writeShape({ width: 2, isBigEndian }), ...planes]);
    };

    accepts("a match from the plane's first byte to its last", "a".repeat(16), withMatch(5, 3));
    refuses("a match before the plane's start", "CORRUPT", withMatch(5, 4));
    refuses("a match past the plane's end", "CORRUPT", withMatch(6, 3));
    refuses("batches that stop short of the plane's end", "CORRUPT", withMatch(4, 3));
  });
});
