// Libraries that pack a folder into a file and extract it again: as .tar.gz at level 6, and as zip with AES-256.
import { createReadStream, createWriteStream, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { extractTar, tarFolder } from "@huffpack/wasm/tar/node";
import { extractZip, zipFolder } from "@huffpack/wasm/zip/node";
import { zipPassword } from "@huffpack/wasm/zip/password";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from "@zip.js/zip.js";
import { packTar, unpackTar } from "modern-tar/fs";
import * as nodeTar from "tar";
import { wasm } from "./huffpack.js";

/** The archive holds what is in the folder. */
export interface FolderLibrary {
  name: string;
  pack(folder: string, archive: string): unknown;
  extract(archive: string, folder: string): unknown;
}

export const wasmTar: FolderLibrary = {
  name: "wasm tarFolder and extractTar",
  pack: (folder, archive) => tarFolder(folder, archive, { backend: wasm }),
  extract: (archive, folder) => extractTar(archive, folder, { backend: wasm }),
};

function nodeTarWith(name: string, options: { sync: true } | object): FolderLibrary {
  return {
    name,
    pack: (cwd, file) => nodeTar.create({ ...options, cwd, file, gzip: true }, readdirSync(cwd)),
    extract(file, cwd) {
      mkdirSync(cwd, { recursive: true });
      return nodeTar.extract({ ...options, cwd, file });
    },
  };
}

/** The size of read that modern-tar's manual recommends. */
const READ_BYTES = 1 << 18;

export const TAR_PEERS: FolderLibrary[] = [
  nodeTarWith("node-tar", {}),
  nodeTarWith("node-tar, sync", { sync: true }),
  {
    name: "modern-tar",
    pack: (folder, archive) => pipeline(packTar(folder), createGzip(), createWriteStream(archive)),
    extract: (archive, folder) =>
      pipeline(createReadStream(archive, { highWaterMark: READ_BYTES }), createGunzip(), unpackTar(folder)),
  },
];

const PASSWORD = "a password for the benchmark";

function aesZipWith(name: string, password: string | ReturnType<typeof zipPassword>): FolderLibrary {
  return {
    name,
    pack: (folder, archive) => zipFolder(folder, archive, { backend: wasm, password }),
    extract: (archive, folder) => extractZip(archive, folder, { backend: wasm, password }),
  };
}

export const wasmAesZip: FolderLibrary = aesZipWith("wasm AES zip", PASSWORD);
export const portableAesZip: FolderLibrary = aesZipWith("wasm AES zip, /zip/password", zipPassword(PASSWORD));

/** It works on all entries at once, as its manual recommends. */
export const zipJs: FolderLibrary = {
  name: "zip.js",
  async pack(folder, archive) {
    const writer = new ZipWriter(new Uint8ArrayWriter(), { password: PASSWORD, encryptionStrength: 3, level: 6 });
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const paths = files.map(({ parentPath, name }) => join(parentPath, name));
    await Promise.all(
      paths.map((path) => writer.add(relative(folder, path), new Uint8ArrayReader(new Uint8Array(readFileSync(path))))),
    );
    writeFileSync(archive, await writer.close());
  },
  async extract(archive, folder) {
    const reader = new ZipReader(new Uint8ArrayReader(new Uint8Array(readFileSync(archive))), { password: PASSWORD });
    const written = (await reader.getEntries()).map(async (entry) => {
      if (entry.directory) return;
      const [path, bytes] = [join(folder, entry.filename), await entry.getData(new Uint8ArrayWriter())];
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes);
    });
    await Promise.all(written);
  },
};
