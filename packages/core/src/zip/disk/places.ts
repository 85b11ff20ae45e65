// Decides from the names alone where an archive's entries go, and refuses it before anything is written if one would
// leave the target or two would meet.
import { unsafeName, type ZipKind } from "../format/records.js";

/** Windows reads these as devices or streams, or drops their ends so that they meet other names. */
const MISREAD_BY_WINDOWS = /[:<>"|?*]|[. ]$|^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** The most parts that a name may have. To make a path's folders takes time with the square of their number. */
export const MAX_DEPTH = 512;
/** Linux allows no longer path, and macOS only a quarter of it. */
const MAX_NAME_LENGTH = 4096;
/** How much of a name that is too long a message shows. */
const SHOWN_LENGTH = 60;

const TARGET = 0;
const NOT_A_FOLDER = -1;

const PLAIN_STEP = /^(?!\.{0,2}$)[^\0]+$/;

export function stepsOf(path: string): string[] {
  return path.split("/").filter((step) => step !== "" && step !== ".");
}

function isRooted(path: string): boolean {
  return /^(\/|[a-z]:)/i.test(path);
}

function tooLong(name: string, excess: string): Error {
  return unsafeName(`${name.slice(0, SHOWN_LENGTH)}...`, `cannot be the name of a file here, as it has over ${excess}`);
}

export class Places {
  /** Each folder below the target that the entries need, with slashes. Outer ones come first. */
  readonly folders: string[] = [];
  /**
   * Each folder has a number, and what it holds is found by that and its own step. Whole paths as keys would take time and
   * memory with the square of their depth.
   */
  readonly #numbers = new Map<string, number>();
  /** The folder of the last entry that was checked in full, with a slash at its end. */
  #recent = { path: "", number: TARGET };
  readonly #isWindows: boolean;

  constructor(isWindows: boolean) {
    this.#isWindows = isWindows;
  }

  /** Gives an entry's path below the target, which is empty for the target itself. */
  add(name: string, kind: ZipKind): string {
    if (name.length > MAX_NAME_LENGTH) throw tooLong(name, `${MAX_NAME_LENGTH} characters`);
    // Most entries add one plain step to the folder of the one before.
    const lastStart = name.lastIndexOf("/") + 1;
    const last = name.slice(lastStart);
    if (name.slice(0, lastStart) === this.#recent.path && lastStart > 0 && PLAIN_STEP.test(last) && !this.#isWindows) {
      this.#take(this.#recent.number, last, name, kind, name);
      return name;
    }
    const steps = stepsOf(name);
    // A lone slash is how some programs name the top folder.
    if (steps.length === 0 && kind === "folder") return "";
    if (isRooted(name) || steps.includes("..")) throw unsafeName(name, "would be outside the target folder");
    const isMisread = this.#isWindows && steps.some((step) => MISREAD_BY_WINDOWS.test(step));
    if (steps.length === 0 || name.includes("\0") || isMisread)
      throw unsafeName(name, "cannot be the name of a file here");
    if (steps.length > MAX_DEPTH) throw tooLong(name, `${MAX_DEPTH} parts`);
    const path = steps.join("/");
    let [number, start] = [TARGET, 0];
    for (const step of steps.slice(0, -1)) {
      // A slice shares the memory of the whole.
      number = this.#take(number, step, path.slice(0, start + step.length), "folder", name);
      start += step.length + 1;
    }
    this.#recent = { path: path.slice(0, start), number };
    this.#take(number, path.slice(start), path, kind, name);
    return path;
  }

  /** Takes a step in a folder for the entry `name`, and gives the number of what is there. */
  #take(folder: number, step: string, path: string, kind: ZipKind, name: string): number {
    const key = `${folder}/${step}`;
    const known = this.#numbers.get(key);
    if (known === NOT_A_FOLDER || (known !== undefined && kind !== "folder")) throw meeting(name);
    if (known !== undefined) return known;
    const number = kind === "folder" ? this.folders.push(path) : NOT_A_FOLDER;
    this.#numbers.set(key, number);
    return number;
  }
}

export function meeting(name: string): Error {
  return unsafeName(name, "would land on another entry of the archive");
}

export function leavingLink(name: string): Error {
  return unsafeName(name, "is a link that could lead outside the target folder");
}

/**
 * A link may go up from its own folder, as far as the target, and then only down. Going up later could start from
 * wherever another link has led. Gives the steps from the target to where it points, or nothing if it breaks that rule.
 */
export function stepsOfLink(path: string, linkTarget: string, isWindows: boolean): string[] | undefined {
  const portable = isWindows ? linkTarget.replaceAll("\\", "/") : linkTarget;
  const [folder, steps] = [stepsOf(path).slice(0, -1), stepsOf(portable)];
  const upCount = steps.lastIndexOf("..") + 1;
  const goesUpLate = steps.slice(0, upCount).some((step) => step !== "..");
  if (portable === "" || portable.includes("\0") || isRooted(portable) || goesUpLate || upCount > folder.length)
    return undefined;
  return [...folder.slice(0, folder.length - upCount), ...steps.slice(upCount)];
}
