import { quoted } from "../../archive/entries.js";
import { isAllThere, listOf } from "../../archive/new-entries.js";
import { Collector } from "../../arguments/collector.js";
import { type Input, isInput, toBytes, typeName } from "../../arguments/input.js";
import { refuseCallback } from "../../arguments/options.js";
import { writerOf } from "../format/archive-writer.js";
import { codeSlice, plainStep, type Step, wholeSteps } from "../format/entry-encoder.js";
import { ArchivePlan, checkLink, type NewEntry, type ZipFiles, type ZipOptions } from "./new-entries.js";

/** Does all of `zip` that can run the caller's code, and so must come before any use of a workspace. */
export function planArchive(files: ZipFiles, options: ZipOptions): [ArchivePlan, NewEntry<Uint8Array>[]] {
  const plan = new ArchivePlan(options);
  const items = listOf(files, false);
  // A generator may fill one buffer anew for each entry.
  const keep = (data: Input): Uint8Array =>
    isAllThere(items) || typeof data === "string" ? toBytes(data) : new Uint8Array(toBytes(data));
  const entries = Array.from(items, (item) => {
    const entry = plan.add(item);
    checkLink(entry, entry.data);
    if (entry.stored === undefined && isInput(entry.data)) return { ...entry, data: keep(entry.data) };
    const got = entry.stored === undefined ? typeName(entry.data) : "an entry of openZip";
    throw new TypeError(
      `the data of ${quoted(entry.name)} must be bytes or a string, got ${got}; only zipStream takes streams, blobs and copies`,
    );
  });
  // Reading a later entry may have detached an earlier one's buffer.
  for (const { data } of entries) toBytes(data);
  return [plan, entries];
}

export function* plannedSteps(plan: ArchivePlan, entries: NewEntry<Uint8Array>[]): Generator<Step, void> {
  const writer = writerOf(plan.password);
  for (const { header, data, level } of entries) yield* wholeSteps(writer, header, data, level);
  yield plainStep(() => writer.finish(plan.comment));
}

/**
 * Packs files, folders and links into a zip archive, in the order given.
 *
 * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate.
 * @throws {TypeError | RangeError} For a bad argument, such as a name that is given twice.
 * @example
 * const archive = zip({ "notes.txt": "some text", "images/logo.png": logoBytes });
 */
export function zip(files: ZipFiles, options: ZipOptions = {}, callback?: never): Uint8Array<ArrayBuffer> {
  refuseCallback(options, callback);
  const [plan, entries] = planArchive(files, options);
  const collector = new Collector<ArrayBuffer>(undefined, 0, 0);
  for (const step of plannedSteps(plan, entries)) {
    for (const piece of step.finish(codeSlice(step, plan))) collector.add(piece);
  }
  return collector.result();
}
