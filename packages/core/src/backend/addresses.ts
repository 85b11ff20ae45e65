// The map of a backend's workspace, in bytes. The AssemblyScript kernels import this file too.
//
// The workspace never grows: that would detach its buffer, which slows every typed array in a V8 process. Pages
// are committed only when touched, and level 1 touches about 2 MiB. Every region is followed by slack, because
// kernels read and write a little past their ends.

const KIB = 1 << 10;
const MIB = 1 << 20;

/** Each backend lays out its own tables here. It comes first because address 0 is the fastest to index. */
export const KERNEL_TABLES_BYTES = 512 * KIB;

/** Up to 256 words, as `writeCodeBook` lays them out. */
export const CODE_BOOK = KERNEL_TABLES_BYTES;

/** Four stream records, each of four words: the bit position, where the bits end, the output, where that ends. */
export const STREAM_RECORDS = CODE_BOOK + KIB;
export const STREAM_RECORD_BYTES = 16;
export const STREAM_BIT = 0;
export const STREAM_BIT_END = 4;
export const STREAM_OUTPUT = 8;
export const STREAM_OUTPUT_END = 12;

/** The four sizes of a batch of sequences, one word each. */
export const SEQUENCE_COUNT = STREAM_RECORDS + 4 * STREAM_RECORD_BYTES;
export const LITERAL_COUNT = SEQUENCE_COUNT + 4;
export const EXTRA_LENGTH_BYTES = SEQUENCE_COUNT + 8;
export const OFFSET_BIT_BYTES = SEQUENCE_COUNT + 12;

/** 24 histograms of 256 words. */
export const HISTOGRAMS = CODE_BOOK + 2 * KIB;
export const HISTOGRAM_BYTES = KIB;

/** Pieces of a block, gathered to be judged cheaply, and the same split into planes. */
export const SAMPLE = HISTOGRAMS + 24 * HISTOGRAM_BYTES;
export const SAMPLE_PLANES = SAMPLE + 9 * KIB;

/** The parts of a batch of sequences. Its literals are in STAGING. */
export const TOKENS = 640 * KIB;
export const OFFSET_CODES = TOKENS + 65 * KIB;
export const OFFSET_BITS = OFFSET_CODES + 65 * KIB;
export const EXTRA_LENGTHS = OFFSET_BITS + 193 * KIB;

/** A block's decoded bytes. */
export const PLAIN = 1536 * KIB;
/** Byte planes or literals: what a block's sections hold when that is not the block itself. */
export const STAGING = PLAIN + 4 * MIB + 320 * KIB;
/** Encoded blocks, with room for a slice to be coded in two ways side by side. */
export const PACKED = STAGING + 4 * MIB + 320 * KIB;

/** The match finder's hash table, of up to 2 ** 18 words, and its chain links, one word for each byte of a block. */
export const MATCH_HEADS = PACKED + 9 * MIB;
export const MATCH_LINKS = MATCH_HEADS + MIB;

export const WORKSPACE_BYTES = MATCH_LINKS + 16 * MIB;
