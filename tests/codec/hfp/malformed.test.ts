// One test for each rule of docs/format.md. Each malformed input is a small change to one that is shown to be valid.
import { spawnSync } from "node:child_process";
import { decompress, decompressMessage, jsBackend, loadTable, wasmBackend } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import { outcomeOf } from "../fuzz/outcomes.js";
import { batchOf, writeBatch } from "../fuzz/writer/batches.js";
import { BitWriter } from "../fuzz/writer/bit-writer.js";
import { writeCodeTable, writeMessage, writeSavedTable } from "../fuzz/writer/codes.js";
import { PLAIN, PLANES, REPEATS, writeBlock, writeFrame } from "../fuzz/writer/frames.js";
import { joinPieces, varint } from "../fuzz/writer/pieces.js";
import {
  HUFFMAN,
  huffmanSection,
  runSection,
  SAME_TABLE,
  STORED,
  sectionHeader,
  storedList,
  writeStreams,
} from "../fuzz/writer/sections.js";
import { Refusal, referenceDecompressMessage, referenceLoadTable } from "../reference/index.js";
import { accepts, bytesOf, changed, codeOf, fileOf, refuses } from "../support/rules.js";

const BACKENDS = [jsBackend(), wasmBackend()];
const MAX_BLOCK_BYTES = 2 ** 22;
const MAX_SECTION_BYTES = 2 ** 17;

const storedBlock = (text) => ({
  tag: PLAIN,
  size: text.length,
  payload: storedList(bytesOf(text)),
  content: bytesOf(text),
});
const runs = (size) => Array.from({ length: Math.ceil(size / MAX_SECTION_BYTES) }).flatMap(() => runSection(97, 0));

describe("files and frames", () => {
  const blocks = [storedBlock("hello")];
  const file = writeFrame({ blocks });

  accepts("two frames and padding", "hellohello", joinPieces([file, file, [0, 0, 0]]));
  refuses("an empty file", "TRUNCATED", new Uint8Array());
  refuses("another signature", "NOT_HUFFPACK", file.with(3, 0x51));
  refuses("zeros before the first frame", "NOT_HUFFPACK", joinPieces([[0], file]));
  refuses("a newer version", "NEWER_FORMAT", writeFrame({ blocks, version: 2 }));
  refuses("version 0", "NEWER_FORMAT", writeFrame({ blocks, version: 0 }));
  refuses("newer flags", "NEWER_FORMAT", writeFrame({ blocks, flags: 2 }));
  refuses("a newer block type", "NEWER_FORMAT", fileOf(7, 5, blocks[0].payload));
  refuses("a newer version in a later frame", "NEWER_FORMAT", joinPieces([file, writeFrame({ blocks, version: 2 })]));
  refuses("a tag of 0", "CORRUPT", fileOf(0, 5, blocks[0].payload));
  refuses("an end marker that states too little", "CORRUPT", writeFrame({ blocks, total: 4 }));
  refuses("an end marker that states too much", "CORRUPT", writeFrame({ blocks, total: 6 }));
  refuses("an end marker that is right in its low 32 bits", "CORRUPT", writeFrame({ blocks, total: 2 ** 32 + 5 }));
  refuses("other data after a frame", "TRAILING_DATA", joinPieces([file, [1]]));
  refuses("other data after the padding", "TRAILING_DATA", joinPieces([file, [0, 1]]));
  refuses("a frame after the padding", "TRAILING_DATA", joinPieces([file, [0], file]));
  refuses("a second frame cut inside its signature", "TRUNCATED", joinPieces([file, file.subarray(0, 2)]));
  accepts("a varint of 8 bytes", "hello", writeFrame({ blocks, total: varint(5, 8) }));
  refuses("a varint of 9 bytes", "CORRUPT", writeFrame({ blocks, total: varint(5, 9) }));
  for (let length = 1; length < file.length; length++) {
    refuses(`a file cut after byte ${length}`, "TRUNCATED", file.subarray(0, length));
  }
});

