import { compress, compressBound, Encoder, type EncoderOptions, LAYOUTS } from "@huffpack/wasm";
import { BACKENDS, poisonForEncoding } from "../backends.js";
import { type Count, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { randomContent, randomSize } from "../specimens/content.js";
import { splitFrame } from "../specimens/frames.js";
import { joinPieces } from "../writer/pieces.js";
import { checkFile, checkMutants } from "./files.js";

function encodeInTwoChunks(content: Uint8Array, cut: number, options: EncoderOptions) {
  const encoder = new Encoder(options);
  encoder.write(content.subarray(0, cut));
  encoder.write(content.subarray(cut));
  encoder.end();
  const pieces = [];
  for (let piece = encoder.read(); piece !== undefined; piece = encoder.read()) pieces.push(piece);
  return joinPieces(pieces);
}

function checkEncoding(random: Random) {
  const content = randomContent(random, random.oneIn(200) ? 0 : randomSize(random));
  const options = {
    level: random.oneIn(2) ? 1 : random.between(2, 9),
    layout: random.oneIn(2) ? "auto" : random.pick(LAYOUTS),
    coding: random.pick(["table", "wavelet"]),
    checksum: random.oneIn(4),
  };
  const [file, onWasm] = BACKENDS.map((backend) => {
    poisonForEncoding(random, backend, content.length);
    if (random.oneIn(8)) return encodeInTwoChunks(content, random.below(content.length), { ...options, backend });
    return compress(content, { ...options, backend });
  });
  requireSame("the backends' encodings", file, onWasm);
  if (file.length > compressBound(content.length)) throw new Error("an encoding is longer than compressBound");
  requireSame("the input and its round trip", content, checkFile(random, file, content.length));
  return { content, file };
}

export function fuzzEncoders(random: Random, count: Count) {
  for (let left = 8; left > 0; left--) count(checkEncoding(random).file);
}

export function fuzzEncodedFile(random: Random, count: Count) {
  const { content, file } = checkEncoding(random);
  checkMutants(random, splitFrame(file, content), content.length, count);
}
