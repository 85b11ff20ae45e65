import { xxh32 } from "../../reference/checks.js";
import { tableCrc } from "../../reference/dictionary.js";
import { type Bytes, joinPieces, littleEndian } from "./pieces.js";

/** Makes a message of a body: with the check of `content` after it, if the saved table's version has checks. */
export function withCheck(body: Bytes, content: Bytes, saved: Uint8Array) {
  if (saved[4] <= 2) return Uint8Array.from(body);
  return joinPieces([body, littleEndian(xxh32(Uint8Array.from(content), tableCrc(saved.subarray(0, -4))), 2)]);
}
