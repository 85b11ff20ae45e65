// An option or argument can run the caller's code when it is read, and that code can use the library.
import { buffer } from "node:stream/consumers";
import * as core from "@huffpack/core";
import * as coreBlocks from "@huffpack/core/blocks";
import * as classic from "@huffpack/core/classic";
import * as coreGzip from "@huffpack/core/gzip";
import * as coreGzipNode from "@huffpack/core/gzip/node";
import * as coreNode from "@huffpack/core/node";
import * as coreZip from "@huffpack/core/zip";
import * as coreZstd from "@huffpack/core/zstd";
import * as coreZstdNode from "@huffpack/core/zstd/node";
import * as wasm from "@huffpack/wasm";
import * as wasmBlocks from "@huffpack/wasm/blocks";
import * as wasmGzip from "@huffpack/wasm/gzip";
import * as wasmGzipNode from "@huffpack/wasm/gzip/node";
import * as wasmNode from "@huffpack/wasm/node";
import { createPool } from "@huffpack/wasm/pool";
import * as wasmZip from "@huffpack/wasm/zip";
import * as wasmZstd from "@huffpack/wasm/zstd";
import * as wasmZstdNode from "@huffpack/wasm/zstd/node";
import { afterAll, describe, expect, test } from "vitest";
import { codeChunks } from "./gzip/support.js";
import { expectSameBytes } from "./support/checks.js";
import { join, prose } from "./support/data.js";

const [text, other] = [prose(3000), prose(3000, 2)];
const tables = [wasm.trainTable([text]), wasm.trainTable([text], { dictionaryBytes: 1024 })];
const pool = createPool({ threads: 1 });
afterAll(() => pool.close());

const throughWeb = async (stream, input) =>
  new Uint8Array(await new Response(ReadableStream.from([input]).pipeThrough(stream)).arrayBuffer());
const throughNode = async (stream, input) => join(await stream.end(input).toArray());

