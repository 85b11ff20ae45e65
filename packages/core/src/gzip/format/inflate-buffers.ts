// One stream's input and output while it is inflated. Both live in the workspace, which all streams share:
//
//   input    | read ...  bit -> | not yet read | <- inputEnd           refilled from the caller's chunks
//   output   | window of 32 KiB | new bytes    | <- output             slides back once it is full and handed out
//
// A stream stays in the workspace until another needs it. Only then does it copy out what it cannot do without, to put
// it back at the same addresses later. So a lone stream copies nothing, however small its chunks.
import { ChunkQueue } from "../../streams/chunk-queue.js";
import type { InflateKernels } from "../backend/inflate-kernels.js";
import { WINDOW_BYTES } from "../constants.js";
import type { ByteSource } from "./wrappers.js";

/** Tables with entries of two symbols repay their building from about this much input. */
const LARGE_INPUT_BYTES = 4096;
/** They are built at most once for this much input on average, so that a run of tiny blocks does not pay for them. */
const BYTES_PER_LARGE_TABLE = 1024;

export class InflateBuffers implements ByteSource {
  declare readonly kernels: InflateKernels;
  /** The position of the next unread bit, counted from the start of the workspace. */
  declare bit: number;
  declare inputEnd: number;
  /** Where the next decoded byte goes. */
  declare output: number;
  /** The address of the earliest byte that a match may repeat. */
  declare historyStart: number;
  /** The output before this address has been handed out. */
  declare givenEnd: number;
  /** Whether the workspace's tables are in use, and so must be rebuilt after an absence. */
  isInCodedBlock = false;
  /** Whether the caller has said that no more chunks will come. */
  hasEnded = false;
  /** How many bytes of the caller's chunks have been moved to the workspace. */
  loadedBytes = 0;

  #largeTableCount = 0;
  #chunks = new ChunkQueue();
  #saved: [at: number, bytes: Uint8Array][] = [];

  constructor(kernels: InflateKernels) {
    const { input, output } = kernels.workspace;
    this.kernels = kernels;
    this.bit = 8 * input.at;
    this.inputEnd = input.at;
    this.output = this.historyStart = this.givenEnd = output.at;
  }

  get availableBits(): number {
    return 8 * this.inputEnd - this.bit;
  }

  get availableBytes(): number {
    return this.availableBits >> 3;
  }

  /** Whether all input that will ever come has been read. */
  get isExhausted(): boolean {
    return this.hasEnded && this.availableBytes === 0 && this.#chunks.size === 0;
  }

  get outputRoom(): number {
    const { at, bytes } = this.kernels.workspace.output;
    return at + bytes.length - this.output;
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

  buildTables(): void {
    const { availableBytes, loadedBytes } = this;
    const isLarge =
      (availableBytes >= LARGE_INPUT_BYTES || loadedBytes >= 4 * LARGE_INPUT_BYTES) &&
      this.#largeTableCount * BYTES_PER_LARGE_TABLE < loadedBytes;
    if (isLarge) this.#largeTableCount++;
    this.kernels.buildTables(Number(isLarge));
  }

  /** Adds a chunk without copying it. */
  push(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
  }

  /** Moves more of the caller's chunks to the workspace, and says whether there was any. */
  load(): boolean {
    if (this.#chunks.size === 0) return false;
    const { bytes, input } = this.kernels.workspace;
    const readBytes = (this.bit >> 3) - input.at;
    if (readBytes > 0) bytes.copyWithin(input.at, input.at + readBytes, this.inputEnd);
    this.bit -= 8 * readBytes;
    const unreadEnd = this.inputEnd - readBytes;
    this.inputEnd = this.#chunks.moveTo(bytes, unreadEnd, input.at + input.bytes.length);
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
    const { bytes, output } = this.kernels.workspace;
    const shift = this.output - WINDOW_BYTES - output.at;
    bytes.copyWithin(output.at, output.at + shift, this.output);
    this.historyStart = Math.max(output.at, this.historyStart - shift);
    this.output = this.givenEnd = this.output - shift;
  }

  /** Takes over the workspace. */
  enter(): void {
    const { workspace } = this.kernels;
    if (workspace.tenant === this) return;
    workspace.tenant?.leave();
    for (const [at, bytes] of this.#saved) workspace.bytes.set(bytes, at);
    if (this.isInCodedBlock) {
      workspace.hasFixedTables = false;
      this.buildTables();
    }
    this.#saved = [];
    workspace.tenant = this;
  }

  leave(): void {
    const { workspace } = this.kernels;
    const save = (start: number, end: number): [number, Uint8Array] => [start, workspace.bytes.slice(start, end)];
    const { codeLengths } = workspace;
    this.#saved = [
      save(this.bit >> 3, this.inputEnd),
      save(Math.min(this.givenEnd, Math.max(this.historyStart, this.output - WINDOW_BYTES)), this.output),
    ];
    if (this.isInCodedBlock)
      this.#saved.push(save(codeLengths.byteOffset, codeLengths.byteOffset + codeLengths.length));
    workspace.tenant = undefined;
  }

  /** Leaves for good. */
  release(): void {
    const { workspace } = this.kernels;
    if (workspace.tenant === this) workspace.tenant = undefined;
    if (this.#chunks.size > 0) this.#chunks = new ChunkQueue();
  }
}
