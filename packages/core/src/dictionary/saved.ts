// A table with a dictionary as bytes, which a saved table of version 2 holds between its header and its checksum:
//
//   sizes | dictionary | marks | four bits each for `codeAfter`, the token codes' lengths and the source code's lengths
import { assignCodes } from "../huffman/canonical-codes.js";
import { MAX_CODE_BITS, MAX_DICTIONARY_BYTES, MAX_MARKS, MAX_TOKEN_CODES, TOKEN_SYMBOLS } from "./constants.js";
import { type DictionaryTable, firstMarkFor } from "./table.js";

const POSITION_BYTES = 3;
const MARK_COUNT_BYTES = 2;

export function writeDictionaryTable(table: DictionaryTable): Uint8Array {
  const { dictionary, codeAfter, tokenLengths, marks, sourceLengths } = table;
  const number = (value: number, size: number): number[] => Array.from({ length: size }, (_, at) => value >> (8 * at));
  const sizes = [
    ...number(dictionary.length, POSITION_BYTES),
    ...number(marks.length, MARK_COUNT_BYTES),
    tokenLengths.length,
  ];
  const rest = marks.flatMap((mark) => number(mark, POSITION_BYTES));
  const nibbles = [codeAfter, ...tokenLengths, sourceLengths].flatMap((list) => Array.from(list));
  for (let at = 0; at < nibbles.length; at += 2) rest.push(nibbles[at] | ((nibbles[at + 1] ?? 0) << 4));

  const bytes = new Uint8Array(sizes.length + dictionary.length + rest.length);
  bytes.set(sizes);
  bytes.set(dictionary, sizes.length);
  bytes.set(rest, sizes.length + dictionary.length);
  return bytes;
}

/** Gives a table that shares no memory with `bytes`. `damaged` makes the error for a rule that they break. */
export function readDictionaryTable(bytes: Uint8Array, damaged: (reason: string) => Error): DictionaryTable {
  let at = 0;

  function take(size: number): Uint8Array {
    at += size;
    if (at > bytes.length) throw damaged("it ends early");
    return bytes.subarray(at - size, at);
  }

  const number = (size: number): number => take(size).reduceRight((value, byte) => (value << 8) | byte, 0);
  const dictionaryBytes = number(POSITION_BYTES);
  const markCount = number(MARK_COUNT_BYTES);
  const codeCount = number(1);
  if (dictionaryBytes > MAX_DICTIONARY_BYTES) throw damaged("its dictionary is too large");
  if (markCount > MAX_MARKS) throw damaged("it has too many marks");
  if (codeCount > MAX_TOKEN_CODES) throw damaged("it has too many token codes");

  const dictionary = new Uint8Array(take(dictionaryBytes));
  const marks = Array.from({ length: markCount }, () => number(POSITION_BYTES));
  if (marks.some((mark, index) => mark >= (marks[index + 1] ?? dictionaryBytes))) {
    throw damaged("its marks are not rising positions in its dictionary");
  }

  const sourcesAt = 256 + codeCount * TOKEN_SYMBOLS;
  const nibbleCount = sourcesAt + firstMarkFor(dictionaryBytes) + markCount;
  const pairs = take(Math.ceil(nibbleCount / 2));
  const nibbles = new Uint8Array(2 * pairs.length).map((_, index) => (pairs[index >> 1] >> (4 * (index & 1))) & 15);
  if (nibbleCount % 2 === 1 && nibbles[nibbleCount] !== 0) throw damaged("its padding is not zero");
  if (at < bytes.length) throw damaged("other data follows it");

  const codeAfter = nibbles.subarray(0, 256);
  if (codeAfter.some((code) => code >= codeCount)) throw damaged("it names a token code that it lacks");
  const tokenLengths = Array.from({ length: codeCount }, (_, code) =>
    nibbles.subarray(256 + code * TOKEN_SYMBOLS, 256 + (code + 1) * TOKEN_SYMBOLS),
  );
  const sourceLengths = nibbles.subarray(sourcesAt, nibbleCount);
  if (![...tokenLengths, sourceLengths].every(isCodeForAll)) throw damaged("its code lengths are invalid");
  return { dictionary, codeAfter, tokenLengths, marks, sourceLengths };
}

/** Whether the lengths make a complete code that leaves no symbol out. */
function isCodeForAll(lengths: Uint8Array): boolean {
  if (lengths.some((length) => length < 1 || length > MAX_CODE_BITS)) return false;
  return assignCodes(lengths, 0, lengths.length, new Int32Array(lengths.length));
}
