// Decodes Huffman-coded literals. A stream is read from its end down, so the next code is the top of the bits below the
// position, and a look-up by those 11 bits gives its literal and its length.
import type { Memory } from "../../../memory.js";
import { MAX_LITERAL_CODE_BITS } from "../../constants.js";
import type { DecodeKernels } from "../decode-kernels.js";
import { LITERAL_TABLE, LITERALS, STREAM_BITS } from "../decode-map.js";

const STREAMS = STREAM_BITS >> 2;

export function decodeLiteralsKernel({ bytes, words, view }: Memory): DecodeKernels["decodeLiterals"] {
  /** Decodes one literal, and returns the position below its code. */
  function step(bit: number, output: number): number {
    const low = (bit - MAX_LITERAL_CODE_BITS) | 0;
    const index = (view.getInt32(low >> 3, true) >> (low & 7)) & ((1 << MAX_LITERAL_CODE_BITS) - 1);
    const entry = words[(LITERAL_TABLE >> 2) + index];
    bytes[output] = entry;
    return (bit - ((entry >> 8) & 255)) | 0;
  }

  // Each look-up waits for the one before, so four streams take turns for as long as the last and shortest lasts.
  return (size, streamSize): void => {
    const together = Math.max(0, size - 3 * streamSize);
    let bit0 = words[STREAMS];
    let bit1 = words[STREAMS + 1];
    let bit2 = words[STREAMS + 2];
    let bit3 = words[STREAMS + 3];
    for (let at = LITERALS; at < LITERALS + together; at++) {
      bit0 = step(bit0, at);
      bit1 = step(bit1, (at + streamSize) | 0);
      bit2 = step(bit2, (at + 2 * streamSize) | 0);
      bit3 = step(bit3, (at + 3 * streamSize) | 0);
    }
    words[STREAMS] = bit0;
    words[STREAMS + 1] = bit1;
    words[STREAMS + 2] = bit2;
    words[STREAMS + 3] = bit3;
    for (let stream = STREAMS, start = 0; start < size; stream++, start += streamSize) {
      for (let at = start + together; at < Math.min(start + streamSize, size); at++)
        words[stream] = step(words[stream], LITERALS + at);
    }
  };
}
