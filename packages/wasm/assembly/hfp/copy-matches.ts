// Runs a batch of sequences, which core's hfp/format/repeats.ts describes. One loop works out every distance, and a
// second copies each sequence's literals and then its match.
import {
  EXTRA_LENGTH_COUNT,
  EXTRA_LENGTHS,
  LITERAL_COUNT,
  OFFSET_BYTE_COUNT,
  OFFSET_CODES,
  SEQUENCE_COUNT,
  STAGING,
  TOKENS,
} from "../../../core/src/hfp/backend/addresses";
import {
  DISTANCE_BIAS,
  FIRST_DISTANCE_CODE,
  INITIAL_LAST_DISTANCE,
  INITIAL_OLDER_DISTANCE,
  LAST_DISTANCE_CODE,
  LONG_LENGTH_MARK,
  MIN_MATCH_BYTES,
  TOKEN_LITERAL_BITS,
  TOKEN_LITERAL_ESCAPE,
  TOKEN_MATCH_ESCAPE,
} from "../../../core/src/hfp/constants";
import { repeatPattern } from "../matches/repeat-pattern";
import { DISTANCES } from "./tables";

/** Stands for the distance of an invalid offset code. It reaches before any block. */
const INVALID_DISTANCE: u32 = 1 << 30;

/** Turns the offset codes and bits into one distance for each sequence. Returns the bit position after the last. */
function readDistances(sequenceCount: u32, offsetBits: usize): u32 {
  let bit = <u32>offsetBits * 8;
  let last: u32 = INITIAL_LAST_DISTANCE;
  let older: u32 = INITIAL_OLDER_DISTANCE;
  // No branch depends on the data: every choice is a select.
  for (let sequence: u32 = 0; sequence < sequenceCount; sequence++) {
    const code = <u32>load<u8>(sequence, OFFSET_CODES);
    const isDistance = code - FIRST_DISTANCE_CODE <= <u32>(LAST_DISTANCE_CODE - FIRST_DISTANCE_CODE);
    const bitCount = select<u32>((code >> 3) - 1, 0, isDistance);
    const topBit: u32 = 1 << bitCount;
    const below = (load<u32>(bit >> 3) >> (bit & 7)) & (topBit - 1);
    bit += bitCount;
    const stated = select<u32>(((topBit + below) << 3) + (code & 7) - DISTANCE_BIAS, INVALID_DISTANCE, isDistance);
    const changed = select<u32>(older, stated, code === 1);
    older = select<u32>(last, older, code);
    last = select<u32>(changed, last, code);
    store<u32>(sequence << 2, last, DISTANCES);
  }
  return bit;
}

/** Copies whole vectors, so up to 15 bytes too many. `from` is at least 16 bytes before `to`, or far after it. */
function copyVectors(from: usize, to: usize, size: u32): void {
  let done: u32 = 0;
  do {
    v128.store(to + done, v128.load(from + done));
    done += 16;
  } while (done < size);
}

export function copyMatches(offsetBits: usize, historyStart: i32, outputStart: u32, outputEnd: u32): i32 {
  const sequenceCount = load<u32>(SEQUENCE_COUNT);
  if ((readDistances(sequenceCount, offsetBits) + 7) >> 3 !== <u32>offsetBits + load<u32>(OFFSET_BYTE_COUNT)) return -1;
  let literals: u32 = STAGING;
  let extra: u32 = EXTRA_LENGTHS;
  let output = outputStart;

  // Each sequence is checked before it is copied: it fits the output, and its match starts inside the block.
  // Literals and extra lengths are checked at the end. Until then they can only be read into their slack, as
  // literals never outnumber the output and a sequence takes at most 8 bytes of extra lengths.
  for (let sequence: u32 = 0; sequence < sequenceCount; sequence++) {
    const token = <u32>load<u8>(sequence, TOKENS);
    let literalBytes = token & TOKEN_LITERAL_ESCAPE;
    let matchBytes = (token >> TOKEN_LITERAL_BITS) + MIN_MATCH_BYTES;
    if (literalBytes === TOKEN_LITERAL_ESCAPE) {
      const isLong = load<u8>(extra) === LONG_LENGTH_MARK;
      literalBytes += isLong ? load<u32>(extra) >> 8 : <u32>load<u8>(extra);
      extra += isLong ? 4 : 1;
    }
    if (matchBytes === TOKEN_MATCH_ESCAPE + MIN_MATCH_BYTES) {
      const isLong = load<u8>(extra) === LONG_LENGTH_MARK;
      matchBytes += isLong ? load<u32>(extra) >> 8 : <u32>load<u8>(extra);
      extra += isLong ? 4 : 1;
    }
    const distance = load<u32>(sequence << 2, DISTANCES);
    const match = output + literalBytes;
    if (match + matchBytes > outputEnd || <i32>(match - distance) < historyStart) return -1;

    inline.always(copyVectors(literals, output, literalBytes));
    if (distance >= 16) inline.always(copyVectors(match - distance, match, matchBytes));
    else inline.always(repeatPattern(match, distance, matchBytes));
    literals += literalBytes;
    output = match + matchBytes;
  }

  const leftOver = <i32>(STAGING + load<u32>(LITERAL_COUNT) - literals);
  if (leftOver < 0 || output + leftOver > outputEnd || extra !== EXTRA_LENGTHS + load<u32>(EXTRA_LENGTH_COUNT))
    return -1;
  memory.copy(output, literals, leftOver);
  return output + leftOver;
}
