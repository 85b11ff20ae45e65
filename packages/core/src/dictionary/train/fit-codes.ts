// Makes a table's codes from a tally of how the samples were coded.
import { limitedCodeLengths } from "../../huffman/code-lengths.js";
import { FIRST_ZONE, MAX_CODE_BITS, MAX_MARKS, MAX_TOKEN_CODES, TOKEN_SYMBOLS } from "../constants.js";
import { type DictionaryTable, firstMarkFor, zoneBitsFor } from "../table.js";

export interface Tally {
  /** For each byte value, how often each token came after it. */
  readonly tokensAfter: readonly Int32Array[];
  readonly distanceClasses: Int32Array;
  /** How many matches started at each position of the dictionary. */
  readonly positions: Int32Array;
}

/** Two groups of bytes keep a token code each only if that saves more than this, which chance alone might. */
const MIN_BITS_SAVED_BY_CODE = 400;
/** Each token code is fitted as if it had also seen this many tokens of the usual mix. */
const BORROWED_TOKENS = 128;
const MIN_MATCHES_AT_MARK = 2;
/** Weights become whole numbers, so a count is scaled to keep its fractions. A symbol never seen weighs 1. */
const COUNT_WEIGHT = 16;

export function emptyTally(dictionaryBytes: number): Tally {
  return {
    tokensAfter: Array.from({ length: 256 }, () => new Int32Array(TOKEN_SYMBOLS)),
    distanceClasses: new Int32Array(FIRST_ZONE),
    positions: new Int32Array(dictionaryBytes),
  };
}

export function fitCodes(dictionary: Uint8Array, tally: Tally): DictionaryTable {
  return { dictionary, ...fitTokenCodes(tally), ...fitSourceCode(tally) };
}

function lengthsFor(counts: ArrayLike<number>): Uint8Array {
  const lengths = new Uint8Array(counts.length);
  const weights = Array.from(counts, (count) => 1 + count * COUNT_WEIGHT);
  limitedCodeLengths(weights, MAX_CODE_BITS, lengths);
  return lengths;
}

function fitSourceCode({ distanceClasses, positions }: Tally): Pick<DictionaryTable, "marks" | "sourceLengths"> {
  const busy: number[] = [];
  positions.forEach((count, position) => {
    if (count >= MIN_MATCHES_AT_MARK) busy.push(position);
  });
  const marks = busy
    .sort((left, right) => positions[right] - positions[left] || left - right)
    .slice(0, MAX_MARKS)
    .sort((left, right) => left - right);

  const zoneBits = zoneBitsFor(positions.length);
  const firstMark = firstMarkFor(positions.length);
  // Every zone starts with a count, as later messages will use parts of the dictionary that the samples did not.
  const counts = new Float64Array(firstMark + marks.length).fill(1, FIRST_ZONE);
  counts.set(distanceClasses);
  positions.forEach((count, position) => {
    counts[FIRST_ZONE + (position >> zoneBits)] += count;
  });
  // A mark was picked for its high count, which was partly luck. So one of its matches stays with its zone.
  marks.forEach((position, mark) => {
    counts[firstMark + mark] = positions[position] - 1;
    counts[FIRST_ZONE + (position >> zoneBits)] -= positions[position] - 1;
  });
  return { marks, sourceLengths: lengthsFor(counts) };
}

/** Byte values that share a token code, with the tokens that came after them and the bits that those take. */
interface Group {
  readonly bytes: readonly number[];
  readonly counts: Int32Array;
  readonly bits: number;
}

const NO_COUNTS = /* @__PURE__ */ new Int32Array(TOKEN_SYMBOLS);

function timesLog(count: number): number {
  return count === 0 ? 0 : count * Math.log2(count);
}

/** Most counts are small, and the logarithms would be most of the time that a small training takes. */
const SMALL_TIMES_LOGS = /* @__PURE__ */ Float64Array.from({ length: 256 }, (_, count) => timesLog(count));

/** The entropy of two sets of counts together, in whole bits. */
function jointBits(first: Int32Array, second: Int32Array): number {
  let total = 0;
  let bits = 0;
  for (let token = 0; token < TOKEN_SYMBOLS; token++) {
    const count = first[token] + second[token];
    total += count;
    bits -= count < SMALL_TIMES_LOGS.length ? SMALL_TIMES_LOGS[count] : timesLog(count);
  }
  return Math.round(bits + timesLog(total));
}

function join(first: Group, second: Group): Group {
  const counts = first.counts.map((count, token) => count + second.counts[token]);
  return { bytes: [...first.bytes, ...second.bytes], counts, bits: jointBits(counts, NO_COUNTS) };
}

/** Starts with a group for each byte value that was seen, and keeps joining the two that lose least by sharing a code. */
function groupBytes(tokensAfter: Tally["tokensAfter"]): Group[] {
  const groups: Group[] = [];
  /** For each group, what joining it with each earlier one would lose. */
  const losses: number[][] = [];

  function add(group: Group): void {
    losses.push(groups.map((other) => jointBits(group.counts, other.counts) - group.bits - other.bits));
    groups.push(group);
  }

  function remove(index: number): Group {
    losses.splice(index, 1);
    for (const row of losses) row.splice(index, 1);
    return groups.splice(index, 1)[0];
  }

  tokensAfter.forEach((counts, byte) => {
    if (counts.some((count) => count > 0)) add({ bytes: [byte], counts, bits: jointBits(counts, NO_COUNTS) });
  });
  while (groups.length > 1) {
    let [later, earlier] = [1, 0];
    losses.forEach((row, index) => {
      for (let other = 0; other < index; other++) {
        if (row[other] < losses[later][earlier]) [later, earlier] = [index, other];
      }
    });
    if (groups.length < MAX_TOKEN_CODES && losses[later][earlier] > MIN_BITS_SAVED_BY_CODE) break;
    add(join(remove(later), remove(earlier)));
  }
  return groups;
}

/** Code 0 is for the usual mix of tokens, and serves the byte values after which the samples had no token. */
function fitTokenCodes({ tokensAfter }: Tally): Pick<DictionaryTable, "codeAfter" | "tokenLengths"> {
  const groups = groupBytes(tokensAfter);
  const usual = groups.reduce(join, { bytes: [], counts: NO_COUNTS, bits: 0 }).counts;
  const borrowedShare = BORROWED_TOKENS / usual.reduce((sum, count) => sum + count, 1);
  const codeAfter = new Uint8Array(256);
  const tokenLengths = [lengthsFor(usual)];
  for (const { bytes, counts } of groups.length > 1 ? groups : []) {
    for (const byte of bytes) codeAfter[byte] = tokenLengths.length;
    tokenLengths.push(lengthsFor(Array.from(counts, (count, token) => count + usual[token] * borrowedShare)));
  }
  return { codeAfter, tokenLengths };
}
