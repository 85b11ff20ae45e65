import { MATCH_HEADS } from "../regions.js";
import { HASH_FIRST_FACTOR, HASH_SECOND_FACTOR } from "../tuning.js";

/** The word index of the head for the bytes at `at`. Two words, which may overlap, cover the bytes to be hashed. */
export function headOf(view: DataView, at: number, secondWord: number, hashShift: number): number {
  const first = Math.imul(view.getInt32(at, true), HASH_FIRST_FACTOR);
  const second = Math.imul(view.getInt32(at + secondWord, true), HASH_SECOND_FACTOR);
  return ((MATCH_HEADS >> 2) + ((first ^ second) >>> hashShift)) | 0;
}

/** How many bytes from `start`, up to `end`, equal those `distance` before them. */
export function commonBytes(view: DataView, start: number, distance: number, end: number): number {
  for (let at = start; at < end; at += 4) {
    const differing = view.getInt32(at, true) ^ view.getInt32(at - distance, true);
    if (differing !== 0) return Math.min(at + ((31 - Math.clz32(differing & -differing)) >> 3), end) - start;
  }
  return end - start;
}

/** Moves a match's start back over the literals that it also covers, as far as `earliest`. */
export function extendBack(bytes: Uint8Array, start: number, earliest: number, distance: number): number {
  let at = start;
  while (at > earliest && bytes[at - 1] === bytes[at - 1 - distance]) at--;
  return at;
}
