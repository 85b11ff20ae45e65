import fs from "node:fs";
import { tmpdir } from "node:os";
import { openZip, unzip, unzipStream, zipStream } from "@huffpack/wasm/zip";
import { expect, onTestFinished, test } from "vitest";
import { writeZip } from "../fuzz/writer/zip.js";
import { MIB } from "../support/data.js";
import { collect, sparseSource, streamOf } from "./support.js";

test("zipStream writes entries of and beyond 4 GiB, which both readers find", { timeout: 600_000 }, async () => {
  const size = 2 ** 32 + 5;
  const zeros = new Uint8Array(MIB);
  const blob = { size, slice: (start, end) => ({ arrayBuffer: async () => zeros.slice(0, end - start).buffer }) };
  const parts = [];
  const entries = [
    { name: "stored", data: blob, level: 0 },
    { name: "deflated", data: blob, level: 1 },
    { name: "last", data: "text" },
  ];
  async function* noted(pieces) {
    for await (const piece of pieces) {
      if (Buffer.compare(piece, zeros.subarray(0, piece.length)) !== 0) parts.push(piece);
      else parts.push(piece.length + (typeof parts.at(-1) === "number" ? parts.pop() : 0));
      yield piece;
    }
  }
  const names = [];
  for await (const { name } of unzipStream(noted(zipStream(entries)))) names.push(name);
  const archive = await openZip(sparseSource(parts));
  expect(archive.entries.map((entry) => [entry.name, entry.size])).toEqual(
    names.map((name, index) => [name, index < 2 ? size : 4]),
  );
  expect([names.length, await archive.get("last").text()]).toEqual([3, "text"]);
});

test("a Blob from a file of over 4 GiB is stored whole, whatever size Node states", { timeout: 600_000 }, async () => {
  const folder = fs.mkdtempSync(`${tmpdir()}/huffpack-blob-`);
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(`${folder}/large`, "");
  fs.truncateSync(`${folder}/large`, 2 ** 32 + 10);
  const archive = await collect(zipStream({ large: await fs.openAsBlob(`${folder}/large`) }, { level: 1 }));
  expect((await openZip(archive)).get("large").size).toBe(2 ** 32 + 10);
});

test.each([65_535, 65_536])("%i entries are read without zip64", async (count) => {
  const archive = writeZip(Array.from({ length: count }, (_, index) => ({ name: `${index}`, method: 0 })));
  expect(unzip(archive).size).toBe(count);
  let streamed = 0;
  for await (const _ of unzipStream(streamOf(archive))) streamed++;
  expect(streamed).toBe(count);
});
