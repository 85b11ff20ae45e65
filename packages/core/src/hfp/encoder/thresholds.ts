// The numbers on which the encoder's choices turn, from the largest choice to the smallest. The format depends on none of
// them: a change here alters what is written and how fast, but never what can be read. levels.ts has what differs from
// level to level, and the sizes of samples stand beside the code that takes them.

// Whether a slice is searched, and whether it is then coded a second time: plan-slice.ts and direct-size.ts.

/** A slice with more ordinary bytes than this is searched without a skim, which misses their short matches. */
export const MAX_UNSEARCHED_SHARE = 1 / 64;
/** Up to this level, a slice of a program is not coded a second time for arrays that have repeats. */
export const LAST_HASTY_LEVEL = 4;
/** A slice is taken for part of a program if more than this share of it may be machine code. */
export const MIN_CODE_SHARE = 1 / 3;
/** Bytes that Huffman codes leave at this share of their size or more are taken for noise, and so are not ordinary. */
export const NOISE_RATIO = 0.97;
/** Below this size there are under four probes, too few to trust, and coding the slice both ways is cheap. */
export const MIN_PROBED_BYTES = 1 << 16;
/** Probes have come out this far too high on data whose statistics drift. */
export const PROBE_SAFETY_FACTOR = 0.85;
/** Repeats within planes can shrink them by as much as this, where repeats of the plain bytes do less. */
export const PLANE_REPEATS_FACTOR = 0.6;
/** A probe that is estimated at no more may be from data that is written as runs. */
export const RUN_BITS_PER_BYTE = 1.1;

// What a skim takes as proof of repeats: skim.ts.

/** Fewer coded bytes than this are not worth a batch's headers and tables. */
export const MIN_SKIMMED_CODED_BYTES = 256;
/** What a sequence's token and distance are taken to cost. */
export const SEQUENCE_PRICE_BYTES = 3;
/** The skim must find to save one of these shares. A thorough search then saves more. */
export const ENOUGH_OF_INPUT = 1 / 128;
export const ENOUGH_OF_CODED_BYTES = 1 / 32;
/** Single wide numbers may recur, such as prices, so matches as short as one count. */
export const RECURRING_NUMBER_BYTES = 4;
/** Such a match saves little, but a thorough search finds many more. So it is enough that they cover this share. */
export const ENOUGH_COVERED_SHARE = 1 / 4;
/** Narrow numbers, and neighbours that differ little, share four bytes by chance. So only strings this long count. */
export const RECURRING_STRING_BYTES = 8;
/** A plane of few values is full of chance matches. Its bytes are all of one kind, so this many show if that is all. */
export const MAX_PLANE_SKIM_SEQUENCES = 1024;

// How a search is steered: encode-repeats.ts.

/**
 * Each batch has code tables of its own, so short ones follow changes in the data, and stay in the cache. The optimal
 * strategy may add a whole segment's matches to this, which is still far below the format's limit.
 */
export const BATCH_SEQUENCES = 1 << 14;
/** Prices depend on what the optimal strategy chooses, so they are set again after this many sequences. */
export const REPRICING_SEQUENCES = 2048;
/** Data is monotonous if a sequence's token and offset code take fewer bits than this. In the corpus they take 5 to 13. */
export const MONOTONOUS_SEQUENCE_BITS = 4.5;
/** The level whose search the optimal strategy must then beat. Those above it do worse on lists of numbers. */
export const RIVAL_LEVEL = 6;
/** What an extra length is taken to cost. */
export const EXTRA_LENGTH_PRICE_BITS = 5;
/** Literals of fewer bits than this, such as digits, cost less than a short match would. */
export const CHEAP_LITERAL_BITS = 4.4;
/** A search that hashes so few bytes finds such matches. Where literals are cheap, it hashes the larger number. */
export const SHORT_HASH_BYTES = 5;
export const LONGER_HASH_BYTES = 7;

// Where one stretch ends and the next begins: plan-stretches.ts and roughness.ts.

