import { type GunzipTask, runGunzipJob } from "./gunzip-jobs.js";
import { type GzipTask, runGzipJob } from "./gzip-jobs.js";
import { type HfpTask, runHfpJob } from "./hfp-jobs.js";
import type { JobRunner } from "./job.js";

export const runAnyJob: JobRunner<HfpTask | GzipTask | GunzipTask> = ({ task, input, output }, outcome) => {
  if (task.kind === "encode" || task.kind === "decode") runHfpJob({ task, input, output }, outcome);
  else if (task.kind === "deflate") runGzipJob({ task, input, output }, outcome);
  else runGunzipJob({ task, input, output }, outcome);
};
