import { type BigIntStats, closeSync, fsyncSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { writeFully } from "../terminal/descriptors.js";
import { errorCode, type FileError, fileError, inFolder, onFile } from "./file-error.js";
import { Input } from "./input.js";
import { copyMetadata } from "./metadata.js";
import { type FinishOptions, Output } from "./output.js";
import { systemPath } from "./paths.js";
import { writeWithHoles } from "./sparse.js";
import { TemporaryFile } from "./temporary-files.js";

/** How systems and file systems say that they have no way to sync a folder. */
const UNSUPPORTED_CODES = ["EPERM", "EINVAL", "ENOTSUP", "ENOSYS", "EISDIR"];

export function alreadyExists(name: string): FileError {
  return fileError(name, "already exists; use -f to overwrite it");
}

/** A regular file. It is written under a temporary name, and gets its own only when it is whole. */
export class FileOutput extends Output {
  /** Where it will be. Its `name` may be that of a link to there. */
  readonly path: string;
  readonly #temporary: TemporaryFile;
  readonly #descriptor: number;
  readonly #mayReplace: boolean;
  readonly #like: BigIntStats | undefined;
  #isOpen = true;
  #mayEndInHole = false;

  /** `like` is the file whose mode, owner and times this one takes. */
  constructor(name: string, path: string, mayReplace: boolean, like: BigIntStats | undefined) {
    super(name);
    // It starts with no right that the source lacks, in case its mode cannot be set later.
    this.#temporary = inFolder(name, path, "written", () => new TemporaryFile(path, like && Number(like.mode)));
    this.path = path;
    this.#descriptor = this.#temporary.descriptor;
    this.#mayReplace = mayReplace;
    this.#like = like;
  }

  override write(bytes: Uint8Array): void {
    onFile(this.name, () => writeWithHoles(this.#descriptor, bytes, this.size));
    if (bytes.length > 0) this.#mayEndInHole = bytes[bytes.length - 1] === 0;
    super.write(bytes);
  }

  /** What the file holds now, read from the file system. It can be read until `finish`. */
  readBack(): Input {
    this.#writeEnd();
    return new Input(this.name, this.#descriptor);
  }

  override finish({ sync }: FinishOptions): string | undefined {
    this.#writeEnd();
    const warning = copyMetadata(this.#like, this.#descriptor);
    onFile(this.name, () => {
      if (sync) fsyncSync(this.#descriptor);
      // A network file system may report a failed write only here.
      this.#isOpen = false;
      closeSync(this.#descriptor);
    });
    return warning;
  }

  override publish({ sync }: FinishOptions): void {
    onFile(this.name, () => {
      const { replacements } = this.#temporary;
      if (this.#mayReplace) replacements.apply();
      else if (!replacements.applyIfFree(this.path)) throw alreadyExists(this.name);
    });
    if (sync)
      onFile(`${this.name}: written, but the source is kept, as the folder cannot be synced`, () =>
        syncFolder(dirname(this.path)),
      );
  }

  override close(): void {
    this.#temporary.discard();
    if (this.#isOpen) closeSync(this.#descriptor);
  }

  /** A hole at the end counts towards the file's size only once its last byte has been written. */
  #writeEnd(): void {
    if (this.#mayEndInHole) onFile(this.name, () => writeFully(this.#descriptor, new Uint8Array(1), this.size - 1));
    this.#mayEndInHole = false;
  }
}

export function syncFolder(folder: string): void {
  try {
    const descriptor = openSync(systemPath(folder), "r");
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    if (!UNSUPPORTED_CODES.includes(errorCode(error) ?? "")) throw error;
  }
}
