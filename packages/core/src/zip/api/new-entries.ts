// Checks what a caller wants in an archive, and makes each entry's header from it.
import { quoted } from "../../archive/entries.js";
import { cleanPath } from "../../archive/names.js";
import {
  checkName,
  checkNoData,
  checkTarget,
  checkTime,
  type EntryInput,
  inputOf,
  permissionsOf,
  relativePath,
} from "../../archive/new-entries.js";
import { GIVEN_TWICE, Places } from "../../archive/places.js";
import { type Input, toBytes } from "../../arguments/input.js";
import { checkOptions, refuseOptions } from "../../arguments/options.js";
import { decodeUtf8, encodeUtf8 } from "../../arguments/text.js";
import type { BackendOption } from "../../backend.js";
import { probe } from "../../host.js";
import { joinBytes } from "../../streams/pieces.js";
import { DEFLATE_VERSION, dosTimeOf, EARLIEST_DOS_TIME, STORED_VERSION, timeField } from "../format/archive-writer.js";
import { AES_METHOD, checkPassword, type ZipPassword } from "../format/encryption.js";
import { ENCODING, STORED, WRITTEN_METHOD } from "../format/methods.js";
import {
  DOS_FOLDER,
  END_SIGNATURE,
  FILE_TYPE,
  FOLDER_TYPE,
  HAS_DESCRIPTOR,
  type Header,
  IS_UTF8,
  LINK_TYPE,
  listFields,
  MAX_16,
  MIMETYPE,
  NTFS_FIELD,
  numberAt,
  OLD_UNIX_FIELD,
  TIME_FIELD,
  TYPE_MASK,
  UNICODE_PATH_FIELD,
  UNIX_FIELD,
  UNIX_SYSTEM,
  ZIP64_FIELD,
  type ZipKind,
} from "../format/records.js";
import { STORED_ENTRY, type StoredEntry } from "./stored-entry.js";

export interface ZipOptions extends BackendOption {
  /** For entries that name none: 0 stores, 1 is fastest and 10 is smallest. Default 6. */
  level?: number | undefined;
  /** For entries that name none. Without any, the output depends on neither the clock nor the time zone. */
  mtime?: Date | number | undefined;
  /** The archive's comment. */
  comment?: Input | undefined;
  /** From `zipPassword`. It encrypts every file with AES-256. */
  password?: ZipPassword | undefined;
}

export interface ZipInput<Data = Input> extends EntryInput<Data, ZipKind> {
  level?: number | undefined;
}

/** An object or `Map` from name to data, or a list of entries. */
export type ZipFiles<Data = Input> =
  Record<string, Data> | Iterable<ZipInput<Data> | readonly [name: string, data: Data]>;

/** An entry whose header lacks only what depends on its data. */
export interface NewEntry<Data = unknown> {
  readonly name: string;
  readonly header: Header;
  readonly level: number;
  readonly data: Data;
  /** For an entry that is copied from an archive. Its header is complete. */
  readonly stored?: StoredEntry;
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const TYPES = { file: FILE_TYPE, folder: FOLDER_TYPE, link: LINK_TYPE };
const TIME_FIELDS = [TIME_FIELD, NTFS_FIELD, UNIX_FIELD, OLD_UNIX_FIELD];

/** What JSZip and archiver take for an archive. */
const FOREIGN_OPTIONS = {
  type: "the Uint8Array that is returned",
  compression: "level",
  compressionOptions: "level",
  store: "level: 0",
  zlib: "level",
};

function checkComment(comment: Uint8Array): Uint8Array {
  if (comment.length > MAX_16) throw new RangeError(`comment must have at most ${MAX_16} bytes`);
  return comment;
}

function isUtf8(bytes: Uint8Array): boolean {
  return probe(() => decodeUtf8(bytes)) !== undefined;
}

function versionFor(kind: ZipKind, method: number): number {
  return kind === "folder" || method === WRITTEN_METHOD ? DEFLATE_VERSION : STORED_VERSION;
}

function attributesOf(kind: ZipKind, mode: number | undefined): number {
  return (((TYPES[kind] | permissionsOf(kind, mode)) << 16) | (kind === "folder" ? DOS_FOLDER : 0)) >>> 0;
}

/** The checked options of one archive, and the names that it has so far. */
export class ArchivePlan implements BackendOption {
  declare readonly backend: BackendOption["backend"];
  declare readonly comment: Uint8Array;
  declare readonly password: ZipPassword | undefined;
  readonly #level: number;
  readonly #mtime: Date | undefined;
  readonly #places = new Places();
  /** The copies whose original stands again later in its archive. */
  readonly #supersededPaths = new Set<string>();
  #count = 0;

