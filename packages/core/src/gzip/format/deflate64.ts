// Deflate64, which Windows uses for large files, differs from DEFLATE in three ways:
//
//   - Its window has 64 KiB.
//   - Distance symbols 30 and 31 are valid, and carry on the pattern of the others.
//   - Length symbol 285 stands for 3 to 65,538 bytes, by 16 extra bits.
//
// The kernels know what a symbol means only from its template. So while such a stream has the workspace, three templates
// differ. The long length is more than a kernel takes in one round, so its template stops the kernel, and it is read here.
import { distanceTemplate, lengthTemplate } from "../backend/inflate-kernels.js";
import {
  DISTANCE_CODE_BITS_MASK,
  DISTANCE_CODE_BITS_SHIFT,
  DISTANCE_INDEX_BITS,
  DISTANCE_LEAST_SHIFT,
  DISTANCE_RARE,
  DISTANCE_TABLE,
  ENTRY_BITS_MASK,
  ENTRY_KIND_SHIFT,
  ENTRY_RARE,
  STOP_INVALID_DISTANCE,
  STOP_LONG_MATCH,
  STOP_PAUSED,
  TEMPLATES,
} from "../backend/inflate-map.js";
import {
  DISTANCE_SYMBOLS,
  LITERAL_SYMBOLS,
  MAX_CODE_BITS,
  MIN_MATCH_BYTES,
  VALID_DISTANCE_SYMBOLS,
  VALID_LITERAL_SYMBOLS,
  WINDOW_BYTES,
} from "../constants.js";
import { InflateBuffers } from "./inflate-buffers.js";

const LONG_LENGTH_SYMBOL = VALID_LITERAL_SYMBOLS - 1;
const LONG_LENGTH_BITS = 16;

export class Deflate64Buffers extends InflateBuffers {
  override readonly windowBytes: number = 2 * WINDOW_BYTES;
  override readonly distanceSymbols: number = DISTANCE_SYMBOLS;
  /** Whether the last thing read was a long length's symbol. */
  #isInLongMatch = false;
  // What is still to be copied of a long match that did not fit the output.
  #leftBytes = 0;
  #distance = 0;

  override decodeSymbols(): number {
    for (;;) {
      const fault = this.#isInLongMatch ? this.#readLongMatch() : undefined;
      if (fault !== undefined) return fault;
      const size = Math.min(this.#leftBytes, this.outputRoom);
      if (size > 0) {
        this.copyMatch(this.output, this.#distance, size, this.bit);
        this.output += size;
        this.#leftBytes -= size;
      }
      // With part of a match left, the output is full, and so the kernel pauses at once.
      const stop = super.decodeSymbols();
      if (stop !== STOP_LONG_MATCH) return stop;
      this.#isInLongMatch = true;
    }
  }

  /** Takes the length's extra bits and the distance, or takes nothing and says why. */
  #readLongMatch(): number | undefined {
    const { words } = this.kernels.workspace;
    const start = this.bit;
    const size = MIN_MATCH_BYTES + this.bits(LONG_LENGTH_BITS);
    const codeStart = this.bit;
    let range = words[(DISTANCE_TABLE >> 2) + this.bits(DISTANCE_INDEX_BITS)];
    const subtable = (range & DISTANCE_RARE) === 0 ? 0 : range >>> DISTANCE_LEAST_SHIFT;
    if (subtable !== 0)
      range = words[(DISTANCE_TABLE >> 2) + subtable + this.bits(MAX_CODE_BITS - DISTANCE_INDEX_BITS)];
    const codeBits = (range >> DISTANCE_CODE_BITS_SHIFT) & DISTANCE_CODE_BITS_MASK;
    this.bit = codeStart + codeBits;
    this.#distance = (range >>> DISTANCE_LEAST_SHIFT) + this.bits((range & ENTRY_BITS_MASK) - codeBits);
    if (this.availableBits < 0) {
      this.bit = start;
      return STOP_PAUSED;
    }
    if ((range & DISTANCE_RARE) !== 0) return STOP_INVALID_DISTANCE;
    this.#leftBytes = size;
    this.#isInLongMatch = false;
    return undefined;
  }

  override enter(): void {
    const { tenant } = this.kernels.workspace;
    if (tenant === this) return;
    tenant?.leave();
    this.#writeTemplates(true);
    super.enter();
  }

  override leave(): void {
    this.#writeTemplates(false);
    super.leave();
  }

  override release(): void {
    if (this.kernels.workspace.tenant === this) this.#writeTemplates(false);
    super.release();
  }

  #writeTemplates(isDeflate64: boolean): void {
    const { workspace } = this.kernels;
    const templates = workspace.words.subarray(TEMPLATES >> 2);
    templates[LONG_LENGTH_SYMBOL] = isDeflate64
      ? ENTRY_RARE | (STOP_LONG_MATCH << ENTRY_KIND_SHIFT)
      : lengthTemplate(LONG_LENGTH_SYMBOL);
    for (let symbol = VALID_DISTANCE_SYMBOLS; symbol < DISTANCE_SYMBOLS; symbol++) {
      templates[LITERAL_SYMBOLS + symbol] = isDeflate64 ? distanceTemplate(symbol) : DISTANCE_RARE;
    }
    workspace.hasFixedTables = false;
  }
}
