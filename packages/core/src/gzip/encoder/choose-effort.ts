// Chooses the effort with which a slice's search starts, and for the optimal strategy the prices that it starts from.
//
// That strategy takes its prices from what it has chosen so far. On monotonous data, such as a list of numbers, they
// confirm themselves: the one length in use is so cheap that no other is tried, though a longer one would soon be as
// cheap. The lazy strategy has no such trap, and is much quicker. So there both are tried on a sample.
import { STRATEGY_OPTIMAL } from "../../matches/regions.js";
import { TOKEN_BYTES } from "../backend/deflate-kernels.js";
import { WINDOW_BYTES } from "../constants.js";
import { DEFAULT_DEFLATE_LEVEL } from "../facts.js";
import { EXTRA_BITS } from "../format/write-blocks.js";
import { type DeflateEffort, effortAt } from "./levels.js";
import type { SliceSettings } from "./settings.js";
import { countMatches, estimateBits, estimateMatchBits, guessPrices, learnPrices } from "./token-prices.js";

/** A trial ends at whichever of these comes first. */
const TRIAL_TOKENS = 4096;
const TRIAL_BYTES = 1 << 15;
/** Data is monotonous if a match's two codes take fewer bits than this. In the corpus they take four to nine. */
const MONOTONOUS_MATCH_BITS = 3.25;
/** A trial with fewer matches has long ones or hardly any, and then prices matter little. */
const MIN_JUDGED_MATCHES = 400;
/** What the optimal strategy must reach on the sample, since it may do worse elsewhere. */
const MAX_OPTIMAL_SHARE = 0.95;

/** Its trials use the workspace's counts, and the room behind its tokens. */
export function chooseEffort(settings: SliceSettings, start: number, end: number): DeflateEffort {
  const { kernels, windowBytes } = settings;
  const { workspace } = kernels;
  const { counts, search, source, tokensEnd } = workspace;
  const effort = effortAt(settings.level, end - source.at);
  if (effort.strategy !== STRATEGY_OPTIMAL) return effort;
  const tokensAt = tokensEnd[0];

  /** Learns prices from the input at `at`, and gives the bits for each of its bytes. */
  function tryOut(tried: DeflateEffort, at: number): number {
    search.start(tried, Math.max(source.at, at - WINDOW_BYTES), end, windowBytes);
    const reached = kernels.findTokens(at, Math.min(end, at + TRIAL_BYTES), tokensAt + TOKEN_BYTES * TRIAL_TOKENS);
    kernels.countTokens(tokensAt, tokensEnd[0]);
    tokensEnd[0] = tokensAt;
    learnPrices(workspace);
    return (
      counts.reduce((bits, count, symbol) => bits + count * EXTRA_BITS[symbol], estimateBits(counts)) / (reached - at)
    );
  }

  guessPrices(workspace, start, end);
  tryOut(effort, start);
  if (countMatches(counts) < MIN_JUDGED_MATCHES || estimateMatchBits(counts) > MONOTONOUS_MATCH_BITS) return effort;
  const lazy = effortAt(DEFAULT_DEFLATE_LEVEL, end - source.at);
  const middle = (start + end) >> 1;
  const lazyBits = tryOut(lazy, middle);
  return tryOut(effort, middle) < MAX_OPTIMAL_SHARE * lazyBits ? effort : lazy;
}
