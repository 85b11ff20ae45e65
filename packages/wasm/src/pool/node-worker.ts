import type { WorkerEvents, WorkerHandle } from "./threads.js";

export const NODE_WORKER_OPTIONS = {
  resourceLimits: {
    // A worker makes little garbage, and V8 would otherwise let each grow a young generation of 32 MB.
    maxYoungGenerationSizeMb: 2,
    // V8 would otherwise reserve hundreds of megabytes of address space for each worker's code.
    codeRangeSizeMb: 16,
  },
  // A worker prints nothing. Piping its streams to the process's would make a shared standard output non-blocking.
  stdout: true,
  stderr: true,
};

/** What we use of Node's `Worker`. Naming that class would make our declarations need Node's. */
interface NodeWorker {
  on(event: "message", listener: WorkerEvents["onMessage"]): unknown;
  on(event: "error", listener: (error: unknown) => void): unknown;
  on(event: "exit", listener: (status: number) => void): unknown;
  postMessage(message: unknown, transfer: ArrayBuffer[]): void;
  ref(): void;
  unref(): void;
  terminate(): unknown;
}

/** Takes charge of a worker from `node:worker_threads`. */
export function nodeWorker(worker: NodeWorker, { onMessage, onEnd }: WorkerEvents): WorkerHandle {
  let cause: string | undefined;
  worker.on("message", onMessage);
  worker.on("error", (error: unknown) => {
    cause = (error as Error | undefined)?.message ?? String(error);
  });
  // An error can overtake the messages that were sent before it, but the exit comes after them all.
  worker.on("exit", (status: number) => onEnd(cause ?? `it ended with status ${status}`));
  return {
    post: (job, transfer) => worker.postMessage(job, transfer),
    setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
    stop(): Promise<unknown> {
      worker.ref();
      return Promise.resolve(worker.terminate());
    },
  };
}
