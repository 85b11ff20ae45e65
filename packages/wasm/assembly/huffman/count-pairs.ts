// Counting bytes is bound by its loads and stores, and counting pairs of bytes halves them. The counters form a square,
// with a column for each first byte and a row for each second. A byte's count is the sum of its column and its row:
//
//   "ab" "ba" "ab" "bb"          first: a  b
//                          second: a    0  1        a: column 2 + row 1 = 3
//                                  b    2  1        b: column 2 + row 3 = 5
//
// Clearing 128 KiB of counters would cost more than pairs save, so they are never cleared. They wrap, each sum is
// remembered, and a count is how much a sum has grown since the call before. The square is summed a quarter at a time,
// until all the bytes are accounted for, so ASCII text needs only the first quarter.
import { PAIR_COUNTERS, PAIR_COUNTERS_BYTES, PAIR_SUMS, PAIR_SUMS_BYTES } from "./tables";

/** Summing the counters takes as long as counting 6 KiB singly, which pairs save on 16 KiB. A count must fit 16 bits. */
const MIN_BYTES: u32 = 16384;
const MAX_BYTES: u32 = 65535;
const PROBES: u32 = 16;

const ROW_BYTES: usize = 512;
/** Each quarter has the pairs with one combination of top bits, so plain ASCII is all in the first. */
const QUARTER_VALUES: usize = 128;

/** Not where half of the eight pairs in a probe repeat, as each increment would then wait for the one before. */
export function suitsPairs(start: usize, size: u32): bool {
  if (size < MIN_BYTES || size > MAX_BYTES || size % 16 !== 0) return false;
  let repeats = 0;
  for (let probe: u32 = 0; probe < PROBES; probe++) {
    const at = start + probe * (size / PROBES);
    repeats += popcnt(i16x8.bitmask(i16x8.eq(v128.load(at), v128.load(at, 2))));
  }
  return repeats < <i32>PROBES * 4;
}

function countPair(pair: usize): void {
  store<u16>(pair << 1, load<u16>(pair << 1, PAIR_COUNTERS) + 1, PAIR_COUNTERS);
}

/** Adds each two neighbouring lanes of both vectors, keeping their order. */
function addNeighbours(first: v128, second: v128): v128 {
  const front = i32x4.shr_u(i32x4.add(first, i32x4.shl(first, 16)), 16);
  const back = i32x4.shr_u(i32x4.add(second, i32x4.shl(second, 16)), 16);
  return i16x8.narrow_i32x4_u(front, back);
}

function addAt(at: usize, lanes: v128): void {
  v128.store(at, i16x8.add(v128.load(at), lanes));
}

/** Adds eight half rows to the sums of their columns, and of their own values. */
function sumEightRows(firstRow: usize, firstColumn: usize, sums: usize): void {
  let row0 = i16x8.splat(0);
  let row1 = i16x8.splat(0);
  let row2 = i16x8.splat(0);
  let row3 = i16x8.splat(0);
  let row4 = i16x8.splat(0);
  let row5 = i16x8.splat(0);
  let row6 = i16x8.splat(0);
  let row7 = i16x8.splat(0);
  let at = firstRow * ROW_BYTES + 2 * firstColumn;
  for (let column = sums + 2 * firstColumn, end = column + 2 * QUARTER_VALUES; column < end; column += 16, at += 16) {
    let counts = v128.load(at, PAIR_COUNTERS);
    row0 = i16x8.add(row0, counts);
    let columns = counts;
    counts = v128.load(at, PAIR_COUNTERS + ROW_BYTES);
    row1 = i16x8.add(row1, counts);
    columns = i16x8.add(columns, counts);
    counts = v128.load(at, PAIR_COUNTERS + 2 * ROW_BYTES);
    row2 = i16x8.add(row2, counts);
    columns = i16x8.add(columns, counts);
    counts = v128.load(at, PAIR_COUNTERS + 3 * ROW_BYTES);
    row3 = i16x8.add(row3, counts);
    columns = i16x8.add(columns, counts);
    counts = v128.load(at, PAIR_COUNTERS + 4 * ROW_BYTES);
    row4 = i16x8.add(row4, counts);
    columns = i16x8.add(columns, counts);
    counts = v128.load(at, PAIR_COUNTERS + 5 * ROW_BYTES);
    row5 = i16x8.add(row5, counts);
    columns = i16x8.add(columns, counts);
    counts = v128.load(at, PAIR_COUNTERS + 6 * ROW_BYTES);
    row6 = i16x8.add(row6, counts);
    columns = i16x8.add(columns, counts);
    counts = v128.load(at, PAIR_COUNTERS + 7 * ROW_BYTES);
    row7 = i16x8.add(row7, counts);
    columns = i16x8.add(columns, counts);
    addAt(column, columns);
  }
  const front = addNeighbours(addNeighbours(row0, row1), addNeighbours(row2, row3));
  const back = addNeighbours(addNeighbours(row4, row5), addNeighbours(row6, row7));
  addAt(sums + 2 * firstRow, addNeighbours(front, back));
}

