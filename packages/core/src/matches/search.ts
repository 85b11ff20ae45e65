// The match search finds stretches of the input that repeat earlier ones. It knows no format: it hands each match, as a
// start, a length and a distance, to a `MatchSink` of the format's own.
//
// To find earlier places with the same bytes, it hashes the few bytes at each position, and keeps a table of where each
// hash was last seen. Hashing few bytes finds short matches but only near ones, as common strings crowd each other
// out. Hashing more finds the long and far ones. So a level may keep several tables:
//
//   input    the cat, the hat, the cow, the hall      4 bytes, "the ": positions 0, 9 and 18
//            0        9        18       27            6 bytes, "the ha": position 9
//
// There are four strategies, and each backend has all four. They must agree step for step.
//
//   fast      One or two tables, with one position for each hash. It takes the first match that it sees.
//   lazy      Up to four tables, with a bucket of four positions for each hash. It takes the best of those, unless a
//             better match starts a byte or two later.
//   optimal   The same tables, or trees. It prices every way of coding a segment, and takes the cheapest.
//   runs      Chains of the places where runs break, for a format whose matches are too short to cover a run.
//
// Buckets stand in place of the usual chains of positions, because each link of a chain is a load that waits for the
// one before, and often misses the cache. All of a bucket's candidates are compared at once.
import { type Memory, wordsOf } from "../memory.js";
import {
  BUCKET_BYTES,
  DISTANCE_PRICES,
  DISTANCE_PRICES_BYTES,
  HASH_TABLES,
  LENGTH_PRICES,
  LENGTH_PRICES_BYTES,
  LITERAL_PRICES,
  LITERAL_PRICES_BYTES,
  PADDING_BYTES,
  SETTING_HASH_BITS,
  SETTING_HASH_BYTES,
  SETTING_HISTORY_START,
  SETTING_LAZY_STEPS,
  SETTING_MAX_LINKS,
  SETTING_MAX_MATCH_BYTES,
  SETTING_NEW_DISTANCE_PRICE,
  SETTING_NICE_BYTES,
  SETTING_STRATEGY,
  SETTING_TABLE_COUNT,
  SETTING_UNPROMISING_PRICE,
  SETTING_WINDOW_BYTES,
  SETTINGS,
  SETTINGS_BYTES,
  STATE_CANDIDATES_START,
  STATE_HASHED_END,
  STATE_JOINED_END,
  STATE_LAST_DISTANCE,
  STATE_OLDER_DISTANCE,
  STATE_SEARCHED_END,
  STRATEGY_FAST,
  STRATEGY_TREES,
} from "./regions.js";
import { FIRST_LAST_DISTANCE, FIRST_OLDER_DISTANCE, NEW_DISTANCE_PRICE, UNPROMISING_PRICE } from "./tuning.js";

/** What a format allows. */
export interface MatchLimits {
  /** Every distance is below this. It is at most 4 MiB, and the input stands at a higher address. */
  readonly windowBytes: number;
  readonly maxMatchBytes: number;
}

/** How hard a level looks. */
export interface SearchEffort {
  /** One of the `STRATEGY_` constants. */
  readonly strategy: number;
  /** Each table has 2 ** this many buckets. More of them collide less, but miss the cache more. */
  readonly hashBits: number;
  /** For each table, in rising order, how many bytes it hashes: 3 to 32. The fast strategy takes 4 to 8, and 8 for a second. */
  readonly hashBytes: readonly number[];
  /** How many bytes further on the lazy strategy looks for a better match before it takes one. */
  readonly lazySteps: number;
  /** A match of this length is good enough to be taken at once. */
  readonly niceBytes: number;
  /** Takes the place of NEW_DISTANCE_PRICE in the lazy strategy. */
  readonly newDistancePrice?: number;
  /** Takes the place of UNPROMISING_PRICE in the optimal strategy. */
  readonly unpromisingPrice?: number;
  /** How many candidates the run strategy tries in one chain, or the optimal one in a tree. */
  readonly maxLinks?: number;
}