describe.each([
  { checksums: "on", flags: 1 },
  { checksums: "off", flags: 0 },
])("the order of blocks, with checksums $checksums", ({ flags }) => {
  const [first, second, third] = ["one", "two", "six"].map((text, index) =>
    joinPieces(writeBlock(storedBlock(text), 3 * index, flags === 1)),
  );
  const header = writeFrame({ blocks: [], flags }).subarray(0, 6);
  const arranged = (...blocks) => joinPieces([header, ...blocks, [255], 9]);
  const file = arranged(first, second, third);

  accepts("blocks in order", "onetwosix", file);
  refuses("swapped blocks", "CORRUPT", arranged(second, first, third));
  refuses("a repeated block", "CORRUPT", arranged(first, second, second, third));
  refuses("a block repeated in place of the next", "CORRUPT", arranged(first, first, third));
  refuses("a missing first block", "CORRUPT", arranged(second, third));
  refuses("a missing middle block", "CORRUPT", arranged(first, third));
  refuses("a missing last block", "CORRUPT", arranged(first, second));
  refuses("a missing end marker", "TRUNCATED", file.subarray(0, -2));
  refuses("a tail zeroed from a block's start", "CORRUPT", file.slice().fill(0, header.length + first.length));
  refuses("a tail zeroed from inside a header", "CORRUPT", file.slice().fill(0, header.length + first.length + 2));
  refuses("a zeroed end marker", "CORRUPT", file.slice().fill(0, -2));
  refuses("a zeroed total", "CORRUPT", file.slice().fill(0, -1));
  test("refuses a tail zeroed from any byte", () => {
    for (let start = header.length; start < file.length; start++) {
      const zeroed = file.slice().fill(0, start);
      for (const backend of BACKENDS) expect(outcomeOf(() => decompress(zeroed, { backend }))).toBe("CORRUPT");
    }
  });
});

describe("blocks", () => {
  const block = storedBlock("hello");
  const withFields = (fields, flags = 0) => writeFrame({ blocks: [{ ...block, ...fields }], flags });
  const checked = withFields({}, 1);
  // 32 sections of one byte, whose headers are stretched to 4 bytes or more.
  const withPayloadExcess = (excess) => {
    const section = (headerBytes) => [varint(sectionHeader(STORED, 1), headerBytes), [97]];
    return fileOf(PLAIN, 32, [...new Array(31).fill(4), excess - 31 * 4].flatMap(section));
  };

  accepts("a block with its checksum", "hello", checked);
  refuses("a wrong checksum", "CHECKSUM_MISMATCH", withFields({ content: bytesOf("jello") }, 1));
  refuses(
    "a checksum made for another offset",
    "CHECKSUM_MISMATCH",
    joinPieces([checked.subarray(0, 6), ...writeBlock({ ...block, offset: 0 }, 5, true), [255], 5]),
  );
  refuses(
    "a wrong header check",
    "CORRUPT",
    changed(checked, 10, (check) => check ^ 1),
  );
  refuses("a wrong offset", "CORRUPT", withFields({ offset: 1 }));
  refuses("an offset that is right in its low 32 bits", "CORRUPT", withFields({ offset: 2 ** 32 }));
  refuses("a size of 0", "CORRUPT", fileOf(PLAIN, 0, []));
  accepts("a size of 4 MiB", "a".repeat(MAX_BLOCK_BYTES), fileOf(PLAIN, MAX_BLOCK_BYTES, runs(MAX_BLOCK_BYTES)));
  refuses("a size over 4 MiB", "CORRUPT", fileOf(PLAIN, MAX_BLOCK_BYTES + 1, runs(MAX_BLOCK_BYTES + 1)));
  refuses("a size over what the payload gives", "CORRUPT", withFields({ size: 6 }));
  refuses("a size under what the payload gives", "CORRUPT", withFields({ size: 4 }));
  refuses("a payload with a byte to spare", "CORRUPT", withFields({ payload: [...block.payload, [0]] }));
  refuses("an empty payload", "CORRUPT", withFields({ payload: [] }));
  accepts("a payload of the size plus 128", "a".repeat(32), withPayloadExcess(128));
  refuses("a payload of the size plus 129", "CORRUPT", withPayloadExcess(129));
});

