import type { JobRunner } from "@huffpack/wasm/internal";
import { internal as jobs } from "@huffpack/wasm/zip/node";
import { runWriteFilesJob, type WriteFilesTask } from "./helper.js";

/** A worker's side of both zipping and extracting. */
export const runJob: JobRunner<jobs.ZipTask | WriteFilesTask> = ({ task, input, output }, outcome) => {
  if (task.kind === "zip") jobs.runZipJob({ task, input, output }, outcome);
  else runWriteFilesJob({ task, input, output }, outcome);
};
