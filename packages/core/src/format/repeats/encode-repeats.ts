import {
  EXTRA_LENGTH_BYTES,
  EXTRA_LENGTHS,
  LITERAL_COUNT,
  MATCH_HEADS,
  OFFSET_BIT_BYTES,
  OFFSET_BITS,
  OFFSET_CODES,
  PLAIN,
  SEQUENCE_COUNT,
  STAGING,
  TOKENS,
} from "../../backend/addresses.js";
import type { Backend } from "../../backend/backend.js";
import type { MatchSearch } from "../levels.js";
import { encodeSections } from "../section/encode-sections.js";
import { writeVarint } from "../varint.js";

/** Writes the payload of a repeats block for the `size` bytes in PLAIN, and returns where it ends. */
export function encodeRepeats(backend: Backend, size: number, search: MatchSearch, payload: number): number {
  const { bytes, words } = backend.workspace;
  const { hashBytes, depth, lazySteps, niceBytes } = search;
  // A small input gets a small table, which is quicker to clear.
  const hashBits = Math.min(search.hashBits, 33 - Math.clz32(size));
  bytes.fill(0, MATCH_HEADS, MATCH_HEADS + (4 << hashBits));

  let output = payload;
  for (let at = PLAIN; at < PLAIN + size; ) {
    at = backend.findMatches(at, PLAIN + size, hashBits, hashBytes, depth, lazySteps, niceBytes);
    const sequenceCount = words[SEQUENCE_COUNT >> 2];
    const literalCount = words[LITERAL_COUNT >> 2];
    const extraLengthBytes = words[EXTRA_LENGTH_BYTES >> 2];
    const offsetBitBytes = words[OFFSET_BIT_BYTES >> 2];
    output = writeVarint(bytes, output, sequenceCount);
    output = writeVarint(bytes, output, literalCount);
    output = writeVarint(bytes, output, extraLengthBytes);
    output = writeVarint(bytes, output, offsetBitBytes);
    output = encodeSections(backend, STAGING, literalCount, output);
    output = encodeSections(backend, TOKENS, sequenceCount, output);
    output = encodeSections(backend, EXTRA_LENGTHS, extraLengthBytes, output);
    output = encodeSections(backend, OFFSET_CODES, sequenceCount, output);
    bytes.copyWithin(output, OFFSET_BITS, OFFSET_BITS + offsetBitBytes);
    output += offsetBitBytes;
  }
  return output;
}
