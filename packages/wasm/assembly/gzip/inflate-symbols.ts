// Decodes a block's symbols, by the tables that core's inflate-map.ts draws. A fast loop does all but the last few
// bytes of the input. A careful one does the rest a symbol at a time, and also decides what a fault is.
// It takes over for good at the first match that must be listed, which core lets happen only in short input.
//
// Where literals and matches mix, nothing predicts which comes next, and a wrong guess costs more than a copy. So there
// the fast loop treats a literal as a match of no bytes. Only for a block of mostly literals does it branch.
import {
  CODE_LENGTHS,
  CURSOR,
  CURSOR_BIT,
  CURSOR_LISTED,
  CURSOR_OUTPUT,
  DISTANCE_CODE_BITS_SHIFT,
  DISTANCE_INDEX_BITS,
  DISTANCE_LEAST_SHIFT,
  DISTANCE_RARE,
  DISTANCE_TABLE,
  ENTRY_BITS_MASK,
  ENTRY_COUNT_SHIFT,
  ENTRY_KIND_MASK,
  ENTRY_KIND_SHIFT,
  ENTRY_LENGTH_MASK,
  ENTRY_LENGTH_SHIFT,
  ENTRY_LITERAL_MASK,
  ENTRY_LITERAL_SHIFT,
  ENTRY_MATCH,
  ENTRY_RARE,
  KIND_OPEN_LENGTH,
  KIND_SUBTABLE,
  LISTED_BIT,
  LISTED_DISTANCE,
  LISTED_OUTPUT,
  LISTED_SIZE,
  LISTED_WORDS,
  LITERAL_INDEX_BITS,
  LITERAL_SPACE,
  LITERAL_TABLE,
  MATCH_LIST,
  MAX_LISTED_MATCHES,
  OPEN_BITS_MASK,
  OPEN_BITS_SHIFT,
  OUTPUT_LIMIT,
  STOP_INVALID_DISTANCE,
  STOP_LIST_FULL,
  STOP_PAUSED,
  SUBTABLE_MASK,
  SUBTABLE_SHIFT,
} from "../../../core/src/gzip/backend/inflate-map";
import { MAX_CODE_BITS } from "../../../core/src/gzip/constants";
import { repeatPattern } from "../matches/copy";

const BIT_CURSOR: usize = CURSOR + 4 * CURSOR_BIT;
const OUTPUT_CURSOR: usize = CURSOR + 4 * CURSOR_OUTPUT;
const LISTED_CURSOR: usize = CURSOR + 4 * CURSOR_LISTED;
const LITERAL_MASK: u32 = (1 << LITERAL_INDEX_BITS) - 1;
const DISTANCE_MASK: u32 = (1 << DISTANCE_INDEX_BITS) - 1;
const LONGEST_CODE_MASK: u32 = (1 << MAX_CODE_BITS) - 1;

/** From this share of a block's code on, literals are so common that branching on them is faster. */
const MOSTLY_LITERALS: u32 = (3 << MAX_CODE_BITS) / 4;
/** The fast loop keeps this many used bits below the next, so that masking them gives an entry's address at once. */
const SPENT_BITS: u32 = 2;
/** A round writes up to 6 literals before any match. */
const FAST_OUTPUT_LIMIT: u32 = OUTPUT_LIMIT - 6;

/** `bits` starts with SPENT_BITS, here and in `distanceEntry`. */
function literalEntry(bits: u64): u32 {
  return load<u32>(<u32>bits & (LITERAL_MASK << SPENT_BITS), LITERAL_TABLE);
}

function literalSubentry(link: u32, bits: u64): u32 {
  return load<u32>(
    (((link >> SUBTABLE_SHIFT) & SUBTABLE_MASK) + ((<u32>bits & LONGEST_CODE_MASK) >> LITERAL_INDEX_BITS)) << 2,
    LITERAL_TABLE,
  );
}

