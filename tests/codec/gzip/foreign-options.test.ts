// What programs bring along from pako, fflate and node:zlib is heeded or refused, wherever it would change the result.
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import zlib from "node:zlib";
import { compress, decompress } from "@huffpack/wasm";
import * as entry from "@huffpack/wasm/gzip";
import { createGunzip, createGzip } from "@huffpack/wasm/gzip/node";
import { createCompressor } from "@huffpack/wasm/node";
import { createPool } from "@huffpack/wasm/pool";
import { unzip, zip } from "@huffpack/wasm/zip";
import { afterAll, describe, expect, test } from "vitest";

const { Deflater, deflate, deflateRaw, deflateStream, gunzip, gzip, Inflater, inflate, inflateRaw, inflateStream } =
  entry;
const { Z_SYNC_FLUSH, Z_FINISH } = zlib.constants;
const pool = createPool({ threads: 1 });
afterAll(() => pool.close());
const packed = gzip("text");

const WRITERS = [
  (options) => gzip("text", options),
  (options) => new Deflater("gzip", options),
  (options) => deflateStream("gzip", options),
  (options) => pool.gzip("text", options),
  (options) => pool.gzipStream(options),
];
const READERS = [
  (options) => gunzip(packed, options),
  (options) => inflate(deflate("text"), options),
  (options) => new Inflater("gzip", options),
  (options) => inflateStream("gzip", options),
  (options) => pool.gunzip(packed, options),
];

async function expectRefused(calls, options, cause) {
  for (const call of calls) await expect(async () => call(options), String(call)).rejects.toThrow(cause);
}

test.each([
  [{ raw: true }, /deflateRaw or inflateRaw/],
  [{ gzip: true }, /gzip or gunzip/],
  [{ to: "string" }, /TextDecoder/],
  [{ toText: true }, /TextDecoder/],
  [{ header: { name: "a" } }, /use name/],
  [{ filename: "a" }, /use name/],
  [{ out: new Uint8Array(9) }, /use into/],
  ...[-15, 7, 16, 31, 47, 9.5].map((windowBits) => [{ windowBits }, /from 8 to 15.* the function chooses/]),
  [{ windowBits: "9" }, /windowBits must be a number/],
])("%j is refused everywhere, by an error that names our way", (options, cause) =>
  expectRefused([...WRITERS, ...READERS, createGzip, createGunzip], options, cause),
);

test.each([
  [{ info: true }, /bytesRead/],
  [{ finishFlush: Z_SYNC_FLUSH }, /gzip\/node/],
])("%j is refused but in a Node stream", async (options, cause) => {
  await expectRefused([...WRITERS, ...READERS], options, cause);
  expect(String(await buffer(createGunzip(Object.freeze(options)).end(packed)))).toBe("text");
});

test.each([
  { windowBits: 0 },
  { strategy: "rle" },
  { strategy: 5 },
  { comment: 5 },
  { extra: {} },
  { os: "linux" },
  { os: 256 },
  { isText: 1 },
  { hasHeaderCrc: "yes" },
])("%j is refused by the writers", (options) =>
  expectRefused([...WRITERS, createGzip], options, Object.keys(options)[0]),
);

test.each([{ flush: "2" }, { finishFlush: 9 }, { defaultEncoding: "none" }])(
  "%j is refused by Node streams",
  (options) => expectRefused([createGzip, createGunzip, createCompressor], options, /flush|encoding/i),
);

test("what changes nothing is overlooked", () => {
  const harmless = {
    memLevel: 9,
    mem: 4,
    chunkSize: 64,
    raw: false,
    info: false,
    comment: null,
    finishFlush: Z_FINISH,
  };
  expect(gzip("text", harmless)).toEqual(packed);
  expect(gunzip(packed, { ...harmless, windowBits: 0 })).toEqual(gunzip(packed));
});

test("a Node stream heeds defaultEncoding", async () => {
  expect(String(zlib.gunzipSync(await buffer(createGzip({ defaultEncoding: "hex" }).end("6869"))))).toBe("hi");
});

test("a callback, which would never be called, is refused", () => {
  const calls = [
    gzip,
    deflate,
    deflateRaw,
    gunzip,
    inflate,
    inflateRaw,
    compress,
    decompress,
    zip,
    unzip,
    pool.gzip,
    pool.unzip,
  ];
  for (const call of calls) {
    expect(() => call(packed, () => {})).toThrow(/no callback/);
    expect(() => call(packed, {}, () => {})).toThrow(/no callback/);
  }
});

describe.each([
  ["node:zlib", zlib.createGzip],
  ["huffpack", createGzip],
])("in %s, a queued callback comes after its own output and before the next", (_, create) => {
  const messages = ["one", "two".repeat(30_000), "three", "four"];

  test.each([
    ["flush", {}, (stream, message, done) => [stream.write(message), stream.flush(Z_SYNC_FLUSH, done)]],
    ["a write that flushes", { flush: Z_SYNC_FLUSH }, (stream, message, done) => stream.write(message, done)],
  ])("of %s", async (_, options, send) => {
    const [stream, output, seen] = [create(options), [], []];
    stream.on("data", (chunk) => output.push(chunk));
    const look = () => seen.push(String(zlib.gunzipSync(Buffer.concat(output), { finishFlush: Z_SYNC_FLUSH })).length);
    for (const message of messages) send(stream, message, look);
    await once(stream.end(), "end");
    expect(seen).toEqual(messages.map((_, index) => messages.slice(0, index + 1).join("").length));
  });
});
