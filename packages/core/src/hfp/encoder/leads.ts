// Two guesses at where an array's first whole number starts.

/** Right if the input began with a number of this size. */
export function alignedLead(offset: number, size: number): number {
  return (size - (offset % size)) % size;
}

/**
 * Where a number starts, by a measure of each lane's noise. Going towards a number's low end, noise rises gradually, so
 * the sharpest step is between one number's top byte and the next one's low byte.
 */
export function leadByNoise(
  width: number,
  isBigEndian: boolean,
  noiseOf: (lane: number) => number,
): [lead: number, step: number] {
  let best: [number, number] = [0, -Infinity];
  for (let lane = 0; lane < width; lane++) {
    const step = (noiseOf(lane) - noiseOf((lane + width - 1) % width)) * (isBigEndian ? -1 : 1);
    if (step > best[1]) best = [lane, step];
  }
  return best;
}
