// Zip libraries that need Node: its own, and those that extract to a disk.
import zlib from "node:zlib";
import { extractZip } from "@huffpack/wasm/zip/node";
import extractWithYauzl from "extract-zip";
import type { Archiver } from "./archivers.js";
import { wasm } from "./huffpack.js";

export interface Extractor {
  name: string;
  extract(archivePath: string, folder: string): Promise<void>;
}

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

export const wasmExtractor: Extractor = {
  name: "wasm extractZip",
  extract: (archivePath, folder) => extractZip(archivePath, folder, { backend: wasm }),
};

export const peerExtractor: Extractor = {
  name: "extract-zip",
  extract: (archivePath, folder) => extractWithYauzl(archivePath, { dir: folder }),
};
