// Libraries that write and read zip archives in memory, all at level 6. They run in a browser too.
import { wasmBackend } from "@huffpack/wasm";
import { unzip, zip } from "@huffpack/wasm/zip";
import * as fflate from "fflate";
import type JSZip from "jszip";
import type { CorpusFile } from "../inputs/corpus.js";
import { codecContender } from "../measure/codec.js";
import type { Contender } from "../measure/contender.js";

export interface Archiver {
  name: string;
  /** Puts the files in the form that the library takes, which is not timed, and returns the call that zips them. */
  writerOf(files: CorpusFile[]): () => Uint8Array;
  /** Decodes every file, and returns a way to look one up. */
  read(archive: Uint8Array): (name: string) => Uint8Array | undefined;
}

const LEVEL = 6;
const wasm = wasmBackend();
const NO_BYTES = new Uint8Array(0);

export const wasmZip: Archiver = {
  name: "wasm zip",
  writerOf(files) {
    const entries = files.map(({ name, bytes }) => ({ name, data: bytes }));
    return () => zip(entries, { backend: wasm, level: LEVEL });
  },
  read(archive) {
    const files = unzip(archive, { backend: wasm });
    return (name) => files.get(name);
  },
};

export const fflateZip: Archiver = {
  name: "fflate zip",
  writerOf(files) {
    const entries = Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]));
    return () => fflate.zipSync(entries, { level: LEVEL });
  },
  read(archive) {
    const files = fflate.unzipSync(archive);
    return (name) => files[name];
  },
};

/**
 * An archiver as a codec for one workload: the bytes of `files` end to end. Its reader is timed on `reference`. The files
 * are looked up by name, so one with a wrong name is missing from the output.
 */
export function archiveContender(archiver: Archiver, files: CorpusFile[], reference: Uint8Array): Contender {
  return codecContender(archiver.name, () => ({
    compress: archiver.writerOf(files),
    async decompress(archive) {
      const find = archiver.read(archive);
      return files.map(({ name }) => find(name) ?? NO_BYTES);
    },
    reference: () => reference,
  }));
}

/** The same for a copy of JSZip, whose calls are asynchronous. */
export function jsZipContender(name: string, Zip: JSZip, files: CorpusFile[], reference: Uint8Array): Contender {
  return codecContender(name, () => ({
    async compress() {
      const archive = new Zip();
      for (const file of files) archive.file(file.name, file.bytes);
      return [await archive.generateAsync({ type: "uint8array", compression: "DEFLATE" })];
    },
    async decompress(bytes) {
      const archive = await Zip.loadAsync(bytes);
      return Promise.all(files.map((file) => archive.files[file.name].async("uint8array")));
    },
    reference: () => reference,
  }));
}
