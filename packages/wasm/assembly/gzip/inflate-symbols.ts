// Decodes a block's symbols, by the tables that core's inflate-map.ts draws. A fast loop does all that is far from the
// end of the input. A careful one does the rest a symbol at a time, and also decides what a fault is.
import {
  CODE_LENGTHS,
  CURSOR,
  DISTANCE_CODE_BITS_SHIFT,
  DISTANCE_INDEX_BITS,
  DISTANCE_LEAST_SHIFT,
  DISTANCE_RARE,
  DISTANCE_TABLE,
  ENTRY_BITS_MASK,
  ENTRY_COUNT_SHIFT,
  ENTRY_KIND_MASK,
  ENTRY_LENGTH_MASK,
  ENTRY_LENGTH_SHIFT,
  ENTRY_LITERAL_MASK,
  ENTRY_LITERAL_SHIFT,
  ENTRY_MATCH,
  ENTRY_RARE,
  KIND_END_OF_BLOCK,
  KIND_OPEN_LENGTH,
  KIND_SUBTABLE,
  LITERAL_INDEX_BITS,
  LITERAL_TABLE,
  OPEN_BITS_MASK,
  OPEN_BITS_SHIFT,
  OUTPUT_LIMIT,
  STOP_END_OF_BLOCK,
  STOP_INVALID_CODE,
  STOP_PAUSED,
  STOP_TOO_FAR,
  SUBTABLE_MASK,
  SUBTABLE_SHIFT,
} from "../../../core/src/gzip/backend/inflate-map";
import { MAX_CODE_BITS } from "../../../core/src/gzip/constants";
import { repeatPattern } from "../matches/repeat-pattern";

const LITERAL_MASK: u32 = (1 << LITERAL_INDEX_BITS) - 1;
const DISTANCE_MASK: u32 = (1 << DISTANCE_INDEX_BITS) - 1;
const LONGEST_CODE_MASK: u32 = (1 << MAX_CODE_BITS) - 1;

/** A round of the fast loop loads twice, each time 8 bytes from at most 7 further on. */
const FAST_INPUT_MARGIN: u32 = 24;
/** A round writes up to 6 literals before any match. */
const FAST_OUTPUT_LIMIT: u32 = OUTPUT_LIMIT - 6;

function literalEntry(bits: u64): u32 {
  return load<u32>((<u32>bits & LITERAL_MASK) << 2, LITERAL_TABLE);
}

function literalSubentry(link: u32, bits: u64): u32 {
  return load<u32>(
    (((link >> SUBTABLE_SHIFT) & SUBTABLE_MASK) + ((<u32>bits & LONGEST_CODE_MASK) >> LITERAL_INDEX_BITS)) << 2,
    LITERAL_TABLE,
  );
}

function distanceEntry(bits: u64): u32 {
  return load<u32>((<u32>bits & DISTANCE_MASK) << 2, DISTANCE_TABLE);
}

/** Follows a rare entry to its subtable. An invalid one has none, and stays as it is. */
function distanceSubentry(link: u32, bits: u64): u32 {
  const index = (link >> DISTANCE_LEAST_SHIFT) + ((<u32>bits & LONGEST_CODE_MASK) >> DISTANCE_INDEX_BITS);
  return link >> DISTANCE_LEAST_SHIFT === 0 ? link : load<u32>(index << 2, DISTANCE_TABLE);
}

/** A shift count only uses its low bits, so each field of an entry serves as one without a mask. */
function distanceOf(range: u32, bits: u64): u32 {
  return (range >> DISTANCE_LEAST_SHIFT) + ((<u32>bits & ~(-1 << range)) >> (range >> DISTANCE_CODE_BITS_SHIFT));
}

/** Turns an open length's entry into a match's, with the extra bits that follow its code. */
function closeLength(open: u32, bits: u64): u32 {
  const extraBits = (open >> OPEN_BITS_SHIFT) & OPEN_BITS_MASK;
  const extra = <u32>(bits >> open) & ~(-1 << extraBits);
  return (
    (open & ((ENTRY_LENGTH_MASK << ENTRY_LENGTH_SHIFT) | ENTRY_BITS_MASK)) +
    (extra << ENTRY_LENGTH_SHIFT) +
    extraBits +
    ENTRY_MATCH
  );
}

function storeLiterals(output: u32, entry: u32): u32 {
  store<u16>(output, entry >> ENTRY_LITERAL_SHIFT);
  return output + (entry >> ENTRY_COUNT_SHIFT);
}

/** May write up to 32 bytes too many. */
function copyMatch(to: u32, distance: u32, size: u32): void {
  const from = to - distance;
  if (distance >= 16) {
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
    if (size <= 32) return;
    let done: u32 = 32;
    do {
      v128.store(to + done, v128.load(from + done));
      v128.store(to + done, v128.load(from + done, 16), 16);
      done += 32;
    } while (done < size);
  } else if (distance >= size) {
    v128.store(to, v128.load(from));
  } else {
    inline.always(repeatPattern(to, distance, size));
  }
}

