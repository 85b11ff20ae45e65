// Goes where links on the disk lead, to see that every link on the way keeps the rule for links, even one that was there
// before. Each link is followed once, however many others lead through it.
import { lstatSync, readlinkSync, type Stats } from "node:fs";

const MAX_STEP_BYTES = 255;
/** No system follows more links in one path. */
const MAX_HOPS = 64;

/** Each path is below the target, with slashes. */
export interface LinkedTree {
  /** Whether a path is known to be a real folder, which spares asking the disk. */
  isFolder(path: string): boolean;
  whereIs(path: string): string;
  /** The steps from the target to where a link points, or nothing if it breaks the rule. */
  stepsOf(path: string, linkTarget: string): string[] | undefined;
}

/** Gives nothing only where it is certain that nothing is there. */
function statsOf(path: string, step: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOTDIR" || (code === "ENAMETOOLONG" && Buffer.byteLength(step) > MAX_STEP_BYTES)) return undefined;
    throw error;
  }
}

export class LinkFollower {
  readonly #tree: LinkedTree;
  /** The folder that each link so far leads to, with a slash at its end. It is nothing for a file, a dead end or a loop. */
  readonly #ends = new Map<string, string | undefined>();
  /** On a disk that ignores case, one link can be reached under any number of paths. */
  readonly #maxEnds: number;

  constructor(tree: LinkedTree, linkCount: number) {
    this.#tree = tree;
    this.#maxEnds = MAX_HOPS * linkCount;
  }

  staysInside(start: string): boolean {
    const tree = this.#tree;
    // Each link that is being followed, with its remaining steps, the next one last.
    const pending: { link: string | undefined; steps: string[] }[] = [{ link: undefined, steps: [start] }];
    let folder: string | undefined = "";
    while (folder !== undefined && pending.length > 0) {
      const { link, steps } = pending[pending.length - 1];
      const step = steps.pop();
      if (step === undefined) {
        if (link !== undefined) this.#ends.set(link, folder);
        pending.pop();
        continue;
      }
      const path: string = folder + step;
      if (this.#ends.has(path)) {
        folder = this.#ends.get(path);
      } else if (tree.isFolder(path)) {
        folder = `${path}/`;
      } else {
        const stats = statsOf(tree.whereIs(path), step);
        folder = stats?.isDirectory() ? `${path}/` : undefined;
        if (!stats?.isSymbolicLink()) continue;
        const onward = tree.stepsOf(path, readlinkSync(tree.whereIs(path)));
        if (onward === undefined || this.#ends.size === this.#maxEnds) return false;
        // To come by it again before its end is known is a loop.
        this.#ends.set(path, undefined);
        pending.push({ link: path, steps: onward.reverse() });
        folder = "";
      }
    }
    return true;
  }
}
