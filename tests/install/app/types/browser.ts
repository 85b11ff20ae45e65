import * as core from "@huffpack/core";
import { compress, compressStream, decompress, decompressRange, decompressStream, HuffpackError } from "huffpack";
import { deflateStream, gunzip, gzip, Inflater, inflateStream } from "huffpack/gzip";
import { createPool } from "huffpack/pool";
import { tar, tarStream, untar, untarStream } from "huffpack/tar";
import { openZip, unzipStream, urlSource, zip, zipStream } from "huffpack/zip";
import { zipPassword } from "huffpack/zip/password";
import { zstdCompress, zstdCompressStream, zstdDecompress } from "huffpack/zstd";

const blob = new Blob([compress("text"), core.compress(new Float32Array(4), { layout: "f32" })]);
export const response = new Response(decompress(compress("text")));
export const restored: ReadableStream<Uint8Array> = blob
  .stream()
  .pipeThrough(compressStream())
  .pipeThrough(decompressStream());
export const range = decompressRange(blob, 0, 4).then((bytes) => new Blob([bytes]));
export const isTruncated = (error: unknown) => error instanceof HuffpackError && error.code === "TRUNCATED";
export const gzipped = new Blob([gunzip(gzip("text", { mtime: new Date(), backend: core.jsBackend() }))]);
export const inflated: ReadableStream<Uint8Array> = blob
  .stream()
  .pipeThrough(deflateStream("deflate-raw"))
  .pipeThrough(inflateStream("deflate-raw"));
export const bytesRead: number = new Inflater("deflate", { stopAtEnd: true }).bytesRead;

// @ts-expect-error: there is no such format
deflateStream("zip");

// @ts-expect-error: there is no such layout
compress("text", { layout: "f128" });

const pool = createPool({ threads: 2 });
export const pooled = pool
  .gzip("text", { level: 9, signal: AbortSignal.timeout(9) })
  .then((bytes) => new Blob([bytes]));
export const pooledStream: ReadableStream<Uint8Array> = blob.stream().pipeThrough(pool.decompressStream());

export const zipped = new Blob([
  zip({ a: "text" }),
  zip(new Map([["a", new Uint8Array(1)]])),
  zip([{ name: "a/", mode: 0o700 }]),
]);
export const edited = openZip(urlSource("a.zip", { credentials: "omit" })).then(
  ({ entries }) =>
    new Response(zipStream([...entries, { ...entries[0], name: "b" }, { name: "c", data: () => zipped.stream() }])),
);
export const streamed = unzipStream(zipped.stream());

export const zstdRestored = new Blob([zstdDecompress(zstdCompress("text", { level: 19, dictionary: "text" }))]);
export const zstdStream: ReadableStream<Uint8Array> = blob.stream().pipeThrough(zstdCompressStream());

export const encrypted = new Blob([zip({ a: "text" }, { password: zipPassword("secret") })]);
export const untarred: Map<string, Uint8Array> = untar(tar([{ name: "b", kind: "hardlink", data: "a" }]));
export const copied = new Response(tarStream(untarStream(tarStream({ a: blob }))));
export const converted = openZip(zipped).then(({ entries }) => tarStream(entries));
