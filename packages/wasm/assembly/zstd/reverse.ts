function turned(bytes: v128): v128 {
  return i8x16.shuffle(bytes, bytes, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
}

export function reverse(start: usize, end: usize): void {
  let low = start;
  let high = end;
  for (; low + 32 <= high; low += 16, high -= 16) {
    const front = v128.load(low);
    v128.store(low, turned(v128.load(high - 16)));
    v128.store(high - 16, turned(front));
  }
  for (; low < --high; low++) {
    const front = load<u8>(low);
    store<u8>(low, load<u8>(high));
    store<u8>(high, front);
  }
}
