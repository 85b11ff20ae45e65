// A bit window is a 64-bit register with a stream's next bits, lowest first. Decoding a symbol is a look-up by the
// low bits and a shift by the code's length. One load gives 55 bits, enough for a round of five look-ups:
//
//   63                                                  0
//   | 1 | ... later bits ... | next 11 bits | 1 to 3 spare |     as loaded
//   | 0 0 0 0 0 0 0 | 1 | ... | next 11 bits | 1 to 3 spare |     after codes of 7 bits in all
//
// Two tricks each save an instruction for every symbol. The spare bits multiply the index by the size of an entry, so
// that a mask alone gives the entry's address. And nothing counts the bits that are used: the marker that was set at
// bit 63 moves down with each shift, so the zeros above it tell the total at the end of the round.
//
// The spare bits are junk: whatever came before the next code, which the mask drops. Above the round's 55 bits there may
// be more of the stream or zeros, and no look-up reaches those or the marker.
import {
  STREAM_BIT,
  STREAM_OUTPUT,
  STREAM_OUTPUT_END,
  STREAM_RECORD_BYTES,
  STREAM_RECORDS,
} from "../../../../core/src/hfp/backend/addresses";
import { MAX_CODE_BITS } from "../../../../core/src/hfp/constants";
import { DECODE_TABLE, TOP_BIT } from "../tables";

export const LOOK_UPS_PER_ROUND: u32 = 5;
export const MAX_ROUND_BITS: u32 = LOOK_UPS_PER_ROUND * MAX_CODE_BITS;

export const RECORD_0: usize = STREAM_RECORDS;
export const RECORD_1: usize = RECORD_0 + STREAM_RECORD_BYTES;
export const RECORD_2: usize = RECORD_1 + STREAM_RECORD_BYTES;
export const RECORD_3: usize = RECORD_2 + STREAM_RECORD_BYTES;

/**
 * Loads a window. Loading from a little earlier makes the spare bits. But a load from within a byte may give only 57 bits,
 * and a round needs 55, which leaves two. So the third spare bit, which 8-byte entries need, is made by a shift.
 */
export function windowAt<Entry>(bit: u32): u64 {
  const start = bit - (sizeof<Entry>() === 2 ? 1 : 2);
  const bits = load<u64>(start >> 3) >> (start & 7);
  return (sizeof<Entry>() === 8 ? bits << 1 : bits) | load<u64>(TOP_BIT);
}

export function refill<Entry>(record: usize): u64 {
  return inline.always(windowAt<Entry>(load<u32>(record, STREAM_BIT)));
}

/** Moves a stream on by the bits that have been shifted out of its window. */
export function advance(record: usize, window: u64): void {
  store<u32>(record, load<u32>(record, STREAM_BIT) + <u32>clz(window), STREAM_BIT);
}

export function lookUp<Entry>(window: u64): Entry {
  return load<Entry>(<u32>window & (((1 << MAX_CODE_BITS) - 1) * sizeof<Entry>()), DECODE_TABLE);
}

function roomLeft(record: usize): u32 {
  return load<u32>(record, STREAM_OUTPUT_END) - load<u32>(record, STREAM_OUTPUT);
}

export function leastRoomLeft(): u32 {
  return min(min(roomLeft(RECORD_0), roomLeft(RECORD_1)), min(roomLeft(RECORD_2), roomLeft(RECORD_3)));
}
