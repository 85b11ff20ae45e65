import { untar, untarStream } from "@huffpack/wasm/tar";
import { expect } from "vitest";
import { streamOf } from "../zip/support.js";

const asText = (bytes) => Buffer.from(bytes).toString("latin1");

export async function entriesOf(bytes, options) {
  const entries = [];
  for await (const entry of untarStream(streamOf(bytes), options))
    entries.push({ ...entry, data: asText(await entry.bytes()) });
  return entries;
}

/** In both readers. `files` is an object from name to Latin-1 text. */
export async function expectFiles(bytes, files, options) {
  expect(Object.fromEntries([...untar(bytes, options)].map(([name, data]) => [name, asText(data)]))).toEqual(files);
  const streamed = (await entriesOf(bytes, options)).filter(({ kind }) => kind === "file");
  expect(Object.fromEntries(streamed.map(({ name, data }) => [name, data]))).toEqual(files);
}

export async function expectRefused(bytes, code, cause, options) {
  const error = { code, message: expect.stringMatching(cause) };
  await expect((async () => untar(bytes, options))()).rejects.toMatchObject(error);
  await expect(entriesOf(bytes, options)).rejects.toMatchObject(error);
}
