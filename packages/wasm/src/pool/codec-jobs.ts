// Cuts a codec's work into jobs as its description says, and runs them.
import type { Blocks, Codec, Decoding, ReadOptions, WriteOptions } from "#core/codec.js";
import { type JobRunner, optionsToSend, type SentOptions } from "./job.js";
import type { JobQueue } from "./job-queue.js";
import { decodeSerially, runSerialJob, type SerialTask } from "./serial-jobs.js";
import type { Source } from "./source.js";

/** A job of blocks is about this large, to outweigh its two messages. */
const BLOCKS_JOB_BYTES = 1 << 20;
/** Listing very many tiny blocks in one message would hold up the calling thread. */
const MAX_JOB_BLOCKS = 1024;
/** Thousands of short streams may be open at once. So a stream's slots start this small, and grow by this factor. */
const FIRST_SLOT_BYTES = 1 << 10;
const SLOT_GROWTH = 8;

export interface SliceTask {
  readonly kind: "slice";
  readonly options: SentOptions;
  /** The job's input holds the history and then the slice. */
  readonly historyBytes: number;
  readonly size: number;
  /** Where the slice stands in the call's input. */
  readonly offset: number;
}

export interface BlocksTask {
  readonly kind: "blocks";
  readonly options: SentOptions;
  /** How much the call's earlier blocks decode to. */
  readonly offset: number;
  /** Whole blocks that stand one after another in the job's input. */
  readonly blocks: [length: number, note: unknown][];
}

export function codecRunner({
  codeSlice,
  decoding,
}: Pick<Codec, "codeSlice" | "decoding">): JobRunner<SliceTask | BlocksTask | SerialTask> {
  return ({ task, input, output }, outcome) => {
    if (task.kind === "slice") {
      const { options, historyBytes, size, offset } = task;
      const [history, data] = [input.subarray(0, historyBytes), input.subarray(historyBytes, historyBytes + size)];
      const coded = codeSlice({ history, data }, offset, output, options);
      Object.assign(outcome, { size: coded.size, note: coded.sum, start: offset, end: offset + data.length });
    } else if (task.kind === "blocks") {
      outcome.start = outcome.end = task.offset;
      let at = 0;
      for (const [length, note] of task.blocks) {
        const [block, into] = [input.subarray(at, at + length), output.subarray(outcome.size)];
        outcome.size += (decoding.blocks as Blocks).decode(block, note, into, task.options);
        outcome.end = task.offset + outcome.size;
        at += length;
      }
    } else {
      runSerialJob({ task, input, output }, outcome, (options) => decoding.coder(options, false));
    }
  };
}

export async function encodeInJobs(
  slicing: Codec["slicing"],
  source: Source,
  queue: JobQueue,
  options: WriteOptions,
): Promise<void> {
  const { sliceBytes, historyBytes: keptBytes, start, bound, addSum, see, end } = slicing(options);
  let sent = optionsToSend(options);
  const slotBytes = Math.min(keptBytes + sliceBytes, source.maxBytes ?? Infinity);
  queue.write(start);
  let room = source.maxBytes === undefined ? Math.min(FIRST_SLOT_BYTES, slotBytes) : slotBytes;
  let history = new Uint8Array(0);
  let sum = Promise.resolve(0);
  let offset = 0;
  for (let isLast = false; !isLast; ) {
    let { input, output } = await queue.takeSlot(room);
    const historyBytes = history.length;
    input.set(history);
    let size = (await source.fill(input.subarray(historyBytes, historyBytes + sliceBytes))).length;
    // Only the first slice can lack room, and it has no history.
    while (size === room && room < slotBytes) {
      const filled = input;
      room = Math.min(SLOT_GROWTH * room, slotBytes);
      input = new Uint8Array(room);
      input.set(filled);
      size += (await source.fill(input.subarray(size, sliceBytes))).length;
    }
    room = slotBytes;
    const slice = input.subarray(historyBytes, historyBytes + size);
    isLast = size < sliceBytes;
    see?.(slice);
    if (!isLast) history = slice.slice(size - keptBytes);
    const result = queue.submit<SliceTask>(
      { input, output },
      { kind: "slice", options: sent, historyBytes, size, offset },
      bound(size),
    );
    offset += size;
    // Only the first slice repeats a dictionary.
    sent = { ...sent, dictionary: undefined };
    if (addSum) sum = Promise.all([sum, result]).then(([before, { note = 0 }]) => addSum(before, note as number, size));
  }
  queue.expectTotal(offset);
  queue.write(end(await sum, offset));
}

export function decodeInJobs(
  { blocks }: Decoding,
  source: Source,
  queue: JobQueue,
  options: ReadOptions,
): Promise<void> {
  return blocks ? decodeBlocks(blocks, source, queue, options) : decodeSerially(source, queue, optionsToSend(options));
}

async function decodeBlocks(format: Blocks, source: Source, queue: JobQueue, options: ReadOptions): Promise<void> {
  const splitter = format.splitter(options);
  const sent = optionsToSend(options);
  let readBytes = 0;
  let offset = 0;

  /** Submits every block that has arrived, even for a small job, so that none waits on a slow pipe. */
  async function submitWholeBlocks(): Promise<void> {
    for (let block = splitter.read(); block !== undefined; ) {
      const slotBytes = Math.min(format.bound(BLOCKS_JOB_BYTES), source.maxBytes ?? SLOT_GROWTH * readBytes);
      const slot = await queue.takeSlot(Math.max(slotBytes, block.bytes.length));
      const maxPlainBytes = Math.max(BLOCKS_JOB_BYTES, block.size);
      const blocks: BlocksTask["blocks"] = [];
      let packedBytes = 0;
      let plainBytes = 0;
      try {
        for (; block !== undefined && blocks.length < MAX_JOB_BLOCKS; block = splitter.read()) {
          const { bytes, size, note } = block;
          if (packedBytes + bytes.length > slot.input.length || plainBytes + size > maxPlainBytes) break;
          slot.input.set(bytes, packedBytes);
          blocks.push([bytes.length, note]);
          packedBytes += bytes.length;
          plainBytes += size;
        }
      } finally {
        // The blocks before a damaged header are still written, as they are with one thread.
        queue.submit<BlocksTask>(slot, { kind: "blocks", options: sent, offset, blocks }, plainBytes);
        offset += plainBytes;
      }
    }
  }

  for await (const chunk of source.chunks()) {
    readBytes += chunk.length;
    splitter.write(chunk);
    await submitWholeBlocks();
    await queue.check();
  }
  splitter.end();
  await submitWholeBlocks();
  queue.expectTotal(offset);
}
