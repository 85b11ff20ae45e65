import { MATCH_DISTANCE, MATCH_LENGTH, MATCH_RECORD_BYTES, MATCH_START, MATCHES } from "../../../matches/regions.js";
import {
  DISTANCE_BIAS,
  INITIAL_LAST_DISTANCE,
  INITIAL_OLDER_DISTANCE,
  LONG_LENGTH_MARK,
  MAX_SEQUENCES,
  MIN_MATCH_BYTES,
  TOKEN_LITERAL_BITS,
  TOKEN_LITERAL_ESCAPE,
  TOKEN_MATCH_ESCAPE,
} from "../../constants.js";
import { EXTRA_LENGTHS, OFFSET_BITS, OFFSET_CODES, STAGING, TOKENS } from "../addresses.js";
import type { EncodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";

export function writeSequencesKernel({ bytes, words, view, batch }: Workspace): EncodeKernels["writeSequences"] {
  function putExtraLength(at: number, length: number): number {
    const isLong = length >= LONG_LENGTH_MARK;
    view.setInt32(at, isLong ? (length << 8) | LONG_LENGTH_MARK : length, true);
    return at + (isLong ? 4 : 1);
  }

  // All before `anchor` has been written. The rest of the byte at `bit` is zero.
  return (matchCount: number, start: number, end: number): number => {
    let anchor = start;
    let literals = STAGING;
    let extra = EXTRA_LENGTHS;
    let bit = OFFSET_BITS * 8;
    let lastDistance = INITIAL_LAST_DISTANCE;
    let olderDistance = INITIAL_OLDER_DISTANCE;
    bytes[OFFSET_BITS] = 0;

    for (let sequence = 0; sequence < matchCount; sequence++) {
      const record = (MATCHES + sequence * MATCH_RECORD_BYTES) >> 2;
      const literalBytes = words[record + (MATCH_START >> 2)] - anchor;
      const matchBytes = words[record + (MATCH_LENGTH >> 2)];
      const distance = words[record + (MATCH_DISTANCE >> 2)];
      for (let done = 0; done < literalBytes; done += 4) {
        view.setInt32(literals + done, view.getInt32(anchor + done, true), true);
      }
      literals += literalBytes;
      anchor += literalBytes + matchBytes;

      const literalField = Math.min(literalBytes, TOKEN_LITERAL_ESCAPE);
      const matchField = Math.min(matchBytes - MIN_MATCH_BYTES, TOKEN_MATCH_ESCAPE);
      bytes[TOKENS + sequence] = literalField | (matchField << TOKEN_LITERAL_BITS);
      if (literalField === TOKEN_LITERAL_ESCAPE) extra = putExtraLength(extra, literalBytes - literalField);
      if (matchField === TOKEN_MATCH_ESCAPE) extra = putExtraLength(extra, matchBytes - MIN_MATCH_BYTES - matchField);

      let code = 0;
      if (distance !== lastDistance) {
        code = 1;
        if (distance !== olderDistance) {
          const biased = distance + DISTANCE_BIAS;
          const bitCount = 28 - Math.clz32(biased);
          view.setInt32(bit >> 3, bytes[bit >> 3] | (((biased >> 3) - (1 << bitCount)) << (bit & 7)), true);
          bit += bitCount;
          code = ((bitCount + 1) << 3) | (biased & 7);
        }
        olderDistance = lastDistance;
        lastDistance = distance;
      }
      bytes[OFFSET_CODES + sequence] = code;
    }

    const batchEnd = matchCount === MAX_SEQUENCES ? anchor : end;
    bytes.copyWithin(literals, anchor, batchEnd);
    batch.setSizes(
      matchCount,
      literals + batchEnd - anchor - STAGING,
      extra - EXTRA_LENGTHS,
      ((bit + 7) >> 3) - OFFSET_BITS,
    );
    return batchEnd;
  };
}
