// Decodes Huffman-coded literals. A stream is read from its end down, through a window: a register with its next bits at
// the top. A look-up by the top 11 bits gives a literal and the length of its code, by which the window is shifted. Multiplying
// does that in fewer instructions than a shift by a variable count.
//
// One load gives at least 56 bits, enough for a round of five look-ups. Nothing counts the bits that they use. A marker
// that was set at bit 0 moves up with each shift, so the zeros below it tell the total at the end of the round.
import {
  LITERAL_STRIDE_BYTES,
  LITERAL_TABLE,
  LITERAL_TABLE_BYTES,
  LITERALS,
  STREAM_BITS,
} from "../../../core/src/zstd/backend/decode-map";
import { MAX_LITERAL_CODE_BITS } from "../../../core/src/zstd/constants";

const LOOK_UPS_PER_ROUND: u32 = 5;

function refill(stream: usize): u64 {
  const bit = load<u32>(stream << 2, STREAM_BITS);
  return (load<u64>((bit - 57) >> 3) << (-bit & 7)) | 1;
}

function advance(stream: usize, window: u64): void {
  store<u32>(stream << 2, load<u32>(stream << 2, STREAM_BITS) - <u32>ctz(window), STREAM_BITS);
}

function entryOf(window: u64): usize {
  return <usize>(window >> (62 - MAX_LITERAL_CODE_BITS)) & (LITERAL_TABLE_BYTES - 4);
}

function literalOf(window: u64): u8 {
  return load<u8>(entryOf(window), LITERAL_TABLE);
}

function shifted(window: u64): u64 {
  return window * i64.load16_u(entryOf(window), LITERAL_TABLE + 2);
}

// Each look-up waits for the one before, so four streams take turns. They are decoded at a fixed distance from each
// other, so that one register serves for all their outputs. Returns how many literals each has given.
function decodeTogether(size: u32): u32 {
  let at: u32 = 0;
  while (at + LOOK_UPS_PER_ROUND <= size) {
    let window0 = inline.always(refill(0));
    let window1 = inline.always(refill(1));
    let window2 = inline.always(refill(2));
    let window3 = inline.always(refill(3));
    const roundEnd = at + LOOK_UPS_PER_ROUND;
    do {
      const value0 = literalOf(window0);
      window0 = shifted(window0);
      store<u8>(at, value0, LITERALS);
      const value1 = literalOf(window1);
      window1 = shifted(window1);
      store<u8>(at, value1, LITERALS + LITERAL_STRIDE_BYTES);
      const value2 = literalOf(window2);
      window2 = shifted(window2);
      store<u8>(at, value2, LITERALS + 2 * LITERAL_STRIDE_BYTES);
      const value3 = literalOf(window3);
      window3 = shifted(window3);
      store<u8>(at, value3, LITERALS + 3 * LITERAL_STRIDE_BYTES);
    } while (++at < roundEnd);
    inline.always(advance(0, window0));
    inline.always(advance(1, window1));
    inline.always(advance(2, window2));
    inline.always(advance(3, window3));
  }
  return at;
}

export function decodeLiterals(size: u32, streamSize: u32): void {
  const together = decodeTogether(max<i32>(0, size - 3 * streamSize));
  for (let stream: u32 = 0, start: u32 = 0; start < size; stream++, start += streamSize) {
    memory.copy(LITERALS + start, LITERALS + stream * LITERAL_STRIDE_BYTES, together);
    for (let at = start + together; at < min(start + streamSize, size); at++) {
      const window = refill(stream);
      store<u8>(at, literalOf(window), LITERALS);
      advance(stream, shifted(window));
    }
  }
}
