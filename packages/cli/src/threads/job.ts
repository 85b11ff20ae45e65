import type { BackendName } from "../coding/backends.js";
import { reasonOf } from "../files/file-error.js";

/** What a worker is told when it starts. */
export interface WorkerSetup {
  readonly format: string;
  readonly backend: BackendName | undefined;
}

/** A worker's first message. All the others are results. */
export const READY = "ready";

/** A job's memory, which moves to a worker and back. V8 copies to and from shared memory far more slowly. */
export interface Slot {
  readonly input: Uint8Array<ArrayBuffer>;
  readonly output: Uint8Array<ArrayBuffer>;
}

export interface Job<Task> extends Slot {
  /** What to do with the input, in plain data that only the format understands. */
  readonly task: Task;
  readonly backend: BackendName | undefined;
}

export interface JobResult extends Slot {
  /** How much of the output is good. */
  readonly size: number;
  /** Why the job stopped there, if it failed. */
  readonly failure?: string;
}

/** A format's part in a job. It is the same on the main thread and on a worker. */
export interface TaskRunner<Task> {
  /** The format's name, by which a worker finds this runner. */
  readonly format: string;
  /** Fills the job's output. It keeps `filled` up to date, so that what came before an error is still written. */
  run(job: Job<Task>, filled: { size: number }): void;
}

export function buffersOf({ input, output }: Slot): ArrayBuffer[] {
  return [input.buffer, output.buffer];
}

export function runJob<Task>(runner: TaskRunner<Task>, job: Job<Task>): JobResult {
  const { input, output } = job;
  const filled = { size: 0 };
  try {
    runner.run(job, filled);
    return { input, output, size: filled.size };
  } catch (error) {
    return { input, output, size: filled.size, failure: reasonOf(error) };
  }
}
