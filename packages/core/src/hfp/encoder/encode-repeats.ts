// Runs the match search over a block, and writes its sequences in batches.
//
// The optimal strategy needs to know what each literal, token and offset code costs, and those costs depend on what it
// chooses. So it is stopped now and then, and the prices are set from the counts so far, with the older ones fading.
// On monotonous data, such as a list of numbers, prices confirm themselves: what is in use is so cheap that nothing else
// is tried, though it would soon be cheaper. So such a block is coded lazily too, and the smaller result is kept.
import { BYTE_VALUES } from "../../huffman/regions.js";
import { priceSymbols } from "../../matches/prices.js";
import { PADDING_BYTES, PRICE_FRACTION_BITS, PRICED_LENGTHS, STRATEGY_OPTIMAL } from "../../matches/regions.js";
import type { SearchControls, SearchEffort } from "../../matches/search.js";
import type { HfpKernels } from "../backend/backend.js";
import { setRecord } from "../backend/workspace.js";
import {
  FIRST_DISTANCE_CODE,
  LAST_DISTANCE_CODE,
  MIN_MATCH_BYTES,
  OFFSET_LOW_BITS,
  TOKEN_LITERAL_BITS,
  TOKEN_LITERAL_ESCAPE,
  TOKEN_MATCH_ESCAPE,
} from "../constants.js";
import { writeBatch } from "../format/repeats.js";
import type { ListEncoder } from "../format/sections.js";
import { repeatsLevel } from "./levels.js";
import { estimateSampleBits, FIRST_SPARE_HISTOGRAM } from "./samples.js";
import {
  BATCH_SEQUENCES,
  CHEAP_LITERAL_BITS,
  EXTRA_LENGTH_PRICE_BITS,
  LONGER_HASH_BYTES,
  MONOTONOUS_SEQUENCE_BITS,
  REPRICING_SEQUENCES,
  RIVAL_LEVEL,
  SHORT_HASH_BYTES,
} from "./thresholds.js";

// Where each list's counts stand in `recentCounts`.
const LITERALS = 0;
const TOKENS = BYTE_VALUES;
const OFFSET_CODES = 2 * BYTE_VALUES;
const recentCounts = /* @__PURE__ */ new Int32Array(3 * BYTE_VALUES);
const overwritten = /* @__PURE__ */ new Uint8Array(PADDING_BYTES);
const tokenPrices = /* @__PURE__ */ new Int32Array(BYTE_VALUES);

/** A search overwrites the bytes after its input, which may be the next stretch or plane. */
export function savePadding(backend: HfpKernels, end: number): void {
  const { bytes } = backend.workspace;
  for (let index = 0; index < PADDING_BYTES; index++) overwritten[index] = bytes[end + index];
}

export function restorePadding(backend: HfpKernels, end: number): void {
  backend.workspace.bytes.set(overwritten, end);
}

/** Writes the batches for the `size` bytes at `start`, and returns where they end. */
export function encodeRepeats(
  backend: HfpKernels,
  effort: SearchEffort,
  start: number,
  size: number,
  payload: number,
  encodeList: ListEncoder,
): number {
  const { batch } = backend.workspace;
  const end = start + size;
  const isPriced = effort.strategy === STRATEGY_OPTIMAL;
  const encodeLazily = (): number =>
    encodeRepeats(backend, repeatsLevel(RIVAL_LEVEL), start, size, payload, encodeList);
  let lazyEnd = Infinity;
  savePadding(backend, end);
  if (isPriced) {
    // A trial of the block's start replaces a guess with real prices.
    guessPrices(backend, start, size);
    startSearch(backend, effort, start, end);
    const isLong = findAndLearn(backend, start, end) < end;
    const [count] = batch.sizes;
    const bits =
      estimateSampleBits(backend, batch.tokensAt, count) + estimateSampleBits(backend, batch.offsetCodesAt, count);
    restorePadding(backend, end);
    if (isLong && bits < MONOTONOUS_SEQUENCE_BITS * count) lazyEnd = encodeLazily();
  }

  startSearch(backend, effort, start, end);
  let at = isPriced ? start : findFirstMatches(backend, effort, start, end);
  let output = payload;
  do {
    while (at < end && batch.sizes[0] < BATCH_SEQUENCES) {
      at = isPriced ? findAndLearn(backend, at, end) : backend.findMatches(at, end, BATCH_SEQUENCES);
    }
    output = writeBatch(backend, output, encodeList);
    setRecord(batch.sizes, 0, 0, 0, 0);
    backend.scratch.search.resetRecentDistances();
  } while (at < end);
  restorePadding(backend, end);
  return lazyEnd < output ? encodeLazily() : output;
}

