/**
 * Counts each symbol, in order of first appearance. A string yields code points and a `Uint8Array` yields bytes.
 * To count piece by piece, pass the earlier result as `counts`: it is updated and returned.
 *
 * @throws {TypeError} If `symbols` is not iterable.
 * @example
 * countSymbols("aabcbaab"); // Map { "a" => 4, "b" => 3, "c" => 1 }
 */
export function countSymbols<S>(symbols: Iterable<S>, counts: Map<S, number> = new Map()): Map<S, number> {
  for (const symbol of symbols) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  return counts;
}

/**
 * The Shannon entropy of the whole message in bits. No code with one code word per symbol takes fewer.
 *
 * @throws {TypeError} If `counts` is not a Map of numbers.
 * @throws {RangeError} If a count is negative or not finite.
 * @example
 * entropyBits(countSymbols("aabc")); // 6
 */
export function entropyBits<S>(counts: ReadonlyMap<S, number>): number {
  const weights = presentSymbols(counts).map(([, count]) => count);
  const total = weights.reduce((sum, count) => sum + count, 0);
  return weights.reduce((sum, count) => sum + count * Math.log2(total / count), 0);
}

/** Checks a caller's counts and returns the entries above zero. */
export function presentSymbols<S>(counts: ReadonlyMap<S, number>): [S, number][] {
  if (!isMap(counts)) throw new TypeError("counts must be a Map from symbol to count, as countSymbols returns");
  const entries = [...counts];
  for (const [, count] of entries) {
    if (typeof count !== "number") throw new TypeError(`a count must be a number, got ${typeof count}`);
    if (!Number.isFinite(count) || count < 0) {
      throw new RangeError(`a count must be finite and not negative, got ${count}`);
    }
  }
  return entries.filter(([, count]) => count > 0);
}

/** Unlike `instanceof`, also true for a map from another realm. */
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return Object.prototype.toString.call(value) === "[object Map]";
}
