import { quoted } from "../../archive/entries.js";
import { inputOf, isAllThere, listOf } from "../../archive/new-entries.js";
import { isInput, toBytes, typeName } from "../../arguments/input.js";
import { refuseCallback } from "../../arguments/options.js";
import { joinBytes } from "../../streams/pieces.js";
import { BLOCK_BYTES, paddingOf } from "../format/records.js";
import { endAfter } from "../format/write-header.js";
import { type NewEntry, type TarFiles, type TarOptions, tarPlan } from "./new-entries.js";

const ZEROS = /* @__PURE__ */ new Uint8Array(BLOCK_BYTES);

export function paddingAfter(size: number): Uint8Array {
  return ZEROS.subarray(0, paddingOf(size));
}

/** All of an entry whose data is there. */
export function wholeEntry({ name, isFile, start }: NewEntry, data: unknown): Uint8Array[] {
  if (!isFile) return start(0);
  if (!isInput(data)) throw new TypeError(`the data of ${quoted(name)} cannot be ${typeName(data)} here`);
  const bytes = toBytes(data);
  return [...start(bytes.length), bytes, paddingAfter(bytes.length)];
}

/**
 * Packs files, folders and links into a tar archive, in the order given.
 *
 * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate.
 * @throws {TypeError | RangeError} For a bad argument, such as a name that is given twice.
 * @example
 * const tarball = gzip(tar({ "package/package.json": manifest, "package/index.js": code }));
 */
export function tar(files: TarFiles, options: TarOptions = {}, callback?: never): Uint8Array<ArrayBuffer> {
  refuseCallback(options, callback);
  const [plan, items] = [tarPlan(options), listOf(files, false)];
  const entries = Array.from(items, (item) => {
    const input = inputOf(item);
    const { data } = input;
    const pieces = wholeEntry(plan(input, data), data);
    // A generator may fill one buffer anew for each entry.
    return isAllThere(items) ? pieces : joinBytes(pieces);
  });
  // Reading a later entry may have detached an earlier one's buffer.
  const pieces = entries.flat().map(toBytes);
  return joinBytes([...pieces, endAfter(pieces.reduce((size, piece) => size + piece.length, 0))]);
}
