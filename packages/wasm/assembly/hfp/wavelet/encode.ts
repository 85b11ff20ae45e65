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
import { PACK_VECTORS, SPLIT_TABLE, SPLIT_TABLE_BYTES } from "../tables";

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

/** The ranks of eight bytes, in the low half of a vector. Loading straight into lanes spares shifting them together. */
function rankEight(at: usize): v128 {
  let ranks = v128.load32_zero(load<u8>(at), WAVELET_RANKS, 1);
  ranks = v128.load8_lane(load<u8>(at, 1), ranks, 1, WAVELET_RANKS);
  ranks = v128.load8_lane(load<u8>(at, 2), ranks, 2, WAVELET_RANKS);
  ranks = v128.load8_lane(load<u8>(at, 3), ranks, 3, WAVELET_RANKS);
  ranks = v128.load8_lane(load<u8>(at, 4), ranks, 4, WAVELET_RANKS);
  ranks = v128.load8_lane(load<u8>(at, 5), ranks, 5, WAVELET_RANKS);
  ranks = v128.load8_lane(load<u8>(at, 6), ranks, 6, WAVELET_RANKS);
  return v128.load8_lane(load<u8>(at, 7), ranks, 7, WAVELET_RANKS);
}

/** Adds the ranks of the bytes whose values are in one row of 16. `bytes` count from the row's start. */
function withRow(ranks: v128, row: v128, bytes: v128): v128 {
  return v128.or(ranks, i8x16.swizzle(row, bytes));
}

// ASCII is ranked by a swizzle for each of its eight rows of 16 values. Any other vector is ranked a byte at a time.
function rankBytes(start: usize, count: u32, ranks: usize): void {
  // V8 would build a constant vector anew at each use, so this one is made to depend on `count`.
  const sixteen = i8x16.splat(<i8>(count > 0 ? 16 : 0));
  const row0 = v128.load(WAVELET_RANKS);
  const row1 = v128.load(WAVELET_RANKS, 16);
  const row2 = v128.load(WAVELET_RANKS, 32);
  const row3 = v128.load(WAVELET_RANKS, 48);
  const row4 = v128.load(WAVELET_RANKS, 64);
  const row5 = v128.load(WAVELET_RANKS, 80);
  const row6 = v128.load(WAVELET_RANKS, 96);
  const row7 = v128.load(WAVELET_RANKS, 112);
  for (let done: u32 = 0; done < count; done += 16) {
    let bytes = v128.load(start + done);
    if (i8x16.bitmask(bytes) !== 0) {
      const front = inline.always(rankEight(start + done));
      const back = inline.always(rankEight(start + done + 8));
      v128.store64_lane(ranks + done, front, 0);
      v128.store64_lane(ranks + done, back, 0, 8);
      continue;
    }
    let found = i8x16.swizzle(row0, bytes);
    bytes = i8x16.sub(bytes, sixteen);
    found = withRow(found, row1, bytes);
    bytes = i8x16.sub(bytes, sixteen);
    found = withRow(found, row2, bytes);
    bytes = i8x16.sub(bytes, sixteen);
    found = withRow(found, row3, bytes);
    bytes = i8x16.sub(bytes, sixteen);
    found = withRow(found, row4, bytes);
    bytes = i8x16.sub(bytes, sixteen);
    found = withRow(found, row5, bytes);
    bytes = i8x16.sub(bytes, sixteen);
    found = withRow(found, row6, bytes);
    v128.store(ranks + done, withRow(found, row7, i8x16.sub(bytes, sixteen)));
  }
}

/** Writes a bit for each rank, which is set if it goes right. */
function writeForkBits(start: usize, count: u32, firstRight: u32): void {
  const least = i8x16.splat(<i8>firstRight);
  for (let at = start, bits = output; at < start + count; at += 32, bits += 4) {
    store<u16>(bits, i8x16.bitmask(i8x16.ge_u(v128.load(at), least)));
    store<u16>(bits, i8x16.bitmask(i8x16.ge_u(v128.load(at, 16), least)), 2);
  }
}

function sortEight(ranks: v128, bits: usize): v128 {
  return i8x16.relaxed_swizzle(ranks, v128.load(bits << 4, SPLIT_TABLE));
}

// Sorts ranks to two lists by those bits, and returns where the right list ends. A load waits until the addresses of all
// earlier stores are known, so the bits are ready beforehand, and each round loads all that it needs first. Gathering 16
// ranks for each side would halve the stores, but its longer way to the swizzles measured slower.
function split(start: usize, count: u32, rightStart: usize): usize {
  let right = rightStart;
  // The left list takes the place of the ranks, since it never passes what has been read.
  for (let at = start, bits = output; at < start + count; at += 32, bits += 4) {
    const first = sortEight(v128.load(at), load<u8>(bits));
    const second = sortEight(v128.load(at, 8), load<u8>(bits, 1));
    const third = sortEight(v128.load(at, 16), load<u8>(bits, 2));
    const fourth = sortEight(v128.load(at, 24), load<u8>(bits, 3));
    const word = load<u32>(bits);
    const afterOne = right + popcnt(word & 0xff);
    const afterTwo = right + popcnt(word & 0xffff);
    const afterThree = right + popcnt(word << 8);
    const sum = at + rightStart;
    v128.store64_lane(sum - right, first, 0);
    v128.store64_lane(right, first, 1);
    v128.store64_lane(sum - afterOne, second, 0, 8);
    v128.store64_lane(afterOne, second, 1);
    v128.store64_lane(sum - afterTwo, third, 0, 16);
    v128.store64_lane(afterTwo, third, 1);
    v128.store64_lane(sum - afterThree, fourth, 0, 24);
    v128.store64_lane(afterThree, fourth, 1);
    right += popcnt(word);
  }
  return right;
}

/** Joins neighbours in doubling steps, from bytes to two halves of eight indexes, which each fill whole bytes. */
function pack(start: usize, count: u32, firstRank: u32, indexBits: u32): void {
  // V8 would work these out again in every round, unless they come from memory.
  v128.store(PACK_VECTORS, i8x16.splat(<i8>firstRank));
  v128.store(PACK_VECTORS, i16x8.splat(<i16>(256 - ((<u32>1) << indexBits))), 16);
  v128.store(PACK_VECTORS, i32x4.splat(1 | (1 << (16 + 2 * indexBits))), 32);
  v128.store(PACK_VECTORS, i64x2.splat(0xffffffff), 48);
  const first = v128.load(PACK_VECTORS);
  const excess = v128.load(PACK_VECTORS, 16);
  const pairFactors = v128.load(PACK_VECTORS, 32);
  const lowWords = v128.load(PACK_VECTORS, 48);
  for (let at = start, packed = output; at < start + count; at += 16, packed += 2 * indexBits) {
    const indexes = i8x16.sub(v128.load(at), first);
    const pairs = i16x8.sub(indexes, i16x8.mul(i16x8.shr_u(indexes, 8), excess));
    const fours = i32x4.dot_i16x8_s(pairs, pairFactors);
    const eights = v128.or(v128.and(fours, lowWords), i64x2.shl(i64x2.shr_u(fours, 32), 4 * indexBits));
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
    if (kind === 1) writeForkBits(ranks, count, rank + 1);
    else pack(ranks, count, rank, kind);
    output += (count * kind + 7) >> 3;
    return;
  }
  v128.store(ranks + count, i32x4.splat(0));
  v128.store(ranks + count, i32x4.splat(0), 16);
  writeForkBits(ranks, count, rank);
  const rightCount = <u32>(split(ranks, count, spare) - spare);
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
