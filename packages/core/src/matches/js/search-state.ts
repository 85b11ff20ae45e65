import type { Memory } from "../../memory.js";
import {
  SETTING_DEPTH,
  SETTING_HASH_BITS,
  SETTING_HASH_BYTES,
  SETTING_HISTORY_START,
  SETTING_LAZY_STEPS,
  SETTING_MAX_MATCH_BYTES,
  SETTING_NICE_BYTES,
  SETTING_WINDOW_BYTES,
  SETTINGS,
} from "../regions.js";
import type { MatchSink } from "../search.js";
import { FIRST_LAST_DISTANCE, FIRST_OLDER_DISTANCE } from "../tuning.js";

/** One call's settings, and what it has found so far. */
export class SearchState {
  declare readonly sink: MatchSink;
  declare readonly end: number;
  declare readonly historyStart: number;
  declare readonly windowBytes: number;
  declare readonly maxMatchBytes: number;
  /** Where the second of the two hashed words starts. */
  declare readonly secondWord: number;
  declare readonly hashShift: number;
  declare readonly depth: number;
  declare readonly lazySteps: number;
  declare readonly niceBytes: number;
  lastDistance = FIRST_LAST_DISTANCE;
  olderDistance = FIRST_OLDER_DISTANCE;
  // The best match at the position in hand.
  worth = 0;
  bytes = 0;
  distance = 0;

  constructor({ words }: Memory, sink: MatchSink, end: number) {
    const setting = (field: number): number => words[(SETTINGS + field) >> 2];
    this.sink = sink;
    this.end = end;
    this.historyStart = setting(SETTING_HISTORY_START);
    this.windowBytes = setting(SETTING_WINDOW_BYTES);
    this.maxMatchBytes = setting(SETTING_MAX_MATCH_BYTES);
    this.secondWord = setting(SETTING_HASH_BYTES) - 4;
    this.hashShift = 32 - setting(SETTING_HASH_BITS);
    this.depth = setting(SETTING_DEPTH);
    this.lazySteps = setting(SETTING_LAZY_STEPS);
    this.niceBytes = setting(SETTING_NICE_BYTES);
  }
}
