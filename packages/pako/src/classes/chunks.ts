// The buffer that a stream fills, and the chunks that come out of it.
//
// pako makes a new buffer for each chunk, which costs more than coding a short message does. Here a chunk is a copy, and
// the buffer serves again, at the end even for another stream. That is safe only while the program has no cause to hold
// the buffer. So one that the program put in the stream, or that had output in it between two pushes, serves only once.
import type { ZStream } from "../zlib/structures.js";

const reusable = /* @__PURE__ */ new WeakSet<Uint8Array>();
const MAX_SPARE_BYTES = 1 << 16;
/** The buffer of a stream that has ended. */
let spare: Uint8Array | undefined;

/** Gives the stream the input of a push. */
export function setInput(strm: ZStream, input: Uint8Array): void {
  strm.input = input;
  strm.next_in = 0;
  strm.avail_in = input.length;
  if (strm.next_out > 0 && strm.avail_out > 0) reusable.delete(strm.output);
}

/** Starts the next chunk if `avail_out` is 0, which is how a caller says that the last has gone out. */
export function makeRoom(strm: ZStream, chunkSize: number): void {
  if (strm.avail_out > 0) return;
  if (strm.output?.length !== chunkSize || !reusable.has(strm.output)) {
    strm.output = spare?.length === chunkSize ? spare.fill(0) : new Uint8Array(chunkSize);
    spare = undefined;
    reusable.add(strm.output);
  }
  strm.next_out = 0;
  strm.avail_out = strm.output.length;
}

/** Gives the output so far. With the last chunk, the stream may also give up its buffer and keep that chunk instead. */
export function takeChunk(strm: ZStream, isLast: boolean): Uint8Array {
  const { output, next_out: size } = strm;
  if (!reusable.has(output) || (isLast && output.length > MAX_SPARE_BYTES)) return output.subarray(0, size);
  const chunk = output.slice(0, size);
  if (isLast) {
    spare = output;
    strm.output = chunk;
    strm.avail_out = 0;
  }
  return chunk;
}
