// A job is one piece of a call's work, in a form that can travel to another thread. This file is all that both ends
// must agree on. They talk over a channel of their own, because Node and preloaded agents also post to a worker's.
import { isInput, toBytes } from "#core/arguments/input.js";
import { type BackendOption, backendName } from "#core/backend.js";
import { HuffpackError, type HuffpackErrorCode, type HuffpackErrorReason } from "#core/errors.js";
import { listen, type Port } from "#core/host.js";

/** A worker's first message. All the others are results. */
export const READY = "ready";

/**
 * A job's memory, which moves to a worker and back. V8 copies to and from shared memory far more slowly.
 * Each array is the whole of its buffer.
 */
export interface Slot {
  readonly input: Uint8Array<ArrayBuffer>;
  readonly output: Uint8Array<ArrayBuffer>;
}

/** What to do with a job's input, in plain data. Each format adds the fields that it needs. */
export interface Task {
  readonly kind: string;
  /** Its format's place in the pool's list. The queue fills it in. */
  readonly format?: number | undefined;
  /** Whether it builds on what the call's last job left in its thread, and so must run there too. */
  readonly isFollowUp?: boolean;
}

export interface Job<Kind extends Task = Task> extends Slot {
  readonly task: Kind;
}

export interface Outcome {
  /** How much of the output is good. */
  size: number;
  /** The part of the call's uncompressed data that the output stands for. */
  start: number;
  end: number;
  /** Whatever else the runner has to tell, such as a checksum. */
  note?: unknown;
}

/** An error as plain data. Sending the error itself would lose its class and its code. */
export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly code?: HuffpackErrorCode | undefined;
  readonly reason?: HuffpackErrorReason | undefined;
}

export interface JobResult extends Slot, Outcome {
  /** Why the job stopped where it did, if it failed. */
  readonly failure?: Failure;
}

/** Fills a job's output, on whichever thread. It keeps `outcome` up to date, so that what precedes an error counts. */
export type JobRunner<Kind extends Task = never> = (job: Job<Kind>, outcome: Outcome) => void;

/** A call's options in the form that can be sent. */
export interface SentOptions extends BackendOption {
  readonly [name: string]: unknown;
}

/** A longer text is for a header, which the calling thread writes. */
const MAX_SENT_LENGTH = 32;

/** Takes along a dictionary, and every option that is a simple value, known or not. Only the calling thread uses the others. */
export function optionsToSend(options: BackendOption): SentOptions {
  const plain: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    const isShortText = typeof value === "string" && value.length <= MAX_SENT_LENGTH;
    if (isShortText || typeof value === "number" || typeof value === "boolean") plain[name] = value;
    // A view would take all of its buffer along.
    else if (name === "dictionary" && isInput(value)) plain[name] = new Uint8Array(toBytes(value));
  }
  return { ...plain, backend: backendName(options.backend) };
}

/** Gives each job to the runner of its format. */
export function byFormat(runners: readonly JobRunner[]): JobRunner {
  return (job, outcome) => runners[(job.task as Task).format as number](job, outcome);
}

/**
 * A job or a result on its way. A result has the `id` of its job. It holds bare buffers, because Deno takes a second to
 * look through an array of 1 MiB.
 */
export type Message<Content extends Slot> = Omit<Content, keyof Slot> &
  Record<keyof Slot, ArrayBuffer> & { id: number };

export function post(port: Port, id: number, content: Slot): void {
  const [input, output] = [content.input.buffer, content.output.buffer];
  port.postMessage({ ...content, id, input, output }, [input, output]);
}

export function fromMessage<Content extends Slot>(message: Message<Content>): Omit<Content, keyof Slot> & Slot {
  return { ...message, input: new Uint8Array(message.input), output: new Uint8Array(message.output) };
}

export function runJob(runner: JobRunner, job: Job): JobResult {
  const { input, output } = job;
  const outcome: Outcome = { size: 0, start: 0, end: 0 };
  try {
    runner(job as Job<never>, outcome);
    return { input, output, ...outcome };
  } catch (error) {
    const { name, message, code, reason } = error as HuffpackError;
    return { input, output, ...outcome, failure: { name, message, code, reason } };
  }
}

/** The result of a job that was lost, or never run. */
export function failedJob(message: string): JobResult {
  const [input, output] = [new Uint8Array(0), new Uint8Array(0)];
  return { input, output, size: 0, start: 0, end: 0, failure: { name: "Error", message } };
}

export function errorOf({ name, message, code, reason }: Failure): Error {
  if (name === "HuffpackError" && code !== undefined) return new HuffpackError(code, message, { reason });
  if (name === "TypeError") return new TypeError(message);
  return name === "RangeError" ? new RangeError(message) : new Error(message);
}

/** All that a worker does, on its end of the channel. */
export function serveJobs(port: Port, runner: JobRunner): void {
  listen(port, (job: Message<Job>) => post(port, job.id, runJob(runner, fromMessage<Job>(job))));
  port.postMessage(READY, []);
}

/** The name under which a worker is handed that end: in Node's `workerData`, or in a message to a web worker. */
export interface PortParcel {
  readonly huffpackPort: Port;
}
