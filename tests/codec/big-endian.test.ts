import { execFileSync } from "node:child_process";
import { compress, compressMessage, trainTable } from "@huffpack/wasm";
import { expect, test } from "vitest";
import { audio, join, prose, weights32 } from "./support/data.js";

const SCRIPT = `
  import { readFileSync } from "node:fs";
  import * as huffpack from "@huffpack/wasm";
  const input = readFileSync(0);
  const table = huffpack.trainTable([input]);
  const message = huffpack.compressMessage(input, table);
  const files = [1, 2, 6].map((level) => huffpack.compress(input, { level }));
  const restored = [...files.map((file) => huffpack.decompress(file)), huffpack.decompressMessage(message, table)];
  console.log(JSON.stringify({
    backend: huffpack.defaultBackend().name,
    written: [...files, message].map((bytes) => Buffer.from(bytes).toString("hex")),
    isRestored: restored.every((bytes) => input.equals(bytes)),
  }));`;

test.each([
  ["text", prose(20_000)],
  ["numbers", join([audio(4000), weights32(4000)])],
])("a big-endian host writes the same bytes for %s, and reads them", (_name, input) => {
  const words = [
    "--import",
    new URL("support/big-endian.js", import.meta.url).href,
    "--input-type=module",
    "-e",
    SCRIPT,
  ];
  const report = JSON.parse(execFileSync(process.execPath, words, { input, cwd: import.meta.dirname }));
  const written = [
    ...[1, 2, 6].map((level) => compress(input, { level })),
    compressMessage(input, trainTable([input])),
  ];
  expect(report).toEqual({
    backend: "js",
    written: written.map((bytes) => Buffer.from(bytes).toString("hex")),
    isRestored: true,
  });
});
