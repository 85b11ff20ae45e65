// All that the timing needs of Node. In a page, browser/garbage.ts takes this file's place.
import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");

/** Collects all garbage, or only the young. */
export const collectGarbage: (options?: { type: "minor" }) => void = runInNewContext("gc");

const IDLE_POLL_MS = 3;
const MAX_IDLE_POLLS = 50;

/** The engine frees a sample's garbage on other threads, which would slow whoever comes next. */
export async function untilIdle(): Promise<void> {
  for (let poll = 0; poll < MAX_IDLE_POLLS; poll++) {
    const before = process.cpuUsage();
    await sleep(IDLE_POLL_MS);
    const { user, system } = process.cpuUsage(before);
    if ((user + system) / 1000 < IDLE_POLL_MS / 4) return;
  }
}
