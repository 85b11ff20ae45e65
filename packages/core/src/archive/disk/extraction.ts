// Makes an archive's folders, files and links below a target, all or none, in one pass over its entries.
//
// Nothing is ever opened through a link: each folder is made by us or seen to be a real one, each file is created anew,
// and links are made last. What is to replace a file waits under a temporary name until everything has been written.
import {
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  ftruncateSync,
  futimesSync,
  linkSync,
  lstatSync,
  lutimesSync,
  openSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { codeOf, writeAll } from "../../disk/files.js";
import { systemPath } from "../../disk/paths.js";
import { isWindows, probe } from "../../host.js";
import { paced } from "../../streams/pacing.js";
import type { ArchiveEntry, EntryInfo } from "../entries.js";
import { Layout, type LayoutRules, type StatedFolders, targetOfLink } from "./layout.js";
import { type LinkedTree, LinkFollower, leavesAtOnce, leavingLink } from "./links.js";
import { type RoomRules, roomIn, type TakeRoom } from "./room.js";
import { OWNER_RIGHTS, Target, type TargetRules } from "./target.js";

/** Without the bits that would let a file run as its owner. */
const SAFE_MODE_MASK = 0o777;
/** Windows gives the first to a user without the privilege for links, and FAT has none at all. */
const LACKS_LINKS = ["EPERM", "ENOTSUP", "ENOSYS", "EISDIR"];

export interface ExtractionRules<Entry extends ArchiveEntry> extends TargetRules, LayoutRules {
  readonly room: RoomRules;
  /** Is called once all entries have been seen, and says where they belong, if that was not known at the start. */
  destination?(): Destination;
  /** From `checkEntries`. With these, a folder is private from the start even if its entry follows what it holds. */
  readonly foreseenFolders?: StatedFolders | undefined;
  /** Is called often, and may throw to end the work. */
  check?(): void;
  /** Is awaited when all is written and nothing has been replaced, which is the last moment for `undo`. */
  beforeFinish?(): Promise<void>;
  /** Follows the writing of each file, which is open for reading too. */
  watch?(descriptor: number, info: EntryInfo): FileWatcher;
  /** Lends `work` a helper, and settles only when that can write no more. `watch` does not see the helper's files. */
  withHelper?(work: (helper: WritingHelper<Entry>) => Promise<void>): Promise<void>;
}

export interface Destination {
  /** The folder that the entries' names start from. Unless it is the one that `run` was given, they are moved there. */
  readonly folder: string;
  /** The one thing at the archive's top, if the folder is not the archive's own. It then counts as the inside for links. */
  readonly top?: string | undefined;
}

export interface FileWatcher {
  onWritten(piece: Uint8Array, position: number): void;
  onEnd(): void;
}

/** Writes small files on another thread. It only ever gets files that are open, so it has no say in where they are. */
export interface WritingHelper<Entry> {
  takes(entry: Entry): boolean;
  /** Settles when there is room for more. `onDone` is called once the data has been verified and written. */
  write(descriptor: number, entry: Entry, onDone: () => void): Promise<void>;
  /** Waits until all files so far are done. */
  drain(): Promise<void>;
}

interface Link {
  readonly path: string;
  readonly info: EntryInfo;
  readonly target: string;
}

/** Whoever may list a folder may enter it. Programs on Windows, and some others, give folders the mode of a file. */
function folderMode(stated = SAFE_MODE_MASK): number {
  return (stated | ((stated & 0o444) >> 2) | 0o500) & SAFE_MODE_MASK;
}

export class Extraction<Entry extends ArchiveEntry> {
  /** The first refusal to set a time or a mode. The data is worth more than those, so the work goes on. */
  refusal: unknown;
  writtenBytes = 0;
  /** Whether a name that is not UTF-8 could not be restored as it is, so that a guess at its letters was used. */
  hasGuessedNames = false;
  /** The names of the links that lead outside. */
  readonly outsideLinks: string[] = [];
  /** The names of the links that the system would not make. As in a git checkout, each is a file that holds its target. */
  readonly unmadeLinks: string[] = [];
  /** The names of the devices and FIFOs, which are not made. */
  readonly specialFiles: string[] = [];
  /** Whether a file or link is missing from the result, since a later copy has replaced it or its whole name was stripped. */
  hasDroppedEntries = false;
  readonly #rules: ExtractionRules<Entry>;
  readonly #target: Target;
  readonly #layout: Layout;
  /** The mode that each of the layout's folders so far was made with. */
  readonly #folderModes = new Map<string, number>();
  readonly #links = new Map<string, Link>();
  /** The descriptors of the files that are being written. */
  readonly #open = new Set<number>();

  constructor(rules: ExtractionRules<Entry>) {
    this.#rules = rules;
    this.#target = new Target(rules);
    this.#layout = new Layout(() => this.#target.allowsAnyBytes(), rules.strip);
  }

  /** Every folder that may have got something new. */
  get touchedFolders(): readonly string[] {
    return this.#target.touchedFolders;
  }

  async run(entries: Iterable<Entry> | AsyncIterable<Entry>, folder: string): Promise<void> {
    try {
      this.#rules.check?.();
      this.#target.open(folder);
      await this.#addAll(entries, roomIn(folder, this.#rules.room));
      const { folder: trueFolder, top } = this.#rules.destination?.() ?? { folder };
      if (trueFolder !== folder) this.#target.move(trueFolder, top !== undefined);
      await this.#addLinks(top);
      await this.#rules.beforeFinish?.();
      this.#rules.check?.();
      this.#finish();
    } catch (error) {
      this.undo();
      throw error;
    }
  }

  /** Removes all that is new, unless the extraction is complete. */
  undo(): void {
    this.#target.undo();
  }

  #inTurn<Result>(work: () => Result): Result | Promise<Result> {
    this.#rules.check?.();
    return paced(work);
  }

  async #addAll(entries: Iterable<Entry> | AsyncIterable<Entry>, takeRoom: TakeRoom): Promise<void> {
    const addAll = async (helper?: WritingHelper<Entry>): Promise<void> => {
      const { folders } = this.#layout;
      for await (const entry of entries) {
        const { info, exactName } = entry;
        const placement = this.#layout.place(entry);
        if (placement === undefined) {
          if (info.kind === "other") this.specialFiles.push(info.name);
          else this.hasDroppedEntries ||= info.kind !== "folder";
          continue;
        }
        const { path, isCopy, original } = placement;
        // GNU tar writes a file that it is given twice as a hard link to itself.
        if (original === path) continue;
        this.hasDroppedEntries ||= isCopy;
        if (isCopy && !this.#links.delete(path)) this.#target.takeBack(path);
        takeRoom(info.size, entry.solidBytes);
        this.hasGuessedNames ||= exactName !== undefined && !this.#target.allowsAnyBytes();
        while (this.#folderModes.size < folders.length)
          await this.#inTurn(() => this.#addFolder(folders[this.#folderModes.size]));
        if (info.kind === "file") await this.#addFile(path, entry, helper);
        if (info.kind === "link") this.#links.set(path, { path, info, target: await targetOfLink(entry) });
        if (original !== undefined) await this.#inTurn(() => this.#addHardLink(path, info, original, takeRoom));
        if (path === "") this.#trySetting(() => this.#target.narrowNewRoot(folderMode(info.mode) | OWNER_RIGHTS));
      }
      await helper?.drain();
    };
    try {
      await (this.#rules.withHelper?.(addAll) ?? addAll());
    } finally {
      // No sooner, or the helper could write to whatever file next gets the same number.
      for (const descriptor of this.#open) probe(() => closeSync(descriptor));
    }
  }

  #addFolder(path: string): void {
    const stated = (this.#rules.foreseenFolders ?? this.#layout.statedFolders).get(path);
    const mode = folderMode(stated?.mode) | OWNER_RIGHTS;
    this.#target.addFolder(path, mode);
    this.#folderModes.set(path, mode);
  }

  async #addFile(path: string, entry: Entry, helper: WritingHelper<Entry> | undefined): Promise<void> {
    const { mode = 0o666, mtime, size } = entry.info;
    const { check, watch } = this.#rules;
    const open = (): number => this.#target.create(path, (at) => openSync(at, "wx+", mode & SAFE_MODE_MASK));
    let descriptor: number;
    try {
      descriptor = await this.#inTurn(open);
    } catch (error) {
      if (helper === undefined || !["EMFILE", "ENFILE"].includes(codeOf(error))) throw error;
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
    if (helper?.takes(entry)) {
      return helper.write(descriptor, entry, () => {
        setTime();
        finish();
      });
    }
    const watcher = watch?.(descriptor, entry.info);
    let position = 0;
    await entry.writeTo(
      (piece) => {
        check?.();
        writeAll(descriptor, piece, position);
        watcher?.onWritten(piece, position);
        position += piece.length;
      },
      (holeBytes) => {
        position += holeBytes;
        if (position === size) ftruncateSync(descriptor, size);
      },
    );
    setTime();
    watcher?.onEnd();
    finish();
  }

  /** Where the disk has no hard links, or the file has too many, it is copied. */
  #addHardLink(path: string, info: EntryInfo, original: string, takeRoom: TakeRoom): void {
    const link = this.#links.get(original);
    if (link !== undefined) return void this.#links.set(path, { path, info, target: link.target });
    const from = systemPath(this.#target.whereIs(original));
    try {
      this.#target.create(path, (at) => linkSync(from, at));
    } catch (error) {
      if (![...LACKS_LINKS, "EMLINK", "EXDEV"].includes(codeOf(error))) throw error;
      const { size, mtime } = lstatSync(from);
      takeRoom(size);
      this.#target.create(path, (at) => copyFileSync(from, at, constants.COPYFILE_EXCL));
      this.#trySetting(() => utimesSync(systemPath(this.#target.whereIs(path)), mtime, mtime));
    }
  }

  async #addLinks(top: string | undefined): Promise<void> {
    const { outsideLinks } = this.#rules;
    const made: Link[] = [];
    for (const link of this.#links.values()) {
      if (outsideLinks !== "keep" && leavesAtOnce(link.path, link.target)) this.#noteOutside(link);
      else if (await this.#inTurn(() => this.#addLink(link))) made.push(link);
    }
    // Only now, because a later link can change where an earlier one leads.
    const tree: LinkedTree = {
      top: top === undefined ? "" : `${top}/`,
      isFolder: (path) => this.#folderModes.has(path),
      whereIs: (path) => this.#target.whereIs(path),
    };
    const follower = new LinkFollower(tree, made.length);
    const leaving: Link[] = [];
    for (const link of made) if (await this.#inTurn(() => follower.leadsOutside(link.path))) leaving.push(link);
    for (const link of leaving) {
      this.#noteOutside(link);
      if (outsideLinks === "skip") this.#target.takeBack(link.path);
    }
  }

  #noteOutside({ info }: Link): void {
    if (this.#rules.outsideLinks === undefined) throw leavingLink(info.name);
    this.outsideLinks.push(info.name);
  }

  /** Says whether a true link could be made. */
  #addLink({ path, info: { name, mtime }, target }: Link): boolean {
    let isLink = true;
    try {
      this.#target.create(path, (at) => {
        symlinkSync(systemPath(target), at);
        // Wine says that it has made a link, and makes none.
        if (isWindows() && !lstatSync(at, { throwIfNoEntry: false })?.isSymbolicLink())
          throw Object.assign(new Error("no link was made"), { code: "ENOTSUP" });
      });
    } catch (error) {
      if (!LACKS_LINKS.includes(codeOf(error))) throw error;
      isLink = false;
      const descriptor = this.#target.create(path, (at) => openSync(at, "wx"));
      try {
        writeFileSync(descriptor, systemPath(target));
      } finally {
        closeSync(descriptor);
      }
      this.unmadeLinks.push(name);
    }
    this.#trySetting(() => lutimesSync(systemPath(this.#target.whereIs(path)), mtime, mtime));
    return isLink;
  }

  /** Folders get their modes and times last, innermost first, since those could bar the way or be changed by writing. */
  #finish(): void {
    const newFolders = this.#target.complete();
    for (const [path, madeMode] of [...this.#folderModes].reverse()) {
      const stated = this.#layout.statedFolders.get(path);
      if (stated === undefined || !newFolders.has(this.#target.whereIs(path))) continue;
      const [at, mode] = [systemPath(this.#target.whereIs(path)), folderMode(stated.mode)];
      this.#trySetting(() => utimesSync(at, stated.mtime, stated.mtime));
      if (mode !== madeMode) this.#trySetting(() => chmodSync(at, lstatSync(at).mode & (mode | ~SAFE_MODE_MASK)));
    }
  }

  #trySetting(set: () => void): void {
    try {
      set();
    } catch (error) {
      this.refusal ??= error;
    }
  }
}
