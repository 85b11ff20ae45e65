// Decides from an archive alone where each entry goes, and refuses one that would leave the target or meet another.
import { Buffer } from "node:buffer";
import { pathFromBytes } from "../../disk/paths.js";
import { isWindows } from "../../host.js";
import { type ArchiveEntry, type EntryInfo, unsafeName } from "../entries.js";
import { cleanPath } from "../names.js";
import { faultOfLink, GIVEN_TWICE, LONG_LINK, MAX_LINK_BYTES, MEETING, Places } from "../places.js";
import { leavesAtOnce, leavingLink } from "./links.js";

/** Windows reads these as devices or streams, or drops their ends so that they meet other names. */
const MISREAD_BY_WINDOWS = /[:<>"|?*]|[. ]$|^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** What becomes of a link that leads out of the target. By default the archive is refused. */
export type OutsideLinks = "keep" | "skip";

export type StatedFolders = ReadonlyMap<string, Pick<EntryInfo, "mode" | "mtime">>;

export class Layout {
  /** The folders that have an entry of their own, by path. */
  readonly statedFolders = new Map<string, Pick<EntryInfo, "mode" | "mtime">>();
  readonly #places = new Places();
  readonly #isWindows = isWindows();
  readonly #allowsAnyBytes: () => boolean;

  constructor(allowsAnyBytes: () => boolean) {
    this.#allowsAnyBytes = allowsAnyBytes;
  }

  /** The path of each folder that the entries so far need. Outer ones come first. */
  get folders(): readonly string[] {
    return this.#places.folders;
  }

  /** Gives an entry's path below the target, with slashes. It is empty for the target itself. */
  place(entry: ArchiveEntry): string {
    const { info, statedName, exactName } = entry;
    const isExact = exactName !== undefined && !this.#isWindows && this.#allowsAnyBytes();
    const [path, climbsOut] = cleanPath(isExact ? pathFromBytes(exactName) : statedName);
    if (climbsOut) throw unsafeName(statedName, "would be outside the target folder", "CLIMBS_OUT");
    if (this.#isWindows && path.split("/").some((step) => MISREAD_BY_WINDOWS.test(step)))
      throw unsafeName(statedName, "cannot be the name of a file on Windows");
    const fault = this.#places.take(path, info.kind);
    // A folder has no contents that a second entry could contradict.
    if (fault !== undefined && !(fault === GIVEN_TWICE && info.kind === "folder"))
      throw unsafeName(statedName, fault === GIVEN_TWICE ? MEETING : fault);
    if (info.kind === "folder") this.statedFolders.set(path, { mode: info.mode, mtime: info.mtime });
    else entry.checkReadable();
    return path;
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

/** Throws wherever an extraction would refuse the archive itself, and writes nothing. */
export async function checkEntries(
  entries: Iterable<ArchiveEntry> | AsyncIterable<ArchiveEntry>,
  outsideLinks: OutsideLinks | undefined,
): Promise<StatedFolders> {
  const layout = new Layout(() => true);
  for await (const entry of entries) {
    const path = layout.place(entry);
    if (entry.info.kind !== "link") continue;
    if (leavesAtOnce(path, await targetOfLink(entry)) && outsideLinks === undefined) throw leavingLink(entry.info.name);
  }
  return layout.statedFolders;
}
