// A stream that is fed from memory and read at once only ever waits on promises, so timers, signals and input would
// not be served until it ends. The streams therefore count the time that they spend coding, and pause when it mounts
// up. The count is the thread's and not a stream's, so that many short streams in a row pause too.
import { afterTurn } from "../host.js";
import type { Coder } from "./coder.js";

const MAX_BUSY_MS = 10;

/** Only coding counts. So a stream that waits for its input adds few pauses. */
let busyMs = 0;

/** Reads a coder's next piece, and counts the time that it takes. */
export function readTimed(coder: Pick<Coder<unknown>, "read">): Uint8Array<ArrayBuffer> | undefined {
  const startedAt = Date.now();
  const piece = coder.read();
  // The clock can be set back.
  busyMs += Math.abs(Date.now() - startedAt);
  return piece;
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
