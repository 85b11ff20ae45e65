// Every later version must decode these files to the same bytes. Add to them, but never change or remove one.
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { decompress, decompressMessage, jsBackend, loadTable, saveTable, wasmBackend } from "@huffpack/wasm";
import { gunzip, inflate, inflateRaw } from "@huffpack/wasm/gzip";
import { untarStream } from "@huffpack/wasm/tar";
import { extractTar } from "@huffpack/wasm/tar/node";
import { openZip, unzip, unzipStream } from "@huffpack/wasm/zip";
import { zipPassword } from "@huffpack/wasm/zip/password";
import { zstdDecompress } from "@huffpack/wasm/zstd";
import { expect, onTestFinished, test } from "vitest";
import { featuresOf } from "./reference/features.js";
import { referenceDecompress, referenceDecompressMessage, referenceLoadTable } from "./reference/index.js";
import { referenceUntar } from "./reference/tar.js";
import { referenceUnzip } from "./reference/zip.js";

const FOLDER = new URL("golden/", import.meta.url);
const BACKENDS = [jsBackend(), wasmBackend()];

const read = (name) => readFileSync(new URL(name, FOLDER));
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

const PINS = JSON.parse(read("sha256.json").toString());
const NAMES = Object.keys(PINS);
const FILES = NAMES.filter((name) => name.endsWith(".hfp"));
const MESSAGES = NAMES.filter((name) => name.endsWith(".message"));
const TABLES = NAMES.filter((name) => name.endsWith(".table"));
const ARCHIVES = NAMES.filter((name) => name.endsWith(".zip"));

const UNPACKERS = { gz: gunzip, zz: inflate, deflate: inflateRaw, zst: zstdDecompress };
const PACKED = NAMES.filter((name) => extname(name).slice(1) in UNPACKERS);

