// Decodes a block's sequences. Three states, one for each field, share a stream that is read from its end down. From the
// top, a sequence has these bits:
//
//   | offset's extra | length's extra | run's extra | run's next state | length's next state | offset's next state |
//
// The states tell how many bits that is, so the next sequence's load need not wait for any field, and one load nearly always
// holds them all. The extra bits are taken from the top of a word. Multiplying that by 2 ** n lifts its next n bits into the
// upper half of the product, and leaves the rest ready in the lower, in half the instructions of a shift and a mask. The
// next states are taken from the bottom by shifts, since the next sequence waits for them.
import {
  COUNTS_EXTRA_SHIFT,
  COUNTS_NEXT_SHIFT,
  COUNTS_ZERO_SHIFT,
  RECENT_MOVES,
  RECENTS,
  SEQUENCE_BYTES,
  SEQUENCE_DISTANCE,
  SEQUENCE_LENGTH,
  SEQUENCE_RUN,
  SEQUENCES,
  STATE_BYTES,
  STATE_COUNTS,
  STATE_EXTRA_SCALE,
  STATE_LEAST,
  STATE_NEXT,
} from "../../../core/src/zstd/backend/decode-map";
import { RECENT_DISTANCES } from "../../../core/src/zstd/constants";

/** A load gives so many bits below any position. That holds 31 extra bits and the 26 of three states. */
const LOADED_BITS: u32 = 57;
const OVER_31: u32 = 0xe0;
/** The spare word after the recent distances. Keeping a value there costs less than a register. */
const LAST_COUNTS: u32 = RECENTS + 12;

function extraBits(state: u32): u32 {
  return load<u8>(state, STATE_COUNTS + (COUNTS_EXTRA_SHIFT >> 3));
}

function nextBits(state: u32): u32 {
  return load<u8>(state, STATE_COUNTS + (COUNTS_NEXT_SHIFT >> 3));
}

function countsOf(state: u32): u32 {
  return load<u32>(state, STATE_COUNTS);
}

/** The word of bits from the position `bit` up. */
function wordAt(bit: u32): u32 {
  return <u32>(load<u64>(bit >> 3) >> (bit & 7));
}

function takeExtra(state: u32, word: u32): u64 {
  return <u64>word * i64.load32_u(state, STATE_EXTRA_SCALE);
}

function fieldValue(state: u32, product: u64): u32 {
  return <u32>(product >> 32) + load<u32>(state, STATE_LEAST);
}

function nextState(state: u32, bits: u32): u32 {
  return (bits & load<u16>(state, STATE_NEXT + 2)) * STATE_BYTES + load<u16>(state, STATE_NEXT);
}

function lane(index: u32): u32 {
  return 0x03020100 + 0x04040404 * index;
}

// The recent distances are three lanes of a vector, whose fourth takes each offset. A row of RECENT_MOVES, for each offset
// up to 4 with a run and without, says how the lanes move, and the row ten further on what is then added to them.
function writeRecentMoves(): void {
  for (let row: u32 = 2; row < 10; row++) {
    // Straight after a match, its own distance is of no use, so each offset stands for the next.
    const rank = (row >> 1) - 1 + (row & 1);
    const isNew = row >> 1 > <u32>RECENT_DISTANCES;
    store<u32>(row << 4, lane(isNew ? 3 : rank % 3), RECENT_MOVES);
    store<u32>(row << 4, lane(<u32>(rank === 0)), RECENT_MOVES + 4);
    store<u32>(row << 4, lane(rank < 2 ? 2 : 1), RECENT_MOVES + 8);
    store<i32>(row << 4, isNew ? -RECENT_DISTANCES : -(<i32>(rank === 3)), RECENT_MOVES + 160);
  }
}

// All above `low + LOADED_BITS` has been read. `counts` is the sum of the three states' counts. The last sequence has no
// bits for next states, so those that it took are given back.
export function decodeSequences(end: u32, startBit: u32, firstRun: u32, firstOffset: u32, firstLength: u32): u32 {
  if (load<u32>(RECENT_MOVES + 32) === 0) writeRecentMoves();
  let low = startBit - LOADED_BITS;
  let runState = firstRun;
  let offsetState = firstOffset;
  let lengthState = firstLength;
  let recents = v128.load(RECENTS);
  let at: u32 = SEQUENCES;
  do {
    const counts = countsOf(runState) + countsOf(lengthState) + countsOf(offsetState);
    store<u32>(LAST_COUNTS, counts, STATE_COUNTS);
    const size = counts & 255;
    const loaded = load<u64>(low >> 3);
    let extras = inline.always(takeExtra(offsetState, <u32>(loaded >> ((low & 7) + LOADED_BITS - 32))));
    let nexts = <u32>(loaded >> ((low & 7) + LOADED_BITS - size));
    const offset = inline.always(fieldValue(offsetState, extras));
    const row = (min<u32>(offset, RECENT_DISTANCES + 1) << 5) + (counts >> COUNTS_ZERO_SHIFT);
    recents = i8x16.swizzle(i32x4.replace_lane(recents, 3, offset), v128.load(row, RECENT_MOVES));
    recents = i32x4.add(recents, v128.load(row, RECENT_MOVES + 160));
    v128.store32_lane(at + SEQUENCE_DISTANCE, recents, 0);
    if (counts & (OVER_31 << COUNTS_EXTRA_SHIFT)) {
      extras = inline.always(wordAt(low + LOADED_BITS - 32 - extraBits(offsetState)));
      nexts = inline.always(wordAt(low + LOADED_BITS - size));
    }
    low -= size;

    extras = inline.always(takeExtra(lengthState, <u32>extras));
    store<u32>(at, inline.always(fieldValue(lengthState, extras)), SEQUENCE_LENGTH);
    store<u32>(at, inline.always(fieldValue(runState, inline.always(takeExtra(runState, <u32>extras)))), SEQUENCE_RUN);
    const second = nexts >> nextBits(offsetState);
    offsetState = inline.always(nextState(offsetState, nexts));
    runState = inline.always(nextState(runState, second >> nextBits(lengthState)));
    lengthState = inline.always(nextState(lengthState, second));
    at += SEQUENCE_BYTES;
  } while (at < end);
  const spareBits = nextBits(LAST_COUNTS);
  v128.store(RECENTS, recents);
  return low + LOADED_BITS + spareBits;
}
