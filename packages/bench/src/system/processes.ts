import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { basename } from "node:path";
import type { Readable } from "node:stream";

/** A program and its arguments. */
export type CommandLine = readonly [string, ...string[]];

type Connection = "ignore" | "pipe" | number | Readable;

export interface RunningProcess {
  child: ChildProcess;
  /** Rejects, with what the process wrote to standard error, unless it exits with status 0. */
  finished: Promise<void>;
  /** Kills it, with all that it has started. */
  stop(): void;
}

/** Extra certificates can triple the time that Node takes to start, which would flatter any ratio to that. */
const PLAIN_ENVIRONMENT: NodeJS.ProcessEnv = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Starts a process that does not outlive this one. */
export function start(command: CommandLine, stdin: Connection, stdout: Connection, cwd?: string): RunningProcess {
  const [program, ...args] = command;
  // In a group of its own, so that stopping a wrapper such as `time` also stops the command that it wraps.
  const child = spawn(program, args, { stdio: [stdin, stdout, "pipe"], detached: true, env: PLAIN_ENVIRONMENT, cwd });
  const stopGroup = (): void => {
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null) {
      process.kill(-child.pid, "SIGKILL");
    }
  };
  process.prependOnceListener("exit", stopGroup);

  let complaints = "";
  child.stderr?.on("data", (chunk: Buffer) => {
    complaints += chunk;
  });
  const finished = new Promise<void>((resolve, reject) => {
    child.once("error", reject);
    child.stdin?.on("error", () => child.stdin?.destroy());
    child.once("close", (status, signal) => {
      if (status === 0) resolve();
      else reject(new Error(`${basename(program)} failed (${signal ?? `status ${status}`}): ${complaints.trim()}`));
    });
  }).finally(() => process.off("exit", stopGroup));
  return { child, finished, stop: stopGroup };
}

/** Runs a command to its end, with its output in a file or discarded. Returns the seconds from spawn to exit. */
export async function run(command: CommandLine, outputPath?: string, cwd?: string): Promise<number> {
  const output = outputPath === undefined ? "ignore" : openSync(outputPath, "w");
  try {
    const startMs = performance.now();
    await start(command, "ignore", output, cwd).finished;
    return (performance.now() - startMs) / 1000;
  } finally {
    if (output !== "ignore") closeSync(output);
  }
}

export function succeeds([program, ...args]: CommandLine): boolean {
  return spawnSync(program, args, { stdio: "ignore" }).status === 0;
}
