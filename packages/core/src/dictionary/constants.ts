// The frozen numbers of message tables with a dictionary. The AssemblyScript imports this file.
//
// A message is a row of tokens, each a literal byte or the length of a match. The byte before a token chooses which of
// the table's token codes it is written in. A length is followed by a source, which says where the match is copied from:
//
//   a distance   back into the message's own bytes, as a class and some extra bits
//   a zone       one of up to 256 equal pieces of the dictionary, with extra bits for the position within it
//   a mark       a position in the dictionary at which so many matches start that it has a code to itself

export const MAX_DICTIONARY_BYTES = 1 << 20;
export const MAX_MESSAGE_BYTES = 1 << 22;
export const MAX_CODE_BITS = 12;
export const MAX_TOKEN_CODES = 16;
/** What counts as the byte before a message's first: a line feed. */
export const BYTE_BEFORE_START = 10;

// A class is a range of numbers. It is told by a number's top set bit and this many of the bits below that one.
export const LENGTH_CLASS_BITS = 3;
export const DISTANCE_CLASS_BITS = 1;

export const MIN_MATCH_BYTES = 3;
export const MAX_MATCH_BYTES = MIN_MATCH_BYTES + 1023;
export const FIRST_LENGTH_TOKEN = 256;
export const TOKEN_SYMBOLS = FIRST_LENGTH_TOKEN + 64;

/** The sources are the classes of distance, then the zones, then the marks. */
export const FIRST_ZONE = 44;
export const MAX_ZONES = 256;
export const MAX_MARKS = 724;
export const MAX_SOURCE_SYMBOLS = FIRST_ZONE + MAX_ZONES + MAX_MARKS;
