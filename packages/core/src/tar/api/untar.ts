import { checkFilter, unsafeName } from "../../archive/entries.js";
import { MEETING, NO_ORIGINAL } from "../../archive/places.js";
import { type BinaryInput, binaryToBytes } from "../../arguments/input.js";
import { checkOutputLimit, ONE_CALL_MAX_OUTPUT_BYTES, outputLimit, refuseCallback } from "../../arguments/options.js";
import { outputFor } from "../../arguments/output.js";
import { truncated } from "../../errors.js";
import { readHeaders, type StoredHeader } from "../format/read-headers.js";
import { paddingOf } from "../format/records.js";
import { nameDecoder, namedEntry, type TarEntryInfo, type TarReadOptions } from "./read-options.js";

export interface UntarOptions extends TarReadOptions {
  /** Files for which this gives false are skipped. */
  filter?: ((entry: TarEntryInfo) => boolean) | undefined;
}

type Stored = [header: StoredHeader, start: number];

/**
 * Gives the files of a tar archive by name. A hard link is one more file, and all other kinds are left out. Of entries with
 * the same name, the last one counts.
 *
 * @throws {HuffpackError} For data that is not tar, is damaged or cut short, or passes the limit.
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * const manifest = untar(gunzip(tarball)).get("package/package.json");
 */
export function untar(
  input: BinaryInput,
  options: UntarOptions = {},
  callback?: never,
): Map<string, Uint8Array<ArrayBuffer>> {
  refuseCallback(options, callback);
  const [decode, isWanted] = [nameDecoder(options), checkFilter(options.filter)];
  const limit = outputLimit(options, ONE_CALL_MAX_OUTPUT_BYTES);
  const bytes = binaryToBytes(input);
  const latest = new Map<string, [TarEntryInfo, Stored | undefined, spelling: string]>();
  let at = 0;
  const reading = readHeaders(() => at);
  for (let { value } = reading.next(); value !== undefined; ) {
    const start = at;
    if (typeof value === "number") {
      at += value;
    } else {
      const [info, { spelling }] = namedEntry(value, decode);
      at += value.storedBytes + paddingOf(value.storedBytes);
      if (at > bytes.length) throw truncated();
      if ((latest.get(info.name)?.[2] ?? spelling) !== spelling) throw unsafeName(info.name, MEETING);
      // A hard link is of the same kind as what it names.
      const original = info.kind === "hardlink" ? latest.get(info.target as string) : undefined;
      const stored = info.kind === "file" ? ([value, start] satisfies Stored) : original?.[1];
      if (info.kind === "folder") latest.delete(info.name.slice(0, -1));
      latest.set(info.name, [original && !stored ? original[0] : info, stored, spelling]);
    }
    ({ value } = reading.next(bytes.subarray(start, at)));
  }

  const chosen: [string, Stored][] = [];
  let totalBytes = 0;
  for (const [info, stored] of latest.values()) {
    if (!(stored || info.kind === "hardlink") || !isWanted(info)) continue;
    if (stored === undefined) throw unsafeName(info.name, NO_ORIGINAL);
    totalBytes += stored[0].size;
    checkOutputLimit(totalBytes, limit);
    chosen.push([info.name, stored]);
  }
  // The filter may have detached it.
  binaryToBytes(bytes);
  return new Map(chosen.map(([name, stored]) => [name, contentsOf(bytes, ...stored)]));
}

function contentsOf(bytes: Uint8Array, { size, regions }: StoredHeader, start: number): Uint8Array<ArrayBuffer> {
  const contents = outputFor<ArrayBuffer>(size, undefined);
  for (let index = 0, at = start; index < regions.length; at += regions[index + 1], index += 2)
    contents.set(bytes.subarray(at, at + regions[index + 1]), regions[index]);
  return contents;
}
