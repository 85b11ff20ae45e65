// The zstd command says what valid data holds. It also reads some data that the specification forbids, such as a stream
// with bits left over, so the product may refuse as damaged what the other accepts. Two more exceptions are below.
import * as core from "@huffpack/core/zstd";
import { hasZstd, readWithZstd, trainWithZstd, writeWithZstd } from "../../support/zstd-command.js";
import { DECODE_BACKENDS, ENCODE_BACKENDS, poisonDecoding, poisonEncoding } from "../../support/zstd-kernels.js";
import { mutateBytes } from "../mutate-bytes.js";
import { type Count, type Outcome, outcomeOf, requireSame } from "../outcomes.js";
import { Random } from "../random.js";
import { randomContent, randomSize } from "../specimens/content.js";
import { joinPieces } from "../writer/pieces.js";
import * as write from "../writer/zstd.js";
import { pump, randomPoison } from "./gzip.js";

const MAX_OUTPUT_BYTES = 1 << 24;

/** What the trained dictionary has been made from. */
const FAMILIAR = randomContent(new Random(7), 3000);
let trained: Uint8Array | undefined;

function familiarContent(random: Random, size: number) {
  const pieces = Array.from({ length: 1 + (size >> 4) }, () =>
    random.oneIn(3)
      ? randomContent(random, random.scaled(12))
      : FAMILIAR.subarray(random.below(3000)).subarray(0, random.scaled(90)),
  );
  return joinPieces(pieces).subarray(0, size);
}

function randomDictionary(random: Random) {
  if (random.oneIn(2)) return undefined;
  if (random.oneIn(2) || !hasZstd) return familiarContent(random, 7 + random.scaled(5000));
  trained ??= trainWithZstd(
    Array.from({ length: 300 }, (_, seed) => familiarContent(new Random(seed), 300)),
    4000,
  );
  return trained;
}

const contentFor = (random: Random, dictionary?: Uint8Array) =>
  (dictionary && !random.oneIn(4) ? familiarContent : randomContent)(random, randomSize(random));

function decodeInPieces(random: Random, packed: Uint8Array, options, reach: number) {
  const decoder = new core.ZstdDecoder(options);
  const pieces: Uint8Array[] = [];
  const disturb = () => random.oneIn(3) && poisonDecoding(options.backend, randomPoison(random), reach);
  function read() {
    const piece = decoder.read(random.oneIn(3) ? new Uint8Array(random.scaled(reach + 1) + (reach >> 6)) : undefined);
    if (piece !== undefined) pieces.push(piece);
    disturb();
    return piece !== undefined;
  }
  return outcomeOf(() => {
    pump(random, decoder, Uint8Array.from(packed), read, disturb);
    if (!decoder.isComplete) throw new Error("a decoder stops early");
    return joinPieces(pieces);
  });
}

function checkDecoding(random: Random, packed: Uint8Array, dictionary: Uint8Array | undefined, reach: number) {
  const options = { dictionary, maxOutputBytes: MAX_OUTPUT_BYTES };
  const [outcome, onWasm] = DECODE_BACKENDS.map((backend) => {
    if (random.oneIn(2)) poisonDecoding(backend, randomPoison(random), reach);
    return outcomeOf(() => core.zstdDecompress(packed, { ...options, backend }));
  });
  requireSame("the backends' results", outcome, onWasm);
  const inPieces = decodeInPieces(random, packed, { ...options, backend: random.pick(DECODE_BACKENDS) }, reach);
  requireSame("one call and pieces", outcome, inPieces);
  return outcome;
}

function withoutPadding(packed: Uint8Array, dictionary?: Uint8Array) {
  const decoder = new core.ZstdDecoder({ dictionary });
  decoder.write(packed);
  while (decoder.read());
  return packed.subarray(0, decoder.bytesRead);
}

