/** How many bytes from `start`, up to `end`, equal those `distance` before them. */
export function commonBytes(view: DataView, start: number, distance: number, end: number): number {
  for (let at = start; at < end; at += 4) {
    const differing = view.getInt32(at, true) ^ view.getInt32(at - distance, true);
    if (differing !== 0) return Math.min(at + ((31 - Math.clz32(differing & -differing)) >> 3), end) - start;
  }
  return end - start;
}

/** The same for a recent distance, or 0 if the match is too short or starts before the history does. */
export function recentBytes(view: DataView, at: number, distance: number, historyStart: number, end: number): number {
  const differing = view.getInt32(at, true) ^ view.getInt32(at - distance, true);
  return differing << 8 !== 0 || at - distance < historyStart ? 0 : commonBytes(view, at, distance, end);
}

/** Moves a match's start back over the literals that it also covers, as far as `earliest`. */
export function extendBack(bytes: Uint8Array, start: number, earliest: number, distance: number): number {
  let at = start;
  while (at > earliest && bytes[at - 1] === bytes[at - 1 - distance]) at--;
  return at;
}
