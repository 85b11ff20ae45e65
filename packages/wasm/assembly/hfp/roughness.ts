// Measures how much bytes differ from those a fixed distance before them, as the bit length of each difference.
import { LANE_ROUGHNESS } from "../../../core/src/hfp/backend/addresses";
import { sumLanes } from "./histogram";

export function measureRoughness(start: usize, size: u32, lag: u32): u32 {
  // The bit lengths of a byte by its low half if that is all, and otherwise by its high half.
  const lowLengths = i8x16(0, 1, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4);
  const highLengths = i8x16(0, 5, 6, 6, 7, 7, 7, 7, 8, 8, 8, 8, 8, 8, 8, 8);
  // V8 would build a constant vector anew at each use, so this one is made to depend on `size`.
  const lowHalf = i8x16.splat(<i8>(size > 0 ? 15 : 0));
  let lanes = i16x8.splat(0);
  for (let at = start; at < start + size; ) {
    // A byte can sum 31 lengths. A swizzle gives zero for a difference with a high half.
    let sums = i8x16.splat(0);
    for (const end = min(start + size, at + 31 * 16); at < end; at += 16) {
      const sizes = i8x16.abs(i8x16.sub(v128.load(at), v128.load(at - lag)));
      const highs = i8x16.relaxed_swizzle(highLengths, v128.and(i16x8.shr_u(sizes, 4), lowHalf));
      sums = i8x16.add(sums, v128.or(i8x16.swizzle(lowLengths, sizes), highs));
    }
    lanes = i16x8.add(lanes, i16x8.add(i16x8.extend_low_i8x16_u(sums), i16x8.extend_high_i8x16_u(sums)));
  }
  v128.store(LANE_ROUGHNESS, i32x4.extend_low_i16x8_u(lanes));
  v128.store(LANE_ROUGHNESS, i32x4.extend_high_i16x8_u(lanes), 16);
  return sumLanes(i32x4.extadd_pairwise_i16x8_u(lanes));
}
