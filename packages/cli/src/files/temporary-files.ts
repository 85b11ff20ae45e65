import { openSync } from "node:fs";
import { remove, temporaryIn } from "#core/archive/disk/files.js";
import { handleSignals } from "../terminal/descriptors.js";
import { reportFailure } from "../terminal/notices.js";
import { errorCode, fileError } from "./file-error.js";
import { systemPath } from "./paths.js";

const IS_WINDOWS = process.platform === "win32";
/** On Windows these stand for Ctrl+C, Ctrl+Break and the closing of the console. */
const FATAL_SIGNALS: readonly NodeJS.Signals[] = IS_WINDOWS
  ? ["SIGINT", "SIGBREAK", "SIGHUP"]
  : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGXCPU", "SIGALRM", "SIGUSR2"];
const OWNER_ONLY = 0o600;

const livePaths = new Set<string>();
const undoings = new Set<() => void>();
let hasHandlers = false;

/** Creates a private file that is deleted however the process ends, short of SIGKILL. Its name is always short. */
export function createTemporaryFile(folder: string, widestMode = OWNER_ONLY): { path: string; descriptor: number } {
  for (;;) {
    const path = temporaryIn(folder);
    // Signals are caught only while there is something to delete, so at other times they act even on a blocked write.
    setHandlers(true);
    livePaths.add(path);
    try {
      return { path, descriptor: openSync(systemPath(path), "wx+", widestMode & OWNER_ONLY) };
    } catch (error) {
      forget(path);
      if (errorCode(error) !== "EEXIST") throw error;
    }
  }
}

/** Tells of what tidying up has to leave. It does not throw, which would hide the run's own error or outlive a signal. */
export function reportLeftover(path: string, problem: string, cause: unknown): void {
  reportFailure(fileError(`${path}: ${problem}`, cause));
}

/** Deletes the temporary name, if a rename has not already taken it away. */
export function removeTemporaryFile(path: string): void {
  remove(path, reportLeftover);
  forget(path);
}

/** Has `undo` called if the process is ended during `work`. */
export async function undoingOnSignal(undo: () => void, work: () => Promise<void>): Promise<void> {
  setHandlers(true);
  undoings.add(undo);
  try {
    await work();
  } finally {
    undoings.delete(undo);
    releaseHandlers();
  }
  await handleSignals();
}

function forget(path: string): void {
  livePaths.delete(path);
  releaseHandlers();
}

/** A signal that has arrived but not been handled would be lost with its handler, so that goes a turn later. */
function releaseHandlers(): void {
  void handleSignals().then(() => livePaths.size + undoings.size === 0 && setHandlers(false));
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
  for (const undo of undoings) undo();
}

/** Ends by the same signal, so that a shell sees why and stops its own loop. */
function dieBy(signal: NodeJS.Signals): void {
  removeAll();
  setHandlers(false);
  // Windows cannot raise a signal. Node ends a process there for SIGTERM, but throws for SIGHUP and SIGBREAK.
  process.kill(process.pid, IS_WINDOWS ? "SIGTERM" : signal);
}
