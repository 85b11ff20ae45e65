// The folder that an extraction writes to. It keeps track of all that is new there, so that this can be taken back.
import {
  type BigIntStats,
  chmodSync,
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
} from "node:fs";
import { basename, dirname, sep } from "node:path";
import { codeOf, type OnLeftover, remove, temporaryIn } from "../../disk/files.js";
import { pathFromBytes, realPath, systemPath } from "../../disk/paths.js";
import { Replacements } from "../../disk/replacements.js";
import { isSameFile, mayBeSame, type SeenFile } from "../../disk/same-file.js";
import { isWindows } from "../../host.js";
import { unsafeName } from "../entries.js";
import { MEETING } from "../places.js";

export const OWNER_RIGHTS = 0o700;

export interface TargetRules {
  readonly mayOverwrite: boolean;
  /** The archive's own file, which is never replaced. */
  readonly archive?: SeenFile | undefined;
  readonly onLeftover?: OnLeftover | undefined;
}

function statsOf(path: string): BigIntStats {
  return lstatSync(systemPath(path), { bigint: true });
}

function withSeparator(folder: string): string {
  return folder.endsWith(sep) ? folder : folder + sep;
}

/** A plain rename would replace a file. */
function renameToFree(from: string, to: string): void {
  if (lstatSync(systemPath(to), { throwIfNoEntry: false }) !== undefined)
    throw Object.assign(new Error(`EEXIST: file already exists, '${to}'`), { code: "EEXIST", path: to });
  renameSync(systemPath(from), systemPath(to));
}

function isFolder(path: string): boolean {
  return statSync(systemPath(path), { throwIfNoEntry: false })?.isDirectory() === true;
}

/** Leaves out all that some disk overlooks in a name: case, the spelling of accents, invisible marks and final dots. */
function folded(path: string): string {
  return path
    .normalize("NFKD")
    .replace(/\p{Default_Ignorable_Code_Point}|[. ]+(?=\/|$)/gu, "")
    .toLowerCase()
    .toUpperCase();
}

/** A `name` is a path below the target, with slashes. */
export class Target {
  /** Every folder that may have got something new. */
  touchedFolders: string[] = [];
  readonly #rules: TargetRules;
  /** It ends in a separator. */
  #root = "";
  #isRootNew = false;
  /** The names of the files and links so far. */
  readonly #made: string[] = [];
  readonly #takenBack = new Set<string>();
  /** Whole paths, outer ones first. */
  #madeFolders = new Set<string>();
  readonly #replacements: Replacements;
  /** The first `#foldedCount` of `#made`, by their folded names. It is filled in when a name is found taken. */
  readonly #madeByFolded = new Map<string, string[]>();
  #foldedCount = 0;
  #allowsAnyBytes: boolean | undefined;

  constructor(rules: TargetRules) {
    this.#rules = rules;
    this.#replacements = new Replacements(rules.onLeftover);
  }

  /** The folder itself is the caller's choice, and may be a link. */
  open(folder: string): void {
    this.#makeRoot(folder);
    this.#isRootNew = this.#madeFolders.has(folder);
    const root = realPath(folder);
    this.#root = withSeparator(root);
    this.touchedFolders.push(root);
  }

