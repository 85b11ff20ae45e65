import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { createPool } from "@huffpack/wasm/pool";
import { unzip, unzipStream } from "@huffpack/wasm/zip";
import { extractZip, zipPassword } from "@huffpack/wasm/zip/node";
import { zstdCompress, zstdZipMethod } from "@huffpack/wasm/zstd";
import { expect, onTestFinished, test } from "vitest";
import { writeZip } from "../fuzz/writer/zip.js";
import { frameOf, rawBlock, skippableFrame } from "../fuzz/writer/zstd.js";
import { expectSameBytes } from "../support/checks.js";
import { join, MIB, prose } from "../support/data.js";
import { expectFiles, expectRefused, streamOf } from "./support.js";

const options = { methods: [zstdZipMethod()] };
const files = { small: prose(3000), plain: prose(100), large: prose(2 * MIB) };
const zstdEntry = (name, content, more = {}) => ({ name, content, method: 93, data: zstdCompress(content), ...more });
const archiveWith = (more) =>
  writeZip([
    zstdEntry("small", files.small, more),
    { name: "plain", content: files.plain },
    zstdEntry("large", files.large, more),
  ]);

test.each([undefined, "signed"])(
  "Zstandard entries are read when asked for, with the descriptor %s",
  async (descriptor) => {
    await expectFiles(archiveWith({ descriptor }), files, undefined, options);
    await expectRefused(archiveWith({ descriptor }), "UNSUPPORTED", /Zstandard; see methods/);
  },
);

test("an entry of several frames ends in its place, wherever a stream's chunks do", async () => {
  const data = join([zstdCompress("first, "), skippableFrame([1]), zstdCompress("second"), skippableFrame([], 14)]);
  const archive = writeZip([zstdEntry("a", "first, second", { data, descriptor: "signed" })]);
  for (let chunkBytes = 1; chunkBytes < 110; chunkBytes++) {
    const texts = [];
    for await (const entry of unzipStream(streamOf(archive, chunkBytes), options)) texts.push(await entry.text());
    expect(texts).toEqual(["first, second"]);
  }
});

test("the CRC-32 and the window's limit hold", async () => {
  await expectRefused(
    writeZip([zstdEntry("a", "text", { crc: 1 })]),
    "CHECKSUM_MISMATCH",
    /CRC-32/,
    undefined,
    options,
  );
  const wide = writeZip([
    zstdEntry("a", "text", { data: frameOf([rawBlock(Buffer.from("text"))], { windowLog: 30 }) }),
  ]);
  await expectRefused(wide, "OUTPUT_TOO_LARGE", /maxWindowBytes.*"a"/, undefined, options);
  await expectFiles(wide, { a: "text" }, undefined, { methods: [zstdZipMethod({ maxWindowBytes: 2 ** 30 })] });
});

test("the pool reads them when asked, and extractZip by itself", async () => {
  const [pool, folder] = [createPool({ threads: 1 }), mkdtempSync(`${tmpdir()}/huffpack-`)];
  onTestFinished(() => Promise.all([pool.close(), rmSync(folder, { recursive: true })]));
  const found = await pool.unzip(archiveWith(), options);
  expect([...found.keys()]).toEqual(Object.keys(files));
  await extractZip(archiveWith(), folder);
  for (const [name, content] of Object.entries(files)) {
    expectSameBytes(found.get(name), content);
    expectSameBytes(readFileSync(`${folder}/${name}`), content);
  }
});

test("other programs' archives are read", ({ skip }) => {
  const folder = `${process.env.HUFFPACK_INPUTS}/zip-methods`;
  skip(!existsSync(`${folder}/expected.json`), "HUFFPACK_INPUTS names no folder with archives of other methods");
  for (const [name, { password, entries }] of Object.entries(
    JSON.parse(readFileSync(`${folder}/expected.json`, "utf8")),
  )) {
    const found = [
      ...unzip(readFileSync(`${folder}/${name}`), { ...options, password: password && zipPassword(password) }),
    ];
    const digests = found.map(([name, bytes]) => [name, createHash("sha256").update(bytes).digest("hex")]);
    expect(digests, name).toEqual(entries.map(({ name, sha256 }) => [name, sha256]));
  }
});
