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
  MAX_SEQUENCES,
  MIN_MATCH_BYTES,
  TOKEN_LITERAL_BITS,
  TOKEN_LITERAL_ESCAPE,
  TOKEN_MATCH_ESCAPE,
} from "../../../core/src/hfp/constants";
import {
  MATCH_DISTANCE,
  MATCH_LENGTH,
  MATCH_RECORD_BYTES,
  MATCH_START,
  MATCHES,
} from "../../../core/src/matches/regions";

function putExtraLength(at: u32, length: u32): u32 {
  const isLong = length >= <u32>LONG_LENGTH_MARK;
  store<u32>(at, select<u32>((length << 8) | LONG_LENGTH_MARK, length, isLong));
  return at + select<u32>(4, 1, isLong);
}

// No branch depends on the data: every choice is a select. The rest of the byte at `bit` is zero.
function writeDistances(matchCount: u32): void {
  let bit: u32 = OFFSET_BITS * 8;
  let last: u32 = INITIAL_LAST_DISTANCE;
  let older: u32 = INITIAL_OLDER_DISTANCE;
  store<u8>(OFFSET_BITS, 0);
  for (let sequence: u32 = 0; sequence < matchCount; sequence++) {
    const distance = load<u32>(sequence * MATCH_RECORD_BYTES, MATCHES + MATCH_DISTANCE);
    const isRecent = <u32>(distance === last) | <u32>(distance === older);
    const biased = select<u32>(8, distance + DISTANCE_BIAS, isRecent);
    const bitCount = 28 - clz(biased);
    store<u32>(bit >> 3, <u32>load<u8>(bit >> 3) | (((biased >> 3) - (1 << bitCount)) << (bit & 7)));
    bit += bitCount;
    const code = select<u32>(<u32>(distance !== last), ((bitCount + 1) << 3) | (biased & 7), isRecent);
    store<u8>(sequence, code, OFFSET_CODES);
    older = select<u32>(last, older, code);
    last = distance;
  }
  store<u32>(OFFSET_BYTE_COUNT, ((bit + 7) >> 3) - OFFSET_BITS);
}

// All before `anchor` has been written. Literals are copied in whole vectors, so up to 16 bytes too many.
export function writeSequences(matchCount: u32, start: u32, end: u32): u32 {
  let anchor = start;
  let literals: u32 = STAGING;
  let extra: u32 = EXTRA_LENGTHS;
  for (let sequence: u32 = 0; sequence < matchCount; sequence++) {
    const record = sequence * MATCH_RECORD_BYTES;
    const literalBytes = load<u32>(record, MATCHES + MATCH_START) - anchor;
    const matchBytes = load<u32>(record, MATCHES + MATCH_LENGTH);
    let done: u32 = 0;
    do {
      v128.store(literals + done, v128.load(anchor + done));
      done += 16;
    } while (done < literalBytes);
    literals += literalBytes;
    anchor += literalBytes + matchBytes;

    const literalField = min<u32>(literalBytes, TOKEN_LITERAL_ESCAPE);
    const matchField = min<u32>(matchBytes - MIN_MATCH_BYTES, TOKEN_MATCH_ESCAPE);
    store<u8>(sequence, literalField | (matchField << TOKEN_LITERAL_BITS), TOKENS);
    // Each length is written whether or not it is needed, which is cheaper than a branch that cannot be foreseen.
    const afterLiterals = inline.always(putExtraLength(extra, literalBytes - literalField));
    extra = select<u32>(afterLiterals, extra, literalField === TOKEN_LITERAL_ESCAPE);
    const afterMatch = inline.always(putExtraLength(extra, matchBytes - MIN_MATCH_BYTES - matchField));
    extra = select<u32>(afterMatch, extra, matchField === TOKEN_MATCH_ESCAPE);
  }
  writeDistances(matchCount);

  const batchEnd = matchCount === MAX_SEQUENCES ? anchor : end;
  memory.copy(literals, anchor, batchEnd - anchor);
  store<u32>(SEQUENCE_COUNT, matchCount);
  store<u32>(LITERAL_COUNT, literals + batchEnd - anchor - STAGING);
  store<u32>(EXTRA_LENGTH_COUNT, extra - EXTRA_LENGTHS);
  return batchEnd;
}
