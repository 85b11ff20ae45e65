import { readArray } from "./arrays.js";
import { blockChecksum, headerCheck } from "./checks.js";
import { readPlanes } from "./planes.js";
import { ByteReader } from "./readers.js";
import { must } from "./refusal.js";
import { readRepeats } from "./repeats.js";
import { NARROW, readSectionList, WIDE } from "./sections.js";

const END_MARKER = 255;
const PAYLOAD_READERS = new Map([
  [1, readSectionList],
  [2, readPlanes],
  [3, readRepeats],
  [4, readSectionList],
  [5, readArray],
  [6, readRepeats],
]);

export function referenceDecompress(bytes: Uint8Array): Uint8Array {
  const file = new ByteReader(bytes);
  const blocks: Uint8Array[] = [];
  do readFrame(file, blocks);
  while (file.left > 0 && bytes[file.position] !== 0);
  while (file.left > 0) must(file.byte() === 0, "nothing follows the padding");

  const joined = new Uint8Array(blocks.reduce((sum, block) => sum + block.length, 0));
  let at = 0;
  for (const block of blocks) {
    joined.set(block, at);
    at += block.length;
  }
  return joined;
}

function readFrame(file: ByteReader, blocks: Uint8Array[]) {
  for (const byte of [0x89, 0x48, 0x46, 0x50]) must(file.byte() === byte, "a frame starts with its signature");
  must(file.byte() === 1, "the version is 1");
  const flags = file.byte();
  must(flags <= 1, "the flags are 0 or 1");
  let offset = 0;
  while (file.bytes[file.position] !== END_MARKER) {
    const block = readBlock(file, offset);
    if (flags === 1) must(file.number(4) === blockChecksum(block, offset), "the checksum matches");
    blocks.push(block);
    offset += block.length;
  }
  file.byte();
  must(file.varint() === offset, "the end marker has the sum of the block sizes");
}

function readBlock(file: ByteReader, offset: number) {
  const start = file.position;
  const tag = file.byte();
  const readPayload = PAYLOAD_READERS.get(tag);
  must(readPayload !== undefined, "a block's tag is 1 to 6");
  must(file.varint() === offset, "the offset is the sum of the earlier sizes");
  const size = file.varint();
  must(size >= 1 && size <= 4_194_304, "a block has 1 to 4,194,304 bytes");
  const payloadLength = file.varint();
  must(payloadLength <= size + 128, "the payload length is at most the size plus 128");
  const check = headerCheck(file.bytes.subarray(start, file.position));
  must(file.byte() === check, "the header check matches");
  const payload = new ByteReader(file.take(payloadLength));
  const block = readPayload(payload, size, tag <= 3 ? NARROW : WIDE);
  must(payload.left === 0, "decoding uses up the payload");
  return block;
}
