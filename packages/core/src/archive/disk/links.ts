// Finds the links that lead out of an extraction's target. Their text alone cannot always tell, since "a/.." depends on
// what `a` is. So they are followed on the disk, step by step as the system would, through any link that was there
// before too. Each link is followed once, however many others lead through it.
import { Buffer } from "node:buffer";
import { lstatSync, readlinkSync, type Stats } from "node:fs";
import { pathFromBytes, systemPath } from "../../disk/paths.js";
import { isWindows } from "../../host.js";
import { unsafeName } from "../entries.js";
import { stepsOf } from "../names.js";

const MAX_STEP_BYTES = 255;
/** No system follows more links in one path. */
const MAX_HOPS = 64;

/** A file, a dead end or a loop. A later extraction could put a link there, so going up from it counts as leaving. */
const NOWHERE = 0;
const OUTSIDE = 1;
/** A folder's path below the target, with a slash at its end, or one of those two. */
type Position = string | typeof NOWHERE | typeof OUTSIDE;

export function leavingLink(name: string): Error {
  const advice = 'give outsideLinks: "keep" or "skip" to extract the archive';
  return unsafeName(name, `is a link that could lead outside the target folder; ${advice}`, "OUTSIDE_LINK");
}

/** The steps of a relative target, or nothing for one that starts from a root or a drive. */
function stepsOfTarget(target: string): string[] | undefined {
  if ((isWindows() ? /^([/\\]|[a-z]:)/i : /^(\/|[a-z]:[/\\])/i).test(target)) return undefined;
  return stepsOf(isWindows() ? target.replaceAll("\\", "/") : target);
}

/** Whether the text of a link at `path` shows that it leaves, whatever else is on the disk. */
export function leavesAtOnce(path: string, target: string): boolean {
  const [steps, depth] = [stepsOfTarget(target), stepsOf(path).length];
  return steps === undefined || (steps.length >= depth && steps.slice(0, depth).every((step) => step === ".."));
}

/** Each path is below the target, with slashes. */
export interface LinkedTree {
  /** The folder that links must stay in, with a slash at its end. It is empty for the target itself. */
  readonly top: string;
  /** Whether a path is known to be a real folder, which spares asking the disk. */
  isFolder(path: string): boolean;
  whereIs(path: string): string;
}

/** Gives nothing only where it is certain that nothing is there. */
function statsOf(path: string, step: string): Stats | undefined {
  try {
    return lstatSync(systemPath(path), { throwIfNoEntry: false });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOTDIR" || (code === "ENAMETOOLONG" && Buffer.byteLength(step) > MAX_STEP_BYTES)) return undefined;
    throw error;
  }
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export class LinkFollower {
  readonly #tree: LinkedTree;
  /** Where each link so far leads. */
  readonly #ends = new Map<string, Position>();
  /** On a disk that ignores case, one link can be reached under any number of paths. */
  readonly #maxEnds: number;
  /** Each link that is being followed, with its remaining steps, the next one last. */
  readonly #pending: { link: string; steps: string[] }[] = [];

  constructor(tree: LinkedTree, linkCount: number) {
    this.#tree = tree;
    this.#maxEnds = MAX_HOPS * linkCount;
  }

  leadsOutside(link: string): boolean {
    const folder = folderOf(link);
    let position = this.#goDown(folder, link.slice(folder.length));
    for (let last = this.#pending.at(-1); last !== undefined; last = this.#pending.at(-1)) {
      const step = position === OUTSIDE ? undefined : last.steps.pop();
      if (step === undefined) {
        this.#ends.set(last.link, position);
        this.#pending.pop();
      } else if (step === "..") {
        position =
          typeof position !== "string" || position === this.#tree.top ? OUTSIDE : folderOf(position.slice(0, -1));
      } else if (typeof position === "string") {
        position = this.#goDown(position, step);
      }
    }
    return position === OUTSIDE;
  }

  /** At a link that is new, it stays in the folder, and leaves the link's own steps to be taken next. */
  #goDown(folder: string, step: string): Position {
    const path = folder + step;
    const known = this.#tree.isFolder(path) ? `${path}/` : this.#ends.get(path);
    if (known !== undefined) return known;
    const onDisk = this.#tree.whereIs(path);
    const stats = statsOf(onDisk, step);
    if (!stats?.isSymbolicLink()) return stats?.isDirectory() ? `${path}/` : NOWHERE;
    const steps = stepsOfTarget(pathFromBytes(readlinkSync(systemPath(onDisk), { encoding: "buffer" })));
    if (steps === undefined || this.#ends.size === this.#maxEnds) return OUTSIDE;
    // To come by it again before its end is known is a loop.
    this.#ends.set(path, NOWHERE);
    this.#pending.push({ link: path, steps: steps.reverse() });
    return folder;
  }
}
