// The copies that undo a match search.

/** Copies whole vectors, so up to 15 bytes too many. `from` is at least 16 bytes before `to`, or far after it. */
export function copyVectors(from: usize, to: usize, size: u32): void {
  let done: u32 = 0;
  do {
    v128.store(to + done, v128.load(from + done));
    done += 16;
  } while (done < size);
}

/** For each distance from 15 down to 0, four bits: 16 modulo the distance. A division would take far longer. */
const SPARE_BYTES: u64 = 0x1234_5670_2410_1000;

/** Copies a match whose distance is under 16, by repeating a vector of its pattern. It may write 15 bytes too many. */
export function repeatPattern(to: usize, distance: u32, size: u32): void {
  const once = i8x16.splat(<i8>distance);
  const twice = i8x16.add(once, once);
  const fourTimes = i8x16.add(twice, twice);
  // Each byte's index modulo the distance: subtracting wraps around where it goes too far, and the minimum drops it.
  let indexes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  indexes = i8x16.min_u(indexes, i8x16.sub(indexes, i8x16.add(fourTimes, fourTimes)));
  indexes = i8x16.min_u(indexes, i8x16.sub(indexes, fourTimes));
  indexes = i8x16.min_u(indexes, i8x16.sub(indexes, twice));
  indexes = i8x16.min_u(indexes, i8x16.sub(indexes, once));
  const pattern = i8x16.swizzle(v128.load(to - distance), indexes);
  const step = 16 - (<u32>(SPARE_BYTES >> (distance << 2)) & 15);
  let done: u32 = 0;
  do {
    v128.store(to + done, pattern);
    done += step;
  } while (done < size);
}
