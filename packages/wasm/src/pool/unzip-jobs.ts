// Cuts the reading of a zip archive into jobs, and runs them. A job is some whole entries. An entry that is too large for
// one goes through a single thread in pieces, as gzip data does.
import { MAX_BELIEVED_EXPANSION } from "@huffpack/core/gzip/internal";
import { internal, type ZipReadOptions } from "@huffpack/core/zip";
import { INFLATE } from "../gzip/modules.js";
import { withWasm } from "../wasm-module.js";
import type { SentEntry } from "./entry-inflater.js";
import { gunzipInJobs } from "./gunzip-jobs.js";
import { type JobRunner, optionsToSend, type SentOptions } from "./job.js";
import type { JobQueue } from "./job-queue.js";
import { Result } from "./result.js";
import { sourceOf } from "./source.js";
import { MAX_JOB_ENTRIES } from "./zip-jobs.js";

/** Entries share a job up to this size. */
const FULL_JOB_BYTES = 1 << 19;
const MAX_JOB_BYTES = 1 << 22;

export interface UnzipTask {
  readonly kind: "unzip";
  readonly options: SentOptions;
  /** The job's input holds their data, and its output their contents. */
  readonly entries: SentEntry[];
  /** How much the entries before these hold. */
  readonly offset: number;
}

export const runUnzipJob: JobRunner<UnzipTask> = ({ task, input, output }, outcome) => {
  const { kernels } = internal.readSettings(withWasm(INFLATE, task.options), Infinity);
  let [read, written] = [0, 0];
  for (const entry of task.entries) {
    const decoder = new internal.EntryDecoder(kernels, entry);
    for (const piece of decoder.decode(input.subarray(read, read + entry.compressedSize), true)) {
      output.set(piece, written);
      written += piece.length;
    }
    decoder.verify(entry);
    read += entry.compressedSize;
  }
  Object.assign(outcome, { size: written, start: task.offset, end: task.offset + written });
};

/** Fills `contents`, in the order of `files`. */
export async function unzipInJobs(
  files: internal.ChosenFiles,
  contents: Map<string, Uint8Array<ArrayBuffer>>,
  queue: JobQueue,
  { backend }: ZipReadOptions,
): Promise<void> {
  const options = optionsToSend({ backend });
  const batch: [SentEntry, Uint8Array][] = [];
  let [inputBytes, outputBytes, offset] = [0, 0, 0];

  async function submitBatch(): Promise<void> {
    if (batch.length === 0) return;
    const slot = await queue.takeSlot(inputBytes);
    let at = 0;
    const entries = batch.splice(0).map(([entry, data]) => {
      if (data.length !== entry.compressedSize) throw internal.detached();
      slot.input.set(data, at);
      at += data.length;
      return entry;
    });
    void queue.submit(slot, { kind: "unzip", options, entries, offset } satisfies UnzipTask, outputBytes, (output) => {
      let end = 0;
      for (const { name, size } of entries) {
        contents.set(name, output.slice(end, end + size));
        end += size;
      }
      return [];
    });
    [inputBytes, outputBytes, offset] = [0, 0, offset + outputBytes];
  }

  async function inflateAlone(entry: SentEntry, data: Uint8Array): Promise<void> {
    // Its jobs go to the thread that answered last, so no other job may be under way.
    await queue.drain();
    const result = new Result<ArrayBuffer>(undefined);
    if (entry.size <= MAX_BELIEVED_EXPANSION * data.length) result.expect(entry.size);
    await gunzipInJobs(sourceOf([data], data.length), queue, { backend }, { entry, offset, result });
    await queue.drain();
    contents.set(entry.name, await result.take());
    offset += entry.size;
  }

  for (const [{ name, method, isEncrypted, size, compressedSize, crc }, data] of files.values()) {
    const entry = { name, method, isEncrypted, size, compressedSize, crc };
    const [entryBytes, batchBytes] = [Math.max(size, compressedSize), Math.max(inputBytes, outputBytes)];
    if (batchBytes + entryBytes > FULL_JOB_BYTES || batch.length === MAX_JOB_ENTRIES) await submitBatch();
    if (entryBytes > MAX_JOB_BYTES) {
      await inflateAlone(entry, data);
    } else {
      batch.push([entry, data]);
      inputBytes += compressedSize;
      outputBytes += size;
    }
  }
  await submitBatch();
}
