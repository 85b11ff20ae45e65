import type { Layout } from "@huffpack/wasm";
import { decodeBlock, encodeBlocks } from "@huffpack/wasm/blocks";
import { type BackendName, backendNamed } from "../coding/backends.js";

/** A worker's first message. All the others are results. */
export const READY = "ready";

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

/** A job's memory, which moves to a worker and back. V8 copies to and from shared memory far more slowly. */
export interface Slot {
  readonly input: Uint8Array<ArrayBuffer>;
  readonly output: Uint8Array<ArrayBuffer>;
}

export interface Job extends Slot {
  readonly task: EncodeTask | DecodeTask;
  readonly backend: BackendName | undefined;
}

export interface JobResult extends Slot {
  /** How much of the output is good. */
  readonly size: number;
  /** Why the job stopped there, if it failed. */
  readonly failure?: string;
}

export function buffersOf({ input, output }: Slot): ArrayBuffer[] {
  return [input.buffer, output.buffer];
}

export function runJob({ task, input, output, backend: backendName }: Job): JobResult {
  let size = 0;
  try {
    const backend = backendNamed(backendName);
    if (task.kind === "encode") {
      const options = { backend, level: task.level, layout: task.layout, checksum: task.checksum, into: output };
      size = encodeBlocks(input.subarray(0, task.size), task.offset, options).length;
    } else {
      let at = 0;
      for (const { length, hasChecksum } of task.blocks) {
        const options = { backend, checksum: hasChecksum, into: output.subarray(size) };
        size += decodeBlock(input.subarray(at, at + length), options).length;
        at += length;
      }
    }
    return { input, output, size };
  } catch (error) {
    return { input, output, size, failure: (error as Error).message };
  }
}
