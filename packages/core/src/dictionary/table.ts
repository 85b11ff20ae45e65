import { extraBitsOf, leastOf } from "./classes.js";
import { DISTANCE_CLASS_BITS, FIRST_ZONE, MAX_ZONES } from "./constants.js";

/** All that a message table with a dictionary holds. It is never changed once made. */
export interface DictionaryTable {
  readonly dictionary: Uint8Array;
  /** For each byte value, the number of the token code that is used after it. */
  readonly codeAfter: Uint8Array;
  /** The code lengths of each token code. Every symbol has a code, here and among the sources. */
  readonly tokenLengths: readonly Uint8Array[];
  readonly marks: readonly number[];
  readonly sourceLengths: Uint8Array;
}

/** A zone has 2 ** zoneBits bytes: the fewest with which the zones can cover the dictionary. */
export function zoneBitsFor(dictionaryBytes: number): number {
  let bits = 0;
  while (MAX_ZONES << bits < dictionaryBytes) bits++;
  return bits;
}

/** The source symbol of the first mark. */
export function firstMarkFor(dictionaryBytes: number): number {
  return FIRST_ZONE + Math.ceil(dictionaryBytes / 2 ** zoneBitsFor(dictionaryBytes));
}

/** For each source symbol, the numbers that it stands for: distances less one, or positions in the dictionary. */
export function sourceRanges({ dictionary, marks }: DictionaryTable): { least: number; extraBits: number }[] {
  const zoneBits = zoneBitsFor(dictionary.length);
  const distancesAndZones = Array.from({ length: firstMarkFor(dictionary.length) }, (_, symbol) =>
    symbol < FIRST_ZONE
      ? { least: leastOf(symbol, DISTANCE_CLASS_BITS), extraBits: extraBitsOf(symbol, DISTANCE_CLASS_BITS) }
      : { least: (symbol - FIRST_ZONE) << zoneBits, extraBits: zoneBits },
  );
  return [...distancesAndZones, ...marks.map((least) => ({ least, extraBits: 0 }))];
}
