// Decodes a wavelet section, which core's hfp/format/wavelet-tree.ts draws. Each chunk is rebuilt from the bottom of the
// tree up: a group looks its packed indexes up, and a fork merges its children's bytes as its bits say, 16 at a time.
//
// The merge is two swizzles with one control vector. A lane that takes the nth byte from the right holds n, and one that
// takes the nth from the left holds the complement of n. A swizzle gives zero for a lane with its top bit set, so the
// control picks from the right, and its complement from the left:
//
//   bits      0    1    1    0    1   ...
//   control  ~0    0    1   ~1    2   ...    = MERGE_LOW[first eight bits] + MERGE_HIGH[next eight]
//
// Every index here is below 16 or has its top bit set, whatever the data, so a relaxed swizzle gives the same result.
import {
  WAVELET_FORK,
  WAVELET_NODES,
  WAVELET_SPILL_BYTES,
  WAVELET_STACK,
  WAVELET_SYMBOLS,
} from "../../../../core/src/hfp/backend/addresses";
import { MAX_GROUP_INDEX_BITS, WAVELET_CHUNK_BYTES } from "../../../../core/src/hfp/constants";
import { GROUP_VECTORS, MERGE_HIGH, MERGE_LOW } from "../tables";
import { hashedEnd, keepSums, keptSums, round } from "../xxh32";

let hasMergeTables = false;
/** The next node of the tree, the next byte of the section, and where the payload ends. */
let node: usize = 0;
let input: usize = 0;
let inputEnd: usize = 0;

function pick(bytes: v128, indexes: v128): v128 {
  return i8x16.relaxed_swizzle(bytes, indexes);
}

/** The second eight lanes count on from the first eight, so the low table adds how many those took from each side. */
function buildMergeTables(): void {
  for (let bits: u32 = 0; bits < 256; bits++) {
    const ones = popcnt(bits);
    for (let lane: u32 = 0; lane < 8; lane++) {
      const rights = popcnt(bits & ((1 << lane) - 1));
      const control = ((bits >> lane) & 1) === 1 ? rights : ~(lane - rights);
      store<u8>((bits << 4) + lane, control, MERGE_LOW);
      store<u8>((bits << 4) + lane, ones, MERGE_LOW + 8);
      store<u8>((bits << 4) + lane, 0, MERGE_HIGH);
      // Eight less the ones went left, and the complement of that many more is that much less.
      store<u8>((bits << 4) + lane, ((bits >> lane) & 1) === 1 ? control : control - 8, MERGE_HIGH + 8);
    }
  }
  hasMergeTables = true;
}

function controlFor(lowBits: usize, highBits: usize): v128 {
  return i8x16.add(v128.load(lowBits << 4, MERGE_LOW), v128.load(highBits << 4, MERGE_HIGH));
}

function pickBoth(left: v128, right: v128, control: v128, ones: v128): v128 {
  return v128.or(pick(right, control), pick(left, v128.xor(control, ones)));
}

// Writes up to 31 bytes too many. As many bytes have been taken from the two sides as have been written, so the left
// side's position is `sum` less the right side's. If it `hashes`, it takes the block's checksum along.
function merge(start: usize, leftStart: usize, rightStart: usize, output: usize, count: u32, hashes: bool): void {
  // V8 would build a constant vector anew at each use, so those in this file are made to depend on `count`.
  const ones = i8x16.splat(<i8>(count > 0 ? -1 : 0));
  let sum = leftStart + rightStart;
  let right = rightStart;
  let sums = keptSums();
  for (let at = output, bits = start; at < output + count; at += 32, bits += 4, sum += 32) {
    const frontControl = controlFor(load<u8>(bits), load<u8>(bits, 1));
    const front = pickBoth(v128.load(sum - right), v128.load(right), frontControl, ones);
    right += popcnt(<u32>load<u16>(bits));
    const backControl = controlFor(load<u8>(bits, 2), load<u8>(bits, 3));
    const back = pickBoth(v128.load(sum - right, 16), v128.load(right), backControl, ones);
    right += popcnt(<u32>load<u16>(bits, 2));
    v128.store(at, front);
    v128.store(at, back, 16);
    if (hashes) sums = inline.always(round(inline.always(round(sums, front)), back));
  }
  if (hashes) keepSums(sums, output + count);
}