describe("sections", () => {
  const text = "aabcbaabc";
  const code = codeOf([1, 2, 2]);
  const section = huffmanSection(bytesOf(text), code);
  const sameTable = [sectionHeader(SAME_TABLE, text.length), writeStreams(bytesOf(text), code)];
  const literalBatch = (list) => [0, text.length, 0, 0, ...list];

  accepts("a section under the table before it", text + text, fileOf(PLAIN, 18, [...section, ...sameTable]));
  refuses("a reused table with none before it", "CORRUPT", fileOf(PLAIN, 9, sameTable));
  refuses(
    "a table reused from an earlier block",
    "CORRUPT",
    writeFrame({ blocks: [section, sameTable].map((payload) => ({ tag: PLAIN, size: 9, payload })) }),
  );
  refuses("a table reused from an earlier plane", "CORRUPT", fileOf(PLANES, 18, [[1], ...section, ...sameTable]));
  refuses(
    "a table reused from an earlier batch",
    "CORRUPT",
    fileOf(REPEATS, 18, [section, sameTable].flatMap(literalBatch)),
  );
  refuses("a section larger than its list", "CORRUPT", fileOf(PLAIN, 5, runSection(97, 6)));
  refuses(
    "a section over 128 KiB",
    "CORRUPT",
    fileOf(PLAIN, MAX_SECTION_BYTES + 1, runSection(97, MAX_SECTION_BYTES + 1)),
  );
  refuses("a section size that is right in its low 32 bits", "CORRUPT", fileOf(PLAIN, 5, runSection(97, 2 ** 32 + 5)));
  refuses("a stored section cut short", "CORRUPT", fileOf(PLAIN, 5, [sectionHeader(STORED, 5), bytesOf("hell")]));
  refuses("a run without its byte", "CORRUPT", fileOf(PLAIN, 5, runSection(97, 5).slice(0, 1)));
});

describe("code tables", () => {
  // The stream is eight codes of one zero bit.
  const withTable = (table) => fileOf(PLAIN, 8, [sectionHeader(HUFFMAN, 0), table, { streams: [[0]] }]);
  const withLengths = (lengths, first = 97) => withTable(writeCodeTable(codeOf(lengths, first)));
  const upToTen = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  const table = writeCodeTable(codeOf([1, 2, 2]));

  accepts("a complete code with lengths of 1 to 11", "aaaaaaaa", withLengths([...upToTen, 11, 11]));
  refuses("an over-subscribed code", "CORRUPT", withLengths([1, 2, 1]));
  refuses("a code over-subscribed by one longest code", "CORRUPT", withLengths([...upToTen, 11, 10]));
  refuses("an under-subscribed code", "CORRUPT", withLengths([1, 2], 254));
  refuses("a code under-subscribed by one longest code", "CORRUPT", withLengths([...upToTen, 11], 245));
  refuses("a table of one code", "CORRUPT", withLengths([1], 255));
  refuses(
    "a skip past value 255",
    "CORRUPT",
    withTable(
      writeCodeTable([
        [97, 1],
        [256, 1],
      ]),
    ),
  );
  refuses(
    "a skip of 2 ** 32",
    "CORRUPT",
    withTable(new BitWriter().number(3, 2).zerosThenOne(32).number(0, 32).zerosThenOne(5).number(0b01011, 5).bytes),
  );
  refuses("a code length of 0", "CORRUPT", withLengths([0]));
  refuses("a code length of 12", "CORRUPT", withLengths([...upToTen, 11, 12, 12]));
  refuses("a table of nothing but zero bits", "CORRUPT", withTable(new Uint8Array(40)));
  refuses("a table padded with a one bit", "CORRUPT", withTable(changed(table, -1, (byte) => byte | 128)));
  refuses("a table cut short", "CORRUPT", fileOf(PLAIN, 8, [sectionHeader(HUFFMAN, 0), table.slice(0, -1)]));
});

// The sizes and code lengths lead to each of the decode loops. Every stream ends with bits to spare.
describe.each([
  { size: 101, lengths: [1, 1] },
  { size: 1028, lengths: [1, 1] },
  { size: 8196, lengths: [2, 2, 2, 2] },
  { size: 32_772, lengths: [1, 1] },
  { size: 32_772, lengths: new Array(64).fill(6) },
])("streams of $size bytes in codes of $lengths.0 bits", ({ size, lengths }) => {
  const code = codeOf(lengths, 48);
  const content = Uint8Array.from({ length: size }, (_, index) => 48 + ((index ^ (index >> 3)) % lengths.length));
  const [header, table, { streams }] = huffmanSection(content, code);
  const withStreams = (others) => fileOf(PLAIN, size, [header, table, { streams: others }]);

  accepts("whole streams", new TextDecoder().decode(content), withStreams(streams));
  refuses(
    "a stream that passes the payload",
    "CORRUPT",
    fileOf(PLAIN, size, [header, table, joinPieces([{ streams }]).subarray(0, -1)]),
  );
  for (const [index, stream] of streams.entries()) {
    const withStream = (other) => withStreams(streams.with(index, other));
    refuses(`stream ${index} ending early`, "CORRUPT", withStream(stream.slice(0, -1)));
    refuses(`stream ${index} being empty`, "CORRUPT", withStream([]));
    refuses(`stream ${index} ending late`, "CORRUPT", withStream([...stream, 0]));
    refuses(`stream ${index} padded with a one bit`, "CORRUPT", withStream(changed(stream, -1, (byte) => byte | 128)));
  }
});

