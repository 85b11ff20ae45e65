// A stream that is fed from memory and read at once only ever waits on promises, so timers, signals and input would
// not be served until it ends. The streams therefore count the time that they spend coding, and pause when it mounts
// up. The count is the thread's and not a stream's, so that many short streams in a row pause too.
import { afterTurn } from "../host.js";

const MAX_BUSY_MS = 10;

/** Only coding counts. So a stream that waits for its input adds few pauses. */
let busyMs = 0;

/** Does some coding, and counts the time that it takes. */
export function timed<Result>(work: () => Result): Result {
  const startedAt = Date.now();
  const result = work();
  // The clock can be set back.
  busyMs += Math.abs(Date.now() - startedAt);
  return result;
}

/** Work that waits for the same turn. A turn that never comes, as under fake timers, must not hold up later work. */
let batch: { readonly jobs: (() => void)[]; readonly openedAt: number } | undefined;

/** The same for async code, which first waits if a pause is due. Thousands of calls may do so at once. */
export function paced<Result>(work: () => Result): Result | Promise<Result> {
  if (busyMs < MAX_BUSY_MS) return timed(work);
  if (batch === undefined || Math.abs(Date.now() - batch.openedAt) > MAX_BUSY_MS) {
    const jobs: (() => void)[] = [];
    batch = { jobs, openedAt: Date.now() };
    pauseIfDue(() => runJobs(jobs, 0));
  }
  const { jobs } = batch;
  return new Promise((resolve, reject) => {
    jobs.push(() => {
      try {
        resolve(timed(work));
      } catch (error) {
        reject(error);
      }
    });
  });
}

function runJobs(jobs: (() => void)[], first: number): void {
  if (batch?.jobs === jobs) batch = undefined;
  for (let index = first; index < jobs.length && !pauseIfDue(() => runJobs(jobs, index)); index++) jobs[index]();
}

/** If a pause is due, has `resume` called after a turn of the event loop and returns true. */
export function pauseIfDue(resume: () => void): boolean {
  if (busyMs < MAX_BUSY_MS) return false;
  afterTurn(() => {
    busyMs = 0;
    resume();
  });
  return true;
}
