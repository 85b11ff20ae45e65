// Decodes data that cannot be split, such as a gzip member or a large zip entry. All the jobs of a call go, one after
// another, to one thread, which keeps a decoder between them. A job brings more input only once that thread has given
// all the output for the last, so memory stays bounded however far the data expands.
import type { Job, Outcome, SentOptions } from "./job.js";
import type { JobQueue } from "./job-queue.js";
import type { Result } from "./result.js";
import type { Source } from "./source.js";

const MAX_OUTPUT_BYTES = 1 << 21;
/** A call starts with room for this many times its input so far, and gets so much more whenever that fills up. */
const EXPANSION = 8;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** What is used of a decoder. */
export interface SerialDecoder {
  readonly isComplete?: boolean;
  write(chunk: Uint8Array): void;
  end(): void;
  read(into: Uint8Array): Uint8Array | undefined;
}

interface FeedTask {
  readonly kind: "feed";
  readonly stream: number;
  readonly isFollowUp: boolean;
  /** Only the first job needs them, and they may hold a dictionary. */
  readonly options: SentOptions;
  readonly size: number;
  readonly isLast: boolean;
  /** How much the call has given before this stream. */
  readonly offset: number;
}

interface ForgetTask {
  readonly kind: "forget";
  readonly stream: number;
  readonly isFollowUp: true;
}

export type SerialTask = FeedTask | ForgetTask;

/** The streams that this thread is part of the way through. */
const decoders = /* @__PURE__ */ new Map<number, { decoder: SerialDecoder; givenBytes: number }>();
let streamCount = 0;

/** Unless the stream is complete, the outcome's note says whether the job stopped only because its output was full. */
export function runSerialJob(
  { task, input, output }: Job<SerialTask>,
  outcome: Outcome,
  newDecoder: (options: SentOptions) => SerialDecoder,
): void {
  const kept = decoders.get(task.stream);
  decoders.delete(task.stream);
  if (task.kind === "forget") return;
  const decoder = kept?.decoder ?? newDecoder(task.options);
  outcome.start = outcome.end = kept?.givenBytes ?? task.offset;
  // The job's memory goes back before all of its input need have been read.
  if (task.size > 0) decoder.write(input.slice(0, task.size));
  if (task.isLast) decoder.end();
  while (outcome.size < output.length) {
    const piece = decoder.read(output.subarray(outcome.size));
    if (piece === undefined) break;
    outcome.size += piece.length;
    outcome.end += piece.length;
  }
  if (decoder.isComplete) return;
  outcome.note = outcome.size === output.length;
  decoders.set(task.stream, { decoder, givenBytes: outcome.end });
}

/** For one of a call's several streams, `offset` is what those before it gave, and `result` takes its output. */
export async function decodeSerially(
  source: Source,
  queue: JobQueue,
  options: SentOptions,
  offset = 0,
  result?: Result<ArrayBuffer>,
): Promise<void> {
  const { maxBytes = Infinity } = source;
  const roomFor = (inputBytes: number): number => Math.min(EXPANSION * (inputBytes + 1), MAX_OUTPUT_BYTES);
  const common = { kind: "feed", stream: streamCount++, offset } as const;
  const keep =
    result &&
    ((output: Uint8Array): Uint8Array[] => {
      result.write(output);
      return [];
    });
  let outputBytes = roomFor(source.maxBytes ?? 0);
  let isKept = false;
  const tidyUp = queue.tidier<SerialTask>({ kind: "forget", stream: common.stream, isFollowUp: true });

  /** Sends a chunk and collects its output. Says whether the stream wants more, which it does not after a fault. */
  async function feed(chunk: Uint8Array, isLast: boolean): Promise<boolean> {
    for (let input = chunk; ; input = NO_BYTES) {
      const slot = await queue.takeSlot(input.length);
      slot.input.set(input);
      const task: SerialTask = {
        ...common,
        options: isKept ? {} : options,
        isFollowUp: isKept,
        size: input.length,
        isLast,
      };
      const { failure, note: hasMore } = await queue.submit(slot, task, outputBytes, keep);
      if (failure !== undefined) return false;
      isKept = hasMore !== undefined;
      if (!hasMore) return isKept;
      outputBytes = roomFor(outputBytes);
    }
  }

  try {
    let readBytes = 0;
    let wantsMore = true;
    for await (const chunk of source.chunks()) {
      readBytes += chunk.length;
      outputBytes = Math.max(outputBytes, roomFor(readBytes));
      // The loop goes on after the last chunk, so that the source can still say that it was spoilt.
      wantsMore = await feed(chunk, readBytes === maxBytes);
      if (!wantsMore && readBytes < maxBytes) return;
    }
    if (wantsMore) await feed(NO_BYTES, true);
  } finally {
    tidyUp(isKept);
  }
}
