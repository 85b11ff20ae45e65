// Each way of writing and reading, on the blocks that have wide sections.
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import {
  compress,
  compressBound,
  compressStream,
  Decoder,
  decompress,
  decompressRange,
  decompressStream,
  Encoder,
} from "@huffpack/wasm";
import { decodeBlock, encodeBlocks, endMarker, frameHeader, sliceBytes } from "@huffpack/wasm/blocks";
import { createCompressor, createDecompressor } from "@huffpack/wasm/node";
import { describe, expect, test } from "vitest";
import { recoverBlocks } from "#core/hfp/recover/recover.js";
import { signal } from "../support/arrays.js";
import { BACKENDS, blocksOf, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { audio, chunksOf, join, KIB, prose } from "../support/data.js";

const pixels = signal({ width: 1, channels: 3, noiseBits: 2, sharedBits: 5 }, 32 * KIB);
const input = join([prose(64 * KIB), pixels, prose(96 * KIB, 2), audio(32 * KIB, 2), prose(40_001, 3)]);

function throughCoder(coder, chunks) {
  const pieces = [];
  const drain = () => {
    for (let piece = coder.read(); piece !== undefined; piece = coder.read()) pieces.push(piece);
  };
  for (const chunk of chunks) {
    coder.write(chunk);
    drain();
  }
  coder.end();
  drain();
  return join(pieces);
}

const throughWeb = (stream, chunks) => buffer(Readable.toWeb(Readable.from(chunks)).pipeThrough(stream));
const throughNode = (stream, chunks) => buffer(Readable.from(chunks).pipe(stream));

async function recover(file, backend) {
  const pieces = [];
  const faults = await recoverBlocks(file, file.length, (piece) => void pieces.push(piece.slice()), { backend });
  return { faults, bytes: join(pieces) };
}

describe.each([
  { coding: "wavelet", level: 1, tags: [4, 5] },
  { coding: "wavelet", level: 2, tags: [5, 6] },
  { coding: "table", level: 2, tags: [3, 5] },
])("$coding coding at level $level", ({ coding, level, tags }) => {
  const packed = compress(input, { coding, level });
  const blocks = blocksOf(packed);

  test(`writes the tags ${tags}`, () => {
    expect(new Set(blocks.map(({ position }) => packed[position]))).toEqual(new Set(tags));
  });

  describe.each(BACKENDS)("on $name", (backend) => {
    const options = { coding, level, backend };

    test.each([
      ["an Encoder and a Decoder", throughCoder, () => new Encoder(options), () => new Decoder({ backend })],
      ["web streams", throughWeb, () => compressStream(options), () => decompressStream({ backend })],
      ["Node streams", throughNode, () => createCompressor(options), () => createDecompressor({ backend })],
    ])("%s give the one-call bytes", async (_name, through, encoder, decoder) => {
      expectSameBytes(await through(encoder(), chunksOf(input, 7777)), packed);
      expectSameBytes(await through(decoder(), chunksOf(packed, 777)), input);
    });

    test("slices are coded apart, and blocks decoded apart", () => {
      const size = sliceBytes(level);
      const slices = chunksOf(input, size).map((slice, index) => encodeBlocks(slice, index * size, options));
      expectSameBytes(join([frameHeader(), ...slices, endMarker(input.length)]), packed);
      for (const { position, length, offset, size } of blocks.toReversed()) {
        const block = packed.subarray(position, position + length);
        expectSameBytes(decodeBlock(block, { backend }), input.subarray(offset, offset + size));
      }
    });

    test("into takes the result, and nothing after it changes", () => {
      const room = new Uint8Array(compressBound(input.length)).fill(0xa5);
      expectSameBytes(compress(input, { ...options, into: room }), packed);
      expect(room.subarray(packed.length).every((byte) => byte === 0xa5)).toBe(true);
      room.fill(0xa5);
      expectSameBytes(decompress(packed, { backend, into: room }), input);
      expect(room.subarray(input.length).every((byte) => byte === 0xa5)).toBe(true);
      expect(errorCodeOf(() => decompress(packed, { backend, maxOutputBytes: input.length - 1 }))).toBe(
        "OUTPUT_TOO_LARGE",
      );
    });

    test("a range is read within each block, and across each join", async () => {
      for (const { offset, size } of blocks) {
        for (const start of [offset, offset + 1001, offset + size - 1]) {
          expectSameBytes(
            await decompressRange(packed, start, start + 50, { backend }),
            input.subarray(start, start + 50),
          );
        }
      }
    });

    test("recovery loses only a block whose header is destroyed", async () => {
      expect((await recover(packed, backend)).faults).toEqual([]);
      for (const { position, offset, size } of blocks) {
        const { faults, bytes } = await recover(packed.slice().fill(0xee, position, position + 200), backend);
        expectSameBytes(bytes, input.slice().fill(0, offset, offset + size));
        expect(faults).toContainEqual(expect.stringContaining(`lost bytes ${offset}:${offset + size}`));
      }
    });

    test("recovery loses only a block whose payload is damaged", async () => {
      // The first bytes of a payload are a shape or a section's header, where damage can look like a newer format.
      for (const { position, headerLength, offset, size } of blocks) {
        const { faults, bytes } = await recover(packed.with(position + headerLength, 0x7f), backend);
        expectSameBytes(bytes, input.slice().fill(0, offset, offset + size));
        expect(faults).toContainEqual(expect.stringContaining(`lost bytes ${offset}:${offset + size}`));
      }
    });
  });
});
