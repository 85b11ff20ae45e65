// node:zlib says whether data is valid and what it holds. The second inflater says what comes out before a fault.
// Each call goes to core with kernels whose workspace can be overwritten.
import * as core from "@huffpack/core/gzip";
import { referenceInflate } from "../../reference/deflate.js";
import { FORMAT_NAMES, FORMATS } from "../../support/deflate-formats.js";
import { INFLATE_BACKENDS, poisonInflating } from "../../support/deflate-kernels.js";
import { mutateBytes } from "../mutate-bytes.js";
import { type Count, type Outcome, outcomeOf, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { randomContent, randomSize } from "../specimens/content.js";
import { randomDictionary, randomStream } from "../specimens/deflate.js";
import { joinPieces } from "../writer/pieces.js";

const UNPACK = { gzip: core.gunzip, deflate: core.inflate, "deflate-raw": core.inflateRaw };

export const randomPoison = (random: Random) => (random.oneIn(4) ? random.pick([0, 255]) : random.below(256));

/** What node:zlib makes of the data, or `undefined` if it refuses. It overlooks trailing bytes, which we do not. */
export function oracle(format: string, packed: Uint8Array, dictionary?: Uint8Array): Outcome | undefined {
  try {
    // Unless told, it keeps only the window that a zlib header states.
    const { buffer, engine } = FORMATS[format].zlibUnpack(packed, { dictionary, info: true, windowBits: 15 });
    const hasTrailingData = packed.subarray(engine.bytesWritten).some((byte) => format !== "gzip" || byte !== 0);
    return hasTrailingData ? "TRAILING_DATA" : buffer;
  } catch (error) {
    if (!error.code?.startsWith("Z_")) throw error;
    return undefined;
  }
}

/** Writes chunks of random sizes to a coder, and reads it at random. `between` may disturb the workspace. */
export function pump(random: Random, coder, input: Uint8Array, read: () => boolean, between: (at: number) => void) {
  const mostBytes = Math.max(input.length >> 4, random.scaled(input.length + 1));
  for (let at = 0; at < input.length; ) {
    const chunk = input.slice(at, at + random.between(0, mostBytes + 1));
    at += chunk.length;
    coder.write(chunk);
    between(at);
    if (random.oneIn(6)) continue;
    while (read());
    // By now the coder must have let go of the chunk.
    chunk.fill(0x55);
  }
  coder.end();
  while (read());
}

function inflateInPieces(random: Random, format: string, packed: Uint8Array, options, size: number) {
  const inflater = new core.Inflater(format, options);
  const into = random.oneIn(3) ? new Uint8Array((size >> 3) + random.scaled(size + 1)) : undefined;
  const pieces = [];
  function disturb() {
    const choice = random.below(16);
    if (choice === 0) poisonInflating(options.backend, randomPoison(random), size + packed.length);
    if (choice === 1) core.crc32(packed, 0, options);
    if (choice === 2) outcomeOf(() => UNPACK[format](mutateBytes(random, packed), options));
  }
  function read() {
    const piece = inflater.read(into);
    if (piece !== undefined) pieces.push(piece.slice());
    if (into !== undefined) disturb();
    return piece !== undefined;
  }
  const outcome = outcomeOf(() => {
    pump(random, inflater, Uint8Array.from(packed), read, disturb);
    if (!inflater.isComplete || inflater.bytesRead !== packed.length) throw new Error("an inflater stops early");
    return joinPieces(pieces);
  });
  return { outcome, given: joinPieces(pieces) };
}

/** What `stopAtEnd` gives is what node:zlib makes of the bytes up to that end, whatever follows them. */
function checkStoppingAtEnd(random: Random, format: string, packed: Uint8Array, dictionary, strictOutcome: Outcome) {
  const options = { backend: random.pick(INFLATE_BACKENDS), dictionary, stopAtEnd: true };
  const outcome = outcomeOf(() => UNPACK[format](packed, options));
  if (typeof outcome === "string")
    return requireSame("the refusals with and without stopAtEnd", strictOutcome, outcome);
  const inflater = new core.Inflater(format, options);
  inflater.write(packed);
  while (inflater.read());
  const data = packed.subarray(0, inflater.bytesRead);
  requireSame("stopAtEnd and node:zlib", outcome, oracle(format, data, dictionary) ?? "a refusal");
  const padded = joinPieces([data, randomContent(random, random.scaled(40))]);
  requireSame("data with and without padding", outcome, UNPACK[format](padded, options));
}

function checkInflating(random: Random, format: string, packed: Uint8Array, dictionary?: Uint8Array) {
  const { output, fault } = referenceInflate(format, packed, dictionary);
  const reach = output.length + packed.length + (dictionary?.length ?? 0);
  const [outcome, onWasm] = INFLATE_BACKENDS.map((backend) => {
    if (random.oneIn(2)) poisonInflating(backend, randomPoison(random), reach);
    return outcomeOf(() => UNPACK[format](packed, { backend, dictionary }));
  });
  requireSame("the backends' results", outcome, onWasm);
  const refusal = typeof outcome === "string" ? outcome : "a refusal";
  requireSame("the product and node:zlib", outcome, oracle(format, packed, dictionary) ?? refusal);
  requireSame("the product and the reference inflater", outcome, fault === undefined ? output : refusal);

  if (random.oneIn(4)) checkStoppingAtEnd(random, format, packed, dictionary, outcome);

  const maxOutputBytes = random.oneIn(8) ? Math.max(0, output.length + 1 - random.scaled(output.length)) : undefined;
  const options = { backend: random.pick(INFLATE_BACKENDS), dictionary, maxOutputBytes };
  const inPieces = inflateInPieces(random, format, packed, options, reach);
  requireSame("one call and pieces", maxOutputBytes < output.length ? "OUTPUT_TOO_LARGE" : outcome, inPieces.outcome);
  requireSame("the bytes before the end or fault", inPieces.given, output.subarray(0, maxOutputBytes));
  return outcome;
}

function checkMutants(random: Random, format: string, packed: Uint8Array, dictionary, count: Count) {
  const original = checkInflating(random, format, packed, dictionary);
  if (typeof original === "string") throw new Error(`valid data is refused as ${original}`);
  count(original);
  for (let left = original.length < 5000 ? 40 : 6; left > 0; left--) {
    let mutant = mutateBytes(random, packed);
    while (random.oneIn(5)) mutant = mutateBytes(random, mutant);
    if (random.oneIn(20)) mutant = joinPieces([random.pick([packed, mutant]), random.pick([[], [0]]), packed]);
    count(checkInflating(random, format, mutant, random.oneIn(30) ? randomDictionary(random, format) : dictionary));
  }
}

export function fuzzWrittenDeflate(random: Random, count: Count) {
  const format = random.pick(FORMAT_NAMES);
  const dictionary = randomDictionary(random, format);
  checkMutants(random, format, randomStream(random, format, dictionary), dictionary, count);
}

export function fuzzDeflatedData(random: Random, count: Count) {
  const format = random.pick(FORMAT_NAMES);
  const dictionary = randomDictionary(random, format);
  const content = randomContent(random, randomSize(random));
  const options = { level: random.below(10), strategy: random.below(5), memLevel: random.between(1, 9), dictionary };
  checkMutants(random, format, FORMATS[format].zlibPack(content, options), dictionary, count);
}
