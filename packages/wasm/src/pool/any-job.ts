import { type GunzipTask, runGunzipJob } from "./gunzip-jobs.js";
import { type GzipTask, runGzipJob } from "./gzip-jobs.js";
import { type HfpTask, runHfpJob } from "./hfp-jobs.js";
import type { JobRunner } from "./job.js";
import { runUnzipJob, type UnzipTask } from "./unzip-jobs.js";
import { runZipJob, type ZipTask } from "./zip-jobs.js";

export const runAnyJob: JobRunner<HfpTask | GzipTask | GunzipTask | ZipTask | UnzipTask> = (
  { task, input, output },
  outcome,
) => {
  if (task.kind === "encode" || task.kind === "decode") runHfpJob({ task, input, output }, outcome);
  else if (task.kind === "deflate") runGzipJob({ task, input, output }, outcome);
  else if (task.kind === "zip") runZipJob({ task, input, output }, outcome);
  else if (task.kind === "unzip") runUnzipJob({ task, input, output }, outcome);
  else runGunzipJob({ task, input, output }, outcome);
};
