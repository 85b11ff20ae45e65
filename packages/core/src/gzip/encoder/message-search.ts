// The match search for a stream that is flushed after short messages.
//
// The kernels index a slice's whole history anew, which costs far more than coding a short message. This index lasts as
// long as its stream instead. Every backend runs this same code, since copying the index into a workspace would cost as
// much as building it.
//
// The index is hash chains. `heads` has the latest position of each hash of four bytes, and `links` for each position
// the one before it with the same hash. `shortHeads` has the latest for three bytes. Positions count from the start of
// the stream and are kept modulo 65,536, so the index never needs shifting: a stale entry is only a wrong guess.
//
// Messages of one kind share much, which makes chains long. So once a match is known, the search follows the chain of
// the four bytes that end just past it, since only a candidate that has those can be longer:
//
//   here        GET /img/a.png        a match of 9 bytes is known, so the chain of "mg/a" is next
//   earlier     GET /img/b.png        this has "GET " too, but is not on that chain
import { commonBytes } from "#copy/matches/js/compare.js";
import { HASH_FIRST_FACTOR } from "../../matches/tuning.js";
import type { StreamHistory } from "../../streams/stream-history.js";
import { distanceExtraBits, putLiterals, putMatch } from "../backend/put-tokens.js";
import { MAX_MATCH_BYTES, MIN_MATCH_BYTES } from "../constants.js";

/** Beyond this, the kernels are quicker even though they index the history again. */
export const MAX_MESSAGE_BYTES = 1 << 12;

const POSITION_MASK = 0xffff;
const HASHED_BYTES = 4;
const HASH_BITS = 14;
const SHORT_HASH_BITS = 12;

/** How many candidates are looked at for one position, by level from 1. */
const SEARCH_DEPTHS = [2, 4, 6, 8, 12, 16, 48, 128, 512];
/** From this level on, a match gives way to a better one that starts a byte later. */
const FIRST_LAZY_LEVEL = 4;
/** What the fixed codes take for a length and a distance, without the extra bits. */
const MATCH_BITS = 12;

function hashOf(word: number): number {
  return Math.imul(word, HASH_FIRST_FACTOR) >>> (32 - HASH_BITS);
}

function shortHashOf(word: number): number {
  return Math.imul(word << 8, HASH_FIRST_FACTOR) >>> (32 - SHORT_HASH_BITS);
}

/** Roughly the bits that a match saves under the fixed codes, which most messages get. */
function savingOf(length: number, distance: number): number {
  return 8 * length - MATCH_BITS - distanceExtraBits(distance);
}

export class MessageSearch {
  readonly #history: StreamHistory;
  readonly #heads = new Uint16Array(1 << HASH_BITS);
  readonly #shortHeads = new Uint16Array(1 << SHORT_HASH_BITS);
  readonly #links: Uint16Array;
  #bytes: Uint8Array | undefined;
  #view!: DataView;
  /** How many of the stream's bytes have been indexed, or passed over. */
  #indexedBytes = 0;
  /** What turns an index into the history's bytes into a position. */
  #base = 0;
  // The match that was found last.
  #length = 0;
  #distance = 0;

  constructor(history: StreamHistory) {
    this.#history = history;
    this.#links = new Uint16Array(history.windowBytes);
  }

  /** Writes the tokens for the last `size` bytes of the history, from the word `firstToken` on. Returns where they end. */
  findTokens(size: number, level: number, words: Int32Array, firstToken: number): number {
    const { bytes, end, totalBytes, windowBytes } = this.#history;
    if (bytes !== this.#bytes) this.#view = new DataView(bytes.buffer);
    this.#bytes = bytes;
    this.#base = (totalBytes - end) & POSITION_MASK;
    const depth = SEARCH_DEPTHS[Math.min(level, SEARCH_DEPTHS.length) - 1];
    let token = firstToken;
    let anchor = end - size;
    let indexed = Math.max(0, anchor - windowBytes, end - (totalBytes - this.#indexedBytes)) | 0;

    // Bytes from `anchor` to `at` are literals so far. The index has the positions before `indexed`, and none after `at`.
    for (let at = anchor; at <= end - MIN_MATCH_BYTES; ) {
      indexed = this.#index(indexed, at);
      let saving = this.#findMatch(at, MIN_MATCH_BYTES - 1, 0, depth);
      if (saving === 0) {
        at++;
        continue;
      }
      for (; level >= FIRST_LAZY_LEVEL && at + this.#length < end; at++) {
        indexed = this.#index(indexed, at + 1);
        const later = this.#findMatch(at + 1, this.#length - 1, saving, depth);
        if (later === saving) break;
        saving = later;
      }
      token = putMatch(words, putLiterals(words, token, bytes, anchor, at), this.#length, this.#distance);
      at += this.#length;
      anchor = at;
    }
    this.#indexedBytes = totalBytes - (end - indexed);
    return putLiterals(words, token, bytes, anchor, end);
  }

  /** Indexes the bytes from `start` up to `end`, as far as four are there to be hashed. Returns how far that is. */
  #index(start: number, end: number): number {
    const view = this.#view;
    const heads = this.#heads;
    const shortHeads = this.#shortHeads;
    const links = this.#links;
    const linkMask = links.length - 1;
    const base = this.#base;
    const stop = Math.min(end, this.#history.end - HASHED_BYTES + 1);
    let at = start;
    for (; at < stop; at++) {
      const word = view.getInt32(at, true);
      const hash = hashOf(word);
      const position = (at + base) | 0;
      links[position & linkMask] = heads[hash];
      heads[hash] = position;
      shortHeads[shortHashOf(word)] = position;
    }
    return at;
  }

  /** Looks for a match that is longer than `tooShort` and saves more than `toBeat`. Returns the best saving so far. */
  #findMatch(at: number, tooShort: number, toBeat: number, depth: number): number {
    const view = this.#view;
    const links = this.#links;
    const end = Math.min(this.#history.end, at + MAX_MATCH_BYTES);
    const maxDistance = Math.min(at, links.length);
    const first = view.getInt32(at, true);
    let saving = toBeat;
    let longest = tooShort;
    let triesLeft = depth;
    // The latest place with these three bytes starts the search, unless a longer match is needed anyway.
    let distance =
      longest < MIN_MATCH_BYTES ? (at + this.#base - this.#shortHeads[shortHashOf(first)]) & POSITION_MASK : 0;
    let length = distance > 0 && distance <= maxDistance ? commonBytes(view, at, distance, end) : 0;

    // Each round takes note of a longer match, if there is one, and then follows one chain until it finds the next.
    // Distances rise along a chain. One that does not comes from a stale entry, and ends it.
    for (;;) {
      if (length > longest) {
        longest = length;
        if (savingOf(length, distance) > saving) {
          saving = savingOf(length, distance);
          this.#length = length;
          this.#distance = distance;
        }
      }
      const tail = at + Math.max(0, longest + 1 - HASHED_BYTES);
      if (tail + HASHED_BYTES > end) return saving;
      const wanted = view.getInt32(tail, true);
      const position = (tail + this.#base) | 0;
      let candidate = this.#heads[hashOf(wanted)];
      for (distance = 0; length <= longest; candidate = links[candidate & (links.length - 1)]) {
        const next = (position - candidate) & POSITION_MASK;
        if (next <= distance || next > maxDistance || triesLeft-- === 0) return saving;
        distance = next;
        if (view.getInt32(tail - distance, true) === wanted && view.getInt32(at - distance, true) === first) {
          length = commonBytes(view, at, distance, end);
        }
      }
    }
  }
}
