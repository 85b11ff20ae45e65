// Checks the entries that a caller wants in an archive of any format.
import { type Input, isInput, toBytes, typeName } from "../arguments/input.js";
import { refuseOptions } from "../arguments/options.js";
import { type EntryKind, PERMISSIONS_MASK, quoted } from "./entries.js";
import { cleanPath } from "./names.js";
import { faultOfLink } from "./places.js";

export interface EntryInput<Data, Kind extends EntryKind> {
  /** A relative path. One that ends in a slash is a folder. */
  name: string;
  /** A file's contents, or a link's target. */
  data?: Data | undefined;
  kind?: Kind | undefined;
  /** A date, or seconds since 1970. */
  mtime?: Date | number | undefined;
  /** The Unix permissions. The default is 0o644 for a file, 0o755 for a folder and 0o777 for a link. */
  mode?: number | undefined;
}

/** What other libraries take for an entry. To ignore the first would give a secret away. */
const FOREIGN_FIELDS = {
  password: "that of a whole zip archive",
  base64: "the decoded bytes as data",
  dir: 'kind: "folder"',
  date: "mtime",
  unixPermissions: "mode",
};

const MAX_MODE = 0xffff;

/** The entries of `files`, which may be async if `isAsyncAllowed`. */
export function listOf(files: unknown, isAsyncAllowed: boolean): Iterable<unknown> {
  const isAsync = Symbol.asyncIterator in Object(files);
  const isList = Symbol.iterator in Object(files) || (isAsync && isAsyncAllowed);
  if (typeof files === "object" && !ArrayBuffer.isView(files) && isList) return files as Iterable<unknown>;
  if (typeName(files) === "Object" && !isAsync) return Object.entries(files as object);
  throw new TypeError(`expected an object, a Map or a list of entries, got ${typeName(files)}`);
}

/** Whether all the entries of a list were there before the first is asked for. */
export function isAllThere(items: unknown): items is Iterable<unknown> {
  return Array.isArray(items) || items instanceof Map || items instanceof Set;
}

/** An item of such a list, which is an entry or a pair of name and data. */
export function inputOf(item: unknown): EntryInput<unknown, EntryKind> {
  const input = (Array.isArray(item) ? { name: item[0], data: item[1] } : item) as EntryInput<unknown, EntryKind>;
  if (typeof input !== "object" || input === null)
    throw new TypeError(`an entry must be an object, got ${typeName(input)}`);
  refuseOptions(input, FOREIGN_FIELDS);
  return input;
}

export function checkName(name: string): string {
  if (typeof name !== "string") throw new TypeError(`an entry's name must be a string, got ${typeName(name)}`);
  return name;
}

export function startsWithDrive(name: string): boolean {
  return /^(\.\/+)*[a-z]:\//i.test(name);
}

/** The clean form of a name with slashes. Readers would put any other than a relative one elsewhere, or refuse it. */
export function relativePath(name: string, kind: EntryKind): string {
  if (
    /^$|^\/|(^|\/)\.\.(\/|$)/.test(name) ||
    startsWithDrive(kind === "folder" ? `${name}/` : name) ||
    (kind !== "folder" && /\/\.?$/.test(name))
  )
    throw new RangeError(`the name of a ${kind} must be a relative path without "..", got ${quoted(name)}`);
  return cleanPath(name)[0];
}

export function checkTime(mtime: Date | number | undefined): Date | undefined {
  if (mtime === undefined) return undefined;
  if (typeof mtime !== "number" && typeName(mtime) !== "Date")
    throw new TypeError(`mtime must be a Date or a number, got ${typeName(mtime)}`);
  // Such a number is far more likely to be milliseconds than to lie after the year 2105.
  if (typeof mtime === "number" && mtime >= 2 ** 32)
    throw new RangeError(`mtime counts seconds if it is a number, got ${mtime}; give a Date`);
  const time = new Date(typeof mtime === "number" ? 1000 * mtime : Number(mtime));
  if (Number.isNaN(time.getTime())) throw new RangeError(`mtime must be a valid time, got ${mtime}`);
  return time;
}

/** The type in a mode from `fs.stat` is dropped. */
export function permissionsOf(
  kind: EntryKind,
  mode: number = kind === "folder" ? 0o755 : kind === "link" ? 0o777 : 0o644,
): number {
  if (typeof mode !== "number") throw new TypeError(`mode must be a number, got ${typeName(mode)}`);
  if ((mode & MAX_MODE) !== mode) throw new RangeError(`mode must be a Unix mode, got ${mode}`);
  return mode & PERMISSIONS_MASK;
}

export function checkNoData(name: string, data: unknown): void {
  if (data != null && toBytes(data as Input).length > 0)
    throw new RangeError(`the folder ${quoted(name)} cannot have data`);
}

/** Refuses a link that could not be extracted. */
export function checkTarget(name: string, data: unknown): Uint8Array {
  if (!isInput(data))
    throw new TypeError(`the target of ${quoted(name)} must be bytes or a string, got ${typeName(data)}`);
  const target = toBytes(data);
  const fault = faultOfLink(target);
  if (fault !== undefined) throw new RangeError(`${quoted(name)} ${fault}`);
  return target;
}
