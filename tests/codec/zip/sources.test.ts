// Data that does not hold still, or is not what it says.
import { once } from "node:events";
import { Readable } from "node:stream";
import { createPool } from "@huffpack/wasm/pool";
import { zip, zipStream } from "@huffpack/wasm/zip";
import { expect, onTestFinished, test } from "vitest";
import { join, MIB, noise, prose } from "../support/data.js";
import { collect, expectFiles } from "./support.js";

test("a generator may fill one buffer anew for each entry", async () => {
  function* entries() {
    const data = new Uint8Array(300);
    for (const name of "abc") yield { name, data: data.fill(name.charCodeAt(0)) };
  }
  const pool = createPool({ threads: 1 });
  onTestFinished(() => pool.close());
  for (const archive of [zip(entries()), await pool.zip(entries()), await collect(zipStream(entries()))])
    await expectFiles(archive, { a: "a".repeat(300), b: "b".repeat(300), c: "c".repeat(300) });
});

async function* chunks() {
  yield "one";
  yield "two";
}

test.each([
  ["a Node stream", () => Readable.from(chunks())],
  ["a web stream", () => ReadableStream.from(chunks())],
])("%s that has been read is refused", async (_, streamOf) => {
  const data = streamOf();
  for await (const _ of data);
  await expect(collect(zipStream({ a: data }))).rejects.toThrow('the stream of "a" has already been read');
});

test("so is one that flows elsewhere, or is given twice", async () => {
  const flowing = new Readable({ read() {} }).on("data", () => {});
  flowing.push("lost");
  await once(flowing, "data");
  await expect(collect(zipStream({ a: flowing }))).rejects.toThrow("already been read");
  const data = chunks();
  await expect(collect(zipStream({ a: data, b: data }))).rejects.toThrow('"b" has already been read');
});

test("an empty stream is an empty entry, and one whose start was taken gives the rest", async () => {
  const begun = Readable.from(chunks());
  await once(begun, "readable");
  begun.read();
  await expectFiles(await collect(zipStream({ empty: Readable.from([]), begun })), { empty: "", begun: "two" });
});

test.each([
  [10, prose],
  [MIB + 1, prose],
  [MIB + 1, noise],
])("a Blob that states only %i bytes of what its stream has is stored whole", async (size, make) => {
  const whole = join([make(2 * MIB), prose(99)]);
  const blob = Object.assign(new Blob([whole.subarray(0, size)]), { stream: () => new Blob([whole]).stream() });
  await expectFiles(await collect(zipStream({ a: blob })), { a: whole });
});
