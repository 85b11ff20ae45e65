import { closeSync, fchmodSync, fstatSync, lstatSync, openSync, statSync } from "node:fs";
import { widestModeFor } from "../../disk/modes.js";
import { Replacements } from "../../disk/replacements.js";
import { probe } from "../../host.js";

/** Has `write` fill a temporary file, which then replaces whatever is at `path`. It is no more readable than `source`. */
export async function writeArchiveFile(
  path: string,
  source: string,
  write: (descriptor: number) => Promise<void>,
  throwIfAborted: () => void,
): Promise<void> {
  const [old, sourceStats] = [lstatSync(path, { throwIfNoEntry: false }), statSync(source)];
  const replacements = new Replacements();
  // An archive that was private stays so.
  const oldMode = old?.isFile() ? old.mode : undefined;
  const likelyGroup = probe(() => process.getegid?.()) ?? 0;
  const firstMode = (oldMode ?? 0o666) & widestModeFor([sourceStats], likelyGroup);
  const descriptor = replacements.add(path, (temporary) => openSync(temporary, "wx", firstMode));
  try {
    try {
      const { mode, gid } = fstatSync(descriptor);
      probe(() => fchmodSync(descriptor, (oldMode ?? mode) & widestModeFor([sourceStats], gid)));
      await write(descriptor);
    } finally {
      closeSync(descriptor);
    }
    throwIfAborted();
    replacements.apply();
  } catch (error) {
    replacements.undo();
    throw error;
  }
}
