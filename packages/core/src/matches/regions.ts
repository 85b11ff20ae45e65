// Where the match search keeps its state, in the workspace of any format. The addresses are the same for all, so that
// they are constants in the hot loops. Each region NAME is NAME_BYTES long. The AssemblyScript imports this file.

/** The format has the memory below this address, and all that follows its hash tables. */
export const SEARCH_REGIONS = 1 << 20;

/** Words that core sets, at the offsets below. search.ts says what they mean. */
export const SETTINGS = SEARCH_REGIONS;
export const SETTINGS_BYTES = 128;
export const SETTING_WINDOW_BYTES = 0;
export const SETTING_MAX_MATCH_BYTES = 4;
export const SETTING_STRATEGY = 8;
export const SETTING_HASH_BITS = 12;
export const SETTING_LAZY_STEPS = 16;
export const SETTING_NICE_BYTES = 20;
export const SETTING_MAX_LINKS = 24;
export const SETTING_NEW_DISTANCE_PRICE = 28;
/** The address of the first byte that a match may repeat. */
export const SETTING_HISTORY_START = 32;
export const SETTING_TABLE_COUNT = 36;
/** A word for each table. */
export const SETTING_HASH_BYTES = 40;
// The search keeps these up to date from call to call.
/** Positions before this address have been hashed or passed over. */
export const STATE_HASHED_END = 56;
/** The position that the first record of CANDIDATES is for. */
export const STATE_CANDIDATES_START = 60;
/** The run strategy keeps its period here. */
export const STATE_LAST_DISTANCE = 64;
export const STATE_OLDER_DISTANCE = 68;
/** How far the optimal strategy has come, which may be beyond its last match. */
export const STATE_SEARCHED_END = 72;
/** For a backend that lets positions join their buckets later than it hashes them. */
export const STATE_JOINED_END = 76;
/** Grows by the bytes of each match that are in a run. Only a format without recent distances may rely on it. */
export const STATE_RUN_BYTES = 80;
/** Core sets this one too. */
export const SETTING_UNPROMISING_PRICE = 84;

export const STRATEGY_FAST = 0;
export const STRATEGY_LAZY = 1;
export const STRATEGY_OPTIMAL = 2;
export const STRATEGY_RUNS = 3;
/** The optimal strategy with trees, in a format that also has it with buckets. */
export const STRATEGY_TREES = 4;

export const MAX_TABLES = 4;
/** A bucket holds the addresses of the last four positions with its hash, or zeros. */
export const BUCKET_BYTES = 16;
/** Hashing and comparing read this far past the end of the input, where core puts zeros. */
export const PADDING_BYTES = 64;

/** Positions are hashed this far ahead of the search at a time. */
export const HASH_AHEAD_BYTES = 128;
/** Of a long match, only this many last positions are hashed. */
export const HASH_BEHIND_BYTES = 32;
/** Trees leave out positions only of a match that is longer than this, which none of DEFLATE is. */
export const MAX_PLANTED_BYTES = 258;
/** For each of those positions, its bucket in each table as it was before the position joined it. */
export const CANDIDATES = SETTINGS + SETTINGS_BYTES;
export const CANDIDATE_RECORD_BYTES = MAX_TABLES * BUCKET_BYTES;
export const CANDIDATES_BYTES = (HASH_AHEAD_BYTES + HASH_BEHIND_BYTES) * CANDIDATE_RECORD_BYTES;
/** The address of each of their buckets in one table, a word each. */
export const BUCKET_ADDRESSES = CANDIDATES + CANDIDATES_BYTES;
export const BUCKET_ADDRESSES_BYTES = 4 * (HASH_AHEAD_BYTES + HASH_BEHIND_BYTES);

// What the optimal search takes each choice to cost, as words in units of 2 ** -PRICE_FRACTION_BITS bit.
export const PRICE_FRACTION_BITS = 4;
export const LITERAL_PRICES = BUCKET_ADDRESSES + BUCKET_ADDRESSES_BYTES;
export const LITERAL_PRICES_BYTES = 4 * 256;
/** By the format's code for the distance, with its extra bits. */
export const DISTANCE_PRICES = LITERAL_PRICES + LITERAL_PRICES_BYTES;
export const DISTANCE_PRICES_BYTES = 4 * 256;
/** A row by match length for each number of literals before the match. The last row serves for more. */
export const LENGTH_PRICES = DISTANCE_PRICES + DISTANCE_PRICES_BYTES;
export const LENGTH_PRICE_ROWS = 8;
/** `niceBytes` is at most this, and only shorter matches are priced. */
export const PRICED_LENGTHS = 256;
export const LENGTH_PRICES_BYTES = 4 * LENGTH_PRICE_ROWS * PRICED_LENGTHS;

/** The optimal search plans at most this many bytes at once. */
export const MAX_SEGMENT_BYTES = 4096;
/** For each position of a segment, the cheapest step that arrives there, and the price of the whole way. */
export const NODES = LENGTH_PRICES + LENGTH_PRICES_BYTES;
export const NODE_COUNT = MAX_SEGMENT_BYTES + PRICED_LENGTHS;
export const NODES_BYTES = 8 * NODE_COUNT;
// A node is two words, with the step first:  | price 32 | step's length 10 | its distance, or 0 for a literal 22 |
export const NODE_PRICE_SHIFT = 32;
export const STEP_LENGTH_SHIFT = 22;
export const STEP_DISTANCE_MASK = (1 << STEP_LENGTH_SHIFT) - 1;
/** For each position of a segment, the two recent distances and the run of literals on that way, in four words. */
export const NODE_STATES = NODES + NODES_BYTES;
export const NODE_STATES_BYTES = 16 * NODE_COUNT;
/** The steps of the cheapest way, last first, each with its position. */
export const PATH = NODE_STATES + NODE_STATES_BYTES;
export const PATH_BYTES = 8 * MAX_SEGMENT_BYTES;
/** The length of the match at each candidate of one position. */
export const OFFERS = PATH + PATH_BYTES;
export const OFFERS_BYTES = CANDIDATE_RECORD_BYTES;

/** The hash tables, one after another. Each format says how much room they have. */
export const HASH_TABLES = OFFERS + OFFERS_BYTES;

// Trees have their roots there instead, and after those the latest position with each hash of three bytes. They list so many
// candidates for a position, and compare up to `niceBytes` past the end of the input, which the format must clear.
export const TREE_CANDIDATES = (MAX_TABLES * BUCKET_BYTES) / 4;

// In their place, the run strategy has the latest position with each hash, and for each position of the window the one
// before it. Its window must be a power of two.
export const MAX_CHAIN_HASH_BITS = 14;
export const CHAIN_HEADS = HASH_TABLES;
export const CHAIN_HEADS_BYTES = 4 << MAX_CHAIN_HASH_BITS;
export const CHAIN_LINKS = CHAIN_HEADS + CHAIN_HEADS_BYTES;
