// The maps of sparse files, which say where the stored data goes. A map lists each region's start and size in turn.

import { check, checkLimit, checkSize, decimal, exactly, type Reading } from "./reading.js";
import { BLOCK_BYTES, byteStringOf, numberAt } from "./records.js";

const MAX_REGIONS = 1 << 20;

// GNU's sparse header has four regions where ustar has its prefix, each as two numbers. Blocks of 21 more may follow.
const REGION_BYTES = 24;
const FIRST_REGIONS = 386;
const FIRST_REGIONS_END = 482;
const MORE_REGIONS_END = 504;
const REAL_SIZE = 483;

export function realSizeOf(header: Uint8Array): number {
  return numberAt(header, REAL_SIZE, REAL_SIZE + REGION_BYTES / 2);
}

export function* readGnuRegions(header: Uint8Array): Reading<number[]> {
  const regions: number[] = [];
  for (let [block, at, end] = [header, FIRST_REGIONS, FIRST_REGIONS_END]; ; ) {
    for (; at < end && block[at] !== 0; at += REGION_BYTES / 2)
      regions.push(numberAt(block, at, at + REGION_BYTES / 2));
    checkLimit(regions.length / 2, MAX_REGIONS, "count of sparse regions");
    if (block[end] === 0) return regions;
    check(at === end, "sparse map");
    [block, at, end] = [yield* exactly(BLOCK_BYTES), 0, MORE_REGIONS_END];
  }
}

/** In the third form, the data starts with a line for the count of regions, and one for each of their numbers. */
export function* readLeadingRegions(): Reading<[regions: number[], size: number]> {
  const numbers: number[] = [];
  let [size, rest] = [0, ""];
  while (!(numbers.length > 2 * numbers[0])) {
    const lines = (rest + byteStringOf(yield* exactly(BLOCK_BYTES))).split("\n");
    size += BLOCK_BYTES;
    rest = lines.pop() as string;
    numbers.push(...lines.map(decimal));
    check(lines.length > 0 && numbers[0] >= 0, "sparse map");
    checkLimit(numbers[0], MAX_REGIONS, "count of sparse regions");
  }
  return [numbers.slice(1, 1 + 2 * numbers[0]), size];
}

export function checkRegions(regions: readonly number[], storedBytes: number, size: number): void {
  let [end, total] = [0, 0];
  for (let index = 0; index < regions.length; index += 2) {
    check(checkSize(regions[index]) >= end, "sparse map");
    end = regions[index] + checkSize(regions[index + 1]);
    total += regions[index + 1];
  }
  check(end <= checkSize(size) && total === storedBytes, "sparse map");
}
