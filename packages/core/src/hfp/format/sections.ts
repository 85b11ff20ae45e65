// Every run of bytes in a payload is a list of sections, and this is where Huffman coding happens. A section holds up
// to 128 KiB in one of six ways:
//
//   stored      header | the bytes
//   run         header | one byte, which all of them equal
//   Huffman     header | code table | each stream's size | the bit streams
//   same table  header | each stream's size | the bit streams, under the last code table of the list
//   wavelet     header | code table | the codes, laid out as wavelet-tree.ts describes
//   same tree   header | the same, under the last code table of the list
//
// A large Huffman section is four streams, each of a quarter of the bytes, which a processor decodes side by side.
import { corrupt } from "../../errors.js";
import { BYTE_VALUES } from "../../huffman/regions.js";
import type { DecodeKernels, HfpKernels } from "../backend/backend.js";
import { bitsLeftIn, roomLeftIn, setRecord } from "../backend/workspace.js";
import { MAX_CODE_BITS, MAX_SECTION_BYTES, MAX_STREAMS, MAX_WAVELET_CODE_BITS } from "../constants.js";
import { loadDecodeCode, readTable, writeTable } from "./code-table.js";
import { type ByteReader, writeVarint } from "./fields.js";
import { newerFormat } from "./frame.js";
import { loadWaveletTree } from "./wavelet-tree.js";

// A header is a varint: the size above one of these kinds. Size 0 means as much as is left or fits.
// The block's tag tells how many bits the kind has. Narrow headers only have room for the first four kinds.
export const NARROW_KIND_BITS = 2;
export const WIDE_KIND_BITS = 4;
const STORED = 0;
const RUN = 1;
const HUFFMAN = 2;
const SAME_TABLE = 3;
const WAVELET = 4;
const SAME_TREE = 5;

const FOUR_STREAMS_MIN_BYTES = 1024;

/** Chooses sections for the `size` bytes at `at`, writes them at `output`, and returns where they end. */
export type ListEncoder = (backend: HfpKernels, at: number, size: number, output: number) => number;

function streamCountFor(size: number): number {
  return size < FOUR_STREAMS_MIN_BYTES ? 1 : MAX_STREAMS;
}

/** Writes one list of sections into the workspace. Bytes that are more than a section holds take several. */
export class SectionWriter {
  /** Where the sections end so far. */
  output: number;
  readonly #backend: HfpKernels;
  /** Where the bytes of the whole list end, which lets a section leave out its size. */
  readonly #end: number;
  readonly #kindBits: number;

  constructor(backend: HfpKernels, end: number, output: number, kindBits: number) {
    this.#kindBits = kindBits;
    this.#backend = backend;
    this.#end = end;
    this.output = output;
  }

  stored(start: number, end: number): void {
    for (let at = start; at < end; at += MAX_SECTION_BYTES) {
      const size = this.#header(STORED, at, end);
      this.#backend.workspace.bytes.copyWithin(this.output, at, at + size);
      this.output += size;
    }
  }

  run(start: number, end: number): void {
    const { bytes } = this.#backend.workspace;
    for (let at = start; at < end; at += MAX_SECTION_BYTES) {
      this.#header(RUN, at, end);
      bytes[this.output++] = bytes[at];
    }
  }

