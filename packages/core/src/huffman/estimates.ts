// The numbers behind `estimateBits`, which every backend must work out alike. The AssemblyScript imports this file.
//
// A value with a share p of the data costs -log2(p) bits. For a count 2 ** e * (1 + f), log2 is e + log2(1 + f), and
// log2(1 + f) is within 0.008 of the straight line f plus the bend 0.345 * f * (1 - f).

/** Costs are in units of 2 ** -9 bit, so that 256 KiB of noise still fit an int32. */
export const COST_FRACTION_BITS = 9;
/** f is in units of 2 ** -15, so that f * (1 - f) fits an int32. */
export const LOG_FRACTION_BITS = 15;
export const LOG_ONE = 1 << LOG_FRACTION_BITS;
/** 0.345 * LOG_ONE, rounded. */
export const LOG_BEND = 11305;
