import type { Memory } from "../../../memory.js";
import { MAX_CODE_BITS } from "../../constants.js";
import type { InflateKernels } from "../inflate-kernels.js";
import {
  CODE_LENGTHS,
  CURSOR,
  CURSOR_BIT,
  CURSOR_LISTED,
  CURSOR_OUTPUT,
  DISTANCE_CODE_BITS_MASK,
  DISTANCE_CODE_BITS_SHIFT,
  DISTANCE_INDEX_BITS,
  DISTANCE_LEAST_SHIFT,
  DISTANCE_RARE,
  DISTANCE_TABLE,
  ENTRY_BITS_MASK,
  ENTRY_COUNT_SHIFT,
  ENTRY_KIND_MASK,
  ENTRY_KIND_SHIFT,
  ENTRY_LENGTH_MASK,
  ENTRY_LENGTH_SHIFT,
  ENTRY_LITERAL_SHIFT,
  ENTRY_MATCH,
  ENTRY_RARE,
  KIND_OPEN_LENGTH,
  KIND_SUBTABLE,
  LISTED_BIT,
  LISTED_DISTANCE,
  LISTED_OUTPUT,
  LISTED_SIZE,
  LISTED_WORDS,
  LITERAL_INDEX_BITS,
  MATCH_LIST,
  MAX_LISTED_MATCHES,
  OPEN_BITS_MASK,
  OPEN_BITS_SHIFT,
  OUTPUT_LIMIT,
  STOP_INVALID_DISTANCE,
  STOP_LIST_FULL,
  STOP_PAUSED,
  SUBTABLE_MASK,
  SUBTABLE_SHIFT,
} from "../inflate-map.js";

const LITERAL_MASK = (1 << LITERAL_INDEX_BITS) - 1;
const CURSOR_WORDS = CURSOR >> 2;
const DISTANCES = DISTANCE_TABLE >> 2;
/** From this length on, a call to `copyWithin` beats a loop. */
const LONG_COPY_BYTES = 48;

