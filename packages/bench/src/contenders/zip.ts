// Libraries that write and read zip archives, all at level 6.
import zlib from "node:zlib";
import { unzip, zip } from "@huffpack/wasm/zip";
import { extractZip } from "@huffpack/wasm/zip/node";
import extractWithYauzl from "extract-zip";
import * as fflate from "fflate";
import type { CorpusFile } from "../inputs/corpus.js";
import { codecContender } from "../measure/codec.js";
import type { Contender } from "../measure/contender.js";
import { wasm } from "./huffpack.js";

export interface Archiver {
  name: string;
  /** Puts the files in the form that the library takes, which is not timed, and returns the call that zips them. */
  writerOf(files: CorpusFile[]): () => Uint8Array;
  /** Decodes every file, and returns a way to look one up. */
  read(archive: Uint8Array): (name: string) => Uint8Array | undefined;
}

export interface Extractor {
  name: string;
  extract(archivePath: string, folder: string): Promise<void>;
}

const LEVEL = 6;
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

/** What Node 26 adds to `node:zlib`, and the types of Node 20 lack. It takes no level, and uses zlib's default of 6. */
interface NodeZip {
  ZipEntry: {
    createSync(name: string, data: Uint8Array): NodeZipEntry;
    read(archive: Uint8Array): Iterable<NodeZipEntry>;
  };
  createZipArchiveSync(entries: NodeZipEntry[]): Iterable<Uint8Array>;
}

interface NodeZipEntry {
  name: string;
  contentSync(): Uint8Array;
}

export const hasNodeZip: boolean = "createZipArchiveSync" in zlib;

const node = zlib as unknown as NodeZip;

export const nodeZip: Archiver = {
  name: "node-zip",
  writerOf: (files) => () => {
    const entries = files.map(({ name, bytes }) => node.ZipEntry.createSync(name, bytes));
    return Buffer.concat([...node.createZipArchiveSync(entries)]);
  },
  read(archive) {
    const files = new Map<string, Uint8Array>();
    for (const entry of node.ZipEntry.read(archive)) files.set(entry.name, entry.contentSync());
    return (name) => files.get(name);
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

export const wasmExtractor: Extractor = {
  name: "wasm extractZip",
  extract: (archivePath, folder) => extractZip(archivePath, folder, { backend: wasm }),
};

export const peerExtractor: Extractor = {
  name: "extract-zip",
  extract: (archivePath, folder) => extractWithYauzl(archivePath, { dir: folder }),
};