/** XORing the symbol into the right side's bytes and out again spares a swizzle. */
function pickOr(symbols: v128, right: usize, control: v128): v128 {
  return v128.xor(pick(v128.xor(v128.load(right), symbols), control), symbols);
}

/** The same where the left side is one symbol. */
function mergeSymbol(start: usize, symbols: v128, rightStart: usize, output: usize, count: u32): void {
  let right = rightStart;
  for (let at = output, bits = start; at < output + count; at += 32, bits += 4) {
    v128.store(at, pickOr(symbols, right, controlFor(load<u8>(bits), load<u8>(bits, 1))));
    right += popcnt(<u32>load<u16>(bits));
    v128.store(at, pickOr(symbols, right, controlFor(load<u8>(bits, 2), load<u8>(bits, 3))), 16);
    right += popcnt(<u32>load<u16>(bits, 2));
  }
}

/**
 * Looks up 16 indexes at a time, and writes up to 15 bytes too many. A swizzle gives each pair of indexes a 16-bit lane,
 * a multiplication moves the pair to the lane's top, and two shifts part it. A swizzle reaches 16 symbols, so a larger
 * group takes several, each with the top bit set in the indexes that are below its own. Each adds what it changes.
 */
function unpack(start: usize, symbols: usize, output: usize, count: u32, indexBits: u32): void {
  const spread = v128.load(indexBits << 5, GROUP_VECTORS);
  const factors = v128.load(indexBits << 5, GROUP_VECTORS + 16);
  const lowMask = i16x8.splat(count > 0 ? <i16>(((<u32>1) << indexBits) - 1) : 0);
  const highMask = i16x8.shl(lowMask, 8);
  const sixteen = i8x16.splat(<i8>(count > 0 ? 16 : 0));
  const first = v128.load(symbols);
  const second = v128.xor(v128.load(symbols, 16), first);
  const third = v128.xor(v128.load(symbols, 32), v128.load(symbols, 16));
  const fourth = v128.xor(v128.load(symbols, 48), v128.load(symbols, 32));
  const lowBits = i8x16.splat(<i8>(count > 0 ? 0x8f : 0));
  for (let at = output, packed = start; at < output + count; at += 16, packed += 2 * indexBits) {
    const pairs = i16x8.mul(pick(v128.load(packed), spread), factors);
    let indexes = v128.or(
      v128.and(i16x8.shr_u(pairs, 16 - 2 * indexBits), lowMask),
      v128.and(i16x8.shr_u(pairs, 8 - indexBits), highMask),
    );
    let bytes = pick(first, indexBits > 4 ? v128.and(indexes, lowBits) : indexes);
    if (indexBits > 4) {
      indexes = i8x16.sub(indexes, sixteen);
      bytes = v128.xor(bytes, pick(second, indexBits > 5 ? v128.and(indexes, lowBits) : indexes));
    }
    if (indexBits > 5) {
      indexes = i8x16.sub(indexes, sixteen);
      bytes = v128.xor(bytes, pick(third, v128.and(indexes, lowBits)));
      bytes = v128.xor(bytes, pick(fourth, i8x16.sub(indexes, sixteen)));
    }
    v128.store(at, bytes);
  }
}

