import type { SymbolKind } from "./options.js";
import type { Source } from "./source.js";
import { decodeText } from "./text.js";

/** What counts as a symbol. */
export interface Alphabet {
  kind: SymbolKind;
  lettersOnly: boolean;
}

/** Consecutive symbols: bytes, the code points of a string, or words. */
export type SymbolBatch = Uint8Array | string | string[];

// Marks stay, because accents and the vowels of many scripts are written with them.
const NOT_LETTERS = /[^\p{L}\p{M}]+/gu;
// The gaps are symbols too, so that the words can be put together again exactly.
const WORD_OR_GAP = /\S+|\s+/g;
const MAX_WORD_LENGTH = 1 << 24;

/** `warn` is told if `--letters-only` meets bytes that are not text, and so may drop letters. */
export async function* readSymbols(
  source: Source,
  { kind, lettersOnly }: Alphabet,
  warn?: (message: string) => void,
): AsyncGenerator<SymbolBatch> {
  if (kind === "bytes" && !lettersOnly) {
    yield* source.read();
    return;
  }
  const pieces = decodeText(source.read(), (problem) => {
    if (kind !== "bytes") throw new Error(`${source.name}: ${problem}; save it as UTF-8, or use --symbols bytes`);
    warn?.(`${source.name}: ${problem}; --letters-only drops every letter that is not UTF-8, so save it as UTF-8`);
  });
  const keep = (text: string): string => (lettersOnly ? text.replace(NOT_LETTERS, "") : text);
  if (kind === "words") {
    for await (const words of splitWords(pieces, source.name)) yield words.map(keep).filter((word) => word !== "");
  } else {
    for await (const piece of pieces) yield kind === "bytes" ? Buffer.from(keep(piece)) : keep(piece);
  }
}

/** The symbols as bytes, in UTF-8 if they are text. */
export function batchBytes(batch: SymbolBatch): Uint8Array {
  if (batch instanceof Uint8Array) return batch;
  return Buffer.from(typeof batch === "string" ? batch : batch.join(""));
}

async function* splitWords(pieces: AsyncIterable<string>, sourceName: string): AsyncGenerator<string[]> {
  // The last word or gap of a piece may go on in the next.
  let unfinished = "";
  let unfinishedIsGap = false;
  for await (const piece of pieces) {
    const words: string[] | null = piece.match(WORD_OR_GAP);
    if (words === null) continue;
    if (isGap(piece[0]) === unfinishedIsGap) words[0] = unfinished + words[0];
    else if (unfinished !== "") words.unshift(unfinished);
    unfinished = words.pop() as string;
    unfinishedIsGap = isGap(piece[piece.length - 1]);
    if (unfinished.length > MAX_WORD_LENGTH) {
      throw new Error(`${sourceName}: a word is over ${MAX_WORD_LENGTH} characters long; use --symbols chars or bytes`);
    }
    yield words;
  }
  if (unfinished !== "") yield [unfinished];
}

function isGap(character: string): boolean {
  return /\s/.test(character);
}
