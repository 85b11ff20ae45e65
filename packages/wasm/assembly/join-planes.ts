import { TRANSFORM_DELTA, TRANSFORM_ROTATE } from "../../core/src/backend/constants";
import { interleaveHigh, interleaveLow } from "./byte-shuffles";

// Every loop here works on whole vectors, so it may write up to 127 bytes past the last element.

/** Elements in a vector of one plane. */
const GROUP: u32 = 16;

/** Rotates each lane right by 0 or 1. Shift counts wrap at the lane's width, so a rotation of 0 changes nothing. */
function rotateRight<Lane>(lanes: v128, rotation: i32): v128 {
  return v128.or(v128.shr<Lane>(lanes, rotation), v128.shl<Lane>(lanes, 0 - rotation));
}

function join2(planes: usize, count: u32, rotation: i32, output: usize): void {
  for (let plane = planes, at = output; plane < planes + count; plane += GROUP, at += 32) {
    const low = v128.load(plane);
    const high = v128.load(plane + count);
    v128.store(at, rotateRight<u16>(interleaveLow(low, high), rotation));
    v128.store(at, rotateRight<u16>(interleaveHigh(low, high), rotation), 16);
  }
}

function join4(planes: usize, count: u32, rotation: i32, output: usize): void {
  for (let plane = planes, at = output; plane < planes + count; plane += GROUP, at += 64) {
    const byte0 = v128.load(plane);
    const byte1 = v128.load(plane + count);
    const byte2 = v128.load(plane + 2 * count);
    const byte3 = v128.load(plane + 3 * count);
    const evenFront = interleaveLow(byte0, byte2);
    const oddFront = interleaveLow(byte1, byte3);
    const evenBack = interleaveHigh(byte0, byte2);
    const oddBack = interleaveHigh(byte1, byte3);
    v128.store(at, rotateRight<u32>(interleaveLow(evenFront, oddFront), rotation));
    v128.store(at, rotateRight<u32>(interleaveHigh(evenFront, oddFront), rotation), 16);
    v128.store(at, rotateRight<u32>(interleaveLow(evenBack, oddBack), rotation), 32);
    v128.store(at, rotateRight<u32>(interleaveHigh(evenBack, oddBack), rotation), 48);
  }
}

/** Interleaves 8 elements of two planes. */
function loadPair(plane: usize, stride: usize): v128 {
  return interleaveLow(v128.load64_zero(plane), v128.load64_zero(plane + stride));
}

function join8(planes: usize, count: u32, rotation: i32, output: usize): void {
  for (let plane = planes, at = output; plane < planes + count; plane += GROUP / 2, at += 64) {
    const bytes04 = loadPair(plane, 4 * count);
    const bytes15 = loadPair(plane + count, 4 * count);
    const bytes26 = loadPair(plane + 2 * count, 4 * count);
    const bytes37 = loadPair(plane + 3 * count, 4 * count);
    const evenFront = interleaveLow(bytes04, bytes26);
    const oddFront = interleaveLow(bytes15, bytes37);
    const evenBack = interleaveHigh(bytes04, bytes26);
    const oddBack = interleaveHigh(bytes15, bytes37);
    v128.store(at, rotateRight<u64>(interleaveLow(evenFront, oddFront), rotation));
    v128.store(at, rotateRight<u64>(interleaveHigh(evenFront, oddFront), rotation), 16);
    v128.store(at, rotateRight<u64>(interleaveLow(evenBack, oddBack), rotation), 32);
    v128.store(at, rotateRight<u64>(interleaveHigh(evenBack, oddBack), rotation), 48);
  }
}

/**
 * Turns zigzag deltas into elements, in place. A delta reaches back `lagBytes`: 2, 4 or 8. Within a vector, sums
 * spread upwards in doubling steps; `carry` holds the last `lagBytes` of the vector before, repeated.
 */
function sumDeltas<Lane>(start: usize, end: usize, lagBytes: u32): void {
  const zero = i32x4.splat(0);
  const one = v128.splat<Lane>(1);
  const byteIndexes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const lastBytes = v128.or(byteIndexes, i8x16.splat(<i8>(16 - lagBytes)));
  let carry = zero;
  for (let at = start; at < end; at += 16) {
    const zigzag = v128.load(at);
    let sums = v128.xor(v128.shr<Lane>(zigzag, 1), v128.sub<Lane>(zero, v128.and(zigzag, one)));
    if (lagBytes === 2)
      sums = v128.add<Lane>(
        sums,
        i8x16.shuffle(zero, sums, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29),
      );
    if (lagBytes <= 4) sums = v128.add<Lane>(sums, v128.shuffle<u32>(zero, sums, 3, 4, 5, 6));
    sums = v128.add<Lane>(sums, v128.shuffle<u64>(zero, sums, 1, 2));
    v128.store(at, v128.add<Lane>(sums, carry));
    carry = v128.add<Lane>(carry, i8x16.swizzle(sums, lastBytes));
  }
}

export function joinPlanes(planes: usize, count: u32, width: u32, transform: i32, output: usize): void {
  const rotation = <i32>(transform === TRANSFORM_ROTATE);
  if (width === 2) join2(planes, count, rotation, output);
  else if (width === 4) join4(planes, count, rotation, output);
  else join8(planes, count, rotation, output);
  if (transform < TRANSFORM_DELTA) return;

  const lagBytes = width << (transform - TRANSFORM_DELTA);
  if (width === 2) sumDeltas<u16>(output, output + 2 * count, lagBytes);
  else sumDeltas<u32>(output, output + 4 * count, lagBytes);
}
