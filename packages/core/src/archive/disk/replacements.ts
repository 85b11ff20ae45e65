// Replaces several files, all or none. What is new waits under a temporary name, and what is old is kept under another
// until the last has been replaced.
import { type BigIntStats, linkSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { probe } from "../../host.js";
import { type OnLeftover, remove, temporaryIn } from "./files.js";
import { systemPath } from "./paths.js";

interface Replacement {
  readonly temporary: string;
  readonly mayLink: boolean;
  /** Where the old file is kept, once it is. */
  kept?: string;
}

/** Some systems would link what a symbolic link points to. In /tmp, a link to another user's file could not be removed. */
function mayLink(old: BigIntStats): boolean {
  return old.isFile() && Number(old.uid) === (probe(() => process.geteuid?.()) ?? 0);
}

function rename(from: string, to: string): void {
  renameSync(systemPath(from), systemPath(to));
}

/** With a second link, its own name is never empty, even after a crash. Some file systems have no links. */
function keep(path: string, { mayLink }: Replacement): string {
  const kept = temporaryIn(dirname(path));
  try {
    (mayLink ? linkSync : renameSync)(systemPath(path), systemPath(kept));
  } catch (error) {
    if (!mayLink) throw error;
    rename(path, kept);
  }
  return kept;
}

export class Replacements {
  readonly #byPath = new Map<string, Replacement>();
  /** The paths that are not to be replaced after all. */
  readonly #spared = new Set<string>();
  readonly #onLeftover: OnLeftover | undefined;

  constructor(onLeftover: OnLeftover | undefined) {
    this.#onLeftover = onLeftover;
  }

  add(path: string, old: BigIntStats, temporary: string): void {
    this.#byPath.set(path, { temporary, mayLink: mayLink(old) });
  }

  /** Where the file that is to replace `path` waits, if there is one. */
  temporaryFor(path: string): string | undefined {
    return this.#byPath.get(path)?.temporary;
  }

  forget(path: string): void {
    if (this.#byPath.delete(path)) this.#spared.add(path);
  }

  /** Whether `path` still holds an old file. */
  wasThere(path: string): boolean {
    return this.#byPath.has(path) || this.#spared.has(path);
  }

  /** If this throws, `undo` can still put everything back. */
  apply(): void {
    for (const [path, replacement] of this.#byPath) {
      replacement.kept = keep(path, replacement);
      rename(replacement.temporary, path);
    }
    for (const { kept } of this.#byPath.values()) remove(kept as string, this.#onLeftover);
    this.#byPath.clear();
  }

  undo(): void {
    for (const [path, { temporary, kept }] of [...this.#byPath].reverse()) {
      remove(temporary, this.#onLeftover);
      if (kept === undefined) continue;
      try {
        rename(kept, path);
        // A rename does nothing if both names are links to one file.
        remove(kept, this.#onLeftover);
      } catch (error) {
        this.#onLeftover?.(kept, `is the old ${path}, and cannot be put back`, error);
      }
    }
    this.#byPath.clear();
  }
}
