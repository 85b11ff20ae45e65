import { compressBound, MAX_PIECE_BYTES } from "@huffpack/wasm";
import { BlockSplitter, endMarker, frameHeader, sliceBytes } from "@huffpack/wasm/blocks";
import type { CodingOptions } from "../../coding/options.js";
import type { Input } from "../../files/input.js";
import type { Output } from "../../files/output.js";
import { JobQueue } from "../../threads/job-queue.js";
import type { HfpOptions } from "./hfp.js";
import { type HfpTask, hfpTasks } from "./tasks.js";

/** A job is about this large at least, to outweigh its two messages. It is a multiple of level 1's slice. */
const JOB_BYTES = 1 << 20;

// The caps on the default count. Each thread costs memory, and quick work soon waits for the one that reads and writes.
const THREADS_FOR_QUICK_WORK = 6;
const THREADS_FOR_MATCH_SEARCH = 12;

/** Jobs are whole slices, so the output is the same as from one thread. */
export async function compressOnThreads(
  input: Input,
  output: Output,
  options: HfpOptions,
  soloBytes: number,
): Promise<void> {
  const { level, layout, checksum } = options;
  const jobBytes = Math.max(JOB_BYTES, sliceBytes(level));
  const defaultThreads = level === 1 ? THREADS_FOR_QUICK_WORK : THREADS_FOR_MATCH_SEARCH;
  const queue = new JobQueue(hfpTasks, output, options, { defaultThreads, jobBytes }, soloBytes);
  let offset = 0;
  output.write(frameHeader({ checksum }));
  try {
    for (let size = jobBytes; size === jobBytes; offset += size) {
      const slot = await queue.takeSlot(compressBound(jobBytes));
      size = (await input.fill(slot.input.subarray(0, jobBytes))).length;
      queue.submit(slot, { kind: "encode", size, offset, level, layout, checksum }, size);
    }
  } finally {
    await queue.finish();
  }
  output.write(endMarker(offset));
}

export async function decompressOnThreads(
  input: Input,
  output: Output,
  options: CodingOptions,
  soloBytes: number,
): Promise<void> {
  const workload = { defaultThreads: THREADS_FOR_QUICK_WORK, jobBytes: MAX_PIECE_BYTES };
  const queue = new JobQueue(hfpTasks, output, options, workload, soloBytes);
  const splitter = new BlockSplitter({ maxOutputBytes: options.maxOutput });
  try {
    for await (const chunk of input.chunks()) {
      splitter.write(chunk);
      await submitWholeBlocks(splitter, queue);
      await queue.check();
    }
    splitter.end();
    await submitWholeBlocks(splitter, queue);
  } finally {
    await queue.finish();
  }
}

/** Submits every block that has arrived, even for a small job, so that none waits on a slow pipe. */
async function submitWholeBlocks(splitter: BlockSplitter, queue: JobQueue<HfpTask>): Promise<void> {
  for (let block = splitter.read(); block !== undefined; ) {
    const slot = await queue.takeSlot(Math.max(compressBound(JOB_BYTES), block.part.size, block.part.length));
    const blocks: { length: number; hasChecksum: boolean }[] = [];
    let packedBytes = 0;
    let plainBytes = 0;
    try {
      for (; block !== undefined; block = splitter.read()) {
        const { length, size, hasChecksum } = block.part;
        if (packedBytes + length > slot.input.length || plainBytes + size > slot.output.length) break;
        slot.input.set(block.bytes, packedBytes);
        blocks.push({ length, hasChecksum });
        packedBytes += length;
        plainBytes += size;
      }
    } finally {
      // The blocks before a damaged header are still written, as they are with one thread.
      queue.submit(slot, { kind: "decode", blocks }, plainBytes);
    }
  }
}