describe("planes blocks", () => {
  const planes = ({ width, transform = 0, lead = 0, size = 16, planeCount = width }) => {
    const count = Math.max(0, Math.floor((size - lead) / width));
    const lists = Array.from({ length: planeCount }).flatMap(() => storedList(new Array(count).fill(97)));
    const shape = Math.log2(width) + 4 * transform + 16 * lead;
    return fileOf(PLANES, size, [[shape], new Array(size - count * width).fill(97), ...lists]);
  };

  accepts("a width of 8 with a lead of 7", "a".repeat(16), planes({ width: 8, lead: 7 }));
  accepts("a lead and no elements", "aa", planes({ width: 4, lead: 2, size: 2 }));
  refuses("a width of 1", "CORRUPT", planes({ width: 1 }));
  refuses("a lead of the whole width", "CORRUPT", planes({ width: 4, lead: 4 }));
  refuses("a lead with its top bit set", "CORRUPT", planes({ width: 8, lead: 8 }));
  refuses("a lead over the size", "CORRUPT", planes({ width: 4, lead: 3, size: 2 }));
  refuses("differences at a width of 8", "CORRUPT", planes({ width: 8, transform: 2 }));
  refuses("stereo differences at a width of 8", "CORRUPT", planes({ width: 8, transform: 3 }));
  refuses("a missing plane", "CORRUPT", planes({ width: 4, planeCount: 3 }));
  refuses("a plane too many", "CORRUPT", planes({ width: 4, planeCount: 5 }));
});