function distanceEntry(bits: u64): u32 {
  return load<u32>(<u32>bits & (DISTANCE_MASK << SPENT_BITS), DISTANCE_TABLE);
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

/** Copies a match that is long or overlaps itself. It may write up to 31 bytes too many. */
function copyMatch(to: u32, distance: u32, size: u32): void {
  if (distance < 16) {
    inline.always(repeatPattern(to, distance, size));
    return;
  }
  const from = to - distance;
  let done: u32 = 0;
  do {
    v128.store(to + done, v128.load(from + done));
    v128.store(to + done, v128.load(from + done, 16), 16);
    done += 32;
  } while (done < size);
}

// `bits` holds the next input, of which `count` bits are accounted for; `input` is the first byte that is not. A refill
// makes all 64 bits valid and `count` at least 56. Whole entries are taken from `count`, so only its low 6 bits are true.
// At the top of a round the buffer has just been refilled, and `entry` is looked up from it but not yet taken. A round
// takes at most 20 + 29 bits. So it acts only on bits before `input`, and leaves enough to look up the next entry before
// the refill. Look-ups come before stores and branches, so that they wait for neither.
function decodeFast(inputEnd: u32, presentStart: u32, branchesOnLiterals: bool): void {
  const startBit = load<u32>(BIT_CURSOR) - SPENT_BITS;
  let output = load<u32>(OUTPUT_CURSOR);
  let input = (startBit >> 3) + 7;
  let bits = load<u64>(startBit >> 3) >> (startBit & 7);
  let count = 56 - (startBit & 7);
  let entry = literalEntry(bits);
  bits |= load<u64>(input) << count;
  input += (~count >> 3) & 7;
  count |= 56;

  while (input <= inputEnd) {
    if (output >= FAST_OUTPUT_LIMIT) break;
    if ((entry & ENTRY_RARE) !== 0) {
      const ahead = bits >> SPENT_BITS;
      if ((entry & ENTRY_KIND_MASK) === KIND_SUBTABLE) entry = inline.always(literalSubentry(entry, ahead));
      if ((entry & ENTRY_KIND_MASK) === KIND_OPEN_LENGTH) entry = inline.always(closeLength(entry, ahead));
      if ((entry & ENTRY_RARE) !== 0) break;
    }

    bits >>= entry;
    // All ones for a match. For literals alone it clears the distance's entry, the size and the copy's source.
    const matchMask = branchesOnLiterals ? <u32>-1 : <u32>(<i32>(entry << clz(ENTRY_MATCH)) >> 31);
    let range = distanceEntry(bits) & matchMask;
    const afterLiterals = branchesOnLiterals ? literalEntry(bits) : 0;
    const match = inline.always(storeLiterals(output, entry));
    if (branchesOnLiterals && (entry & ENTRY_MATCH) === 0) {
      output = match;
      count -= entry;
      entry = afterLiterals;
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
        }
      }
      bits |= load<u64>(input) << count;
      input += (~count >> 3) & 7;
      count |= 56;
      continue;
    }

    if ((range & DISTANCE_RARE) !== 0) {
      range = inline.always(distanceSubentry(range, bits >> SPENT_BITS));
      if ((range & DISTANCE_RARE) !== 0) break;
    }
    const distance = inline.always(distanceOf(range, bits >> SPENT_BITS));
    if (match - distance < presentStart) break;
    const size = (entry >> ENTRY_LENGTH_SHIFT) & ENTRY_LENGTH_MASK & matchMask;
    bits >>= range;
    count -= entry + range;
    entry = literalEntry(bits);
    bits |= load<u64>(input) << count;
    input += (~count >> 3) & 7;
    count |= 56;

    output = match + size;
    if (size <= 32) {
      if (size <= distance) {
        const from = (match - distance) & matchMask;
        const back = v128.load(from, 16);
        v128.store(match, v128.load(from));
        v128.store(match, back, 16);
        continue;
      }
    }
    inline.always(copyMatch(match, distance, size));
  }
  store<u32>(BIT_CURSOR, input * 8 - (count & 63) + SPENT_BITS);
  store<u32>(OUTPUT_CURSOR, output);
}

// The cursor only moves past symbols that are whole and valid. What lies beyond the input may be anything, so nothing
// that was read there is acted on. Of an entry with two symbols, only the first is taken.
function decodeCarefully(inputEnd: u32, firstPresent: u32): u32 {
  let presentStart = firstPresent;
  const endBit = inputEnd * 8;
  for (let output = load<u32>(OUTPUT_CURSOR); output < <u32>OUTPUT_LIMIT; store<u32>(OUTPUT_CURSOR, output)) {
    let bit = load<u32>(BIT_CURSOR);
    const bits = load<u64>(bit >> 3) >> (bit & 7);
    let entry = literalEntry(bits << SPENT_BITS);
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
      store<u32>(BIT_CURSOR, bit);
      return (entry & ENTRY_KIND_MASK) >> ENTRY_KIND_SHIFT;
    } else {
      let range = distanceEntry((bits >> entry) << SPENT_BITS);
      if ((range & DISTANCE_RARE) !== 0) range = distanceSubentry(range, bits >> entry);
      bit += range & ENTRY_BITS_MASK;
      if (bit > endBit) break;
      if ((range & DISTANCE_RARE) !== 0) return STOP_INVALID_DISTANCE;
      const distance = distanceOf(range, bits >> entry);
      const size = (entry >> ENTRY_LENGTH_SHIFT) & ENTRY_LENGTH_MASK;
      if (output - distance >= presentStart) {
        for (const end = output + size; output < end; output++) store<u8>(output, load<u8>(output - distance));
      } else {
        const count = load<u32>(LISTED_CURSOR);
        if (count === <u32>MAX_LISTED_MATCHES) return STOP_LIST_FULL;
        const at = 4 * LISTED_WORDS * count;
        store<u32>(at, output, MATCH_LIST + 4 * LISTED_OUTPUT);
        store<u32>(at, distance, MATCH_LIST + 4 * LISTED_DISTANCE);
        store<u32>(at, size, MATCH_LIST + 4 * LISTED_SIZE);
        store<u32>(at, load<u32>(BIT_CURSOR), MATCH_LIST + 4 * LISTED_BIT);
        store<u32>(LISTED_CURSOR, count + 1);
        output += size;
        presentStart = output;
      }
    }
    store<u32>(BIT_CURSOR, bit);
  }
  return STOP_PAUSED;
}

export function decodeSymbols(bit: u32, inputEnd: u32, output: u32, presentStart: u32): u32 {
  store<u32>(BIT_CURSOR, bit);
  store<u32>(OUTPUT_CURSOR, output);
  store<u32>(LISTED_CURSOR, 0);
  if (load<u32>(LITERAL_SPACE) >= MOSTLY_LITERALS) inline.always(decodeFast(inputEnd, presentStart, true));
  else inline.always(decodeFast(inputEnd, presentStart, false));
  return decodeCarefully(inputEnd, presentStart);
}
