import type { Job, Report } from "../worker/protocol.js";

const WORKER_FAILED = "The page could not run its background worker. Reload it and try again.";

/** Runs a job in a worker of its own. Returns a function that stops it at once: no report is delivered after that. */
export function startJob(job: Job, onReport: (report: Report) => void): () => void {
  const worker = new Worker(new URL("../worker/worker.ts", import.meta.url), { type: "module" });
  const listening = new AbortController();

  function stop(): void {
    listening.abort();
    worker.terminate();
  }

  function deliver(report: Report): void {
    if (report.kind === "compared" || report.kind === "failed") stop();
    onReport(report);
  }

  const { signal } = listening;
  worker.addEventListener("message", ({ data }: MessageEvent<Report>) => deliver(data), { signal });
  worker.addEventListener("error", () => deliver({ kind: "failed", message: WORKER_FAILED }), { signal });
  worker.postMessage(job);
  return stop;
}
