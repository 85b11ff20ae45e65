// Runs decoded sequences: for each, it copies the literals and then the match.
import {
  NEXT_LITERAL,
  NEXT_OUTPUT,
  NEXT_SEQUENCE,
  OUTPUT,
  SEQUENCE_BYTES,
  SEQUENCE_DISTANCE,
  SEQUENCE_LENGTH,
  SEQUENCE_RUN,
} from "../../../core/src/zstd/backend/decode-map";
import { repeatPattern } from "../matches/copy";

/** Copies what follows the first vector, and so up to 15 bytes too many. */
function copyRest(from: u32, to: u32, size: u32): void {
  let done: u32 = 16;
  do {
    v128.store(to + done, v128.load(from + done));
    done += 16;
  } while (done < size);
}

// A sequence copies one vector of literals and one of its match at once, and most need no more. Only the others are checked
// against the end, so the output has room for the rest to pass it. Literals are checked by the caller. Until then they are
// read from no further on than the output has come, and so from within the workspace.
export function copySequences(end: u32, outputEnd: u32, maxDistance: u32): void {
  let at = load<u32>(NEXT_SEQUENCE);
  let literals = load<u32>(NEXT_LITERAL);
  let output = load<u32>(NEXT_OUTPUT);
  for (; at < end; at += SEQUENCE_BYTES) {
    const run = load<u32>(at, SEQUENCE_RUN);
    const length = load<u32>(at, SEQUENCE_LENGTH);
    const first = output;
    v128.store(output, v128.load(literals));
    output += run;
    if (run > 16) {
      if (output > outputEnd) break;
      inline.always(copyRest(literals, first, run));
    }
    literals += run;
    const distance = load<u32>(at, SEQUENCE_DISTANCE);
    if (distance > maxDistance) break;
    const from = output - distance;
    if (<i32>from < OUTPUT) break;
    v128.store(output, v128.load(from));
    if (distance < 16) {
      if (distance === 0 || output + length > outputEnd) break;
      inline.always(repeatPattern(output, distance, length));
    } else if (length > 16) {
      if (output + length > outputEnd) break;
      inline.always(copyRest(from, output, length));
    }
    output += length;
  }
  store<u32>(NEXT_SEQUENCE, at);
  store<u32>(NEXT_LITERAL, literals);
  store<u32>(NEXT_OUTPUT, output);
}
