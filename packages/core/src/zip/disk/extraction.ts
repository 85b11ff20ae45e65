// Makes an archive's folders, files and links below a target, all or none.
//
// Nothing is ever opened through a link: each folder is made by us or seen to be a real one, and each file is created
// anew. What is to replace a file waits under a temporary name until everything has been written.
import {
  type BigIntStats,
  chmodSync,
  closeSync,
  futimesSync,
  lstatSync,
  lutimesSync,
  mkdirSync,
  openSync,
  realpathSync,
  rmdirSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { dirname, sep } from "node:path";
import { decodeUtf8 } from "../../arguments/text.js";
import { probe } from "../../host.js";
import { paced } from "../../streams/pacing.js";
import { checkReadable } from "../format/entry-decoder.js";
import type { ZipEntryInfo } from "../format/read-headers.js";
import { damagedEntry, unsafeName } from "../format/records.js";
import type { ChosenEntry } from "./chosen-entries.js";
import { identityOf, type OnLeftover, remove, temporaryBeside, writeAll } from "./files.js";
import { type LinkedTree, LinkFollower } from "./link-follower.js";
import { leavingLink, meeting, Places, stepsOfLink } from "./places.js";
import { Replacements } from "./replacements.js";

/** Without the bits that would let a file run as its owner. */
const SAFE_MODE_MASK = 0o777;
const OWNER_RIGHTS = 0o700;
const MAX_LINK_BYTES = 4096;

export interface ExtractionRules {
  readonly mayOverwrite: boolean;
  /** The archive's own file, which is never replaced. */
  readonly archive?: BigIntStats | undefined;
  /** A folder in the target that links must stay in, if the target as a whole is too wide. */
  readonly linkFolder?: string | undefined;
  /** Is called often, and may throw to end the work. */
  check?(): void;
  /** Is awaited when all is written and nothing has been replaced, which is the last moment for `undo`. */
  beforeFinish?(): Promise<void>;
  readonly onLeftover?: OnLeftover | undefined;
  /** Gets each file once it is written, open for reading too. */
  onWritten?(descriptor: number, entry: ChosenEntry): Promise<void>;
  /** Lends `work` a helper, and settles only when that can write no more. `onWritten` does not see the helper's files. */
  withHelper?(work: (helper: WritingHelper) => Promise<void>): Promise<void>;
}

/** Writes small files on another thread. It only ever gets files that are open, so it has no say in where they are. */
export interface WritingHelper {
  /** Settles when there is room for more. `onDone` is called once the data has been verified and written. */
  write(descriptor: number, entry: ChosenEntry, onDone: () => void): Promise<void>;
  /** Waits until all files so far are done. */
  drain(): Promise<void>;
}

interface Link {
  readonly path: string;
  readonly info: ZipEntryInfo;
  readonly linkTarget: string;
}

/** Where everything goes. Each path is below the target, with slashes. */
interface Layout {
  /** Outer ones first, each with its entry if it has one. */
  readonly folders: Map<string, Pick<ZipEntryInfo, "mode" | "mtime"> | undefined>;
  /** In the order of the entries. */
  readonly files: string[];
  readonly links: Link[];
}

function isTaken(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "EEXIST";
}

function lacksDescriptors(error: unknown): boolean {
  return ["EMFILE", "ENFILE"].includes((error as NodeJS.ErrnoException).code as string);
}

function statsOf(path: string): BigIntStats {
  return lstatSync(path, { bigint: true });
}

export class Extraction {
  /** The first refusal to set a time or a mode. The data is worth more than those, so the work goes on. */
  refusal: unknown;
  writtenBytes = 0;
  /** Every folder that may have got something new. */
  readonly touchedFolders: string[] = [];
  readonly #rules: ExtractionRules;
  readonly #isWindows = process.platform === "win32";
  /** It ends in a separator. */
  #root = "";
  /** The paths below the target of the files and links so far. */
  readonly #made: string[] = [];
  /** The descriptors of the files that are being written. */
  readonly #open = new Set<number>();
  /** Whole paths, outer ones first. */
  readonly #madeFolders = new Set<string>();
  readonly #replacements: Replacements;
  /**
   * What the entries so far have made or will replace. A disk that ignores case or accents lets two names meet, which
   * only shows here. It is filled in from `#made` when a name is first found taken.
   */
  readonly #identities = new Set<string>();
  #identifiedCount = 0;

  constructor(rules: ExtractionRules) {
    this.#rules = rules;
    this.#replacements = new Replacements(rules.onLeftover);
  }

  async run(entries: Iterable<ChosenEntry>, target: string): Promise<void> {
    const { folders, files, links } = await this.#layOut(entries);
    try {
      this.#start(target);
      for (const [path, info] of folders) await this.#inTurn(() => this.#addFolder(path, info?.mode));
      await this.#addFiles(files, entries);
      for (const link of links) await this.#inTurn(() => this.#addLink(link));
      // Only now, because a later link can change where an earlier one leads.
      await this.#followLinks(links, folders);
      await this.#rules.beforeFinish?.();
      this.#rules.check?.();
      this.#finish(folders);
    } catch (error) {
      this.undo();
      throw error;
    }
  }

  /** Removes all that is new, unless the extraction is complete. */
  undo(): void {
    const { onLeftover } = this.#rules;
    for (const name of this.#made.splice(0)) {
      const path = this.#root + name;
      if (this.#replacements.temporaryFor(path) === undefined) remove(path, onLeftover);
    }
    this.#replacements.undo();
    for (const path of [...this.#madeFolders].reverse()) remove(path, onLeftover, rmdirSync);
    this.#madeFolders.clear();
  }

  #inTurn<Result>(work: () => Result): Result | Promise<Result> {
    this.#rules.check?.();
    return paced(work);
  }

  /** Refuses all that the archive alone shows to be wrong, before anything is written. */
  async #layOut(entries: Iterable<ChosenEntry>): Promise<Layout> {
    const places = new Places(this.#isWindows);
    const { folders, files, links }: Layout = { folders: new Map(), files: [], links: [] };
    const stated: Layout["folders"] = new Map();
    for (const entry of entries) {
      const { info } = entry;
      const path = places.add(info.name, info.kind);
      if (info.kind === "folder") {
        if (info.size > 0) throw damagedEntry(info.name, "is a folder, but has data");
        stated.set(path, { mode: info.mode, mtime: info.mtime });
        continue;
      }
      checkReadable(info);
      if (info.kind === "file") {
        files.push(path);
        continue;
      }
      const bytes = info.size > MAX_LINK_BYTES ? undefined : await entry.bytes();
      const linkTarget = bytes && probe(() => decodeUtf8(bytes));
      if (linkTarget === undefined) throw unsafeName(info.name, "is a link whose target is too long, or not UTF-8");
      if (this.#stepsOf(path, linkTarget) === undefined) throw leavingLink(info.name);
      links.push({ path, info, linkTarget });
    }
    for (const path of places.folders) folders.set(path, stated.get(path));
    return { folders, files, links };
  }

  #stepsOf(path: string, linkTarget: string): string[] | undefined {
    const { linkFolder } = this.#rules;
    if (linkFolder === undefined) return stepsOfLink(path, linkTarget, this.#isWindows);
    const steps = stepsOfLink(path.slice(linkFolder.length), linkTarget, this.#isWindows);
    return steps && [linkFolder, ...steps];
  }

  /** The target itself is the caller's choice, and may be a link. */
  #start(target: string): void {
    this.#rules.check?.();
    this.#addTarget(target);
    const root = realpathSync.native(target);
    this.#root = root.endsWith(sep) ? root : root + sep;
    this.touchedFolders.push(root);
  }

  /** A recursive `mkdirSync` that fails half way does not say which folders it has made. */
  #addTarget(path: string): void {
    const parent = dirname(path);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
    if (parent !== path) this.#addTarget(parent);
    try {
      mkdirSync(path);
    } catch (error) {
      // The path may end in "..", or another extraction may share the folder.
      if (isTaken(error) && statSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
      throw error;
    }
    this.#madeFolders.add(path);
    this.touchedFolders.push(parent);
  }

  #addFolder(name: string, mode = SAFE_MODE_MASK): void {
    const path = this.#root + name;
    this.touchedFolders.push(path);
    try {
      // A private folder is so from the start.
      mkdirSync(path, (mode & SAFE_MODE_MASK) | OWNER_RIGHTS);
      this.#madeFolders.add(path);
    } catch (error) {
      if (!isTaken(error)) throw error;
      const stats = lstatSync(path);
      if (stats.isSymbolicLink()) throw unsafeName(name, "is a link on the disk, and nothing is written through one");
      if (!stats.isDirectory()) throw error;
    }
  }

  async #addFiles(names: string[], entries: Iterable<ChosenEntry>): Promise<void> {
    const addAll = async (helper?: WritingHelper): Promise<void> => {
      let index = 0;
      for (const entry of entries) if (entry.info.kind === "file") await this.#addFile(names[index++], entry, helper);
      await helper?.drain();
    };
    try {
      await (this.#rules.withHelper?.(addAll) ?? addAll());
    } finally {
      // No sooner, or the helper could write to whatever file next gets the same number.
      for (const descriptor of this.#open) probe(() => closeSync(descriptor));
    }
  }

  async #addFile(name: string, entry: ChosenEntry, helper: WritingHelper | undefined): Promise<void> {
    const { mode = 0o666, mtime, size } = entry.info;
    const { check, onWritten } = this.#rules;
    const open = (): number => this.#create(name, (path) => openSync(path, "wx+", mode & SAFE_MODE_MASK));
    let descriptor: number;
    try {
      descriptor = await this.#inTurn(open);
    } catch (error) {
      if (helper === undefined || !lacksDescriptors(error)) throw error;
      await helper.drain();
      descriptor = open();
    }
    this.#open.add(descriptor);
    const finish = (): void => {
      this.writtenBytes += size;
      this.#open.delete(descriptor);
      closeSync(descriptor);
    };
    const setTime = (): void => this.#trySetting(() => futimesSync(descriptor, mtime, mtime));
    if (helper !== undefined && entry.isSmall) {
      return helper.write(descriptor, entry, () => {
        setTime();
        finish();
      });
    }
    await entry.writeTo((piece) => {
      check?.();
      writeAll(descriptor, piece);
    });
    setTime();
    if (onWritten !== undefined) await onWritten(descriptor, entry);
    finish();
  }

  #addLink({ path, info: { mtime }, linkTarget }: Link): void {
    this.#create(path, (at) => symlinkSync(linkTarget, at));
    this.#trySetting(() => lutimesSync(this.#whereIs(path), mtime, mtime));
  }

  async #followLinks(links: Link[], folders: Layout["folders"]): Promise<void> {
    const tree: LinkedTree = {
      isFolder: (path) => folders.has(path),
      whereIs: (path) => this.#whereIs(path),
      stepsOf: (path, linkTarget) => this.#stepsOf(path, linkTarget),
    };
    const follower = new LinkFollower(tree, links.length);
    for (const { path, info } of links)
      if (!(await this.#inTurn(() => follower.staysInside(path)))) throw leavingLink(info.name);
  }

  /** Folders get their modes and times last, innermost first, since those could bar the way or be changed by writing. */
  #finish(folders: Layout["folders"]): void {
    this.#replacements.apply();
    for (const [name, info] of [...folders].reverse()) {
      const path = this.#root + name;
      if (info === undefined || !this.#madeFolders.has(path)) continue;
      const { mode = SAFE_MODE_MASK, mtime } = info;
      this.#trySetting(() => utimesSync(path, mtime, mtime));
      if ((mode & OWNER_RIGHTS) !== OWNER_RIGHTS)
        this.#trySetting(() => chmodSync(path, lstatSync(path).mode & (mode | ~OWNER_RIGHTS)));
    }
    this.#made.length = 0;
    this.#madeFolders.clear();
  }

  #trySetting(set: () => void): void {
    try {
      set();
    } catch (error) {
      this.refusal ??= error;
    }
  }

  #whereIs(name: string): string {
    const path = this.#root + name;
    return this.#replacements.temporaryFor(path) ?? path;
  }

  /** `make` must fail if its path is taken. */
  #create<Result>(name: string, make: (path: string) => Result): Result {
    const path = this.#root + name;
    let result: Result;
    try {
      result = make(path);
    } catch (error) {
      if (!isTaken(error)) throw error;
      const { mayOverwrite, archive } = this.#rules;
      const stats = statsOf(path);
      const identity = identityOf(stats);
      if (this.#isOurs(identity)) throw meeting(name);
      if (archive !== undefined && identity === identityOf(archive))
        throw unsafeName(name, "would replace the archive itself");
      if (!mayOverwrite || !(stats.isFile() || stats.isSymbolicLink())) throw error;
      const temporary = temporaryBeside(path);
      result = make(temporary);
      this.#replacements.add(path, stats, temporary);
      // Hard links share an identity, and yet each can be replaced.
      if (stats.nlink === 1n) this.#identities.add(identity);
    }
    this.#made.push(name);
    return result;
  }

  #isOurs(identity: string): boolean {
    for (; this.#identifiedCount < this.#made.length; this.#identifiedCount++)
      this.#identities.add(identityOf(statsOf(this.#whereIs(this.#made[this.#identifiedCount]))));
    return this.#identities.has(identity);
  }
}
