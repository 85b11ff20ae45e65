import type { Memory } from "../../memory.js";

/** From this length on, a call to `copyWithin` beats a loop. */
const LONG_COPY_BYTES = 64;

/** The two copies that undo a match search. Either may write up to eight bytes too many. */
export interface Copiers {
  /** `from` is far from `to`. */
  copyLiterals(from: number, to: number, size: number): void;
  copyMatch(to: number, distance: number, size: number): void;
}

export function copiers({ bytes, view }: Memory): Copiers {
  /** `from` is at least four bytes before `to`, or far after. */
  function copyWords(from: number, to: number, size: number): void {
    let done = 0;
    do {
      view.setInt32((to + done) | 0, view.getInt32((from + done) | 0, true), true);
      view.setInt32((to + done + 4) | 0, view.getInt32((from + done + 4) | 0, true), true);
      done = (done + 8) | 0;
    } while (done < size);
  }

  /** Where a match overlaps itself, each pass doubles the pattern. */
  function copyPattern(from: number, to: number, size: number): void {
    for (let at = to, end = to + size; at < end; at += at - from) {
      bytes.copyWithin(at, from, from + Math.min(at - from, end - at));
    }
  }

  return {
    copyLiterals(from, to, size): void {
      if (size < LONG_COPY_BYTES) copyWords(from, to, size);
      else bytes.copyWithin(to, from, from + size);
    },
    copyMatch(to, distance, size): void {
      if (size >= LONG_COPY_BYTES) copyPattern(to - distance, to, size);
      else if (distance >= 4) copyWords(to - distance, to, size);
      else for (let at = to; at < to + size; at++) bytes[at] = bytes[at - distance];
    },
  };
}
