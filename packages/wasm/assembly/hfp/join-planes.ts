// Joins byte planes into elements, by interleaving their bytes once, twice or three times, and undoes the transform of a
// planes block. Every loop works on whole vectors, so it may write up to 127 bytes past the last element.
import { TRANSFORM_DELTA, TRANSFORM_ROTATE } from "../../../core/src/hfp/constants";
import { interleaveHigh, interleaveLow } from "./byte-shuffles";

/** Elements in a vector of one plane. */
const GROUP: u32 = 16;

function rotateBack<Lane>(lanes: v128, isRotated: bool): v128 {
  return isRotated ? v128.or(v128.shr<Lane>(lanes, 1), v128.shl<Lane>(lanes, 8 * <i32>sizeof<Lane>() - 1)) : lanes;
}

function join2(planes: usize, pitch: usize, count: u32, isRotated: bool, output: usize): void {
  for (let plane = planes, at = output; plane < planes + count; plane += GROUP, at += 32) {
    const low = v128.load(plane);
    const high = v128.load(plane + pitch);
    v128.store(at, inline.always(rotateBack<u16>(interleaveLow(low, high), isRotated)));
    v128.store(at, inline.always(rotateBack<u16>(interleaveHigh(low, high), isRotated)), 16);
  }
}

/** Four elements come from each word of the three planes, and a swizzle puts their bytes in order. */
function join3(planes: usize, pitch: usize, count: u32, output: usize): void {
  for (let plane = planes, at = output; plane < planes + count; plane += GROUP, at += 48) {
    const byte0 = v128.load(plane);
    const byte1 = v128.load(plane + pitch);
    const byte2 = v128.load(plane + 2 * pitch);
    const lowFront = i32x4.shuffle(byte0, byte1, 0, 4, 1, 5);
    const lowBack = i32x4.shuffle(byte0, byte1, 2, 6, 3, 7);
    const highFront = i32x4.shuffle(byte2, byte2, 0, 0, 1, 1);
    const highBack = i32x4.shuffle(byte2, byte2, 2, 2, 3, 3);
    v128.store(at, inline.always(threesOfWords(i64x2.shuffle(lowFront, highFront, 0, 2))));
    v128.store(at, inline.always(threesOfWords(i64x2.shuffle(lowFront, highFront, 1, 3))), 12);
    v128.store(at, inline.always(threesOfWords(i64x2.shuffle(lowBack, highBack, 0, 2))), 24);
    v128.store(at, inline.always(threesOfWords(i64x2.shuffle(lowBack, highBack, 1, 3))), 36);
  }
}

function threesOfWords(words: v128): v128 {
  return i8x16.swizzle(words, i8x16(0, 4, 8, 1, 5, 9, 2, 6, 10, 3, 7, 11, 0, 0, 0, 0));
}

function join4(planes: usize, pitch: usize, count: u32, isRotated: bool, output: usize): void {
  for (let plane = planes, at = output; plane < planes + count; plane += GROUP, at += 64) {
    const byte0 = v128.load(plane);
    const byte1 = v128.load(plane + pitch);
    const byte2 = v128.load(plane + 2 * pitch);
    const byte3 = v128.load(plane + 3 * pitch);
    const evenFront = interleaveLow(byte0, byte2);
    const oddFront = interleaveLow(byte1, byte3);
    const evenBack = interleaveHigh(byte0, byte2);
    const oddBack = interleaveHigh(byte1, byte3);
    v128.store(at, inline.always(rotateBack<u32>(interleaveLow(evenFront, oddFront), isRotated)));
    v128.store(at, inline.always(rotateBack<u32>(interleaveHigh(evenFront, oddFront), isRotated)), 16);
    v128.store(at, inline.always(rotateBack<u32>(interleaveLow(evenBack, oddBack), isRotated)), 32);
    v128.store(at, inline.always(rotateBack<u32>(interleaveHigh(evenBack, oddBack), isRotated)), 48);
  }
}