function buildGroupVectors(): void {
  for (let indexBits: u32 = 1; indexBits <= <u32>MAX_GROUP_INDEX_BITS; indexBits++) {
    for (let pair: u32 = 0; pair < 8; pair++) {
      const bit = 2 * indexBits * pair;
      store<u16>((indexBits << 5) + 2 * pair, (bit >> 3) * 0x101 + 0x100, GROUP_VECTORS);
      store<u16>((indexBits << 5) + 2 * pair, (<u32>1) << (16 - 2 * indexBits - (bit & 7)), GROUP_VECTORS + 16);
    }
  }
}

// Inlining with a constant gives each size of index a loop with fixed shifts.
function decodeGroup(start: usize, symbols: usize, output: usize, count: u32, indexBits: u32): void {
  if (indexBits === 0) memory.fill(output, load<u8>(symbols), count);
  else if (indexBits === 1) inline.always(unpack(start, symbols, output, count, 1));
  else if (indexBits === 2) inline.always(unpack(start, symbols, output, count, 2));
  else if (indexBits === 3) inline.always(unpack(start, symbols, output, count, 3));
  else if (indexBits === 4) inline.always(unpack(start, symbols, output, count, 4));
  else if (indexBits === 5) inline.always(unpack(start, symbols, output, count, 5));
  else inline.always(unpack(start, symbols, output, count, 6));
}

/** The rest of the last byte is zero. */
function countOnes(start: usize, end: usize): u32 {
  let ones: u64 = 0;
  let at = start;
  for (; at + 32 <= end; at += 32)
    ones += popcnt(load<u64>(at)) + popcnt(load<u64>(at, 8)) + popcnt(load<u64>(at, 16)) + popcnt(load<u64>(at, 24));
  for (; at + 8 <= end; at += 8) ones += popcnt(load<u64>(at));
  return <u32>(ones + popcnt(load<u64>(at) & ~((<u64>-1) << (8 * (end - at)))));
}

/** Decodes the `count` bytes that pass through the next node, with the memory from `spare` on free for its children. */
function decodeNode(output: usize, count: u32, spare: usize): bool {
  const kind = <u32>load<u8>(node);
  const symbols = <usize>WAVELET_SYMBOLS + load<u8>(node, 1);
  node += 2;
  const start = input;
  const bitCount = kind === WAVELET_FORK ? count : count * kind;
  input += (bitCount + 7) >> 3;
  if (input > inputEnd || (<u32>load<u8>(start + (bitCount >> 3)) >> (bitCount & 7) !== 0 && (bitCount & 7) !== 0))
    return false;
  if (kind !== WAVELET_FORK) {
    decodeGroup(start, symbols, output, count, kind);
    return true;
  }

  const rightCount = countOnes(start, input);
  if (load<u8>(node) === 0) {
    const symbol = <usize>WAVELET_SYMBOLS + load<u8>(node, 1);
    node += 2;
    if (!decodeNode(spare, rightCount, spare + rightCount + WAVELET_SPILL_BYTES)) return false;
    mergeSymbol(start, v128.load8_splat(symbol), spare, output, count);
    return true;
  }
  // What the left side writes too many is replaced by the right side, and the children's own memory comes after both.
  const right = spare + count - rightCount;
  if (!decodeNode(spare, count - rightCount, right + WAVELET_SPILL_BYTES)) return false;
  if (!decodeNode(right, rightCount, spare + count + WAVELET_SPILL_BYTES)) return false;
  // One loop for both cases measured 5% faster than a loop for each.
  merge(start, spare, right, output, count, output === hashedEnd && count % 32 === 0);
  return true;
}

export function decodeWavelet(start: usize, end: usize, output: usize, size: u32): i32 {
  if (!hasMergeTables) {
    buildGroupVectors();
    buildMergeTables();
  }
  input = start;
  inputEnd = end;
  for (let done: u32 = 0; done < size; done += WAVELET_CHUNK_BYTES) {
    node = WAVELET_NODES;
    if (!decodeNode(output + done, min<u32>(size - done, WAVELET_CHUNK_BYTES), WAVELET_STACK)) return -1;
  }
  return <i32>input;
}
