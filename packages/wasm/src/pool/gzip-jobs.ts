// Cuts gzip's compressing into jobs, and runs them. A job is one slice, with the 32 KiB before it that it may repeat.
import { type DeflaterOptions, deflateBound } from "@huffpack/core/gzip";
import {
  crc32OfBoth,
  DEFLATE_SLICE_BYTES,
  DEFLATE_WINDOW_BYTES,
  gzipEnd,
  gzipShare,
  gzipStart,
} from "@huffpack/core/gzip/internal";
import { DEFLATE } from "../gzip/modules.js";
import { withWasm } from "../wasm-module.js";
import { type JobRunner, optionsToSend, type SentOptions } from "./job.js";
import type { JobQueue } from "./job-queue.js";
import type { Source } from "./source.js";

export interface GzipTask {
  readonly kind: "deflate";
  readonly options: SentOptions;
  /** The job's input holds the history and then the slice. */
  readonly historyBytes: number;
  readonly size: number;
  /** Where the slice stands in the call's input. */
  readonly offset: number;
}

export const runGzipJob: JobRunner<GzipTask> = ({ task, input, output }, outcome) => {
  const { options, historyBytes, size, offset } = task;
  const [history, slice] = [input.subarray(0, historyBytes), input.subarray(historyBytes, historyBytes + size)];
  const share = gzipShare(history, slice, output, withWasm(DEFLATE, options));
  Object.assign(outcome, share, { start: offset, end: offset + slice.length });
};

/** Starts this thread's WebAssembly, if the options want it, and says whether it runs. */
export function deflatesOnWasm(options: DeflaterOptions): boolean {
  return options.backend?.name !== "js" && DEFLATE.deflate().name === "wasm";
}

export async function gzipInJobs(source: Source, queue: JobQueue, options: DeflaterOptions): Promise<void> {
  const sent = optionsToSend(options);
  queue.write(gzipStart(withWasm(DEFLATE, options)));
  const slotBytes = Math.min(DEFLATE_WINDOW_BYTES + DEFLATE_SLICE_BYTES, source.maxBytes ?? Infinity);
  let history = new Uint8Array(0);
  let crc = Promise.resolve(0);
  let totalBytes = 0;
  for (let isLast = false; !isLast; ) {
    const slot = await queue.takeSlot(slotBytes);
    const historyBytes = history.length;
    slot.input.set(history);
    const slice = await source.fill(slot.input.subarray(historyBytes, historyBytes + DEFLATE_SLICE_BYTES));
    const size = slice.length;
    isLast = size < DEFLATE_SLICE_BYTES;
    if (!isLast) history = slice.slice(-DEFLATE_WINDOW_BYTES);
    const task: GzipTask = { kind: "deflate", options: sent, historyBytes, size, offset: totalBytes };
    totalBytes += size;
    crc = Promise.all([crc, queue.submit(slot, task, deflateBound(size))]).then(([before, result]) =>
      crc32OfBoth(before, result.crc ?? 0, size),
    );
  }
  queue.expectTotal(totalBytes);
  queue.write(gzipEnd(await crc, totalBytes));
}
