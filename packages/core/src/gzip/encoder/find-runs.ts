import { type DeflateWorkspace, TOKEN_BYTES } from "../backend/deflate-kernels.js";
import { putLiterals, putMatch } from "../backend/put-tokens.js";
import { MAX_MATCH_BYTES, MIN_MATCH_BYTES } from "../constants.js";

/** Does what the kernel `findTokens` does, with no matches but those that repeat the byte before them. */
export function findRuns(workspace: DeflateWorkspace, start: number, end: number, tokenLimit: number): number {
  const { bytes, words, tokensEnd } = workspace;
  let token = tokensEnd[0] / TOKEN_BYTES;
  let anchor = start;
  // The very first byte has none before it.
  let at = Math.max(start, workspace.source.at + 1);
  while (at < end && (token + at - anchor) * TOKEN_BYTES < tokenLimit) {
    const byte = bytes[at - 1];
    const limit = Math.min(end, at + MAX_MATCH_BYTES);
    let runEnd = at;
    while (runEnd < limit && bytes[runEnd] === byte) runEnd++;
    if (runEnd - at < MIN_MATCH_BYTES) {
      at = runEnd + 1;
      continue;
    }
    token = putMatch(words, putLiterals(words, token, bytes, anchor, at), runEnd - at, 1);
    anchor = at = runEnd;
  }
  const reached = Math.min(at, end);
  tokensEnd[0] = putLiterals(words, token, bytes, anchor, reached) * TOKEN_BYTES;
  return reached;
}
