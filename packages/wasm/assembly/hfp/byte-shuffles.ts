// Splitting elements into planes is these two shuffles applied once, twice or three times; joining is their inverses.

export function evenBytes(first: v128, second: v128): v128 {
  const lowBytes = i16x8.splat(255);
  return i8x16.narrow_i16x8_u(v128.and(first, lowBytes), v128.and(second, lowBytes));
}

export function oddBytes(first: v128, second: v128): v128 {
  return i8x16.narrow_i16x8_u(i16x8.shr_u(first, 8), i16x8.shr_u(second, 8));
}

export function interleaveLow(even: v128, odd: v128): v128 {
  return i8x16.shuffle(even, odd, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

export function interleaveHigh(even: v128, odd: v128): v128 {
  return i8x16.shuffle(even, odd, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}
