// A pool knows its formats only by what formats.ts says of each. A call checks its arguments with the code that the
// synchronous call uses, and is then cut into jobs:
//
//   source.ts -> codec-jobs.ts, zip-jobs.ts and so on -> job-queue.ts -> result.ts or stream-ends.ts
//                                                             |
//                                                        threads.ts -> runners/, on a worker or the calling thread
import { checkOptions, checkWhole, refuseCallback } from "#core/arguments/options.js";
import { Calls, type FormatCalls } from "./calls.js";
import { byFormat, type JobRunner } from "./job.js";
import { coreCount, type ScriptPart, startWorker, workerScript } from "./start-worker.js";

const MAX_THREADS = 256;
/** Each worker costs memory, and more of them would mostly wait for the one thread that hands out the work. */
const MAX_DEFAULT_THREADS = 8;

export interface PoolOptions {
  /** The most workers to start, from 1 to 256. By default, one for each core, up to 8. */
  threads?: number | undefined;
}

export interface SignalOption {
  /** Aborting it makes the call fail at once, with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** A format for `createPoolFor`, which gives a pool these methods. Its members are not for programs. */
export interface PoolFormat<Methods> {
  readonly script: object | undefined;
  readonly run: unknown;
  methodsOver(calls: never): Methods;
}

/** The methods of all the formats in a union. */
type MethodsOf<Format> = (Format extends PoolFormat<infer Methods> ? (methods: Methods) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** Whoever gives a callback does not look at the promise, so the error is thrown. */
function withoutCallback(method: (first: unknown, second: unknown) => unknown): typeof method {
  return (first, second, third?: unknown) => {
    refuseCallback(second, third);
    return method(first, second);
  };
}

/**
 * As `createPool`, but with the methods of these formats alone, so that a bundle carries no other.
 *
 * @throws {TypeError | RangeError} For a bad format or option.
 * @example
 * const pool = createPoolFor([gzipFormat]);
 */
export function createPoolFor<Format extends PoolFormat<unknown>>(
  formats: readonly Format[],
  options: PoolOptions = {},
): MethodsOf<Format> & { close(): Promise<void> } {
  if (!Array.isArray(formats) || !formats.every((format) => format?.methodsOver))
    throw new TypeError(
      "expected a list of formats that this entry exports, such as [gzipFormat], and not their names",
    );
  checkOptions(options);
  const { threads = Math.min(coreCount(), MAX_DEFAULT_THREADS) } = options;
  const scripts = formats.map(({ script }) => script as ScriptPart | undefined);
  const calls = new Calls(checkWhole("threads", threads, 1, MAX_THREADS), {
    runner: byFormat(formats.map(({ run }) => run as JobRunner)),
    startWorker: (events) => startWorker(workerScript(scripts), events),
  });
  const pool: Record<string, unknown> = { close: () => calls.close() };
  for (const [index, { methodsOver }] of formats.entries()) {
    const methods = (methodsOver as (calls: FormatCalls) => object)(calls.ofFormat(index));
    for (const [name, method] of Object.entries(methods)) pool[name] = withoutCallback(method);
  }
  return pool as MethodsOf<Format> & { close(): Promise<void> };
}
