import { checkFilter } from "../../archive/entries.js";
import { type BinaryInput, binaryToBytes } from "../../arguments/input.js";
import { checkOutputLimit, ONE_CALL_MAX_OUTPUT_BYTES, refuseCallback } from "../../arguments/options.js";
import { dataStart, type PlacedHeader, readDirectory } from "../format/directory.js";
import { checkReadable, decodeEntry } from "../format/entry-decoder.js";
import { checkSameSpelling, infoOf, statedNameOf, type ZipEntryInfo } from "../format/read-headers.js";
import { type FilterOption, type ReadSettings, readSettings, type ZipReadOptions } from "./read-options.js";

export interface UnzipOptions extends ZipReadOptions, FilterOption {}

export type ChosenFiles = Map<string, [entry: ZipEntryInfo, data: Uint8Array, header: PlacedHeader]>;

/** Does all of `unzip` but the decoding. */
export function chooseFiles(input: BinaryInput, options: UnzipOptions): [ChosenFiles, ReadSettings] {
  const settings = readSettings(options, ONE_CALL_MAX_OUTPUT_BYTES);
  const { decodeName, maxOutputBytes } = settings;
  const filter = checkFilter(options.filter);
  const bytes = binaryToBytes(input);
  const reading = readDirectory(bytes.length);
  let step = reading.next();
  while (!step.done) step = reading.next(bytes.subarray(step.value[0], step.value[0] + step.value[1]));

  const latest = new Map<string, [ZipEntryInfo, PlacedHeader, hidden: ZipEntryInfo[]]>();
  for (const header of step.value.headers) {
    const entry = infoOf(header, statedNameOf(header, decodeName));
    const earlier = latest.get(entry.name);
    earlier?.[2].push(earlier[0]);
    latest.set(entry.name, [entry, header, earlier?.[2] ?? []]);
  }

  const files: ChosenFiles = new Map();
  let totalBytes = 0;
  for (const [entry, header, hidden] of latest.values()) {
    if (entry.kind !== "file" || !filter(entry)) continue;
    for (const earlier of hidden) checkSameSpelling(earlier, entry);
    checkReadable(entry, settings);
    totalBytes += entry.size;
    checkOutputLimit(totalBytes, maxOutputBytes);
    const start = dataStart(header, bytes.subarray(header.offset, header.limit));
    files.set(entry.name, [entry, bytes.subarray(start, start + header.compressedSize), header]);
  }
  return [files, settings];
}

/**
 * Gives the files of a zip archive by name, in the directory's order, each verified. Folders and links are left out.
 * Of entries with the same name, the last one counts.
 *
 * @throws {HuffpackError} For data that is not zip, is damaged or encrypted, or passes the limit.
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * const sheets = unzip(workbook, { filter: ({ name }) => name.startsWith("xl/worksheets/") });
 */
export function unzip(
  input: BinaryInput,
  options: UnzipOptions = {},
  callback?: never,
): Map<string, Uint8Array<ArrayBuffer>> {
  refuseCallback(options, callback);
  const [files, settings] = chooseFiles(input, options);
  return new Map(Array.from(files, ([name, file]) => [name, decodeEntry(settings, ...file)]));
}
