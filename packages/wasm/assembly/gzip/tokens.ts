// Makes, counts and writes the tokens that core's deflate-map.ts draws.
import {
  CODES,
  LENGTH_TOKENS,
  TOKEN_COUNT_ROW_BYTES,
  TOKEN_COUNTS,
  TOKEN_COUNTS_BYTES,
  TOKEN_EXTRA_OFFSET,
  TOKEN_EXTRA_SHIFT,
  TOKEN_SYMBOL_SHIFT,
  TOKENS_END,
  TREE_NODES,
} from "../../../core/src/gzip/backend/deflate-map";
import { LITERAL_SYMBOLS } from "../../../core/src/gzip/constants";
import { CODE_EXTRA_BITS_SHIFT, CODE_LENGTH_MASK, CODE_SHIFT } from "../../../core/src/huffman/entries";
import { SETTING_STRATEGY, STRATEGY_RUNS, STRATEGY_TREES } from "../../../core/src/matches/regions";
import { searchRuns } from "../matches/run-search";
import { search } from "../matches/search";
import { setting } from "../matches/settings";

let tokenLimit: u32 = 0;

/** Writes eight tokens at a time, so up to eight too many. Returns the address after the last that counts. */
function putLiterals(start: u32, end: u32, first: u32): u32 {
  let at = start;
  let token = first;
  do {
    const symbols = i16x8.shl(v128.load8x8_u(at), TOKEN_SYMBOL_SHIFT);
    v128.store(token, i32x4.extend_low_i16x8_u(symbols));
    v128.store(token, i32x4.extend_high_i16x8_u(symbols), 16);
    at += 8;
    token += 32;
  } while (at < end);
  return first + ((end - start) << 2);
}

/** Two symbols share each number of extra bits, and the bit below the top one tells them apart. */
function extraBitsOf(distance: u32): u32 {
  return 30 - clz((distance - 1) | 2);
}

class TokenSink {
  add(anchor: u32, match: u32, matchBytes: u32, distance: u32): void {
    const token = inline.always(putLiterals(anchor, match, load<u32>(TOKENS_END)));
    const extra = (distance - 1) & ~(-1 << extraBitsOf(distance));
    store<u32>(token, load<u32>(matchBytes << 2, LENGTH_TOKENS));
    store<u32>(
      token,
      (extra << TOKEN_EXTRA_SHIFT) |
        ((LITERAL_SYMBOLS + inline.always(this.distanceCode(distance))) << TOKEN_SYMBOL_SHIFT),
      4,
    );
    store<u32>(TOKENS_END, token + 8);
  }

  isFull(): bool {
    return load<u32>(TOKENS_END) >= tokenLimit;
  }

  keepsRecentDistances(): bool {
    return false;
  }

  distanceCode(distance: u32): u32 {
    return 2 * extraBitsOf(distance) + ((distance - 1) >> extraBitsOf(distance));
  }
}

export function findTokens(start: u32, end: u32, limit: u32): u32 {
  tokenLimit = limit;
  const strategy = setting(SETTING_STRATEGY);
  const treeNodes: u32 = strategy === STRATEGY_TREES ? TREE_NODES : 0;
  const anchor =
    strategy === STRATEGY_RUNS ? searchRuns<TokenSink>(start, end) : search<TokenSink>(start, end, treeNodes);
  if (load<u32>(TOKENS_END) >= limit) return anchor;
  store<u32>(TOKENS_END, putLiterals(anchor, end, load<u32>(TOKENS_END)));
  return end;
}

// Four rows of counters keep a repeated symbol from waiting for its own last increment.
export function countTokens(start: u32, end: u32): void {
  const row1: usize = TOKEN_COUNTS + TOKEN_COUNT_ROW_BYTES;
  const row2: usize = row1 + TOKEN_COUNT_ROW_BYTES;
  const row3: usize = row2 + TOKEN_COUNT_ROW_BYTES;
  memory.fill(TOKEN_COUNTS, 0, TOKEN_COUNTS_BYTES);
  let at = start;
  for (; at + 16 <= end; at += 16) {
    const first = <u32>load<u16>(at);
    const second = <u32>load<u16>(at, 4);
    const third = <u32>load<u16>(at, 8);
    const fourth = <u32>load<u16>(at, 12);
    store<u32>(first, load<u32>(first, TOKEN_COUNTS) + 1, TOKEN_COUNTS);
    store<u32>(second, load<u32>(second, row1) + 1, row1);
    store<u32>(third, load<u32>(third, row2) + 1, row2);
    store<u32>(fourth, load<u32>(fourth, row3) + 1, row3);
  }
  for (; at < end; at += 4) store<u32>(load<u16>(at), load<u32>(load<u16>(at), TOKEN_COUNTS) + 1, TOKEN_COUNTS);
  for (let offset: u32 = 0; offset < <u32>TOKEN_COUNT_ROW_BYTES; offset += 16) {
    const front = i32x4.add(v128.load(offset, TOKEN_COUNTS), v128.load(offset, row1));
    v128.store(offset, i32x4.add(front, i32x4.add(v128.load(offset, row2), v128.load(offset, row3))), TOKEN_COUNTS);
  }
}

/** A token's code with its extra bits above. A shift count only uses its low bits, which hold the code's length. */
function bitsOf(token: u32, code: u32): u64 {
  const codeShift: u32 = CODE_SHIFT;
  return <u64>((code >> codeShift) | ((<u32>load<u16>(token, TOKEN_EXTRA_OFFSET)) << code));
}

// `pending` holds the `count` bits of the byte at `output` so far. Two distances are never neighbours, so two tokens
// take at most 20 + 28 bits, and fit one store after those.
export function writeTokens(start: u32, end: u32, bit: u32): u32 {
  // Named again here because the compiler folds a local constant at once, and an imported one only in a later pass.
  const extraBitsShift: u32 = CODE_EXTRA_BITS_SHIFT;
  const lengthMask: u32 = CODE_LENGTH_MASK;
  let output = bit >> 3;
  let pending = <u64>load<u8>(output);
  let count = bit & 7;
  let at = start;
  for (; at + 8 <= end; at += 8) {
    const first = load<u32>(load<u16>(at), CODES);
    const second = load<u32>(load<u16>(at, 4), CODES);
    pending |= (bitsOf(at, first) | (bitsOf(at + 4, second) << (first + (first >> extraBitsShift)))) << count;
    count += (first + second + ((first + second) >> extraBitsShift)) & lengthMask;
    store<u64>(output, pending);
    output += count >> 3;
    pending >>= count & 56;
    count &= 7;
  }
  if (at < end) {
    const last = load<u32>(load<u16>(at), CODES);
    pending |= bitsOf(at, last) << count;
    count += (last + (last >> extraBitsShift)) & lengthMask;
  }
  store<u64>(output, pending);
  return output * 8 + count;
}
