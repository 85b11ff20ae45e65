import {
  SETTING_HASH_BITS,
  SETTING_HISTORY_START,
  SETTING_LAZY_STEPS,
  SETTING_MAX_MATCH_BYTES,
  SETTING_NEW_DISTANCE_PRICE,
  SETTING_NICE_BYTES,
  SETTING_STRATEGY,
  SETTING_TABLE_COUNT,
  SETTING_WINDOW_BYTES,
  SETTINGS,
  STATE_CANDIDATES_START,
  STATE_HASHED_END,
  STATE_JOINED_END,
  STATE_LAST_DISTANCE,
  STATE_OLDER_DISTANCE,
  STATE_RUN_BYTES,
  STATE_SEARCHED_END,
} from "../regions.js";
import type { MatchSink } from "../search.js";

/** One call's settings, and the state that it takes over from the call before. regions.ts names them. */
export class SearchState {
  declare readonly sink: MatchSink;
  declare readonly keepsRecentDistances: boolean;
  declare readonly end: number;
  declare readonly historyStart: number;
  declare readonly windowBytes: number;
  declare readonly maxMatchBytes: number;
  declare readonly strategy: number;
  declare tableCount: number;
  declare readonly hashBits: number;
  declare readonly lazySteps: number;
  declare readonly niceBytes: number;
  declare readonly newDistancePrice: number;
  declare hashedEnd: number;
  declare runStart: number;
  /** How far the positions of the current run have joined their buckets. */
  declare joinedEnd: number;
  /** Empty slots, and those that the current run leaves outside the window, stand for this position. */
  declare lowest: number;
  declare searchedEnd: number;
  declare lastDistance: number;
  declare olderDistance: number;
  declare runBytes: number;
  // The match that was found last.
  worth = 0;
  bytes = 0;
  distance = 0;

  constructor(words: Int32Array, sink: MatchSink, end: number) {
    const setting = (field: number): number => words[(SETTINGS + field) >> 2];
    this.sink = sink;
    this.keepsRecentDistances = sink.keepsRecentDistances();
    this.end = end;
    this.historyStart = setting(SETTING_HISTORY_START);
    this.windowBytes = setting(SETTING_WINDOW_BYTES);
    this.maxMatchBytes = setting(SETTING_MAX_MATCH_BYTES);
    this.strategy = setting(SETTING_STRATEGY);
    this.tableCount = setting(SETTING_TABLE_COUNT);
    this.hashBits = setting(SETTING_HASH_BITS);
    this.lazySteps = setting(SETTING_LAZY_STEPS);
    this.niceBytes = setting(SETTING_NICE_BYTES);
    this.newDistancePrice = setting(SETTING_NEW_DISTANCE_PRICE);
    this.hashedEnd = setting(STATE_HASHED_END);
    this.runStart = setting(STATE_CANDIDATES_START);
    this.joinedEnd = setting(STATE_JOINED_END);
    this.lowest = Math.max(this.historyStart, this.hashedEnd - this.windowBytes);
    this.searchedEnd = setting(STATE_SEARCHED_END);
    this.lastDistance = setting(STATE_LAST_DISTANCE);
    this.olderDistance = setting(STATE_OLDER_DISTANCE);
    this.runBytes = setting(STATE_RUN_BYTES);
  }

  /** Hands a match to the sink, and notes its distance. One that overlaps itself is part of a run. */
  take(anchor: number, match: number, bytes: number, distance: number): void {
    this.sink.add(anchor, match, bytes, distance);
    if (distance !== this.lastDistance) this.olderDistance = this.lastDistance;
    this.lastDistance = distance;
    if (distance < bytes) this.runBytes += bytes;
  }

  save(words: Int32Array): void {
    words[(SETTINGS + STATE_HASHED_END) >> 2] = this.hashedEnd;
    words[(SETTINGS + STATE_CANDIDATES_START) >> 2] = this.runStart;
    words[(SETTINGS + STATE_JOINED_END) >> 2] = this.joinedEnd;
    words[(SETTINGS + STATE_SEARCHED_END) >> 2] = this.searchedEnd;
    words[(SETTINGS + STATE_LAST_DISTANCE) >> 2] = this.lastDistance;
    words[(SETTINGS + STATE_OLDER_DISTANCE) >> 2] = this.olderDistance;
    words[(SETTINGS + STATE_RUN_BYTES) >> 2] = this.runBytes;
  }
}
