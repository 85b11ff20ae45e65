import { parentPort, workerData } from "node:worker_threads";
import { backendNamed } from "../coding/backends.js";
import { buffersOf, type Job, READY, runJob } from "./job.js";

// A backend that finds no memory must fail now, while the main thread can still take the jobs back.
backendNamed(workerData);
parentPort?.postMessage(READY);
parentPort?.on("message", (job: Job) => parentPort?.postMessage(runJob(job), buffersOf(job)));
