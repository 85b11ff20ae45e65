import fc from "fast-check";

export const KIB = 1024;
export const MIB = KIB * KIB;
export const SEED = 20261220;

/** A seeded source of numbers in [0, 1). */
export function randomSource(seed = 1) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

function generate(Type, length, seed, valueAt) {
  const random = randomSource(seed);
  const values = new Type(length);
  for (let index = 0; index < length; index++) values[index] = valueAt(random, index);
  return new Uint8Array(values.buffer);
}

const bell = (random) => random() + random() + random() + random() - 2;

// The tests make hundreds of megabytes with the next four, and each is several times as fast with a loop of its own.

export function noise(size, seed = 1) {
  const [random, bytes] = [randomSource(seed), new Uint8Array(size)];
  for (let at = 0; at < size; at++) bytes[at] = random() * 256;
  return bytes;
}

/** Independent bytes. The higher `skew`, the more of them are small. */
export function skewed(size, skew, seed = 1) {
  const [random, bytes] = [randomSource(seed), new Uint8Array(size)];
  for (let at = 0; at < size; at++) bytes[at] = random() ** skew * 256;
  return bytes;
}

export function letters(size, alphabet, seed = 1) {
  const [random, bytes] = [randomSource(seed), new Uint8Array(size)];
  for (let at = 0; at < size; at++) bytes[at] = alphabet.charCodeAt(Math.floor(random() * alphabet.length));
  return bytes;
}

/** Lines of made-up words, some far more common than others. */
export function prose(size, seed = 1) {
  const [random, bytes] = [randomSource(seed), new Uint8Array(size)];
  const square = (value) => value * value;
  const words = [];
  while (words.length < 2000) {
    let word = "";
    for (let left = Math.floor(2 + random() * 7); left > 0; left--)
      word += "etaoinshrdlucmfwypvbgkqjxz"[Math.floor(square(random()) * 26)];
    words.push(word);
  }
  for (let at = 0; at < size; ) {
    const word = words[Math.floor(square(square(random())) * 2000)];
    for (let index = 0; index < word.length; index++) bytes[at++] = word.charCodeAt(index);
    const endsLine = random() < 0.1;
    bytes[at++] = (endsLine ? "." : " ").charCodeAt(0);
    if (endsLine) bytes[at++] = "\n".charCodeAt(0);
  }
  return bytes;
}

export const weights32 = (count, seed = 1) => generate(Float32Array, count, seed, (random) => bell(random) / 20);
export const weights64 = (count, seed = 1) => generate(Float64Array, count, seed, (random) => bell(random) / 21);
export const weightsBf16 = (count, seed = 1) => weights32(count, seed).filter((_, index) => index % 4 >= 2);
export const counter32 = (count, seed = 1) =>
  generate(Int32Array, count, seed, (random, index) => index * 1000 + random() * 50);

/** A tone with a little noise, and another tone in each further channel. */
export const audio = (count, channels = 1, seed = 1) =>
  generate(
    Int16Array,
    count,
    seed,
    (random, index) => 12000 * Math.sin(index / (300 + 170 * (index % channels))) + 20 * bell(random),
  );

/** Byte values whose counts are the Fibonacci numbers, shuffled. */
export function fibonacci(valueCount) {
  const parts = [];
  for (let value = 0, count = 1, next = 1; value < valueCount; value++, [count, next] = [next, count + next]) {
    parts.push(new Uint8Array(count).fill(value));
  }
  const bytes = join(parts);
  const random = randomSource();
  for (let index = bytes.length - 1; index > 0; index--) {
    const other = Math.floor(random() * (index + 1));
    [bytes[index], bytes[other]] = [bytes[other], bytes[index]];
  }
  return bytes;
}

export const join = (parts) => new Uint8Array(Buffer.concat(parts));
export const repeat = (pattern, size) => new Uint8Array(Buffer.alloc(size, pattern));

export function chunksOf(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

const KINDS = [
  noise,
  prose,
  (size, seed) => skewed(size, 1 + (seed % 40), seed),
  (size, seed) => letters(size, "ACGT", seed),
  (size, seed) => letters(size, `ab${" ".repeat(seed % 2000)}`, seed),
  (size, seed) => repeat(noise(1 + (seed % 40), seed), size),
  (size, seed) => weights32(size, seed).subarray(0, size),
  (size, seed) => weights64(size, seed).subarray(0, size),
  (size, seed) => audio(size, 1 + (seed % 2), seed).subarray(0, size),
  (size, seed) => counter32(size, seed).subarray(0, size),
];

/** Up to four stretches of different kinds, each of any order of magnitude up to `2 ** maxSizeBits`. */
export function mixedData(maxSizeBits) {
  return fc.integer({ min: 0, max: 2 ** 30 }).map((seed) => {
    const random = randomSource(seed);
    const below = (limit) => Math.floor(random() * limit);
    const stretch = () => KINDS[below(KINDS.length)](below(2 ** (maxSizeBits * Math.sqrt(random()))), below(1e6));
    return join(Array.from({ length: 1 + below(4) }, stretch));
  });
}
