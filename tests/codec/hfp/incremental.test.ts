import { compress, Decoder, decompress, Encoder, MAX_PIECE_BYTES } from "@huffpack/wasm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BACKENDS, blocksOf, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { audio, chunksOf, join, KIB, mixedData, noise, prose, SEED } from "../support/data.js";

function drain(coder) {
  const pieces = [];
  for (let piece = coder.read(); piece !== undefined; piece = coder.read()) pieces.push(piece);
  return pieces;
}

/** Feeds every chunk through one reused buffer, as a reader of files would. */
function feed(coder, chunks) {
  const buffer = new Uint8Array(chunks.reduce((longest, { length }) => Math.max(longest, length), 0));
  const pieces = [];
  for (const chunk of chunks) {
    buffer.set(chunk);
    coder.write(buffer.subarray(0, chunk.length));
    pieces.push(...drain(coder));
  }
  buffer.fill(0xee);
  coder.end();
  return join([...pieces, ...drain(coder)]);
}

function cutAt(bytes, shares) {
  const cuts = [
    0,
    ...shares.map((share) => Math.floor((share / 1000) * bytes.length)).sort((a, b) => a - b),
    bytes.length,
  ];
  return cuts.slice(1).map((end, index) => bytes.subarray(cuts[index], end));
}

describe.each(BACKENDS)("on $name", (backend) => {
  test("any chunking gives the one-call bytes", () => {
    const shares = fc.array(fc.nat(1000), { maxLength: 12 });
    const property = fc.property(mixedData(19), shares, fc.constantFrom(1, 1, 2), (input, cuts, level) => {
      const packed = compress(input, { level });
      expectSameBytes(feed(new Encoder({ backend, level }), cutAt(input, cuts)), packed);
      expectSameBytes(feed(new Decoder({ backend }), cutAt(packed, cuts)), input);
    });
    fc.assert(property, { seed: SEED, numRuns: 40 });
  });

  test.each([1, 256 * KIB])("chunks of %i bytes do too, when the input ends with a block", (size) => {
    const input = prose(512 * KIB);
    const packed = compress(input);
    expectSameBytes(feed(new Encoder({ backend }), chunksOf(input, size)), packed);
    expectSameBytes(
      feed(new Decoder({ backend }), chunksOf(join([packed, packed, new Uint8Array(99)]), size)),
      join([input, input]),
    );
  });

  test("flush makes everything written decodable", () => {
    const encoder = new Encoder({ backend });
    const decoder = new Decoder({ backend });
    for (const chunk of [new Uint8Array(0), prose(1), prose(99), audio(200_000), new Uint8Array(0), noise(7)]) {
      encoder.write(chunk);
      encoder.flush();
      for (const piece of drain(encoder)) decoder.write(piece);
      expectSameBytes(join(drain(decoder)), chunk);
    }
  });

  test("interleaved and abandoned coders do not disturb each other", () => {
    const inputs = [prose(700_000), audio(350_000), noise(700_000)];
    const lanes = inputs.map(() => ({
      encoder: new Encoder({ backend }),
      decoder: new Decoder({ backend }),
      pieces: [],
    }));
    const pass = ({ encoder, decoder, pieces }) => {
      for (const piece of drain(encoder)) decoder.write(piece);
      pieces.push(...drain(decoder));
    };
    for (let at = 0; at < 700_000; at += 50_000) {
      for (const [index, lane] of lanes.entries()) {
        lane.encoder.write(inputs[index].subarray(at, at + 50_000));
        pass(lane);
        const abandoned = new Encoder({ backend });
        abandoned.write(noise(999));
        abandoned.read();
        feed(new Encoder({ backend }), chunksOf(noise(20_000), 7000));
      }
    }
    for (const [index, lane] of lanes.entries()) {
      lane.encoder.end();
      pass(lane);
      expectSameBytes(join(lane.pieces), inputs[index]);
    }
  });

  test("data that ends early is refused, wherever it ends", () => {
    const packed = compress(prose(100));
    for (let size = 0; size < packed.length; size++) {
      expect(errorCodeOf(() => feed(new Decoder({ backend }), [packed.subarray(0, size)]))).toBe("TRUNCATED");
    }
  });

  test("the blocks before a damaged one come out, and no later read gets past it", () => {
    const input = noise(700_000);
    const packed = compress(input);
    packed[blocksOf(packed)[1].position + 100] ^= 1;
    const decoder = new Decoder({ backend });
    decoder.write(packed);
    expectSameBytes(decoder.read(), input.subarray(0, 256 * KIB));
    for (let attempt = 0; attempt < 2; attempt++) expect(errorCodeOf(() => decoder.read())).toBe("CHECKSUM_MISMATCH");
  });

  test("maxOutputBytes counts over all frames", () => {
    const frames = [compress(prose(600)), compress(prose(400))];
    expect(feed(new Decoder({ backend, maxOutputBytes: 1000 }), frames).length).toBe(1000);
    expect(errorCodeOf(() => feed(new Decoder({ backend, maxOutputBytes: 999 }), frames))).toBe("OUTPUT_TOO_LARGE");
  });

  test("a piece that does not fit `into` is not lost", () => {
    const input = prose(5000);
    for (const [coder, given, wanted] of [
      [new Encoder({ backend }), input, compress(input)],
      [new Decoder({ backend }), compress(input), input],
    ]) {
      coder.write(given);
      coder.end();
      expect(() => coder.read(new Uint8Array(10))).toThrow(RangeError);
      expectSameBytes(coder.read(new Uint8Array(MAX_PIECE_BYTES)), wanted);
      expect(coder.read()).toBeUndefined();
      expect(() => coder.write(given)).toThrow(TypeError);
    }
  });
});

test("a surrogate pair may be split between strings, but not left open", () => {
  const encoder = new Encoder();
  for (const unit of "a🦊b".split("")) encoder.write(unit);
  encoder.end();
  expectSameBytes(decompress(join(drain(encoder))), Buffer.from("a🦊b"));

  const open = new Encoder();
  open.write("a\ud83e");
  expect(errorCodeOf(() => open.end())).toBe("INVALID_TEXT");
});
