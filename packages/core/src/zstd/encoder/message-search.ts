// The match search for short messages that have much history: a dictionary, or a stream that is flushed after each.
//
// The kernels index a slice's whole history anew, which costs far more than coding a short message. This index lasts as
// long as its dictionary or its stream instead. Every backend runs this same code, since copying the index into a
// workspace would cost as much as building it.
//
// The index is hash chains. `heads` has the latest position of each hash of four bytes, and `links` for each position
// the one before it with the same hash. Positions count from the start of the history, and a stale entry is only a wrong
// guess. Messages of one kind share much, which makes chains long. So once a match is known, the search follows the chain
// of the four bytes that end just past it, since only a candidate that has those can be longer.
import { commonBytes, extendBack } from "#copy/matches/js/compare.js";
import { HASH_FIRST_FACTOR } from "../../matches/tuning.js";
import type { StreamHistory } from "../../streams/stream-history.js";
import { MIN_MATCH_BYTES, RECENT_DISTANCES } from "../constants.js";

/** Beyond this, the kernels are quicker even though they index the history again. */
export const MAX_MESSAGE_BYTES = 1 << 13;

const HASHED_BYTES = 4;
const HASH_BITS = 14;

// Roughly what a literal takes, and a sequence without its offset's extra bits.
const LITERAL_BITS = 6;
const SEQUENCE_BITS = 10;

/** A match, from the start of its message. */
export interface Match {
  readonly at: number;
  readonly length: number;
  readonly distance: number;
}

function hashOf(word: number): number {
  return Math.imul(word, HASH_FIRST_FACTOR) >>> (32 - HASH_BITS);
}

export class MessageSearch {
  readonly #history: StreamHistory;
  readonly #heads = new Int32Array(1 << HASH_BITS);
  readonly #links: Int32Array;
  #bytes: Uint8Array | undefined;
  #view!: DataView;
  /** How many of the history's bytes have been indexed, or passed over. */
  #indexedBytes = 0;
  /** What turns an index into the history's bytes into a position. */
  #base = 0;
  // The best match at the last place that had one, and the bits that it saves.
  #length = 0;
  #distance = 0;
  #saving = 0;

  /** It finds matches that are less than `reachBytes` back, which is a power of two. */
  constructor(history: StreamHistory, reachBytes: number) {
    this.#history = history;
    this.#links = new Int32Array(reachBytes);
  }

  /** Lists the matches in the last `size` bytes of the history. It tries up to `depth` candidates for each place. */
  findMatches(size: number, depth: number, firstRecents: readonly number[]): Match[] {
    const { bytes, end, totalBytes } = this.#history;
    if (bytes !== this.#bytes) this.#view = new DataView(bytes.buffer);
    this.#bytes = bytes;
    this.#base = (totalBytes - end) | 0;
    const start = end - size;
    const matches: Match[] = [];
    const recents = firstRecents.slice();
    let indexed = Math.max(0, start - this.#links.length, end - (totalBytes - this.#indexedBytes)) | 0;

    // Bytes from `anchor` to `at` are literals so far. The index has the positions before `indexed`, and none after `at`.
    for (let at = start, anchor = start; at <= end - MIN_MATCH_BYTES; at++) {
      this.#saving = this.#length = 0;
      let match = -1;
      // A match gives way to a better one that starts a byte later.
      for (let isBetter = true; isBetter && at + Math.max(this.#length - 1, MIN_MATCH_BYTES) <= end; ) {
        indexed = this.#index(indexed, at);
        isBetter = this.#improve(at, depth, recents);
        if (isBetter) match = at++;
      }
      if (match < 0) continue;
      const distance = this.#distance;
      const first = extendBack(bytes, match, Math.max(anchor, distance), distance);
      anchor = match + this.#length;
      matches.push({ at: first - start, length: anchor - first, distance });
      const rank = recents.indexOf(distance);
      for (let older = rank < 0 ? RECENT_DISTANCES - 1 : rank; older > 0; older--) recents[older] = recents[older - 1];
      recents[0] = distance;
      at = anchor - 1;
    }
    this.#indexedBytes = totalBytes - (end - indexed);
    return matches;
  }

  /** Takes the last `size` bytes out of the history and the index, and the positions whose hashes cover any of them. */
  takeBack(size: number): void {
    const history = this.#history;
    history.end -= size;
    history.totalBytes -= size;
    while (this.#indexedBytes > Math.max(0, history.totalBytes - HASHED_BYTES + 1)) {
      const position = --this.#indexedBytes;
      this.#heads[hashOf(this.#view.getInt32(position - this.#base, true))] = this.#links[position];
    }
  }

  /** Indexes the bytes from `start` up to `end`, as far as four are there to be hashed. Returns how far that is. */
  #index(start: number, end: number): number {
    const view = this.#view;
    const heads = this.#heads;
    const links = this.#links;
    const stop = Math.min(end, this.#history.end - HASHED_BYTES + 1);
    let at = start;
    for (; at < stop; at++) {
      const hash = hashOf(view.getInt32(at, true));
      const position = (at + this.#base) | 0;
      links[position & (links.length - 1)] = heads[hash];
      heads[hash] = position;
    }
    return at;
  }

  #offer(length: number, distance: number, offsetBits: number): void {
    const saving = LITERAL_BITS * length - SEQUENCE_BITS - offsetBits;
    if (saving <= this.#saving || length < MIN_MATCH_BYTES) return;
    this.#saving = saving;
    this.#length = length;
    this.#distance = distance;
  }

  /** Says whether a match here saves more than the best so far, and if so makes it the best. */
  #improve(at: number, depth: number, recents: readonly number[]): boolean {
    const view = this.#view;
    const links = this.#links;
    const { end } = this.#history;
    const maxDistance = Math.min(at, links.length - 1);
    const first = view.getInt32(at, true);
    const savingBefore = this.#saving;
    let longest = Math.max(this.#length - 1, HASHED_BYTES - 1);
    for (const distance of recents) {
      if (distance === 0 || distance > maxDistance || (view.getInt32(at - distance, true) ^ first) << 8 !== 0) continue;
      const length = commonBytes(view, at, distance, end);
      this.#offer(length, distance, 0);
      longest = Math.max(longest, length);
    }

    // Each round follows one chain until it finds a longer match. Distances rise along a chain. One that does not comes
    // from a stale entry, and ends the search.
    for (let triesLeft = depth; at + longest < end && triesLeft > 0; ) {
      const tail = at + longest + 1 - HASHED_BYTES;
      const wanted = view.getInt32(tail, true);
      let length = 0;
      let distance = 0;
      for (
        let candidate = this.#heads[hashOf(wanted)];
        length <= longest;
        candidate = links[candidate & (links.length - 1)]
      ) {
        const next = (tail + this.#base - candidate) | 0;
        if (next <= distance || next > maxDistance || triesLeft-- === 0) return this.#saving > savingBefore;
        distance = next;
        if (view.getInt32(tail - distance, true) === wanted && view.getInt32(at - distance, true) === first)
          length = commonBytes(view, at, distance, end);
      }
      longest = length;
      this.#offer(length, distance, 32 - Math.clz32(distance));
    }
    return this.#saving > savingBefore;
  }
}
