import { createPool, type Pool } from "@huffpack/wasm/pool";
import { chooseBackend } from "./choose-plan.js";
import { collectBlob } from "./collect-blob.js";
import { countingStream } from "./counting-stream.js";
import type { FileJob, Plan, Result } from "./protocol.js";

type StreamMethod = Pool["compressStream"];

/** Streams a file through huffpack, on all cores. `onProgress` is given the fraction of the file that has been read. */
export async function codeFile(job: FileJob, plan: Plan, onProgress: (fraction: number) => void): Promise<Result> {
  const { file, level } = job;
  const backend = chooseBackend(job);
  const pool = createPool();
  try {
    const verb = plan.format.verbs?.[plan.action === "compress" ? 0 : 1];
    const coder = (pool[`${verb}Stream` as keyof Pool] as StreamMethod)({ backend, level });
    const coded = file
      .stream()
      .pipeThrough(countingStream((readBytes) => onProgress(readBytes / file.size)))
      .pipeThrough<Uint8Array<ArrayBuffer>>(coder);
    return { ...plan, backend: backend.name, output: await collectBlob(coded) };
  } finally {
    await pool.close();
  }
}
