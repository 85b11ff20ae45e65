// Random work for a pako: what goes in, with which options, and in what pieces.
import { constants, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { mutateBytes } from "../../codec/fuzz/mutate-bytes.js";
import type { Random } from "../../codec/fuzz/random.js";
import { randomContent } from "../../codec/fuzz/specimens/content.js";
import { randomDictionary, randomStream } from "../../codec/fuzz/specimens/deflate.js";
import { joinPieces } from "../../codec/fuzz/writer/pieces.js";

const WORDS = ["the ", "word ", "é", "€", "😀", "\ufeff", "\0", "\n"];

export function randomText(random: Random, words = WORDS) {
  return Array.from({ length: random.scaled(300) - 1 }, () => random.pick(words)).join("");
}

/** Mostly short. The longest fill an inflater's output, and pass a deflater's slice. */
export function randomBytes(random: Random) {
  if (random.oneIn(3)) return new TextEncoder().encode(randomText(random));
  return randomContent(random, random.oneIn(300) ? random.between(250_000, 1_200_000) : random.scaled(3000) - 1);
}

export function cut<Whole extends Uint8Array | string>(random: Random, whole: Whole) {
  const isBytewise = whole.length < 600 && random.oneIn(4);
  const ends = isBytewise
    ? Array.from({ length: whole.length }, (_, index) => index + 1)
    : Array.from({ length: random.scaled(8) - 1 }, () => random.between(0, whole.length));
  return [...new Set([...ends, whole.length])]
    .sort((a, b) => a - b)
    .map((end, index, all) => whole.slice(all[index - 1] ?? 0, end) as Whole);
}

/** A size for chunks of output, from `least` on, that does not cut `size` bytes into very many. */
export const randomRoom = (random: Random, least: number, size: number) =>
  least + (size >> 7) + random.scaled(random.pick([4, 100, 100_000])) - 1;

function writtenByZlib(random: Random, format: string, dictionary: Uint8Array | undefined) {
  const write = { gzip: gzipSync, deflate: deflateSync, "deflate-raw": deflateRawSync }[format];
  const finishFlush = random.oneIn(10) ? constants.Z_SYNC_FLUSH : constants.Z_FINISH;
  const options = { level: random.between(0, 9), strategy: random.below(5), dictionary, finishFlush };
  return new Uint8Array(write(randomBytes(random), options));
}

/** Data of any format, sound or damaged, and perhaps with more after it. */
export function randomCompressed(random: Random) {
  const format = random.pick(["gzip", "deflate", "deflate-raw"]);
  const dictionary = randomDictionary(random, format);
  let bytes = (random.oneIn(2) ? writtenByZlib : randomStream)(random, format, dictionary);
  // pako holds a stated window against the data, and we do not. So a zlib header states the largest.
  if (format === "deflate") bytes.set(dictionary ? [0x78, 0xbb] : [0x78, 0x9c]);
  if (random.oneIn(5)) {
    const next = random.oneIn(2) ? writtenByZlib(random, random.pick(["gzip", "deflate"]), undefined) : [];
    bytes = joinPieces([bytes, next, Array.from({ length: random.below(4) }, () => random.pick([0, 0x1f, 65]))]);
  }
  if (random.oneIn(2)) bytes = mutateBytes(random, bytes);
  return { format, dictionary, bytes };
}

/** Mostly right for the format. Those for a small window come only where the header is refused or they are. */
export function randomWindowBits(random: Random, format: string) {
  if (random.oneIn(12)) return random.pick([0, 15, 31, 47, -15, 7, 48, -7, -16, ...(format === "deflate" ? [9] : [])]);
  return random.pick({ gzip: [31, 47], deflate: [15, 47], "deflate-raw": [-15] }[format]);
}

export function randomHeader(random: Random) {
  const fields = {
    text: random.oneIn(2),
    time: random.below(2 ** 32),
    os: random.below(300),
    // With an empty one, pako may write a header that no one can read.
    extra: Array.from({ length: random.between(1, 5) }, () => random.below(256)),
    name: randomText(random).slice(0, 9),
    comment: randomText(random).slice(0, 9),
    hcrc: random.oneIn(2),
  };
  return Object.fromEntries(Object.entries(fields).filter(() => random.oneIn(2)));
}
