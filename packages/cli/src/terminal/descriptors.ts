import { fstatSync, read, writeSync } from "node:fs";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Another process may have made a shared pipe or terminal non-blocking. Then it is asked again after this long. */
const RETRY_MS = 1;
/** Node refuses a write of 2 GiB. */
const MAX_WRITE_BYTES = 1 << 30;

/** Only a character device can be a terminal, and asking that first spares most runs the loading of `node:tty`. */
export function isTerminal(descriptor: number): boolean {
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  return (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

/** Lets signal handlers, timers and workers' replies run. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Returns once every signal that has arrived has been handled, which takes a whole turn of the event loop. */
export async function handleSignals(): Promise<void> {
  await nextTurn();
  await nextTurn();
}

/** Reads what a pipe or device has, off the main thread, since that may take for ever. */
export function readWhenReady(descriptor: number, buffer: Uint8Array): Promise<number> {
  return new Promise((resolve, reject) => {
    const attempt = (): void =>
      read(descriptor, buffer, 0, buffer.length, null, (error, size) => {
        if (error === null) resolve(size);
        else if (error.code === "EAGAIN") setTimeout(attempt, RETRY_MS);
        else if (error.code === "EOF") resolve(0);
        else reject(error);
      });
    attempt();
  });
}

/** Makes a read or write block, even on a descriptor that would not. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

export function writeFully(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length; ) {
    const size = Math.min(bytes.length - done, MAX_WRITE_BYTES);
    done += whenReady(() => writeSync(descriptor, bytes, done, size, position === undefined ? null : position + done));
  }
}
