// The one way in which files are replaced: one or several, all or none. What is new waits under a temporary name beside
// its place, and what is old is kept under another until the last has been replaced.
import { linkSync, lstatSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { probe } from "../host.js";
import { type OnLeftover, remove, temporaryIn } from "./files.js";
import { systemPath } from "./paths.js";

interface Replacement {
  readonly temporary: string;
  /** Where the old file is kept, once it is. */
  kept?: string;
}

function rename(from: string, to: string): void {
  renameSync(systemPath(from), systemPath(to));
}

/** Says whether a second name could be made. Some file systems have no links. */
function link(from: string, to: string): boolean {
  return probe(() => [linkSync(systemPath(from), systemPath(to))]) !== undefined;
}

/** With a second link, its own name is never empty, even after a crash. */
function keep(path: string): string {
  const [kept, old] = [temporaryIn(dirname(path)), lstatSync(systemPath(path))];
  // Some systems would link what a symbolic link points to. In /tmp, a link to another user's file could not be removed.
  const mayLink = old.isFile() && old.uid === (probe(() => process.geteuid?.()) ?? 0);
  if (!mayLink || !link(path, kept)) rename(path, kept);
  return kept;
}

export class Replacements {
  readonly #byPath = new Map<string, Replacement>();
  readonly #onLeftover: OnLeftover | undefined;

  constructor(onLeftover?: OnLeftover) {
    this.#onLeftover = onLeftover;
  }

  /** Has `make` create what is to take the place of `path`. It must fail if the name that it is given is taken. */
  add<Result>(path: string, make: (temporary: string | Buffer) => Result): Result {
    const temporary = temporaryIn(dirname(path));
    const result = make(systemPath(temporary));
    this.#byPath.set(path, { temporary });
    return result;
  }

  /** Where the file that is to replace `path` waits, if there is one. */
  temporaryFor(path: string): string | undefined {
    return this.#byPath.get(path)?.temporary;
  }

  /** For a replacement that the caller has removed again. */
  forget(path: string): void {
    this.#byPath.delete(path);
  }

  /** If this throws, `undo` can still put everything back. Only the last path need not have been taken. */
  apply(): void {
    let leftCount = this.#byPath.size;
    for (const [path, replacement] of this.#byPath) {
      // Nothing can fail after the last rename, which happens whole or not at all.
      if (--leftCount > 0) replacement.kept = keep(path);
      rename(replacement.temporary, path);
    }
    for (const { kept } of this.#byPath.values()) if (kept !== undefined) remove(kept, this.#onLeftover);
    this.#byPath.clear();
  }

  /** Gives one file its name, and says so, unless that has been taken meanwhile. Linking, unlike renaming, then fails. */
  applyIfFree(path: string): boolean {
    const temporary = this.temporaryFor(path) as string;
    if (link(temporary, path)) remove(temporary, this.#onLeftover);
    else if (lstatSync(systemPath(path), { throwIfNoEntry: false }) === undefined) rename(temporary, path);
    else return false;
    return this.#byPath.delete(path);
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
