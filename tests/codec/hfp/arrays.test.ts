// What the encoder makes of arrays. The data has a known amount of noise, so a size near that shows a fitting shape.
import { compress } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import { featuresOf } from "../reference/features.js";
import { integers, shapesOf, signal, withBytesSwapped } from "../support/arrays.js";
import { blocksOf, expectRoundTrip } from "../support/checks.js";
import { join, KIB, noise, prose, randomSource, repeat, weights32, weights64, weightsBf16 } from "../support/data.js";

/** By width: enough for carries to cross bytes, and little enough to leave something to save. */
const NOISE_BITS = { 1: 3, 2: 7, 3: 12, 4: 19, 8: 36 };

/** About `size` bytes, and the least that they can be coded in. */
function sampleOf(type, size = 60_000) {
  const { width, channels = 1, noiseBits = NOISE_BITS[width] } = type;
  const count = Math.floor(size / (width * channels));
  return { array: signal({ ...type, noiseBits }, count), leastBytes: (count * channels * noiseBits) / 8 };
}

const TYPES = [1, 2, 3, 4, 8].flatMap((width) =>
  (width === 1 ? [false] : [false, true]).map((isBigEndian) => ({ width, isBigEndian })),
);

describe.each(TYPES)("numbers of $width bytes, big-endian: $isBigEndian", (type) => {
  test.each([1, 2, 3, 4].flatMap((channels) => [1, 2].map((order) => ({ channels, order }))))(
    "auto finds $channels channels with differences of order $order",
    (rest) => {
      const { array, leastBytes } = sampleOf({ ...type, ...rest });
      const packed = expectRoundTrip(array);
      expect(shapesOf(packed)).toMatchObject([{ ...type, ...rest }]);
      expect(packed.length).toBeLessThan(1.2 * leastBytes);
    },
  );

  test("auto finds them behind a header of any length", () => {
    const { array } = sampleOf({ ...type, channels: 2 });
    const bare = compress(array).length;
    for (const headerBytes of [...Array.from({ length: 2 * type.width }, (_, index) => index + 1), 44, 129, 1001]) {
      const packed = expectRoundTrip(join([prose(headerBytes), array]));
      const [shape] = shapesOf(packed);
      expect(shape, `behind ${headerBytes} bytes`).toMatchObject({ ...type, channels: 2, order: 1 });
      expect(shape.lead % type.width).toBe(headerBytes % type.width);
      // A header's bytes need codes too, which lengthens those of the numbers.
      if (headerBytes < 1000) expect(packed.length).toBeLessThan(1.06 * bare + 2 * headerBytes);
    }
  });
});

test.each([
  { width: 1, channels: 1 },
  { width: 1, channels: 2 },
  { width: 1, channels: 4 },
  { width: 2, channels: 1 },
  { width: 2, channels: 4, isBigEndian: true },
  { width: 4, channels: 2 },
  { width: 8, channels: 1, isBigEndian: true },
])("auto takes no differences of $channels channels of $width bytes that stay near a level each", (type) => {
  const { array, leastBytes } = sampleOf({ ...type, order: 0 });
  const packed = expectRoundTrip(array);
  expect(shapesOf(packed).map((shape) => shape?.order ?? 0)).toEqual([0]);
  expect(packed.length).toBeLessThan(1.25 * leastBytes);
});

describe.each([
  { name: "RGB pixels", width: 1, channels: 3, noiseBits: 2, sharedBits: 6 },
  { name: "pixels of four channels", width: 1, channels: 4, noiseBits: 2, sharedBits: 6 },
  { name: "16-bit RGB pixels", width: 2, channels: 3, isBigEndian: true, noiseBits: 4, sharedBits: 11 },
  { name: "24-bit stereo samples", width: 3, channels: 2, noiseBits: 5, sharedBits: 14 },
])("$name whose channels move together", (type) => {
  const count = 20_000;
  const array = signal(type, count);

  test.each([0, 5])("have a channel subtracted, behind a header as long as %i records", (records) => {
    const packed = expectRoundTrip(join([prose(records * type.width * type.channels), array]));
    expect(shapesOf(packed)[0].reduced).not.toBe(0);
    expect(packed.length).toBeLessThan((0.92 * count * type.channels * type.sharedBits) / 8);
  });
});

