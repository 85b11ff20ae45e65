// Where a worker thread starts. threads/on-threads.ts is the other end.
import { parentPort, workerData } from "node:worker_threads";
import { serveJobs } from "@huffpack/wasm/pool-internal";
import { checkBackend } from "./coding/backends.js";
import { formatNamed } from "./formats/table.js";
import type { WorkerSetup } from "./threads/on-threads.js";

async function serve({ format, backend }: WorkerSetup): Promise<void> {
  const runner = await formatNamed(format)?.loadJobRunner?.();
  if (runner === undefined || parentPort === null) throw new Error(`the ${format} format has no jobs for threads`);
  // A backend that finds no memory must fail now, while the main thread can still take the jobs back.
  checkBackend(backend);
  serveJobs(parentPort, runner);
}

void serve(workerData);
