// The page's script: it fetches the jobs, times them as Node does, and posts the scores.

import { init } from "@bokuweb/zstd-wasm";
import { compressionStream, type Job, timeJob } from "../contenders/jobs.js";
import { type FramedFile, raceZstd, type ZstdStandings, zstdLibraries } from "../contenders/zstd.js";
import type { Method } from "../measure/compare.js";
import type { Score } from "../measure/race.js";

/** In place of each file's bytes, a job has where they start and end in /bytes. */
export interface Orders {
  method: Omit<Method, "onProgress">;
  jobs?: unknown;
  zstdFiles?: unknown;
}

export type PageReport = { result: Score[][] | ZstdStandings } | { error: string };

async function run(): Promise<PageReport> {
  const all = await (await fetch("/bytes")).arrayBuffer();
  const withBytes = (_key: string, value: { span?: [number, number] } | null): unknown =>
    value?.span ? new Uint8Array(all.slice(...value.span)) : value;
  const { method, jobs, zstdFiles }: Orders = JSON.parse(await (await fetch("/orders")).text(), withBytes);
  const quietly = { ...method, onProgress(): void {} };
  if (zstdFiles !== undefined) {
    await init();
    return { result: await raceZstd(await zstdLibraries(), zstdFiles as FramedFile[], quietly) };
  }
  const scores: Score[][] = [];
  for (const job of jobs as Job[]) scores.push(await timeJob(job, compressionStream, quietly));
  return { result: scores };
}

const report = await run().catch((error): PageReport => ({ error: String(error) }));
await fetch("/report", { method: "POST", body: JSON.stringify(report) });
