// Writes a wavelet section, which core's hfp/format/wavelet-tree.ts draws. Each byte is first replaced by its rank, which
// is its place among the tree's symbols from left to right. A fork is then a comparison, and a group's index a
// subtraction. A chunk goes down the tree: each fork writes its bits, and sorts its ranks into two lists for its children.
import {
  WAVELET_FORK,
  WAVELET_NODES,
  WAVELET_RANKS,
  WAVELET_SPILL_BYTES,
  WAVELET_STACK,
} from "../../../../core/src/hfp/backend/addresses";
import { WAVELET_CHUNK_BYTES } from "../../../../core/src/hfp/constants";
import { SPLIT_TABLE, SPLIT_TABLE_BYTES } from "../tables";

let hasSplitTable = false;
let node: usize = 0;
let output: usize = 0;

/** For eight bits, a swizzle that gathers the lanes of the zeros in its low half and those of the ones in its high half. */
function buildSplitTable(): void {
  memory.fill(SPLIT_TABLE, 0, SPLIT_TABLE_BYTES);
  for (let bits: u32 = 0; bits < 256; bits++) {
    for (let lane: u32 = 0; lane < 8; lane++) {
      const rights = popcnt(bits & ((1 << lane) - 1));
      store<u8>((bits << 4) + (((bits >> lane) & 1) === 1 ? 8 + rights : lane - rights), lane, SPLIT_TABLE);
    }
  }
  hasSplitTable = true;
}

function rankFour(at: usize): u32 {
  const front = <u32>load<u8>(load<u8>(at), WAVELET_RANKS) | ((<u32>load<u8>(load<u8>(at, 1), WAVELET_RANKS)) << 8);
  return (
    front |
    ((<u32>load<u8>(load<u8>(at, 2), WAVELET_RANKS)) << 16) |
    ((<u32>load<u8>(load<u8>(at, 3), WAVELET_RANKS)) << 24)
  );
}

/** The ranks of the bytes in a row of 16 values, and zero for any lower byte. `bytes` count from the row's start. */
function rankRow(bytes: v128, lowBits: v128, changes: v128): v128 {
  return i8x16.relaxed_swizzle(changes, v128.and(bytes, lowBits));
}

// ASCII is ranked by a swizzle for each of its eight rows of 16 values. Each row's holds how it differs from the row
// before, and counts for every byte from that row on. Any other vector is ranked a byte at a time.
function rankBytes(start: usize, count: u32, ranks: usize): void {
  const lowBits = i8x16.splat(<i8>(count > 0 ? 0x8f : 0));
  const sixteen = i8x16.splat(<i8>(count > 0 ? 16 : 0));
  const row0 = v128.load(WAVELET_RANKS);
  const row1 = v128.xor(v128.load(WAVELET_RANKS, 16), row0);
  const row2 = v128.xor(v128.load(WAVELET_RANKS, 32), v128.load(WAVELET_RANKS, 16));
  const row3 = v128.xor(v128.load(WAVELET_RANKS, 48), v128.load(WAVELET_RANKS, 32));
  const row4 = v128.xor(v128.load(WAVELET_RANKS, 64), v128.load(WAVELET_RANKS, 48));
  const row5 = v128.xor(v128.load(WAVELET_RANKS, 80), v128.load(WAVELET_RANKS, 64));
  const row6 = v128.xor(v128.load(WAVELET_RANKS, 96), v128.load(WAVELET_RANKS, 80));
  const row7 = v128.xor(v128.load(WAVELET_RANKS, 112), v128.load(WAVELET_RANKS, 96));
  for (let done: u32 = 0; done < count; done += 16) {
    let bytes = v128.load(start + done);
    if (i8x16.bitmask(bytes) !== 0) {
      store<u32>(ranks + done, inline.always(rankFour(start + done)));
      store<u32>(ranks + done, inline.always(rankFour(start + done + 4)), 4);
      store<u32>(ranks + done, inline.always(rankFour(start + done + 8)), 8);
      store<u32>(ranks + done, inline.always(rankFour(start + done + 12)), 12);
      continue;
    }
    let found = rankRow(bytes, lowBits, row0);
    bytes = i8x16.sub(bytes, sixteen);
    found = v128.xor(found, rankRow(bytes, lowBits, row1));
    bytes = i8x16.sub(bytes, sixteen);
    found = v128.xor(found, rankRow(bytes, lowBits, row2));
    bytes = i8x16.sub(bytes, sixteen);
    found = v128.xor(found, rankRow(bytes, lowBits, row3));
    bytes = i8x16.sub(bytes, sixteen);
    found = v128.xor(found, rankRow(bytes, lowBits, row4));
    bytes = i8x16.sub(bytes, sixteen);
    found = v128.xor(found, rankRow(bytes, lowBits, row5));
    bytes = i8x16.sub(bytes, sixteen);
    found = v128.xor(found, rankRow(bytes, lowBits, row6));
    v128.store(ranks + done, v128.xor(found, rankRow(i8x16.sub(bytes, sixteen), lowBits, row7)));
  }
}