describe("repeats blocks", () => {
  const repeats = (size, ...batches) =>
    fileOf(
      REPEATS,
      size,
      batches.flatMap((batch) => writeBatch(batch)),
    );
  const oneMatch = (literals, literalLength, matchLength, distance) =>
    batchOf(bytesOf(literals), [{ literalLength, matchLength, distance }]);
  const abc = oneMatch("abc", 3, 3, 3);
  // It has two extra lengths and one offset bit.
  const long = oneMatch("0123456789", 10, 40, 10);
  const manySequences = (count) =>
    fileOf(REPEATS, 1 + 3 * count, [
      ...writeBatch(batchOf(bytesOf("a"), [])),
      ...[count, 0, 0, 0, ...runSection(0, 0), ...runSection(0, 0)],
    ]);

  accepts("a match from the block's first byte", "abcabc", repeats(6, abc));
  accepts("a match in an earlier batch", "abcabcabc", repeats(9, abc, oneMatch("", 0, 3, 6)));
  refuses("a match before the block's start", "CORRUPT", repeats(6, oneMatch("abc", 3, 3, 4)));
  refuses("a match before the block's start, from a later batch", "CORRUPT", repeats(9, abc, oneMatch("", 0, 3, 7)));
  refuses("a match at the greatest distance", "CORRUPT", repeats(6, oneMatch("abc", 3, 3, 2 ** 23 - 8)));
  refuses("the last distance before any byte", "CORRUPT", repeats(3, oneMatch("", 0, 3, "last")));
  refuses("the older distance before four bytes", "CORRUPT", repeats(6, oneMatch("abc", 3, 3, "older")));
  refuses(
    "a match in the block before",
    "CORRUPT",
    writeFrame({ blocks: [storedBlock("abc"), { tag: REPEATS, size: 3, payload: writeBatch(oneMatch("", 0, 3, 3)) }] }),
  );
  refuses("a match past the block's end", "CORRUPT", repeats(6, oneMatch("abc", 3, 4, 3)));
  refuses("a match of the greatest length", "CORRUPT", repeats(50, oneMatch("abc", 3, 2 ** 24 + 33, 3)));
  refuses("left-over literals past the block's end", "CORRUPT", repeats(7, oneMatch("abcd", 3, 4, 3)));
  refuses("more literals than the block has bytes", "CORRUPT", repeats(2, batchOf(bytesOf("abc"), [])));
  refuses("a sequence that needs more literals than there are", "CORRUPT", repeats(7, oneMatch("abc", 4, 3, 3)));
  refuses("batches that stop short of the size", "CORRUPT", repeats(7, abc));
  refuses("a batch after the size is reached", "CORRUPT", repeats(6, abc, abc));
  refuses("a batch of nothing", "CORRUPT", repeats(6, batchOf([], []), abc));
  accepts("65,536 sequences", "a".repeat(1 + 3 * 65_536), manySequences(65_536));
  refuses("65,537 sequences", "CORRUPT", manySequences(65_537));
  for (const code of [2, 7, 168, 255])
    refuses(`offset code ${code}`, "CORRUPT", repeats(6, { ...abc, offsetCodes: [code] }));
  accepts(
    "a long length that would fit one byte",
    "0123456789".repeat(5),
    repeats(50, { ...long, extraLengths: [255, 3, 0, 0, 6] }),
  );
  refuses("an unused extra length", "CORRUPT", repeats(50, { ...long, extraLengths: [3, 6, 0] }));
  refuses("a missing extra length", "CORRUPT", repeats(44, { ...long, extraLengths: [3] }));
  refuses("a long length cut short", "CORRUPT", repeats(50, { ...long, extraLengths: [3, 255, 6, 0] }));
  refuses(
    "more extra lengths than any batch could use",
    "CORRUPT",
    fileOf(REPEATS, 6, writeBatch(abc).with(2, 2 ** 40)),
  );
  accepts("unused offset bits that are not zero", "0123456789".repeat(5), repeats(50, { ...long, offsetBits: [0xfe] }));
  refuses("a whole byte of unused offset bits", "CORRUPT", repeats(6, { ...abc, offsetBits: [0] }));
  refuses("missing offset bits", "CORRUPT", repeats(50, { ...long, offsetBits: [] }));
});

// Value 0 has the code 0, value 1 has 8 bits, and the others have 9.
const MESSAGE_CODE = codeOf([1, 8, ...new Array(254).fill(9)], 0);
const SAVED_TABLE = writeSavedTable(writeCodeTable(MESSAGE_CODE));

describe("saved tables", () => {
  const withCode = (code) => writeSavedTable(writeCodeTable(code));

  test.each([
    ["an empty file", "INVALID_TABLE", new Uint8Array()],
    ["another signature", "INVALID_TABLE", SAVED_TABLE.with(3, 0x50)],
    ["a newer version", "NEWER_FORMAT", writeSavedTable(writeCodeTable(MESSAGE_CODE), 5)],
    ["version 3 with the check of version 1", "INVALID_TABLE", writeSavedTable(writeCodeTable(MESSAGE_CODE), 3)],
    ["a wrong check", "INVALID_TABLE", changed(SAVED_TABLE, -1, (check) => check ^ 1)],
    ["a missing check", "INVALID_TABLE", SAVED_TABLE.subarray(0, -1)],
    ["a byte after the check", "INVALID_TABLE", joinPieces([SAVED_TABLE, [0]])],
    ["a byte before the check", "INVALID_TABLE", writeSavedTable([...writeCodeTable(MESSAGE_CODE), 0])],
    ["a value without a code", "INVALID_TABLE", withCode(codeOf([7, ...new Array(254).fill(8)], 0))],
    ["an over-subscribed code", "INVALID_TABLE", withCode(MESSAGE_CODE.with(255, [255, 8]))],
    ["an under-subscribed code", "INVALID_TABLE", withCode(MESSAGE_CODE.with(255, [255, 10]))],
  ])("refuses %s", (_, code, saved) => {
    expect(() => loadTable(saved)).toThrow(expect.objectContaining({ code }));
    expect(() => referenceLoadTable(saved)).toThrow(Refusal);
  });
});

