// A stream that is fed from memory and read at once only ever waits on promises, so timers, signals and input would
// not be served until it ends. The streams therefore count the time that they spend coding, and pause when it mounts
// up. The count and the line of those that wait are the thread's, so that any number of streams together take no longer.
import { afterTurn } from "../host.js";

/** The piece of work that passes this comes on top, and takes about 10 ms at gzip's default level. */
const MAX_BUSY_MS = 2;

/** Only coding counts. So a stream that waits for its input adds few pauses. */
let busyMs = 0;
const waiting: (() => void)[] = [];
/** The turn of the event loop that those wait for. */
let awaited: { askedAt: number } | undefined;

/** Does some coding, and counts the time that it takes. */
export function timed<Result>(work: () => Result): Result {
  const startedAt = Date.now();
  const result = work();
  // The clock can be set back.
  busyMs += Math.abs(Date.now() - startedAt);
  return result;
}

/** The same for async code, which first waits if a pause is due. Thousands of calls may do so at once. */
export function paced<Result>(work: () => Result): Result | Promise<Result> {
  return busyMs < MAX_BUSY_MS ? timed(work) : inLine().then(() => timed(work));
}

/** If a pause is due, has `resume` called after a turn of the event loop and returns true. */
export function pauseIfDue(resume: () => void): boolean {
  if (busyMs < MAX_BUSY_MS) return false;
  void inLine().then(resume);
  return true;
}

/** Through a promise, each caller goes on in its own async context. */
function inLine(): Promise<void> {
  askForTurn();
  return new Promise((resolve) => waiting.push(resolve));
}

/** A turn that never comes, as under fake timers, must not hold up later work. So one that is late is asked for again. */
function askForTurn(): void {
  if (awaited !== undefined && Math.abs(Date.now() - awaited.askedAt) <= MAX_BUSY_MS) return;
  awaited ??= { askedAt: 0 };
  awaited.askedAt = Date.now();
  const turn = awaited;
  async function letGo(): Promise<void> {
    if (awaited !== turn) return;
    awaited = undefined;
    busyMs = 0;
    // The one that is let go does its work before this goes on.
    while (waiting.length > 0 && busyMs < MAX_BUSY_MS) await waiting.shift()?.();
    if (waiting.length > 0) askForTurn();
  }
  // In Node, the first turn after a timer comes before the next timer. A long piece of work is worth a second.
  afterTurn(busyMs > 2 * MAX_BUSY_MS ? (): void => afterTurn(letGo) : letGo);
}
