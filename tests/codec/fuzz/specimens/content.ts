import type { Random } from "../random.js";

/** Sizes at which the format or a kernel changes its ways: streams, decode loops, counting, sections and blocks. */
const THRESHOLDS = [1024, 1024, 1024, 4096, 6144, 6144, 8192, 16_384, 24_576, 24_576];
const RARE_THRESHOLDS = [32_768, 65_536, 131_072, 262_144];

/** Mostly small, which keeps cases cheap. */
export function randomSize(random: Random) {
  if (random.oneIn(20_000)) return random.pick([2 ** 20, 2 ** 22]) - random.below(2);
  if (!random.oneIn(8)) return random.scaled(random.oneIn(4) ? 2000 : 200);
  const threshold = random.pick(random.oneIn(16) ? RARE_THRESHOLDS : THRESHOLDS);
  return threshold + (random.oneIn(2) ? random.between(-2, 4) : random.below(threshold / 2));
}

/** Independent bytes, from a run to noise. */
export function randomSymbols(random: Random, size: number, mostValues = 256) {
  const valueCount = random.oneIn(3) ? random.between(1, mostValues) : random.scaled(mostValues);
  const first = random.below(256);
  const stride = random.oneIn(2) ? 1 : 2 * random.below(128) + 1;
  const isFlat = random.oneIn(2);
  const bytes = new Uint8Array(size);
  for (let i = 0; i < size; i++) {
    bytes[i] = first + stride * random.below(isFlat ? valueCount : 1 + random.below(1 + random.below(valueCount)));
  }
  return bytes;
}

function randomNumbers(random: Random, size: number) {
  const width = random.pick([2, 4, 8]);
  const isFloat = width === 8 || random.oneIn(2);
  const view = new DataView(new ArrayBuffer(size));
  const step = random.scaled(1000);
  for (let at = random.below(width), value = 0; at + width <= size; at += width) {
    value += random.between(-step, step);
    if (width === 2) view.setInt16(at, value, true);
    else if (width === 8) view.setFloat64(at, value / 7, true);
    else if (isFloat) view.setFloat32(at, value / 7, true);
    else view.setInt32(at, value, true);
  }
  return new Uint8Array(view.buffer);
}

/** Interleaved channels of integers that wander, apart or together, after a header. */
function randomRecords(random: Random, size: number) {
  const width = random.pick([1, 2, 3, 4, 8]);
  const isBigEndian = random.oneIn(2);
  const [sharedStep, ownStep, bend] = [0, 0, 0].map(() => random.scaled(Math.min(4 ** width, 5000)) - 1);
  const values = Array.from({ length: random.between(1, 4) }, () => random.below(2 ** 40));
  const bytes = new Uint8Array(size);
  for (let at = random.below(Math.min(size, 60)), slope = 0; at < size; ) {
    slope += random.between(-bend, bend);
    const shared = slope + random.between(-sharedStep, sharedStep);
    for (let channel = 0; channel < values.length; channel++, at += width) {
      values[channel] += shared + random.between(-ownStep, ownStep);
      for (let byte = 0; byte < width; byte++) {
        bytes[at + (isBigEndian ? width - 1 - byte : byte)] = Math.floor(values[channel] / 256 ** byte);
      }
    }
  }
  return bytes;
}

/** Input for an encoder: symbols or numbers, perhaps with a change of character, perhaps with repeats. */
export function randomContent(random: Random, size: number) {
  const bytes = random.pick([randomNumbers, randomRecords, randomSymbols, randomSymbols])(random, size);
  if (random.oneIn(3)) {
    const start = random.below(size);
    bytes.set(randomSymbols(random, size - start), start);
  }
  if (random.oneIn(2)) {
    const longest = random.pick([8, 40, 600]);
    for (let at = random.scaled(longest); at < size; at += random.scaled(longest)) {
      const distance = random.scaled(at);
      for (const end = Math.min(size, at + random.scaled(longest)); at < end; at++) bytes[at] = bytes[at - distance];
    }
  }
  return bytes;
}