const EVERY_FEATURE = [
  ["checksums", "no checksums", "several frames", "padding", "no blocks", "several blocks", "largest block"],
  ["plain block", "planes block", "repeats block"],
  ["stored section", "run section", "section that fills its room", "section with a size"],
  ["Huffman section of one stream", "Huffman section of four streams"],
  ["same-table section of one stream", "same-table section of four streams"],
  [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((length) => `code length ${length}`),
  [2, 4].flatMap((width) => [0, 1, 2, 3].map((transform) => `width ${width} with transform ${transform}`)),
  ["width 8 with transform 0", "width 8 with transform 1", "lead", "tail"],
  ["several batches", "batch without sequences", "largest batch", "last distance", "older distance", "new distance"],
  ["extra literal length", "extra match length", "long literal length", "long match length"],
  ["wide plain block", "array block", "wide repeats block"],
  ["wide stored section", "wide run section", "wide Huffman section", "wide same-table section"],
  ["wavelet section of one chunk", "wavelet section of several chunks"],
  ["same-tree section of one chunk", "same-tree section of several chunks"],
  Array.from({ length: 16 }, (_, index) => `wavelet code length ${index + 1}`),
  [...[1, 2, 4, 8, 16, 32, 64].map((values) => `group of ${values}`), "tree without forks"],
  [1, 2, 3, 4, 8].map((width) => `array of width ${width}`),
  [1, 2, 3, 4].flatMap((count) => [`channel count ${count}`, `channels reduced by channel ${count - 1}`]),
  [0, 1, 2, 3, 4, 5, 6, 7, 8].map((bits) => `rotation ${bits}`),
  ["order 0", "order 1", "order 2", "little-endian", "big-endian", "plane of sections", "plane of batches"],
  ["array with a lead", "array with a tail", "array without records"],
].flat();

test("the golden files are those that are pinned, unchanged", () => {
  const found = readdirSync(FOLDER).filter((name) => name !== "sha256.json");
  expect(found.sort()).toEqual(NAMES.toSorted());
  for (const name of NAMES) expect(sha256(read(name)), name).toBe(PINS[name].file);
});

test.each(FILES)("%s decodes to its pinned bytes", (name) => {
  const file = read(name);
  for (const backend of BACKENDS) expect(sha256(decompress(file, { backend })), backend.name).toBe(PINS[name].decoded);
  expect(sha256(referenceDecompress(file))).toBe(PINS[name].decoded);
});

test.each(MESSAGES)("%s decodes to its pinned bytes under its saved table", (name) => {
  const [message, saved] = [read(name), read(PINS[name].table ?? "words.table")];
  for (const backend of BACKENDS) {
    expect(sha256(decompressMessage(message, loadTable(saved), { backend })), backend.name).toBe(PINS[name].decoded);
  }
  expect(sha256(referenceDecompressMessage(message, referenceLoadTable(saved)))).toBe(PINS[name].decoded);
});

test.each(PACKED)("%s unpacks to its pinned bytes", (name) => {
  const unpack = UNPACKERS[extname(name).slice(1)];
  const { dictionaryFile, dictionary = dictionaryFile && read(dictionaryFile), decoded } = PINS[name];
  for (const backend of BACKENDS) expect(sha256(unpack(read(name), { backend, dictionary }))).toBe(decoded);
});

test.each(ARCHIVES)("%s opens with its pinned entries, in every reader", async (file) => {
  const [archive, pin] = [read(file), PINS[file]];
  const contentsOf = (entries) => entries.map(({ name, decoded }) => [name, decoded]);
  const password = pin.password && zipPassword(pin.password);
  for (const backend of BACKENDS) {
    const { entries, comment } = await openZip(archive, { backend, password });
    const found = entries.map(async ({ name, kind, mode, mtime, bytes }) => ({
      ...{ name, kind, mode: mode.toString(8), decoded: sha256(await bytes()) },
      // An entry that was given no time has the first day that DOS knows, in any zone.
      mtime: Number(mtime) === Number(new Date(1980, 0, 1)) ? undefined : mtime.toISOString(),
    }));
    expect([comment, await Promise.all(found)]).toEqual([pin.comment, pin.entries]);

    const files = Array.from(unzip(archive, { backend, password }), ([name, bytes]) => [name, sha256(bytes)]);
    expect(files).toEqual(contentsOf(pin.entries.filter(({ kind }) => kind === "file")));

    const streamed = [];
    for await (const { name, bytes } of unzipStream(new Blob([archive]).stream(), { backend, password }))
      streamed.push([name, sha256(await bytes())]);
    expect(streamed).toEqual(contentsOf(pin.entries));
  }
  // The second reader has no ciphers.
  if (password) return;
  const { entries } = referenceUnzip(archive);
  expect(entries.map(({ name, content }) => [String(Buffer.from(name)), sha256(content)])).toEqual(
    contentsOf(pin.entries),
  );
});

test("the archives have every form of entry that is written at a small size", () => {
  const formOf = ({ method, flags, local }) =>
    [method === 0 ? "stored" : "deflated", flags & 8 && "descriptor", local.fields.has(1) && "zip64"].filter(Boolean);
  const forms = ARCHIVES.filter((name) => !PINS[name].password).flatMap((name) =>
    referenceUnzip(read(name)).entries.map((entry) => formOf(entry).join(" ")),
  );
  expect(new Set(forms)).toEqual(new Set(["stored", "deflated", "deflated descriptor", "deflated descriptor zip64"]));
});

test.each(NAMES.filter((name) => name.endsWith(".tar")))("%s opens with its pinned entries", async (file) => {
  const found = [];
  for await (const { name, kind, mode, mtime, bytes } of untarStream(new Blob([read(file)]).stream()))
    found.push({ name, kind, mode: mode.toString(8), mtime: mtime.toISOString(), decoded: sha256(await bytes()) });
  expect(found).toEqual(PINS[file].entries);
  const contentOf = ({ target, content }) => sha256(target === "" ? content : target);
  expect(referenceUntar(read(file)).map(contentOf)).toEqual(found.map(({ decoded }) => decoded));
});

test.each(NAMES.filter((name) => name.startsWith("tree.tar")))("%s is extracted", async (file) => {
  const folder = mkdtempSync(join(tmpdir(), "huffpack-golden-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await extractTar(read(file), folder);
  const files = PINS["tree.tar"].entries.filter(({ kind }) => kind === "file");
  expect(files.map(({ name }) => sha256(readFileSync(join(folder, name))))).toEqual(
    files.map(({ decoded }) => decoded),
  );
});

test("the files use every part of the format", () => {
  expect(new Set(FILES.flatMap((name) => [...featuresOf(read(name))]))).toEqual(new Set(EVERY_FEATURE));
});

test.each(TABLES)("%s is saved as it was loaded", (name) => {
  expect(sha256(saveTable(loadTable(read(name))))).toBe(PINS[name].file);
});

test("the tables are of every version", () => {
  expect(new Set(TABLES.map((name) => read(name)[4]))).toEqual(new Set([1, 2, 3, 4]));
});

test.each([
  [undefined, 0],
  ["records-dictionary.table", 0],
  ["checked-words.table", 2],
  ["checked-dictionary.table", 2],
])("the messages under the table %s are of both kinds", (table, checkBytes) => {
  const names = MESSAGES.filter((name) => PINS[name].table === table);
  const kinds = names.map((name) => (read(name).at(-1 - checkBytes) === 0 ? "stored" : "coded"));
  expect(new Set(kinds)).toEqual(new Set(["stored", "coded"]));
});
