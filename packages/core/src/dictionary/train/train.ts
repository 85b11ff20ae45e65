// Trains a table with a dictionary. The strings are chosen first. The codes and the encoder's choices then depend on
// each other, so they are improved in turns: code the samples, tally what was written, and fit the codes to the tally.
import { classOf } from "../classes.js";
import { BYTE_BEFORE_START, FIRST_LENGTH_TOKEN, FIRST_ZONE, LENGTH_CLASS_BITS, MIN_MATCH_BYTES } from "../constants.js";
import { packImageAt } from "../images.js";
import { jsDictionaryKernels } from "../js/js-kernels.js";
import { IMAGE_DICTIONARY, MATCH_EXCESS_MASK, MATCH_START_SHIFT, POSITION_MASK, SOURCE_SHIFT } from "../map.js";
import type { DictionaryTable } from "../table.js";
import { type ChosenStrings, chooseStrings } from "./choose-strings.js";
import { emptyTally, fitCodes, type Tally } from "./fit-codes.js";
import { poolSamples, type SamplePool } from "./sample-pool.js";

/** More turns gained under 0.5%. */
const TURNS = 5;
/** The codes are fitted to about this much of the pool. */
const MAX_TALLIED_BYTES = 1 << 21;

export function trainDictionaryTable(samples: Iterable<Uint8Array>, maxDictionaryBytes: number): DictionaryTable {
  const pool = poolSamples(samples);
  const strings = chooseStrings(pool, maxDictionaryBytes);
  // With nothing tallied, literals cost over 8 bits, so the first turn takes nearly every match that it finds.
  let table = fitCodes(strings.dictionary, emptyTally(strings.dictionary.length));
  for (let turn = 0; turn < TURNS; turn++) table = fitCodes(strings.dictionary, tallySamples(pool, strings, table));
  return table;
}

/** Tallies how the table would code pieces from all over the pool. */
function tallySamples({ bytes, starts }: SamplePool, { given }: ChosenStrings, table: DictionaryTable): Tally {
  const { workspace, findMatches } = jsDictionaryKernels();
  const image = packImageAt(workspace, table);
  const dictionary = workspace.bytes.subarray(image + workspace.words[(image + IMAGE_DICTIONARY) >> 2]);
  const invert = ([start, end]: readonly [number, number]): void => {
    for (let at = start; at < end; at++) dictionary[at] ^= 255;
  };

  const step = Math.ceil(bytes.length / MAX_TALLIED_BYTES);
  const tally = emptyTally(table.dictionary.length);
  for (let piece = 0; piece + 1 < starts.length; piece += step) {
    const message = bytes.subarray(starts[piece], starts[piece + 1]);
    workspace.plain.bytes.set(message);
    // No later message will find itself in the dictionary, so a piece's own strings are hidden from it.
    given.get(piece)?.forEach(invert);
    const matchCount = findMatches(image, message.length);
    given.get(piece)?.forEach(invert);
    addToTally(message, workspace.matches.subarray(0, 2 * matchCount), tally);
  }
  return tally;
}

function addToTally(
  message: Uint8Array,
  matches: Int32Array,
  { tokensAfter, distanceClasses, positions }: Tally,
): void {
  let at = 0;
  const addToken = (token: number): number => tokensAfter[at === 0 ? BYTE_BEFORE_START : message[at - 1]][token]++;
  for (let record = 0; record < matches.length; record += 2) {
    for (const start = matches[record] >>> MATCH_START_SHIFT; at < start; at++) addToken(message[at]);
    const excess = matches[record] & MATCH_EXCESS_MASK;
    addToken(FIRST_LENGTH_TOKEN + classOf(excess, LENGTH_CLASS_BITS));
    at += MIN_MATCH_BYTES + excess;
    const source = matches[record + 1] >>> SOURCE_SHIFT;
    if (source < FIRST_ZONE) distanceClasses[source]++;
    else positions[matches[record + 1] & POSITION_MASK]++;
  }
  for (; at < message.length; at++) addToken(message[at]);
}
