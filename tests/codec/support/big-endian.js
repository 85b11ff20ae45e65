// Preloaded into Node, this makes an Int32Array over given memory read and write it as a big-endian host would.
// It is slow, so it only suits small inputs.

function swapped(word) {
  return (word << 24) | ((word & 0xff00) << 8) | ((word >> 8) & 0xff00) | (word >>> 24);
}

const isIndex = (key) => typeof key === "string" && key[0] <= "9";

const bigEndian = {
  get(words, key) {
    if (isIndex(key)) return swapped(words[key]);
    if (key === "length" || key === "byteOffset") return words[key];
    if (key === "set") return (values, start) => words.set(Array.from(values, swapped), start);
    if (key === "subarray") return (start, end) => new Proxy(words.subarray(start, end), bigEndian);
    if (key === "fill") return (word, start, end) => words.fill(swapped(word), start, end);
    if (key === "indexOf") return (word, start) => words.indexOf(swapped(word), start);
    if (key === "copyWithin") return (to, start, end) => words.copyWithin(to, start, end);
    if (key === "reduce") return (add, first) => Array.from(words, swapped).reduce(add, first);
    if (key === Symbol.iterator) return () => Array.from(words, swapped).values();
    throw new Error(`the big-endian stand-in lacks ${String(key)}`);
  },
  set: (words, key, word) => Reflect.set(words, key, swapped(word)),
};

globalThis.Int32Array = new Proxy(Int32Array, {
  construct(Native, parameters) {
    const words = new Native(...parameters);
    return parameters[0] instanceof ArrayBuffer ? new Proxy(words, bigEndian) : words;
  },
});
