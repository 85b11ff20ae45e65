import { Decoder, decompress } from "@huffpack/wasm";
import { referenceDecompress } from "../../reference/index.js";
import { BACKENDS, poison } from "../backends.js";
import { mutateFrame } from "../mutate-frame.js";
import { type Count, outcomeOf, requireReferenceAgrees, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { randomFrame, randomFrameOfShortCodes } from "../specimens/frames.js";
import { ARRAY, type Frame, PLAIN, PLANES, REPEATS, WIDE_PLAIN, WIDE_REPEATS, writeFrame } from "../writer/frames.js";
import { joinPieces } from "../writer/pieces.js";

/** `decompress` checks all the framing first, so a `Decoder` may meet one of these before the fault that it names. */
const PAYLOAD_ERRORS = ["CORRUPT", "CHECKSUM_MISMATCH", "NEWER_FORMAT"];

function decodeInChunks(random: Random, file: Uint8Array, decoder: Decoder) {
  const pieces: Uint8Array[] = [];
  const drain = () => {
    for (let piece = decoder.read(); piece !== undefined; piece = decoder.read()) pieces.push(piece);
  };
  for (let at = 0; at < file.length; ) {
    const size = random.oneIn(2) ? file.length : random.scaled(file.length);
    decoder.write(file.subarray(at, at + size));
    if (!random.oneIn(4)) drain();
    at += size;
  }
  decoder.end();
  drain();
  return joinPieces(pieces);
}

/** Decodes any bytes in every way, and requires one answer. `size` is about what they decode to. */
export function checkFile(random: Random, file: Uint8Array, size: number) {
  const [outcome, onWasm] = BACKENDS.map((backend) => {
    poison(random, backend, size);
    return outcomeOf(() => decompress(file, { backend }));
  });
  requireSame("the backends", outcome, onWasm);
  requireReferenceAgrees(outcome, () => referenceDecompress(file));

  const backend = random.pick(BACKENDS);
  poison(random, backend, size);
  const streamed = outcomeOf(() => decodeInChunks(random, file, new Decoder({ backend })));
  if (typeof outcome !== "string" || !PAYLOAD_ERRORS.includes(streamed as string)) {
    requireSame("decompress and Decoder", outcome, streamed);
  }
  return outcome;
}

export function checkMutants(random: Random, frame: Frame, size: number, count: Count) {
  // Large specimens get few mutants, so that they do not take all the time.
  for (let left = size < 1000 ? 200 : Math.ceil(150_000 / (size + 4000)); left > 0; left--) {
    count(checkFile(random, mutateFrame(random, frame), size));
  }
}

function fuzzValidFrame(random: Random, frame: Frame, count: Count) {
  const content = joinPieces(frame.blocks.map((block) => block.content ?? []));
  const outcome = checkFile(random, writeFrame(frame), content.length);
  requireSame("a valid file's content and its decoding", content, outcome);
  count(outcome);
  checkMutants(random, frame, content.length, count);
}

export function fuzzWrittenFile(random: Random, count: Count) {
  fuzzValidFrame(random, randomFrame(random, [PLAIN, PLANES, REPEATS]), count);
}

export function fuzzWaveletSections(random: Random, count: Count) {
  fuzzValidFrame(random, randomFrame(random, [WIDE_PLAIN, WIDE_PLAIN, WIDE_REPEATS]), count);
}

export function fuzzArrayBlocks(random: Random, count: Count) {
  fuzzValidFrame(random, randomFrame(random, [ARRAY]), count);
}

export function fuzzShortCodes(random: Random, count: Count) {
  fuzzValidFrame(random, randomFrameOfShortCodes(random), count);
}
