// Decides from the names alone where an archive's entries go, and refuses it before anything is written if one would
// leave the target or two would meet.
import { unsafeName, type ZipKind } from "../format/records.js";

/** Windows reads these as devices or streams, or drops their ends so that they meet other names. */
const MISREAD_BY_WINDOWS = /[:<>"|?*]|[. ]$|^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** More than systems allow a path, and few enough that checking each of its folders stays quick. */
const MAX_DEPTH = 512;

const PLAIN_STEP = /^(?!\.{0,2}$)[^\0]+$/;

export function stepsOf(path: string): string[] {
  return path.split("/").filter((step) => step !== "" && step !== ".");
}

function isRooted(path: string): boolean {
  return /^(\/|[a-z]:)/i.test(path);
}

export class Places {
  /** Each path below the target that the entries need, with slashes. Folders come before what they hold. */
  readonly kinds = new Map<string, ZipKind>();
  readonly #isWindows: boolean;

  constructor(isWindows: boolean) {
    this.#isWindows = isWindows;
  }

  /** Gives an entry's path below the target, which is empty for the target itself. */
  add(name: string, kind: ZipKind): string {
    // Most entries add one plain step to a folder that has been checked.
    const slash = name.lastIndexOf("/");
    const isPlain = PLAIN_STEP.test(name.slice(slash + 1)) && this.kinds.get(name.slice(0, slash)) === "folder";
    if (slash > 0 && slash < 2 * MAX_DEPTH - 2 && isPlain && !this.#isWindows && !this.kinds.has(name)) {
      this.kinds.set(name, kind);
      return name;
    }
    const steps = stepsOf(name);
    // A lone slash is how some programs name the top folder.
    if (steps.length === 0 && kind === "folder") return "";
    if (isRooted(name) || steps.includes("..")) throw unsafeName(name, "would be outside the target folder");
    const isMisread = this.#isWindows && steps.some((step) => MISREAD_BY_WINDOWS.test(step));
    if (steps.length === 0 || steps.length > MAX_DEPTH || name.includes("\0") || isMisread)
      throw unsafeName(name, "cannot be the name of a file here");
    let path = "";
    for (const [index, step] of steps.entries()) {
      path += index === 0 ? step : `/${step}`;
      const needed = index === steps.length - 1 ? kind : "folder";
      const known = this.kinds.get(path);
      if (known !== undefined && (known !== "folder" || needed !== "folder")) throw meeting(name);
      if (known === undefined) this.kinds.set(path, needed);
    }
    return path;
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
