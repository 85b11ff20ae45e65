import type { PortParcel } from "./job.js";
import type { WorkerEvents, WorkerHandle } from "./threads.js";

const WORKER_OPTIONS = {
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

/** Starts a worker of `node:worker_threads` from a file or from its code. Its `workerData` is `data` and its port. */
export function startNodeWorker(
  workerThreads: object,
  script: URL | string,
  { onMessage, onEnd }: WorkerEvents,
  data: object = {},
): WorkerHandle {
  // Naming this type in the signature would make our declarations need Node's.
  const threads = workerThreads as typeof import("node:worker_threads");
  const { port1: port, port2: huffpackPort } = new threads.MessageChannel();
  const workerData: PortParcel = { ...data, huffpackPort };
  const options = { ...WORKER_OPTIONS, eval: typeof script === "string", workerData, transferList: [huffpackPort] };
  const worker = new threads.Worker(script, options);
  let cause: string | undefined;
  // Only the worker says whether the process stays alive.
  port.on("message", onMessage).unref();
  worker.on("error", (error: unknown) => {
    cause = (error as Error | undefined)?.message ?? String(error);
  });
  worker.on("exit", (status: number) => {
    // The exit can overtake the last results.
    for (let next = threads.receiveMessageOnPort(port); next; next = threads.receiveMessageOnPort(port)) {
      onMessage(next.message);
    }
    port.close();
    onEnd(cause ?? `it ended with status ${status}`);
  });
  return {
    port,
    setBusy: (isBusy) => (isBusy ? worker.ref() : worker.unref()),
    stop(): Promise<unknown> {
      worker.ref();
      return Promise.resolve(worker.terminate());
    },
  };
}
