import { NARROW } from "../../reference/sections.js";
import type { Random } from "../random.js";
import { batchOf, type Sequence, writeBatch } from "../writer/batches.js";
import type { Piece } from "../writer/pieces.js";
import { randomSymbols } from "./content.js";
import { randomSectionList } from "./section-lists.js";

/** The payload of a valid repeats block. Many matches start at the block's first byte or end at its last. */
export function randomBatches(random: Random, size: number, scale = NARROW) {
  const pieces: Piece[] = [];
  for (let start = 0; start < size; ) {
    const end = random.oneIn(3) ? random.between(start + 1, size) : size;
    const sequences = randomSequences(random, start, end);
    const literalCount = sequences.reduce((left, { matchLength }) => left - matchLength, end - start);
    const batch = batchOf(randomSymbols(random, literalCount), sequences);
    pieces.push(...writeBatch(batch, (list) => randomSectionList(random, list, scale)));
    start = end;
  }
  return pieces;
}

function randomSequences(random: Random, start: number, end: number) {
  const sequences: Sequence[] = [];
  const mostLiterals = random.pick([1, 8, 20, 600]);
  const longestMatch = random.pick([4, 40, 600, end]);
  let [last, older] = [1, 4];
  for (let at = start; sequences.length < 65_536; ) {
    const literalLength = random.scaled(mostLiterals) - (at === 0 ? 0 : 1);
    at += literalLength;
    const matchLength = Math.min(2 + random.scaled(longestMatch), end - at);
    if (matchLength < 3) break;
    let distance: Sequence["distance"] = "last";
    if (older <= at && random.oneIn(5)) {
      distance = "older";
      [last, older] = [older, last];
    } else if (!random.oneIn(5)) {
      distance = random.oneIn(4) ? at : random.scaled(at);
      [last, older] = [distance, last];
    }
    sequences.push({ literalLength, matchLength, distance, hasLongExtras: random.oneIn(8) });
    at += matchLength;
  }
  return sequences;
}
