import zlib from "node:zlib";
import { adler32, crc32, Deflater, deflate, gunzip, gzip, Inflater, inflate } from "@huffpack/wasm/gzip";
import { describe, expect, test } from "vitest";
import { BACKENDS, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { chunksOf, join, KIB, MIB, noise, prose, randomSource } from "../support/data.js";
import { FORMAT_NAMES, FORMATS } from "../support/deflate-formats.js";
import { bytesOf, codeChunks, drain, expectPortableBlocks, FLUSH_MARKER, SLICE_BYTES } from "./support.js";

const long = join([prose(700 * KIB), noise(100 * KIB), new Uint8Array(400 * KIB)]);
const text = prose(20_000);

/** All that node:zlib can decode of data that has not ended. */
const decodedSoFar = (format, pieces) =>
  FORMATS[format].zlibUnpack(join(pieces), { finishFlush: zlib.constants.Z_SYNC_FLUSH });

/** Copies each chunk to one array, as a reader of files does. */
function* throughOneBuffer(chunks) {
  const buffer = new Uint8Array(chunks[0].length);
  for (const chunk of chunks) {
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

describe.each(FORMAT_NAMES)("%s", (format) => {
  const { pack, zlibPack } = FORMATS[format];

  test.each([
    [0, 1],
    [3000, 1],
    [SLICE_BYTES, SLICE_BYTES],
    [2 * SLICE_BYTES, 64 * KIB],
    [long.length, 999],
    [long.length, SLICE_BYTES + 1],
    [long.length, long.length],
  ])("%i bytes in chunks of %i give the bytes of one call, both ways", (size, chunkBytes) => {
    const input = long.subarray(0, size);
    const dictionary = format === "gzip" ? undefined : text;
    const chunked = (bytes) => (bytes.length === 0 ? [] : throughOneBuffer(chunksOf(bytes, chunkBytes)));
    const packed = pack(input, { dictionary, level: 3 });
    for (const backend of BACKENDS) {
      expectSameBytes(codeChunks(new Deflater(format, { dictionary, backend, level: 3 }), chunked(input)), packed);
      expectSameBytes(codeChunks(new Inflater(format, { dictionary, backend }), chunked(packed)), input);
    }
  });

  test.each([
    ["before any input", [0, 10]],
    ["again and again", [10, 0, 0, 1, 0]],
    ["at a slice's edge", [SLICE_BYTES, 0, SLICE_BYTES]],
    ["just off a slice's edge", [SLICE_BYTES - 1, SLICE_BYTES + 1]],
  ])("a flush %s makes all so far decodable", (_name, sizes) => {
    const deflater = new Deflater(format, { level: 1 });
    const inflater = new Inflater(format);
    const pieces = [];
    let done = 0;
    for (const size of sizes) {
      const chunk = long.subarray(done, done + size);
      done += size;
      deflater.write(chunk);
      deflater.flush();
      const flushed = join(drain(deflater));
      expect([...flushed.subarray(-4)]).toEqual(FLUSH_MARKER);
      pieces.push(flushed);
      expectSameBytes(decodedSoFar(format, pieces), long.subarray(0, done));
      inflater.write(flushed);
      expectSameBytes(join(drain(inflater)), chunk);
    }
    expectSameBytes(FORMATS[format].zlibUnpack(codeChunks(deflater, [], pieces)), long.subarray(0, done));
  });

  test.each([0, 100, SLICE_BYTES])("a flush of %i bytes just before the end, and one after it", (size) => {
    const deflater = new Deflater(format);
    deflater.write(long.subarray(0, size));
    deflater.flush();
    deflater.end();
    deflater.flush();
    expectSameBytes(FORMATS[format].zlibUnpack(join(drain(deflater))), long.subarray(0, size));
    deflater.flush();
    expect(deflater.read()).toBeUndefined();
  });

  test.each([1, 7, 64 * KIB, MIB])("stopAtEnd finds the end of a stream, in chunks of %i bytes", (chunkBytes) => {
    const content = chunkBytes < 10 ? text : long;
    const packed = zlibPack(content);
    for (const sequel of [new Uint8Array(0), packed.subarray(0, 500), noise(chunkBytes < 10 ? 9 : 200 * KIB)]) {
      const inflater = new Inflater(format, { stopAtEnd: true });
      const pieces = [];
      for (const chunk of chunksOf(join([packed, sequel]), chunkBytes)) {
        inflater.write(chunk);
        drain(inflater, pieces);
      }
      expectSameBytes(join(pieces), content);
      expect([inflater.isComplete, inflater.bytesRead]).toEqual([true, packed.length]);
    }
  });

  test("without stopAtEnd, it is complete only once ended and read", () => {
    const packed = zlibPack(text);
    const inflater = new Inflater(format);
    inflater.write(packed);
    drain(inflater);
    expect(inflater.isComplete).toBe(false);
    inflater.end();
    expect([inflater.read(), inflater.isComplete, inflater.bytesRead]).toEqual([undefined, true, packed.length]);
  });
});

describe("a Deflater", () => {
  test("flushes only what was written before the flush", () => {
    const deflater = new Deflater("gzip");
    deflater.write("before");
    deflater.flush();
    deflater.write("after");
    const pieces = drain(deflater);
    expect(String(decodedSoFar("gzip", pieces))).toBe("before");
    expect(String(zlib.gunzipSync(codeChunks(deflater, [], pieces)))).toBe("beforeafter");
  });

  test("repeats what came before a flush, in portable blocks", () => {
    const deflater = new Deflater("deflate-raw");
    const flushes = [text, text.subarray(0, 9000), text].map((chunk) => {
      deflater.write(chunk);
      deflater.flush();
      return join(drain(deflater));
    });
    expect(flushes[1].length + flushes[2].length).toBeLessThan(flushes[0].length / 8);
    expectPortableBlocks(codeChunks(deflater, [], flushes));
  });

  test("joins a surrogate pair that is split between chunks, and refuses half of one", () => {
    expectSameBytes(codeChunks(new Deflater("gzip"), ["a\ud83d", "\ude00"]), gzip("a😀"));
    expect(errorCodeOf(() => codeChunks(new Deflater("gzip"), ["a\ud83d"]))).toBe("INVALID_TEXT");
  });

  test("fits any piece in 1 MiB, and loses nothing to an into that is too small", () => {
    const input = noise(SLICE_BYTES + 5);
    const options = { name: "n".repeat(0xffff) };
    const deflater = new Deflater("gzip", options);
    deflater.write(input);
    deflater.end();
    const into = new Uint8Array(MIB);
    const pieces = [0, 1].map(() => {
      expect(() => deflater.read(new Uint8Array(3))).toThrow(RangeError);
      const piece = deflater.read(into);
      expect(piece.buffer).toBe(into.buffer);
      return piece.slice();
    });
    expect(deflater.read(into)).toBeUndefined();
    expectSameBytes(join(pieces), gzip(input, options));
  });
});

describe("an Inflater", () => {
  test.each([1, 1000, 300 * KIB])("fills an into of %i bytes, and keeps the rest for the next read", (size) => {
    const content = size === 1 ? text : long;
    const inflater = new Inflater("gzip", { stopAtEnd: true });
    inflater.write(gzip(content));
    const into = new Uint8Array(size);
    const pieces = [];
    for (let given = 0; given < content.length; given += pieces.at(-1).length) {
      expect(inflater.isComplete).toBe(false);
      pieces.push(inflater.read(into).slice());
      if (pieces.length % 50 === 0) gunzip(gzip("in between"));
    }
    expect([inflater.read(into), inflater.isComplete]).toEqual([undefined, true]);
    expectSameBytes(join(pieces), content);
    expect(() => inflater.read(new Uint8Array(0))).toThrow(RangeError);
  });

  test("gives a bomb in bounded pieces, and reads no further than it has to", () => {
    const packed = gzip(new Uint8Array(64 * MIB), { level: 1 });
    const inflater = new Inflater("gzip");
    inflater.write(packed);
    for (let count = 0; count < 5; count++) expect(inflater.read().length).toBeLessThan(300 * KIB);
    expect(inflater.bytesRead).toBeLessThan(packed.length / 20);
  });

  test.each([0, 1000, 294_912, 500_000])("gives exactly the first %i bytes under that limit", (maxOutputBytes) => {
    const inflater = new Inflater("gzip", { maxOutputBytes });
    const pieces = [];
    expect(errorCodeOf(() => codeChunks(inflater, [gzip(long)], pieces))).toBe("OUTPUT_TOO_LARGE");
    expectSameBytes(join(pieces), long.subarray(0, maxOutputBytes));
    expect([errorCodeOf(() => inflater.read()), inflater.isComplete]).toEqual(["OUTPUT_TOO_LARGE", false]);
  });

  test("takes any number of chunks ahead of its reader", () => {
    const inflater = new Inflater("gzip");
    for (const chunk of chunksOf(gzip(long), 7)) inflater.write(chunk);
    expectSameBytes(codeChunks(inflater, []), long);
  });

  test("with stopAtEnd still refuses data that ends early", () => {
    const inflater = new Inflater("gzip", { stopAtEnd: true });
    expect(errorCodeOf(() => codeChunks(inflater, [gzip(text).subarray(0, -1)]))).toBe("TRUNCATED");
  });
});

describe.each([
  ["Deflater", Deflater, text, deflate(text, { dictionary: text })],
  ["Inflater", Inflater, deflate(text, { dictionary: text }), text],
])("%s", (_name, Coder, input, output) => {
  test("keeps its own copy of the dictionary", () => {
    const dictionary = Buffer.from(text);
    const coder = new Coder("deflate", { dictionary });
    dictionary.fill(0);
    expectSameBytes(codeChunks(coder, [input]), output);
  });

  test("refuses an unknown format, a chunk that is no data, and a write after the end", () => {
    expect(() => new Coder("zip")).toThrow(/format must be .* got zip/);
    const coder = new Coder("gzip");
    expect(() => coder.write(5)).toThrow(TypeError);
    coder.end();
    expect(() => coder.write(input)).toThrow(TypeError);
  });

  test("throws for a chunk that was transferred away before it was read", () => {
    const coder = new Coder("deflate", { dictionary: text });
    const chunk = input.slice();
    coder.write(chunk);
    coder.end();
    structuredClone(chunk.buffer, { transfer: [chunk.buffer] });
    expect(() => drain(coder)).toThrow(TypeError);
  });
});

test.each(BACKENDS)("streams interleave on $name with each other, with whole calls and with failures", (backend) => {
  const random = randomSource();
  const jobs = FORMAT_NAMES.flatMap((format, index) => {
    const content = long.subarray(1000 * index);
    const { pack, zlibPack } = FORMATS[format];
    const strategy = [zlib.constants.Z_DEFAULT_STRATEGY, zlib.constants.Z_FIXED, zlib.constants.Z_RLE][index];
    const options = { backend, level: [1, 6, 8][index] };
    return [
      { coder: new Inflater(format, { backend }), input: zlibPack(content, { strategy }), expected: content },
      { coder: new Deflater(format, options), input: content, expected: pack(content, options) },
    ].map((job) => ({ ...job, done: 0, pieces: [] }));
  });
  const small = zlib.deflateSync(text);
  const intrusions = [
    () => expectSameBytes(inflate(small, { backend }), text),
    () => expectSameBytes(gunzip(gzip("fixed codes", { backend }), { backend }), bytesOf("fixed codes")),
    () => expect(errorCodeOf(() => inflate(small.subarray(0, 20), { backend }))).toBe("TRUNCATED"),
    () => expect(errorCodeOf(() => inflate(small, { backend, maxOutputBytes: 9 }))).toBe("OUTPUT_TOO_LARGE"),
    () => expect(() => inflate(small, { backend, into: new Uint8Array(1) })).toThrow(RangeError),
    () => crc32(long, 0, { backend }),
    () => adler32(long, 1, { backend }),
  ];
  while (jobs.some(({ done, input }) => done < input.length)) {
    const job = jobs[Math.floor(random() * jobs.length)];
    const chunk = job.input.subarray(job.done, job.done + 2 ** (16 * random()));
    job.done += chunk.length;
    job.coder.write(chunk);
    const piece = job.coder.read();
    if (piece !== undefined) job.pieces.push(piece);
    intrusions[Math.floor(random() * 4 * intrusions.length)]?.();
  }
  for (const { coder, pieces, expected } of jobs) expectSameBytes(codeChunks(coder, [], pieces), expected);
});

test.each([
  ["text", bytesOf("plain text")],
  ["half a signature", Uint8Array.of(0x1f, 0x00, 0x01)],
  ["zeros and then text", join([new Uint8Array(700), bytesOf("text")])],
])("an Inflater counts members, and says where they end before %s", (_, junk) => {
  const members = join([gzip(text), gzip(""), gzip("last")]);
  for (const chunkBytes of [1, 500, MIB]) {
    const inflater = new Inflater("gzip");
    expect(errorCodeOf(() => codeChunks(inflater, chunksOf(join([members, junk]), chunkBytes)))).toBe("TRAILING_DATA");
    expect([inflater.memberCount, inflater.bytesRead]).toEqual([3, members.length]);
  }
});
