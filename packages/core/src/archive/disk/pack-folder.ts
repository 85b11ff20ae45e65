// What the library's functions that pack a folder share.
import { checkFlag } from "../../arguments/options.js";
import { checkPath, writeAll } from "../../disk/files.js";
import { HuffpackError } from "../../errors.js";
import { timed } from "../../streams/pacing.js";
import { changed, checkFilter, quoted } from "../entries.js";
import { writeArchiveFile } from "./archive-file.js";
import { diskSettings, type PackingOptions } from "./options.js";
import { entriesOf, type FormatRules, type ReadEntry, walk } from "./walk.js";

/** `write` gives the archive's bytes, and calls `check` often, which throws to end the work. */
export async function packFolder(
  folder: string | URL,
  archive: string | URL,
  options: PackingOptions,
  format: FormatRules,
  write: (entries: Iterable<ReadEntry>, check: () => void) => AsyncIterable<Uint8Array>,
): Promise<void> {
  const { excluded, throwIfAborted } = diskSettings(options);
  const { filter, times = true } = options;
  const [isWanted, hasTimes] = [checkFilter(filter), checkFlag("times", times)];
  const [root, output] = [checkPath("folder", folder), checkPath("archive", archive)];
  const isExcluded = excluded?.matcherBelow(root, "");
  const found = walk(root, "", {
    filter: (entry) => !isExcluded?.(entry.name) && isWanted(entry),
    firstName: format.documentMark,
  });
  const entries = entriesOf(found, format, {
    hasTimes,
    output,
    onUnfit({ name }, cause): never {
      throw new HuffpackError("UNREPRESENTABLE", `${quoted(name)} ${cause}; leave it out with exclude or filter`);
    },
    onChange({ name }): never {
      throw changed(name);
    },
  });
  throwIfAborted();
  await writeArchiveFile(
    output,
    root,
    async (descriptor) => {
      for await (const chunk of write(entries, throwIfAborted)) timed(() => writeAll(descriptor, chunk));
    },
    throwIfAborted,
  );
}