export function startSearch(backend: HfpKernels, effort: SearchEffort, start: number, end: number): void {
  backend.scratch.search.start(effort, start, end);
  setRecord(backend.workspace.batch.sizes, 0, 0, 0, 0);
}

/** How much of a block's start shows what its literals cost. */
const TRIAL_SEQUENCES = 2048;
const MAX_PRICED_LITERALS = 1 << 13;

/**
 * The other strategies know no prices. So a block's first matches show what its literals cost, and if they are cheap, the
 * search starts again for longer matches only. Returns how far it has come.
 */
function findFirstMatches(backend: HfpKernels, effort: SearchEffort, start: number, end: number): number {
  const { batch } = backend.workspace;
  const [shortest, ...others] = effort.hashBytes;
  if (shortest > SHORT_HASH_BYTES) return start;
  const at = backend.findMatches(start, end, TRIAL_SEQUENCES);
  if (at >= end) return at;
  const size = Math.min(batch.sizes[1], MAX_PRICED_LITERALS);
  if (size === 0 || estimateSampleBits(backend, batch.literalsAt, size) >= CHEAP_LITERAL_BITS * size) return at;
  startSearch(backend, { ...effort, hashBytes: [LONGER_HASH_BYTES, ...others] }, start, end);
  return start;
}

function findAndLearn(backend: HfpKernels, start: number, end: number): number {
  const { batch } = backend.workspace;
  const [sequencesBefore, literalsBefore] = batch.sizes;
  const at = backend.findMatches(start, end, Math.min(BATCH_SEQUENCES, sequencesBefore + REPRICING_SEQUENCES));
  const [sequenceCount, literalCount] = batch.sizes;
  learn(backend, LITERALS, batch.literalsAt + literalsBefore, literalCount - literalsBefore);
  learn(backend, TOKENS, batch.tokensAt + sequencesBefore, sequenceCount - sequencesBefore);
  learn(backend, OFFSET_CODES, batch.offsetCodesAt + sequencesBefore, sequenceCount - sequencesBefore);
  setPrices(backend.scratch.search);
  return at;
}

function learn(backend: HfpKernels, list: number, at: number, size: number): void {
  const histogram = backend.scratch.histograms[FIRST_SPARE_HISTOGRAM];
  backend.countBytes(at, size, histogram.at);
  for (let value = 0; value < BYTE_VALUES; value++) {
    recentCounts[list + value] += histogram.counts[value] - (recentCounts[list + value] >> 2);
  }
}

/** Literals are priced as the block's first bytes are. Tokens and codes start from a few counts that favour short ones. */
function guessPrices(backend: HfpKernels, at: number, size: number): void {
  recentCounts.fill(0);
  learn(backend, LITERALS, at, Math.min(size, 4096));
  for (let token = 0; token < BYTE_VALUES; token++) {
    recentCounts[TOKENS + token] = 64 / ((1 + (token & TOKEN_LITERAL_ESCAPE)) * (2 + (token >> TOKEN_LITERAL_BITS)));
  }
  recentCounts[OFFSET_CODES] = recentCounts[OFFSET_CODES + 1] = 16;
  setPrices(backend.scratch.search);
}

function setPrices({ literalPrices, lengthPrices, distancePrices }: SearchControls): void {
  priceSymbols(recentCounts, LITERALS, BYTE_VALUES, literalPrices);
  priceSymbols(recentCounts, TOKENS, BYTE_VALUES, tokenPrices);
  priceSymbols(recentCounts, OFFSET_CODES, LAST_DISTANCE_CODE + 1, distancePrices);
  for (let code = FIRST_DISTANCE_CODE; code <= LAST_DISTANCE_CODE; code++) {
    distancePrices[code] += ((code >> OFFSET_LOW_BITS) - 1) << PRICE_FRACTION_BITS;
  }
  const extraPrice = EXTRA_LENGTH_PRICE_BITS << PRICE_FRACTION_BITS;
  for (let run = 0; run <= TOKEN_LITERAL_ESCAPE; run++) {
    const row = run * PRICED_LENGTHS + MIN_MATCH_BYTES;
    const runPrice = run === TOKEN_LITERAL_ESCAPE ? extraPrice : 0;
    for (let field = 0; field <= TOKEN_MATCH_ESCAPE; field++) {
      lengthPrices[row + field] = tokenPrices[run | (field << TOKEN_LITERAL_BITS)] + runPrice;
    }
    const firstLong = row + TOKEN_MATCH_ESCAPE;
    lengthPrices.fill(lengthPrices[firstLong] + extraPrice, firstLong, (run + 1) * PRICED_LENGTHS);
  }
}