describe("named layouts", () => {
  const integerLayouts = TYPES.map((type) => [`i${8 * type.width}${type.isBigEndian ? "be" : ""}`, type]);

  test.each([...integerLayouts, ["rgb", { width: 1, channels: 3 }], ["rgba", { width: 1, channels: 4 }]])(
    "%s reads its own type, and auto comes within one point of it",
    (layout, type) => {
      const { array, leastBytes } = sampleOf(type);
      const packed = expectRoundTrip(array, { layout });
      expect(shapesOf(packed)).toMatchObject([{ channels: 1, ...type }]);
      expect(packed.length).toBeLessThan(1.2 * leastBytes);
      expect(compress(array).length).toBeLessThan(packed.length + array.length / 100);
    },
  );

  test.each([
    ["bf16be", "bf16", 2, weightsBf16(30_000)],
    ["f16be", "f16", 2, weightsBf16(30_000)],
    ["f32be", "f32", 4, weights32(15_000)],
    ["f64be", "f64", 8, weights64(7500)],
  ])("%s, and auto, do as well as %s does on the other byte order", (layout, littleLayout, width, little) => {
    const big = withBytesSwapped(little, width);
    const limit = 1.005 * compress(little, { layout: littleLayout }).length;
    const packed = expectRoundTrip(big, { layout });
    expect(packed.length).toBeLessThan(limit);
    expect(expectRoundTrip(big).length).toBeLessThan(limit + big.length / 100);
  });
});

test("the shape changes within a slice", () => {
  const parts = [
    sampleOf({ width: 2, channels: 2 }, 64 * KIB).array,
    prose(64 * KIB),
    sampleOf({ width: 3, isBigEndian: true }, 64 * KIB + 2).array.subarray(0, 64 * KIB),
    sampleOf({ width: 8 }, 64 * KIB).array,
  ];
  const packed = expectRoundTrip(join(parts));
  expect(shapesOf(packed).map((shape) => shape?.width)).toEqual([2, undefined, 3, 8]);
  expect(packed.length).toBeLessThan(1.01 * parts.reduce((sum, part) => sum + compress(part).length, 0));
});

describe("beside bytes without a shape, such as machine code,", () => {
  const random = randomSource(5);
  const code = (size) => Uint8Array.from({ length: size }, () => 200 * random() ** 2);
  const widthsOf = (parts, level) => shapesOf(expectRoundTrip(join(parts), { level })).map((shape) => shape?.width);

  test.each([1, 2, 4])("level %i finds a long array, and passes over a short one", (level) => {
    const array = (size) => sampleOf({ width: 2 }, size).array;
    expect(widthsOf([code(128 * KIB), array(128 * KIB)], level)).toContain(2);
    expect(widthsOf([code(128 * KIB), array(32 * KIB), code(96 * KIB)], level)).not.toContain(2);
  });
});

test("an image's empty margins do not hide the shape of what lies between them", () => {
  const { array } = sampleOf({ width: 2, noiseBits: 3 }, 256 * KIB);
  // Only 512 bytes in the middle of each row of 16 KiB are not margin.
  const image = array.map((byte, at) => ((at + 8 * KIB) % (16 * KIB) < 512 ? byte : 0));
  expect(shapesOf(expectRoundTrip(image))).toMatchObject([{ order: 1 }]);
});

test("an array goes on in the next block, whose start cuts a record", () => {
  const { array, leastBytes } = sampleOf({ width: 3, channels: 3 }, 500_000);
  const packed = expectRoundTrip(array);
  expect(shapesOf(packed)).toMatchObject(new Array(2).fill({ width: 3, channels: 3 }));
  expect(packed.length).toBeLessThan(1.2 * leastBytes);
});

test.each([2, 6, 9])("level %i finds repeats within planes, where the plain bytes have none", (level) => {
  // The steps repeat, and the numbers, which only rise, do not.
  const steps = noise(700);
  let value = 0n;
  const array = integers({ width: 4 }, 30_000, (index) => {
    value += BigInt(1 + steps[index % steps.length]);
    return value;
  });
  const packed = expectRoundTrip(array, { level });
  expect([...featuresOf(packed)]).toContain("plane of batches");
  expect(packed.length).toBeLessThan(compress(array).length / 5);
});

