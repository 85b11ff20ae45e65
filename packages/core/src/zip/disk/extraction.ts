// Makes folders, files and links below a target, all or none.
//
// Nothing is ever opened through a link: each folder is made by us or seen to be a real one, and each file is created
// anew. What is to replace a file waits under a temporary name until everything has been written.
import {
  chmodSync,
  closeSync,
  futimesSync,
  lstatSync,
  lutimesSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmdirSync,
  symlinkSync,
  unlinkSync,
  utimesSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { probe } from "../../host.js";
import { timed } from "../../streams/pacing.js";
import type { ZipEntryInfo } from "../format/read-headers.js";
import { unsafeName } from "../format/records.js";
import { temporaryBeside, writeAll } from "./files.js";
import { leavingLink, meeting } from "./places.js";

/** Without the bits that would let a file run as its owner. */
const SAFE_MODE_MASK = 0o777;

function isTaken(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "EEXIST";
}

function identityOf(path: string): string {
  const { dev, ino } = lstatSync(path, { bigint: true });
  return `${dev}:${ino}`;
}

export class Extraction {
  #root = "";
  readonly #mayOverwrite: boolean;
  /** All that is new, in the order in which it was made. */
  readonly #made: [path: string, isFolder: boolean][] = [];
  readonly #madeFolders = new Set<string>();
  readonly #replacements: [temporary: string, path: string][] = [];
  /**
   * What the entries so far have made or will replace. A disk that ignores case or accents lets two names meet, which
   * only shows here. It is filled in from `#made` when a name is first found taken.
   */
  readonly #identities = new Set<string>();
  #identifiedCount = 0;

  constructor(mayOverwrite: boolean) {
    this.#mayOverwrite = mayOverwrite;
  }

  /** The target itself is the caller's choice, and may be a link. */
  start(target: string): void {
    const first = mkdirSync(target, { recursive: true });
    for (let path = target; first !== undefined && path.length >= first.length; path = dirname(path))
      this.#made.unshift([path, true]);
    this.#root = realpathSync(target);
  }

  addFolder(name: string): void {
    const path = join(this.#root, name);
    try {
      mkdirSync(path);
      this.#made.push([path, true]);
      this.#madeFolders.add(name);
    } catch (error) {
      if (!isTaken(error)) throw error;
      const stats = lstatSync(path);
      if (stats.isSymbolicLink()) throw unsafeName(name, "is a link on the disk, and nothing is written through one");
      if (!stats.isDirectory()) throw error;
    }
  }

  async addFile(
    name: string,
    { mode = 0o666, mtime }: ZipEntryInfo,
    data: Uint8Array | AsyncIterable<Uint8Array>,
  ): Promise<void> {
    const descriptor = timed(() => this.#create(name, (path) => openSync(path, "wx", mode & SAFE_MODE_MASK)));
    try {
      if (data instanceof Uint8Array) timed(() => writeAll(descriptor, data));
      else for await (const piece of data) timed(() => writeAll(descriptor, piece));
      futimesSync(descriptor, mtime, mtime);
    } finally {
      closeSync(descriptor);
    }
  }

  /** `steps` lead from the target folder to where the link points. No link of the archive leaves, but one on disk may. */
  addLink(name: string, { mtime }: ZipEntryInfo, linkTarget: string, steps: string[]): void {
    let path = this.#root;
    for (const step of steps) {
      path = join(path, step);
      if (!probe(() => lstatSync(path).isSymbolicLink()) || this.#isOurs(path)) continue;
      const real = probe(() => realpathSync(path));
      if (real === undefined || !(real + sep).startsWith(this.#root.replace(/[/\\]?$/, sep))) throw leavingLink(name);
    }
    const made = this.#create(name, (at) => {
      symlinkSync(linkTarget, at);
      return at;
    });
    lutimesSync(made, mtime, mtime);
  }

  /** Folders get their modes and times last, innermost first, since those could bar the way or be changed by writing. */
  finish(folders: [name: string, entry: ZipEntryInfo][]): void {
    for (const [temporary, path] of this.#replacements) renameSync(temporary, path);
    for (const [name, { mode, mtime }] of folders.sort(([first], [second]) => second.length - first.length)) {
      if (!this.#madeFolders.has(name)) continue;
      const path = join(this.#root, name);
      utimesSync(path, mtime, mtime);
      // The folder was made with all that the umask allows, and gets no more.
      if (mode !== undefined) chmodSync(path, lstatSync(path).mode & (mode | ~SAFE_MODE_MASK));
    }
  }

  undo(): void {
    for (const [path, isFolder] of this.#made.reverse()) probe(() => (isFolder ? rmdirSync(path) : unlinkSync(path)));
  }

  /** `make` must fail if its path is taken. */
  #create<Result>(name: string, make: (path: string) => Result): Result {
    let path = join(this.#root, name);
    let result: Result;
    try {
      result = make(path);
    } catch (error) {
      if (!isTaken(error)) throw error;
      if (this.#isOurs(path)) throw meeting(name);
      const stats = lstatSync(path);
      if (!this.#mayOverwrite || stats.isDirectory()) throw error;
      // Hard links share an identity, and yet each can be replaced.
      if (stats.nlink === 1) this.#identities.add(identityOf(path));
      const temporary = temporaryBeside(path);
      result = make(temporary);
      this.#replacements.push([temporary, path]);
      path = temporary;
    }
    this.#made.push([path, false]);
    return result;
  }

  #isOurs(path: string): boolean {
    for (const [made] of this.#made.slice(this.#identifiedCount)) this.#identities.add(identityOf(made));
    this.#identifiedCount = this.#made.length;
    return this.#identities.has(identityOf(path));
  }
}
