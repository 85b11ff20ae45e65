// Where a worker of the pool starts, once the runners of its formats are there. start-worker.ts puts its script together.
import { byFormat, type JobRunner, type PortParcel, serveJobs } from "./job.js";
import { builtinModule } from "./turns.js";

export function run(runners: JobRunner[]): void {
  function serve(parcel: Partial<PortParcel> | null | undefined): boolean {
    if (parcel?.huffpackPort === undefined) return false;
    serveJobs(parcel.huffpackPort, byFormat(runners));
    return true;
  }
  if (!serve(builtinModule("worker_threads")?.workerData)) addEventListener("message", ({ data }) => serve(data));
}
