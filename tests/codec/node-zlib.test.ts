// /gzip/node and /zstd/node in the place of node:zlib.
import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import zlib from "node:zlib";
import ours, * as named from "@huffpack/wasm/gzip/node";
import { zstdCompress } from "@huffpack/wasm/zstd";
import zstd, * as namedZstd from "@huffpack/wasm/zstd/node";
import { expect, test, vi } from "vitest";
import { MIB, prose } from "./support/data.js";

const text = Buffer.from(prose(MIB + 99));
const short = text.subarray(0, 3000);
const { Z_SYNC_FLUSH } = zlib.constants;

test.each([
  ["gzip", "gunzip"],
  ["deflate", "inflate"],
  ["deflateRaw", "inflateRaw"],
  ["gzip", "unzip"],
  ["deflate", "unzip"],
])("%s and %s work with node:zlib's, and give Buffers", async (pack, unpack) => {
  for (const input of [text, short, Buffer.alloc(0)]) {
    const packed = ours[`${pack}Sync`](input);
    expect(zlib[`${unpack}Sync`](packed).equals(input)).toBe(true);
    expect((await promisify(ours[pack])(input)).equals(packed)).toBe(true);
    const theirs = zlib[`${pack}Sync`](input);
    expect(ours[`${unpack}Sync`](theirs).equals(input)).toBe(true);
    expect((await promisify(ours[unpack])(theirs, {})).equals(input)).toBe(true);
  }
});

test("createUnzip takes either format, a byte at a time", async () => {
  for (const packed of [zlib.gzipSync(short), zlib.deflateSync(short)]) {
    const stream = ours.createUnzip();
    for (const byte of packed) stream.write(Buffer.of(byte));
    expect(await buffer(stream.end())).toEqual(short);
  }
  expect(() => ours.unzipSync(Buffer.alloc(0))).toThrow(/unexpected end/);
});

test("the default exports have all the names, and the constants are Node's", () => {
  for (const { default: all, ...each } of [named, namedZstd]) expect(all).toEqual(each);
  expect(zlib.constants).toMatchObject(ours.constants);
  if ("ZSTD_e_end" in zlib.constants) expect(zlib.constants).toMatchObject(zstd.constants);
});

test("Node's options mean the same", () => {
  const [cut, options] = [zlib.gzipSync(short).subarray(0, -9), { finishFlush: Z_SYNC_FLUSH }];
  expect(ours.gunzipSync(cut, options)).toEqual(zlib.gunzipSync(cut, options));
  expect(ours.deflateRawSync(short, options).subarray(-4)).toEqual(Buffer.of(0, 0, 255, 255));
  expect(ours.gzipSync(short, { info: true })).toEqual({
    buffer: ours.gzipSync(short),
    engine: { bytesWritten: 3000 },
  });
  expect(() => ours.gunzipSync(zlib.gzipSync(short), { maxOutputLength: 2999 })).toThrow(/limit/);
  expect(ours.gunzipSync(ours.gzipSync("\ud800", null))).toEqual(Buffer.from("\ud800"));
});

test("a callback comes later, with bad data as its error, but a bad argument is thrown", async () => {
  const callback = vi.fn();
  ours.gunzip(short, callback);
  expect(callback).not.toHaveBeenCalled();
  await vi.waitFor(() =>
    expect(callback).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: "NOT_HUFFPACK" })),
  );
  for (const words of [[short], [5, callback], [short, { level: "x" }, callback]])
    expect(() => ours.gzip(...words)).toThrow(TypeError);
});

test("write gives false to a writer that does not pause, and a drain follows", async () => {
  const stream = ours.createGzip().resume();
  let size = 0;
  while (size < MIB && stream.write(short)) size += short.length;
  expect(size).toBeLessThan(stream.writableHighWaterMark);
  await once(stream, "drain");
});

test("streams that pause for each other keep their own async context", async () => {
  const storage = new AsyncLocalStorage();
  const contextAtEnd = () =>
    new Promise((resolve) =>
      ours
        .createGzip({ level: 9 })
        .resume()
        .end(text, () => resolve(storage.getStore())),
    );
  expect(await Promise.all([1, 2, 3].map((id) => storage.run(id, contextAtEnd)))).toEqual([1, 2, 3]);
});

test("Zstandard takes Node's params", async () => {
  const { ZSTD_c_compressionLevel: level, ZSTD_c_checksumFlag, ZSTD_c_windowLog, ZSTD_d_windowLogMax } = zstd.constants;
  const packed = zstd.zstdCompressSync(short, { params: { [level]: 22, [ZSTD_c_checksumFlag]: 0 } });
  expect(packed).toEqual(Buffer.from(zstdCompress(short, { level: 19, checksum: false })));
  expect(await promisify(zstd.zstdDecompress)(packed)).toEqual(short);
  expect(() => zstd.zstdCompressSync(short, { pledgedSrcSize: 5 })).toThrow(
    expect.objectContaining({ code: "SOURCE_CHANGED" }),
  );
  expect(() => zstd.createZstdCompress({ params: { [ZSTD_c_windowLog]: 15 } })).toThrow(RangeError);
  expect(() => zstd.zstdDecompressSync(zstd.zstdCompressSync(text), { params: { [ZSTD_d_windowLogMax]: 10 } })).toThrow(
    /window/,
  );
});

test("a whole input of several slices states its size, as Node's does", async () => {
  const large = Buffer.concat(Array(5).fill(text));
  expect((await promisify(zstd.zstdCompress)(large)).equals(zstdCompress(large))).toBe(true);
});
