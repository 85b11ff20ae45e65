// The adapters are those of .hfp, whose tests cover cancelling, aborting and pacing.
import { once } from "node:events";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import zlib from "node:zlib";
import { deflateStream, gzip, inflateStream } from "@huffpack/wasm/gzip";
import * as nodeEntry from "@huffpack/wasm/gzip/node";
import { describe, expect, test } from "vitest";
import { expectSameBytes } from "../support/checks.js";
import { chunksOf, join, KIB, MIB, prose } from "../support/data.js";
import { FORMATS } from "../support/deflate-formats.js";
import { bytesOf } from "./support.js";

const streams = { ...nodeEntry };
const text = prose(700 * KIB);
const source = (bytes) => Readable.from(chunksOf(bytes, 30_001));
const throughWeb = (bytes, stream) => buffer(Readable.toWeb(source(bytes)).pipeThrough(stream));
const throughNode = (bytes, stream) => buffer(source(bytes).pipe(stream));

describe.each([
  ["gzip", "createGzip", "createGunzip"],
  ["deflate", "createDeflate", "createInflate"],
  ["deflate-raw", "createDeflateRaw", "createInflateRaw"],
])("%s", (format, packer, unpacker) => {
  const { pack } = FORMATS[format];
  const options = format === "gzip" ? { level: 2, name: "a", mtime: 7 } : { level: 2, dictionary: "some words" };
  const packed = pack(text, options);

  describe.each([
    ["web", throughWeb, (more) => deflateStream(format, more), (more) => inflateStream(format, more)],
    ["Node", throughNode, streams[packer], streams[unpacker]],
  ])("%s streams", (_kind, through, packing, unpacking) => {
    test("take the options, and give the bytes of one call", async () => {
      expectSameBytes(await through(text, packing(options)), packed);
      expectSameBytes(await through(packed, unpacking(options)), text);
      expectSameBytes(await through(new Uint8Array(0), packing()), pack(""));
    });

    test.each([
      ["nothing", new Uint8Array(0), {}, "TRUNCATED"],
      ["a missing last byte", packed.subarray(0, -1), {}, "TRUNCATED"],
      ["a byte too many", join([packed, bytesOf("x")]), {}, "TRAILING_DATA"],
      ["too much output", packed, { maxOutputBytes: text.length - 1 }, "OUTPUT_TOO_LARGE"],
    ])("fail on %s", async (_name, bytes, limit, code) => {
      await expect(through(bytes, unpacking({ ...options, ...limit }))).rejects.toMatchObject({ code });
    });

    test("refuse a bad option at once", () => {
      expect(() => packing({ level: 11 })).toThrow(RangeError);
      expect(() => unpacking({ stopAtEnd: true })).toThrow(/use an Inflater/);
      expect(() => unpacking({ maxOutputBytes: "1" })).toThrow(TypeError);
    });
  });

  test("a web stream's flush reaches DecompressionStream, message after message", async () => {
    const stream = deflateStream(format);
    const writer = stream.writable.getWriter();
    const reader = stream.readable.pipeThrough(new DecompressionStream(format)).getReader();
    for (const message of ["ping", "pong"]) {
      const written = writer.write(message);
      stream.flush();
      expectSameBytes((await reader.read()).value, bytesOf(message));
      await written;
    }
    expect(await Promise.all([writer.close(), reader.read()])).toMatchObject([undefined, { done: true }]);
  });

  test("a Node stream's flush reaches node:zlib, and node:zlib's reaches it", async () => {
    for (const [from, to] of [
      [streams, zlib],
      [zlib, streams],
    ]) {
      const packing = from[packer]();
      const unpacking = packing.pipe(to[unpacker]());
      for (const message of ["ping", "pong"]) {
        packing.write(message);
        packing.flush(zlib.constants.Z_SYNC_FLUSH);
        expect(String(await once(unpacking, "data"))).toBe(message);
      }
      packing.end();
      await once(unpacking, "end");
    }
  });
});

test("a stalled reader holds a bomb back", async () => {
  const size = 64 * MIB;
  const stream = streams.createGunzip().end(gzip(new Uint8Array(size), { level: 1 }));
  for (let turn = 0; turn < 20; turn++) await setImmediate();
  expect(stream.readableLength).toBeLessThan(MIB);
  let received = 0;
  for await (const piece of stream) received += piece.length;
  expect(received).toBe(size);
});

describe.each([
  ["gzip", "createGzip", "createGunzip"],
  ["deflate", "createDeflate", "createInflate"],
  ["deflate-raw", "createDeflateRaw", "createInflateRaw"],
])("as in node:zlib, Node streams for %s", (format, packer, unpacker) => {
  const { Z_FINISH, Z_NO_FLUSH, Z_SYNC_FLUSH } = zlib.constants;
  const { zlibPack, zlibUnpack } = FORMATS[format];
  const packed = zlibPack(text);
  const lenient = { flush: Z_SYNC_FLUSH, finishFlush: Z_SYNC_FLUSH };

  test.each([0, 1, 5000, -9, -3, undefined])("accept a body cut at %s with finishFlush", async (end) => {
    const cut = packed.subarray(0, end);
    expectSameBytes(await throughNode(cut, streams[unpacker](lenient)), zlibUnpack(cut, lenient));
  });

  test("refuse a cut body otherwise, and a damaged one always", async () => {
    for (const options of [{ finishFlush: Z_FINISH }, { flush: Z_SYNC_FLUSH }]) {
      const cut = throughNode(packed.subarray(0, 5000), streams[unpacker](options));
      await expect(cut).rejects.toMatchObject({ code: "TRUNCATED" });
    }
    const damaged = join([packed.subarray(0, { gzip: 10, deflate: 2 }[format] ?? 0), Uint8Array.of(7)]);
    await expect(throughNode(damaged, streams[unpacker](lenient))).rejects.toMatchObject({ code: "CORRUPT" });
  });

  test.each([
    [Z_SYNC_FLUSH, ["one ", "one two"]],
    [Z_NO_FLUSH, ["", ""]],
  ])("with flush: %i, give %j after two writes", async (flush, expected) => {
    const [stream, pieces, seen] = [streams[packer]({ flush }), [], []];
    stream.on("data", (piece) => pieces.push(piece));
    for (const event of ["one ", "two"]) {
      await new Promise((done) => stream.write(event, done));
      await setImmediate();
      seen.push(String(zlibUnpack(join(pieces), lenient)));
    }
    expect(seen).toEqual(expected);
  });

  test("leave the data open with finishFlush", async () => {
    const open = await throughNode(text, streams[packer]({ finishFlush: Z_SYNC_FLUSH }));
    expect([...open.subarray(-4)]).toEqual([0, 0, 255, 255]);
    expectSameBytes(zlibUnpack(open, lenient), text);
  });
});
