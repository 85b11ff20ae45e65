import { compress } from "@huffpack/wasm";
import {
  BlockSplitter,
  decodeBlock,
  encodeBlocks,
  endMarker,
  frameHeader,
  readBlockHeader,
  readParts,
  sliceBytes,
} from "@huffpack/wasm/blocks";
import { xxhash32 } from "hash-wasm";
import { expect, test } from "vitest";
import { errorCodeOf, expectSameBytes } from "../support/checks.js";
import { audio, chunksOf, join, prose } from "../support/data.js";

const input = join([prose(1_500_000), audio(400_000)]);

test.each([
  [1, true],
  [2, false],
])("slices coded apart at level %i join to the one-call bytes", (level, checksum) => {
  const size = sliceBytes(level);
  const blocks = chunksOf(input, size).map((slice, index) => encodeBlocks(slice, index * size, { level, checksum }));
  expectSameBytes(
    join([frameHeader({ checksum }), ...blocks, endMarker(input.length)]),
    compress(input, { level, checksum }),
  );
});

test("split blocks decode in any order", () => {
  const splitter = new BlockSplitter();
  splitter.write(compress(input));
  splitter.end();
  const blocks = [];
  for (let block = splitter.read(); block !== undefined; block = splitter.read())
    blocks.unshift({ ...block, bytes: block.bytes.slice() });
  const restored = new Uint8Array(input.length);
  for (const { part, bytes } of blocks) decodeBlock(bytes, { into: restored.subarray(part.offset) });
  expectSameBytes(restored, input);
});

test("a block beyond 4 GiB keeps its offset, and its checksum's seed takes in the high bits", async () => {
  const offset = 5 * 2 ** 32 + 3;
  const block = encodeBlocks(prose(100), offset);
  expect(readBlockHeader(block, 0, true)).toMatchObject({ offset, size: 100, length: block.length });
  expect(Buffer.from(block.slice(-4)).reverse().toString("hex")).toBe(await xxhash32(prose(100), 5 ^ 3));
  expectSameBytes(decodeBlock(block), prose(100));
  expect(errorCodeOf(() => decodeBlock(block.subarray(0, -1)))).toBe("TRUNCATED");
});

test("readParts locates every part", async () => {
  const frame = compress("abc");
  const parts = [];
  for await (const { part, position, decodedStart } of readParts(join([frame, frame, new Uint8Array(3)]))) {
    parts.push(`${part.kind} ${position} ${decodedStart}`);
  }
  expect(parts).toEqual([
    "header 0 0",
    "block 6 0",
    "end 19 3",
    "header 21 3",
    "block 27 3",
    "end 40 6",
    "padding 42 6",
  ]);
});
