// The map of a backend's workspace, in bytes. Each region NAME is NAME_BYTES long, and starts where the one before
// it ends, after any slack. Only kernels and workspace.ts read this file; the AssemblyScript imports it too.
//
// The workspace never grows: that would detach its buffer, which slows every typed array in a V8 process. Pages
// are committed only when touched, and level 1 touches about 2 MiB.
import { BYTE_VALUES, CODE_BOOK, CODE_BOOK_BYTES } from "../../huffman/regions.js";
import { BUCKET_BYTES, HASH_TABLES, MAX_TABLES } from "../../matches/regions.js";
import {
  MAX_BLOCK_BYTES,
  MAX_EXTRA_BYTES_PER_SEQUENCE,
  MAX_OFFSET_BITS,
  MAX_RECORD_BYTES,
  MAX_SEQUENCES,
  MAX_STREAMS,
  MAX_WAVELET_CODE_BITS,
  WAVELET_CHUNK_BYTES,
} from "../constants.js";

/** Kernels work on whole vectors, so they may write this far past the end of what they were given. */
export const SLACK_BYTES = 256;

/** A plane starts at most this much after the one before it ends. */
export const PLANE_PADDING_BYTES = 256;

// KERNEL_TABLES and CODE_BOOK, of huffman/regions.ts, come first.

/** A record for each bit stream, of four words: the bit position, where the bits end, the output, where that ends. */
export const STREAM_RECORDS = CODE_BOOK + CODE_BOOK_BYTES;
export const STREAM_RECORD_BYTES = 16;
export const STREAM_RECORDS_BYTES = MAX_STREAMS * STREAM_RECORD_BYTES;
export const STREAM_BIT = 0;
export const STREAM_BIT_END = 4;
export const STREAM_OUTPUT = 8;
export const STREAM_OUTPUT_END = 12;

/** The four sizes of a batch of sequences, one word each. The rest fills a cache line. */
export const BATCH_RECORD = STREAM_RECORDS + STREAM_RECORDS_BYTES;
export const BATCH_RECORD_BYTES = 64;
export const SEQUENCE_COUNT = BATCH_RECORD;
export const LITERAL_COUNT = BATCH_RECORD + 4;
export const EXTRA_LENGTH_COUNT = BATCH_RECORD + 8;
export const OFFSET_BYTE_COUNT = BATCH_RECORD + 12;

/** A word for each position modulo 8, in which `measureRoughness` leaves its sums. The rest fills a cache line. */
export const LANE_ROUGHNESS = BATCH_RECORD + BATCH_RECORD_BYTES;
export const ROUGHNESS_LANES = 8;
export const LANE_ROUGHNESS_BYTES = 64;

/**
 * A wavelet tree's nodes, each before its children, in two bytes each. A group has its index bits and its first rank. A
 * fork has WAVELET_FORK and the first rank on its right.
 */
export const WAVELET_NODES = LANE_ROUGHNESS + LANE_ROUGHNESS_BYTES;
export const WAVELET_NODES_BYTES = 2 * 2 * BYTE_VALUES;
export const WAVELET_FORK = 255;
/** Each byte value's rank, which is its place in the tree from left to right, and the value at each rank. */
export const WAVELET_RANKS = WAVELET_NODES + WAVELET_NODES_BYTES;
export const WAVELET_RANKS_BYTES = BYTE_VALUES;
export const WAVELET_SYMBOLS = WAVELET_RANKS + WAVELET_RANKS_BYTES;
export const WAVELET_SYMBOLS_BYTES = BYTE_VALUES;

/** Histograms of a word for each byte value: 16 for the span planner's tree, and 9 for the planes of a sample. */
export const HISTOGRAMS = WAVELET_SYMBOLS + WAVELET_SYMBOLS_BYTES;
export const HISTOGRAM_COUNT = 16 + 9;
export const HISTOGRAM_BYTES = 4 * BYTE_VALUES;
export const HISTOGRAMS_BYTES = HISTOGRAM_COUNT * HISTOGRAM_BYTES;