export function inflateSymbolsKernel(memory: Memory): InflateKernels["decodeSymbols"] {
  /** At least 25 bits from a position. */
  const bitsAt = (bit: number): number => memory.view.getInt32(bit >> 3, true) >> (bit & 7);

  /** May write up to 7 bytes too many. Where a long match overlaps itself, each pass doubles the pattern. */
  function copyMatch(to: number, distance: number, size: number): void {
    const { bytes, view } = memory;
    const end = (to + size) | 0;
    if (size >= LONG_COPY_BYTES) {
      const from = to - distance;
      for (let at = to; at < end; at += at - from) bytes.copyWithin(at, from, from + Math.min(at - from, end - at));
    } else if (distance < 4) {
      for (let at = to; at < end; at++) bytes[at] = bytes[at - distance];
    } else {
      let at = to;
      do {
        view.setInt32(at, view.getInt32((at - distance) | 0, true), true);
        view.setInt32((at + 4) | 0, view.getInt32((at + 4 - distance) | 0, true), true);
        at = (at + 8) | 0;
      } while (at < end);
    }
  }

  /** Says whether the list had room. */
  function listMatch(to: number, distance: number, size: number, bit: number): boolean {
    const { words } = memory;
    const count = words[CURSOR_WORDS + CURSOR_LISTED];
    if (count === MAX_LISTED_MATCHES) return false;
    const at = (MATCH_LIST >> 2) + LISTED_WORDS * count;
    words[at + LISTED_OUTPUT] = to;
    words[at + LISTED_DISTANCE] = distance;
    words[at + LISTED_SIZE] = size;
    words[at + LISTED_BIT] = bit;
    words[CURSOR_WORDS + CURSOR_LISTED] = count + 1;
    return true;
  }

  // `bit` and `output` only move past symbols that are whole and valid. What lies beyond the input may be anything, so
  // nothing that was read there is acted on. A shift count only uses an entry's low 5 bits.
  return (startBit: number, inputEnd: number, start: number, firstPresent: number): number => {
    const { bytes, words, view } = memory;
    const endBit = (inputEnd * 8) | 0;
    let bit = startBit | 0;
    let output = start | 0;
    let presentStart = firstPresent | 0;
    let stop = STOP_PAUSED;
    words[CURSOR_WORDS + CURSOR_LISTED] = 0;
    while (output < OUTPUT_LIMIT) {
      const bits = bitsAt(bit);
      let entry = words[bits & LITERAL_MASK];
      if ((entry & (ENTRY_RARE | ENTRY_KIND_MASK)) === (ENTRY_RARE | KIND_SUBTABLE)) {
        entry =
          words[
            ((entry >> SUBTABLE_SHIFT) & SUBTABLE_MASK) + ((bits & ((1 << MAX_CODE_BITS) - 1)) >> LITERAL_INDEX_BITS)
          ];
      }
      let next = (bit + (entry & ENTRY_BITS_MASK)) | 0;
      const match = (output + (entry >>> ENTRY_COUNT_SHIFT)) | 0;
      view.setInt32(output, entry >> ENTRY_LITERAL_SHIFT, true);
      if ((entry & (ENTRY_RARE | ENTRY_MATCH)) === 0 && next <= endBit) {
        bit = next;
        output = match;
        continue;
      }

      let size = (entry >> ENTRY_LENGTH_SHIFT) & ENTRY_LENGTH_MASK;
      if ((entry & ENTRY_RARE) !== 0) {
        if ((entry & ENTRY_KIND_MASK) !== KIND_OPEN_LENGTH) {
          if (next > endBit) break;
          stop = (entry & ENTRY_KIND_MASK) >> ENTRY_KIND_SHIFT;
          bit = next;
          break;
        }
        size += (bits >> entry) & ((1 << (entry >> OPEN_BITS_SHIFT)) - 1);
        next = (next + ((entry >> OPEN_BITS_SHIFT) & OPEN_BITS_MASK)) | 0;
      }

      const distanceBits = bitsAt(next);
      let range = words[DISTANCES + (distanceBits & ((1 << DISTANCE_INDEX_BITS) - 1))];
      let extra = distanceBits >> (range >> DISTANCE_CODE_BITS_SHIFT);
      if ((range & DISTANCE_RARE) !== 0 && range >> DISTANCE_LEAST_SHIFT !== 0) {
        range =
          words[
            DISTANCES +
              (range >> DISTANCE_LEAST_SHIFT) +
              ((distanceBits & ((1 << MAX_CODE_BITS) - 1)) >> DISTANCE_INDEX_BITS)
          ];
        extra = bitsAt(next + ((range >> DISTANCE_CODE_BITS_SHIFT) & DISTANCE_CODE_BITS_MASK));
      }
      const distance =
        ((range >>> DISTANCE_LEAST_SHIFT) + (extra & ((1 << (range - (range >> DISTANCE_CODE_BITS_SHIFT))) - 1))) | 0;
      next = (next + (range & ENTRY_BITS_MASK)) | 0;
      if (next > endBit || (range & DISTANCE_RARE) !== 0 || match - distance < presentStart) {
        // The entry's first literal may be whole though the rest is not.
        const literalEnd = bit + bytes[CODE_LENGTHS + bytes[output]];
        if (match > output && literalEnd <= endBit) {
          bit = literalEnd;
          output++;
        }
        if (next > endBit) break;
        if ((range & DISTANCE_RARE) !== 0) stop = STOP_INVALID_DISTANCE;
        else if (!listMatch(match, distance, size, bit)) stop = STOP_LIST_FULL;
        if (stop !== STOP_PAUSED) break;
        presentStart = (match + size) | 0;
      } else {
        copyMatch(match, distance, size);
      }
      bit = next;
      output = (match + size) | 0;
    }
    words[CURSOR_WORDS + CURSOR_BIT] = bit;
    words[CURSOR_WORDS + CURSOR_OUTPUT] = output;
    return stop;
  };
}
