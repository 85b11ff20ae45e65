// zlib's controls, each held against node:zlib or the second inflater.
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import zlib from "node:zlib";
import {
  adler32,
  crc32,
  Deflater,
  deflate,
  deflateBound,
  deflateRaw,
  deflateStream,
  gzip,
  Inflater,
  readGzipHeader,
} from "@huffpack/wasm/gzip";
import { createDeflate, createDeflateRaw, createGunzip, createGzip, createInflateRaw } from "@huffpack/wasm/gzip/node";
import { createPool } from "@huffpack/wasm/pool";
import { afterAll, describe, expect, test } from "vitest";
import { referenceInflate } from "../reference/deflate.js";
import { BACKENDS, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { chunksOf, join, KIB, MIB, noise, prose, randomSource } from "../support/data.js";
import { FORMAT_NAMES, FORMATS } from "../support/deflate-formats.js";
import { bytesOf, codeChunks, drain, expectRoundTrip, FLUSH_MARKER } from "./support.js";

const { Z_FILTERED, Z_FINISH, Z_FIXED, Z_FULL_FLUSH, Z_HUFFMAN_ONLY, Z_RLE, Z_SYNC_FLUSH } = zlib.constants;
const text = prose(80 * KIB);
const mixed = join([text, new Uint8Array(5000).fill(7), noise(3000), bytesOf("aaabbbbc".repeat(99))]);
const pool = createPool({ threads: 2 });
afterAll(() => pool.close());

const blocksIn = (raw) => referenceInflate("deflate-raw", raw).blocks;
const reachOf = (raw) => Math.max(...blocksIn(raw).map(({ maxDistance }) => maxDistance));
const openEnded = (raw) => zlib.inflateRawSync(raw, { finishFlush: Z_SYNC_FLUSH });

/** The output for each message. */
function flushEach(deflater, messages, kind) {
  return messages.map((message) => {
    deflater.write(message);
    deflater.flush(kind);
    return join(drain(deflater));
  });
}

describe("windowBits", () => {
  test.each([8, 9, 10, 12, 14, 15])("of %i limits the matches, and is stated in the zlib header", (windowBits) => {
    const windowBytes = 2 ** windowBits;
    const flushed = join(flushEach(new Deflater("deflate-raw", { windowBits }), chunksOf(text, 200)));
    for (const raw of [
      flushed,
      ...[1, 2, 6, 9].map((level) => expectRoundTrip("deflate-raw", text, { level, windowBits })),
    ]) {
      expect(reachOf(raw)).toBeLessThanOrEqual(windowBytes);
      expect(reachOf(raw)).toBeGreaterThan(windowBytes / 2);
    }
    // zlib holds a match to the window only once that is no longer in its output buffer.
    const packed = deflate(text, { windowBits });
    expect(packed[0] >> 4).toBe(windowBits - 8);
    expectSameBytes(join([zlib.inflateSync(packed, { windowBits, chunkSize: 64 })]), text);
  });
});

describe("strategy", () => {
  test.each([
    [Z_HUFFMAN_ONLY, 0],
    [Z_RLE, 1],
  ])("%i has no match further back than %i", (strategy, reach) => {
    const raw = expectRoundTrip("deflate-raw", mixed, { strategy });
    expect(reachOf(raw)).toBe(reach);
    expect(reachOf(join(flushEach(new Deflater("deflate-raw", { strategy }), chunksOf(mixed, 999))))).toBe(reach);
  });

  test("Z_HUFFMAN_ONLY is huffmanOnly, and Z_RLE is about as small as zlib's", () => {
    expectSameBytes(deflateRaw(mixed, { strategy: Z_HUFFMAN_ONLY }), deflateRaw(mixed, { huffmanOnly: true }));
    expect(deflateRaw(mixed, { strategy: Z_RLE }).length).toBeLessThan(
      1.02 * zlib.deflateRawSync(mixed, { strategy: Z_RLE }).length,
    );
  });

  test.each([1, 6, 9])("Z_FIXED at level %i writes no codes of its own", (level) => {
    const flushed = flushEach(new Deflater("deflate-raw", { level, strategy: Z_FIXED }), chunksOf(mixed, 3000));
    for (const raw of [expectRoundTrip("deflate-raw", mixed, { level, strategy: Z_FIXED }), join(flushed)]) {
      const types = blocksIn(raw).map(({ type }) => type);
      expect([types.includes("fixed"), types.includes("dynamic")]).toEqual([true, false]);
    }
  });

  test.each([0, Z_FILTERED])("%j is the default", (strategy) => {
    expectSameBytes(deflateRaw(mixed, { strategy }), deflateRaw(mixed));
  });
});

test.each([
  { windowBits: 9 },
  { strategy: Z_RLE },
  { strategy: Z_FIXED },
  { comment: "c", extra: "AB\0\0", os: 3, isText: true, hasHeaderCrc: true },
])("one call, a Deflater and the pool give the same bytes under %j", async (options) => {
  const long = join([prose(MIB - 9), new Uint8Array(99), mixed]);
  const packed = expectRoundTrip("gzip", long, options);
  expectSameBytes(codeChunks(new Deflater("gzip", options), chunksOf(long, 70_001)), packed);
  expectSameBytes(await pool.gzip(long, options), packed);
});

describe("a full flush", () => {
  const message = text.subarray(0, 500);

  test("lets a reader start there, and a sync flush does not", () => {
    const [full, sync] = ["full", "sync"].map((kind) =>
      flushEach(new Deflater("deflate-raw"), Array(4).fill(message), kind),
    );
    for (const piece of full) expectSameBytes(openEnded(piece), message);
    expect(() => openEnded(sync[3])).toThrow(/too far back/);
  });

  test("holds among short messages, and when other writes and flushes come before a read", () => {
    const deflater = new Deflater("deflate-raw", { dictionary: message });
    flushEach(deflater, [message, message]);
    for (const kind of ["full", "sync", "sync"]) {
      deflater.write(message);
      deflater.flush(kind);
    }
    const [, ...after] = drain(deflater);
    expectSameBytes(openEnded(join(after)), join([message, message]));
  });

  test("is taken by the web stream and the Node stream", async () => {
    const [web, node] = [deflateStream("deflate-raw"), createDeflateRaw()];
    const writer = web.writable.getWriter();
    for (const _ of [1, 2]) {
      writer.write(message);
      web.flush("full");
      web.flush();
      node.write(message);
      node.flush(Z_FULL_FLUSH);
    }
    writer.close();
    for (const raw of [await buffer(web.readable), await buffer(node.end())]) {
      expectSameBytes(zlib.inflateRawSync(raw.subarray(raw.indexOf(Uint8Array.from(FLUSH_MARKER)) + 4)), message);
    }
  });
});

describe("flushed messages", () => {
  const random = randomSource(5);
  const record = (index) =>
    `{"id":${index},"user":"u${Math.floor(random() * 300)}","load":${random().toFixed(3)},"ok":true}\n`;
  const records = Array.from({ length: 2500 }, (_, index) => bytesOf(record(index)));

  test.each([1, 4, 6, 9])("at level %i are the same on both backends, and each can be read at once", (level) => {
    // Long ones between them are indexed later, and the whole passes the 64 KiB at which positions wrap.
    const messages = records.flatMap((each, index) =>
      index % 700 === 9 ? [each, text.subarray(40 * index), noise(50)] : [each],
    );
    const [pieces, onWasm] = BACKENDS.map((backend) => flushEach(new Deflater("gzip", { level, backend }), messages));
    expectSameBytes(join(onWasm), join(pieces));
    const inflater = new Inflater("gzip");
    for (const [index, piece] of pieces.entries()) {
      inflater.write(piece);
      expectSameBytes(join(drain(inflater)), messages[index]);
    }
  });

  test("are no larger than zlib's", async () => {
    const peer = zlib.createDeflateRaw({ flush: Z_SYNC_FLUSH });
    let peerBytes = 0;
    peer.on("data", (piece) => (peerBytes += piece.length));
    for (const each of records) await new Promise((done) => peer.write(each, done));
    const ours = join(flushEach(new Deflater("deflate-raw"), records));
    expect(ours.length).toBeLessThanOrEqual(1.01 * peerBytes);
  });

  test("survive an `into` that is too small", () => {
    const deflater = new Deflater("deflate-raw");
    const pieces = records.slice(0, 9).map((each) => {
      deflater.write(each);
      deflater.flush();
      expect(() => deflater.read(new Uint8Array(3))).toThrow(RangeError);
      deflateRaw(text);
      return deflater.read(new Uint8Array(999));
    });
    expectSameBytes(join(pieces), join(flushEach(new Deflater("deflate-raw"), records.slice(0, 9))));
  });
});

describe.each(FORMAT_NAMES)("%s", (format) => {
  const { pack, unpack, zlibPack } = FORMATS[format];

  test.each([500, MIB])("of %i bytes is read in one call up to its end, with stopAtEnd", (size) => {
    const content = prose(size);
    for (const tail of [new Uint8Array(3), bytesOf("\r\nendstream"), zlibPack("more")]) {
      expectSameBytes(unpack(join([zlibPack(content), tail]), { stopAtEnd: true }), content);
    }
    expect(errorCodeOf(() => unpack(zlibPack(content).subarray(0, -1), { stopAtEnd: true }))).toBe("TRUNCATED");
    expect(() => unpack(zlibPack(content), { stopAtEnd: 1 })).toThrow(TypeError);
  });

  test("starts anew after reset, with the first options", () => {
    const options = { level: 3, dictionary: format === "gzip" ? undefined : text.subarray(0, 999) };
    const [deflater, inflater] = [new Deflater(format, options), new Inflater(format, options)];
    deflater.params({ level: 0 });
    inflater.write(join(flushEach(deflater, chunksOf(text, 999))));
    inflater.read(new Uint8Array(9));
    deflater.write("dropped");
    for (const coder of [deflater, inflater]) coder.reset();
    expectSameBytes(codeChunks(deflater, [mixed]), pack(mixed, options));
    expectSameBytes(codeChunks(inflater, [pack(mixed, options)]), mixed);
  });
});

test("the pool stops at the end in one call, but not in a stream", async () => {
  const padded = join([gzip(text), noise(3 * MIB)]);
  expectSameBytes(await pool.gunzip(padded, { stopAtEnd: true }), text);
  expect(() => pool.gunzipStream({ stopAtEnd: true })).toThrow(/no option stopAtEnd/);
});

test.for([
  ["gzip", crc32],
  ["deflate", adler32],
  ["deflate-raw", () => 0],
])("in %s, both classes have the checksum of what they have coded", ([format, sumOf]) => {
  const [deflater, inflater] = [new Deflater(format), new Inflater(format)];
  let text = "";
  for (const message of ["ping", "pong"]) {
    text += message;
    deflater.write(message);
    deflater.flush();
    inflater.write(deflater.read());
    inflater.read();
    expect([deflater.checksum, inflater.checksum]).toEqual([sumOf(text), sumOf(text)]);
  }
});

describe("a gzip header", () => {
  test("has its fields in the order of RFC 1952", () => {
    const packed = gzip("text", { name: "n", comment: "é", extra: Uint8Array.of(65, 66, 1, 0, 0), os: 3 });
    expect([...packed.subarray(0, 22)]).toEqual([
      31, 139, 8, 28, 0, 0, 0, 0, 0, 3, 5, 0, 65, 66, 1, 0, 0, 110, 0, 195, 169, 0,
    ]);
    expect(readGzipHeader(packed)).toMatchObject({ name: "n", comment: "é", os: 3 });
    expect(String(zlib.gunzipSync(packed))).toBe("text");
  });

  test("may mark text, and have a checksum of its own", () => {
    const packed = gzip("text", { name: "n", isText: true, hasHeaderCrc: true });
    expect(packed[3]).toBe(11);
    expect(Buffer.from(packed).readUint16LE(12)).toBe(crc32(packed.subarray(0, 12)) & 0xffff);
    expect(String(zlib.gunzipSync(packed))).toBe("text");
  });

  test("can have them all at their longest before a slice of noise", () => {
    const [field, content] = ["x".repeat(65_535), noise(512 * KIB - 1)];
    const packed = expectRoundTrip("gzip", content, { name: field, comment: field, extra: field });
    expect(packed.length).toBeLessThanOrEqual(deflateBound(content.length) + 3 * 65_537);
  });

  test.each([
    [{ comment: "a\0" }, RangeError],
    [{ extra: new Uint8Array(65_536) }, RangeError],
  ])("refuses a bad field (%#)", (options, kind) => {
    expect(() => gzip("", options)).toThrow(kind);
  });
});

describe("a Node stream", () => {
  const flushed = (stream, kind) => new Promise((done) => stream.flush(kind, () => done(stream.read())));

  test("changes its level and strategy between two writes", async () => {
    const stream = createDeflateRaw({ level: 0 });
    stream.write(text.subarray(0, 999));
    stream.params(6, Z_FIXED);
    expect(() => stream.params(11, 0)).toThrow(RangeError);
    const raw = await buffer(stream.end(text));
    expect(
      blocksIn(raw)
        .map(({ type }) => type)
        .join(),
    ).toMatch(/^stored,stored(,fixed)+$/);
    expectSameBytes(zlib.inflateRawSync(raw), join([text.subarray(0, 999), text]));
  });

  test("ends its data at Z_FINISH, and starts anew after reset", async () => {
    const stream = createDeflate();
    for (const message of ["one", "two"]) {
      stream.write(message);
      expect(String(zlib.inflateSync(await flushed(stream, Z_FINISH)))).toBe(message);
      if (message === "one") stream.reset();
    }
    stream.write("three");
    expect((await once(stream, "error"))[0].message).toContain("Z_FINISH");
  });

  test("goes on with another gzip member after Z_FINISH", async () => {
    const stream = createGzip();
    for (const message of ["one", "two"]) {
      stream.write(message);
      stream.flush(Z_FINISH);
    }
    expectSameBytes(await buffer(stream.end()), join([gzip("one"), gzip("two")]));
  });

  test("reads a new stream after reset", async () => {
    const stream = createInflateRaw();
    stream.write(deflateRaw("one "));
    stream.reset();
    expect(String(await buffer(stream.end(deflateRaw("two"))))).toBe("one two");
  });

  test("counts its input, as node:zlib does", async () => {
    for (const [streams, input] of [
      [[createGzip(), zlib.createGzip()], "é".repeat(999)],
      [[createGunzip(), zlib.createGunzip()], gzip(text)],
    ]) {
      for (const stream of streams) await buffer(stream.end(input));
      expect(streams[0].bytesWritten).toBe(streams[1].bytesWritten);
    }
  });

  test("closes, and calls back even if it was closed before", async () => {
    const stream = createGzip();
    stream.write("text");
    for (const _ of [1, 2]) expect(await new Promise((done) => stream.close(done))).toBeUndefined();
    expect(stream.closed).toBe(true);
  });
});
