// Writes the tokens that deflate-map.ts draws. `token` is an index into a workspace's words, and each function returns
// the index after its last token.
import { LITERAL_SYMBOLS } from "../constants.js";
import { LENGTH_TOKENS, TOKEN_EXTRA_SHIFT, TOKEN_SYMBOL_SHIFT } from "./deflate-map.js";

/** Two symbols share each number of extra bits, and the bit below the top one tells them apart. */
export function distanceExtraBits(distance: number): number {
  return 30 - Math.clz32((distance - 1) | 2);
}

export function distanceSymbol(distance: number): number {
  const extraBits = distanceExtraBits(distance);
  return 2 * extraBits + ((distance - 1) >> extraBits);
}

export function putLiterals(words: Int32Array, token: number, bytes: Uint8Array, start: number, end: number): number {
  let next = token;
  for (let at = start; at < end; at++) words[next++] = bytes[at] << TOKEN_SYMBOL_SHIFT;
  return next;
}

export function putMatch(words: Int32Array, token: number, matchBytes: number, distance: number): number {
  const extra = (distance - 1) & ((1 << distanceExtraBits(distance)) - 1);
  words[token] = words[(LENGTH_TOKENS >> 2) + matchBytes];
  words[token + 1] =
    (extra << TOKEN_EXTRA_SHIFT) | ((LITERAL_SYMBOLS + distanceSymbol(distance)) << TOKEN_SYMBOL_SHIFT);
  return token + 2;
}
