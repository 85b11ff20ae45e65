// Sees to it that what is unfinished is taken back however the process ends, short of SIGKILL.
import { openSync } from "node:fs";
import { Replacements } from "#core/disk/replacements.js";
import { handleSignals } from "../terminal/descriptors.js";
import { reportFailure } from "../terminal/notices.js";
import { fileError } from "./file-error.js";

const IS_WINDOWS = process.platform === "win32";
/** On Windows these stand for Ctrl+C, Ctrl+Break and the closing of the console. */
const FATAL_SIGNALS: readonly NodeJS.Signals[] = IS_WINDOWS
  ? ["SIGINT", "SIGBREAK", "SIGHUP"]
  : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGXCPU", "SIGALRM", "SIGUSR2"];
const OWNER_ONLY = 0o600;

const undoings = new Set<() => void>();
let hasHandlers = false;

/** A private file beside `path`, whose name is always short. It is deleted unless `replacements` give it that path. */
export class TemporaryFile {
  readonly descriptor: number;
  readonly replacements = new Replacements(reportLeftover);
  readonly #undo = (): void => this.replacements.undo();

  constructor(path: string, widestMode = OWNER_ONLY) {
    watch(this.#undo);
    try {
      this.descriptor = this.replacements.add(path, (at) => openSync(at, "wx+", widestMode & OWNER_ONLY));
    } catch (error) {
      forget(this.#undo);
      throw error;
    }
  }

  discard(): void {
    this.#undo();
    forget(this.#undo);
  }
}

/** Tells of what tidying up has to leave. It does not throw, which would hide the run's own error or outlive a signal. */
export function reportLeftover(path: string, problem: string, cause: unknown): void {
  reportFailure(fileError(`${path}: ${problem}`, cause));
}

/** Has `undo` called if the process is ended during `work`. */
export async function undoingOnSignal(undo: () => void, work: () => Promise<void>): Promise<void> {
  watch(undo);
  await work().finally(() => forget(undo));
  await handleSignals();
}

/** Signals are caught only while there is something to undo, so at other times they act even on a blocked write. */
function watch(undo: () => void): void {
  setHandlers(true);
  undoings.add(undo);
}

/** A signal that has arrived but not been handled would be lost with its handler, so that goes a turn later. */
function forget(undo: () => void): void {
  undoings.delete(undo);
  void handleSignals().then(() => undoings.size === 0 && setHandlers(false));
}

function setHandlers(isWanted: boolean): void {
  if (hasHandlers === isWanted) return;
  hasHandlers = isWanted;
  const action = isWanted ? "on" : "off";
  for (const signal of FATAL_SIGNALS) process[action](signal, dieBy);
  process[action]("exit", undoAll);
}

function undoAll(): void {
  for (const undo of undoings) undo();
}

/** Ends by the same signal, so that a shell sees why and stops its own loop. */
function dieBy(signal: NodeJS.Signals): void {
  undoAll();
  setHandlers(false);
  // Windows cannot raise a signal. Node ends a process there for SIGTERM, but throws for SIGHUP and SIGBREAK.
  process.kill(process.pid, IS_WINDOWS ? "SIGTERM" : signal);
}