  constructor(options: Omit<ZipOptions, "password">, password = (options as ZipOptions)?.password) {
    checkOptions(options);
    this.backend = options.backend;
    // A backend that cannot run is refused now, and not by a stream later on.
    ENCODING.crc32(NO_BYTES, this);
    this.password = checkPassword(password);
    refuseOptions(options, FOREIGN_OPTIONS);
    const { level, mtime, comment = NO_BYTES } = options;
    this.#level = ENCODING.levelOf(level);
    this.#mtime = checkTime(mtime);
    this.comment = checkComment(new Uint8Array(toBytes(comment)));
    // Most readers take the last such signature for the archive's end.
    if (this.comment.some((_, at, bytes) => numberAt(bytes, at, 4) === END_SIGNATURE))
      throw new RangeError("comment must not hold the signature of a zip archive's end");
  }

  add(item: unknown): NewEntry {
    const input = inputOf(item) as ZipInput<unknown>;
    const { name: statedName, data, kind: givenKind, level, mtime, mode } = input;
    const givenName = checkName(statedName);
    const storedIn = (value: unknown): StoredEntry | undefined =>
      (value as { [STORED_ENTRY]?: StoredEntry } | undefined)?.[STORED_ENTRY];
    const stored = storedIn(data === undefined ? input : data);
    const kind = stored?.info.kind ?? givenKind ?? (/[/\\]$/.test(givenName) ? "folder" : "file");
    if (!Object.hasOwn(TYPES, kind)) throw new RangeError(`kind must be file, folder or link, got ${kind}`);
    // A copy of a whole archive has each name as often as the original, in which the last one wins.
    const name = this.#takeName(givenName, kind, stored?.isSuperseded === true && givenName === stored.info.name);
    const rawName = encodeUtf8(name);
    const isMimetype = this.#count++ === 0 && name === MIMETYPE;
    if (stored !== undefined) {
      // A name in a code page stays as it is, since ours was only a guess at what it means. That goes for .NET's
      // backslashes too, because in Shift JIS their byte may be half a letter.
      const keepsRawName =
        name === stored.info.name && !isUtf8(stored.header.rawName) && !cleanPath(stored.stated[0])[1];
      const header = copiedHeader(stored, keepsRawName ? undefined : rawName, checkTime(mtime), mode);
      if (isMimetype && !stored.info.isEncrypted) header.extra = NO_BYTES;
      return { name, header, level: 0, data, stored };
    }

    if (kind === "folder") checkNoData(name, data);
    const time = checkTime(mtime) ?? this.#mtime;
    const header: Header = {
      madeBy: (UNIX_SYSTEM << 8) | DEFLATE_VERSION,
      versionNeeded: versionFor(kind, STORED),
      flags: IS_UTF8,
      method: STORED,
      dosTime: time === undefined ? EARLIEST_DOS_TIME : dosTimeOf(time),
      ...{ crc: 0, compressedSize: 0, size: 0, offset: 0, rawName, comment: NO_BYTES, internalAttributes: 0 },
      extra: time === undefined || isMimetype ? NO_BYTES : timeField(time),
      attributes: attributesOf(kind, mode),
    };
    const usualLevel = isMimetype || kind === "link" ? 0 : this.#level;
    return {
      name,
      header,
      level: level === undefined ? usualLevel : ENCODING.levelOf(level),
      data: kind === "folder" ? NO_BYTES : data,
    };
  }

