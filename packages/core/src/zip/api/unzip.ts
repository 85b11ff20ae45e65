import { type BinaryInput, binaryToBytes } from "../../arguments/input.js";
import { checkOutputLimit, ONE_CALL_MAX_OUTPUT_BYTES } from "../../arguments/options.js";
import type { InflateKernels } from "../../gzip/backend/inflate-kernels.js";
import { dataStart, readDirectory } from "../format/directory.js";
import { checkReadable, decodeEntry } from "../format/entry-decoder.js";
import { infoOf, type ZipEntryInfo } from "../format/read-headers.js";
import { LOCAL_BYTES, unsafeName } from "../format/records.js";
import { checkFilter, type FilterOption, readSettings, type ZipReadOptions } from "./read-options.js";

export interface UnzipOptions extends ZipReadOptions, FilterOption {}

export type ChosenFiles = Map<string, [entry: ZipEntryInfo, data: Uint8Array]>;

/** Does all of `unzip` but the decoding. */
export function chooseFiles(input: BinaryInput, options: UnzipOptions): [ChosenFiles, InflateKernels] {
  const { kernels, decodeName, maxOutputBytes } = readSettings(options, ONE_CALL_MAX_OUTPUT_BYTES);
  const filter = checkFilter(options.filter);
  const bytes = binaryToBytes(input);
  const reading = readDirectory(bytes.length);
  let step = reading.next();
  while (!step.done) step = reading.next(bytes.subarray(step.value[0], step.value[0] + step.value[1]));

  const files: ChosenFiles = new Map();
  let totalBytes = 0;
  for (const header of step.value.headers) {
    const entry = infoOf(header, decodeName);
    if (entry.kind !== "file" || !filter(entry)) continue;
    if (files.has(entry.name)) throw unsafeName(entry.name, "is in the archive twice");
    checkReadable(entry);
    totalBytes += entry.size;
    checkOutputLimit(totalBytes, maxOutputBytes);
    const start = dataStart(header, bytes.subarray(header.offset, header.offset + LOCAL_BYTES));
    files.set(entry.name, [entry, bytes.subarray(start, start + header.compressedSize)]);
  }
  return [files, kernels];
}

/**
 * Gives the files of a zip archive by name, in the directory's order, each verified. Folders and links are left out.
 *
 * @throws {HuffpackError} For data that is not zip, is damaged or encrypted, names a file twice, or passes the limit.
 * @throws {TypeError | RangeError} For a bad argument.
 * @example
 * const sheets = unzip(workbook, { filter: ({ name }) => name.startsWith("xl/worksheets/") });
 */
export function unzip(input: BinaryInput, options: UnzipOptions = {}): Map<string, Uint8Array<ArrayBuffer>> {
  const [files, kernels] = chooseFiles(input, options);
  return new Map(Array.from(files, ([name, [entry, data]]) => [name, decodeEntry(kernels, entry, data)]));
}
