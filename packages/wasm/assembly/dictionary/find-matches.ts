// The twin of core's dictionary/js/find-matches.ts, which explains the search. It must make the same choices.
import { DISTANCE_CLASS_BITS, MAX_MATCH_BYTES, MIN_MATCH_BYTES } from "../../../core/src/dictionary/constants";
import {
  HASH_FACTOR,
  HASHED_BYTES,
  IMAGE_BUCKETS,
  IMAGE_CANDIDATES,
  IMAGE_DICTIONARY,
  IMAGE_DICTIONARY_BYTES,
  IMAGE_HASH_SHIFT,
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
} from "../../../core/src/dictionary/map";
import { CODE_LENGTH_MASK } from "../../../core/src/huffman/entries";
import { commonBytes } from "../matches/compare";
import { classOf, lengthCode, sourceCode, tokenCode } from "./codes";

/** The match that `bestGain` found: its length, and its source symbol above its position or its distance less one. */
let foundBytes: u32 = 0;
let foundSource: u32 = 0;

function literalBits(image: u32, start: u32, end: u32): i32 {
  let bits: u32 = 0;
  for (let at = start; at < end; at++) bits += inline.always(tokenCode(image, at, load<u8>(at))) & CODE_LENGTH_MASK;
  return bits;
}

function matchBits(image: u32, at: u32, length: u32, source: u32): i32 {
  return (
    (inline.always(lengthCode(image, at, length - MIN_MATCH_BYTES)) & CODE_LENGTH_MASK) +
    (sourceCode(image, source) & CODE_LENGTH_MASK)
  );
}

/** Makes `at` the latest place with its hash, and returns the one before. */
function link(at: u32, ownShift: u32): u32 {
  const head = ((load<u32>(at) * <u32>HASH_FACTOR) >> ownShift) << 2;
  const earlier = load<u32>(head, OWN_HEADS);
  store<u32>(head, at, OWN_HEADS);
  store<u32>((at & (OWN_LINKED_BYTES - 1)) << 2, earlier, OWN_LINKS);
  return earlier;
}

/** Gives the best gain of any match at `at`, or 0 if none gains. */
function bestGain(image: u32, at: u32, messageEnd: u32, ownShift: u32): i32 {
  const end = min(messageEnd, at + MAX_MATCH_BYTES);
  const hash = load<u32>(at) * <u32>HASH_FACTOR;
  const dictionary = image + load<u32>(image, IMAGE_DICTIONARY);
  const candidates = image + load<u32>(image, IMAGE_CANDIDATES);
  const bucket = image + load<u32>(image, IMAGE_BUCKETS) + ((hash >> load<u32>(image, IMAGE_HASH_SHIFT)) << 2);
  let best = 0;

  // A candidate is priced only if it is longer than all before it, and so has `word`, the bytes that end at `reach`.
  // The bytes from `at` up to `priced` take `bits` as literals.
  let reach = at + HASHED_BYTES;
  let word = load<u32>(at);
  let wordInDictionary = dictionary;
  let priced = at;
  let bits = 0;
  const last = candidates + (load<u32>(bucket, 4) << 2);
  for (let next = candidates + (load<u32>(bucket) << 2); next < last; next += 4) {
    const candidate = load<u32>(next);
    const position = candidate & POSITION_MASK;
    if (load<u32>(wordInDictionary + position) !== word) continue;
    const matchEnd = min(end, at + load<u32>(image, IMAGE_DICTIONARY_BYTES) - position);
    const length = inline.always(commonBytes(at, at - (dictionary + position), matchEnd));
    if (at + length < reach) continue;
    bits += inline.always(literalBits(image, priced, at + length));
    priced = at + length;
    const gain = bits - inline.always(matchBits(image, at, length, candidate >> SOURCE_SHIFT));
    if (gain > best) {
      best = gain;
      foundBytes = length;
      foundSource = candidate;
    }
    if (priced === end) break;
    reach = priced + 1;
    word = load<u32>(reach - 4);
    wordInDictionary = dictionary + length - 3;
  }

  reach = max(priced, at + HASHED_BYTES);
  let earlier = inline.always(link(at, ownShift));
  for (let left = MAX_OWN_CANDIDATES; earlier !== 0 && left > 0 && reach <= end; left--) {
    const distance = at - earlier;
    const hasWord = load<u32>(reach - 4 - distance) === load<u32>(reach - 4);
    earlier = distance < <u32>OWN_LINKED_BYTES ? load<u32>((earlier & (OWN_LINKED_BYTES - 1)) << 2, OWN_LINKS) : 0;
    if (!hasWord) continue;
    const length = inline.always(commonBytes(at, distance, end));
    if (at + length < reach) continue;
    bits += inline.always(literalBits(image, priced, at + length));
    priced = at + length;
    reach = priced + 1;
    const source = inline.always(classOf(distance - 1, DISTANCE_CLASS_BITS));
    const gain = bits - inline.always(matchBits(image, at, length, source));
    if (gain > best) {
      best = gain;
      foundBytes = length;
      foundSource = (source << SOURCE_SHIFT) | (distance - 1);
    }
  }
  return best;
}

export function findMatches(image: u32, size: u32): u32 {
  const ownBits = min<u32>(MAX_OWN_HASH_BITS, 32 - clz(size | 1));
  const ownShift = 32 - ownBits;
  memory.fill(OWN_HEADS, 0, 4 << ownBits);
  const end: u32 = PLAIN + size;
  const lastStart = end - HASHED_BYTES;
  let record: u32 = MATCHES;

  for (let at: u32 = PLAIN; at <= lastStart; ) {
    let gain = inline.always(bestGain(image, at, end, ownShift));
    if (gain === 0) {
      at++;
      continue;
    }
    let length = foundBytes;
    let source = foundSource;
    while (at < lastStart) {
      const laterGain = inline.always(bestGain(image, at + 1, end, ownShift));
      if (laterGain <= gain) break;
      at++;
      gain = laterGain;
      length = foundBytes;
      source = foundSource;
    }
    store<u32>(record, ((at - PLAIN) << MATCH_START_SHIFT) | (length - MIN_MATCH_BYTES));
    store<u32>(record, source, 4);
    record += 8;
    const linkedEnd = min(at + length, lastStart + 1);
    for (let inside = at + 2; inside < linkedEnd; inside++) inline.always(link(inside, ownShift));
    at += length;
  }
  return (record - MATCHES) >> 3;
}
