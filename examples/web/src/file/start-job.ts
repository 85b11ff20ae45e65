import type { Job, Report } from "../worker/protocol.js";

const WORKER_FAILED = "The page could not run its background worker. Reload it and try again.";
const LISTING_FAILED = "A folder could not be read. It may be protected, or have been moved since it was chosen.";

/** Gives a job, once any folders in it have been listed. */
export type MakeJob = (signal: AbortSignal) => Promise<Job>;

/** Runs a job in a worker of its own. Returns a function that stops it at once: no report is delivered after that. */
export function startJob(makeJob: MakeJob, onReport: (report: Report) => void): () => void {
  const worker = new Worker(new URL("../worker/worker.ts", import.meta.url), { type: "module" });
  const running = new AbortController();
  const { signal } = running;

  function stop(): void {
    running.abort();
    worker.terminate();
  }

  function deliver(report: Report): void {
    if (signal.aborted) return;
    if ("isLast" in report) stop();
    onReport(report);
  }

  function fail(message: string): void {
    deliver({ kind: "failed", message, isLast: true });
  }

  worker.addEventListener("message", ({ data }: MessageEvent<Report>) => deliver(data));
  worker.addEventListener("error", () => fail(WORKER_FAILED));
  makeJob(signal).then(
    (job) => worker.postMessage(job),
    () => fail(LISTING_FAILED),
  );
  return stop;
}
