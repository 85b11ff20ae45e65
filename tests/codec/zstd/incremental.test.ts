import { createPool } from "@huffpack/wasm/pool";
import { ZstdDecoder, ZstdEncoder, zstdCompress, zstdDecompress } from "@huffpack/wasm/zstd";
import { createZstdDecompress } from "@huffpack/wasm/zstd/node";
import { afterAll, expect, test } from "vitest";
import { codeChunks, drain } from "../gzip/support.js";
import { errorCodeOf, expectSameBytes } from "../support/checks.js";
import { chunksOf, join, KIB, MIB, noise, prose } from "../support/data.js";
import { collect, streamOf } from "../zip/support.js";
import { expectDecodes, records } from "./support.js";

const large = prose(4 * MIB + 5000);
const pool = createPool({ threads: 2 });
afterAll(() => pool.close());

test.each([0, 5000, 2 * MIB, large.length])(
  "%i bytes give the same frame from one call, a stream and the pool",
  async (size) => {
    const input = large.subarray(0, size);
    for (const options of [{ level: 1 }, { level: 3, checksum: false }]) {
      const packed = zstdCompress(input, options);
      expectSameBytes(codeChunks(new ZstdEncoder({ ...options, size }), chunksOf(input, 300_001)), packed);
      expectSameBytes(await pool.zstdCompress(input, options), packed);
      expectSameBytes(await pool.zstdCompress(String(Buffer.from(input)), options), packed);
      expectSameBytes(await pool.zstdDecompress(packed), input);
      const unsized = codeChunks(new ZstdEncoder(options), chunksOf(input, 300_001));
      expectSameBytes(await collect(streamOf(input).pipeThrough(pool.zstdCompressStream(options))), unsized);
      expectSameBytes(zstdDecompress(unsized), input);
    }
  },
);

test("input that does not have its stated size is refused", () => {
  for (const size of [4999, 5001])
    expect(errorCodeOf(() => codeChunks(new ZstdEncoder({ size }), [large.subarray(0, 5000)]))).toBe("SOURCE_CHANGED");
});

test.each([undefined, join(records(50))])(
  "each flushed message comes out at once, on many streams in turn",
  (dictionary) => {
    const streams = Array.from({ length: 30 }, (_, index) => ({
      encoder: new ZstdEncoder({ dictionary, level: 1 + (index % 19), backend: index % 2 ? "js" : "wasm" }),
      decoder: new ZstdDecoder({ dictionary, backend: index % 3 ? "js" : "wasm" }),
      sent: [],
    }));
    const messages = [...records(20), prose(20 * KIB), noise(300), new Uint8Array(1), ...records(20, 10)];
    for (const message of messages) {
      for (const { encoder, decoder, sent } of streams) {
        encoder.write(message);
        encoder.flush();
        encoder.flush();
        sent.push(join(drain(encoder)));
        decoder.write(sent.at(-1));
        expectSameBytes(join(drain(decoder)), message);
      }
    }
    for (const { encoder, sent } of streams) {
      expect(sent.at(-1).length).toBeLessThan(messages.at(-1).length / 2);
      expectDecodes(join([...sent, codeChunks(encoder, [])]), join(messages), { dictionary });
    }
  },
);

test("a long stream of short messages goes on repeating them", () => {
  const encoder = new ZstdEncoder({ level: 1 });
  const messages = records(6000);
  const sent = messages.map((message) => {
    encoder.write(message);
    encoder.flush();
    return join(drain(encoder));
  });
  expect(join(sent.slice(-1000)).length).toBeLessThan(join(messages.slice(-1000)).length / 3);
  expectDecodes(join([...sent, codeChunks(encoder, [])]), join(messages));
});

test("a piece that does not fit into comes later, whatever else is decoded meanwhile", () => {
  const [input, other] = [large.subarray(0, 5000), zstdCompress(noise(9000))];
  const encoder = new ZstdEncoder();
  encoder.write(input);
  encoder.end();
  expect(() => encoder.read(new Uint8Array(9))).toThrow(RangeError);
  zstdCompress(noise(9000));
  const decoder = new ZstdDecoder();
  decoder.write(encoder.read());
  const pieces = [];
  for (let piece = decoder.read(new Uint8Array(777)); piece; piece = decoder.read(new Uint8Array(777))) {
    pieces.push(piece);
    zstdDecompress(other);
  }
  expectSameBytes(join(pieces), input);
});

test("a decoder is complete only after its end, and keeps its error", () => {
  const packed = zstdCompress("abc");
  const decoder = new ZstdDecoder();
  decoder.write(packed);
  drain(decoder);
  expect([decoder.isComplete, decoder.bytesRead]).toEqual([false, packed.length]);
  codeChunks(decoder, []);
  expect(decoder.isComplete).toBe(true);
  expect(() => decoder.write(packed)).toThrow(TypeError);

  const failing = new ZstdDecoder();
  failing.write(join([packed, Buffer.from("rest")]));
  for (let time = 0; time < 2; time++) expect(errorCodeOf(() => drain(failing))).toBe("TRAILING_DATA");
  expect(failing.bytesRead).toBe(packed.length);
});

test("node:zlib's number for the last flush does not let cut data pass", async () => {
  const cut = zstdCompress(large.subarray(0, 500)).subarray(0, -1);
  await expect(createZstdDecompress({ finishFlush: 2 }).end(cut).toArray()).rejects.toMatchObject({
    code: "TRUNCATED",
  });
  expect(join(await createZstdDecompress({ finishFlush: 1 }).end(cut).toArray())).toHaveLength(500);
});
