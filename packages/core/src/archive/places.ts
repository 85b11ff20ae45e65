// The rules that make entries a tree which a disk can hold. Writers and extractions both keep to them, so that all that
// is written can be extracted. Each rule gives the cause of a refusal, and the caller makes its own kind of error of it.
import type { EntryKind } from "./entries.js";

/** The most parts that a name may have. To make a path's folders takes time with the square of their number. */
export const MAX_DEPTH = 512;
/** Linux allows no longer path, and macOS only a quarter of it. */
const MAX_PATH_LENGTH = 4096;
/** No common disk has room for more in one name. */
const MAX_STEP_LENGTH = 255;
export const MAX_LINK_BYTES = 4095;

export const GIVEN_TWICE = "is given twice";
export const MEETING = "would land on another entry of the archive";
export const NO_ORIGINAL = "is a hard link that names no earlier file";
export const LONG_LINK = `is a link whose target is too long, at over ${MAX_LINK_BYTES} bytes`;

const TOP = 0;
const NOT_A_FOLDER = -1;

function unfit(cause: string): string {
  return `cannot be the name of a file, as it has ${cause}`;
}

export function faultOfLink(target: Uint8Array): string | undefined {
  if (target.length > MAX_LINK_BYTES) return LONG_LINK;
  return target.length === 0 || target.includes(0) ? "is a link whose target is empty or has a zero byte" : undefined;
}

export class Places {
  /** The path of each folder that the entries so far need. Outer ones come first. */
  readonly folders: string[] = [];
  /**
   * Each folder has a number, and what it holds is found by that and its own step. Whole paths as keys would take time and
   * memory with the square of their depth.
   */
  readonly #numbers = new Map<string, number>();
  /** The folders that have an entry of their own. */
  readonly #stated = new Set<number>();
  /** The folder of the last entry, with a slash at its end. Most entries share it with the one before. */
  #recent = { path: "", number: TOP };

  /** Takes a place for an entry, by a path from `cleanPath`. Says why there is none, if so. */
  take(path: string, kind: EntryKind, replacesFile = false): string | undefined {
    if (path === "") return kind === "folder" ? undefined : unfit("no part");
    if (path.length > MAX_PATH_LENGTH) return unfit(`over ${MAX_PATH_LENGTH} characters`);
    if (path.includes("\0")) return unfit("a zero byte");
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const isRecent = folder === this.#recent.path;
    let [number, start] = isRecent ? [this.#recent.number, folder.length] : [TOP, 0];
    const steps = isRecent ? [path.slice(start)] : path.split("/");
    if (steps.length > MAX_DEPTH) return unfit(`over ${MAX_DEPTH} parts`);
    for (const step of steps) {
      if (step.length > MAX_STEP_LENGTH) return unfit(`a part of over ${MAX_STEP_LENGTH} characters`);
      const isLast = start === folder.length;
      if (isLast && !isRecent) this.#recent = { path: folder, number };
      const isFolder = !isLast || kind === "folder";
      const key = `${number}/${step}`;
      const known = isLast && replacesFile ? undefined : this.#numbers.get(key);
      if (known !== undefined && isFolder === (known === NOT_A_FOLDER)) return MEETING;
      if (known !== undefined && isLast && (!isFolder || this.#stated.has(known))) return GIVEN_TWICE;
      // A slice shares the memory of the whole.
      number = known ?? (isFolder ? this.folders.push(path.slice(0, start + step.length)) : NOT_A_FOLDER);
      if (known === undefined) this.#numbers.set(key, number);
      start += step.length + 1;
    }
    if (kind === "folder") this.#stated.add(number);
    return undefined;
  }
}
