// A program for any runtime that times a module's `gzipSync` and `gunzipSync`. It answers requests as native/timer.h says.
// Usage: zlib-timer.js MODULE LEVEL INPUT_FILE GZIP_FILE, where decoding is timed on the last.
import { readFileSync } from "node:fs";
import process from "node:process";
import { createInterface } from "node:readline";

const [moduleName, level, inputPath, givenPath] = process.argv.slice(2);
const { gzipSync, gunzipSync }: typeof import("node:zlib") = await import(moduleName);
const [input, given] = [readFileSync(inputPath), readFileSync(givenPath)];
// As for Node's own zlib, one chunk holds the output.
const options = moduleName === "node:zlib" ? { chunkSize: input.length + (input.length >> 8) + 64 } : {};
const compress = (): Buffer => gzipSync(input, { ...options, level: Number(level) });

function verifiedSize(): number {
  const packed = compress();
  if (![packed, given].every((each) => input.equals(gunzipSync(each)))) throw new Error("the input was not restored");
  return packed.length;
}

function secondsPerPass(pass: () => unknown, minSeconds: number): number {
  const startMs = performance.now();
  for (let passes = 1; ; passes++) {
    pass();
    const seconds = (performance.now() - startMs) / 1000;
    if (seconds >= minSeconds) return seconds / passes;
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const [request, minSeconds] = line.split(" ");
  const pass = request === "compress" ? compress : (): Buffer => gunzipSync(given, options);
  process.stdout.write(`${request === "verify" ? verifiedSize() : secondsPerPass(pass, Number(minSeconds))}\n`);
}
