// Writes the matches that the search finds as one batch of sequences. The search knows no format, and calls `add` for
// each match. That spreads the sequence, which is the literals before the match and the match itself, over five lists:
//
//   literals        the bytes that no match covers, in STAGING
//   tokens          a byte with both lengths, as far as they fit
//   extra lengths   the rest of a length that does not fit
//   offset codes    a byte: 0 or 1 for one of the last two distances, or else the distance's size and low three bits
//   offset bits     the bits of the distance that its code leaves open
//
// Core then codes the first four as sections, and copies the offset bits raw. A batch may take several calls to fill.
import {
  EXTRA_LENGTH_COUNT,
  EXTRA_LENGTHS,
  LITERAL_COUNT,
  OFFSET_BITS,
  OFFSET_BYTE_COUNT,
  OFFSET_CODES,
  SEQUENCE_COUNT,
  STAGING,
  TOKENS,
} from "../../../core/src/hfp/backend/addresses";
import {
  DISTANCE_BIAS,
  INITIAL_LAST_DISTANCE,
  INITIAL_OLDER_DISTANCE,
  LONG_LENGTH_MARK,
  LONG_LENGTH_SHIFT,
  MIN_MATCH_BYTES,
  OFFSET_LOW_BITS,
  OFFSET_LOW_MASK,
  TOKEN_LITERAL_BITS,
  TOKEN_LITERAL_ESCAPE,
  TOKEN_MATCH_ESCAPE,
} from "../../../core/src/hfp/constants";
import { search } from "../matches/search";

let sequenceCount: u32 = 0;
let sequenceLimit: u32 = 0;
let literals: u32 = 0;
let extra: u32 = 0;
let offsetBit: u32 = 0;
let lastDistance: u32 = 0;
let olderDistance: u32 = 0;

function startBatch(): void {
  sequenceCount = 0;
  literals = STAGING;
  extra = EXTRA_LENGTHS;
  offsetBit = OFFSET_BITS * 8;
  lastDistance = INITIAL_LAST_DISTANCE;
  olderDistance = INITIAL_OLDER_DISTANCE;
  store<u8>(OFFSET_BITS, 0);
}

function addExtraLength(length: u32): void {
  const isLong = length >= <u32>LONG_LENGTH_MARK;
  store<u32>(extra, isLong ? (length << LONG_LENGTH_SHIFT) | LONG_LENGTH_MARK : length);
  extra += isLong ? 4 : 1;
}

/** Writes the bits that the offset code leaves open, and returns that code. */
function addOffsetBits(biasedDistance: u32): u32 {
  const bitCount = 31 - OFFSET_LOW_BITS - clz(biasedDistance);
  const at = offsetBit >> 3;
  store<u32>(at, <u32>load<u8>(at) | (((biasedDistance >> OFFSET_LOW_BITS) - (1 << bitCount)) << (offsetBit & 7)));
  offsetBit += bitCount;
  return ((bitCount + 1) << OFFSET_LOW_BITS) | (biasedDistance & OFFSET_LOW_MASK);
}

class SequenceWriter {
  isFull(): bool {
    return sequenceCount >= sequenceLimit;
  }

  keepsRecentDistances(): bool {
    return true;
  }

  distanceCode(distance: u32): u32 {
    return (
      ((32 - OFFSET_LOW_BITS - clz(distance + DISTANCE_BIAS)) << OFFSET_LOW_BITS) |
      ((distance + DISTANCE_BIAS) & OFFSET_LOW_MASK)
    );
  }

  add(anchor: u32, match: u32, matchBytes: u32, distance: u32): void {
    const literalBytes = match - anchor;
    let done: u32 = 0;
    do {
      v128.store(literals + done, v128.load(anchor + done));
      done += 16;
    } while (done < literalBytes);
    literals += literalBytes;

    const literalField = min<u32>(literalBytes, TOKEN_LITERAL_ESCAPE);
    const matchField = min<u32>(matchBytes - MIN_MATCH_BYTES, TOKEN_MATCH_ESCAPE);
    store<u8>(sequenceCount, literalField | (matchField << TOKEN_LITERAL_BITS), TOKENS);
    if (literalField === TOKEN_LITERAL_ESCAPE) addExtraLength(literalBytes - TOKEN_LITERAL_ESCAPE);
    if (matchField === TOKEN_MATCH_ESCAPE) addExtraLength(matchBytes - MIN_MATCH_BYTES - TOKEN_MATCH_ESCAPE);

    let code: u32 = 0;
    if (distance !== lastDistance) {
      code = distance === olderDistance ? 1 : addOffsetBits(distance + DISTANCE_BIAS);
      olderDistance = lastDistance;
      lastDistance = distance;
    }
    store<u8>(sequenceCount++, code, OFFSET_CODES);
  }
}

/** Stops at `anchor` if the batch is full, or else adds the literals up to `end`. Returns where that is. */
function finish(anchor: u32, end: u32): u32 {
  const batchEnd = sequenceCount >= sequenceLimit ? anchor : end;
  memory.copy(literals, anchor, batchEnd - anchor);
  store<u32>(SEQUENCE_COUNT, sequenceCount);
  store<u32>(LITERAL_COUNT, literals + batchEnd - anchor - STAGING);
  store<u32>(EXTRA_LENGTH_COUNT, extra - EXTRA_LENGTHS);
  store<u32>(OFFSET_BYTE_COUNT, ((offsetBit + 7) >> 3) - OFFSET_BITS);
  return batchEnd;
}

export function findMatches(start: u32, end: u32, limit: u32): u32 {
  if (load<u32>(SEQUENCE_COUNT) === 0) startBatch();
  sequenceLimit = limit;
  return finish(search<SequenceWriter>(start, end), end);
}