/** The command also reads the formats of zstd 0.2 to 0.7, whose magic numbers differ from today's in the first byte. */
function isLegacyRefusal(file: Uint8Array, code: string) {
  const hasLegacyMagic = /[\x22-\x27]\xb5\x2f\xfd/.test(Buffer.from(file).toString("latin1"));
  return hasLegacyMagic && (code === "NOT_HUFFPACK" || code === "TRAILING_DATA");
}

/**
 * Whether a compressed block of these valid frames ends in 0x80 0x00. A stream of sequences never ends in a zero, so that
 * is a count of none. The specification allows it, and zstd 1.5.7 reads it, but 1.5.4 does not.
 */
function saysNoSequencesInTwoBytes(file: Uint8Array) {
  const bytes = Buffer.from(file);
  for (let at = 0; at < bytes.length; ) {
    if (bytes[at] >> 4 === 5) {
      at += 8 + bytes.readUInt32LE(at + 4); // A skippable frame
      continue;
    }
    const descriptor = bytes[at + 4];
    const singleSegment = (descriptor >> 5) & 1;
    at += 6 - singleSegment + [0, 1, 2, 4][descriptor & 3] + [singleSegment, 2, 4, 8][descriptor >> 6];
    for (let header = 0; (header & 1) === 0; ) {
      header = bytes.readUIntLE(at, 3);
      const type = (header >> 1) & 3;
      at += 3 + (type === 1 ? 1 : header >> 3);
      if (type === 2 && bytes.readUInt16BE(at - 2) === 0x8000) return true;
    }
    if (descriptor & 4) at += 4; // The checksum
  }
  return false;
}

function checkMutants(random: Random, packed: Uint8Array, content: Uint8Array | undefined, dictionary, count: Count) {
  const reach = (content?.length ?? 5000) + packed.length;
  const files = [packed];
  while (files.length < (reach < 8000 ? 200 : 12)) {
    let mutant = mutateBytes(random, packed);
    while (random.oneIn(5)) mutant = mutateBytes(random, mutant);
    files.push(
      random.oneIn(20) ? joinPieces([packed, random.pick([[], [0], write.skippableFrame([1])]), mutant]) : mutant,
    );
  }
  const outcomes = files.map((file) => checkDecoding(random, file, dictionary, reach));
  if (content !== undefined) requireSame("the content and what was decoded", content, outcomes[0]);
  for (const outcome of outcomes) count(outcome);
  if (!hasZstd) return;

  // Every refusal would take the command long, so it gets a sample of them.
  const asked = files.flatMap((file, index): [Uint8Array, Outcome][] => {
    const outcome = outcomes[index];
    if (typeof outcome !== "string") return [[withoutPadding(file, dictionary), outcome]];
    return outcome !== "OUTPUT_TOO_LARGE" && file.length > 0 && random.oneIn(8) ? [[file, outcome]] : [];
  });
  for (const [index, theirs] of readWithZstd(
    asked.map(([file]) => file),
    dictionary,
  ).entries()) {
    const [file, ours] = asked[index];
    const isExcused =
      typeof ours === "string"
        ? theirs === undefined || ours === "CORRUPT" || ours === "NEEDS_DICTIONARY" || isLegacyRefusal(file, ours)
        : theirs === undefined && saysNoSequencesInTwoBytes(file);
    if (!isExcused)
      requireSame(
        `the product and zstd, on ${Buffer.from(file.subarray(0, 60)).toString("hex")},`,
        ours,
        theirs ?? "a refusal",
      );
  }
}

