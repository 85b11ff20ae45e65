// CRC-32 by folding, which core's checksum-map.ts explains, and Adler-32.
import {
  ADLER_MODULUS,
  CRC_FOLDED,
  CRC_REMAINDER,
  CRC_TABLES,
  FOLD_FIRST_TAP,
  FOLD_LANES,
  FOLD_SECOND_TAP,
  FOLD_THIRD_TAP,
  MAX_REMAINDER_BYTES,
} from "../../../core/src/gzip/backend/checksum-map";

const FOLDED: usize = CRC_FOLDED + MAX_REMAINDER_BYTES;

/** The sum of the data at an offset and the four folded lanes that reach it. The type makes each tap a constant. */
function foldedAt<Lane>(start: usize, offset: u32): v128 {
  const first = v128.load(offset, FOLDED - sizeof<Lane>() * FOLD_FIRST_TAP);
  const second = v128.load(offset, FOLDED - sizeof<Lane>() * FOLD_SECOND_TAP);
  const third = v128.load(offset, FOLDED - sizeof<Lane>() * FOLD_THIRD_TAP);
  const fourth = v128.load(offset, FOLDED - sizeof<Lane>() * FOLD_LANES);
  return v128.xor(v128.xor(v128.xor(v128.load(start + offset), fourth), v128.xor(second, third)), first);
}

/** Folds all but the last 300 lanes or so into those, writes them to CRC_REMAINDER, and returns their size. */
function fold<Lane>(start: usize, size: u32, register: u32): u32 {
  const reachBytes = <u32>sizeof<Lane>() * FOLD_LANES;
  const foldedBytes = (size - reachBytes) & ~15;
  const leftBytes = size - foldedBytes;
  // The register goes where only the first lane takes a term from.
  memory.fill(FOLDED - reachBytes, 0, reachBytes);
  store<u32>(FOLDED - reachBytes, register);
  for (let done: u32 = 0; done < foldedBytes; done += 16) {
    v128.store(done, inline.always(foldedAt<Lane>(start, done)), FOLDED);
  }
  memory.fill(FOLDED + foldedBytes, 0, leftBytes);
  for (let done = foldedBytes; done < size; done += 16) {
    v128.store(done - foldedBytes, inline.always(foldedAt<Lane>(start, done)), CRC_REMAINDER);
  }
  return leftBytes;
}

// A large input is folded in lanes of 16 bytes, whose loads match earlier stores. What is left is folded again in lanes
// of one byte. That is slower, as its loads straddle recent stores, but it leaves the tables only 300 bytes.
export function crc32(start: usize, size: u32, sum: u32): u32 {
  let at = start;
  let left = size;
  let register = ~sum;
  if (left >= <u32>(3 * 16 * FOLD_LANES)) {
    left = fold<v128>(at, left, register);
    at = CRC_REMAINDER;
    register = 0;
  }
  if (left >= <u32>(FOLD_LANES + 100)) {
    left = fold<u8>(at, left, register);
    at = CRC_REMAINDER;
    register = 0;
  }
  for (; left >= 4; left -= 4, at += 4) {
    register ^= load<u32>(at);
    register =
      load<u32>((register & 255) << 2, CRC_TABLES + 3072) ^
      load<u32>((register >> 6) & 1020, CRC_TABLES + 2048) ^
      load<u32>((register >> 14) & 1020, CRC_TABLES + 1024) ^
      load<u32>((register >> 24) << 2, CRC_TABLES);
  }
  for (; left > 0; left--, at++)
    register = (register >> 8) ^ load<u32>(((register ^ load<u8>(at)) & 255) << 2, CRC_TABLES);
  return ~register;
}

/** So many bytes keep every sum below 2 ** 32 before it is reduced. */
const ADLER_RUN_BYTES: u32 = 5552;

function totalOf(lanes: v128): u32 {
  const halves = i32x4.add(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
}

// The low sum adds up the bytes, and the high sum adds up the low sum after each byte. Over a vector, the high sum so
// gains 16 times the low sum before it, and each byte times the number of bytes from it to the vector's end.
export function adler32(start: usize, size: u32, sum: u32): u32 {
  const frontWeights = i16x8(16, 15, 14, 13, 12, 11, 10, 9);
  const backWeights = i16x8(8, 7, 6, 5, 4, 3, 2, 1);
  const end = start + size;
  let at = start;
  let low = sum & 0xffff;
  let high = sum >> 16;
  while (at < end) {
    const runEnd = min(end, at + ADLER_RUN_BYTES);
    let lows = i32x4.replace_lane(i32x4.splat(0), 0, low);
    let earlierLows = i32x4.splat(0);
    let weighted = i32x4.splat(0);
    for (; at + 16 <= runEnd; at += 16) {
      const front = v128.load8x8_u(at);
      const back = v128.load8x8_u(at, 8);
      earlierLows = i32x4.add(earlierLows, lows);
      lows = i32x4.add(lows, i32x4.extadd_pairwise_i16x8_s(i16x8.add(front, back)));
      weighted = i32x4.add(
        weighted,
        i32x4.add(i32x4.dot_i16x8_s(front, frontWeights), i32x4.dot_i16x8_s(back, backWeights)),
      );
    }
    low = totalOf(lows);
    high += 16 * totalOf(earlierLows) + totalOf(weighted);
    for (; at < runEnd; at++) {
      low += load<u8>(at);
      high += low;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return (high << 16) | low;
}
