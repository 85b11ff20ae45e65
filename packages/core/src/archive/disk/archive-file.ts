import { closeSync, fchmodSync, fstatSync, lstatSync, openSync, renameSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { probe } from "../../host.js";
import { remove, temporaryIn } from "./files.js";
import { widestModeFor } from "./modes.js";

/** Has `write` fill a temporary file, which then replaces whatever is at `path`. It is no more readable than `source`. */
export async function writeArchiveFile(
  path: string,
  source: string,
  write: (descriptor: number) => Promise<void>,
  throwIfAborted: () => void,
): Promise<void> {
  const [old, sourceStats] = [lstatSync(path, { throwIfNoEntry: false }), statSync(source)];
  const temporary = temporaryIn(dirname(path));
  // An archive that was private stays so.
  const oldMode = old?.isFile() ? old.mode : undefined;
  const likelyGroup = probe(() => process.getegid?.()) ?? 0;
  const descriptor = openSync(temporary, "wx", (oldMode ?? 0o666) & widestModeFor([sourceStats], likelyGroup));
  try {
    try {
      const { mode, gid } = fstatSync(descriptor);
      probe(() => fchmodSync(descriptor, (oldMode ?? mode) & widestModeFor([sourceStats], gid)));
      await write(descriptor);
    } finally {
      closeSync(descriptor);
    }
    throwIfAborted();
    renameSync(temporary, path);
  } catch (error) {
    remove(temporary);
    throw error;
  }
}
