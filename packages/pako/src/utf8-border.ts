// `utf8border`, which pako offers to programs that cut text themselves. The streams here have no use for it.

/** How many bytes pako takes the character to have that starts with this one. */
export function characterBytes(first: number): number {
  return first < 0xc0 || first === 0xfe ? 1 : Math.min(6, Math.clz32(~first << 24));
}

/** Where to cut the first `size` bytes, or all, so as not to split a character, unless that would leave nothing. */
export function borderOf(data: ArrayLike<number>, size?: number, sizeOf = characterBytes): number {
  const end = Math.min(size || data.length, data.length);
  let start = end - 1;
  while (start > 0 && data[start] >> 6 === 2) start--;
  return start > 0 && start + sizeOf(data[start]) > end ? start : end;
}
