// Where a worker of the pool starts. The build makes this file, with all that it imports, into a string.
import { runAnyJob } from "./any-job.js";
import { type PortParcel, serveJobs } from "./job.js";
import { builtinModule } from "./turns.js";

function serve(parcel: Partial<PortParcel> | null | undefined): boolean {
  if (parcel?.huffpackPort === undefined) return false;
  serveJobs(parcel.huffpackPort, runAnyJob);
  return true;
}

if (!serve(builtinModule("worker_threads")?.workerData)) addEventListener("message", ({ data }) => serve(data));
