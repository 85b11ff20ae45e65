import { execFileSync } from "node:child_process";
import { compress, compressMessage, saveTable, trainTable } from "@huffpack/wasm";
import { gzip } from "@huffpack/wasm/gzip";
import { zstdCompress } from "@huffpack/wasm/zstd";
import { expect, test } from "vitest";
import { audio, join, prose, weights32 } from "./support/data.js";

const SCRIPT = `
  import { readFileSync } from "node:fs";
  import * as huffpack from "@huffpack/wasm";
  const input = readFileSync(0);
  const table = huffpack.trainTable([input]);
  const message = huffpack.compressMessage(input, table);
  const files = JSON.parse(process.argv[1]).map((options) => huffpack.compress(input, options));
  const restored = [...files.map((file) => huffpack.decompress(file)), huffpack.decompressMessage(message, table)];
  console.log(JSON.stringify({
    backend: huffpack.defaultBackend().name,
    written: [...files, message].map((bytes) => Buffer.from(bytes).toString("hex")),
    isRestored: restored.every((bytes) => input.equals(bytes)),
  }));`;

const GZIP_SCRIPT = `
  import { readFileSync } from "node:fs";
  import { deflate, gunzip, gzip, inflate } from "@huffpack/wasm/gzip";
  const input = readFileSync(0);
  const members = JSON.parse(process.argv[1]).map((options) => gzip(input, options));
  const restored = [...members.map((member) => gunzip(member)), inflate(deflate(input))];
  console.log(JSON.stringify({
    written: members.map((bytes) => Buffer.from(bytes).toString("hex")),
    isRestored: restored.every((bytes) => input.equals(bytes)),
  }));`;

const ZSTD_SCRIPT = `
  import { readFileSync } from "node:fs";
  import { zstdCompress, zstdDecompress } from "@huffpack/wasm/zstd";
  const input = readFileSync(0);
  const settings = JSON.parse(process.argv[1]);
  const frames = settings.map((options) => zstdCompress(input, options));
  console.log(JSON.stringify({
    written: frames.map((bytes) => Buffer.from(bytes).toString("hex")),
    isRestored: frames.every((frame, index) => input.equals(zstdDecompress(frame, settings[index]))),
  }));`;

const DICTIONARY_SCRIPT = `
  import { readFileSync } from "node:fs";
  import { compressMessage, decompressMessage, saveTable, trainTable } from "@huffpack/wasm";
  const input = readFileSync(0);
  const table = trainTable([input], { dictionaryBytes: 1000 });
  const message = compressMessage(input, table);
  console.log(JSON.stringify({
    written: [saveTable(table), message].map((bytes) => Buffer.from(bytes).toString("hex")),
    isRestored: input.equals(decompressMessage(message, table)),
  }));`;

function reportOf(script, input, ...words) {
  const standIn = new URL("support/big-endian.js", import.meta.url).href;
  const flags = ["--import", standIn, "--input-type=module", "-e", script];
  return JSON.parse(execFileSync(process.execPath, [...flags, ...words], { input, cwd: import.meta.dirname }));
}

test.each([
  ["text", prose(20_000)],
  ["numbers", join([audio(4000), weights32(4000)])],
])("a big-endian host writes the same bytes for %s, and reads them", (_name, input) => {
  const settings = [{ level: 1 }, { level: 2 }, { level: 6 }, { coding: "wavelet" }];
  const report = reportOf(SCRIPT, input, JSON.stringify(settings));
  const written = [...settings.map((options) => compress(input, options)), compressMessage(input, trainTable([input]))];
  expect(report).toEqual({
    backend: "js",
    written: written.map((bytes) => Buffer.from(bytes).toString("hex")),
    isRestored: true,
  });
});

test("a big-endian host writes the same gzip, and reads it", () => {
  const input = join([prose(12_000), audio(2000)]);
  const settings = [{ level: 1 }, { level: 6 }, { level: 9 }, { huffmanOnly: true }];
  expect(reportOf(GZIP_SCRIPT, input, JSON.stringify(settings))).toEqual({
    written: settings.map((options) => Buffer.from(gzip(input, options)).toString("hex")),
    isRestored: true,
  });
});

test("a big-endian host trains the same dictionary, and writes and reads the same message", () => {
  const input = prose(6000);
  const table = trainTable([input], { dictionaryBytes: 1000 });
  expect(reportOf(DICTIONARY_SCRIPT, input)).toEqual({
    written: [saveTable(table), compressMessage(input, table)].map((bytes) => Buffer.from(bytes).toString("hex")),
    isRestored: true,
  });
});

test("a big-endian host writes the same Zstandard, and reads it", () => {
  const input = join([prose(5000), audio(1000)]);
  const settings = [{ level: 1 }, { level: 6 }, { level: 19 }, { dictionary: String(Buffer.from(prose(900))) }];
  expect(reportOf(ZSTD_SCRIPT, input, JSON.stringify(settings))).toEqual({
    written: settings.map((options) => Buffer.from(zstdCompress(input, options)).toString("hex")),
    isRestored: true,
  });
});
