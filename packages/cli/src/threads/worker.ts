import { parentPort } from "node:worker_threads";
import { buffersOf, type Job, runJob } from "./job.js";

parentPort?.on("message", (job: Job) => parentPort?.postMessage(runJob(job), buffersOf(job)));
