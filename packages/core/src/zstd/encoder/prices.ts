// The optimal strategy needs to know what each literal and symbol costs, and those costs depend on what it chooses. So it
// is stopped now and then, and the prices are set from the counts so far, with the older ones fading.
import { log2 } from "../../huffman/entropy.js";
import { COST_FRACTION_BITS } from "../../huffman/estimates.js";
import { BYTE_VALUES } from "../../huffman/regions.js";
import { priceSymbols } from "../../matches/prices.js";
import { LENGTH_PRICE_ROWS, PRICE_FRACTION_BITS, PRICED_LENGTHS } from "../../matches/regions.js";
import type { EncodeKernels } from "../backend/encode-kernels.js";
import { FIELD_COUNTS, LITERAL_COUNTS, LITERALS_END, SEQUENCE_BYTES, SEQUENCES_END } from "../backend/encode-map.js";
import { FIELDS, LENGTH_FIELD, MAX_FIELD_SYMBOLS, OFFSET_FIELD, RUN_FIELD } from "../constants.js";
import { FIELD_FORMATS } from "../format/fields.js";

const REPRICING_SEQUENCES = 512;
/** At each of those, the older counts lose an eighth. */
const FADING_BITS = 3;
/** No symbol is priced higher, so that one which has not been used yet still gets its chance. */
const MAX_SYMBOL_BITS = 7;
const FIELD_SYMBOLS = FIELDS * MAX_FIELD_SYMBOLS;

/** The fields' symbols and then the literals, as they stand in the workspace. */
const recentCounts = /* @__PURE__ */ new Int32Array(FIELD_SYMBOLS + BYTE_VALUES);
const symbolPrices = /* @__PURE__ */ new Int32Array(MAX_FIELD_SYMBOLS);

/** Unlike a Huffman code, a table of states spends less than a bit on a very common symbol. */
function priceField(field: number, prices: Int32Array): void {
  const { extraBits } = FIELD_FORMATS[field];
  const counts = recentCounts.subarray(field * MAX_FIELD_SYMBOLS, (field + 1) * MAX_FIELD_SYMBOLS);
  const totalLog = log2(counts.reduce((total, count) => total + 2 * count, extraBits.length));
  for (let symbol = 0; symbol < extraBits.length; symbol++) {
    const cost = Math.min(totalLog - log2(2 * counts[symbol] + 1), MAX_SYMBOL_BITS << COST_FRACTION_BITS);
    prices[symbol] = (cost >> (COST_FRACTION_BITS - PRICE_FRACTION_BITS)) + (extraBits[symbol] << PRICE_FRACTION_BITS);
  }
}

function setPrices({ workspace }: EncodeKernels): void {
  const { literalPrices, distancePrices, lengthPrices } = workspace.search;
  priceSymbols(recentCounts, FIELD_SYMBOLS, BYTE_VALUES, literalPrices);
  priceField(OFFSET_FIELD, distancePrices);
  // The older distance mostly comes straight after a match, where it has the offset that the last one has elsewhere.
  distancePrices[1] = distancePrices[0];
  priceField(LENGTH_FIELD, symbolPrices);
  for (const [symbol, least] of FIELD_FORMATS[LENGTH_FIELD].leastValues.entries())
    lengthPrices.fill(symbolPrices[symbol], least, PRICED_LENGTHS);
  priceField(RUN_FIELD, symbolPrices);
  for (let run = LENGTH_PRICE_ROWS - 1; run >= 0; run--) {
    for (let length = 0; length < PRICED_LENGTHS; length++)
      lengthPrices[run * PRICED_LENGTHS + length] = lengthPrices[length] + symbolPrices[run];
  }
}

/** Literals are priced as the first bytes are, and the fields as their predefined tables have them. */
export function guessPrices(kernels: EncodeKernels, start: number, end: number): void {
  kernels.countBytes(start, Math.min(end - start, 4096), LITERAL_COUNTS);
  recentCounts.fill(0).set(kernels.workspace.literalCounts, FIELD_SYMBOLS);
  for (const [field, { predefined }] of FIELD_FORMATS.entries())
    recentCounts.set(
      predefined.shares.map((share) => share + 1),
      field * MAX_FIELD_SYMBOLS,
    );
  setPrices(kernels);
}

/** As the kernel `findSequences` does for a whole block. */
export function findAndLearn(kernels: EncodeKernels, start: number, end: number): number {
  const { words } = kernels.workspace;
  const counts = words.subarray(FIELD_COUNTS >> 2, (FIELD_COUNTS >> 2) + recentCounts.length);
  for (let anchor = start; ; ) {
    const literals = words[LITERALS_END >> 2];
    const limit = words[SEQUENCES_END >> 2] + REPRICING_SEQUENCES * SEQUENCE_BYTES;
    // The fields' counts run on through the block, so what they were before is taken off.
    for (let index = 0; index < recentCounts.length; index++)
      recentCounts[index] -= (recentCounts[index] >> FADING_BITS) + (index < FIELD_SYMBOLS ? counts[index] : 0);
    anchor = kernels.findSequences(anchor, end, limit);
    kernels.countBytes(literals, words[LITERALS_END >> 2] - literals, LITERAL_COUNTS);
    for (let index = 0; index < recentCounts.length; index++) recentCounts[index] += counts[index];
    setPrices(kernels);
    if (words[SEQUENCES_END >> 2] < limit) return anchor;
  }
}
