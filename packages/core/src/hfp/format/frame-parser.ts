import { corrupt, HuffpackError, truncated } from "../../errors.js";
import {
  type BlockPart,
  type EndMarkerPart,
  type FrameHeaderPart,
  readBlockHeader,
  readFrameHeader,
  startsLikeFrame,
} from "./frame.js";

/** Zeros after the last frame. */
export interface PaddingPart {
  readonly kind: "padding";
  readonly length: number;
}

export type Part = FrameHeaderPart | BlockPart | EndMarkerPart | PaddingPart;

/**
 * Walks the parts of concatenated frames by their headers alone, and checks that they are in order.
 *
 * @example
 * const parser = new FrameParser();
 * let at = 0;
 * for (let part; (part = parser.next(packed, at)); at += part.length) console.log(part.kind);
 * parser.finish(packed.length - at);
 */
export class FrameParser {
  #state: "start" | "inFrame" | "afterFrame" | "padding" = "start";
  #hasChecksums = false;
  #frameBytes = 0;

  /**
   * Reads the part that starts at `at`, or gives `undefined` if `bytes` end before its header does.
   * Only the header need be there. The next part starts `length` bytes on.
   *
   * @throws {HuffpackError} If the header is damaged or out of order.
   */
  next(bytes: Uint8Array, at: number): Part | undefined {
    if (at >= bytes.length) return undefined;
    if (this.#state === "inFrame") return this.#nextInFrame(bytes, at);
    if (this.#state !== "start") {
      let end = at;
      while (end < bytes.length && bytes[end] === 0) end++;
      if (end > at) {
        this.#state = "padding";
        return { kind: "padding", length: end - at };
      }
      if (this.#state === "padding" || !startsLikeFrame(bytes, at)) {
        throw new HuffpackError("TRAILING_DATA", "other data follows the compressed data");
      }
    }
    const header = readFrameHeader(bytes, at);
    if (header !== undefined) {
      this.#state = "inFrame";
      this.#hasChecksums = header.hasChecksums;
      this.#frameBytes = 0;
    }
    return header;
  }

  /**
   * Throws unless the data may end here. `unreadBytes` is the input's size less the lengths of all parts.
   *
   * @throws {HuffpackError} `TRUNCATED`.
   */
  finish(unreadBytes: number): void {
    if (unreadBytes !== 0 || this.#state === "start" || this.#state === "inFrame") throw truncated();
  }

  #nextInFrame(bytes: Uint8Array, at: number): Part | undefined {
    const part = readBlockHeader(bytes, at, this.#hasChecksums);
    if (part?.kind === "block") {
      if (part.offset !== this.#frameBytes) {
        throw corrupt(`the block for byte ${part.offset} stands where the one for byte ${this.#frameBytes} should`);
      }
      this.#frameBytes += part.size;
    } else if (part !== undefined) {
      if (part.size !== this.#frameBytes) {
        throw corrupt(`the frame states ${part.size} bytes but its blocks hold ${this.#frameBytes}`);
      }
      this.#state = "afterFrame";
    }
    return part;
  }
}
