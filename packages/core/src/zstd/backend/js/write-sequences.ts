// Writes a block's sequences, last first, so that a decoder which reads from the end gets them in order. For each, every
// field's state moves to one of the field's symbol, and leaves behind the bits that lead a decoder back.
import type { Memory } from "../../../memory.js";
import { LENGTH_FIELD, OFFSET_FIELD, RUN_FIELD } from "../../constants.js";
import type { EncodeKernels } from "../encode-kernels.js";
import {
  FIELD_STATES,
  SEQUENCE_BYTES,
  SEQUENCE_EXTRAS,
  SEQUENCE_OFFSET_EXTRA,
  STEP_TABLE_BYTES,
  STEP_TABLES,
} from "../encode-map.js";

/** A store at any bit position takes at least so many. */
const STORED_BITS = 25;

export function writeSequencesKernel({ bytes, words, view }: Memory): EncodeKernels["writeSequences"] {
  /** The rest of the byte at the position is zero, and so it is at the one that is returned. */
  function put(bit: number, value: number, count: number): number {
    view.setInt32(bit >> 3, bytes[bit >> 3] | (value << (bit & 7)), true);
    return (bit + count) | 0;
  }

  function step(bit: number, field: number, symbols: number): number {
    const entry = ((STEP_TABLES + field * STEP_TABLE_BYTES) >> 2) + 2 * ((symbols >> (8 * field)) & 255);
    const state = words[(FIELD_STATES >> 2) + field];
    const count = (state + words[entry]) >> 16;
    words[(FIELD_STATES >> 2) + field] = words[(words[entry + 1] >> 2) + (state >> count)];
    return put(bit, state & ((1 << count) - 1), count);
  }

  return (start, end, startBit): number => {
    let bit = startBit | 0;
    for (let at = (end - SEQUENCE_BYTES) >> 2; at >= start >> 2; at -= SEQUENCE_BYTES >> 2) {
      const symbols = words[at];
      bit = step(step(step(bit, OFFSET_FIELD, symbols), LENGTH_FIELD, symbols), RUN_FIELD, symbols);
      // The bits of the first steps lead nowhere, and are taken back.
      if (at << 2 === end - SEQUENCE_BYTES) {
        bit = startBit;
        bytes[bit >> 3] &= (1 << (bit & 7)) - 1;
      }
      const extras = words[at + (SEQUENCE_EXTRAS >> 2)];
      const count = symbols >> 24;
      if (count >= STORED_BITS) bit = put(put(bit, extras & 0xffff, 16), extras >>> 16, count - 16);
      else bit = put(bit, extras, count);
      bit = put(bit, words[at + (SEQUENCE_OFFSET_EXTRA >> 2)], (symbols >> 8) & 255);
    }
    return bit;
  };
}
