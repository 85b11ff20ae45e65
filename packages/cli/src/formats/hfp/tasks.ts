import type { Layout } from "@huffpack/wasm";
import { decodeBlock, encodeBlocks } from "@huffpack/wasm/blocks";
import { backendNamed } from "../../coding/backends.js";
import type { TaskRunner } from "../../threads/job.js";

interface EncodeTask {
  readonly kind: "encode";
  readonly size: number;
  readonly offset: number;
  readonly level: number;
  readonly layout: Layout | undefined;
  readonly checksum: boolean;
}

interface DecodeTask {
  readonly kind: "decode";
  /** Whole blocks that stand one after another in the job's input. */
  readonly blocks: readonly { length: number; hasChecksum: boolean }[];
}

export type HfpTask = EncodeTask | DecodeTask;

export const hfpTasks: TaskRunner<HfpTask> = {
  format: "hfp",
  run({ task, input, output, backend: backendName }, filled) {
    const backend = backendNamed(backendName);
    if (task.kind === "encode") {
      const options = { backend, level: task.level, layout: task.layout, checksum: task.checksum, into: output };
      filled.size = encodeBlocks(input.subarray(0, task.size), task.offset, options).length;
      return;
    }
    let at = 0;
    for (const { length, hasChecksum } of task.blocks) {
      const options = { backend, checksum: hasChecksum, into: output.subarray(filled.size) };
      filled.size += decodeBlock(input.subarray(at, at + length), options).length;
      at += length;
    }
  },
};
