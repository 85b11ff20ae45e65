// Runs decoded sequences: for each, it copies the literals and then the match.
import { copiers } from "#copy/matches/js/copy.js";
import type { Memory } from "../../../memory.js";
import type { DecodeKernels } from "../decode-kernels.js";
import {
  NEXT_LITERAL,
  NEXT_OUTPUT,
  NEXT_SEQUENCE,
  OUTPUT,
  SEQUENCE_BYTES,
  SEQUENCE_DISTANCE,
  SEQUENCE_LENGTH,
} from "../decode-map.js";

export function copySequencesKernel(memory: Memory): DecodeKernels["copySequences"] {
  const { words, view } = memory;
  const { copyLiterals, copyMatch } = copiers(memory);

  // Each sequence is checked before it is copied. Literals are checked by the caller at the end. Until then they can be
  // read no further than a block's size past their start, as they never outnumber the output.
  return (end, outputEnd, maxDistance): void => {
    let at = words[NEXT_SEQUENCE >> 2] >> 2;
    let literals = words[NEXT_LITERAL >> 2];
    let output = words[NEXT_OUTPUT >> 2];
    for (const last = end >> 2; at < last; at = (at + (SEQUENCE_BYTES >> 2)) | 0) {
      const run = words[at];
      const length = words[(at + (SEQUENCE_LENGTH >> 2)) | 0];
      const distance = words[(at + (SEQUENCE_DISTANCE >> 2)) | 0];
      const first = output;
      output = (output + run) | 0;
      if (((output + length) | 0) > outputEnd) break;
      if (run <= 4) view.setInt32(first, view.getInt32(literals, true), true);
      else copyLiterals(literals, first, run);
      literals = (literals + run) | 0;
      const from = (output - distance) | 0;
      if (distance <= 0 || distance > maxDistance || from < OUTPUT) break;
      if (length <= 12 && distance >= 4) {
        view.setInt32(output, view.getInt32(from, true), true);
        view.setInt32((output + 4) | 0, view.getInt32((from + 4) | 0, true), true);
        view.setInt32((output + 8) | 0, view.getInt32((from + 8) | 0, true), true);
      } else copyMatch(output, distance, length);
      output = (output + length) | 0;
    }
    words[NEXT_SEQUENCE >> 2] = at << 2;
    words[NEXT_LITERAL >> 2] = literals;
    words[NEXT_OUTPUT >> 2] = output;
  };
}
