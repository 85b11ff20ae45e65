import { paced } from "../../streams/pacing.js";
import type { Pieces } from "../../streams/pieces.js";
import type { DataDecoder } from "../format/coders.js";

/** Decodes a chunk into pieces that are the caller's to keep, and lets the event loop turn meanwhile. */
export async function* decodedPieces(decoder: DataDecoder, chunk: Uint8Array, isLast: boolean): Pieces {
  const steps = decoder.decode(chunk, isLast);
  function nextPiece(): Uint8Array<ArrayBuffer> | undefined {
    const { value } = steps.next();
    return value ? new Uint8Array(value) : undefined;
  }
  for (let piece = await paced(nextPiece); piece !== undefined; piece = await paced(nextPiece)) yield piece;
}
