// What a frame's matches may repeat: its dictionary, and its output so far.
//
// The kernels copy within the workspace, which is small and which all frames share. A frame may choose a far larger window,
// and a stream may be open for long while others use the workspace. So the workspace is only a cache of the latest output.
// Where that may not be enough, the frame also keeps its output in a ring of its own, which grows as the output does:
//
//   | dictionary | ring ...                              |      a far match is fetched from either
//                              | workspace ...           | the block being decoded
import { corrupt, HuffpackError } from "../../errors.js";
import type { DecodeWorkspace } from "../backend/decode-kernels.js";
import { MAX_KEPT_BYTES, OUTPUT, OUTPUT_BYTES } from "../backend/decode-map.js";

/** A frame that takes over the workspace brings this much history for each byte of its block, so the time is in proportion. */
const LOADED_PER_BYTE = 64;
/** A frame's output stays in one piece of the workspace for at least as long as it is no larger than this. */
export const UNMOVED_BYTES = 1 << 22;
/** Up to this length, a loop is quicker than making a view. */
const SHORT_COPY_BYTES = 48;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

let windowCount = 0;

/** A frame need not say that it has a dictionary, so this looks the same as damage. */
export function missingHistory(what: string): HuffpackError {
  return new HuffpackError(
    "NEEDS_DICTIONARY",
    `the data repeats ${what} from before its start: it needs a dictionary, or is damaged`,
  );
}

export class Window {
  /** Of the output so far. */
  size = 0;
  /** Where the next block goes in the workspace. */
  end = OUTPUT;
  readonly #id = ++windowCount;
  readonly #workspace: DecodeWorkspace;
  readonly #windowBytes: number;
  readonly #dictionary: Uint8Array;
  readonly #maxRingBytes: number;
  #ring = NO_BYTES;

  /** In a stream, other calls may come between the frame's blocks. */
  constructor(workspace: DecodeWorkspace, windowBytes: number, dictionary = NO_BYTES as Uint8Array, isStream: boolean) {
    this.#workspace = workspace;
    this.#windowBytes = windowBytes;
    this.#dictionary = dictionary;
    this.#maxRingBytes = isStream || windowBytes > MAX_KEPT_BYTES ? windowBytes : 0;
  }

  /** Until the output has passed the window's size, all of the dictionary may be repeated, however far back that is. */
  get #maxDistance(): number {
    return this.size > this.#windowBytes ? this.#windowBytes : Infinity;
  }

  get maxNearDistance(): number {
    return Math.min(this.#maxDistance, OUTPUT_BYTES);
  }

  /** Makes room at `end` for what a block of this size decodes to. */
  prepare(blockBytes: number): void {
    const workspace = this.#workspace;
    let keptBytes = Math.min(this.size + this.#dictionary.length, this.#maxDistance, MAX_KEPT_BYTES);
    if (workspace.owner !== this.#id) {
      workspace.owner = this.#id;
      keptBytes = Math.min(keptBytes, LOADED_PER_BYTE * blockBytes);
      this.#fetch(this.size - keptBytes, keptBytes, OUTPUT);
    } else if (
      this.size > UNMOVED_BYTES &&
      this.end - OUTPUT > Math.min(4 * keptBytes + UNMOVED_BYTES, 2 * MAX_KEPT_BYTES)
    ) {
      workspace.bytes.copyWithin(OUTPUT, this.end - keptBytes, this.end);
    } else return;
    this.end = OUTPUT + keptBytes;
  }

  /** Takes note of a block's output, which ends at this address. */
  add(end: number, isLast: boolean): void {
    const size = this.size + end - this.end;
    if (this.#maxRingBytes > 0 && !isLast && size > 0) {
      // The ring only wraps around once it has its full size.
      if (this.#ring.length < Math.min(size, this.#maxRingBytes)) {
        const grown = new Uint8Array(Math.min(4 * size, this.#maxRingBytes));
        grown.set(this.#ring);
        this.#ring = grown;
      }
      const piece = this.#workspace.bytes.subarray(this.end, end);
      const at = this.size % this.#ring.length;
      this.#ring.set(piece.subarray(0, this.#ring.length - at), at);
      this.#ring.set(piece.subarray(this.#ring.length - at));
    }
    this.size = size;
    this.end = end;
  }

  /** Copies a match that the kernel would not to the address `to`, or says what is wrong with it. */
  copyFarMatch(to: number, distance: number, length: number): void {
    if (distance === 0 || distance > this.#maxDistance) throw corrupt("a match is outside the window", "TOO_FAR_BACK");
    const position = this.size + to - this.end - distance;
    if (position < -this.#dictionary.length) throw missingHistory("bytes");
    const farBytes = Math.min(length, OUTPUT + distance - to);
    this.#fetch(position, farBytes, to);
    const { bytes } = this.#workspace;
    for (let at = to + farBytes; at < to + length; at++) bytes[at] = bytes[at - distance];
  }

  /** Copies history into the workspace. The dictionary has the positions below 0. */
  #fetch(position: number, size: number, to: number): void {
    const { bytes } = this.#workspace;
    for (let done = 0; done < size; ) {
      const source = position + done < 0 ? this.#dictionary : this.#ring;
      const start = (position + done + source.length) % source.length;
      const count = Math.min(size - done, source.length - start);
      if (count > SHORT_COPY_BYTES) bytes.set(source.subarray(start, start + count), to + done);
      else for (let index = 0; index < count; index++) bytes[to + done + index] = source[start + index];
      done += count;
    }
  }
}
