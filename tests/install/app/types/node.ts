import { createReadStream, createWriteStream } from "node:fs";
import { open } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import * as core from "@huffpack/core";
import { compress, compressBound, compressMessage, decompress, decompressRange, wasmBackend } from "huffpack";
import { gunzip, gzip } from "huffpack/gzip";
import { createGzip } from "huffpack/gzip/node";
import { createCompressor } from "huffpack/node";
import { unzipStream, zipStream } from "huffpack/zip";
import { extractZip } from "huffpack/zip/node";

const into: Buffer = Buffer.alloc(compressBound(4));
export const restored: Uint8Array = decompress(compress(Buffer.from("text"), { into }), { into: Buffer.alloc(4) });
export const blob = new Blob([compress("text"), core.compress("text", { backend: wasmBackend() })]);
export const message = compressMessage("text", core.trainTable(["sample"]));
export const written = pipeline(createReadStream("in"), createCompressor(), createWriteStream("out"));
export const gunzipped: Uint8Array = gunzip(gzip("text", { backend: wasmBackend() }), { into });
export const gzipped = pipeline(createReadStream("in"), createGzip({ level: 1 }), createWriteStream("out.gz"));
export const range = open("out").then((file) => decompressRange(file, 0, 4));

// @ts-expect-error: the output must be bytes
compress("text", { into: "text" });

export const uploaded = unzipStream(zipStream([{ name: "a", data: createReadStream("in") }]));
export const extracted = extractZip("in.zip", "out", { overwrite: true, filter: ({ size }) => size < 9 });
