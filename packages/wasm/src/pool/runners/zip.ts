import { EntryReader, type SentEntry } from "../entry-reader.js";
import type { JobRunner } from "../job.js";
import { runSerialJob, type SerialTask } from "../serial-jobs.js";
import { runUnzipJob, type UnzipTask } from "../unzip-jobs.js";
import { runZipJob, type ZipTask } from "../zip-jobs.js";

export const run: JobRunner<ZipTask | UnzipTask | SerialTask> = ({ task, input, output }, outcome) => {
  if (task.kind === "zip") runZipJob({ task, input, output }, outcome);
  else if (task.kind === "unzip") runUnzipJob({ task, input, output }, outcome);
  else
    runSerialJob({ task, input, output }, outcome, (options) => new EntryReader(options.entry as SentEntry, options));
};
