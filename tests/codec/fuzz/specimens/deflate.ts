// Valid DEFLATE that no encoder would write: codes of any shape, matches at every limit, and all optional fields.
import { referenceInflate } from "../../reference/deflate.js";
import type { Random } from "../random.js";
import {
  type DeflateBlock,
  END,
  longestMatchByRange,
  match,
  type Run,
  type Token,
  wrapInGzip,
  wrapInZlib,
  writeDeflate,
} from "../writer/deflate.js";
import { joinPieces } from "../writer/pieces.js";
import { randomSymbols } from "./content.js";

/** Lengths for an alphabet, with a code for each used symbol and perhaps for others. Leaves are split at random. */
function randomLengths(random: Random, used: number[], alphabet: number, maxBits: number, leastCodes: number) {
  const symbols = new Set(used);
  const codeCount = Math.max(leastCodes, symbols.size + (random.oneIn(3) ? random.scaled(alphabet) : 0));
  while (symbols.size < Math.min(alphabet, codeCount)) symbols.add(random.below(alphabet));
  const leaves = [1, 1];
  const isLopsided = random.oneIn(2);
  while (leaves.length < symbols.size) {
    let index = isLopsided && !random.oneIn(8) ? leaves.length - 1 : random.below(leaves.length);
    while (leaves[index] === maxBits) index = (index + leaves.length - 1) % leaves.length;
    leaves.push(++leaves[index]);
  }
  if (random.oneIn(2)) leaves.sort((a, b) => a - b);
  else random.shuffle(leaves);
  const lengths = new Array(alphabet).fill(0);
  for (const [rank, symbol] of [...symbols].entries()) lengths[symbol] = leaves[rank];
  return lengths;
}

function randomRuns(random: Random, lengths: number[]) {
  const runs: Run[] = [];
  for (let at = 0; at < lengths.length; ) {
    let same = 1;
    while (lengths[at + same] === lengths[at] && same < 138) same++;
    const size = random.oneIn(6) ? random.between(1, same) : same;
    const isRepeat = lengths[at - 1] === lengths[at] && (lengths[at] !== 0 || random.oneIn(8));
    if (size < 3 || (!isRepeat && lengths[at] !== 0)) {
      runs.push([lengths[at++]]);
    } else {
      runs.push(isRepeat ? [16, Math.min(size, 6) - 3] : size < 11 ? [17, size - 3] : [18, size - 11]);
      at += isRepeat ? Math.min(size, 6) : size;
    }
  }
  return runs;
}

export function dynamicBlock(random: Random, tokens: Token[], distanceSymbols = 30): DeflateBlock {
  const trimmed = (lengths: number[], least: number) =>
    lengths.slice(0, random.oneIn(4) ? undefined : Math.max(least, 1 + lengths.findLastIndex(Boolean)));
  const literals = tokens.map((token) => (typeof token === "number" ? token : token.lengthSymbol));
  const distances = tokens.flatMap((token) => (typeof token === "number" ? [] : token.distanceSymbol));
  const literalLengths = trimmed(randomLengths(random, literals, 286, 15, 1), 257);
  const distanceLengths = trimmed(randomLengths(random, distances, distanceSymbols, 15, 0), 1);
  const runs = randomRuns(random, [...literalLengths, ...distanceLengths]);
  const runSymbols = runs.map(([symbol]) => symbol);
  const headerLengths = randomLengths(random, runSymbols, 19, 7, 2);
  return { type: "dynamic", tokens, literalLengths, distanceLengths, runs, headerLengths };
}

/** Mostly few, which keeps cases cheap. Thousands make the inflater build its larger tables, and slide its window. */
const randomTokenCount = (random: Random) => random.scaled(random.oneIn(150) ? 40_000 : random.oneIn(4) ? 400 : 40) - 1;

function randomBlocks(random: Random, historyBytes: number) {
  let size = historyBytes;
  return Array.from({ length: random.scaled(4) }, (): DeflateBlock => {
    const bytes = randomSymbols(random, randomTokenCount(random));
    if (random.oneIn(6)) {
      size += bytes.length;
      return { type: "stored", bytes };
    }
    const matchRarity = random.pick([1, 2, 2, 8, 1000]);
    const longest = random.pick([4, 20, 256]);
    const tokens: Token[] = Array.from(bytes, (byte) => {
      if (size === 0 || !random.oneIn(matchRarity)) {
        size++;
        return byte;
      }
      const reach = Math.min(size, 32_768);
      const distance = random.oneIn(8) ? reach : random.scaled(reach);
      const length = random.oneIn(30) ? 258 : 2 + random.scaled(longest);
      size += length;
      return length === 258 && random.oneIn(2) ? longestMatchByRange(distance) : match(length, distance);
    });
    tokens.push(END);
    return random.oneIn(4) ? { type: "fixed", tokens } : dynamicBlock(random, tokens);
  });
}

function randomGzipFields(random: Random) {
  if (random.oneIn(2)) return {};
  const field = () => (random.oneIn(2) ? randomSymbols(random, random.scaled(12) - 1) : undefined);
  const text = () => field()?.map((byte) => byte || 1);
  const mtime = random.below(2 ** 32);
  return {
    isText: random.oneIn(2),
    hasHeaderCrc: random.oneIn(2),
    extra: field(),
    name: text(),
    comment: text(),
    mtime,
  };
}

export function randomDictionary(random: Random, format: string) {
  if (format === "gzip" || !random.oneIn(4)) return undefined;
  return randomSymbols(random, random.oneIn(30) ? 32_768 + random.between(-2, 300) : random.scaled(500));
}

export function randomStream(random: Random, format: string, dictionary: Uint8Array | undefined) {
  function wrapped(wrap: (raw: Uint8Array, content: Uint8Array) => Uint8Array) {
    const raw = writeDeflate(randomBlocks(random, dictionary?.length ?? 0));
    return wrap(raw, referenceInflate("deflate-raw", raw, dictionary).output);
  }
  if (format === "deflate-raw") return wrapped((raw) => raw);
  if (format === "deflate") {
    return wrapped((raw, content) => wrapInZlib(raw, content, { windowBits: random.between(8, 15), dictionary }));
  }
  const member = () => wrapped((raw, content) => wrapInGzip(raw, content, randomGzipFields(random)));
  const members = Array.from({ length: random.pick([1, 1, 2, 3]) }, member);
  return joinPieces([...members, new Uint8Array(random.oneIn(6) ? random.scaled(20) : 0)]);
}
