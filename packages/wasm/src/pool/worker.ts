// Where a worker of the pool starts. scripts/embed-worker.js makes this file, with all that it imports, into a string.
import { runAnyJob } from "./any-job.js";
import { builtinModule } from "./builtin-module.js";
import { serveJobs, type WorkerPort } from "./job.js";

serveJobs(builtinModule("worker_threads")?.parentPort ?? (globalThis as unknown as WorkerPort), runAnyJob);
