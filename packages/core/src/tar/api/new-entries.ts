// Checks what a caller wants in an archive, and makes each entry's header from it.
import { quoted } from "../../archive/entries.js";
import {
  checkName,
  checkNoData,
  checkTarget,
  checkTime,
  type EntryInput,
  permissionsOf,
  relativePath,
} from "../../archive/new-entries.js";
import { NO_ORIGINAL, Places } from "../../archive/places.js";
import type { Input } from "../../arguments/input.js";
import { checkOptions, refuseOptions } from "../../arguments/options.js";
import { decodeUtf8, encodeUtf8 } from "../../arguments/text.js";
import { isWindows } from "../../host.js";
import { type ByteString, byteStringOf, isAscii, KINDS, type TarKind } from "../format/records.js";
import { writeHeader } from "../format/write-header.js";

export interface TarOptions {
  /** For entries that name none. Without any it is the start of 1980, so that the output does not depend on the clock. */
  mtime?: Date | number | undefined;
}

/** The data of a hard link is the name of an earlier file. */
export type TarInput<Data = Input> = EntryInput<Data, Exclude<TarKind, "other">>;

/** An object or `Map` from name to data, or a list of entries. */
export type TarFiles<Data = Input> =
  Record<string, Data> | Iterable<TarInput<Data> | readonly [name: string, data: Data]>;

/** As in zip. Some programs take a time of 0 for none, and zip cannot hold one. */
const USUAL_MS = 315_532_800_000;

/** To ignore the first would give a secret away. */
const FOREIGN_OPTIONS = { password: "zip", gzip: "a codec on the result" };

export interface NewEntry {
  readonly name: string;
  /** Whether data is to follow. */
  readonly isFile: boolean;
  /** The blocks before its data. */
  start(size: number): Uint8Array[];
}

/** Checks the next entry of an archive, whose `data` is only used if it is no file. */
export type TarPlan = (input: EntryInput<unknown, TarKind>, data: unknown) => NewEntry;

/** Checks the options of one archive. `encodeName` may know names that are not UTF-8. */
export function tarPlan(options: TarOptions, encodeName: (name: string) => Uint8Array = encodeUtf8): TarPlan {
  checkOptions(options);
  refuseOptions(options, FOREIGN_OPTIONS);
  const usualTime = checkTime(options.mtime) ?? new Date(USUAL_MS);
  const places = new Places();
  // Python gives a file the mode and time of each hard link to it, so by default a link has those of its file.
  const files = new Map<string, { mode: number; mtime: Date }>();
  const withSlashes = (name: string): string => (isWindows() ? checkName(name).replaceAll("\\", "/") : checkName(name));
  const encoded = (name: string): ByteString => (isAscii(name) ? name : byteStringOf(encodeName(name)));

  return (input, data) => {
    const given = withSlashes(input.name);
    const { kind = given.endsWith("/") ? "folder" : "file" } = input;
    if (!KINDS.includes(kind) || kind === "other")
      throw new RangeError(`kind must be file, folder, link or hardlink, got ${kind}`);
    const path = relativePath(given, kind);
    let target = "";
    let linked: { mode: number; mtime: Date } | undefined;
    let fault = places.take(path, kind);
    if (kind === "folder") checkNoData(given, data);
    if (kind === "link") target = byteStringOf(checkTarget(given, data));
    if (kind === "hardlink") {
      const original = relativePath(
        withSlashes(typeof data === "string" ? data : decodeUtf8(checkTarget(given, data))),
        kind,
      );
      linked = files.get(original);
      if (linked === undefined) fault ??= NO_ORIGINAL;
      target = encoded(original);
    }
    if (fault !== undefined) throw new RangeError(`the name ${quoted(given)} ${fault}`);
    const name = encoded(kind === "folder" ? `${path || "."}/` : path);
    const [mode, mtime] = [
      permissionsOf(kind, input.mode ?? linked?.mode),
      checkTime(input.mtime) ?? linked?.mtime ?? usualTime,
    ];
    if (kind === "file" || kind === "hardlink") files.set(path, { mode, mtime });
    return {
      name: path,
      isFile: kind === "file",
      start: (size) => writeHeader({ name, target, kind, size, mode, mtime }),
    };
  };
}
