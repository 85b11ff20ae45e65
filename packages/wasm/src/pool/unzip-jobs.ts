// Cuts the reading of a zip archive into jobs, and runs them. A job is some whole entries. An entry that is too large for
// one goes through a single thread in pieces.
import { MAX_BELIEVED_EXPANSION } from "#core/arguments/collector.js";
import type { BackendOption } from "#core/backend.js";
import { bytesOf, detached } from "#core/streams/pieces.js";
import { decodedPieces } from "#core/zip/api/decoded-pieces.js";
import type { ChosenFiles } from "#core/zip/api/unzip.js";
import { dataDecoder, EntryDecoder } from "#core/zip/format/entry-decoder.js";
import { isBuiltIn, type MethodsOption } from "#core/zip/format/methods.js";
import type { Header } from "#core/zip/format/records.js";
import type { SentEntry } from "./entry-reader.js";
import { type JobRunner, optionsToSend, type SentOptions } from "./job.js";
import type { JobQueue } from "./job-queue.js";
import { Result } from "./result.js";
import { decodeSerially } from "./serial-jobs.js";
import { sourceOf } from "./source.js";
import { MAX_JOB_ENTRIES } from "./zip-jobs.js";

/** Entries share a job up to this size. */
const FULL_JOB_BYTES = 1 << 19;
const MAX_JOB_BYTES = 1 << 22;

export interface UnzipTask<Entry extends SentEntry = SentEntry> {
  readonly kind: "unzip";
  readonly options: SentOptions;
  /** The job's input holds their data, and its output their contents. */
  readonly entries: Entry[];
  /** How much the entries before these hold. */
  readonly offset: number;
}

export const runUnzipJob: JobRunner<UnzipTask> = ({ task, input, output }, outcome) => {
  let [read, written] = [0, 0];
  for (const entry of task.entries) {
    const decoder = new EntryDecoder(task.options, entry);
    for (const piece of decoder.decode(input.subarray(read, read + entry.compressedSize), true)) {
      output.set(piece, written);
      written += piece.length;
    }
    decoder.verify(entry);
    read += entry.compressedSize;
  }
  Object.assign(outcome, { size: written, start: task.offset, end: task.offset + written });
};

export function sentEntry({ name, method, isEncrypted, size, compressedSize, crc }: SentEntry): SentEntry {
  return { name, method, isEncrypted, size, compressedSize, crc };
}

/** Gathers whole entries into jobs. */
export class EntryBatches<Entry extends SentEntry> {
  /** How much the entries that have been submitted hold. */
  offset = 0;
  readonly #queue: JobQueue;
  readonly #options: SentOptions;
  readonly #maxEntries: number;
  readonly #batch: [Entry, data: Uint8Array, onDecoded: (contents: Uint8Array<ArrayBuffer>) => void][] = [];
  #inputBytes = 0;
  #outputBytes = 0;

  constructor(queue: JobQueue, { backend }: BackendOption, maxEntries: number) {
    this.#queue = queue;
    this.#options = optionsToSend({ backend });
    this.#maxEntries = maxEntries;
  }

  /** `onDecoded` is called in the entries' order, with a view that holds only during that call. */
  async add(entry: Entry, data: Uint8Array, onDecoded: (contents: Uint8Array<ArrayBuffer>) => void): Promise<void> {
    const bytes = Math.max(this.#inputBytes, this.#outputBytes) + Math.max(entry.size, entry.compressedSize);
    if (bytes > FULL_JOB_BYTES || this.#batch.length === this.#maxEntries) await this.submit();
    this.#batch.push([entry, data, onDecoded]);
    this.#inputBytes += entry.compressedSize;
    this.#outputBytes += entry.size;
  }

  /** Starts a job for the entries that wait, if any do. */
  async submit(): Promise<void> {
    const batch = this.#batch.splice(0);
    if (batch.length === 0) return;
    const slot = await this.#queue.takeSlot(this.#inputBytes);
    let at = 0;
    const entries = batch.map(([entry, data]) => {
      if (data.length !== entry.compressedSize) throw detached();
      slot.input.set(data, at);
      at += data.length;
      return entry;
    });
    const task: UnzipTask<Entry> = { kind: "unzip", options: this.#options, entries, offset: this.offset };
    void this.#queue.submit(slot, task, this.#outputBytes, (output) => {
      let end = 0;
      for (const [{ size }, , onDecoded] of batch) {
        onDecoded(output.subarray(end, end + size));
        end += size;
      }
      return [];
    });
    this.offset += this.#outputBytes;
    this.#inputBytes = this.#outputBytes = 0;
  }
}

/** Fills `contents`, in the order of `files`. */
export async function unzipInJobs(
  files: ChosenFiles,
  contents: Map<string, Uint8Array<ArrayBuffer>>,
  queue: JobQueue,
  settings: MethodsOption,
): Promise<void> {
  const { backend } = settings;
  const batches = new EntryBatches(queue, { backend }, MAX_JOB_ENTRIES);

  async function decodeAlone(entry: SentEntry, data: Uint8Array): Promise<void> {
    await batches.submit();
    // Its jobs go to the thread that answered last, so no other job may be under way.
    await queue.drain();
    const result = new Result<ArrayBuffer>(undefined);
    if (entry.size <= MAX_BELIEVED_EXPANSION * data.length) result.expect(entry.size);
    await decodeSerially(
      sourceOf([data], data.length),
      queue,
      { ...optionsToSend({ backend }), entry },
      batches.offset,
      result,
    );
    await queue.drain();
    contents.set(entry.name, await result.take());
    batches.offset += entry.size;
  }

  async function decodeHere(entry: SentEntry, data: Uint8Array, header: Header): Promise<void> {
    await batches.submit();
    await queue.drain();
    const decoder = dataDecoder(settings, entry, header);
    contents.set(entry.name, await bytesOf(decodedPieces(decoder, data, true), Infinity));
    decoder.verify(entry);
  }

  for (const [info, data, header] of files.values()) {
    const entry = sentEntry(info);
    if (!isBuiltIn(entry)) await decodeHere(entry, data, header);
    else if (Math.max(entry.size, entry.compressedSize) > MAX_JOB_BYTES) await decodeAlone(entry, data);
    else await batches.add(entry, data, (decoded) => contents.set(entry.name, decoded.slice()));
  }
  await batches.submit();
}