  /** The backend's pack table must hold the code with these lengths. */
  huffman(start: number, end: number, lengths: Uint8Array): void {
    for (let at = start; at < end; at += MAX_SECTION_BYTES) {
      const size = this.#header(at === start ? HUFFMAN : SAME_TABLE, at, end);
      if (at === start) this.output = writeTable(lengths, this.#backend.workspace.bytes, this.output);
      this.#streams(at, size);
    }
  }

  /** The headers must be wide. */
  wavelet(start: number, end: number, lengths: Uint8Array): void {
    const backend = this.#backend;
    loadWaveletTree(backend.workspace, lengths);
    for (let at = start; at < end; at += MAX_SECTION_BYTES) {
      const size = this.#header(at === start ? WAVELET : SAME_TREE, at, end);
      if (at === start) this.output = writeTable(lengths, backend.workspace.bytes, this.output);
      this.output = backend.encodeWavelet(at, size, this.output);
    }
  }

  /** Starts a section with as many of the bytes up to `end` as fit, and returns how many that is. */
  #header(kind: number, at: number, end: number): number {
    const size = Math.min(end - at, MAX_SECTION_BYTES);
    const statedSize = size === Math.min(this.#end - at, MAX_SECTION_BYTES) ? 0 : size;
    this.output = writeVarint(this.#backend.workspace.bytes, this.output, (statedSize << this.#kindBits) | kind);
    return size;
  }

  #streams(at: number, size: number): void {
    const backend = this.#backend;
    const streamCount = streamCountFor(size);
    const share = Math.ceil(size / streamCount);
    const streamSizes = this.output;
    this.output += 2 * streamCount;
    for (let stream = 0; stream < streamCount; stream++) {
      const skipped = stream * share;
      backend.workspace.bytes[this.output] = 0;
      const streamEnd = (backend.packStream(at + skipped, Math.min(share, size - skipped), 8 * this.output) + 7) >> 3;
      backend.workspace.view.setUint16(streamSizes + 2 * stream, streamEnd - this.output, true);
      this.output = streamEnd;
    }
  }
}

const lengths = /* @__PURE__ */ new Uint8Array(BYTE_VALUES);

/** Decodes sections from the reader, which is over the workspace, until they have given `totalBytes` at `start`. */
export function readSections(
  kernels: DecodeKernels,
  reader: ByteReader,
  start: number,
  totalBytes: number,
  kindBits: number,
): void {
  const { bytes } = reader;
  const end = start + totalBytes;
  /** The kind of the last section that had a code table. */
  let tableKind = STORED;
  for (let output = start; output < end; ) {
    const header = reader.varint();
    const room = Math.min(end - output, MAX_SECTION_BYTES);
    if (header >= (room + 1) << kindBits) throw corrupt("a section is larger than the room left for it");
    const kind = header & ((1 << kindBits) - 1);
    const size = header >> kindBits || room;

    if (kind === STORED) {
      const stored = reader.take(size);
      bytes.copyWithin(output, stored, stored + size);
    } else if (kind === RUN) {
      bytes.fill(bytes[reader.take(1)], output, output + size);
    } else if (kind > SAME_TREE) {
      throw newerFormat(`kind of section ${kind}`);
    } else {
      const hasOwnTable = kind === HUFFMAN || kind === WAVELET;
      if (hasOwnTable) {
        readTable(reader, lengths, kind === WAVELET ? MAX_WAVELET_CODE_BITS : MAX_CODE_BITS);
        tableKind = kind;
      } else if (tableKind !== (kind === SAME_TABLE ? HUFFMAN : WAVELET)) {
        throw corrupt("a section reuses a code table, but none of its kind came before it");
      }
      if (kind < WAVELET) readStreams(kernels, reader, output, size, hasOwnTable);
      else readWavelet(kernels, reader, output, size, hasOwnTable);
    }
    output += size;
  }
}

function readStreams(
  kernels: DecodeKernels,
  reader: ByteReader,
  output: number,
  size: number,
  hasOwnTable: boolean,
): void {
  const { bytes, view, streams } = kernels.workspace;
  const streamCount = streamCountFor(size);
  const share = Math.ceil(size / streamCount);
  const streamSizes = reader.take(2 * streamCount);
  for (let stream = 0; stream < streamCount; stream++) {
    const start = reader.take(view.getUint16(streamSizes + 2 * stream, true));
    const skipped = stream * share;
    setRecord(streams[stream], start * 8, reader.at * 8, output + skipped, output + Math.min(size, skipped + share));
  }

  if (hasOwnTable) loadDecodeCode(kernels, lengths, size, 8 * (reader.at - streamSizes));
  kernels.decodeStreams(streamCount);

  // A stream that passes these checks gave only what its own bits say, whatever lies beyond it in the workspace.
  for (let stream = 0; stream < streamCount; stream++) {
    const bit = streams[stream][0];
    const bitsLeft = bitsLeftIn(streams[stream]);
    if (bitsLeft < 0 || roomLeftIn(streams[stream]) > 0) throw corrupt("a bit stream ends early");
    if (bitsLeft >= 8 || (bitsLeft > 0 && bytes[bit >> 3] >> (bit & 7) !== 0)) throw corrupt("a bit stream ends late");
  }
}

function readWavelet(
  kernels: DecodeKernels,
  reader: ByteReader,
  output: number,
  size: number,
  hasOwnTable: boolean,
): void {
  if (hasOwnTable) loadWaveletTree(kernels.workspace, lengths);
  reader.at = kernels.decodeWavelet(reader.at, reader.end, output, size);
  if (reader.at < 0) throw corrupt("a wavelet section ends early, or its padding is not zero");
}
