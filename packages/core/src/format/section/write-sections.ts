import type { Backend } from "../../backend/backend.js";
import { writeVarint } from "../varint.js";
import {
  FOUR_STREAMS_MIN_BYTES,
  MAX_SECTION_BYTES,
  SECTION_HUFFMAN,
  SECTION_KIND_BITS,
  SECTION_RUN,
  SECTION_SAME_TABLE,
  SECTION_STORED,
} from "./constants.js";
import { writeTable } from "./write-table.js";

/** Writes one list of sections into the workspace. Bytes that are more than a section holds take several. */
export class SectionWriter {
  /** Where the sections end so far. */
  output: number;
  readonly #backend: Backend;
  /** Where the bytes of the whole list end, which lets a section leave out its size. */
  readonly #end: number;

  constructor(backend: Backend, end: number, output: number) {
    this.#backend = backend;
    this.#end = end;
    this.output = output;
  }

  stored(start: number, end: number): void {
    for (let at = start; at < end; at += MAX_SECTION_BYTES) {
      const size = this.#header(SECTION_STORED, at, end);
      this.#backend.workspace.bytes.copyWithin(this.output, at, at + size);
      this.output += size;
    }
  }

  run(start: number, end: number): void {
    const { bytes } = this.#backend.workspace;
    for (let at = start; at < end; at += MAX_SECTION_BYTES) {
      this.#header(SECTION_RUN, at, end);
      bytes[this.output++] = bytes[at];
    }
  }

  /** The backend's pack table must hold the code with these lengths. */
  huffman(start: number, end: number, lengths: Uint8Array): void {
    for (let at = start; at < end; at += MAX_SECTION_BYTES) {
      const size = this.#header(at === start ? SECTION_HUFFMAN : SECTION_SAME_TABLE, at, end);
      if (at === start) this.output = writeTable(lengths, this.#backend.workspace.bytes, this.output);
      this.#streams(at, size);
    }
  }

  /** Starts a section with as many of the bytes up to `end` as fit, and returns how many that is. */
  #header(kind: number, at: number, end: number): number {
    const size = Math.min(end - at, MAX_SECTION_BYTES);
    const statedSize = size === Math.min(this.#end - at, MAX_SECTION_BYTES) ? 0 : size;
    this.output = writeVarint(this.#backend.workspace.bytes, this.output, (statedSize << SECTION_KIND_BITS) | kind);
    return size;
  }

  #streams(at: number, size: number): void {
    const backend = this.#backend;
    const streamCount = size < FOUR_STREAMS_MIN_BYTES ? 1 : 4;
    const share = Math.ceil(size / streamCount);
    const streamSizes = this.output;
    this.output += 2 * streamCount;
    for (let stream = 0; stream < streamCount; stream++) {
      const skipped = stream * share;
      const streamEnd = (backend.packStream(at + skipped, Math.min(share, size - skipped), this.output) + 7) >> 3;
      backend.workspace.view.setUint16(streamSizes + 2 * stream, streamEnd - this.output, true);
      this.output = streamEnd;
    }
  }
}
