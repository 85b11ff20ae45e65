// A codec's work on threads. Only a run that needs them loads this.
import type { Codec, Pace, ReadOptions, WriteOptions } from "#core/codec.js";
import { codecRunner, decodeInJobs, encodeInJobs } from "#wasm/pool/codec-jobs.js";
import type { Source } from "#wasm/pool/source.js";
import type { CodingOptions } from "../coding/options.js";
import type { Output } from "../files/output.js";
import { onThreads, type ThreadedWork } from "../threads/on-threads.js";
import { THREADS_FOR_MATCH_SEARCH, THREADS_FOR_QUICK_WORK } from "../threads/thread-count.js";

export { codecRunner };

interface Run {
  readonly codec: Codec;
  readonly input: Source;
  readonly output: Output;
  readonly options: CodingOptions;
  readonly pace: Pace;
  readonly soloBytes: number;
}

function runOnThreads(
  { codec, output, options, pace, soloBytes }: Run,
  jobBytes: number,
  submitAll: ThreadedWork["submitAll"],
): Promise<void> {
  const defaultThreads = pace.isQuick ? THREADS_FOR_QUICK_WORK : THREADS_FOR_MATCH_SEARCH;
  const work = { format: codec.name, runner: codecRunner(codec), usesWasm: pace.usesWasm };
  return onThreads({ ...work, defaultThreads, jobBytes, soloBytes, submitAll }, output, options);
}

export function encodeOnThreads(run: Run, settings: WriteOptions, sliceBytes: number): Promise<void> {
  return runOnThreads(run, sliceBytes, (queue) => encodeInJobs(run.codec.slicing, run.input, queue, settings));
}

export function decodeOnThreads(run: Run, settings: ReadOptions): Promise<void> {
  return runOnThreads(run, run.codec.pieceBytes, (queue) =>
    decodeInJobs(run.codec.decoding, run.input, queue, settings),
  );
}
