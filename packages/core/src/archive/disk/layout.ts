// Decides from an archive alone where each entry goes, and refuses one that would leave the target or meet another.
import { Buffer } from "node:buffer";
import { pathFromBytes } from "../../disk/paths.js";
import { isWindows } from "../../host.js";
import { type ArchiveEntry, type EntryInfo, quoted, type StatedPath, unsafeName } from "../entries.js";
import { cleanPath } from "../names.js";
import { faultOfLink, GIVEN_TWICE, LONG_LINK, MAX_LINK_BYTES, MEETING, NO_ORIGINAL, Places } from "../places.js";
import { leavesAtOnce, leavingLink } from "./links.js";

/** Windows reads these as devices or streams, or drops their ends so that they meet other names. */
const MISREAD_BY_WINDOWS = /[:<>"|?*]|[. ]$|^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** What becomes of a link that leads out of the target. By default the archive is refused. */
export type OutsideLinks = "keep" | "skip";

export type StatedFolders = ReadonlyMap<string, Pick<EntryInfo, "mode" | "mtime">>;

export interface LayoutRules {
  readonly outsideLinks: OutsideLinks | undefined;
  /** How many parts to drop from the start of each name. */
  readonly strip: number;
}

/** Each path is below the target, with slashes. It is empty for the target itself. */
export interface Placement {
  readonly path: string;
  /** Whether it takes the place of an earlier copy. */
  readonly isCopy: boolean;
  /** For a hard link, the path of its file. */
  readonly original: string | undefined;
}

/** As in other programs' `--strip-components`, a first "." counts as a part. */
export function strippedName(stated: string, count: number): string {
  if (count === 0) return stated;
  const parts = stated.split("/").filter((part) => part !== "");
  return parts.slice(count).join("/");
}

export class Layout {
  /** The folders that have an entry of their own, by path. */
  readonly statedFolders = new Map<string, Pick<EntryInfo, "mode" | "mtime">>();
  readonly #places = new Places();
  readonly #isWindows = isWindows();
  readonly #allowsAnyBytes: () => boolean;
  readonly #strip: number;
  /** For what a later copy may replace, all that the two must agree in besides their path. */
  readonly #identities = new Map<string, string>();
  /** The targets of links, where the format states them. */
  readonly #links = new Map<string, string>();
  readonly #specialFiles = new Set<string | undefined>();

  constructor(allowsAnyBytes: () => boolean, strip: number) {
    this.#allowsAnyBytes = allowsAnyBytes;
    this.#strip = strip;
  }

  /** The path of each folder that the entries so far need. Outer ones come first. */
  get folders(): readonly string[] {
    return this.#places.folders;
  }

  /** Gives nothing for an entry that is not to be made: a device, or one whose whole name is stripped. */
  place(entry: ArchiveEntry): Placement | undefined {
    const { info, statedName, spelling } = entry;
    const [path, dropped] = this.#pathOf(entry);
    if (path === "" && this.#strip > 0) return undefined;
    const original = entry.original && this.#originalOf(entry, path, entry.original);
    if (info.kind === "other" || this.#specialFiles.has(original)) {
      this.#specialFiles.add(path);
      return undefined;
    }
    if (this.#isWindows && path.split("/").some((step) => MISREAD_BY_WINDOWS.test(step)))
      throw unsafeName(statedName, "cannot be the name of a file on Windows");
    const identity = spelling === undefined ? undefined : dropped + spelling;
    const isCopy = identity !== undefined && this.#identities.get(path) === identity;
    const fault = this.#places.take(path, info.kind, isCopy && !(info.kind === "folder" && this.#links.has(path)));
    // A folder has no contents that a second entry could contradict.
    if (fault !== undefined && !(fault === GIVEN_TWICE && info.kind === "folder"))
      throw unsafeName(statedName, fault === GIVEN_TWICE ? MEETING : fault);
    if (info.kind === "folder") {
      this.statedFolders.set(path, { mode: info.mode, mtime: info.mtime });
      this.#identities.delete(path);
      return { path, isCopy, original };
    }
    entry.checkReadable();
    if (identity !== undefined) this.#identities.set(path, identity);
    const target = original === undefined ? info.target : this.#links.get(original);
    if (target !== undefined) this.#links.set(path, target);
    else if (isCopy) this.#links.delete(path);
    if (this.#specialFiles.size > 0) this.#specialFiles.delete(path);
    return { path, isCopy, original };
  }

  /** Also gives what has been stripped from it. */
  #pathOf({ statedName, exactName }: StatedPath): [path: string, dropped: string] {
    const isExact = exactName !== undefined && !this.#isWindows && this.#allowsAnyBytes();
    const stated = isExact ? pathFromBytes(exactName) : statedName;
    const [whole, climbsOut] = cleanPath(stated);
    const [path, restClimbsOut] = this.#strip === 0 ? [whole, false] : cleanPath(strippedName(stated, this.#strip));
    if (climbsOut || restClimbsOut) throw unsafeName(statedName, "would be outside the target folder", "CLIMBS_OUT");
    return [path, whole.slice(0, whole.length - path.length)];
  }

  /**
   * Any other file on the disk could be one that the archive's maker must not get at. `cp -al` also gives symbolic links a second
   * name, which is harmless as one more such link unless it leads outside.
   */
  #originalOf({ statedName }: ArchiveEntry, ownPath: string, original: StatedPath): string {
    const [path, dropped] = this.#pathOf(original);
    const target = path === ownPath ? undefined : this.#links.get(path);
    const leaves = target !== undefined && (leavesAtOnce(path, target) || leavesAtOnce(ownPath, target));
    if (this.#specialFiles.has(path) || (this.#identities.get(path)?.startsWith(dropped) && !leaves)) return path;
    throw unsafeName(statedName, `${NO_ORIGINAL} of this extraction: it needs ${quoted(original.statedName)}`);
  }
}

export async function targetOfLink(entry: ArchiveEntry): Promise<string> {
  if (entry.info.size > MAX_LINK_BYTES) throw unsafeName(entry.statedName, LONG_LINK);
  const pieces: Uint8Array[] = [];
  await entry.writeTo((piece) => pieces.push(Buffer.from(piece)));
  const target = Buffer.concat(pieces);
  const fault = faultOfLink(target);
  if (fault !== undefined) throw unsafeName(entry.statedName, fault);
  return pathFromBytes(target);
}

/** Throws wherever an extraction would refuse the archive itself, and writes nothing. It reads the links. */
export async function checkEntries(
  entries: Iterable<ArchiveEntry> | AsyncIterable<ArchiveEntry>,
  { outsideLinks, strip }: LayoutRules,
): Promise<StatedFolders> {
  const layout = new Layout(() => true, strip);
  for await (const entry of entries) {
    const placement = layout.place(entry);
    if (placement === undefined || entry.info.kind !== "link") continue;
    if (leavesAtOnce(placement.path, await targetOfLink(entry)) && outsideLinks === undefined)
      throw leavingLink(entry.info.name);
  }
  return layout.statedFolders;
}
