// Both directions against the programs that .ci/run installs. Elsewhere, a test whose program is missing is skipped.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join as joinPath } from "node:path";
import { Deflater, deflate, gzip, readGzipHeader } from "@huffpack/wasm/gzip";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { findChromium, launchChromium, NO_CHROMIUM } from "../../../examples/web/scripts/chromium.js";
import { expectSameBytes } from "../support/checks.js";
import { audio, join, KIB, MIB, noise, prose } from "../support/data.js";
import { FORMAT_NAMES, FORMATS } from "../support/deflate-formats.js";
import { codeChunks, drain, expectInflates } from "./support.js";

const large = join([prose(400 * KIB), noise(70 * KIB), new Uint8Array(100 * KIB), audio(30_000)]);
const small = join([prose(20_000), new Uint8Array(2000), audio(3000)]);
const SAMPLES = [new Uint8Array(0), Uint8Array.of(97), new Uint8Array(5000), small];
const SETTINGS = [{ level: 0 }, { level: 1 }, { level: 6 }, { level: 9 }, { huffmanOnly: true }];

const folder = mkdtempSync(joinPath(tmpdir(), "huffpack-gzip-"));
afterAll(() => rmSync(folder, { recursive: true }));

function programFor(context, command) {
  const [program, ...flags] = command.split(" ");
  const isMissing = spawnSync(program, ["-h"]).error !== undefined;
  context.skip(isMissing && !process.env.CI, `${program} is not installed`);
  return (input) => {
    const file = joinPath(folder, "sample");
    writeFileSync(file, input);
    const isFromFile = flags.at(-1) === "FILE";
    const words = isFromFile ? flags.with(-1, file) : flags;
    return execFileSync(program, words, { input: isFromFile ? undefined : input, maxBuffer: 16 * MIB });
  };
}

function flushedTwice(format) {
  const deflater = new Deflater(format);
  const pieces = [];
  for (const chunk of [small.subarray(0, 9000), ""]) {
    deflater.write(chunk);
    deflater.flush();
    drain(deflater, pieces);
  }
  return codeChunks(deflater, [small.subarray(9000)], pieces);
}

test.for([
  ["gzip -c -1", "gzip", large],
  ["gzip -c -9 FILE", "gzip", large],
  ["pigz -c -p2 -b32", "gzip", large],
  ["pigz -c -p2 --rsyncable --independent", "gzip", large],
  ["pigz -c --zlib", "deflate", large],
  ["libdeflate-gzip -c -1", "gzip", large],
  ["libdeflate-gzip -c -12", "gzip", large],
  ["bgzip -c", "gzip", large],
  ["zopfli -c --i1 FILE", "gzip", prose(60_000)],
  ["zopfli -c --i1 --zlib FILE", "deflate", prose(500)],
  ["zopfli -c --i1 --deflate FILE", "deflate-raw", prose(500)],
])("reads what %s writes", ([command, format, sample], context) => {
  const run = programFor(context, command);
  for (const input of [...SAMPLES, sample]) expectInflates(format, run(input), input);
});

test.for(["gzip -dc", "pigz -dc", "libdeflate-gzip -dc", "bgzip -dc"])("%s reads what we write", (command, context) => {
  const run = programFor(context, command);
  for (const input of [...SAMPLES, large]) {
    for (const options of SETTINGS) expectSameBytes(run(gzip(input, options)), input);
  }
  expectSameBytes(run(flushedTwice("gzip")), small);
});

test("pigz reads our zlib wrapper", (context) => {
  expectSameBytes(programFor(context, "pigz -dc")(deflate(large)), large);
});

test("the name and time agree with gzip's, both ways", (context) => {
  const { name, mtime } = readGzipHeader(programFor(context, "gzip -c FILE")(small));
  expect(name).toBe("sample");
  expect(mtime).toBe(Math.floor(statSync(joinPath(folder, "sample")).mtimeMs / 1000));

  writeFileSync(joinPath(folder, "packed.gz"), gzip(small, { name: "café", mtime: 1e9 }));
  execFileSync("gzip", ["-dN", "packed.gz"], { cwd: folder });
  expect(statSync(joinPath(folder, "café")).mtimeMs).toBe(1e12);
});

test("Chromium's streams read what we write, and we read theirs", async (context) => {
  context.skip(findChromium() === undefined && !process.env.CI, NO_CHROMIUM);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  async function through(className, format, bytes) {
    const inPage = async ([className, format, base64]) => {
      const input = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const output = new Response(new Blob([input]).stream().pipeThrough(new globalThis[className](format)));
      return btoa(Array.from(new Uint8Array(await output.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
    };
    return Buffer.from(
      await page.evaluate(inPage, [className, format, Buffer.from(bytes).toString("base64")]),
      "base64",
    );
  }

  for (const format of FORMAT_NAMES) {
    for (const input of [...SAMPLES, large]) {
      expectInflates(format, await through("CompressionStream", format, input), input);
      for (const options of input === large ? [{}] : SETTINGS) {
        expectSameBytes(await through("DecompressionStream", format, FORMATS[format].pack(input, options)), input);
      }
    }
    expectSameBytes(await through("DecompressionStream", format, flushedTwice(format)), small);
  }
});
