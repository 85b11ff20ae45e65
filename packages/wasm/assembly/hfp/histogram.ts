// Sums and prices histograms, four counts at a time, as the span planner and the shape trial need.
import { COST_FRACTION_BITS, LOG_BEND, LOG_FRACTION_BITS, LOG_ONE } from "../../../core/src/huffman/estimates";

export function addHistograms(first: usize, second: usize, sum: usize): void {
  for (let offset: usize = 0; offset < 1024; offset += 16) {
    v128.store(sum + offset, i32x4.add(v128.load(first + offset), v128.load(second + offset)));
  }
}

/**
 * log2 of counts from 1 to 2 ** 18, in cost units and offset by a float's exponent bias. A float's bits are already the
 * exponent above the fraction; core's estimates.ts explains the bend.
 */
function biasedLog2(counts: v128): v128 {
  const linear = i32x4.shr_u(f32x4.convert_i32x4_s(counts), 23 - LOG_FRACTION_BITS);
  const fraction = v128.and(linear, i32x4.splat(LOG_ONE - 1));
  const parabola = i32x4.shr_u(i32x4.mul(fraction, i32x4.sub(i32x4.splat(LOG_ONE), fraction)), LOG_FRACTION_BITS);
  const bend = i32x4.shr_u(i32x4.mul(parabola, i32x4.splat(LOG_BEND)), LOG_FRACTION_BITS);
  return i32x4.shr_u(i32x4.add(linear, bend), LOG_FRACTION_BITS - COST_FRACTION_BITS);
}

export function sumLanes(lanes: v128): i32 {
  return (
    i32x4.extract_lane(lanes, 0) +
    i32x4.extract_lane(lanes, 1) +
    i32x4.extract_lane(lanes, 2) +
    i32x4.extract_lane(lanes, 3)
  );
}

export function estimateBits(histogram: usize, total: i32, bitsPerValue: i32): i32 {
  const totalLog = biasedLog2(i32x4.splat(total));
  const oneBit = i32x4.splat(1 << COST_FRACTION_BITS);
  const zero = i32x4.splat(0);
  let costs = zero;
  let valueCounts = zero;
  for (let at = histogram; at < histogram + 1024; at += 16) {
    const counts = v128.load(at);
    costs = i32x4.add(costs, i32x4.mul(counts, i32x4.max_s(i32x4.sub(totalLog, biasedLog2(counts)), oneBit)));
    valueCounts = i32x4.sub(valueCounts, i32x4.gt_s(counts, zero));
  }
  return (sumLanes(costs) >> COST_FRACTION_BITS) + sumLanes(valueCounts) * bitsPerValue;
}
