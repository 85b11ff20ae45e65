import type { JobRunner } from "#wasm/pool/job.js";
import { runZipJob, type ZipTask } from "#wasm/pool/zip-jobs.js";
import { runWriteFilesJob, type WriteFilesTask } from "./helper.js";

/** A worker's side of both zipping and extracting. */
export const runJob: JobRunner<ZipTask | WriteFilesTask> = ({ task, input, output }, outcome) => {
  if (task.kind === "zip") runZipJob({ task, input, output }, outcome);
  else runWriteFilesJob({ task, input, output }, outcome);
};
