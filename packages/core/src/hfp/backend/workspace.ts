// The workspace as the rest of core sees it: named regions and records in place of addresses and word indexes.
import { CODE_BOOK, CODE_BOOK_BYTES } from "../../huffman/regions.js";
import { SearchControls } from "../../matches/search.js";
import { type Memory, memoryOver, type Region, regionOf, wordsOf } from "../../memory.js";
import { MAX_BLOCK_BYTES, MAX_STREAMS } from "../constants.js";
import {
  BATCH_RECORD,
  EXTRA_LENGTHS,
  HISTOGRAM_BYTES,
  HISTOGRAM_COUNT,
  HISTOGRAMS,
  LANE_ROUGHNESS,
  OFFSET_BITS,
  OFFSET_CODES,
  PACKED,
  PACKED_BYTES,
  PLAIN,
  PLAIN_BYTES,
  PLANE_PADDING_BYTES,
  PLANES,
  PLANES_BYTES,
  ROUGHNESS_LANES,
  SAMPLE,
  SAMPLE_BYTES,
  SAMPLE_PLANES,
  SAMPLE_PLANES_BYTES,
  STAGING,
  STAGING_BYTES,
  STREAM_RECORD_BYTES,
  STREAM_RECORDS,
  TOKENS,
  WAVELET_FORK,
  WAVELET_NODES,
  WAVELET_NODES_BYTES,
  WAVELET_RANKS,
  WAVELET_RANKS_BYTES,
  WAVELET_SYMBOLS,
  WAVELET_SYMBOLS_BYTES,
} from "./addresses.js";

/**
 * One bit stream, as `decodeStreams` takes it and leaves it: its next bit and its end, counted from the start of the
 * workspace, and then its next output and the end of that.
 */
export type StreamRecord = Int32Array;

/** Negative if the stream was read past its end. */
export function bitsLeftIn(stream: StreamRecord): number {
  return stream[1] - stream[0];
}

export function roomLeftIn(stream: StreamRecord): number {
  return stream[3] - stream[2];
}

/** A batch of sequences: where its parts stand, and how large they are. */
export interface Batch {
  readonly literalsAt: number;
  readonly tokensAt: number;
  readonly extraLengthsAt: number;
  readonly offsetCodesAt: number;
  /** Where `findMatches` leaves them. A decoder reads them from the payload. */
  readonly offsetBitsAt: number;
  /** A record of how many sequences, literals, bytes of extra lengths and bytes of offset bits it has. */
  readonly sizes: Int32Array;
}

/** The memory that core and a backend's kernels share. `addresses.ts` is its map, and says what each region holds. */
export interface Workspace extends Memory {
  readonly plain: Region;
  readonly planes: Region;
  readonly staging: Region;
  readonly packed: Region;
  readonly codeBook: Int32Array;
  readonly streams: readonly StreamRecord[];
  readonly batch: Batch;
  readonly wavelet: { readonly nodes: Uint8Array; readonly symbols: Uint8Array; readonly ranks: Uint8Array };
  /** The message table that the kernels' pack table was last built from, if any. */
  packTableSource?: object | undefined;
  /** The same for their decode table. */
  decodeTableSource?: object | undefined;
}

/** The mark of a fork among a wavelet tree's `nodes`. */
export const FORK_NODE = WAVELET_FORK;

/**
 * How far apart planes of `count` bytes stand. The room between them takes what kernels write too many, and an odd
 * number of cache lines keeps the planes from competing for the same sets of the cache.
 */
export function planePitch(count: number): number {
  return ((count + PLANE_PADDING_BYTES - 64) & ~127) + 64;
}

/** Fills a record of four words. */
export function setRecord(words: Int32Array, first: number, second: number, third: number, fourth: number): void {
  words[0] = first;
  words[1] = second;
  words[2] = third;
  words[3] = fourth;
}

export function createWorkspace(buffer: ArrayBuffer): Workspace {
  const memory = memoryOver(buffer);
  return {
    ...memory,
    plain: regionOf(memory, PLAIN, PLAIN_BYTES),
    planes: regionOf(memory, PLANES, PLANES_BYTES),
    staging: regionOf(memory, STAGING, STAGING_BYTES),
    packed: regionOf(memory, PACKED, PACKED_BYTES),
    codeBook: wordsOf(memory, CODE_BOOK, CODE_BOOK_BYTES),
    streams: Array.from({ length: MAX_STREAMS }, (_, index) =>
      wordsOf(memory, STREAM_RECORDS + index * STREAM_RECORD_BYTES, STREAM_RECORD_BYTES),
    ),
    batch: {
      literalsAt: STAGING,
      tokensAt: TOKENS,
      extraLengthsAt: EXTRA_LENGTHS,
      offsetCodesAt: OFFSET_CODES,
      offsetBitsAt: OFFSET_BITS,
      sizes: wordsOf(memory, BATCH_RECORD, 4 * 4),
    },
    wavelet: {
      nodes: regionOf(memory, WAVELET_NODES, WAVELET_NODES_BYTES).bytes,
      symbols: regionOf(memory, WAVELET_SYMBOLS, WAVELET_SYMBOLS_BYTES).bytes,
      ranks: regionOf(memory, WAVELET_RANKS, WAVELET_RANKS_BYTES).bytes,
    },
  };
}

export interface Histogram {
  readonly at: number;
  /** How often each byte value occurs. */
  readonly counts: Int32Array;
}

/** The regions in which the encoder weighs its choices. They are apart so that a decoder's bundle has none of them. */
export interface Scratch {
  readonly sample: Region;
  readonly samplePlanes: Region;
  readonly histograms: readonly Histogram[];
  readonly laneRoughness: Int32Array;
  readonly search: SearchControls;
}

export function createScratch(memory: Memory): Scratch {
  return {
    // A match may reach across a whole block, and be as long.
    search: new SearchControls(memory, { windowBytes: MAX_BLOCK_BYTES, maxMatchBytes: MAX_BLOCK_BYTES }),
    laneRoughness: wordsOf(memory, LANE_ROUGHNESS, 4 * ROUGHNESS_LANES),
    sample: regionOf(memory, SAMPLE, SAMPLE_BYTES),
    samplePlanes: regionOf(memory, SAMPLE_PLANES, SAMPLE_PLANES_BYTES),
    histograms: Array.from({ length: HISTOGRAM_COUNT }, (_, index) => {
      const at = HISTOGRAMS + index * HISTOGRAM_BYTES;
      return { at, counts: wordsOf(memory, at, HISTOGRAM_BYTES) };
    }),
  };
}
