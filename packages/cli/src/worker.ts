// Where a worker thread starts. threads/on-threads.ts is the other end.
import { workerData } from "node:worker_threads";
import { type PortParcel, serveJobs } from "#wasm/pool/job.js";
import { checkBackend } from "./coding/backends.js";
import { formatNamed } from "./formats/table.js";
import type { WorkerSetup } from "./threads/on-threads.js";

async function serve({ format, backend, huffpackPort }: WorkerSetup & PortParcel): Promise<void> {
  const runner = await formatNamed(format)?.loadJobRunner?.();
  if (runner === undefined) throw new Error(`the ${format} format has no jobs for threads`);
  // A backend that finds no memory must fail now, while the main thread can still take the jobs back.
  checkBackend(backend);
  serveJobs(huffpackPort, runner);
}

void serve(workerData);
