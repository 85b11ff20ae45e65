// Declares tests of one rule of the format, on both backends and the reference decoder.
import { Decoder, decompress } from "@huffpack/wasm";
import { expect, test } from "vitest";
import { outcomeOf } from "../fuzz/outcomes.js";
import { writeFrame } from "../fuzz/writer/frames.js";
import { joinPieces } from "../fuzz/writer/pieces.js";
import { Refusal, referenceDecompress } from "../reference/index.js";
import { BACKENDS } from "./checks.js";

export const bytesOf = (text) => new TextEncoder().encode(text);
export const changed = (bytes, index, change) => bytes.with(index, change(bytes.at(index)));
export const fileOf = (tag, size, payload) => writeFrame({ blocks: [{ tag, size, payload }] });
export const codeOf = (lengths, first = 97) => lengths.map((length, index) => [first + index, length]);

function decodeAsStream(file, options) {
  const decoder = new Decoder(options);
  decoder.write(file);
  decoder.end();
  const pieces = [];
  for (let piece = decoder.read(); piece !== undefined; piece = decoder.read()) pieces.push(piece);
  return joinPieces(pieces);
}

export function refuses(name, code, file) {
  test(`refuses ${name}`, () => {
    for (const backend of BACKENDS) {
      for (const decode of [decompress, decodeAsStream]) {
        expect(
          outcomeOf(() => decode(file, { backend })),
          `${decode.name} on ${backend.name}`,
        ).toBe(code);
      }
    }
    expect(() => referenceDecompress(file)).toThrow(Refusal);
  });
}

export function accepts(name, text, file) {
  test(`accepts ${name}`, () => {
    const decodings = [referenceDecompress(file), ...BACKENDS.map((backend) => decompress(file, { backend }))];
    for (const decoded of decodings) expect(new TextDecoder().decode(decoded)).toBe(text);
  });
}
