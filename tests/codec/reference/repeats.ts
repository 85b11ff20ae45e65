import { BitReader, ByteReader } from "./readers.js";
import { must } from "./refusal.js";
import { readSectionList } from "./sections.js";

export function readRepeats(payload: ByteReader, size: number, scale: number) {
  const block = new Uint8Array(size);
  for (let given = 0; given < size; ) given = readBatch(payload, block, given, scale);
  return block;
}

function readExtraLength(extras: ByteReader) {
  const first = extras.byte();
  return first < 255 ? first : extras.number(3);
}

function readBatch(payload: ByteReader, block: Uint8Array, start: number, scale: number) {
  const sequenceCount = payload.varint();
  const literalCount = payload.varint();
  const extraBytes = payload.varint();
  const offsetBytes = payload.varint();
  must(sequenceCount <= 65_536, "a batch has at most 65,536 sequences");
  must(sequenceCount + literalCount > 0, "a batch is not empty");
  must(literalCount <= block.length - start, "the literals do not pass the block's size");
  // A sequence has at most two extra lengths, of four bytes each.
  must(extraBytes <= 8 * sequenceCount, "a batch uses all its extra lengths");
  const literals = new ByteReader(readSectionList(payload, literalCount, scale));
  const tokens = readSectionList(payload, sequenceCount, scale);
  const extras = new ByteReader(readSectionList(payload, extraBytes, scale));
  const offsetCodes = readSectionList(payload, sequenceCount, scale);
  const offsetBits = new BitReader(new ByteReader(payload.take(offsetBytes)));

  let at = start;
  const copyLiterals = (count: number) => {
    must(at + count <= block.length, "the literals do not pass the block's size");
    for (let i = 0; i < count; i++) block[at++] = literals.byte();
  };
  let last = 1;
  let older = 4;
  for (let sequence = 0; sequence < sequenceCount; sequence++) {
    const low = tokens[sequence] & 7;
    const high = tokens[sequence] >> 3;
    const literalLength = low + (low === 7 ? readExtraLength(extras) : 0);
    const matchLength = 3 + high + (high === 31 ? readExtraLength(extras) : 0);
    const code = offsetCodes[sequence];
    if (code === 1) [last, older] = [older, last];
    else if (code !== 0) {
      must(code >= 8 && code <= 167, "an offset code is 0, 1, or 8 to 167");
      const n = Math.floor(code / 8) - 1;
      older = last;
      last = 8 * (2 ** n + offsetBits.number(n)) + (code % 8) - 7;
    }
    copyLiterals(literalLength);
    must(last <= at, "a match does not start before the block");
    must(at + matchLength <= block.length, "a match does not pass the block's size");
    for (let i = 0; i < matchLength; i++, at++) block[at] = block[at - last];
  }
  copyLiterals(literals.left);
  must(extras.left === 0, "a batch uses all its extra lengths");
  must(offsetBits.left < 8, "a batch leaves fewer than 8 offset bits unused");
  return at;
}
