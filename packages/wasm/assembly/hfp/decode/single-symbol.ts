// Decoding with one symbol for each look-up, for long codes and small sections. An entry is a u16: the code's length, and
// its symbol in the high byte.
//
// It takes two passes. The first runs rounds of five look-ups in each of four streams, and stores the entries whole in
// a row for each stream. The second picks the symbols out of each row, 16 at a time. The end of each stream, or all of a
// lone one, goes through a careful loop that checks its bounds.
import {
  STREAM_BIT,
  STREAM_BIT_END,
  STREAM_OUTPUT,
  STREAM_OUTPUT_END,
  STREAM_RECORD_BYTES,
} from "../../../../core/src/hfp/backend/addresses";
import { MAX_CODE_BITS } from "../../../../core/src/hfp/constants";
import { BOOK_CODE_OFFSET, BOOK_LENGTH_OFFSET } from "../../../../core/src/huffman/entries";
import { CODE_BOOK } from "../../../../core/src/huffman/regions";
import { oddBytes } from "../byte-shuffles";
import { DECODE_TABLE, LOOKED_UP, LOOKED_UP_ENTRIES, LOOKED_UP_ROW_BYTES } from "../tables";
import {
  advance,
  LOOK_UPS_PER_ROUND,
  leastRoomLeft,
  lookUp,
  MAX_ROUND_BITS,
  RECORD_0,
  RECORD_1,
  RECORD_2,
  RECORD_3,
  refill,
  windowAt,
} from "./bit-window";

const ENTRY_SYMBOL_SHIFT: u8 = 8;

const ROUND_BYTES: u32 = 2 * LOOK_UPS_PER_ROUND;
// The loop steps its pointer before it stores, which saves V8 a register. These start a round early to make up.
const LOOKED_UP_0: usize = LOOKED_UP - ROUND_BYTES;
const LOOKED_UP_1: usize = LOOKED_UP_0 + LOOKED_UP_ROW_BYTES;
const LOOKED_UP_2: usize = LOOKED_UP_1 + LOOKED_UP_ROW_BYTES;
const LOOKED_UP_3: usize = LOOKED_UP_2 + LOOKED_UP_ROW_BYTES;

const MAX_BATCH_ROUNDS: u32 = <u32>LOOKED_UP_ENTRIES / LOOK_UPS_PER_ROUND;
/** These rounds fill a vector. */
const MIN_BATCH_ROUNDS: u32 = 4;

// The table grows one index bit at a time. Doubling it keeps the shorter codes right, and the codes of the new
// length take the slots that are left.
export function buildSingleTable(codeCount: u32): void {
  const bookEnd = <usize>CODE_BOOK + 4 * codeCount;
  let book = <usize>CODE_BOOK;
  for (let bits: u32 = 1; bits <= <u32>MAX_CODE_BITS; bits++) {
    const halfBytes = (<usize>1) << bits;
    for (let at: usize = 0; at < halfBytes; at += 16)
      v128.store(at + halfBytes, v128.load(at, DECODE_TABLE), DECODE_TABLE);
    for (; book < bookEnd && <u32>load<u8>(book, BOOK_LENGTH_OFFSET) === bits; book += 4) {
      store<u16>(
        (<usize>load<u16>(book, BOOK_CODE_OFFSET)) << 1,
        ((<u32>load<u8>(book)) << ENTRY_SYMBOL_SHIFT) | bits,
        DECODE_TABLE,
      );
    }
  }
}

