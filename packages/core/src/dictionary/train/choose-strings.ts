// Chooses the dictionary's strings, so that they cover as much as they can of what the samples have in common.
//
// A gram is a few consecutive bytes, and its worth grows with the pieces that have it. A window onto a piece is worth its
// distinct grams together. The best window goes into the dictionary, less any worthless ends; its grams are then worth
// nothing, so that the next one brings something new. This is the greedy answer to the set cover problem.
//
// A window's worth can only fall. So instead of ranking all windows after each choice, passes with a falling bar take
// those that reach it, and weigh a window again only if it reached the bar when it was last weighed.
import type { SamplePool } from "./sample-pool.js";

export interface ChosenStrings {
  readonly dictionary: Uint8Array;
  /** For each piece that gave strings, their starts and ends in the dictionary. */
  readonly given: ReadonlyMap<number, readonly [start: number, end: number][]>;
}

interface Window {
  readonly piece: number;
  /** The positions in the pool of its first gram, and after its last. */
  readonly start: number;
  readonly end: number;
  worth: number;
}

const GRAM_BYTES = 6;
/** Long strings give long matches, but a small dictionary should still have room for a choice of strings. */
const MIN_WINDOW_BYTES = 64;
const MAX_WINDOW_BYTES = 1024;
const MIN_STRINGS = 32;
const MAX_HASH_BITS = 22;
const BAR_FACTOR = 0.9;

export function chooseStrings(pool: SamplePool, maxBytes: number): ChosenStrings {
  const { grams, worths } = countGrams(pool);
  const windowBytes = Math.min(MAX_WINDOW_BYTES, Math.max(MIN_WINDOW_BYTES, maxBytes / MIN_STRINGS));
  const windows = listWindows(pool, Math.floor(windowBytes));

  /** A gram's worth is made negative once it has been added, so that it counts once. */
  function weigh({ start, end }: Window): number {
    let sum = 0;
    for (let at = start; at < end; at++) {
      const worth = worths[grams[at]];
      if (worth > 0) {
        sum += worth;
        worths[grams[at]] = -worth;
      }
    }
    for (let at = start; at < end; at++) worths[grams[at]] = Math.abs(worths[grams[at]]);
    return sum;
  }

  const dictionary = new Uint8Array(Math.min(maxBytes, pool.bytes.length));
  const given = new Map<number, [number, number][]>();
  let size = 0;

  function take({ piece, start, end }: Window): void {
    let [first, last] = [start, end - 1];
    while (worths[grams[first]] === 0) first++;
    while (worths[grams[last]] === 0) last--;
    for (let at = first; at <= last; at++) worths[grams[at]] = 0;
    const string = pool.bytes.subarray(first, Math.min(last + GRAM_BYTES, first + dictionary.length - size));
    dictionary.set(string, size);
    given.set(piece, [...(given.get(piece) ?? []), [size, size + string.length]]);
    size += string.length;
  }

  for (const window of windows) window.worth = weigh(window);
  let bar = windows.reduce((best, { worth }) => Math.max(best, worth), 0);
  for (; bar > 0 && size < dictionary.length; bar = Math.floor(bar * BAR_FACTOR)) {
    for (const window of windows) {
      if (window.worth < bar || size === dictionary.length) continue;
      window.worth = weigh(window);
      if (window.worth >= bar) take(window);
    }
  }
  return { dictionary: dictionary.slice(0, size), given };
}

/** Gives the hash of the gram at each position of the pool, and the worth of each hash. */
function countGrams({ bytes, starts }: SamplePool): { grams: Int32Array; worths: Int32Array } {
  const hashBits = Math.min(MAX_HASH_BITS, 35 - Math.clz32(bytes.length));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const grams = new Int32Array(bytes.length);
  const worths = new Int32Array(1 << hashBits);
  const lastPieces = new Int32Array(1 << hashBits).fill(-1);
  for (let piece = 0; piece + 1 < starts.length; piece++) {
    for (let at = starts[piece]; at + GRAM_BYTES <= starts[piece + 1]; at++) {
      const start = Math.imul(view.getInt32(at, true), 0x2c1b3c6d);
      const gram =
        Math.imul(start ^ (start >>> 15) ^ view.getInt32(at + GRAM_BYTES - 4, true), 0x297a2d39) >>> (32 - hashBits);
      grams[at] = gram;
      // The first piece counts half: a gram seen once is seldom seen again.
      if (lastPieces[gram] !== piece) worths[gram] += worths[gram] === 0 ? 1 : 2;
      lastPieces[gram] = piece;
    }
  }
  return { grams, worths };
}

function listWindows({ starts }: SamplePool, windowBytes: number): Window[] {
  const windows: Window[] = [];
  // Windows overlap, so that one of them starts near any string.
  const step = windowBytes >> 2;
  for (let piece = 0; piece + 1 < starts.length; piece++) {
    const gramsEnd = starts[piece + 1] - GRAM_BYTES + 1;
    for (let start = starts[piece], end = start; end < gramsEnd; start += step) {
      end = Math.min(start + windowBytes, gramsEnd);
      windows.push({ piece, start, end, worth: 0 });
    }
  }
  return windows;
}
