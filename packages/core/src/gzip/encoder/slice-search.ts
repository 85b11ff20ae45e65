// Steers the match search through a slice. The search goes a step at a time, and each step's tokens show whether another
// effort would suit the data better: the run strategy, or one that levels.ts fits to ordinary data. The search then starts
// afresh with the window before it. A step that the wrong strategy took is taken again.

import { commonBytes } from "../../matches/js/compare.js";
import { STRATEGY_OPTIMAL, STRATEGY_RUNS } from "../../matches/regions.js";
import { TOKEN_BYTES } from "../backend/deflate-kernels.js";
import { WINDOW_BYTES } from "../constants.js";
import { chooseEffort, LONG_TOKEN_BYTES, MONOTONOUS_MATCH_BITS } from "./choose-effort.js";
import { type DeflateEffort, effortAt, fittedEffort, runEffortOf, TREE_EFFORT } from "./levels.js";
import type { SliceSettings } from "./settings.js";
import { estimateMatchBits, learnPrices } from "./token-prices.js";

/** Runs may fill a whole slice with a few thousand tokens, so the first step is short. */
const FIRST_STEP_TOKENS = 256;
const STEP_TOKENS = 1024;
/** Each switch indexes a window. The number is even, so that a slice that uses them up is not left in the run strategy. */
const MAX_SWITCHES = 4;
/** With fewer bytes to a token, the run strategy is too slow. */
const MIN_RUN_TOKEN_BYTES = 8;
/** The share of the bytes that must be in runs. Markup with long matches stays below it, and is better off with buckets. */
const MIN_RUN_SHARE = 1 / 8;
/** In a list, each line differs little from the last, so the two codes of a match take fewer bits than this. */
const LIST_MATCH_BITS = 5.25;
/** A list with shorter lines is as quick with buckets. */
const MIN_LIST_TOKEN_BYTES = 5;
/** The last line is nearly always the best candidate. */
const LIST_LINKS = 4;
/** A slice that opens with a run of one byte that is so long starts in the run strategy, which spares hashing the run. */
const OPENING_RUN_BYTES = 4096;

/**
 * Starts a search, and gives a function that goes on with it as the kernel `findTokens` does. It takes how many matches
 * there have been, and expects the workspace's counts to be those of the latest tokens.
 */
export function searchSlice(
  settings: SliceSettings,
  start: number,
  end: number,
): (at: number, tokenLimit: number, matches: number) => number {
  const { kernels, level, windowBytes } = settings;
  const { workspace } = kernels;
  const { runBytes, search, source, tokensAt, tokensEnd, view } = workspace;
  const levelEffort = effortAt(level, end - source.at);
  let effort = levelEffort;
  /** Repeats only show once a window has gone by. Fitting more often than that could cost more than it gains. */
  let nextFit = Math.max(start + 1, source.at + WINDOW_BYTES);
  let switchesLeft = levelEffort.maxLinks === undefined ? 0 : MAX_SWITCHES;

  function restart(at: number, next: DeflateEffort): void {
    effort = next;
    search.start(next, Math.max(source.at, at - WINDOW_BYTES), end, windowBytes);
  }

  /** With `maxLinks`, to the run strategy. */
  function switchAt(at: number, maxLinks: number | undefined): void {
    switchesLeft--;
    restart(at, maxLinks === undefined ? chooseEffort(settings, at, end) : runEffortOf(maxLinks));
  }

  /** Above the default level, buckets may take their time, and are only kept from a monotonous list. */
  function hasFewKindsOfMatch(tokensStart: number): boolean {
    kernels.countTokens(tokensStart, tokensEnd[0]);
    return estimateMatchBits(workspace.counts) < (levelEffort.isFitted ? LIST_MATCH_BITS : MONOTONOUS_MATCH_BITS);
  }

  function step(at: number, tokenLimit: number): number {
    const tokensStart = tokensEnd[0];
    const stepLimit = tokensStart + TOKEN_BYTES * (at === start ? FIRST_STEP_TOKENS : STEP_TOKENS);
    runBytes[0] = 0;
    const reached = kernels.findTokens(at, end, switchesLeft > 0 ? Math.min(tokenLimit, stepLimit) : tokenLimit);
    const tokens = (tokensEnd[0] - tokensStart) / TOKEN_BYTES;
    if (switchesLeft === 0 || tokens < FIRST_STEP_TOKENS) return reached;
    const tokenBytes = (reached - at) / tokens;
    const isInRuns = effort.strategy === STRATEGY_RUNS;
    // Once in the run strategy, half the share keeps the search there.
    const runShare = (runBytes[0] << Number(isInRuns)) / (reached - at);
    const isList =
      tokenBytes > MIN_LIST_TOKEN_BYTES && tokenBytes < LONG_TOKEN_BYTES && hasFewKindsOfMatch(tokensStart);
    const hasRuns = isList || tokenBytes >= (runShare > MIN_RUN_SHARE ? MIN_RUN_TOKEN_BYTES : LONG_TOKEN_BYTES);
    if (hasRuns === isInRuns) return reached;
    tokensEnd[0] = tokensStart;
    switchAt(at, isInRuns ? undefined : isList ? LIST_LINKS : levelEffort.maxLinks);
    return at;
  }

  tokensEnd[0] = tokensAt;
  const opening = commonBytes(view, start + 1, 1, Math.min(end, start + 1 + OPENING_RUN_BYTES));
  if (switchesLeft > 0 && opening === OPENING_RUN_BYTES) switchAt(start, levelEffort.maxLinks);
  else restart(start, chooseEffort(settings, start, end));

  return (from, tokenLimit, matches) => {
    if ((effort.strategy === STRATEGY_OPTIMAL || effort === TREE_EFFORT) && from > start) learnPrices(workspace);
    if (effort.isFitted && from >= nextFit) {
      const fitted = fittedEffort(from - start, (tokensEnd[0] - tokensAt) / TOKEN_BYTES, matches);
      // The window is indexed anew, which enough input must be left to repay.
      if (fitted !== effort && end - from > WINDOW_BYTES) restart(from, fitted);
      nextFit = from + WINDOW_BYTES;
    }
    let at = from;
    do at = step(at, tokenLimit);
    while (at < end && tokensEnd[0] < tokenLimit && !(effort.isFitted && at >= nextFit));
    return at;
  };
}
