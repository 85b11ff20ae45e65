// Decoding with several symbols for each look-up, from the table that multi-symbol-table.ts builds. `Entry` is u32 for
// up to three symbols, or u64 for up to six.
//
// A step looks an entry up, shifts the window by the bits that it takes, stores it whole at the output, and moves the
// output on by its count. A round is five steps from one load of the window. Four streams run rounds in turn, unchecked,
// while all have room. The end of each stream, or all of a lone one, goes through a careful loop that checks its bounds.
import {
  STREAM_BIT,
  STREAM_BIT_END,
  STREAM_OUTPUT,
  STREAM_OUTPUT_END,
} from "../../../../core/src/hfp/backend/addresses";
import { SYMBOL_LENGTHS } from "../tables";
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
import { countShift, maxSymbols, SYMBOL_BITS } from "./multi-symbol-table";

/** A shift count only uses its low 6 bits, so the field above the bit count does no harm. */
function consume<Entry>(window: u64, entry: Entry): u64 {
  return window >> <u64>(entry >> <Entry>(SYMBOL_BITS * maxSymbols<Entry>()));
}

/** Stores the whole entry. The next store replaces what follows its symbols. */
function emit<Entry>(output: u32, entry: Entry): u32 {
  store<Entry>(output, entry);
  return output + <u32>(entry >> countShift<Entry>());
}

/** How many rounds are sure to fit, with the bytes that the last store adds after its symbols. */
function safeRounds<Entry>(room: u32): u32 {
  const roundBytes = LOOK_UPS_PER_ROUND * maxSymbols<Entry>();
  return <u32>max<i32>(0, room - (<u32>sizeof<Entry>() - maxSymbols<Entry>())) / roundBytes;
}

// Every output has room for `rounds` rounds, and the complete code makes every entry valid, so nothing is checked.
// The four streams are independent, and take turns so that the processor overlaps their look-ups. Bit positions
// stay in memory: the windows and outputs alone fill the registers.
function decodeRounds<Entry>(rounds: u32): void {
  let output0 = load<u32>(RECORD_0, STREAM_OUTPUT);
  let output1 = load<u32>(RECORD_1, STREAM_OUTPUT);
  let output2 = load<u32>(RECORD_2, STREAM_OUTPUT);
  let output3 = load<u32>(RECORD_3, STREAM_OUTPUT);
  let left = rounds;
  do {
    let window0 = inline.always(refill<Entry>(RECORD_0));
    let window1 = inline.always(refill<Entry>(RECORD_1));
    let window2 = inline.always(refill<Entry>(RECORD_2));
    let window3 = inline.always(refill<Entry>(RECORD_3));

    let entry = lookUp<Entry>(window0);
    window0 = consume<Entry>(window0, entry);
    output0 = emit<Entry>(output0, entry);
    entry = lookUp<Entry>(window1);
    window1 = consume<Entry>(window1, entry);
    output1 = emit<Entry>(output1, entry);
    entry = lookUp<Entry>(window2);
    window2 = consume<Entry>(window2, entry);
    output2 = emit<Entry>(output2, entry);
    entry = lookUp<Entry>(window3);
    window3 = consume<Entry>(window3, entry);
    output3 = emit<Entry>(output3, entry);

    entry = lookUp<Entry>(window0);
    window0 = consume<Entry>(window0, entry);
    output0 = emit<Entry>(output0, entry);
    entry = lookUp<Entry>(window1);
    window1 = consume<Entry>(window1, entry);
    output1 = emit<Entry>(output1, entry);
    entry = lookUp<Entry>(window2);
    window2 = consume<Entry>(window2, entry);
    output2 = emit<Entry>(output2, entry);
    entry = lookUp<Entry>(window3);
    window3 = consume<Entry>(window3, entry);
    output3 = emit<Entry>(output3, entry);

    entry = lookUp<Entry>(window0);
    window0 = consume<Entry>(window0, entry);
    output0 = emit<Entry>(output0, entry);
    entry = lookUp<Entry>(window1);
    window1 = consume<Entry>(window1, entry);
    output1 = emit<Entry>(output1, entry);
    entry = lookUp<Entry>(window2);
    window2 = consume<Entry>(window2, entry);
    output2 = emit<Entry>(output2, entry);
    entry = lookUp<Entry>(window3);
    window3 = consume<Entry>(window3, entry);
    output3 = emit<Entry>(output3, entry);

    entry = lookUp<Entry>(window0);
    window0 = consume<Entry>(window0, entry);
    output0 = emit<Entry>(output0, entry);
    entry = lookUp<Entry>(window1);
    window1 = consume<Entry>(window1, entry);
    output1 = emit<Entry>(output1, entry);
    entry = lookUp<Entry>(window2);
    window2 = consume<Entry>(window2, entry);
    output2 = emit<Entry>(output2, entry);
    entry = lookUp<Entry>(window3);
    window3 = consume<Entry>(window3, entry);
    output3 = emit<Entry>(output3, entry);

    entry = lookUp<Entry>(window0);
    window0 = consume<Entry>(window0, entry);
    output0 = emit<Entry>(output0, entry);
    entry = lookUp<Entry>(window1);
    window1 = consume<Entry>(window1, entry);
    output1 = emit<Entry>(output1, entry);
    entry = lookUp<Entry>(window2);
    window2 = consume<Entry>(window2, entry);
    output2 = emit<Entry>(output2, entry);
    entry = lookUp<Entry>(window3);
    window3 = consume<Entry>(window3, entry);
    output3 = emit<Entry>(output3, entry);

    inline.always(advance(RECORD_0, window0));
    inline.always(advance(RECORD_1, window1));
    inline.always(advance(RECORD_2, window2));
    inline.always(advance(RECORD_3, window3));
  } while (--left);
  store<u32>(RECORD_0, output0, STREAM_OUTPUT);
  store<u32>(RECORD_1, output1, STREAM_OUTPUT);
  store<u32>(RECORD_2, output2, STREAM_OUTPUT);
  store<u32>(RECORD_3, output3, STREAM_OUTPUT);
}

