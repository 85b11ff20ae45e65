// Counts how often each byte value occurs: by pairs where those pay, and otherwise a byte at a time.
import { countByPairs, suitsPairs } from "./count-pairs";
import { COUNTERS } from "./tables";

function countFour(at: usize): void {
  const counter0 = (<usize>load<u8>(at)) << 2;
  store<u32>(counter0, load<u32>(counter0, COUNTERS) + 1, COUNTERS);
  const counter1 = (<usize>load<u8>(at, 1)) << 2;
  store<u32>(counter1, load<u32>(counter1, COUNTERS + 1024) + 1, COUNTERS + 1024);
  const counter2 = (<usize>load<u8>(at, 2)) << 2;
  store<u32>(counter2, load<u32>(counter2, COUNTERS + 2048) + 1, COUNTERS + 2048);
  const counter3 = (<usize>load<u8>(at, 3)) << 2;
  store<u32>(counter3, load<u32>(counter3, COUNTERS + 3072) + 1, COUNTERS + 3072);
}

// Four tables of counters keep a repeated byte from waiting for its own last increment. They are zero between calls.
export function countSixteen(at: usize): void {
  // Runs are what makes increments wait, and a vector of one value needs only one.
  if (i8x16.all_true(i8x16.eq(v128.load(at), v128.load8_splat(at)))) {
    const counter = (<usize>load<u8>(at)) << 2;
    store<u32>(counter, load<u32>(counter, COUNTERS) + 16, COUNTERS);
    return;
  }
  inline.always(countFour(at));
  inline.always(countFour(at + 4));
  inline.always(countFour(at + 8));
  inline.always(countFour(at + 12));
}

/** The histogram includes whatever `countSixteen` has counted since the last call. */
export function countSingly(start: usize, size: u32, histogram: usize): void {
  const end = start + size;
  let at = start;
  for (; at + 16 <= end; at += 16) inline.always(countSixteen(at));
  for (; at < end; at++) {
    const counter = (<usize>load<u8>(at)) << 2;
    store<u32>(counter, load<u32>(counter, COUNTERS) + 1, COUNTERS);
  }

  const zero = i32x4.splat(0);
  for (let offset: usize = 0; offset < 1024; offset += 16) {
    const first = i32x4.add(v128.load(offset, COUNTERS), v128.load(offset, COUNTERS + 1024));
    const second = i32x4.add(v128.load(offset, COUNTERS + 2048), v128.load(offset, COUNTERS + 3072));
    v128.store(histogram + offset, i32x4.add(first, second));
    v128.store(offset, zero, COUNTERS);
    v128.store(offset, zero, COUNTERS + 1024);
    v128.store(offset, zero, COUNTERS + 2048);
    v128.store(offset, zero, COUNTERS + 3072);
  }
}

export function countBytes(start: usize, size: u32, histogram: usize): void {
  if (suitsPairs(start, size)) countByPairs(start, size, histogram);
  else countSingly(start, size, histogram);
}