test.each([256, 512, 1024, 2048, 4096])("auto sees past the flat margins of rows of %i numbers", (rowLength) => {
  const random = randomSource();
  let value = 30_000;
  const image = integers({ width: 2 }, 128 * KIB, (index) => {
    const column = (index % rowLength) / rowLength;
    value += Math.round(60 * (random() - 0.5));
    return column < 0.2 || column > 0.8 ? 0n : BigInt(value);
  });
  const packed = expectRoundTrip(image);
  for (const shape of shapesOf(packed)) expect(shape).toMatchObject({ width: 2, order: 1 });
  expect(packed.length).toBeLessThan(compress(image, { layout: "i16" }).length + image.length / 100);
  expect(packed.length).toBeLessThan(0.4 * image.length);
});

test("auto takes differences of sorted 64-bit timestamps", () => {
  const random = randomSource();
  let time = 1_700_000_000_000n;
  const times = integers({ width: 8 }, 20_000, () => {
    time += BigInt(Math.floor(-200_000 * Math.log(1 - random())));
    return time;
  });
  const packed = expectRoundTrip(times);
  expect(shapesOf(packed)).toMatchObject([{ width: 8, order: 1 }]);
  // Such gaps have 19.1 bits of entropy.
  expect(packed.length).toBeLessThan((20_000 * 21) / 8);
});

describe.each([
  ["i8", { width: 1 }],
  ["rgb", { width: 1, channels: 3, sharedBits: 5 }],
  ["i24be", { width: 3, channels: 3, isBigEndian: true, order: 2 }],
  ["i64", { width: 8, channels: 4 }],
])("%s round-trips at every length", (layout, type) => {
  const { array } = sampleOf(type, 257 * KIB);
  const recordBytes = type.width * (type.channels ?? 1);

  // A trial takes differences from 576 bytes, auto starts at 4 KiB, and a sample is in pieces from 9 KiB.
  test.each([576, 4096, 9216])("around %i bytes", (edge) => {
    for (let size = edge - 2; size <= edge + Math.max(17, recordBytes); size++) {
      expectRoundTrip(array.subarray(0, size), { layout: edge === 4096 ? "auto" : layout, level: 1 + (size % 2) });
    }
  });

  test("around the end of a stretch and of a block", () => {
    for (const size of [64 * KIB - 1, 64 * KIB, 256 * KIB, 256 * KIB + 1, 256 * KIB + 33]) {
      expectRoundTrip(array.subarray(0, size), { layout });
    }
  });
});

test.each([1, 2])("short stretches that gain nothing stay within compressBound at level %i", (level) => {
  // A few bytes repeat one at a distance that changes every 32 KiB. That cuts the noise into stretches, but saves nothing.
  const random = randomSource();
  const input = new Uint8Array(256 * KIB);
  for (let at = 0; at < input.length; at++) {
    input[at] = at > 3 && random() < 0.05 ? input[at - 2 - ((at >> 15) & 1)] : 256 * random();
  }
  for (const layout of ["i8", "i16", "i24", "rgb", "auto"]) expectRoundTrip(input, { layout, level });
});

test("a search within one stretch leaves the next one's bytes alone", () => {
  const input = join([repeat(prose(3000), 64 * KIB), sampleOf({ width: 2 }, 64 * KIB).array, prose(64 * KIB)]);
  const packed = expectRoundTrip(input, { level: 2 });
  expect(blocksOf(packed).map(({ type }) => type)).toEqual(["repeats", "planes", "repeats"]);
});

test.each([0, 1, 2, 3])("a channel is subtracted within its own record after a header of %i bytes", (headerBytes) => {
  for (const [type, recordBytes] of [
    [{ width: 1, channels: 3, noiseBits: 2, sharedBits: 6 }, 3],
    [{ width: 2, channels: 2, noiseBits: 4, sharedBits: 10 }, 4],
  ]) {
    const [shape] = shapesOf(compress(join([prose(headerBytes), signal(type, 20_000)])));
    expect(shape).toMatchObject({ lead: headerBytes % recordBytes, reduced: type.channels === 3 ? 0b101 : 0b10 });
  }
});

test("auto finds 24-bit numbers that do not follow their neighbours", () => {
  const [shape] = shapesOf(compress(signal({ width: 3, order: 0, noiseBits: 12 }, 20_000)));
  expect(shape).toMatchObject({ width: 3, order: 0 });
});

test("the test for text does not stay on one byte of a nine-byte record", () => {
  const shapes = shapesOf(compress(signal({ width: 3, channels: 3, noiseBits: 12 }, 66_666)));
  expect(shapes.map((shape) => shape?.channels)).toEqual([3, 3, 3]);
});
