import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  futimesSync,
  linkSync,
  lstatSync,
  openSync,
  renameSync,
  type Stats,
} from "node:fs";
import { dirname } from "node:path";
import { errorCode, type FileError, fileError, onFile } from "./file-error.js";
import { type FinishOptions, StreamOutput } from "./output.js";
import { createTemporaryFile, removeTemporaryFile } from "./temporary-files.js";

const SET_USER_ID = 0o4000;
const SET_GROUP_ID = 0o2000;
const GROUP_ACCESS = 0o070;
const OTHERS_ACCESS = 0o007;

export function alreadyExists(name: string): FileError {
  return fileError(name, "already exists; use -f to overwrite it");
}

/** A regular file. It is written under a temporary name, and gets its own only when it is whole. */
export class FileOutput extends StreamOutput {
  readonly #path: string;
  readonly #temporaryPath: string;
  readonly #mayReplace: boolean;
  #isOpen = true;

  constructor(name: string, path: string, mayReplace: boolean) {
    const temporary = onFile(name, () => createTemporaryFile(dirname(path)));
    super(name, temporary.descriptor);
    this.#path = path;
    this.#temporaryPath = temporary.path;
    this.#mayReplace = mayReplace;
  }

  override finish({ like, sync }: FinishOptions): void {
    onFile(this.name, () => {
      if (like === undefined) ifSupported(() => fchmodSync(this.descriptor, 0o666 & ~process.umask()));
      else copyMetadata(like, this.descriptor);
      if (sync) fsyncSync(this.descriptor);
      // A network file system may report a failed write only here.
      this.#isOpen = false;
      closeSync(this.descriptor);
    });
  }

  override publish({ sync }: FinishOptions): void {
    onFile(this.name, () => {
      if (this.#mayReplace) renameSync(this.#temporaryPath, this.#path);
      else this.#takeFreeName();
    });
    if (sync)
      onFile(`${this.name}: written, but the source is kept, as the folder cannot be synced`, () =>
        syncFolder(dirname(this.#path)),
      );
  }

  override close(): void {
    removeTemporaryFile(this.#temporaryPath);
    if (this.#isOpen) closeSync(this.descriptor);
  }

  /** Linking, unlike renaming, fails if the name was taken meanwhile. Some file systems have no links. */
  #takeFreeName(): void {
    try {
      linkSync(this.#temporaryPath, this.#path);
    } catch {
      if (lstatSync(this.#path, { throwIfNoEntry: false }) !== undefined) throw alreadyExists(this.name);
      renameSync(this.#temporaryPath, this.#path);
    }
  }
}

/** Rights that belong to an owner or group which cannot be kept are not passed on to another. */
function copyMetadata(source: Stats, descriptor: number): void {
  ifSupported(() => fchownSync(descriptor, -1, source.gid));
  ifSupported(() => fchownSync(descriptor, source.uid, -1));
  const { uid, gid } = fstatSync(descriptor);
  let mode = source.mode & 0o7777;
  if (uid !== source.uid) mode &= ~SET_USER_ID;
  if (gid !== source.gid) mode &= ~(SET_GROUP_ID | GROUP_ACCESS) | ((mode & OTHERS_ACCESS) << 3);
  ifSupported(() => fchmodSync(descriptor, mode));
  // Node takes a negative number for "now", but reads a numeric string as it is.
  ifSupported(() => futimesSync(descriptor, String(source.atimeMs / 1000), String(source.mtimeMs / 1000)));
}

function syncFolder(folder: string): void {
  ifSupported(() => {
    const descriptor = openSync(folder, "r");
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Runs an operation that this user, system or file system may not have. */
function ifSupported(operation: () => void): void {
  try {
    operation();
  } catch (error) {
    if (!["EPERM", "EINVAL", "ENOTSUP", "ENOSYS", "EISDIR"].includes(errorCode(error) ?? "")) throw error;
  }
}
