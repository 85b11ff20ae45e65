// Where a worker thread starts. threads/worker-pool.ts is the other end.
import { parentPort, workerData } from "node:worker_threads";
import { backendNamed } from "./coding/backends.js";
import { formatNamed } from "./formats/table.js";
import { buffersOf, type Job, READY, runJob, type WorkerSetup } from "./threads/job.js";

async function serve({ format, backend }: WorkerSetup): Promise<void> {
  const runner = await formatNamed(format)?.loadTaskRunner?.();
  if (runner === undefined) throw new Error(`the ${format} format has no tasks for threads`);
  // A backend that finds no memory must fail now, while the main thread can still take the jobs back.
  backendNamed(backend);
  parentPort?.postMessage(READY);
  parentPort?.on("message", (job: Job<unknown>) => parentPort?.postMessage(runJob(runner, job), buffersOf(job)));
}

void serve(workerData);
