// Where the match search keeps its state, in the workspace of any format. The addresses are the same for all, so that
// they are constants in the hot loops. The AssemblyScript imports this file.

/** The format has the memory below this address, and all that follows MATCH_LINKS. */
export const SEARCH_REGIONS = 1 << 20;

/** The words of a `SearchSettings`, at these offsets. */
export const SETTINGS = SEARCH_REGIONS;
export const SETTINGS_BYTES = 64;
export const SETTING_WINDOW_BYTES = 0;
export const SETTING_MAX_MATCH_BYTES = 4;
export const SETTING_HASH_BITS = 8;
export const SETTING_HASH_BYTES = 12;
export const SETTING_DEPTH = 16;
export const SETTING_LAZY_STEPS = 20;
export const SETTING_NICE_BYTES = 24;
/** The address of the first byte that a match may repeat. */
export const SETTING_HISTORY_START = 28;

/** For each hash, the address of the last position that had it, or 0. */
export const MATCH_HEADS = SETTINGS + SETTINGS_BYTES;
export const MAX_HASH_BITS = 18;
export const MATCH_HEADS_BYTES = 4 << MAX_HASH_BITS;

/** A ring with a word for each byte of the window: the address of the position before it with the same hash, or 0. */
export const MATCH_LINKS = MATCH_HEADS + MATCH_HEADS_BYTES;
