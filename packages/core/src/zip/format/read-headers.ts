// Reads the two kinds of header, and works out what their fields mean.
import { PERMISSIONS_MASK, unsafeName } from "../../archive/entries.js";
import { cleanName, cleanPath } from "../../archive/names.js";
import { decodeUtf8 } from "../../arguments/text.js";
import { probe } from "../../host.js";
import { crcOfByte } from "./methods.js";
import {
  DARWIN_SYSTEM,
  DIRECTORY_BYTES,
  DOS_FOLDER,
  FOLDER_TYPE,
  fieldsOf,
  type Header,
  IS_ENCRYPTED,
  LINK_TYPE,
  LOCAL_BYTES,
  MAX_32,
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
} from "./records.js";

/** What is known of an entry without reading its data. */
export interface ZipEntryInfo {
  /** A relative path with slashes, cleaned so that it cannot lead out of a folder. */
  readonly name: string;
  /** The name as the archive has it, which may be any path at all. */
  readonly rawName: Uint8Array;
  readonly kind: ZipKind;
  readonly size: number;
  readonly compressedSize: number;
  /** As APPNOTE numbers them: 0 is stored, 8 DEFLATE and 9 Deflate64. */
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly crc: number;
  readonly mtime: Date;
  /** The Unix permissions, if the archive has them. */
  readonly mode: number | undefined;
}

/** The whole size of the header at `at`, of which only the fixed part need be there. */
export function headerBytes(bytes: Uint8Array, at: number, isLocal: boolean): number {
  if (isLocal) return LOCAL_BYTES + numberAt(bytes, at + 26, 2) + numberAt(bytes, at + 28, 2);
  return DIRECTORY_BYTES + numberAt(bytes, at + 28, 2) + numberAt(bytes, at + 30, 2) + numberAt(bytes, at + 32, 2);
}

/** Reads a header that is there whole. Its byte fields are views. */
export function readHeader(bytes: Uint8Array, start: number, isLocal: boolean): Header {
  let at = start + 4;
  function number(size: number): number {
    at += size;
    return numberAt(bytes, at - size, size);
  }
  function field(size: number): Uint8Array {
    at += size;
    return bytes.subarray(at - size, at);
  }
  const ofDirectory = (size: number): number => (isLocal ? 0 : number(size));

  const madeBy = ofDirectory(2);
  const [versionNeeded, flags, method] = [number(2), number(2), number(2)];
  const [dosTime, crc, compressedSize, size] = [number(4), number(4), number(4), number(4)];
  const [nameBytes, extraBytes, commentBytes] = [number(2), number(2), ofDirectory(2)];
  // The number of the disk.
  ofDirectory(2);
  const [internalAttributes, attributes, offset] = [ofDirectory(2), ofDirectory(4), ofDirectory(4)];
  const [rawName, extra, comment] = [field(nameBytes), field(extraBytes), field(commentBytes)];
  const header = {
    madeBy,
    versionNeeded,
    flags,
    method,
    dosTime,
    crc,
    compressedSize,
    size,
    rawName,
    extra,
    comment,
    internalAttributes,
    attributes,
    offset,
  };

  // Without a zip64 field, all ones mean just that number.
  let wideAt = 4;
  for (const name of ["size", "compressedSize", "offset"] as const) {
    const wide = header[name] === MAX_32 ? fieldsOf(extra).get(ZIP64_FIELD) : undefined;
    if (wide === undefined || wideAt + 8 > wide.length) continue;
    // A local field has both sizes, even if the first fits the header.
    if (isLocal && name !== "size" && wide.length >= 20) wideAt = 12;
    header[name] = numberAt(wide, wideAt, 8);
    wideAt += 8;
  }
  return header;
}

/** Turns a name that is not UTF-8 into text. */
export type NameDecoder = (rawName: Uint8Array) => string;

const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

export function decodeCodePage437(rawName: Uint8Array): string {
  return Array.from(rawName, (byte) => (byte < 128 ? String.fromCharCode(byte) : CODE_PAGE_437[byte - 128])).join("");
}

/** A name as the archive states it, and whether its letters are only a guess because it is not UTF-8. */
export type StatedName = readonly [text: string, isGuessed: boolean];