/** Decodes four streams until one is within a round of its end. */
export function decodeFourMulti<Entry>(): void {
  for (let rounds = safeRounds<Entry>(leastRoomLeft()); rounds > 0; rounds = safeRounds<Entry>(leastRoomLeft())) {
    decodeRounds<Entry>(rounds);
  }
}

/** Decodes the rest of one stream: by rounds while both its bits and its output have room, then symbol by symbol. */
export function finishMulti<Entry>(record: usize): void {
  const bitEnd = load<u32>(record, STREAM_BIT_END);
  const outputEnd = load<u32>(record, STREAM_OUTPUT_END);
  const lastRoundStart = outputEnd - (LOOK_UPS_PER_ROUND - 1) * maxSymbols<Entry>() - <u32>sizeof<Entry>();
  let bit = load<u32>(record, STREAM_BIT);
  let output = load<u32>(record, STREAM_OUTPUT);
  while (output <= lastRoundStart && bit + MAX_ROUND_BITS <= bitEnd) {
    let window = inline.always(windowAt<Entry>(bit));
    for (let step: u32 = 0; step < LOOK_UPS_PER_ROUND; step++) {
      const entry = lookUp<Entry>(window);
      window = consume<Entry>(window, entry);
      output = emit<Entry>(output, entry);
    }
    bit += <u32>clz(window);
  }
  while (output < outputEnd && bit < bitEnd) {
    const symbol = <u8>lookUp<Entry>(inline.always(windowAt<Entry>(bit)));
    store<u8>(output++, symbol);
    bit += load<u8>(symbol, SYMBOL_LENGTHS);
  }
  store<u32>(record, bit, STREAM_BIT);
  store<u32>(record, output, STREAM_OUTPUT);
}