/** Interleaves 8 elements of two planes. */
function loadPair(plane: usize, stride: usize): v128 {
  return interleaveLow(v128.load64_zero(plane), v128.load64_zero(plane + stride));
}

function join8(planes: usize, pitch: usize, count: u32, isRotated: bool, output: usize): void {
  for (let plane = planes, at = output; plane < planes + count; plane += GROUP / 2, at += 64) {
    const bytes04 = loadPair(plane, 4 * pitch);
    const bytes15 = loadPair(plane + pitch, 4 * pitch);
    const bytes26 = loadPair(plane + 2 * pitch, 4 * pitch);
    const bytes37 = loadPair(plane + 3 * pitch, 4 * pitch);
    const evenFront = interleaveLow(bytes04, bytes26);
    const oddFront = interleaveLow(bytes15, bytes37);
    const evenBack = interleaveHigh(bytes04, bytes26);
    const oddBack = interleaveHigh(bytes15, bytes37);
    v128.store(at, inline.always(rotateBack<u64>(interleaveLow(evenFront, oddFront), isRotated)));
    v128.store(at, inline.always(rotateBack<u64>(interleaveHigh(evenFront, oddFront), isRotated)), 16);
    v128.store(at, inline.always(rotateBack<u64>(interleaveLow(evenBack, oddBack), isRotated)), 32);
    v128.store(at, inline.always(rotateBack<u64>(interleaveHigh(evenBack, oddBack), isRotated)), 48);
  }
}

/**
 * Turns zigzag deltas into elements, in place. A delta reaches back `lagBytes`: 2, 4 or 8. Sums spread upwards in
 * doubling steps, first within each half of a vector; `carry` repeats the last `lagBytes` of the vector before.
 */
function sumDeltas<Lane>(start: usize, end: usize, lagBytes: u32): void {
  const zero = i32x4.splat(0);
  const one = v128.splat<Lane>(1);
  const lagMask = i8x16.splat(<i8>(8 - lagBytes));
  const endOfLowHalf = v128.or(i8x16(-1, -1, -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5, 6, 7), lagMask);
  const endOfVector = v128.or(i8x16(8, 9, 10, 11, 12, 13, 14, 15, 8, 9, 10, 11, 12, 13, 14, 15), lagMask);
  let carry = zero;
  let at = start;
  do {
    const zigzag = v128.load(at);
    let sums = v128.xor(v128.shr<Lane>(zigzag, 1), v128.sub<Lane>(zero, v128.and(zigzag, one)));
    if (lagBytes === 2) sums = v128.add<Lane>(sums, i64x2.shl(sums, 16));
    if (lagBytes <= 4) sums = v128.add<Lane>(sums, i64x2.shl(sums, 32));
    sums = v128.add<Lane>(v128.add<Lane>(sums, i8x16.swizzle(sums, endOfLowHalf)), carry);
    v128.store(at, sums);
    carry = i8x16.swizzle(sums, endOfVector);
    at += 16;
  } while (at < end);
}

function join(planes: usize, pitch: usize, count: u32, width: u32, isRotated: bool, output: usize): void {
  if (width === 2) inline.always(join2(planes, pitch, count, isRotated, output));
  else if (width === 4) inline.always(join4(planes, pitch, count, isRotated, output));
  else inline.always(join8(planes, pitch, count, isRotated, output));
}

// Inlining with constant arguments gives each case a loop without branches.
export function joinPlanes(planes: usize, pitch: usize, count: u32, width: u32, transform: i32, output: usize): void {
  if (width === 3) join3(planes, pitch, count, output);
  else if (transform === TRANSFORM_ROTATE) inline.always(join(planes, pitch, count, width, true, output));
  else inline.always(join(planes, pitch, count, width, false, output));
  if (transform < TRANSFORM_DELTA) return;

  const end = output + width * count;
  if (width === 4) sumDeltas<u32>(output, end, 4 << (transform - TRANSFORM_DELTA));
  else if (transform === TRANSFORM_DELTA) inline.always(sumDeltas<u16>(output, end, 2));
  else inline.always(sumDeltas<u16>(output, end, 4));
}