// Entries go whole to fixed places, which takes no pointer for each stream and no shift for each symbol. A shift
// count only uses its low 6 bits, so shifting by an entry shifts by its length.
function lookUpRounds(rounds: u32): void {
  const end = rounds * ROUND_BYTES;
  let at: usize = 0;
  do {
    at += ROUND_BYTES;
    let window0 = inline.always(refill<u16>(RECORD_0));
    let window1 = inline.always(refill<u16>(RECORD_1));
    let window2 = inline.always(refill<u16>(RECORD_2));
    let window3 = inline.always(refill<u16>(RECORD_3));

    let entry = lookUp<u16>(window0);
    store<u16>(at, entry, LOOKED_UP_0);
    window0 >>= entry;
    entry = lookUp<u16>(window1);
    store<u16>(at, entry, LOOKED_UP_1);
    window1 >>= entry;
    entry = lookUp<u16>(window2);
    store<u16>(at, entry, LOOKED_UP_2);
    window2 >>= entry;
    entry = lookUp<u16>(window3);
    store<u16>(at, entry, LOOKED_UP_3);
    window3 >>= entry;

    entry = lookUp<u16>(window0);
    store<u16>(at, entry, LOOKED_UP_0 + 2);
    window0 >>= entry;
    entry = lookUp<u16>(window1);
    store<u16>(at, entry, LOOKED_UP_1 + 2);
    window1 >>= entry;
    entry = lookUp<u16>(window2);
    store<u16>(at, entry, LOOKED_UP_2 + 2);
    window2 >>= entry;
    entry = lookUp<u16>(window3);
    store<u16>(at, entry, LOOKED_UP_3 + 2);
    window3 >>= entry;

    entry = lookUp<u16>(window0);
    store<u16>(at, entry, LOOKED_UP_0 + 4);
    window0 >>= entry;
    entry = lookUp<u16>(window1);
    store<u16>(at, entry, LOOKED_UP_1 + 4);
    window1 >>= entry;
    entry = lookUp<u16>(window2);
    store<u16>(at, entry, LOOKED_UP_2 + 4);
    window2 >>= entry;
    entry = lookUp<u16>(window3);
    store<u16>(at, entry, LOOKED_UP_3 + 4);
    window3 >>= entry;

    entry = lookUp<u16>(window0);
    store<u16>(at, entry, LOOKED_UP_0 + 6);
    window0 >>= entry;
    entry = lookUp<u16>(window1);
    store<u16>(at, entry, LOOKED_UP_1 + 6);
    window1 >>= entry;
    entry = lookUp<u16>(window2);
    store<u16>(at, entry, LOOKED_UP_2 + 6);
    window2 >>= entry;
    entry = lookUp<u16>(window3);
    store<u16>(at, entry, LOOKED_UP_3 + 6);
    window3 >>= entry;

    entry = lookUp<u16>(window0);
    store<u16>(at, entry, LOOKED_UP_0 + 8);
    window0 >>= entry;
    entry = lookUp<u16>(window1);
    store<u16>(at, entry, LOOKED_UP_1 + 8);
    window1 >>= entry;
    entry = lookUp<u16>(window2);
    store<u16>(at, entry, LOOKED_UP_2 + 8);
    window2 >>= entry;
    entry = lookUp<u16>(window3);
    store<u16>(at, entry, LOOKED_UP_3 + 8);
    window3 >>= entry;

    inline.always(advance(RECORD_0, window0));
    inline.always(advance(RECORD_1, window1));
    inline.always(advance(RECORD_2, window2));
    inline.always(advance(RECORD_3, window3));
  } while (at !== end);
}

/** Moves the symbols of 16 or more entries to a stream's output. The last vector overlaps the one before. */
function emitSymbols(entries: usize, count: u32, record: usize): void {
  const output = load<u32>(record, STREAM_OUTPUT);
  const last = count - 16;
  for (let done: u32 = 0; done < last; done += 16) {
    v128.store(output + done, oddBytes(v128.load(entries + 2 * done), v128.load(entries + 2 * done, 16)));
  }
  v128.store(output + last, oddBytes(v128.load(entries + 2 * last), v128.load(entries + 2 * last, 16)));
  store<u32>(record, output + count, STREAM_OUTPUT);
}

/** Decodes four streams until they are within a few rounds of their ends. */
export function decodeFourSingle(): void {
  for (let left = leastRoomLeft() / LOOK_UPS_PER_ROUND; left >= MIN_BATCH_ROUNDS; ) {
    const rounds = min(left, MAX_BATCH_ROUNDS);
    lookUpRounds(rounds);
    for (let stream: usize = 0; stream < 4; stream++) {
      emitSymbols(
        LOOKED_UP + stream * LOOKED_UP_ROW_BYTES,
        rounds * LOOK_UPS_PER_ROUND,
        RECORD_0 + stream * STREAM_RECORD_BYTES,
      );
    }
    left -= rounds;
  }
}

/** Decodes the rest of one stream: by rounds while both its bits and its output have room, then symbol by symbol. */
export function finishSingle(record: usize): void {
  const bitEnd = load<u32>(record, STREAM_BIT_END);
  const outputEnd = load<u32>(record, STREAM_OUTPUT_END);
  let bit = load<u32>(record, STREAM_BIT);
  let output = load<u32>(record, STREAM_OUTPUT);
  while (output < outputEnd && bit < bitEnd) {
    const fitsRound = output + LOOK_UPS_PER_ROUND <= outputEnd && bit + MAX_ROUND_BITS <= bitEnd;
    let window = inline.always(windowAt<u16>(bit));
    for (let left: u32 = fitsRound ? LOOK_UPS_PER_ROUND : 1; left > 0; left--) {
      const entry = lookUp<u16>(window);
      store<u8>(output++, entry >> ENTRY_SYMBOL_SHIFT);
      window >>= entry;
    }
    bit += <u32>clz(window);
  }
  store<u32>(record, bit, STREAM_BIT);
  store<u32>(record, output, STREAM_OUTPUT);
}
