// One stream's input and output while it is inflated. Both live in the workspace, which all streams share:
//
//   input    | read ...  bit -> | not yet read | <- inputEnd           refilled from the caller's chunks
//   output   | window of 32 KiB | new bytes    | <- output             slides back once it is full and handed out
//
// A stream stays in the workspace until another needs it, so a lone stream copies nothing, however small its chunks.
// When it leaves, it copies out what it cannot do without, and later it carries on at the same addresses.
//
// Most of that is the window, and a short message repeats little of it. So a stream that leaves adds only its new output
// to a ring of its own, and comes back without its window. The kernel then lists the matches that reach into the
// absent part, and they are copied here, from the ring. For many of those, the window is brought back whole instead.
import { corrupt } from "../../errors.js";
import { ChunkQueue } from "../../streams/chunk-queue.js";
import type { InflateKernels } from "../backend/inflate-kernels.js";
import {
  CURSOR_BIT,
  CURSOR_LISTED,
  CURSOR_OUTPUT,
  INPUT,
  LISTED_BIT,
  LISTED_DISTANCE,
  LISTED_OUTPUT,
  LISTED_SIZE,
  LISTED_WORDS,
  MATCH_LIST,
  MAX_INPUT_BYTES,
  MAX_LISTED_MATCHES,
  OUTPUT,
  OUTPUT_LIMIT,
  STOP_LIST_FULL,
} from "../backend/inflate-map.js";
import { VALID_DISTANCE_SYMBOLS, WINDOW_BYTES } from "../constants.js";
import { type BitSource, buildTables, type CodeCounts } from "./block-codes.js";
import { WindowRing } from "./window-ring.js";
import type { ByteSource } from "./wrappers.js";

/** Tables with entries of two symbols repay their building over about this much input. */
const BYTES_PER_PAIRED_TABLE = 1500;
/** Bringing the window back costs about as much as a full list of matches, and this much input is likely to fill one. */
const LONG_INPUT_BYTES = 512;

export class InflateBuffers implements BitSource, ByteSource {
  declare readonly kernels: InflateKernels;
  readonly windowBytes: number = WINDOW_BYTES;
  readonly distanceSymbols: number = VALID_DISTANCE_SYMBOLS;
  /** The position of the next unread bit, counted from the start of the workspace. */
  bit = 8 * INPUT;
  inputEnd = INPUT;
  /** Where the next decoded byte goes. */
  output = OUTPUT;
  /** The address of the earliest byte that a match may repeat. */
  historyStart = OUTPUT;
  /** The output before this address has been handed out. */
  givenEnd = OUTPUT;
  /** Inside a coded block, its codes, whose tables must be rebuilt after an absence. */
  codes: CodeCounts | undefined;
  /** Whether the caller has said that no more chunks will come. */
  hasEnded = false;
  /** How many bytes of the caller's chunks have been moved to the workspace. */
  loadedBytes = 0;

  #pairedTableCount = 0;
  #chunks = new ChunkQueue();
  #ring: WindowRing | undefined;
  /** The address that the ring's end stands for. */
  #ringEnd = 0;
  /** The output before this address is only in the ring. It is `#ringEnd`, or 0 when nothing is absent. */
  #absentEnd = 0;
  /** How many matches have been listed since the stream last came back. */
  #listedCount = 0;
  // The rest of what a stream takes along when it leaves, if there is any.
  #unread: Uint8Array | undefined;
  #ungiven: Uint8Array | undefined;
  #codeLengths: Uint8Array | undefined;

  constructor(kernels: InflateKernels) {
    this.kernels = kernels;
  }

  get availableBits(): number {
    return 8 * this.inputEnd - this.bit;
  }

  get availableBytes(): number {
    return this.availableBits >> 3;
  }

  /** Whether the caller has brought any news since the input ran out: a chunk, or the end. */
  get hasNews(): boolean {
    return this.#chunks.size > 0 || this.hasEnded;
  }

  /** Whether all input that will ever come has been read. */
  get isExhausted(): boolean {
    return this.hasEnded && this.availableBytes === 0 && this.#chunks.size === 0;
  }

  get outputRoom(): number {
    return OUTPUT_LIMIT - this.output;
  }

  /** Reads up to 24 bits, which must be available. */
  bits(count: number): number {
    const { bit } = this;
    this.bit += count;
    return (this.kernels.workspace.view.getInt32(bit >> 3, true) >> (bit & 7)) & ((1 << count) - 1);
  }

  byte(): number {
    return this.bits(8);
  }

  skipToByte(): void {
    this.bit += -this.bit & 7;
  }