/** Sorts ranks to two lists, writes a bit for each, and returns where the right list ends. */
function split(start: usize, count: u32, firstRight: u32, leftStart: usize, rightStart: usize): usize {
  const least = i8x16.splat(<i8>firstRight);
  let bits = output;
  let left = leftStart;
  let right = rightStart;
  for (let at = start; at < start + count; at += 16, bits += 2) {
    const ranks = v128.load(at);
    const mask = <u32>i8x16.bitmask(i8x16.ge_u(ranks, least));
    const front = i8x16.relaxed_swizzle(ranks, v128.load((mask & 255) << 4, SPLIT_TABLE));
    const back = i8x16.relaxed_swizzle(v128.load(at, 8), v128.load((mask >> 8) << 4, SPLIT_TABLE));
    const frontOnes = popcnt(mask & 255);
    const allOnes = popcnt(mask);
    store<u16>(bits, mask);
    v128.store64_lane(left, front, 0);
    v128.store64_lane(right, front, 1);
    v128.store64_lane(left - frontOnes, back, 0, 8);
    v128.store64_lane(right + frontOnes, back, 1);
    left += 16 - allOnes;
    right += allOnes;
  }
  return right;
}

/** Joins neighbours in doubling steps, from bytes to two halves of eight indexes, which each fill whole bytes. */
function pack(start: usize, count: u32, firstRank: u32, indexBits: u32): void {
  const first = i8x16.splat(<i8>firstRank);
  const lowBytes = i16x8.splat(<i16>(count > 0 ? 255 : 0));
  const byteFactor = i16x8.splat(<i16>((<u32>1) << indexBits));
  const pairFactors = i32x4.splat(1 | (1 << (16 + 2 * indexBits)));
  const lowWords = i64x2.splat(count > 0 ? 0xffffffff : 0);
  for (let at = start, packed = output; at < start + count; at += 16, packed += 2 * indexBits) {
    const indexes = i8x16.sub(v128.load(at), first);
    const pairs = i16x8.add(v128.and(indexes, lowBytes), i16x8.mul(i16x8.shr_u(indexes, 8), byteFactor));
    const fours = i32x4.dot_i16x8_s(pairs, pairFactors);
    const eights = v128.or(v128.and(fours, lowWords), i64x2.shr_u(v128.andnot(fours, lowWords), 32 - 4 * indexBits));
    v128.store64_lane(packed, eights, 0);
    v128.store64_lane(packed + indexBits, eights, 1);
  }
}

// The last vector of a list is filled up with a rank that writes only zero bits.
function encodeNode(ranks: usize, count: u32, spare: usize): void {
  const kind = <u32>load<u8>(node);
  const rank = <u32>load<u8>(node, 1);
  node += 2;
  if (kind !== WAVELET_FORK) {
    if (kind === 0) return;
    v128.store(ranks + count, i8x16.splat(<i8>rank));
    pack(ranks, count, rank, kind);
    output += (count * kind + 7) >> 3;
    return;
  }
  v128.store(ranks + count, i32x4.splat(0));
  // The left list never passes what has been read, so it takes the place of the ranks.
  const rightCount = <u32>(split(ranks, count, rank, ranks, spare) - spare);
  output += (count + 7) >> 3;
  const free = spare + rightCount + WAVELET_SPILL_BYTES;
  encodeNode(ranks, count - rightCount, free);
  encodeNode(spare, rightCount, free);
}

export function encodeWavelet(start: usize, size: u32, outputStart: usize): usize {
  if (!hasSplitTable) buildSplitTable();
  output = outputStart;
  for (let done: u32 = 0; done < size; done += WAVELET_CHUNK_BYTES) {
    const count = min<u32>(size - done, WAVELET_CHUNK_BYTES);
    rankBytes(start + done, count, WAVELET_STACK);
    node = WAVELET_NODES;
    encodeNode(WAVELET_STACK, count, WAVELET_STACK + count + WAVELET_SPILL_BYTES);
  }
  return output;
}
