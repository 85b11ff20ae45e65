import { HuffpackError } from "#core/errors.js";
import { type Coder, pump } from "../coding/pump.js";
import { CHUNK_BYTES, type Input } from "../files/input.js";
import type { Output } from "../files/output.js";

/** A decoder tells trailing data by its fourth byte at the latest, apart from zeros. */
const LOOK_BACK_BYTES = 3;

/**
 * Other data follows compressed data that was whole, and all of whose output has been written and verified. The input
 * is left at the first byte from `offset` on that is not zero.
 */
export class TrailingData extends Error {
  /** Where the compressed data ends. */
  readonly offset: number;

  constructor(offset: number) {
    super(`other data follows the compressed data, from offset ${offset}`);
    this.offset = offset;
  }
}

/** As `pump`, for a decoder that says where its data ends when other data follows. That throws `TrailingData`. */
export async function pumpToTrailingData(
  input: Input,
  decoder: Coder & { readonly bytesRead: number },
  output: Output,
): Promise<void> {
  let latestChunk: Uint8Array = new Uint8Array(0);
  let [bytesBefore, lastBytes] = [latestChunk, latestChunk];
  const coder: Coder = {
    write(chunk) {
      [latestChunk, bytesBefore] = [chunk, lastBytes];
      lastBytes = Buffer.concat([lastBytes, chunk.subarray(-LOOK_BACK_BYTES)]).subarray(-LOOK_BACK_BYTES);
      decoder.write(chunk);
    },
    end: () => decoder.end(),
    read: (into) => decoder.read(into),
  };
  try {
    await pump(input, coder, output, CHUNK_BYTES);
  } catch (error) {
    if (!(error instanceof HuffpackError && error.code === "TRAILING_DATA")) throw error;
    const trailing = Buffer.concat([bytesBefore, latestChunk]).subarray(decoder.bytesRead - input.position);
    input.putBack(trailing.subarray(trailing.findIndex((byte) => byte !== 0)));
    throw new TrailingData(decoder.bytesRead);
  }
}