/** Adds what a quarter has gained to the histogram, and returns how many bytes that is. */
function collectQuarter(quarter: usize, histogram: usize): u32 {
  const firstRow = (quarter >> 1) * QUARTER_VALUES;
  for (let row = firstRow; row < firstRow + QUARTER_VALUES; row += 8)
    sumEightRows(row, (quarter & 1) * QUARTER_VALUES, PAIR_SUMS);

  const lastSums = PAIR_SUMS + (quarter + 1) * ROW_BYTES;
  let total = i16x8.splat(0);
  for (let offset: usize = 0; offset < ROW_BYTES; offset += 16) {
    const sums = v128.load(offset, PAIR_SUMS);
    const gained = i16x8.sub(sums, v128.load(lastSums + offset));
    v128.store(lastSums + offset, sums);
    v128.store(offset, i16x8.splat(0), PAIR_SUMS);
    const at = histogram + 2 * offset;
    v128.store(at, i32x4.add(v128.load(at), i32x4.extend_low_i16x8_u(gained)));
    v128.store(at, i32x4.add(v128.load(at, 16), i32x4.extend_high_i16x8_u(gained)), 16);
    total = i16x8.add(total, gained);
  }
  for (let step = 0; step < 3; step++) total = addNeighbours(total, total);
  return i16x8.extract_lane_u(total, 0);
}

/** Still set on entry if a stack overflow ended the last call before it had collected all that it counted. */
let isCounting = false;

export function startPairs(): void {
  if (isCounting) {
    memory.fill(PAIR_COUNTERS, 0, PAIR_COUNTERS_BYTES);
    memory.fill(PAIR_SUMS, 0, PAIR_SUMS_BYTES);
  }
  isCounting = true;
}

export function countEightPairs(at: usize): void {
  countPair(load<u16>(at));
  countPair(load<u16>(at, 2));
  countPair(load<u16>(at, 4));
  countPair(load<u16>(at, 6));
  countPair(load<u16>(at, 8));
  countPair(load<u16>(at, 10));
  countPair(load<u16>(at, 12));
  countPair(load<u16>(at, 14));
}

/** Makes a histogram of the `size` bytes that have been counted since `startPairs`. */
export function collectPairs(size: u32, histogram: usize): void {
  memory.fill(histogram, 0, 1024);
  for (let quarter: usize = 0, collected: u32 = 0; collected < size; quarter++)
    collected += collectQuarter(quarter, histogram);
  isCounting = false;
}

export function countByPairs(start: usize, size: u32, histogram: usize): void {
  startPairs();
  for (let at = start; at < start + size; at += 16) inline.always(countEightPairs(at));
  collectPairs(size, histogram);
}
