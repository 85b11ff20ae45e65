// Starts the pool's workers on any runtime. Their script travels as a string, because no way of naming a second file
// works in every bundler, and a function's own text does not survive minifying.
import { workerCode } from "../module/worker-embedded.js";
import { builtinModule } from "./builtin-module.js";
import { NODE_WORKER_OPTIONS, nodeWorker } from "./node-worker.js";
import type { WorkerEvents, WorkerHandle } from "./threads.js";
import { isWorkerd } from "./turns.js";

/** Made once, and never revoked, as any pool may start a worker at any time. */
let scriptUrl: string | undefined;

export function coreCount(): number {
  return globalThis.navigator?.hardwareConcurrency ?? builtinModule("os")?.availableParallelism?.() ?? 1;
}

/** Throws where there are no workers. Where they are forbidden, it throws or the worker ends at once. */
export function startWorker(events: WorkerEvents): WorkerHandle {
  const code = workerCode();
  if (code === undefined || isWorkerd()) throw new Error("this runtime has no threads");
  // Bun and Deno have web workers too, but Deno's would keep an idle process alive.
  const threads = builtinModule("worker_threads");
  if (threads !== undefined)
    return nodeWorker(new threads.Worker(code, { ...NODE_WORKER_OPTIONS, eval: true }), events);
  if (typeof Worker !== "function") throw new Error("this runtime has no threads");
  scriptUrl ??= URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  return webWorker(new Worker(scriptUrl), events);
}

function webWorker(worker: Worker, { onMessage, onEnd }: WorkerEvents): WorkerHandle {
  function end(cause: string): void {
    worker.terminate();
    onEnd(cause);
  }
  worker.onmessage = ({ data }): void => onMessage(data);
  worker.onmessageerror = (): void => end("its answer could not be read");
  worker.onerror = (event): void => {
    // The call that it hits is told, so the page need not be.
    event.preventDefault();
    end(event.message ?? "it could not be loaded");
  };
  return {
    post: (job, transfer) => worker.postMessage(job, transfer),
    setBusy(): void {},
    stop: async () => worker.terminate(),
  };
}