describe.each([
  [
    "core",
    { ...coreGzipNode, ...coreZstdNode, ...core, ...coreBlocks, ...coreGzip, ...coreNode, ...coreZip, ...coreZstd },
  ],
  [
    "wasm",
    { ...wasmGzipNode, ...wasmZstdNode, ...wasm, ...wasmBlocks, ...wasmGzip, ...wasmNode, ...wasmZip, ...wasmZstd },
  ],
])("in %s", (name, lib) => {
  /** Fills every workspace with other data. */
  function intrude() {
    lib.decompress(lib.compress(other));
    lib.gunzip(lib.gzip(other));
    lib.zstdDecompress(lib.zstdCompress(other));
    for (const table of tables) lib.decompressMessage(lib.compressMessage(other, table), table);
  }

  const [hfp, gz, zst, archive] = [lib.compress(text), lib.gzip(text), lib.zstdCompress(text), lib.zip({ a: text })];
  const plainCall = (entry, input) => [entry, input, lib[entry]];
  const CALLS = [
    ...["compress", "gzip", "deflate", "deflateRaw", "zstdCompress"].map((entry) => plainCall(entry, text)),
    plainCall("decompress", hfp),
    plainCall("gunzip", gz),
    plainCall("zstdDecompress", zst),
    ["ZstdEncoder", text, (input, options) => codeChunks(new lib.ZstdEncoder(options), [input])],
    ["ZstdDecoder", zst, (input, options) => codeChunks(new lib.ZstdDecoder(options), [input])],
    plainCall("inflate", lib.deflate(text)),
    plainCall("inflateRaw", lib.deflateRaw(text)),
    plainCall("decodeBlock", lib.encodeBlocks(text, 0)),
    ["encodeBlocks", text, (input, options) => lib.encodeBlocks(input, 0, options)],
    ["decompressText", hfp, (input, options) => Buffer.from(lib.decompressText(input, options))],
    ["decompressRange", hfp, (input, options) => lib.decompressRange(input, 5, 900, options)],
    ...["crc32", "adler32"].map((entry) => [
      entry,
      text,
      (input, options) => Buffer.from(`${lib[entry](input, 1, options)}`),
    ]),
    ...tables.flatMap((table) => [
      ["compressMessage", text, (input, options) => lib.compressMessage(input, table, options)],
      [
        "decompressMessage",
        lib.compressMessage(text, table),
        (input, options) => lib.decompressMessage(input, table, options),
      ],
    ]),
    ["trainTable", text, (input, options) => lib.saveTable(lib.trainTable([input], options))],
    ["Encoder", text, (input, options) => codeChunks(new lib.Encoder(options), [input])],
    ["Decoder", hfp, (input, options) => codeChunks(new lib.Decoder(options), [input])],
    ["Deflater", text, (input, options) => codeChunks(new lib.Deflater("gzip", options), [input])],
    ["Inflater", gz, (input, options) => codeChunks(new lib.Inflater("gzip", options), [input])],
    ["compressStream", text, (input, options) => throughWeb(lib.compressStream(options), input)],
    ["decompressStream", hfp, (input, options) => throughWeb(lib.decompressStream(options), input)],
    ["deflateStream", text, (input, options) => throughWeb(lib.deflateStream("gzip", options), input)],
    ["inflateStream", gz, (input, options) => throughWeb(lib.inflateStream("gzip", options), input)],
    ...Object.entries({
      createCompressor: text,
      createDecompressor: hfp,
      createGzip: text,
      createGunzip: gz,
      createZstdCompress: text,
      createZstdDecompress: zst,
    }).map(([entry, bytes]) => [entry, bytes, (input, options) => throughNode(lib[entry](options), input)]),
    ["zip", text, (input, options) => lib.zip({ a: input, b: input }, options)],
    ["zipStream", text, (input, options) => buffer(lib.zipStream({ a: input, b: input }, options))],
    ["unzip", archive, (input, options) => lib.unzip(input, options).get("a")],
    ["openZip", archive, async (input, options) => (await lib.openZip(input, options)).get("a").bytes()],
    [
      "unzipStream",
      archive,
      async (input, options) => (await lib.unzipStream(ReadableStream.from([input]), options).next()).value.bytes(),
    ],
    ["decodeHuf", classic.encodeHuf(text), classic.decodeHuf],
    ["decodeHzip", classic.encodeHzip(text), classic.decodeHzip],
    ...Object.entries(
      name === "wasm"
        ? { compress: text, decompress: hfp, gzip: text, gunzip: gz, zstdCompress: text, zstdDecompress: zst }
        : {},
    ).flatMap(([entry, bytes]) => [
      [`pool.${entry}`, bytes, pool[entry]],
      [`pool.${entry}Stream`, bytes, (input, options) => throughWeb(pool[`${entry}Stream`](options), input)],
    ]),
  ];

  test.each(CALLS)("%s reads each option once, and its getter may use the library", async (_, input, call) => {
    const expected = await call(input, {});
    const reads = [];
    const names = `backend into level layout coding checksum maxOutputBytes maxOutputLength huffmanOnly name mtime
      dictionary dictionaryBytes stopAtEnd signal highWaterMark flush finishFlush windowBits strategy comment extra os
      encoding filter check size maxWindowBytes methods`.split(/\s+/);
    const getter = (option) => () => {
      reads.push(option);
      intrude();
      return option === "into" ? new Uint8Array(10_000) : undefined;
    };
    const options = Object.defineProperties({}, Object.fromEntries(names.map((each) => [each, { get: getter(each) }])));
    expectSameBytes(await call(input, options), expected);
    expect(reads).not.toEqual([]);
    expect(reads).toEqual([...new Set(reads)]);
  });

  /** Uses the library whenever it is measured, cut or written to. */
  class Meddling extends Uint8Array {
    get length() {
      intrude();
      return super.length;
    }
    subarray(...range) {
      intrude();
      return super.subarray(...range);
    }
    set(...words) {
      intrude();
      super.set(...words);
    }
  }

  test.each(CALLS)("%s is not misled by a subclass of Uint8Array", async (_, input, call) => {
    expectSameBytes(await call(new Meddling(input), { into: new Meddling(10_000) }), await call(input, {}));
  });

  test.each(["compress", "gzip"])("%s refuses an input that a getter has taken away", (entry) => {
    const input = text.slice();
    const options = {
      get into() {
        return void structuredClone(input, { transfer: [input.buffer] });
      },
    };
    expect(() => lib[entry](input, options)).toThrow(/detached/);
  });

  test("a Buffer as `into` gives a Buffer", () => {
    expect(lib.decompress(lib.compress("text"), { into: Buffer.alloc(9) }).toString()).toBe("text");
  });
});
