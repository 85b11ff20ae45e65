import { decodeHuf, decodeHuffh, decodeHzip, encodeHuf, encodeHuffh, encodeHzip } from "@huffpack/core/classic";
import { mutateBytes } from "../mutate-bytes.js";
import { type Count, outcomeOf, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { randomSymbols } from "../specimens/content.js";
import { joinPieces } from "../writer/pieces.js";

// Each format as a list of files, and the size of the records in the first of them.
const FORMATS = [
  { encode: (content) => [encodeHuf(content)], decode: ([file], options) => decodeHuf(file, options), record: 17 },
  { encode: (content) => [encodeHzip(content)], decode: ([file], options) => decodeHzip(file, options), record: 17 },
  {
    encode: (content) => Object.values(encodeHuffh(content)),
    decode: ([header, body], options) => decodeHuffh({ header, body }, options),
    record: 5,
  },
];

/** Drops, repeats or swaps whole records, and corrects the count byte of the formats that have one. */
function mutateRecords(random: Random, file: Uint8Array, recordBytes: number) {
  const start = recordBytes === 17 ? 1 : 0;
  const recordCount = start === 1 ? file[0] : Math.floor(file.length / recordBytes);
  const records = Array.from({ length: recordCount }, (_, i) =>
    file.subarray(start + i * recordBytes, start + (i + 1) * recordBytes),
  );
  const [record = []] = records.splice(random.below(recordCount), 1);
  for (let copies = random.below(3); copies > 0; copies--) {
    const copy = joinPieces([record]).fill(random.below(256), 0, random.below(2));
    records.splice(random.below(recordCount), 0, copy);
  }
  return joinPieces([
    start === 1 ? [records.length] : [],
    ...records,
    file.subarray(start + recordCount * recordBytes),
  ]);
}

/** The same bytes, as a view with other bytes on both sides. */
function amidNoise(random: Random, file: Uint8Array) {
  return joinPieces([[random.below(256)], file, [random.below(256), 255]]).subarray(1, -2);
}

export function fuzzClassic(random: Random, count: Count) {
  const { encode, decode, record } = random.pick(FORMATS);
  // These formats cannot all hold a zero byte, or all 256 values.
  const content = randomSymbols(random, random.scaled(400) - 1, random.oneIn(16) ? 255 : 12).map((byte) => byte || 1);
  const files = encode(content);
  requireSame("the input and its round trip", content, decode(files, {}));

  for (let left = files[0].length < 500 ? 80 : 10; left > 0; left--) {
    let mutant = files;
    do {
      const index = random.below(files.length);
      mutant = random.oneIn(6)
        ? mutant.with(0, mutateRecords(random, mutant[0], record))
        : mutant.with(index, mutateBytes(random, mutant[index]));
    } while (random.oneIn(4));
    const outcome = outcomeOf(() => decode(mutant, {}));
    count(outcome);
    if (typeof outcome === "string") continue;

    if (outcome.length > 8 * mutant[mutant.length - 1].length) throw new Error("a byte came from less than a bit");
    const maxOutputBytes = Math.max(0, outcome.length - random.below(2));
    const views = mutant.map((file) => amidNoise(random, file));
    const limited = outcomeOf(() => decode(views, { maxOutputBytes }));
    requireSame(
      "decodings with and without a limit",
      maxOutputBytes < outcome.length ? "OUTPUT_TOO_LARGE" : outcome,
      limited,
    );
  }
}
