import { scaleLinear } from "d3-scale";

export interface SizeAxis {
  toY(size: number): number;
  ticks: number[];
  /** Where the axis skips a range of sizes, if it does. */
  breakY?: number;
}

const BREAK_HEIGHT = 70;
const TICK_COUNT = 8;

/** Huffman coding alone lies far above the levels that replace repeats; a break keeps it from squashing them. */
export function sizeAxis(sizes: number[], bottomY: number, topY: number): SizeAxis {
  const ascending = sizes.toSorted((left, right) => left - right);
  const smallest = ascending[0];
  const largest = ascending[ascending.length - 1];
  const runnerUp = ascending.at(-2) ?? largest;
  if (runnerUp === smallest || largest - runnerUp <= runnerUp - smallest) {
    const toY = scaleLinear([smallest, largest], [bottomY, topY]);
    return { toY, ticks: toY.ticks(TICK_COUNT) };
  }

  const belowBreak = scaleLinear([smallest, runnerUp], [bottomY, topY + BREAK_HEIGHT]);
  return {
    toY: (size) => (size > runnerUp ? topY : belowBreak(size)),
    ticks: [...belowBreak.ticks(TICK_COUNT), largest],
    breakY: topY + BREAK_HEIGHT / 2,
  };
}
