import { WIDE } from "../../reference/sections.js";
import type { Random } from "../random.js";
import { PLANE_OF_BATCHES, PLANE_OF_SECTIONS, type Shape, writeArray } from "../writer/arrays.js";
import { randomBatches } from "./batches.js";
import { randomSymbols } from "./content.js";
import { randomSectionList } from "./section-lists.js";

export function randomShape(random: Random, size: number): Shape {
  const width = random.pick([1, 2, 3, 4, 8]);
  const channels = random.between(1, 4);
  const base = random.below(channels);
  return {
    width,
    channels,
    order: random.below(3),
    isBigEndian: random.oneIn(2),
    rotation: random.below(9),
    lead: random.below(Math.min(width * channels, size + 1)),
    base,
    reduced: random.below(2 ** channels) & ~(1 << base),
  };
}

/** Planes of nearly all zeros or all ones make carries run through whole numbers. */
function randomPlane(random: Random, count: number) {
  if (!random.oneIn(3)) return randomSymbols(random, count);
  const common = random.pick([0, 255]);
  return new Uint8Array(count).map(() => (random.oneIn(8) ? random.pick([0, 1, 127, 128, 254, 255]) : common));
}

/** The payload of a valid array block. */
export function randomArray(random: Random, size: number) {
  return writeArray(
    randomShape(random, size),
    size,
    (count) => randomSymbols(random, count),
    (count) =>
      random.oneIn(4)
        ? [[PLANE_OF_BATCHES], ...randomBatches(random, count, WIDE)]
        : [[PLANE_OF_SECTIONS], ...randomSectionList(random, randomPlane(random, count), WIDE)],
  );
}
