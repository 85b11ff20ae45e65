// Cuts work on .hfp into jobs, and runs them. Blocks depend on no other, so any thread can take any of them.
import { compressBound, type DecoderOptions, type EncoderOptions } from "@huffpack/core";
import { BlockSplitter, decodeBlock, encodeBlocks, endMarker, frameHeader, sliceBytes } from "@huffpack/core/blocks";
import { HFP } from "../hfp.js";
import { withWasm } from "../wasm-module.js";
import { type JobRunner, optionsToSend, type SentOptions } from "./job.js";
import type { JobQueue } from "./job-queue.js";
import type { Source } from "./source.js";

/** A job is about this large at least, to outweigh its two messages. It is a multiple of level 1's slice. */
const JOB_BYTES = 1 << 20;
/** Listing very many tiny blocks in one message would hold up the calling thread. */
const MAX_JOB_BLOCKS = 1024;

interface EncodeTask {
  readonly kind: "encode";
  readonly options: SentOptions;
  readonly size: number;
  readonly offset: number;
}

interface DecodeTask {
  readonly kind: "decode";
  readonly options: SentOptions;
  /** How much the call's earlier blocks decode to. */
  readonly offset: number;
  /** Whole blocks that stand one after another in the job's input. */
  readonly blocks: { length: number; hasChecksum: boolean }[];
}

export type HfpTask = EncodeTask | DecodeTask;

export const runHfpJob: JobRunner<HfpTask> = ({ task, input, output }, outcome) => {
  const options = withWasm(HFP, task.options);
  outcome.start = outcome.end = task.offset;
  if (task.kind === "encode") {
    const slices = input.subarray(0, task.size);
    outcome.size = encodeBlocks(slices, task.offset, { ...options, into: output }).length;
    outcome.end += slices.length;
    return;
  }
  let at = 0;
  for (const { length, hasChecksum } of task.blocks) {
    const into = output.subarray(outcome.size);
    outcome.size += decodeBlock(input.subarray(at, at + length), { ...options, checksum: hasChecksum, into }).length;
    outcome.end = task.offset + outcome.size;
    at += length;
  }
};

/** The input of one job. It is whole slices, so the output is the same as from one thread. */
export function hfpJobBytes({ level = 1 }: EncoderOptions): number {
  return Math.max(JOB_BYTES, sliceBytes(level));
}

export async function compressInJobs(source: Source, queue: JobQueue, options: EncoderOptions): Promise<void> {
  const jobBytes = hfpJobBytes(options);
  const sent = optionsToSend(options);
  queue.write(frameHeader(options));
  let offset = 0;
  for (let size = jobBytes; size === jobBytes; offset += size) {
    const slot = await queue.takeSlot(Math.min(jobBytes, source.maxBytes ?? jobBytes));
    size = (await source.fill(slot.input)).length;
    if (size > 0) queue.submit<HfpTask>(slot, { kind: "encode", options: sent, size, offset }, compressBound(size));
  }
  queue.expectTotal(offset);
  queue.write(endMarker(offset));
}

export async function decompressInJobs(source: Source, queue: JobQueue, options: DecoderOptions): Promise<void> {
  const splitter = new BlockSplitter(options);
  const sent = optionsToSend(options);
  const slotBytes = Math.min(compressBound(JOB_BYTES), source.maxBytes ?? Infinity);
  let offset = 0;

  /** Submits every block that has arrived, even for a small job, so that none waits on a slow pipe. */
  async function submitWholeBlocks(): Promise<void> {
    for (let block = splitter.read(); block !== undefined; ) {
      const slot = await queue.takeSlot(Math.max(slotBytes, block.part.length));
      const maxPlainBytes = Math.max(JOB_BYTES, block.part.size);
      const blocks: DecodeTask["blocks"] = [];
      let packedBytes = 0;
      let plainBytes = 0;
      try {
        for (; block !== undefined && blocks.length < MAX_JOB_BLOCKS; block = splitter.read()) {
          const { length, size, hasChecksum } = block.part;
          if (packedBytes + length > slot.input.length || plainBytes + size > maxPlainBytes) break;
          slot.input.set(block.bytes, packedBytes);
          blocks.push({ length, hasChecksum });
          packedBytes += length;
          plainBytes += size;
        }
      } finally {
        // The blocks before a damaged header are still written, as they are with one thread.
        queue.submit<HfpTask>(slot, { kind: "decode", options: sent, offset, blocks }, plainBytes);
        offset += plainBytes;
      }
    }
  }

  for await (const chunk of source.chunks()) {
    splitter.write(chunk);
    await submitWholeBlocks();
    await queue.check();
  }
  splitter.end();
  await submitWholeBlocks();
  queue.expectTotal(offset);
}
