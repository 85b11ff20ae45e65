// A program that makes one use of the library for archives, so that its memory can be measured alone:
//
//   library.js FUNCTION FROM TO
//
// Each function goes from a folder to an archive, or back. A reader that has no folder to fill prints `digestFiles`.
import { createReadStream, readFileSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tar, tarStream, untar, untarStream } from "@huffpack/wasm/tar";
import { extractTar, tarFolder } from "@huffpack/wasm/tar/node";
import { openZip, unzip, unzipStream, type ZipContents, zip, zipStream } from "@huffpack/wasm/zip";
import { extractZip, zipFolder } from "@huffpack/wasm/zip/node";
import { loadFolder } from "../../inputs/corpus.js";
import { AES_ENDING, digestFiles, type Listed } from "./inputs.js";

const [name, from, to] = process.argv.slice(2);
const options = [from, to].some((path) => path.endsWith(AES_ENDING)) ? { password: "a password" } : {};

type Entry = ZipContents & { name: string; kind: string };

async function* filesOf(entries: Iterable<Entry> | AsyncIterable<Entry>): AsyncGenerator<Listed> {
  for await (const entry of entries) if (entry.kind === "file") yield [entry.name, await entry.bytes()];
}

const inputs = (): { name: string; data: Uint8Array }[] =>
  loadFolder(from).files.map(({ name, bytes }) => ({ name, data: bytes }));
const print = async (files: Iterable<Listed> | AsyncIterable<Listed>): Promise<void> =>
  console.log(await digestFiles(files));

const FUNCTIONS: Record<string, () => Promise<void>> = {
  zip: async () => writeFileSync(to, zip(inputs())),
  zipStream: () => writeFile(to, zipStream(inputs())),
  zipFolder: () => zipFolder(from, to, options),
  unzip: () => print(unzip(readFileSync(from))),
  unzipStream: () => print(filesOf(unzipStream(createReadStream(from)))),
  openZip: async () => print(filesOf((await openZip(readFileSync(from))).entries)),
  extractZip: () => extractZip(from, to, options),
  tar: async () => writeFileSync(to, tar(inputs())),
  tarStream: () => writeFile(to, tarStream(inputs())),
  tarFolder: () => tarFolder(from, to),
  untar: () => print(untar(readFileSync(from))),
  untarStream: () => print(filesOf(untarStream(createReadStream(from)))),
  extractTar: () => extractTar(from, to),
};

await FUNCTIONS[name]();
