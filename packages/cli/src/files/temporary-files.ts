import { openSync, unlinkSync } from "node:fs";
import { sep } from "node:path";
import { handleSignals } from "./descriptors.js";
import { errorCode } from "./file-error.js";

const FATAL_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGXCPU", "SIGALRM", "SIGUSR2"] as const;
const OWNER_ONLY = 0o600;

const livePaths = new Set<string>();
let hasHandlers = false;

export function isTemporaryName(name: string): boolean {
  return /^\.huffpack-\d+-[0-9a-z]*\.tmp$/.test(name);
}

/** Creates a private file that is deleted however the process ends, short of SIGKILL. Its name is always short. */
export function createTemporaryFile(folder: string): { path: string; descriptor: number } {
  // `path.join` would cancel "link/..", and so name another folder.
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  for (;;) {
    const path = `${prefix}.huffpack-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    // Signals are caught only while there is something to delete, so at other times they act even on a blocked write.
    setHandlers(true);
    livePaths.add(path);
    try {
      return { path, descriptor: openSync(path, "wx+", OWNER_ONLY) };
    } catch (error) {
      forget(path);
      if (errorCode(error) !== "EEXIST") throw error;
    }
  }
}

/** Deletes the temporary name, if a rename has not already taken it away. */
export function removeTemporaryFile(path: string): void {
  try {
    unlinkSync(path);
  } catch {
    // Whatever keeps it from being deleted must not hide the run's own error, or outlive a signal.
  }
  forget(path);
}

function forget(path: string): void {
  livePaths.delete(path);
  // A signal that has arrived but not been handled would be lost with its handler, so that goes a turn later.
  void handleSignals().then(() => livePaths.size === 0 && setHandlers(false));
}

function setHandlers(isWanted: boolean): void {
  if (hasHandlers === isWanted) return;
  hasHandlers = isWanted;
  const action = isWanted ? "on" : "off";
  for (const signal of FATAL_SIGNALS) process[action](signal, dieBy);
  process[action]("exit", removeAll);
}

function removeAll(): void {
  for (const path of livePaths) removeTemporaryFile(path);
}

/** Ends by the same signal, so that a shell sees why and stops its own loop. */
function dieBy(signal: NodeJS.Signals): void {
  removeAll();
  setHandlers(false);
  process.kill(process.pid, signal);
}
