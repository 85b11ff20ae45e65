// The workspace of the dictionary kernels, and the layout of what they read and write there. The AssemblyScript imports
// this file. Each region NAME is NAME_BYTES long.
import { MAX_CODE_BITS, MAX_MATCH_BYTES, MAX_MESSAGE_BYTES, MAX_SOURCE_SYMBOLS, TOKEN_SYMBOLS } from "./constants.js";

/** Kernels read and write whole words and vectors, and so up to this far past the end of their data. */
export const SLACK_BYTES = 64;

/** The search hashes this many bytes, so it finds no shorter match. */
export const HASHED_BYTES = 4;
export const HASH_FACTOR = -1640531535;
export const MAX_OWN_HASH_BITS = 16;
/** The search tries this many earlier places in the message itself, and follows links only from the last OWN_LINKED_BYTES. */
export const MAX_OWN_CANDIDATES = 8;
export const OWN_LINKED_BYTES = 1 << 16;

/** A message's bytes. The byte before them is `BYTE_BEFORE_START`. */
export const PLAIN = 1024;
export const PLAIN_BYTES = MAX_MESSAGE_BYTES + SLACK_BYTES;
/** Its codes. A match is chosen only where it takes fewer bits than its bytes would as literals. */
export const PACKED = PLAIN + PLAIN_BYTES;
export const PACKED_BYTES = (MAX_MESSAGE_BYTES >> 3) * MAX_CODE_BITS + SLACK_BYTES;
/** For each hash, the address in the message where it was last seen, or 0. */
export const OWN_HEADS = PACKED + PACKED_BYTES;
export const OWN_HEADS_BYTES = 4 << MAX_OWN_HASH_BITS;
/** A ring with a word for each address in the message: where its hash was seen before that, or 0. */
export const OWN_LINKS = OWN_HEADS + OWN_HEADS_BYTES;
export const OWN_LINKS_BYTES = 4 * OWN_LINKED_BYTES;

/**
 * Two words for each match: its start in the message above its length less `MIN_MATCH_BYTES`, and its source symbol
 * above its position in the dictionary or its distance less one. The low bits of that number are the extra bits.
 */
export const MATCHES = OWN_LINKS + OWN_LINKS_BYTES;
export const MATCHES_BYTES = (8 * MAX_MESSAGE_BYTES) / HASHED_BYTES;
export const MATCH_START_SHIFT = 10;
export const MATCH_EXCESS_MASK = (1 << MATCH_START_SHIFT) - 1;
export const SOURCE_SHIFT = 22;
export const POSITION_MASK = (1 << SOURCE_SHIFT) - 1;

/** The images of the tables in use, one after another. */
export const IMAGES = MATCHES + MATCHES_BYTES;
export const IMAGES_BYTES = 16 << 20;

/** The search may look a whole match past the end of a dictionary, though what it sees there decides nothing. */
export const DICTIONARY_WORKSPACE_BYTES = IMAGES + IMAGES_BYTES + ((MAX_MATCH_BYTES + SLACK_BYTES) & -4);

// An image is a table in the form in which kernels use it. Everything in it is found by an offset from its start, so it
// works wherever it is copied to. There is one for encoding and one for decoding, and both begin with these fields.

/** Words: the dictionary's offset and size. */
export const IMAGE_DICTIONARY = 0;
export const IMAGE_DICTIONARY_BYTES = 4;
/** Words, for encoding: the offsets of the index's two parts, and the shift that turns a hash into a bucket's number. */
export const IMAGE_BUCKETS = 8;
export const IMAGE_CANDIDATES = 12;
export const IMAGE_HASH_SHIFT = 16;
/** For each byte value, a word with the offset of the token code that is used after it. */
export const IMAGE_CODE_AFTER = 32;
/** The source code. The token codes follow it. */
export const IMAGE_SOURCES = IMAGE_CODE_AFTER + 4 * 256;

// For encoding, a code has a code entry of huffman/entries.ts for each symbol, whose length includes the extra bits.
// The index has a word for each bucket, with the number of its first candidate; the next bucket's first ends it.
// A candidate is a source symbol, at SOURCE_SHIFT, above a position in the dictionary. The cheapest come first.
export const PACK_SOURCES_BYTES = 4 * MAX_SOURCE_SYMBOLS;
export const PACK_TOKENS_BYTES = 4 * TOKEN_SYMBOLS;

// For decoding, a code has an entry for each value of the next MAX_CODE_BITS bits.
//
//   token    | symbol 12 | length 4 |
//   source   | least value 22 | number of extra bits 5 | is a distance 1 | length 4 |
export const DECODE_SOURCES_BYTES = 4 << MAX_CODE_BITS;
export const DECODE_TOKENS_BYTES = 2 << MAX_CODE_BITS;
export const ENTRY_LENGTH_MASK = 15;
export const ENTRY_TOKEN_SHIFT = 4;
export const ENTRY_IS_DISTANCE = 16;
export const ENTRY_EXTRA_BITS_SHIFT = 5;
export const ENTRY_EXTRA_BITS_MASK = 31;
export const ENTRY_LEAST_SHIFT = 10;

/** What `decode` returns in place of a size. */
export const STOP_INSIDE_CODE = -1;
export const STOP_OUTSIDE_SOURCE = -2;
export const STOP_AT_LIMIT = -3;
