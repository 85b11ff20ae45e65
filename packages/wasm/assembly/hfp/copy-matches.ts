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
  LONG_LENGTH_MASK,
  LONG_LENGTH_SHIFT,
  MIN_MATCH_BYTES,
  OFFSET_LOW_BITS,
  OFFSET_LOW_MASK,
  TOKEN_LITERAL_BITS,
  TOKEN_LITERAL_ESCAPE,
  TOKEN_MATCH_ESCAPE,
} from "../../../core/src/hfp/constants";
import { BYTE_VALUES } from "../../../core/src/huffman/regions";
import { copyVectors, repeatPattern } from "../matches/copy";
import { DISTANCES, OFFSET_CODE_TABLE } from "./tables";
import { hashedEnd, hashStart, keepSums, keptSums, round } from "./xxh32";

/** Stands for the distance of an invalid offset code. It reaches before any block. */
const INVALID_DISTANCE: u32 = 1 << 30;

// OFFSET_CODE_TABLE has a row for each code: its least distance, the mask of its offset bits, and their number.
const ROW_SHIFT: u32 = 4;
const LEAST_DISTANCES: usize = OFFSET_CODE_TABLE;
const OFFSET_MASKS: usize = OFFSET_CODE_TABLE + 4;
const OFFSET_BIT_COUNTS: usize = OFFSET_CODE_TABLE + 8;

let hasCodeTable = false;

function buildCodeTable(): void {
  for (let code: u32 = 0; code < <u32>BYTE_VALUES; code++) {
    const isDistance = code >= <u32>FIRST_DISTANCE_CODE && code <= <u32>LAST_DISTANCE_CODE;
    const bitCount = isDistance ? (code >> OFFSET_LOW_BITS) - 1 : 0;
    store<u32>(
      code << ROW_SHIFT,
      isDistance ? ((1 << OFFSET_LOW_BITS) << bitCount) + (code & OFFSET_LOW_MASK) - DISTANCE_BIAS : INVALID_DISTANCE,
      LEAST_DISTANCES,
    );
    store<u32>(code << ROW_SHIFT, (1 << bitCount) - 1, OFFSET_MASKS);
    store<u32>(code << ROW_SHIFT, bitCount, OFFSET_BIT_COUNTS);
  }
  hasCodeTable = true;
}

/**
 * Turns the offset codes and bits into one distance for each sequence. Returns the bit position after the last. Meanwhile
 * the block's checksum catches up with the earlier batches, by a round for each sequence, as far as `hashLimit`.
 */
function readDistances(sequenceCount: u32, offsetBits: usize, hashLimit: usize): u32 {
  if (!hasCodeTable) buildCodeTable();
  let bit = <u32>offsetBits * 8;
  let last: u32 = INITIAL_LAST_DISTANCE;
  let older: u32 = INITIAL_OLDER_DISTANCE;
  let sums = keptSums();
  let hashed = hashedEnd;
  // No branch depends on the data: every choice is a select.
  for (let sequence: u32 = 0; sequence < sequenceCount; sequence++) {
    const row = (<u32>load<u8>(sequence, OFFSET_CODES)) << ROW_SHIFT;
    const below = (load<u32>(bit >> 3) >> (bit & 7)) & load<u32>(row, OFFSET_MASKS);
    bit += load<u32>(row, OFFSET_BIT_COUNTS);
    const changed = select<u32>(
      older,
      load<u32>(row, LEAST_DISTANCES) + (below << OFFSET_LOW_BITS),
      row === 1 << ROW_SHIFT,
    );
    older = select<u32>(last, older, row);
    last = select<u32>(changed, last, row);
    store<u32>(sequence << 2, last, DISTANCES);
    if (hashed + 16 <= hashLimit) {
      sums = inline.always(round(sums, v128.load(hashed)));
      hashed += 16;
    }
  }
  keepSums(sums, hashed);
  return bit;
}

export function copyMatches(offsetBits: usize, historyStart: i32, outputStart: u32, outputEnd: u32): i32 {
  const sequenceCount = load<u32>(SEQUENCE_COUNT);
  const endBit = readDistances(sequenceCount, offsetBits, <usize>historyStart === hashStart ? <usize>outputStart : 0);
  if ((endBit + 7) >> 3 !== <u32>offsetBits + load<u32>(OFFSET_BYTE_COUNT)) return -1;
  let literals: u32 = STAGING;
  let extra: u32 = EXTRA_LENGTHS;
  let output = outputStart;

  // A sequence starts inside the output, and no match is read from before `historyStart`. Each copies one vector of
  // literals and one of its match at once, and most need no more; anything that could pass the slack is checked first.
  // Literals and extra lengths are checked at the end. Until then they can only be read into their slack, as literals
  // never outnumber the output and a sequence takes at most 8 bytes of extra lengths.
  //
  // A load waits until the addresses of all earlier stores are known, so the next token and extra byte are loaded early.
  let token = <u32>load<u8>(TOKENS);
  let extraByte = <u32>load<u8>(extra);
  for (let sequence: u32 = 0; sequence < sequenceCount; sequence++) {
    const isEscape = ((token & TOKEN_LITERAL_ESCAPE) + 1) >> TOKEN_LITERAL_BITS;
    let literalBytes = (token & TOKEN_LITERAL_ESCAPE) + isEscape * extraByte;
    let matchBytes = (token >> TOKEN_LITERAL_BITS) + MIN_MATCH_BYTES;
    extra += isEscape;
    token = load<u8>(sequence, TOKENS + 1);
    extraByte = load<u8>(extra);
    const distance = load<u32>(sequence << 2, DISTANCES);
    v128.store(output, v128.load(literals));
    if (literalBytes > 16) {
      if (literalBytes === TOKEN_LITERAL_ESCAPE + LONG_LENGTH_MARK) {
        literalBytes = TOKEN_LITERAL_ESCAPE + (load<u32>(extra) & LONG_LENGTH_MASK);
        extra += 3;
        extraByte = load<u8>(extra);
      }
      if (output + literalBytes > outputEnd) return -1;
      inline.always(copyVectors(literals, output, literalBytes));
    }
    literals += literalBytes;
    output += literalBytes;
    const from = output - distance;
    if (<i32>from < historyStart) return -1;
    v128.store(output, v128.load(from));
    if (matchBytes > 16 || distance < 16) {
      if (matchBytes === TOKEN_MATCH_ESCAPE + MIN_MATCH_BYTES) {
        const isLong = extraByte === LONG_LENGTH_MARK;
        matchBytes += isLong ? load<u32>(extra) >> LONG_LENGTH_SHIFT : extraByte;
        extra += isLong ? 4 : 1;
        extraByte = load<u8>(extra);
        if (output + matchBytes > outputEnd) return -1;
      }
      if (distance >= 16) inline.always(copyVectors(from + 16, output + 16, matchBytes - 16));
      else inline.always(repeatPattern(output, distance, matchBytes));
    }
    output += matchBytes;
    if (output > outputEnd) return -1;
  }

  const leftOver = <i32>(STAGING + load<u32>(LITERAL_COUNT) - literals);
  if (leftOver < 0 || output + leftOver > outputEnd || extra !== EXTRA_LENGTHS + load<u32>(EXTRA_LENGTH_COUNT))
    return -1;
  memory.copy(output, literals, leftOver);
  return output + leftOver;
}
