// What the entries of every archive format have in common.
import { typeName } from "../arguments/input.js";
import { HuffpackError, type HuffpackErrorReason } from "../errors.js";

/** What every format can hold. */
export type TreeKind = "file" | "folder" | "link";

/** A "hardlink" is another name for an earlier file. An "other" is a device or a FIFO. */
export type EntryKind = TreeKind | "hardlink" | "other";

export const PERMISSIONS_MASK = 0o7777;

export interface EntryInfo {
  /** A clean relative path with slashes, which cannot lead out of a folder. That of a folder may end in a slash. */
  readonly name: string;
  readonly kind: EntryKind;
  readonly size: number;
  readonly mtime: Date;
  /** The Unix permissions, if the archive has them. */
  readonly mode: number | undefined;
  /** Of a link, if the format states it beside the name. */
  readonly target?: string | undefined;
}

export interface StatedPath {
  /** The name before it was cleaned. */
  readonly statedName: string;
  /** The name's bytes, if they are not UTF-8 and come from a system on which a name is any bytes. */
  readonly exactName: Uint8Array | undefined;
}

/** An entry as a format's reader hands it to an extraction. It can be read once, until the next is asked for. */
export interface ArchiveEntry extends StatedPath {
  readonly info: EntryInfo;
  /** For a hard link, the file that it names. */
  readonly original?: StatedPath | undefined;
  /** For a sparse file, its size without the holes. */
  readonly solidBytes?: number;
  /**
   * Present if the archive may hold a later copy of the entry, which then takes its place. Two names that only became
   * alike when they were decoded differ in this, and are not copies.
   */
  readonly spelling?: string;
  /** Whether its name is not UTF-8, and nobody has said what else it is. */
  readonly hasGuessedName: boolean;
  /** Throws for an entry that is known not to decode, such as one of an unknown method. */
  checkReadable(): void;
  /**
   * Hands the data to `write`, which must not keep it or call the library, and verifies it. A hole goes to `skip`, or
   * without that to `write` as zeros.
   */
  writeTo(write: (piece: Uint8Array) => void, skip?: (size: number) => void): Promise<void>;
}

/** The entries that are wanted from an archive. Without a `directory`, the other fields are final only after the last. */
export interface Choice<Entry extends ArchiveEntry = ArchiveEntry> {
  /** They are gone through once. */
  readonly entries: Iterable<Entry> | AsyncIterable<Entry>;
  /** The same entries, where a format can list them beforehand. Of those with one name, only the last is among them. */
  readonly directory?: { readonly entries: Iterable<Entry>; readonly totalBytes: number };
  /** Whether any has a name whose code page had to be guessed, and that is not to be restored byte for byte. */
  readonly hasGuessedNames: boolean;
  /** The names that stand more than once, with different contents. */
  readonly contestedNames: readonly string[];
  /** Why the archive may hold more than its entries, if so. */
  readonly doubt?: string | undefined;
}

/** How much of a name a message shows. */
const SHOWN_LENGTH = 200;

/** A name is the archive's to choose, so a message shows it with its control characters escaped. */
export function quoted(name: string): string {
  // JSON leaves these alone, though a terminal acts on them or they turn the text around.
  return JSON.stringify(name.length > SHOWN_LENGTH ? `${name.slice(0, SHOWN_LENGTH)}...` : name).replace(
    /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function unsafeName(name: string, cause: string, reason?: HuffpackErrorReason): HuffpackError {
  return new HuffpackError("UNSAFE_NAME", `${quoted(name)} ${cause}`, { reason });
}

export function changed(name: string): HuffpackError {
  return new HuffpackError("SOURCE_CHANGED", `${quoted(name)} changed while it was read`);
}

export function checkFilter<Subject>(
  filter: (subject: Subject) => boolean = (): boolean => true,
): (subject: Subject) => boolean {
  if (typeof filter !== "function") throw new TypeError(`filter must be a function, got ${typeName(filter)}`);
  return (subject: Subject): boolean => {
    const answer = filter(subject);
    // A promise counts as true, so an async filter would let through all that it meant to leave out.
    if (typeName(answer) === "Promise") throw new TypeError("filter must not be async");
    return answer;
  };
}
