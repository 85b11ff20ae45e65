import type { Random } from "./random.js";
import { type Bytes, joinPieces } from "./writer/pieces.js";

const TELLING_BYTES = [0, 1, 2, 7, 8, 48, 49, 127, 128, 167, 168, 248, 254, 255];

/** A copy with one small change. Headers come first and padding last, so both ends get more than their share. */
export function mutateBytes(random: Random, original: Bytes) {
  const bytes = new Uint8Array(original);
  const { length } = bytes;
  if (length === 0) return Uint8Array.of(random.pick(TELLING_BYTES));
  const at = random.pick([random.below(length), random.scaled(length) - 1, length - random.scaled(length)]);
  switch (random.below(12)) {
    case 0:
      return bytes.subarray(0, at);
    case 1:
      return joinPieces([bytes, [random.oneIn(2) ? 0 : random.below(256)]]);
    case 2:
      return joinPieces([bytes.subarray(0, at), bytes.subarray(random.pick([at + 1, Math.max(0, at - 1)]))]);
    case 3:
      return bytes.fill(random.pick([0, 255]), at, random.oneIn(2) ? length : at + random.scaled(16));
    case 4: {
      const from = random.below(length);
      return bytes.copyWithin(at, from, from + random.scaled(34));
    }
    case 5:
      return bytes.fill(random.pick(TELLING_BYTES), at, at + 1);
    case 6:
      return bytes.fill(random.below(256), at, at + 1);
    case 7:
    case 8:
      return bytes.fill(bytes[at] + random.pick([-8, -1, 1, 8]), at, at + 1);
    default:
      return bytes.fill(bytes[at] ^ (1 << random.below(8)), at, at + 1);
  }
}
