// Where XXH64 keeps its state, in both workspaces. The AssemblyScript imports this file.
import { STRIPE_BYTES } from "../constants.js";

/** Four lanes of 64 bits, each with its low word first. */
export const HASH_LANES = 0;
/** The start of a stripe that is not yet whole. */
export const HASH_TAIL = HASH_LANES + STRIPE_BYTES;
export const HASH_STATE_END = HASH_TAIL + STRIPE_BYTES;
