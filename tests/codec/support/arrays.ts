import { readShape } from "../reference/arrays.js";
import { ByteReader } from "../reference/readers.js";
import { blocksOf } from "./checks.js";
import { randomSource } from "./data.js";

/** Records of integers, which wrap at their width. `valueAt` gives a bigint for each number in turn. */
export function integers({ width, channels = 1, isBigEndian = false }, count, valueAt) {
  const bytes = new Uint8Array(count * channels * width);
  const view = new DataView(new ArrayBuffer(8));
  for (let index = 0, at = 0; index < count; index++) {
    for (let channel = 0; channel < channels; channel++, at += width) {
      view.setBigUint64(0, valueAt(index, channel), true);
      for (let byte = 0; byte < width; byte++)
        bytes[at + (isBigEndian ? width - 1 - byte : byte)] = view.getUint8(byte);
    }
  }
  return bytes;
}

/**
 * Channels whose differences of the given order are noise of `noiseBits` bits, so that no coder needs fewer for a number.
 * Noise of `sharedBits` is added to all channels alike.
 */
export function signal(type, count, seed = 1) {
  const { channels = 1, order = 1, noiseBits, sharedBits = 0 } = type;
  const random = randomSource(seed);
  const draw = (bits) => BigInt(Math.round((random() + random() / 2 ** 32 - 0.5) * (2 ** bits - 1)));
  const values = Array.from({ length: channels }, () => draw(64));
  const slopes = values.map(() => 0n);
  let shared = 0n;
  return integers(type, count, (_, channel) => {
    if (channel === 0) shared = draw(sharedBits);
    const noise = draw(noiseBits) + shared;
    if (order === 0) return values[channel] + noise;
    // A slope is held back a little, or else it would soon wrap round a byte.
    slopes[channel] = order === 2 ? slopes[channel] - slopes[channel] / 16n + noise : noise;
    values[channel] += slopes[channel];
    return values[channel];
  });
}

export const withBytesSwapped = (bytes, width) => bytes.map((_, at) => bytes[at + width - 1 - 2 * (at % width)]);

/** For each block, its shape if it is an array block, and otherwise nothing. */
export function shapesOf(packed) {
  return blocksOf(packed).map(({ position, headerLength, size }) =>
    packed[position] === 5 ? readShape(new ByteReader(packed.subarray(position + headerLength)), size) : undefined,
  );
}