/** Takes the matches in order. Each format has one, in each backend, that writes them as its own tokens. */
export interface MatchSink {
  /** Adds the literals from `anchor` up to `match`, and the match there. */
  add(anchor: number, match: number, matchBytes: number, distance: number): void;
  /** Asks the search to return. The optimal strategy only asks between segments, so a sink leaves room for one. */
  isFull(): boolean;
  /** Whether repeating one of the last two distances is cheap. Their codes are then 0 and 1. */
  keepsRecentDistances(): boolean;
  /** The index of any other distance in DISTANCE_PRICES. */
  distanceCode(distance: number): number;
}

/** The search as core sees it: its settings and prices in one workspace. */
export class SearchControls {
  declare readonly literalPrices: Int32Array;
  declare readonly distancePrices: Int32Array;
  declare readonly lengthPrices: Int32Array;
  readonly #bytes: Uint8Array;
  readonly #settings: Int32Array;
  readonly #limits: MatchLimits;

  constructor(memory: Memory, limits: MatchLimits) {
    this.literalPrices = wordsOf(memory, LITERAL_PRICES, LITERAL_PRICES_BYTES);
    this.distancePrices = wordsOf(memory, DISTANCE_PRICES, DISTANCE_PRICES_BYTES);
    this.lengthPrices = wordsOf(memory, LENGTH_PRICES, LENGTH_PRICES_BYTES);
    this.#bytes = memory.bytes;
    this.#settings = wordsOf(memory, SETTINGS, SETTINGS_BYTES);
    this.#limits = limits;
  }

  /**
   * Forgets all earlier input, and sets up the search of the bytes up to `end`. It overwrites the padding there. A window
   * that is smaller than the format's has at least 512 bytes.
   */
  start(effort: SearchEffort, historyStart: number, end: number, windowBytes = this.#limits.windowBytes): void {
    const { strategy, hashBytes } = effort;
    // A small input gets small tables, which are quicker to clear.
    const isFast = strategy === STRATEGY_FAST;
    const hashBits = Math.min(effort.hashBits, Math.max(4, (isFast ? 33 : 31) - Math.clz32(end - historyStart - 1)));
    this.#bytes.fill(0, HASH_TABLES, HASH_TABLES + ((hashBytes.length * (isFast ? 4 : BUCKET_BYTES)) << hashBits));
    this.#bytes.fill(0, end, end + (strategy === STRATEGY_TREES ? effort.niceBytes : PADDING_BYTES));
    this.#set(SETTING_WINDOW_BYTES, windowBytes);
    this.#set(SETTING_MAX_MATCH_BYTES, this.#limits.maxMatchBytes);
    this.#set(SETTING_STRATEGY, strategy);
    this.#set(SETTING_HASH_BITS, hashBits);
    this.#set(SETTING_LAZY_STEPS, effort.lazySteps);
    this.#set(SETTING_NICE_BYTES, effort.niceBytes);
    this.#set(SETTING_NEW_DISTANCE_PRICE, effort.newDistancePrice ?? NEW_DISTANCE_PRICE);
    this.#set(SETTING_UNPROMISING_PRICE, effort.unpromisingPrice ?? UNPROMISING_PRICE);
    this.#set(SETTING_MAX_LINKS, effort.maxLinks ?? 0);
    this.#set(SETTING_HISTORY_START, historyStart);
    this.#set(SETTING_TABLE_COUNT, hashBytes.length);
    for (let table = 0; table < hashBytes.length; table++) this.#set(SETTING_HASH_BYTES + 4 * table, hashBytes[table]);
    this.#set(STATE_HASHED_END, historyStart);
    this.#set(STATE_CANDIDATES_START, historyStart);
    this.#set(STATE_JOINED_END, historyStart);
    this.#set(STATE_SEARCHED_END, historyStart);
    this.resetRecentDistances();
  }

  resetRecentDistances(): void {
    this.#set(STATE_LAST_DISTANCE, FIRST_LAST_DISTANCE);
    this.#set(STATE_OLDER_DISTANCE, FIRST_OLDER_DISTANCE);
  }

  #set(field: number, value: number): void {
    this.#settings[field >> 2] = value;
  }
}
