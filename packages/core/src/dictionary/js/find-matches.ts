// Finds the matches of one message. The table's codes are known beforehand, so every choice is priced exactly: the gain
// of a match is the bits that its bytes would take as literals, less its own.
//
// At each position the search tries the dictionary's candidates, and the last few places in the message with the same hash.
// It takes the best gain, unless a match that starts one byte later gains more. Nothing is kept between messages.

import { CODE_LENGTH_MASK } from "../../huffman/entries.js";
import { commonBytes } from "../../matches/js/compare.js";
import type { Memory } from "../../memory.js";
import { classOf } from "../classes.js";
import {
  DISTANCE_CLASS_BITS,
  FIRST_LENGTH_TOKEN,
  LENGTH_CLASS_BITS,
  MAX_MATCH_BYTES,
  MIN_MATCH_BYTES,
} from "../constants.js";
import type { DictionaryKernels } from "../kernels.js";
import {
  HASH_FACTOR,
  HASHED_BYTES,
  IMAGE_BUCKETS,
  IMAGE_CANDIDATES,
  IMAGE_CODE_AFTER,
  IMAGE_DICTIONARY,
  IMAGE_DICTIONARY_BYTES,
  IMAGE_HASH_SHIFT,
  IMAGE_SOURCES,
  MATCH_START_SHIFT,
  MATCHES,
  MAX_OWN_CANDIDATES,
  MAX_OWN_HASH_BITS,
  OWN_HEADS,
  OWN_LINKED_BYTES,
  OWN_LINKS,
  PLAIN,
  POSITION_MASK,
  SOURCE_SHIFT,
} from "../map.js";

export function findMatchesKernel(memory: Memory): DictionaryKernels["findMatches"] {
  const { bytes, words, view } = memory;
  /** The match that `bestGain` found: its length, and its source symbol above its position or its distance less one. */
  let foundBytes = 0;
  let foundSource = 0;
  /** Turns a hash into the number of a head. Short messages use few heads, which are quicker to clear. */
  let ownShift = 0;

  function tokenBits(image: number, at: number, token: number): number {
    const code = words[((image + IMAGE_CODE_AFTER) >> 2) + bytes[at - 1]];
    return words[((image + code) >> 2) + token] & CODE_LENGTH_MASK;
  }

  function literalBits(image: number, start: number, end: number): number {
    let bits = 0;
    for (let at = start; at < end; at++) bits += tokenBits(image, at, bytes[at]);
    return bits;
  }

  function matchBits(image: number, at: number, length: number, source: number): number {
    const token = FIRST_LENGTH_TOKEN + classOf(length - MIN_MATCH_BYTES, LENGTH_CLASS_BITS);
    return tokenBits(image, at, token) + (words[((image + IMAGE_SOURCES) >> 2) + source] & CODE_LENGTH_MASK);
  }

  /** Makes `at` the latest place with its hash, and returns the one before. */
  function link(at: number, hash: number): number {
    const head = (OWN_HEADS >> 2) + (hash >>> ownShift);
    const earlier = words[head];
    words[head] = at;
    words[(OWN_LINKS >> 2) + (at & (OWN_LINKED_BYTES - 1))] = earlier;
    return earlier;
  }

  /** Gives the best gain of any match at `at`, or 0 if none gains. */
  function bestGain(image: number, at: number, messageEnd: number): number {
    const { words, view } = memory;
    const end = Math.min(messageEnd, at + MAX_MATCH_BYTES);
    const hash = Math.imul(view.getInt32(at, true), HASH_FACTOR);
    const dictionary = image + words[(image + IMAGE_DICTIONARY) >> 2];
    const dictionaryBytes = words[(image + IMAGE_DICTIONARY_BYTES) >> 2];
    const candidates = (image + words[(image + IMAGE_CANDIDATES) >> 2]) >> 2;
    const bucket =
      ((image + words[(image + IMAGE_BUCKETS) >> 2]) >> 2) + (hash >>> words[(image + IMAGE_HASH_SHIFT) >> 2]);
    let best = 0;

    // Both lists have their cheapest candidates first, so only one that is longer than all before it is priced. Such a
    // one has the message's word that ends at `reach`. The bytes from `at` up to `priced` take `bits` as literals.
    let reach = at + HASHED_BYTES;
    let priced = at;
    let bits = 0;
    for (let index = words[bucket], last = words[bucket + 1]; index < last && reach <= end; index++) {
      const candidate = words[candidates + index];
      const position = candidate & POSITION_MASK;
      const distance = at - (dictionary + position);
      if (view.getInt32(reach - 4 - distance, true) !== view.getInt32(reach - 4, true)) continue;
      const length = commonBytes(view, at, distance, Math.min(end, at + dictionaryBytes - position));
      if (at + length < reach) continue;
      bits += literalBits(image, priced, at + length);
      priced = at + length;
      reach = priced + 1;
      const gain = bits - matchBits(image, at, length, candidate >>> SOURCE_SHIFT);
      if (gain > best) {
        best = gain;
        foundBytes = length;
        foundSource = candidate;
      }
    }

    // A match in the message that is only as long as the dictionary's may still be cheaper.
    reach = Math.max(priced, at + HASHED_BYTES);
    let earlier = link(at, hash);
    for (let left = MAX_OWN_CANDIDATES; left > 0 && earlier !== 0 && reach <= end; left--) {
      const distance = at - earlier;
      const hasWord = view.getInt32(reach - 4 - distance, true) === view.getInt32(reach - 4, true);
      earlier = distance < OWN_LINKED_BYTES ? words[(OWN_LINKS >> 2) + (earlier & (OWN_LINKED_BYTES - 1))] : 0;
      if (!hasWord) continue;
      const length = commonBytes(view, at, distance, end);
      if (at + length < reach) continue;
      bits += literalBits(image, priced, at + length);
      priced = at + length;
      reach = priced + 1;
      const source = classOf(distance - 1, DISTANCE_CLASS_BITS);
      const gain = bits - matchBits(image, at, length, source);
      if (gain > best) {
        best = gain;
        foundBytes = length;
        foundSource = (source << SOURCE_SHIFT) | (distance - 1);
      }
    }
    return best;
  }

  return (image: number, size: number): number => {
    const ownBits = Math.min(MAX_OWN_HASH_BITS, 32 - Math.clz32(size | 1));
    ownShift = 32 - ownBits;
    words.fill(0, OWN_HEADS >> 2, (OWN_HEADS >> 2) + (1 << ownBits));
    const end = PLAIN + size;
    const lastStart = end - HASHED_BYTES;
    let record = MATCHES >> 2;

    for (let at = PLAIN; at <= lastStart; ) {
      let gain = bestGain(image, at, end);
      if (gain === 0) {
        at++;
        continue;
      }
      let length = foundBytes;
      let source = foundSource;
      while (at < lastStart) {
        const laterGain = bestGain(image, at + 1, end);
        if (laterGain <= gain) break;
        at++;
        gain = laterGain;
        length = foundBytes;
        source = foundSource;
      }
      words[record++] = ((at - PLAIN) << MATCH_START_SHIFT) | (length - MIN_MATCH_BYTES);
      words[record++] = source;
      // The search has linked the match's first two places, if it came that far.
      for (let inside = at + 2; inside < at + length && inside <= lastStart; inside++) {
        link(inside, Math.imul(view.getInt32(inside, true), HASH_FACTOR));
      }
      at += length;
    }
    return (record - (MATCHES >> 2)) >> 1;
  };
}
