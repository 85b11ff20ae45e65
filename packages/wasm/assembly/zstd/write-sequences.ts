// Writes a block's sequences, last first, so that a decoder which reads from the end gets them in order. For each, every
// field's state moves to one of the field's symbol, and leaves behind the bits that lead a decoder back. Those are joined
// in a register with the sequence's extra bits, and nearly always fit one store.
import {
  FIELD_STATES,
  SEQUENCE_BYTES,
  SEQUENCE_EXTRAS,
  SEQUENCE_OFFSET_EXTRA,
  SEQUENCE_SYMBOLS,
  STEP_TABLE_BYTES,
  STEP_TABLES,
} from "../../../core/src/zstd/backend/encode-map";
import { LENGTH_FIELD, OFFSET_FIELD, RUN_FIELD } from "../../../core/src/zstd/constants";

/** With up to 7 bits of its first byte already taken, one 64-bit store holds this many. */
const MAX_GROUP_BITS: u32 = 56;

function entryOf(sequence: u32, field: u32): u32 {
  return field * STEP_TABLE_BYTES + ((<u32>load<u8>(sequence + field, SEQUENCE_SYMBOLS)) << 3);
}

function bitCountOf(entry: u32, state: u32): u32 {
  return (state + load<u32>(entry, STEP_TABLES)) >> 16;
}

function nextState(entry: u32, rank: u32): u32 {
  return load<u32>(load<u32>(entry, STEP_TABLES + 4) + (rank << 2));
}

function firstState(sequence: u32, field: u32): u32 {
  const entry = entryOf(sequence, field);
  const state = load<u32>(field << 2, FIELD_STATES);
  return nextState(entry, state >> bitCountOf(entry, state));
}

/** The rest of the byte at the position is zero, and so it is after the group. */
function put(bit: u32, group: u64): void {
  store<u64>(bit >> 3, <u64>load<u8>(bit >> 3) | (group << (bit & 7)));
}

// The states are those of the sequence at `at`. Each turn writes its extra bits, and then steps to the one before.
export function writeSequences(start: u32, end: u32, startBit: u32): u32 {
  let at = end - SEQUENCE_BYTES;
  let bit = startBit;
  let runState = firstState(at, RUN_FIELD);
  let offsetState = firstState(at, OFFSET_FIELD);
  let lengthState = firstState(at, LENGTH_FIELD);
  let group: u64 = 0;
  let groupBits: u32 = 0;
  while (true) {
    const lengthsBits = <u32>load<u8>(at, SEQUENCE_SYMBOLS + 3);
    const extras = i64.load32_u(at, SEQUENCE_EXTRAS) | (i64.load32_u(at, SEQUENCE_OFFSET_EXTRA) << lengthsBits);
    const extraBits = lengthsBits + load<u8>(at, SEQUENCE_SYMBOLS + OFFSET_FIELD);
    if (groupBits + extraBits > MAX_GROUP_BITS) {
      inline.always(put(bit, group));
      inline.always(put(bit + groupBits, extras));
    } else {
      inline.always(put(bit, group | (extras << groupBits)));
    }
    bit += groupBits + extraBits;
    if (at === start) break;
    at -= SEQUENCE_BYTES;

    // A rank is a state without its low bits, so a state less its shifted rank is those bits.
    const runEntry = inline.always(entryOf(at, RUN_FIELD));
    const runBits = inline.always(bitCountOf(runEntry, runState));
    let bits = runState & ((1 << runBits) - 1);
    runState = inline.always(nextState(runEntry, runState >> runBits));
    const lengthEntry = inline.always(entryOf(at, LENGTH_FIELD));
    const lengthBits = inline.always(bitCountOf(lengthEntry, lengthState));
    const lengthRank = lengthState >> lengthBits;
    bits = ((bits - lengthRank) << lengthBits) + lengthState;
    lengthState = inline.always(nextState(lengthEntry, lengthRank));
    const offsetEntry = inline.always(entryOf(at, OFFSET_FIELD));
    const offsetBits = inline.always(bitCountOf(offsetEntry, offsetState));
    const offsetRank = offsetState >> offsetBits;
    group = ((bits - offsetRank) << offsetBits) + offsetState;
    offsetState = inline.always(nextState(offsetEntry, offsetRank));
    groupBits = runBits + lengthBits + offsetBits;
  }
  store<u32>(RUN_FIELD << 2, runState, FIELD_STATES);
  store<u32>(OFFSET_FIELD << 2, offsetState, FIELD_STATES);
  store<u32>(LENGTH_FIELD << 2, lengthState, FIELD_STATES);
  return bit;
}