// `bits` holds the next input, of which `count` bits are accounted for; `input` is the first byte that is not. A refill
// makes all 64 bits valid and `count` at least 56. Whole entries are taken from `count`, so only its low 6 bits are true.
// At the top of a round the buffer has just been refilled, and `entry` is looked up from it but not yet taken. A match
// takes at most 20 + 28 bits, which leaves enough to look up the next entry before the refill and the copy. Each look-up
// comes before the store of the entry before it, so that it does not wait for that store's address.
function decodeFast(inputEnd: u32, historyStart: u32): void {
  const inputLimit = inputEnd - FAST_INPUT_MARGIN;
  const startBit = load<u32>(CURSOR);
  let output = load<u32>(CURSOR, 4);
  let input = (startBit >> 3) + 7;
  let bits = load<u64>(startBit >> 3) >> (startBit & 7);
  let count = 56 - (startBit & 7);
  let entry = literalEntry(bits);

  while (input < inputLimit) {
    if (output >= FAST_OUTPUT_LIMIT) break;
    bits |= load<u64>(input) << count;
    input += (~count >> 3) & 7;
    count |= 56;
    if ((entry & (ENTRY_RARE | ENTRY_MATCH)) === 0) {
      const first = entry;
      bits >>= first;
      entry = literalEntry(bits);
      output = inline.always(storeLiterals(output, first));
      count -= first;
      if ((entry & (ENTRY_RARE | ENTRY_MATCH)) === 0) {
        const second = entry;
        bits >>= second;
        entry = literalEntry(bits);
        output = inline.always(storeLiterals(output, second));
        count -= second;
        if ((entry & (ENTRY_RARE | ENTRY_MATCH)) === 0) {
          const third = entry;
          bits >>= third;
          entry = literalEntry(bits);
          output = inline.always(storeLiterals(output, third));
          count -= third;
          continue;
        }
      }
      bits |= load<u64>(input) << count;
      input += (~count >> 3) & 7;
      count |= 56;
    }

    if ((entry & ENTRY_RARE) !== 0) {
      if ((entry & ENTRY_KIND_MASK) === KIND_SUBTABLE) entry = inline.always(literalSubentry(entry, bits));
      if ((entry & ENTRY_RARE) === 0) {
        store<u8>(output++, entry >> ENTRY_LITERAL_SHIFT);
        bits >>= entry;
        count -= entry;
        entry = literalEntry(bits);
        continue;
      }
      if ((entry & ENTRY_KIND_MASK) !== KIND_OPEN_LENGTH) break;
      entry = inline.always(closeLength(entry, bits));
    }

    bits >>= entry;
    let range = distanceEntry(bits);
    store<u8>(output, entry >> ENTRY_LITERAL_SHIFT);
    const match = output + (entry >> ENTRY_COUNT_SHIFT);
    if ((range & DISTANCE_RARE) !== 0) {
      range = inline.always(distanceSubentry(range, bits));
      if ((range & DISTANCE_RARE) !== 0) break;
    }
    const distance = inline.always(distanceOf(range, bits));
    if (match - distance < historyStart) break;
    const size = (entry >> ENTRY_LENGTH_SHIFT) & ENTRY_LENGTH_MASK;
    bits >>= range;
    count -= entry + range;
    entry = literalEntry(bits);
    inline.always(copyMatch(match, distance, size));
    output = match + size;
  }
  store<u32>(CURSOR, input * 8 - (count & 63));
  store<u32>(CURSOR, output, 4);
}

// The cursor only moves past symbols that are whole and valid. What lies beyond the input may be anything, so nothing
// that was read there is acted on. Of an entry with two symbols, only the first is taken.
function decodeCarefully(inputEnd: u32, historyStart: u32): u32 {
  const endBit = inputEnd * 8;
  for (let output = load<u32>(CURSOR, 4); output < <u32>OUTPUT_LIMIT; store<u32>(CURSOR, output, 4)) {
    let bit = load<u32>(CURSOR);
    const bits = load<u64>(bit >> 3) >> (bit & 7);
    let entry = literalEntry(bits);
    if ((entry & ENTRY_KIND_MASK) === KIND_SUBTABLE) entry = literalSubentry(entry, bits);
    if ((entry & ENTRY_KIND_MASK) === KIND_OPEN_LENGTH) entry = closeLength(entry, bits);
    const isLiteral = entry >> ENTRY_COUNT_SHIFT !== 0;
    bit += isLiteral
      ? <u32>load<u8>((entry >> ENTRY_LITERAL_SHIFT) & ENTRY_LITERAL_MASK, CODE_LENGTHS)
      : entry & ENTRY_BITS_MASK;
    if (bit > endBit) break;

    if (isLiteral) {
      store<u8>(output++, entry >> ENTRY_LITERAL_SHIFT);
    } else if ((entry & ENTRY_RARE) !== 0) {
      store<u32>(CURSOR, bit);
      return (entry & ENTRY_KIND_MASK) === KIND_END_OF_BLOCK ? STOP_END_OF_BLOCK : STOP_INVALID_CODE;
    } else {
      let range = distanceEntry(bits >> entry);
      if ((range & DISTANCE_RARE) !== 0) range = distanceSubentry(range, bits >> entry);
      bit += range & ENTRY_BITS_MASK;
      if (bit > endBit) break;
      if ((range & DISTANCE_RARE) !== 0) return STOP_INVALID_CODE;
      const distance = distanceOf(range, bits >> entry);
      if (output - distance < historyStart) return STOP_TOO_FAR;
      const size = (entry >> ENTRY_LENGTH_SHIFT) & ENTRY_LENGTH_MASK;
      copyMatch(output, distance, size);
      output += size;
    }
    store<u32>(CURSOR, bit);
  }
  return STOP_PAUSED;
}

export function decodeSymbols(bit: u32, inputEnd: u32, output: u32, historyStart: u32): u32 {
  store<u32>(CURSOR, bit);
  store<u32>(CURSOR, output, 4);
  decodeFast(inputEnd, historyStart);
  return decodeCarefully(inputEnd, historyStart);
}
