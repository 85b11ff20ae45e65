import type { Layout } from "@huffpack/wasm";
import { decodeBlock, encodeBlocks } from "@huffpack/wasm/blocks";
import { type BackendName, backendNamed } from "../coding/backends.js";

export interface EncodeTask {
  readonly kind: "encode";
  readonly size: number;
  readonly offset: number;
  readonly level: number | undefined;
  readonly layout: Layout | undefined;
  readonly checksum: boolean;
}

export interface DecodeTask {
  readonly kind: "decode";
  /** Whole blocks that stand one after another in the job's input. */
  readonly blocks: readonly { length: number; hasChecksum: boolean }[];
}

/** Shared memory, which reaches a worker without being copied or detached. */
export interface Slot {
  readonly input: Uint8Array<SharedArrayBuffer>;
  readonly output: Uint8Array<SharedArrayBuffer>;
}

export interface Job extends Slot {
  readonly task: EncodeTask | DecodeTask;
  readonly backend: BackendName | undefined;
}

export interface JobResult {
  /** How much of the output is good. */
  readonly size: number;
  /** Why the job stopped there, if it failed. */
  readonly failure?: string;
}

export function runJob({ task, input, output, backend: backendName }: Job): JobResult {
  let size = 0;
  try {
    const backend = backendNamed(backendName);
    if (task.kind === "encode") {
      const { level, layout, checksum } = task;
      return {
        size: encodeBlocks(input.subarray(0, task.size), task.offset, {
          backend,
          level,
          layout,
          checksum,
          into: output,
        }).length,
      };
    }
    let at = 0;
    for (const { length, hasChecksum } of task.blocks) {
      size += decodeBlock(input.subarray(at, at + length), {
        backend,
        checksum: hasChecksum,
        into: output.subarray(size),
      }).length;
      at += length;
    }
    return { size };
  } catch (error) {
    return { size, failure: (error as Error).message };
  }
}