export function statedNameOf({ rawName, extra }: Header, decodeOther: NameDecoder): StatedName {
  // Info-ZIP and WinRAR add this field. Its checksum shows whether another program has renamed the entry since.
  const unicode = extra.length > 9 ? fieldsOf(extra).get(UNICODE_PATH_FIELD) : undefined;
  const isCurrent =
    unicode?.[4] === 1 && unicode.length > 9 && numberAt(unicode, 5, 4) === ~rawName.reduce(crcOfByte, -1) >>> 0;
  // macOS and Info-ZIP write UTF-8 without its flag. A flagged name that is not UTF-8 is read as if it had none.
  const text =
    (isCurrent ? probe(() => decodeUtf8(unicode.subarray(9))) : undefined) ?? probe(() => decodeUtf8(rawName));
  // .NET Framework and PowerShell separate with backslashes.
  return [(text ?? decodeOther(rawName)).replaceAll("\\", "/"), text === undefined];
}

/** Equal names are one name twice only if they agree in this too. An `encoding` that does not fit makes many look alike. */
export function spellingOf({ rawName }: ZipEntryInfo): string {
  return cleanPath(decodeCodePage437(rawName).replaceAll("\\", "/"))[0];
}

/** Of two entries with one name the later wins, but it must not hide one that only looks the same. */
export function checkSameSpelling(earlier: ZipEntryInfo, later: ZipEntryInfo): void {
  if (spellingOf(earlier) !== spellingOf(later))
    throw unsafeName(later.name, "stands for two different names; give their encoding");
}

export function isFromUnix({ madeBy }: Header): boolean {
  return madeBy >> 8 === UNIX_SYSTEM || madeBy >> 8 === DARWIN_SYSTEM;
}

/** The seconds from 1601, where Windows starts counting, to 1970. */
const NTFS_EPOCH_SECONDS = 11_644_473_600;

function timeOf({ dosTime }: Header, fields: Map<number, Uint8Array>): Date {
  const year = 1980 + (dosTime >>> 25);
  const ntfs = fields.get(NTFS_FIELD);
  // After four reserved bytes, it has fields of its own. Number 1 has the times, in tenths of a microsecond.
  const times = ntfs && fieldsOf(ntfs.subarray(8)).get(1);
  const ticks = times ? numberAt(times, 4, 8) : 0;
  if (ticks > 0) return new Date(Math.round(ticks / 1e4) - 1000 * NTFS_EPOCH_SECONDS);

  const time = fields.get(TIME_FIELD);
  const unix =
    time && time[4] & 1 ? time.subarray(5) : (fields.get(OLD_UNIX_FIELD) ?? fields.get(UNIX_FIELD))?.subarray(8);
  if (unix !== undefined && unix.length >= 4) {
    // The seconds are signed, but programs go on writing them past 2038.
    const seconds = numberAt(unix, 0, 4);
    return new Date(1000 * (year < 2038 ? seconds | 0 : seconds));
  }
  // | year from 1980: 7 | month 4 | day 5 | hour 5 | minute 6 | seconds, halved: 5 |   in local time
  const part = (shift: number, bits: number): number => (dosTime >> shift) & ((1 << bits) - 1);
  return new Date(year, part(21, 4) - 1, part(16, 5), part(11, 5), part(5, 6), 2 * part(0, 5));
}

export function infoOf(header: Header, [name]: StatedName): ZipEntryInfo {
  const { rawName, size, compressedSize, method, crc, flags, attributes } = header;
  const unixMode = isFromUnix(header) ? attributes >>> 16 : 0;
  const type = unixMode & TYPE_MASK;
  // A folder may be marked by its attributes alone. An entry with data is a file, whatever those or its name say.
  const isFolder = name.endsWith("/")
    ? size === 0 || compressedSize === 0
    : size === 0 && (type === 0 ? (attributes & DOS_FOLDER) !== 0 : type === FOLDER_TYPE);
  return {
    name: cleanName(name, isFolder),
    rawName,
    kind: isFolder ? "folder" : type === LINK_TYPE ? "link" : "file",
    // Some writers give a folder the size that the disk states for it.
    size: isFolder ? 0 : size,
    compressedSize,
    method,
    isEncrypted: (flags & IS_ENCRYPTED) !== 0,
    crc,
    mtime: timeOf(header, fieldsOf(header.extra)),
    mode: unixMode === 0 ? undefined : unixMode & PERMISSIONS_MASK,
  };
}
