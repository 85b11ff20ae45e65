// Cuts gzip's restoring into jobs, and runs them. A member cannot be split, so all the jobs of a call go, one after
// another, to one thread, which keeps an `Inflater` between them. A job brings more input only once that thread has
// given all the output for the last, so memory stays bounded however far the data expands. A large zip entry goes
// the same way.
import { Inflater, type InflaterOptions, type StopAtEndOption } from "@huffpack/core/gzip";
import { INFLATE } from "../gzip/modules.js";
import { withWasm } from "../wasm-module.js";
import { EntryInflater, type SentEntry } from "./entry-inflater.js";
import { type JobRunner, optionsToSend, type SentOptions } from "./job.js";
import type { JobQueue } from "./job-queue.js";
import type { Result } from "./result.js";
import type { Source } from "./source.js";

const MAX_OUTPUT_BYTES = 1 << 21;
/** A small call starts with room for this many times its input, and gets so much more whenever that fills up. */
const EXPANSION = 8;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

interface InflateTask {
  readonly kind: "inflate";
  readonly stream: number;
  readonly isFollowUp: boolean;
  readonly options: SentOptions;
  readonly size: number;
  readonly isLast: boolean;
  readonly entry: SentEntry | undefined;
  /** How much the call has given before this stream. */
  readonly offset: number;
}

/** A zip entry to decode in place of gzip data, into a result of its own. */
interface EntryWork {
  readonly entry: SentEntry;
  readonly offset: number;
  readonly result: Result<ArrayBuffer>;
}

interface ForgetTask {
  readonly kind: "forget";
  readonly stream: number;
  readonly isFollowUp: true;
}

export type GunzipTask = InflateTask | ForgetTask;

/** The streams that this thread is part of the way through. */
const inflaters = /* @__PURE__ */ new Map<number, { inflater: Inflater | EntryInflater; givenBytes: number }>();
let streamCount = 0;

export const runGunzipJob: JobRunner<GunzipTask> = ({ task, input, output }, outcome) => {
  const kept = inflaters.get(task.stream);
  inflaters.delete(task.stream);
  if (task.kind === "forget") return;
  const options = withWasm(INFLATE, task.options);
  const inflater =
    kept?.inflater ?? (task.entry ? new EntryInflater(task.entry, options) : new Inflater("gzip", options));
  outcome.start = outcome.end = kept?.givenBytes ?? task.offset;
  // The job's memory goes back before all of its input need have been read.
  if (task.size > 0) inflater.write(input.slice(0, task.size));
  if (task.isLast) inflater.end();
  while (outcome.size < output.length) {
    const piece = inflater.read(output.subarray(outcome.size));
    if (piece === undefined) break;
    outcome.size += piece.length;
    outcome.end += piece.length;
  }
  if (inflater.isComplete) return;
  outcome.hasMore = outcome.size === output.length;
  inflaters.set(task.stream, { inflater, givenBytes: outcome.end });
};

export async function gunzipInJobs(
  source: Source,
  queue: JobQueue,
  options: InflaterOptions & StopAtEndOption,
  { entry, offset = 0, result }: Partial<EntryWork> = {},
): Promise<void> {
  const { maxBytes = Infinity } = source;
  const common = { kind: "inflate", stream: streamCount++, options: optionsToSend(options), entry, offset } as const;
  const keep =
    result &&
    ((output: Uint8Array): Uint8Array[] => {
      result.write(output);
      return [];
    });
  let outputBytes = Math.min(EXPANSION * (maxBytes + 1), MAX_OUTPUT_BYTES);
  let isKept = false;
  const tidyUp = queue.tidier<GunzipTask>({ kind: "forget", stream: common.stream, isFollowUp: true });

  /** Sends a chunk and collects its output. Says whether the stream wants more, which it does not after a fault. */
  async function feed(chunk: Uint8Array, isLast: boolean): Promise<boolean> {
    for (let input = chunk; ; input = NO_BYTES) {
      const slot = await queue.takeSlot(input.length);
      slot.input.set(input);
      const task: GunzipTask = { ...common, isFollowUp: isKept, size: input.length, isLast };
      const { failure, hasMore } = await queue.submit(slot, task, outputBytes, keep);
      if (failure !== undefined) return false;
      isKept = hasMore !== undefined;
      if (!hasMore) return isKept;
      outputBytes = Math.min(EXPANSION * outputBytes, MAX_OUTPUT_BYTES);
    }
  }

  try {
    let readBytes = 0;
    let wantsMore = true;
    for await (const chunk of source.chunks()) {
      readBytes += chunk.length;
      // The loop goes on after the last chunk, so that the source can still say that it was spoilt.
      wantsMore = await feed(chunk, readBytes === maxBytes);
      if (!wantsMore && readBytes < maxBytes) return;
    }
    if (wantsMore) await feed(NO_BYTES, true);
  } finally {
    tidyUp(isKept);
  }
}