describe("messages", () => {
  const zeros = (count, lastByte) => new Uint8Array(count + 1).fill(lastByte, -1);
  const decoders = BACKENDS.map(
    (backend) => (message) => decompressMessage(message, loadTable(SAVED_TABLE), { backend }),
  );

  test.each([
    ["a coded message of nothing", 0, zeros(0, 1)],
    ["a stored message of nothing", 0, zeros(0, 0)],
    ["a coded message of 4 MiB", MAX_BLOCK_BYTES, zeros(MAX_BLOCK_BYTES / 8, 1)],
    ["a stored message of 4 MiB", MAX_BLOCK_BYTES, zeros(MAX_BLOCK_BYTES, 0)],
  ])("accepts %s", (_, size, message) => {
    for (const decode of decoders) expect(decode(message).length).toBe(size);
    expect(referenceDecompressMessage(message, referenceLoadTable(SAVED_TABLE)).length).toBe(size);
  });

  test.each([
    ["no bytes", "TRUNCATED", new Uint8Array()],
    ["a last code that passes the one bit", "CORRUPT", writeMessage([255], MESSAGE_CODE).with(1, 1)],
    ["a coded message over 4 MiB", "OUTPUT_TOO_LARGE", zeros(MAX_BLOCK_BYTES / 8, 2)],
    ["a stored message over 4 MiB", "OUTPUT_TOO_LARGE", zeros(MAX_BLOCK_BYTES + 1, 0)],
    ["codes that take over 4 MiB", "OUTPUT_TOO_LARGE", new Uint8Array(9 * 466_034 + 1).fill(255).fill(1, -1)],
  ])("refuses %s", (_, code, message) => {
    for (const decode of decoders) expect(outcomeOf(() => decode(message))).toBe(code);
    expect(() => referenceDecompressMessage(message, referenceLoadTable(SAVED_TABLE))).toThrow(Refusal);
  });
});

// `ulimit -d` caps the memory that a process can write to, including array buffers, only on Linux.
describe.runIf(process.platform === "linux")("a file that claims terabytes, in a process capped at 512 MiB", () => {
  const script = `
    import { readFileSync } from "node:fs";
    import { decompress, jsBackend, wasmBackend } from "@huffpack/wasm";
    const file = readFileSync(0);
    for (const backend of [jsBackend(), wasmBackend()]) {
      try { decompress(file, { backend }); }
      catch (error) { console.log(error.code, error.cause ? "on allocating" : "unallocated"); }
    }`;
  const decompressCapped = (input) => {
    const command = [process.execPath, "--input-type=module", "--eval", script];
    const cwd = new URL(".", import.meta.url);
    const { stdout, stderr } = spawnSync("sh", ["-c", 'ulimit -d 524288 && exec "$@"', "sh", ...command], {
      input,
      cwd,
    });
    return `${stdout}${stderr}`;
  };
  const terabytes = 2 ** 42;
  // Each header claims 4 MiB in about a dozen bytes.
  const hollowBlocks = new Array(1000).fill({ tag: PLAIN, size: MAX_BLOCK_BYTES, payload: [] });
  const fullBlocks = new Array(500).fill({ tag: PLAIN, size: MAX_BLOCK_BYTES, payload: runs(MAX_BLOCK_BYTES) });

  test.each([
    ["its end marker", "CORRUPT", writeFrame({ blocks: [storedBlock("a")], total: terabytes })],
    ["a block's size", "CORRUPT", fileOf(PLAIN, terabytes, runSection(97, 0))],
    [
      "a block's payload length",
      "CORRUPT",
      writeFrame({ blocks: [{ ...storedBlock("a"), payloadLength: terabytes }] }),
    ],
    ["a section's size", "CORRUPT", fileOf(PLAIN, 1, runSection(97, terabytes))],
    ["a batch's literals", "CORRUPT", fileOf(REPEATS, 1, [0, terabytes, 0, 0, ...runSection(97, 0)])],
    ["many blocks", "OUTPUT_TOO_LARGE", joinPieces(new Array(525).fill(writeFrame({ blocks: hollowBlocks })))],
  ])("is refused without allocating, when the claim is in %s", (_, code, file) => {
    expect(decompressCapped(file)).toBe(`${code} unallocated\n`.repeat(2));
  });

  test("the cap is real: a valid file of 2,000 MiB is refused for lack of memory", () => {
    expect(decompressCapped(writeFrame({ blocks: fullBlocks }))).toBe("OUTPUT_TOO_LARGE on allocating\n".repeat(2));
  });
});
