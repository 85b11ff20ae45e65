// Reads a call's input in steps that are too short to hold up the calling thread. Even copying 50 MB at once, or
// encoding a string of that length, would.
import type { Input } from "#core/arguments/input.js";
import { toBytes } from "#core/arguments/input.js";
import { ChunkedText } from "#core/arguments/text.js";
import { nextTurn } from "./turns.js";

export const STEP_BYTES = 1 << 20;
/** The most that one code unit of a string takes in UTF-8. */
export const MAX_BYTES_PER_UNIT = 3;
const STEP_UNITS = 1 << 18;

/** Where a call's input comes from. A call uses only one of the two methods. */
export interface Source {
  /** The most that it can hold, if that is known. It keeps the jobs of a small call small. */
  readonly maxBytes?: number | undefined;
  /** Reads on until `buffer` is full or the input ends, and gives the filled part. */
  fill(buffer: Uint8Array): Promise<Uint8Array>;
  /** The input as it arrives, in chunks of at most 1 MiB. Each holds until the next is asked for. */
  chunks(): AsyncIterable<Uint8Array>;
}

async function* stepsOf(inputs: Iterable<Input> | AsyncIterable<Input>): AsyncGenerator<Uint8Array> {
  const text = new ChunkedText();
  for await (const input of inputs) {
    if (typeof input === "string") {
      for (let at = 0; at < input.length; at += STEP_UNITS) {
        if (at > 0) await nextTurn();
        yield text.add(input.slice(at, at + STEP_UNITS));
      }
      continue;
    }
    text.end();
    const bytes = toBytes(input);
    const size = bytes.length;
    for (let at = 0; at < size; at += STEP_BYTES) {
      if (at > 0) await nextTurn();
      yield bytes.subarray(at, at + STEP_BYTES);
      // An array whose memory is gone passes for empty, and so would end the input early.
      if (bytes.length !== size) throw new TypeError("the input's buffer was detached or resized during the call");
    }
  }
  text.end();
}

/** `inputs` is asked for its next only when the last has been copied whole. */
export function sourceOf(inputs: Iterable<Input> | AsyncIterable<Input>, maxBytes?: number): Source {
  const steps = stepsOf(inputs);
  let rest: Uint8Array = new Uint8Array(0);
  return {
    maxBytes,
    chunks: () => steps,
    async fill(buffer): Promise<Uint8Array> {
      let size = 0;
      while (size < buffer.length) {
        if (rest.length === 0) {
          const step = await steps.next();
          if (step.done) break;
          rest = step.value;
        }
        const piece = rest.subarray(0, buffer.length - size);
        buffer.set(piece, size);
        size += piece.length;
        rest = rest.subarray(piece.length);
      }
      return buffer.subarray(0, size);
    },
  };
}