  affordsPairs(): boolean {
    const isAffordable = (this.#pairedTableCount + 1) * BYTES_PER_PAIRED_TABLE <= this.loadedBytes;
    if (isAffordable) this.#pairedTableCount++;
    return isAffordable;
  }

  /** Decodes symbols of a coded block, and returns why it stopped. */
  decodeSymbols(): number {
    const { kernels } = this;
    const { cursor } = kernels.workspace;
    let stop: number;
    do {
      if (this.availableBytes > LONG_INPUT_BYTES || this.#listedCount >= MAX_LISTED_MATCHES) this.#restoreWindow();
      stop = kernels.decodeSymbols(this.bit, this.inputEnd, this.output, Math.max(this.historyStart, this.#absentEnd));
      this.bit = cursor[CURSOR_BIT];
      this.output = cursor[CURSOR_OUTPUT];
      this.#copyListedMatches(cursor[CURSOR_LISTED]);
    } while (stop === STOP_LIST_FULL);
    return stop;
  }

  #restoreWindow(): void {
    const start = Math.max(this.historyStart, this.output - this.windowBytes);
    const size = this.#absentEnd - start;
    if (size > 0) this.#ring?.copyTo(this.kernels.workspace, start, size, size);
    this.#absentEnd = 0;
  }

  #copyListedMatches(count: number): void {
    const { words } = this.kernels.workspace;
    this.#listedCount += count;
    for (let at = MATCH_LIST >> 2, left = count; left > 0; left--, at += LISTED_WORDS) {
      this.copyMatch(
        words[at + LISTED_OUTPUT],
        words[at + LISTED_DISTANCE],
        words[at + LISTED_SIZE],
        words[at + LISTED_BIT],
      );
    }
  }

  /** If the match, which starts at `bit`, reaches back before the data, whatever was decoded after it is taken back. */
  protected copyMatch(to: number, distance: number, size: number, bit: number): void {
    const { workspace } = this.kernels;
    const { bytes } = workspace;
    const from = to - distance;
    if (from < this.historyStart) {
      this.output = to;
      this.bit = bit;
      throw corrupt("a match reaches back before the data's start; it may need a dictionary", "TOO_FAR_BACK");
    }
    const absentBytes = Math.max(0, Math.min(size, this.#absentEnd - from));
    if (absentBytes > 0) this.#ring?.copyTo(workspace, to, this.#absentEnd - from, absentBytes);
    for (let done = absentBytes; done < size; done++) bytes[to + done] = bytes[from + done];
  }

  /** Hands out up to `maxBytes` of output, as a view that holds until the workspace is next used. */
  give(maxBytes: number): Uint8Array | undefined {
    const start = this.givenEnd;
    const size = Math.min(this.output - start, maxBytes);
    if (size <= 0) return undefined;
    this.givenEnd += size;
    const ungiven = this.#ungiven;
    if (ungiven === undefined) return this.kernels.workspace.bytes.subarray(start, start + size);
    this.#ungiven = size < ungiven.length ? ungiven.subarray(size) : undefined;
    return ungiven.subarray(0, size);
  }

  /** Adds a chunk without copying it. */
  push(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
  }

  /** Moves more of the caller's chunks to the workspace, and says whether there was any. */
  load(): boolean {
    if (this.#chunks.size === 0) return false;
    const { bytes } = this.kernels.workspace;
    const readBytes = (this.bit >> 3) - INPUT;
    if (readBytes > 0 && this.availableBits > 0) bytes.copyWithin(INPUT, INPUT + readBytes, this.inputEnd);
    this.bit -= 8 * readBytes;
    const unreadEnd = this.inputEnd - readBytes;
    this.inputEnd = this.#chunks.moveTo(bytes, unreadEnd, INPUT + MAX_INPUT_BYTES);
    this.loadedBytes += this.inputEnd - unreadEnd;
    return true;
  }

  /** Makes the end of a dictionary the window. It comes before any output. */
  prime(dictionary: Uint8Array): void {
    const window = dictionary.subarray(-WINDOW_BYTES);
    this.kernels.workspace.bytes.set(window, this.output);
    this.output = this.givenEnd = this.output + window.length;
  }

  /** Moves the window back to the start of the output, all of which has been handed out. */
  slide(): void {
    const shift = this.output - this.windowBytes - OUTPUT;
    this.kernels.workspace.bytes.copyWithin(OUTPUT, OUTPUT + shift, this.output);
    this.historyStart = Math.max(OUTPUT, this.historyStart - shift);
    this.#ringEnd = Math.max(0, this.#ringEnd - shift);
    this.#absentEnd = Math.max(0, this.#absentEnd - shift);
    this.output = this.givenEnd = this.output - shift;
  }

  /** Takes over the workspace. All output has been handed out. */
  enter(): void {
    const { workspace } = this.kernels;
    if (workspace.tenant === this) return;
    workspace.tenant?.leave();
    workspace.tenant = this;
    if (this.#unread !== undefined) workspace.bytes.set(this.#unread, this.bit >> 3);
    if (this.#codeLengths !== undefined) {
      workspace.codeLengths.set(this.#codeLengths);
      buildTables(this.kernels, this.codes as CodeCounts, this.affordsPairs());
    }
    this.#unread = this.#codeLengths = undefined;
  }

  leave(): void {
    const { workspace } = this.kernels;
    const { bytes } = workspace;
    const { output } = this;
    if (this.availableBits > 0) this.#unread = bytes.slice(this.bit >> 3, this.inputEnd);
    if (this.givenEnd < output) this.#ungiven = bytes.slice(this.givenEnd, output);
    if (this.codes !== undefined) this.#codeLengths = workspace.codeLengths.slice();
    // Whatever this skips is out of any match's reach, and so is all that the ring holds before it.
    const start = Math.max(this.#ringEnd, this.historyStart, output - this.windowBytes);
    this.#ring ??= new WindowRing(this.windowBytes);
    if (start < output) this.#ring.append(workspace, start, output);
    this.#ringEnd = this.#absentEnd = output;
    this.#listedCount = 0;
    workspace.tenant = undefined;
  }

  /** Leaves for good. */
  release(): void {
    const { workspace } = this.kernels;
    if (workspace.tenant === this) workspace.tenant = undefined;
    this.#ring = undefined;
    if (this.#chunks.size > 0) this.#chunks = new ChunkQueue();
  }
}