  /** APPNOTE allows only relative paths with slashes. */
  #takeName(given: string, kind: ZipKind, isSuperseded: boolean): string {
    const path = relativePath(given.replaceAll("\\", "/"), kind);
    const fault = this.#places.take(path, kind);
    if (fault !== undefined && !(fault === GIVEN_TWICE && this.#supersededPaths.delete(path)))
      throw new RangeError(`the name ${quoted(given)} ${fault}`);
    if (isSuperseded) this.#supersededPaths.add(path);
    return kind === "folder" ? `${path || "."}/` : path;
  }
}

export function checkLink({ name, header, stored }: NewEntry, data: unknown): void {
  if (stored === undefined && ((header.attributes >>> 16) & TYPE_MASK) === LINK_TYPE) checkTarget(name, data);
}

/** One flag says that both the name and the comment are UTF-8. Without it, both are in a code page. */
function copiedTexts(stored: StoredEntry, rawName: Uint8Array): [isFlagged: boolean, comment: Uint8Array] {
  const { comment } = stored.header;
  if (!isUtf8(rawName)) return [false, comment];
  if (isUtf8(comment)) return [true, comment];
  if (rawName.every((byte) => byte < 128)) return [false, comment];
  return [true, checkComment(encodeUtf8(stored.commentText()))];
}

/** The directory's field has only the first time, but Info-ZIP leaves the flags that announce more in a local one. */
function withTrueTimeFlags(field: Uint8Array): Uint8Array {
  return field.length === 9 && field[4] & 1 ? Uint8Array.from(field).fill(1, 4, 5) : field;
}

/** Keeps all that the archive said of an entry, but for what the caller has changed. */
function copiedHeader(
  stored: StoredEntry,
  newName: Uint8Array | undefined,
  mtime: Date | undefined,
  mode: number | undefined,
): Header {
  const { header, info } = stored;
  const rawName = newName ?? header.rawName;
  const [isFlagged, comment] = copiedTexts(stored, rawName);
  // Traditional encryption checks the password against the time if there is a descriptor, so those must both stay.
  const keepsDescriptor = info.isEncrypted && header.method !== AES_METHOD && (header.flags & HAS_DESCRIPTOR) !== 0;
  const time = mtime?.getTime() === info.mtime.getTime() ? undefined : mtime;
  const dropped = [
    0,
    ZIP64_FIELD,
    ...(newName ? [UNICODE_PATH_FIELD] : []),
    ...(time === undefined ? [] : TIME_FIELDS),
  ];
  const fields = listFields(header.extra)
    .filter(([id]) => !dropped.includes(id))
    .map(([id, field]) => (id === TIME_FIELD ? withTrueTimeFlags(field) : field));
  const hasNewMode = mode !== undefined && mode !== info.mode;
  const isPlain = !info.isEncrypted && (header.method === STORED || header.method === WRITTEN_METHOD);
  return {
    ...header,
    rawName,
    comment,
    versionNeeded: isPlain ? versionFor(info.kind, header.method) : header.versionNeeded,
    flags:
      (header.flags & ~(IS_UTF8 | HAS_DESCRIPTOR)) | (isFlagged ? IS_UTF8 : 0) | (keepsDescriptor ? HAS_DESCRIPTOR : 0),
    dosTime: time === undefined || keepsDescriptor ? header.dosTime : dosTimeOf(time),
    extra: joinBytes(time === undefined ? fields : [...fields, timeField(time)]),
    madeBy: hasNewMode ? (UNIX_SYSTEM << 8) | (header.madeBy & 0xff) : header.madeBy,
    attributes: hasNewMode ? attributesOf(info.kind, mode) : header.attributes,
  };
}
