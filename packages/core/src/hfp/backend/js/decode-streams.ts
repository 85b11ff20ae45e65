import {
  STREAM_BIT,
  STREAM_BIT_END,
  STREAM_OUTPUT,
  STREAM_OUTPUT_END,
  STREAM_RECORD_BYTES,
  STREAM_RECORDS,
} from "../addresses.js";
import type { DecodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";
import {
  DECODE_INDEX_BITS,
  DECODE_INDEX_MASK,
  ENTRY_BITS_MASK,
  ENTRY_COUNT_SHIFT,
  ENTRY_SYMBOL_MASK,
  ENTRY_SYMBOLS_SHIFT,
  SYMBOL_LENGTHS,
} from "./tables.js";

// Word indexes of the first stream record's fields, and the distance to the next record.
const BIT = (STREAM_RECORDS + STREAM_BIT) >> 2;
const BIT_END = (STREAM_RECORDS + STREAM_BIT_END) >> 2;
const OUTPUT = (STREAM_RECORDS + STREAM_OUTPUT) >> 2;
const OUTPUT_END = (STREAM_RECORDS + STREAM_OUTPUT_END) >> 2;
const NEXT = STREAM_RECORD_BYTES >> 2;

/** A round is two look-ups of up to three symbols, and the last one stores four bytes. */
const ROUND_BYTES = 6;

export function decodeStreamsKernel({ bytes, words, view }: Workspace): DecodeKernels["decodeStreams"] {
  const safeRounds = (record: number): number =>
    ((words[OUTPUT_END + record] - words[OUTPUT + record] - 1) / ROUND_BYTES) | 0;

  // Every output has room for `rounds` rounds. A 32-bit load leaves at least 25 bits after the shift, enough for
  // two look-ups. The complete code makes every entry valid, and a shift count only uses an entry's low 5 bits.
  // The four streams are independent, so the processor overlaps their look-ups.
  function decodeFour(rounds: number): void {
    let bit0 = words[BIT];
    let bit1 = words[BIT + NEXT];
    let bit2 = words[BIT + 2 * NEXT];
    let bit3 = words[BIT + 3 * NEXT];
    let output0 = words[OUTPUT];
    let output1 = words[OUTPUT + NEXT];
    let output2 = words[OUTPUT + 2 * NEXT];
    let output3 = words[OUTPUT + 3 * NEXT];
    for (let left = rounds; left > 0; left--) {
      let bits = view.getInt32(bit0 >> 3, true) >> (bit0 & 7);
      let first = words[bits & DECODE_INDEX_MASK];
      let second = words[(bits >> first) & DECODE_INDEX_MASK];
      bit0 = (bit0 + ((first + second) & ENTRY_BITS_MASK)) | 0;
      view.setInt32(output0, first >> ENTRY_SYMBOLS_SHIFT, true);
      output0 = (output0 + (first >>> ENTRY_COUNT_SHIFT)) | 0;
      view.setInt32(output0, second >> ENTRY_SYMBOLS_SHIFT, true);
      output0 = (output0 + (second >>> ENTRY_COUNT_SHIFT)) | 0;

      bits = view.getInt32(bit1 >> 3, true) >> (bit1 & 7);
      first = words[bits & DECODE_INDEX_MASK];
      second = words[(bits >> first) & DECODE_INDEX_MASK];
      bit1 = (bit1 + ((first + second) & ENTRY_BITS_MASK)) | 0;
      view.setInt32(output1, first >> ENTRY_SYMBOLS_SHIFT, true);
      output1 = (output1 + (first >>> ENTRY_COUNT_SHIFT)) | 0;
      view.setInt32(output1, second >> ENTRY_SYMBOLS_SHIFT, true);
      output1 = (output1 + (second >>> ENTRY_COUNT_SHIFT)) | 0;

      bits = view.getInt32(bit2 >> 3, true) >> (bit2 & 7);
      first = words[bits & DECODE_INDEX_MASK];
      second = words[(bits >> first) & DECODE_INDEX_MASK];
      bit2 = (bit2 + ((first + second) & ENTRY_BITS_MASK)) | 0;
      view.setInt32(output2, first >> ENTRY_SYMBOLS_SHIFT, true);
      output2 = (output2 + (first >>> ENTRY_COUNT_SHIFT)) | 0;
      view.setInt32(output2, second >> ENTRY_SYMBOLS_SHIFT, true);
      output2 = (output2 + (second >>> ENTRY_COUNT_SHIFT)) | 0;

      bits = view.getInt32(bit3 >> 3, true) >> (bit3 & 7);
      first = words[bits & DECODE_INDEX_MASK];
      second = words[(bits >> first) & DECODE_INDEX_MASK];
      bit3 = (bit3 + ((first + second) & ENTRY_BITS_MASK)) | 0;
      view.setInt32(output3, first >> ENTRY_SYMBOLS_SHIFT, true);
      output3 = (output3 + (first >>> ENTRY_COUNT_SHIFT)) | 0;
      view.setInt32(output3, second >> ENTRY_SYMBOLS_SHIFT, true);
      output3 = (output3 + (second >>> ENTRY_COUNT_SHIFT)) | 0;
    }
    words[BIT] = bit0;
    words[BIT + NEXT] = bit1;
    words[BIT + 2 * NEXT] = bit2;
    words[BIT + 3 * NEXT] = bit3;
    words[OUTPUT] = output0;
    words[OUTPUT + NEXT] = output1;
    words[OUTPUT + 2 * NEXT] = output2;
    words[OUTPUT + 3 * NEXT] = output3;
  }

  // Takes whole entries while both the bits and the output have room for one, then single symbols.
  function finish(record: number): void {
    const bitEnd = words[BIT_END + record];
    const outputEnd = words[OUTPUT_END + record];
    let bit = words[BIT + record];
    let output = words[OUTPUT + record];
    while (output < outputEnd && bit < bitEnd) {
      const entry = words[(view.getInt32(bit >> 3, true) >> (bit & 7)) & DECODE_INDEX_MASK];
      if (output + 4 <= outputEnd && bit + DECODE_INDEX_BITS <= bitEnd) {
        view.setInt32(output, entry >> ENTRY_SYMBOLS_SHIFT, true);
        output += entry >>> ENTRY_COUNT_SHIFT;
        bit += entry & ENTRY_BITS_MASK;
      } else {
        const symbol = (entry >> ENTRY_SYMBOLS_SHIFT) & ENTRY_SYMBOL_MASK;
        bytes[output++] = symbol;
        bit += words[SYMBOL_LENGTHS + symbol];
      }
    }
    words[BIT + record] = bit;
    words[OUTPUT + record] = output;
  }

  return (streamCount: number): void => {
    while (streamCount === 4) {
      const rounds = Math.min(safeRounds(0), safeRounds(NEXT), safeRounds(2 * NEXT), safeRounds(3 * NEXT));
      if (rounds === 0) break;
      decodeFour(rounds);
    }
    for (let stream = 0; stream < streamCount; stream++) finish(stream * NEXT);
  };
}