/** Blocks of every type, with sequences that are all valid as long as the window and the history allow. */
function randomFrame(random: Random) {
  let size = 0;
  function randomBlock() {
    const literals = randomContent(random, random.scaled(300));
    const kind = size === 0 ? random.below(2) : random.below(5);
    size += literals.length;
    if (kind === 0) return write.rawBlock(literals);
    if (kind === 1) return write.runBlock(literals[0], literals.length);
    const written = random.oneIn(4) ? write.runLiterals(literals[0], literals.length) : write.rawLiterals(literals);
    if (kind === 2) return write.compressedBlock(written, [0]);
    const [run, length] = [random.oneIn(3) ? 0 : random.scaled(literals.length), 2 + random.scaled(200)];
    const lowest = 1 << random.below(32 - Math.clz32(Math.min(size - literals.length, 500)));
    const count = Math.min(random.scaled(4), Math.floor(literals.length / run));
    size += count * length;
    const sequences = Array.from({ length: count }, () => [run, lowest + random.below(lowest), length]);
    return write.compressedBlock(written, write.sequencesOf(sequences));
  }
  const blocks = Array.from({ length: random.scaled(30) }, randomBlock);
  const windowLog = random.between(11, 27);
  return write.frameOf(blocks, {
    windowLog,
    size: random.oneIn(2) ? size : undefined,
    dictionaryId: random.oneIn(8) ? 0 : undefined,
  });
}

export function fuzzWrittenZstd(random: Random, count: Count) {
  checkMutants(random, randomFrame(random), undefined, randomDictionary(random), count);
}

export function fuzzZstdCommand(random: Random, count: Count) {
  if (!hasZstd) return fuzzZstdEncoder(random, count);
  const dictionary = randomDictionary(random);
  const content = contentFor(random, dictionary);
  const flags = [
    random.oneIn(6) ? `--fast=${random.scaled(20)}` : `-${random.between(1, 19)}`,
    `--zstd=wlog=${random.between(10, 20)}`,
    random.oneIn(4) ? "--check" : "--no-check",
    ...(random.oneIn(2) ? [`--stream-size=${content.length}`] : []),
    ...(random.oneIn(6) ? ["--no-dictID"] : []),
  ];
  checkMutants(random, writeWithZstd(content, flags, dictionary), content, dictionary, count);
}

/** Both backends must write the same bytes, with flushes at random or in one call. */
export function fuzzZstdEncoder(random: Random, count: Count) {
  const dictionary = randomDictionary(random);
  const content = contentFor(random, dictionary);
  const options = { dictionary, level: random.between(1, 19), checksum: random.oneIn(4) };
  const cuts = Array.from({ length: random.oneIn(2) ? 0 : random.scaled(20) }, () => random.below(content.length + 1));
  const [packed, onWasm] = ENCODE_BACKENDS.map((backend) => {
    const disturb = () => poisonEncoding(backend, randomPoison(random), content.length);
    disturb();
    if (cuts.length === 0) return core.zstdCompress(content, { ...options, backend });
    const encoder = new core.ZstdEncoder({ ...options, backend });
    const pieces: Uint8Array[] = [];
    let start = 0;
    for (const end of [...cuts.sort((a, b) => a - b), Infinity]) {
      encoder.write(content.subarray(start, end));
      if (end < Infinity) encoder.flush();
      else encoder.end();
      for (let piece = encoder.read(); piece !== undefined; piece = encoder.read()) pieces.push(piece);
      disturb();
      start = end;
    }
    return joinPieces(pieces);
  });
  requireSame("the backends' frames", packed, onWasm);
  checkMutants(random, packed, content, dictionary, count);
}

/** A damaged dictionary is refused, or else serves both ways. */
export function fuzzZstdDictionary(random: Random, count: Count) {
  const original = randomDictionary(random) ?? FAMILIAR;
  for (let left = 60; left > 0; left--) {
    const dictionary = joinPieces([mutateBytes(random, original.subarray(0, 200)), original.subarray(200)]);
    const content = familiarContent(random, random.scaled(400));
    const outcome = outcomeOf(() => core.zstdCompress(content, { dictionary, backend: random.pick(ENCODE_BACKENDS) }));
    if (typeof outcome !== "string")
      requireSame("the content and its round trip", content, checkDecoding(random, outcome, dictionary, 500));
    count(outcome);
  }
}
