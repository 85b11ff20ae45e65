import { MAX_BLOCK_BYTES } from "../constants.js";
import { DIRECT_BLOCK_BYTES } from "./levels.js";

/** A stored block's tag, offset, two sizes, check, two section headers and checksum. */
const MAX_BLOCK_OVERHEAD_BYTES = 1 + 8 + 3 + 3 + 1 + 2 + 4;
/** The frame header and the longest end marker. */
const MAX_FRAME_OVERHEAD_BYTES = 6 + 9;

/** The most that the blocks for `size` bytes can take. */
function blocksBound(size: number): number {
  return size + Math.ceil(size / DIRECT_BLOCK_BYTES) * MAX_BLOCK_OVERHEAD_BYTES;
}

export function frameBound(size: number): number {
  return blocksBound(size) + MAX_FRAME_OVERHEAD_BYTES;
}

/** No piece that an `Encoder` or a `Decoder` gives is larger. */
export const MAX_PIECE_BYTES = MAX_BLOCK_BYTES + 1024;
