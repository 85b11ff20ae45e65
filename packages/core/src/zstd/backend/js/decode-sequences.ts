// Decodes a block's sequences. Three states, one for each field, share a stream that is read from its end down. Each
// sequence has the extra bits of its offset, length and run, and then the bits that choose the next three states.
import type { Memory } from "../../../memory.js";
import { RECENT_DISTANCES } from "../../constants.js";
import type { DecodeKernels } from "../decode-kernels.js";
import {
  COUNTS_EXTRA_SHIFT,
  COUNTS_NEXT_SHIFT,
  RECENTS,
  SEQUENCE_BYTES,
  SEQUENCE_DISTANCE,
  SEQUENCE_LENGTH,
  SEQUENCES,
  STATE_BYTES,
  STATE_LEAST,
  STATE_NEXT,
} from "../decode-map.js";

/** A load at any bit position gives at least so many. */
const LOADED_BITS = 25;

export function decodeSequencesKernel({ words, view }: Memory): DecodeKernels["decodeSequences"] {
  /** At least `count` bits from a position up, and perhaps more. */
  function bitsAt(bit: number, count: number): number {
    const low = view.getInt32(bit >> 3, true) >> (bit & 7);
    return count > LOADED_BITS ? (low & 0xffff) | ((view.getInt32((bit >> 3) + 2, true) >> (bit & 7)) << 16) : low;
  }

  // Here a state is the index of its first word.
  const leastOf = (state: number): number => words[(state + (STATE_LEAST >> 2)) | 0];

  function nextState(state: number, bits: number): number {
    const next = words[(state + (STATE_NEXT >> 2)) | 0];
    return ((next & 0xffff) + Math.imul(bits & (next >> 16), STATE_BYTES)) >> 2;
  }

  // `bit` is below all that has been read. The last sequence has no bits for next states, so those are given back. A shift
  // only heeds the low bits of its count.
  return (end, startBit, runAddress, offsetAddress, lengthAddress): number => {
    let bit = startBit | 0;
    let runState = runAddress >> 2;
    let offsetState = offsetAddress >> 2;
    let lengthState = lengthAddress >> 2;
    let last = words[RECENTS >> 2];
    let older = words[(RECENTS >> 2) + 1];
    let oldest = words[(RECENTS >> 2) + 2];
    let nextBits = 0;
    for (let at = SEQUENCES >> 2, stop = end >> 2; at < stop; at = (at + (SEQUENCE_BYTES >> 2)) | 0) {
      const runCounts = words[runState];
      const offsetCounts = words[offsetState];
      const lengthCounts = words[lengthState];
      const offsetBits = (offsetCounts >> COUNTS_EXTRA_SHIFT) & 255;
      bit = (bit - offsetBits) | 0;
      const offset = (1 << offsetBits) | (bitsAt(bit, offsetBits) & ~(-1 << offsetBits));
      let run = leastOf(runState);
      let length = leastOf(lengthState);
      const extraBits = ((runCounts + lengthCounts) >> COUNTS_EXTRA_SHIFT) & 255;
      if (extraBits > 0) {
        bit = (bit - extraBits) | 0;
        const extras = bitsAt(bit, extraBits);
        run = (run + (extras & ~(-1 << (runCounts >> COUNTS_EXTRA_SHIFT)))) | 0;
        length =
          (length + ((extras >> (runCounts >> COUNTS_EXTRA_SHIFT)) & ~(-1 << (lengthCounts >> COUNTS_EXTRA_SHIFT)))) |
          0;
      }
      words[at] = run;
      words[(at + (SEQUENCE_LENGTH >> 2)) | 0] = length;
      nextBits = ((runCounts + offsetCounts + lengthCounts) >> COUNTS_NEXT_SHIFT) & 255;
      bit = (bit - nextBits) | 0;
      const nexts = bitsAt(bit, nextBits);
      offsetState = nextState(offsetState, nexts);
      lengthState = nextState(lengthState, nexts >> (offsetCounts >> COUNTS_NEXT_SHIFT));
      runState = nextState(runState, nexts >> ((offsetCounts + lengthCounts) >> COUNTS_NEXT_SHIFT));

      let distance = (offset - RECENT_DISTANCES) | 0;
      if (offsetBits > 1) {
        oldest = older;
        older = last;
        last = distance;
      } else if (offset > 1 || run === 0) {
        // Straight after a match, its own distance is of no use, so each offset stands for the next.
        const rank = run === 0 ? offset : offset - 1;
        distance = rank === 1 ? older : rank === 2 ? oldest : (last - 1) | 0;
        if (rank > 1) oldest = older;
        older = last;
        last = distance;
      }
      words[(at + (SEQUENCE_DISTANCE >> 2)) | 0] = last;
    }
    words[RECENTS >> 2] = last;
    words[(RECENTS >> 2) + 1] = older;
    words[(RECENTS >> 2) + 2] = oldest;
    return bit + nextBits;
  };
}