/** Pieces of a block, gathered to be judged cheaply, and the same split into planes. */
export const SAMPLE = HISTOGRAMS + HISTOGRAMS_BYTES + SLACK_BYTES;
export const SAMPLE_BYTES = 8 << 10;
/** Kernels clear the byte before each plane, which for the first is here. The rest fills a cache line. */
export const BEFORE_SAMPLE_PLANES = SAMPLE + SAMPLE_BYTES + SLACK_BYTES;
export const BEFORE_SAMPLE_PLANES_BYTES = 64;
export const SAMPLE_PLANES = BEFORE_SAMPLE_PLANES + BEFORE_SAMPLE_PLANES_BYTES;
export const SAMPLE_PLANES_BYTES = SAMPLE_BYTES + MAX_RECORD_BYTES * PLANE_PADDING_BYTES;

// The regions of the match search stand here. Its last one, for the hash tables, has this size.
export const HASH_TABLES_BYTES = (MAX_TABLES * BUCKET_BYTES) << 18;

/** The parts of a batch of sequences. Its literals are in STAGING. */
export const TOKENS = HASH_TABLES + HASH_TABLES_BYTES;
export const TOKENS_BYTES = MAX_SEQUENCES;
export const OFFSET_CODES = TOKENS + TOKENS_BYTES + SLACK_BYTES;
export const OFFSET_CODES_BYTES = MAX_SEQUENCES;
export const OFFSET_BITS = OFFSET_CODES + OFFSET_CODES_BYTES + SLACK_BYTES;
export const OFFSET_BITS_BYTES = (MAX_SEQUENCES * MAX_OFFSET_BITS) >> 3;
export const EXTRA_LENGTHS = OFFSET_BITS + OFFSET_BITS_BYTES + SLACK_BYTES;
export const EXTRA_LENGTHS_BYTES = MAX_SEQUENCES * MAX_EXTRA_BYTES_PER_SEQUENCE;

/** The bytes of a chunk at each level of a wavelet tree, with room after each for what a kernel writes too many. */
export const WAVELET_STACK = EXTRA_LENGTHS + EXTRA_LENGTHS_BYTES + SLACK_BYTES;
export const WAVELET_SPILL_BYTES = 32;
export const WAVELET_STACK_BYTES = (MAX_WAVELET_CODE_BITS + 1) * (WAVELET_CHUNK_BYTES + 2 * WAVELET_SPILL_BYTES);

/** A block's decoded bytes, or a message. */
export const PLAIN = WAVELET_STACK + WAVELET_STACK_BYTES + SLACK_BYTES;
export const PLAIN_BYTES = MAX_BLOCK_BYTES;
/** The byte planes of a block, with room before them as for those of a sample. */
export const BEFORE_PLANES = PLAIN + PLAIN_BYTES + SLACK_BYTES;
export const BEFORE_PLANES_BYTES = 64;
export const PLANES = BEFORE_PLANES + BEFORE_PLANES_BYTES;
export const PLANES_BYTES = MAX_BLOCK_BYTES + MAX_RECORD_BYTES * PLANE_PADDING_BYTES;
/** The literals of a batch, or planes that are only half split. */
export const STAGING = PLANES + PLANES_BYTES + SLACK_BYTES;
export const STAGING_BYTES = MAX_BLOCK_BYTES + 4 * PLANE_PADDING_BYTES;

/**
 * Encoded blocks. A slice may be coded in two ways side by side, each about as large as a block at worst. A part of the
 * second may itself be tried in two ways, which takes a third, and the fourth is ample for headers and refused sections.
 */
export const PACKED = STAGING + STAGING_BYTES + SLACK_BYTES;
export const PACKED_BYTES = 4 * MAX_BLOCK_BYTES;

export const WORKSPACE_BYTES = PACKED + PACKED_BYTES + SLACK_BYTES;
