// Runs a batch of sequences, which format/repeats.ts describes: for each, it copies the literals and then the match.
import {
  DISTANCE_BIAS,
  FIRST_DISTANCE_CODE,
  INITIAL_LAST_DISTANCE,
  INITIAL_OLDER_DISTANCE,
  LAST_DISTANCE_CODE,
  LONG_LENGTH_MARK,
  LONG_LENGTH_SHIFT,
  MIN_MATCH_BYTES,
  OFFSET_LOW_BITS,
  OFFSET_LOW_MASK,
  TOKEN_LITERAL_BITS,
  TOKEN_LITERAL_ESCAPE,
  TOKEN_MATCH_ESCAPE,
} from "../../constants.js";
import {
  EXTRA_LENGTH_COUNT,
  EXTRA_LENGTHS,
  LITERAL_COUNT,
  OFFSET_BYTE_COUNT,
  OFFSET_CODES,
  SEQUENCE_COUNT,
  STAGING,
  TOKENS,
} from "../addresses.js";
import type { DecodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";

/** From this length on, a call to `copyWithin` beats a loop. */
const LONG_COPY_BYTES = 64;

export function copyMatchesKernel({ bytes, words, view }: Workspace): DecodeKernels["copyMatches"] {
  /** Copies eight bytes at a time, so up to eight too many. `from` is at least four bytes before `to`, or far after. */
  function copyWords(from: number, to: number, size: number): void {
    let done = 0;
    do {
      view.setInt32(to + done, view.getInt32(from + done, true), true);
      view.setInt32(to + done + 4, view.getInt32(from + done + 4, true), true);
      done += 8;
    } while (done < size);
  }

  /** Copies a match of any distance and length. Where it overlaps itself, each pass doubles the pattern. */
  function copyPattern(from: number, to: number, size: number): void {
    for (let at = to, end = to + size; at < end; at += at - from) {
      bytes.copyWithin(at, from, from + Math.min(at - from, end - at));
    }
  }

  // Each sequence is checked before it is copied: its literals exist, its match starts inside the block, and both
  // fit the output. The extra lengths and offset bits are checked at the end; until then they can only be read
  // into their slack, as a sequence takes at most 8 and 3 bytes of them.
  return (offsetBits: number, historyStart: number, outputStart: number, outputEnd: number): number => {
    const sequenceCount = words[SEQUENCE_COUNT >> 2];
    const literalsEnd = STAGING + words[LITERAL_COUNT >> 2];
    let literals = STAGING;
    let extra = EXTRA_LENGTHS;
    let bit = offsetBits * 8;
    let output = outputStart;
    let distance = INITIAL_LAST_DISTANCE;
    let olderDistance = INITIAL_OLDER_DISTANCE;

    for (let sequence = 0; sequence < sequenceCount; sequence++) {
      const token = bytes[TOKENS + sequence];
      let literalBytes = token & TOKEN_LITERAL_ESCAPE;
      let matchBytes = (token >> TOKEN_LITERAL_BITS) + MIN_MATCH_BYTES;
      if (literalBytes === TOKEN_LITERAL_ESCAPE) {
        const isLong = bytes[extra] === LONG_LENGTH_MARK;
        literalBytes += isLong ? view.getInt32(extra, true) >>> LONG_LENGTH_SHIFT : bytes[extra];
        extra += isLong ? 4 : 1;
      }
      if (matchBytes === TOKEN_MATCH_ESCAPE + MIN_MATCH_BYTES) {
        const isLong = bytes[extra] === LONG_LENGTH_MARK;
        matchBytes += isLong ? view.getInt32(extra, true) >>> LONG_LENGTH_SHIFT : bytes[extra];
        extra += isLong ? 4 : 1;
      }

      const code = bytes[OFFSET_CODES + sequence];
      if (code !== 0) {
        let next = olderDistance;
        if (code !== 1) {
          if (code < FIRST_DISTANCE_CODE || code > LAST_DISTANCE_CODE) return -1;
          const topBit = 1 << ((code >> OFFSET_LOW_BITS) - 1);
          const below = (view.getInt32(bit >> 3, true) >> (bit & 7)) & (topBit - 1);
          bit += (code >> OFFSET_LOW_BITS) - 1;
          next = (((topBit | below) << OFFSET_LOW_BITS) | (code & OFFSET_LOW_MASK)) - DISTANCE_BIAS;
        }
        olderDistance = distance;
        distance = next;
      }

      const match = output + literalBytes;
      if (literals + literalBytes > literalsEnd || match + matchBytes > outputEnd || match - distance < historyStart)
        return -1;
      if (literalBytes < LONG_COPY_BYTES) copyWords(literals, output, literalBytes);
      else bytes.copyWithin(output, literals, literals + literalBytes);
      if (matchBytes >= LONG_COPY_BYTES) copyPattern(match - distance, match, matchBytes);
      else if (distance >= 4) copyWords(match - distance, match, matchBytes);
      else for (let at = match; at < match + matchBytes; at++) bytes[at] = bytes[at - distance];
      literals += literalBytes;
      output = match + matchBytes;
    }

    const end = output + literalsEnd - literals;
    const usedEverything =
      extra === EXTRA_LENGTHS + words[EXTRA_LENGTH_COUNT >> 2] &&
      (bit + 7) >> 3 === offsetBits + words[OFFSET_BYTE_COUNT >> 2];
    if (end > outputEnd || !usedEverything) return -1;
    bytes.copyWithin(output, literals, literalsEnd);
    return end;
  };
}
