// Arithmetic on numbers that have been split into byte planes, 16 numbers at a time. It goes from the lowest plane to the
// highest with a vector of carries, as one adds by hand. So the same loops serve any width and either byte order:
// `lowest` is the plane of the lowest bytes, and `step`, which wraps round to go back, leads to the next.
//
// A carry is all ones, so subtracting it adds one. Each plane may be changed up to 15 bytes past its end.
import { CARRIES, CARRIES_BYTES, ROTATION_VECTORS } from "./tables";

/** Whether `left` + `right` + a carry, which gave `sum`, carries on. Only `right` need be known. */
function carryOf(sum: v128, right: v128, carry: v128): v128 {
  return v128.andnot(i8x16.le_u(sum, right), v128.andnot(i8x16.eq(sum, right), carry));
}

// It goes backwards, so that `base` may be the same planes one byte earlier.
export function subtractPlanes(lowest: usize, base: usize, step: usize, width: u32, count: u32): void {
  for (let offset = <i32>((count - 1) & ~15); offset >= 0; offset -= 16) {
    let borrow = i32x4.splat(0);
    for (let left = width, plane: usize = offset; left > 0; left--, plane += step) {
      const value = v128.load(lowest + plane);
      const taken = v128.load(base + plane);
      v128.store(lowest + plane, i8x16.add(i8x16.sub(value, taken), borrow));
      borrow = carryOf(value, taken, borrow);
    }
  }
}

export function addPlanes(lowest: usize, base: usize, step: usize, width: u32, count: u32): void {
  for (let offset: u32 = 0; offset < count; offset += 16) {
    let carry = i32x4.splat(0);
    for (let left = width, plane: usize = offset; left > 0; left--, plane += step) {
      const added = v128.load(base + plane);
      const sum = i8x16.sub(i8x16.add(v128.load(lowest + plane), added), carry);
      v128.store(lowest + plane, sum);
      carry = carryOf(sum, added, carry);
    }
  }
}

// Within a vector, sums spread upwards in doubling steps. `last` repeats the sum before the vector, and is added to all.
// CARRIES holds the carries from the plane below, and gets those for any plane above.
function sumPlane(start: usize, count: u32, isHighest: bool): void {
  const zero = i32x4.splat(0);
  const lastLane = i8x16.splat(count > 0 ? 15 : 0);
  let last = v128.load8_splat(start - 1);
  for (let offset: u32 = 0; offset < count; offset += 16) {
    const differences = v128.load(start + offset);
    const carry = v128.load(offset, CARRIES);
    let sums = i8x16.sub(differences, carry);
    sums = i8x16.add(sums, i8x16.shuffle(zero, sums, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30));
    sums = i8x16.add(sums, i16x8.shuffle(zero, sums, 7, 8, 9, 10, 11, 12, 13, 14));
    sums = i8x16.add(sums, i32x4.shuffle(zero, sums, 3, 4, 5, 6));
    sums = i8x16.add(i8x16.add(sums, i64x2.shuffle(zero, sums, 1, 2)), last);
    last = i8x16.relaxed_swizzle(sums, lastLane);
    v128.store(start + offset, sums);
    if (!isHighest) v128.store(offset, carryOf(sums, differences, carry), CARRIES);
  }
}

// Undoes one round of differences. A plane's sums take long to give their carries, so each plane gets a whole run of
// vectors in turn, whose work can overlap.
function sumPlanes(lowest: usize, step: usize, width: u32, count: u32): void {
  for (let done: u32 = 0; done < count; done += <u32>CARRIES_BYTES) {
    const runCount = min(count - done, <u32>CARRIES_BYTES);
    memory.fill(CARRIES, 0, CARRIES_BYTES);
    let start = lowest + done;
    for (let left = width; left > 1; left--, start += step) inline.always(sumPlane(start, runCount, false));
    inline.always(sumPlane(start, runCount, true));
  }
}

/** Each byte of `upper` shifted left by `bits`, filled from the top of `lower`. `kept` masks the bits that `upper` gives. */
function funnel(upper: v128, lower: v128, bits: u32, factor: v128, kept: v128): v128 {
  return v128.bitselect(i16x8.mul(upper, factor), i16x8.shr_u(lower, 8 - bits), kept);
}

/** Keeps the vectors for a rotation to the left. V8 would work them out again in every round, but for that. */
function keepRotationVectors(bits: u32, order: u32): void {
  v128.store(ROTATION_VECTORS, i16x8.splat(<i16>((<u32>1) << bits)));
  v128.store(ROTATION_VECTORS, i8x16.splat(<i8>((<u32>255) << bits)), 16);
  v128.store(ROTATION_VECTORS, i8x16.splat(order > 0 ? -1 : 0), 32);
  v128.store(ROTATION_VECTORS, i8x16.splat(order > 0 ? 127 : 0), 48);
}

/** The element before the first counts as zero. There is room for that before each plane. */
function clearBefore(lowest: usize, step: usize, width: u32): void {
  for (let plane: u32 = 0; plane < width; plane++) store<u8>(lowest + step * plane - 1, 0);
}

export function transformElements(lowest: usize, step: usize, width: u32, count: u32, order: u32, rotation: u32): void {
  clearBefore(lowest, step, width);
  for (let round: u32 = 0; round < order; round++) subtractPlanes(lowest, lowest - 1, step, width, count);
  if (order + rotation === 0) return;

  keepRotationVectors(rotation, order);
  const factor = v128.load(ROTATION_VECTORS);
  const kept = v128.load(ROTATION_VECTORS, 16);
  const folds = v128.load(ROTATION_VECTORS, 32);
  const belowSign = v128.load(ROTATION_VECTORS, 48);
  const highest = lowest + step * (width - 1);
  for (let offset: u32 = 0; offset < count; offset += 16) {
    const signs = v128.and(i8x16.lt_s(v128.load(highest + offset), i32x4.splat(0)), folds);
    const top = v128.xor(v128.load(highest + offset), v128.and(signs, belowSign));
    let lower = top;
    for (let at = lowest + offset; at !== highest + offset; at += step) {
      const bytes = v128.xor(v128.load(at), signs);
      v128.store(at, funnel(bytes, lower, rotation, factor, kept));
      lower = bytes;
    }
    v128.store(highest + offset, funnel(top, lower, rotation, factor, kept));
  }
}

export function restoreElements(lowest: usize, step: usize, width: u32, count: u32, order: u32, rotation: u32): void {
  if (order + rotation === 0) return;
  const bits = 8 - rotation;
  keepRotationVectors(bits, order);
  const factor = v128.load(ROTATION_VECTORS);
  const kept = v128.load(ROTATION_VECTORS, 16);
  const folds = v128.load(ROTATION_VECTORS, 32);
  const belowSign = v128.load(ROTATION_VECTORS, 48);
  const highest = lowest + step * (width - 1);
  for (let offset: u32 = 0; offset < count; offset += 16) {
    let bytes = v128.load(lowest + offset);
    const top = funnel(bytes, v128.load(highest + offset), bits, factor, kept);
    const signs = v128.and(i8x16.lt_s(top, i32x4.splat(0)), folds);
    for (let at = lowest + offset; at !== highest + offset; at += step) {
      const upper = v128.load(at + step);
      v128.store(at, v128.xor(funnel(upper, bytes, bits, factor, kept), signs));
      bytes = upper;
    }
    v128.store(highest + offset, v128.xor(top, v128.and(signs, belowSign)));
  }
  clearBefore(lowest, step, width);
  for (let round: u32 = 0; round < order; round++) sumPlanes(lowest, step, width, count);
}
