// Cuts the writing of a zip archive into jobs, and runs them. A job is one slice of a large entry, or many small entries,
// because a message to a worker takes longer than coding a small file does.
import type { BackendOption } from "#core/backend.js";
import { detached, joinBytes } from "#core/streams/pieces.js";
import { codeSlice, type Step } from "#core/zip/format/entry-encoder.js";
import { ENCODING } from "#core/zip/format/methods.js";
import { type JobRunner, optionsToSend, type SentOptions } from "./job.js";
import type { JobQueue } from "./job-queue.js";

export const MAX_JOB_ENTRIES = 256;
/** In a job's output, each slice's bytes follow its CRC-32 and their count. */
const PREFIX_BYTES = 8;
/** Smaller pieces are joined before they are written. */
const LARGE_PIECE_BYTES = 1 << 16;

export interface ZipTask {
  readonly kind: "zip";
  readonly options: SentOptions;
  /** The job's input holds each slice's history and then its data. */
  readonly slices: [historyBytes: number, size: number, level: number][];
  /** How much data the jobs before this one have. */
  readonly offset: number;
}

export const runZipJob: JobRunner<ZipTask> = ({ task, input, output }, outcome) => {
  const view = new DataView(output.buffer);
  let [read, written, end] = [0, 0, task.offset];
  for (const [historyBytes, size, level] of task.slices) {
    const history = input.subarray(read, read + historyBytes);
    read += historyBytes + size;
    const { crc, coded } = codeSlice({ history, data: input.subarray(read - size, read), level }, task.options);
    view.setUint32(written, crc);
    view.setUint32(written + 4, coded.length);
    output.set(coded, written + PREFIX_BYTES);
    written += PREFIX_BYTES + coded.length;
    end += size;
  }
  Object.assign(outcome, { size: written, start: task.offset, end });
};

/** Turns a job's output into the archive's next bytes. */
function finishSteps(steps: Step[], output: Uint8Array): Uint8Array[] {
  const view = new DataView(output.buffer);
  const pieces: Uint8Array[] = [];
  const small: Uint8Array[] = [];
  let at = 0;
  for (const step of steps) {
    const [crc, size] = [view.getUint32(at), view.getUint32(at + 4)];
    at += PREFIX_BYTES + size;
    for (const piece of step.finish({ crc, coded: output.subarray(at - size, at) })) {
      if (piece.length < LARGE_PIECE_BYTES) small.push(piece);
      else pieces.push(joinBytes(small.splice(0)), piece);
    }
  }
  return [...pieces, joinBytes(small)];
}

export async function zipInJobs(
  allSteps: Iterable<Step> | AsyncIterable<Step>,
  queue: JobQueue,
  { backend }: BackendOption,
): Promise<void> {
  const options = optionsToSend({ backend });
  const fullBytes = ENCODING.historyBytes + ENCODING.sliceBytes;
  let steps: Step[] = [];
  let slices: ZipTask["slices"] = [];
  let [inputBytes, offset] = [0, 0];

  async function submit(slotBytes: number): Promise<void> {
    const [taken, task] = [steps, { kind: "zip", options, slices, offset } satisfies ZipTask];
    const slot = await queue.takeSlot(slotBytes);
    let [at, outputBytes] = [0, 0];
    for (const [index, { history, data }] of taken.entries()) {
      if (data.length !== slices[index][1]) throw detached();
      slot.input.set(history, at);
      slot.input.set(data, at + history.length);
      at += history.length + data.length;
      offset += data.length;
      outputBytes += PREFIX_BYTES + ENCODING.bound(data.length);
    }
    void queue.submit(slot, task, outputBytes, (output) => finishSteps(taken, output));
    [steps, slices, inputBytes] = [[], [], 0];
  }

  for await (const step of allSteps) {
    const [historyBytes, size] = [step.history.length, step.data.length];
    if (inputBytes + historyBytes + size > fullBytes || steps.length === MAX_JOB_ENTRIES) await submit(fullBytes);
    steps.push(step);
    slices.push([historyBytes, size, step.level]);
    inputBytes += historyBytes + size;
  }
  await submit(inputBytes);
}