/** Bytes that differ from their neighbours by fewer bits than this fit any structure. */
export const FLAT_BITS = 0.5;
/** A lane that is at most this many bits rougher than another is taken as equal to it. */
export const LANE_TOLERANCE_BITS = 0.7;
/** Lanes whose roughness has changed by less than this on average are of the same data. */
export const SAME_PROFILE_BITS = 0.3;
/** Up to this change, data is similar. A stretch costs a trial, so a new record size must then be this much smoother. */
export const SIMILAR_PROFILE_BITS = 1;
export const SIMILAR_DATA_FACTOR = 0.85;
/** A larger record must be this much smoother than a smaller one. Less may be chance. */
export const LARGER_RECORD_FACTOR = 0.965;
/** Records that are not this much smoother than distant bytes show no structure. Floats are that rough, but of even size. */
export const SHAPELESS_FACTOR = 0.8;
/** Beside machine code, a shorter stretch is some table. A code for each of its planes takes longer than it is worth. */
export const MIN_ARRAY_AMID_CODE_BYTES = 3 << 15;

// Whether a stretch is an array, and of what shape: choose-shape.ts, shape-trial.ts and try-differences.ts.

/** A named layout is ignored for fewer bytes than this, which would not even give a trial a few records. */
export const MIN_NAMED_BYTES = 32;
/** `auto` leaves fewer bytes than this plain, and so spares them the microseconds of a trial. */
export const MIN_AUTO_BYTES = 4096;
/** Planes must beat plain bytes by this factor, as a sample is not the whole and planes take time to join. */
export const PLANES_GAIN_FACTOR = 0.95;
/** A later shape is more elaborate, and must beat the best so far by this factor. */
export const LATER_SHAPE_FACTOR = 0.995;
/** What a plane's table and headers are taken to cost. */
export const PLANE_PRICE_BITS = 8 * 64;
/** A smaller difference between two lanes, in bits a byte, may be chance. */
export const CLEAR_RISE_BITS = 0.1;
/** Differences are tried if neighbouring records are this much smoother than those a piece of the sample apart. */
export const SMOOTH_FACTOR = 0.945;
/** Differences take time to code and to undo, so they must beat every shape without them by this factor. */
export const DIFFERENCES_GAIN_FACTOR = 0.985;
/** Each refinement costs a trial, so shapes with differences are refined only if the first comes this near the best. */
export const PROMISING_FACTOR = 1.02;
/** Likewise, another number of channels is tried only if its record is at most this much rougher. */
export const PLAUSIBLE_RECORD_FACTOR = 1.12;
/** A width fits a record if the same bytes of its numbers differ in roughness by at most this many bits on average. */
export const WIDTH_TOLERANCE_BITS = 0.45;
/** A rotation is fitted to this share of the numbers. The high bits of the rare larger ones join a plane of noise. */
export const FITTED_NUMBERS_SHARE = 0.9;

// Where a list gets a new code table: plan-spans.ts.

/** A table spends two bits on a length that repeats, and one more for each that it differs by. */
export const TABLE_BITS_PER_VALUE = 4;
/** A section's other headers take 12 bytes. The rest is what a table must save to be worth the time it takes. */
export const SPAN_PRICE_BITS = 8 * 200;

// Which kind of section a span becomes: encode-sections.ts and samples.ts.

/** Bytes that would code to more than this many bits each are stored: about 1% is not worth decoding for. */
export const STORED_FROM_BITS = 7.9;
/** From this size on, samples are tested for noise, which spares it the counting. */
export const NOISE_TEST_MIN_BYTES = 1 << 15;
/**
 * A Huffman code spends a bit on every byte at least. As runs, bytes that are nearly all one value take some 6 bytes for
 * each exception, which is less. But each exception is two more sections to decode, so few are allowed.
 */
export const MAX_EXCEPTION_SHARE = 1 / 256;
/** A shorter run is not worth two section headers. */
export const MIN_RUN_BYTES = 8;
/** For fewer bytes, a wavelet tree's nodes hold too little each to fill vectors, and their padding starts to show. */
export const MIN_WAVELET_BYTES = 2048;

// How much size a wavelet tree gives up for speed: wavelet-lengths.ts.

/** Each fork that a byte passes takes time, which is priced at so many sixteenths of a bit: first high, and then low. */
export const HIGH_FORK_TOLL = 5;
export const LOW_FORK_TOLL = 2;
/** A fork also takes time however few bytes pass it. That is priced at one bit for so many of the section's bytes. */
export const BYTES_PER_FORK_BIT = 400;
/** How much larger than Huffman's a code may be. Beyond that, the toll is lowered. */
export const MAX_WAVELET_GROWTH = 1.027;

/** One random byte in ten is a control character, and more of a program's are. A coloured log has a few. */
export const MAX_CONTROL_SHARE = 0.04;
export const MOSTLY_TEXT_PROBES = 256;