  /** A folder that was private stays so, even if the archive only calls it ".". One that was there before is left alone. */
  narrowNewRoot(widestMode: number): void {
    const root = systemPath(this.#root);
    if (this.#isRootNew) chmodSync(root, lstatSync(root).mode & (widestMode | ~0o777));
  }

  /** Whether a name need not be UTF-8. It must be on Windows, on Apple's disks and on some others. */
  allowsAnyBytes(): boolean {
    this.#allowsAnyBytes ??= !isWindows() && this.#canCreate(`${temporaryIn(this.#root)}\udcff`);
    return this.#allowsAnyBytes;
  }

  addFolder(name: string, mode: number): void {
    const path = this.#root + name;
    this.touchedFolders.push(path);
    try {
      mkdirSync(systemPath(path), mode);
      this.#madeFolders.add(path);
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
      const stats = statsOf(path);
      if (stats.isSymbolicLink()) throw unsafeName(name, "is a link on the disk, and nothing is written through one");
      if (!stats.isDirectory()) throw error;
    }
  }

  /** Makes a file or a link. `make` must fail if its path is taken. */
  create<Result>(name: string, make: (path: string | Buffer) => Result): Result {
    const path = this.#root + name;
    let result: Result;
    try {
      result = make(systemPath(path));
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
      const { mayOverwrite, archive } = this.#rules;
      const stats = statsOf(path);
      if (this.#isOurs(name, stats)) throw unsafeName(name, MEETING);
      if (archive !== undefined && stats.isFile() && isSameFile({ path, stats }, archive))
        throw unsafeName(name, "would replace the archive itself");
      if (!mayOverwrite || !(stats.isFile() || stats.isSymbolicLink())) throw error;
      result = this.#replacements.add(path, make);
    }
    if (!this.#takenBack.delete(name)) this.#made.push(name);
    return result;
  }

  /** Where something that was made is for now. */
  whereIs(name: string): string {
    const path = this.#root + name;
    return this.#replacements.temporaryFor(path) ?? path;
  }

  /** Removes a file or link that was made. What it was to replace stays. */
  takeBack(name: string): void {
    unlinkSync(systemPath(this.whereIs(name)));
    this.#replacements.forget(this.#root + name);
    this.#takenBack.add(name);
  }

  /**
   * For a target that `open` has made, and whose true place has only now become known. Gives it the name of `folder`, which
   * must be free. Or, with `isInto`, moves the one thing that it holds into `folder`.
   */
  move(folder: string, isInto: boolean): void {
    const [oldRoot, parent] = [this.#root, withSeparator(realPath(isInto ? folder : dirname(folder)))];
    const newRoot = isInto ? parent : parent + basename(folder) + sep;
    const own = isInto ? [] : [newRoot.slice(0, -1)];
    if (!isInto) renameToFree(oldRoot.slice(0, -1), own[0]);
    for (const name of isInto ? readdirSync(systemPath(oldRoot), "buffer").map(pathFromBytes) : [])
      renameToFree(oldRoot + name, newRoot + name);
    const moved = (paths: Iterable<string>): string[] =>
      [...paths].flatMap((path) => (path.startsWith(oldRoot) ? [newRoot + path.slice(oldRoot.length)] : []));
    this.#root = newRoot;
    this.#madeFolders = new Set([...own, ...moved(this.#madeFolders)]);
    this.touchedFolders = [parent, ...own, ...moved(this.touchedFolders)];
    if (isInto) remove(oldRoot, this.#rules.onLeftover, rmdirSync);
  }

  /** Replaces what was there, after which nothing is undone. Gives the whole paths of the folders that are new. */
  complete(): ReadonlySet<string> {
    this.#replacements.apply();
    const madeFolders = this.#madeFolders;
    this.#made.length = 0;
    this.#madeFolders = new Set();
    return madeFolders;
  }

  undo(): void {
    const { onLeftover } = this.#rules;
    for (const name of this.#made.splice(0)) {
      const path = this.#root + name;
      if (this.#replacements.temporaryFor(path) === undefined && !this.#takenBack.has(name)) remove(path, onLeftover);
    }
    this.#replacements.undo();
    for (const path of [...this.#madeFolders].reverse()) remove(path, onLeftover, rmdirSync);
    this.#madeFolders.clear();
  }

  /** A recursive `mkdirSync` that fails half way does not say which folders it has made. */
  #makeRoot(path: string): void {
    const parent = dirname(path);
    if (isFolder(path)) return;
    if (parent !== path) this.#makeRoot(parent);
    try {
      mkdirSync(systemPath(path));
    } catch (error) {
      // The path may end in "..", or another extraction may share the folder.
      if (codeOf(error) === "EEXIST" && isFolder(path)) return;
      throw error;
    }
    this.#madeFolders.add(path);
    this.touchedFolders.push(parent);
  }

  #canCreate(path: string): boolean {
    try {
      closeSync(openSync(systemPath(path), "wx"));
      return true;
    } catch (error) {
      // The root may be closed to us though folders in it are not, and then most disks would allow it.
      return !["EILSEQ", "EINVAL", "ENOENT"].includes(codeOf(error));
    } finally {
      remove(path);
    }
  }

  /** Whether what has a name is something that an earlier entry made or will replace, under another spelling. */
  #isOurs(name: string, stats: BigIntStats): boolean {
    for (; this.#foldedCount < this.#made.length; this.#foldedCount++) {
      const made = this.#made[this.#foldedCount];
      const key = folded(made);
      if (this.#madeByFolded.get(key)?.push(made) === undefined) this.#madeByFolded.set(key, [made]);
    }
    // Windows also knows a file by a short name, such as LONGFI~1.TXT.
    const mayBeShort = isWindows() && name.includes("~") && stats.isFile();
    const longName = mayBeShort ? realPath(this.#root + name).slice(this.#root.length) : name;
    const twins = this.#madeByFolded.get(folded(longName.replaceAll(sep, "/"))) ?? [];
    // Hard links that were there before share their numbers, and yet each can be replaced.
    const mayBeIt = (twin: string): boolean =>
      !this.#takenBack.has(twin) && (stats.nlink <= 1n || this.whereIs(twin) === this.#root + twin);
    return twins.some((twin) => mayBeIt(twin) && mayBeSame(statsOf(this.#root + twin), stats));
  }
}
