import { compressStream, decompressStream, defaultBackend, jsBackend } from "@huffpack/wasm";
import { collectBlob } from "./collect-blob.js";
import type { Action, Job, Result } from "./protocol.js";

/** Streams a file through huffpack. `onProgress` is given the fraction of the file that has been read. */
export async function codeFile(job: Job, action: Action, onProgress: (fraction: number) => void): Promise<Result> {
  const { file, level } = job;
  const backend = job.backend === "js" ? jsBackend() : defaultBackend();
  const coder = action === "compress" ? compressStream({ backend, level }) : decompressStream({ backend });
  const coded = file
    .stream()
    .pipeThrough(countingStream((readBytes) => onProgress(readBytes / file.size)))
    .pipeThrough<Uint8Array<ArrayBuffer>>(coder);
  return { action, backend: backend.name, output: await collectBlob(coded) };
}

function countingStream(onCount: (byteCount: number) => void): TransformStream<Uint8Array, Uint8Array> {
  let byteCount = 0;
  return new TransformStream({
    transform(chunk, controller): void {
      controller.enqueue(chunk);
      byteCount += chunk.length;
      onCount(byteCount);
    },
  });
}
