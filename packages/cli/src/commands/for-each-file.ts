import { lstatSync, type Stats, statSync } from "node:fs";
import { isTemporaryName } from "#core/disk/files.js";
import { errorCode, FileError, fileError, isClosedPipe } from "../files/file-error.js";
import { inputName, STANDARD_STREAM } from "../files/input.js";
import { namesIn, pathIn, systemPath } from "../files/paths.js";
import { reportFailure, warn } from "../terminal/notices.js";

export interface WalkOptions {
  readonly recursive?: boolean;
  readonly quiet?: boolean;
  /** Whether a link, FIFO or device that the user named is read. One found in a folder never is. */
  readonly readsAnything: boolean;
  /** What else could be done with a folder, for the error that one gives without `-r`. */
  readonly folderAdvice?: string;
  /** Passes over a path without even looking whether it is still there. */
  readonly isWanted?: (path: string) => boolean;
}

/** Handles one file. `isNamed` is false for a file that was found in a folder. */
export type FileVisitor = (path: string, isNamed: boolean) => Promise<void>;

/** Visits each file, or standard input if there are none. A failure is reported, and the others are still done. */
export async function forEachFile(paths: string[], options: WalkOptions, visit: FileVisitor): Promise<void> {
  async function enter(path: string, isNamed: boolean): Promise<void> {
    if (options.isWanted?.(path) === false) return;
    try {
      if (path === STANDARD_STREAM) return await visit(path, isNamed);
      const readsAnything = isNamed && options.readsAnything;
      const stats = (readsAnything ? statSync : lstatSync)(systemPath(path));
      if (stats.isDirectory()) await enterFolder(path);
      else if (stats.isFile() || readsAnything) await visit(path, isNamed);
      else warn(options, path, `is ${kindOf(stats)}; skipped${isNamed ? " (-c or -o reads it)" : ""}`);
    } catch (error) {
      if (isClosedPipe(error)) throw error;
      const isMisread = errorCode(error) === "ENOENT" && path.includes("\ufffd");
      const cause = isMisread ? "the name is not valid UTF-8; use -r on its folder, or standard input" : error;
      reportFailure(cause instanceof FileError ? cause : fileError(inputName(path), cause));
    }
  }

  async function enterFolder(folder: string): Promise<void> {
    if (!options.recursive)
      throw fileError(folder, `is a directory; use -r for the files in it${options.folderAdvice ?? ""}`);
    for (const name of namesIn(folder)) {
      if (!isTemporaryName(name)) await enter(pathIn(folder, name), false);
    }
  }

  for (const path of paths.length === 0 ? [STANDARD_STREAM] : paths) await enter(path, true);
}

function kindOf(stats: Stats): string {
  if (stats.isSymbolicLink()) return "a symbolic link";
  return stats.isFIFO() ? "a FIFO" : "not a regular file";
}
