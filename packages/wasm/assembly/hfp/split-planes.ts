// Splits elements into byte planes, 16 elements at a time. Taking the even and the odd bytes of two vectors splits
// elements of two bytes; doing that again splits those of four, and a third time those of eight. Each plane may get up to
// 15 bytes too many.
import { TRANSFORM_ROTATE } from "../../../core/src/hfp/constants";
import { evenBytes, oddBytes } from "./byte-shuffles";

/** Elements in a vector of one plane. */
const GROUP: u32 = 16;

/** Loads a vector of elements, each rotated left by a bit if asked. `Lane` is unsigned. */
function loadElements<Lane>(at: usize, isRotated: bool): v128 {
  const lanes = v128.load(at);
  return isRotated ? v128.or(v128.shl<Lane>(lanes, 1), v128.shr<Lane>(lanes, 8 * <i32>sizeof<Lane>() - 1)) : lanes;
}

function split2(start: usize, count: u32, isRotated: bool, planes: usize, pitch: usize): void {
  for (let at = start, plane = planes; plane < planes + count; at += 32, plane += GROUP) {
    const first = inline.always(loadElements<u16>(at, isRotated));
    const second = inline.always(loadElements<u16>(at + 16, isRotated));
    v128.store(plane, evenBytes(first, second));
    v128.store(plane + pitch, oddBytes(first, second));
  }
}

function split3(start: usize, count: u32, planes: usize, pitch: usize): void {
  for (let at = start, plane = planes; plane < planes + count; at += 48, plane += GROUP) {
    // Four elements go to each vector, as words: their first bytes, their second bytes and their third bytes.
    const first = inline.always(wordsOfThrees(at));
    const second = inline.always(wordsOfThrees(at + 12));
    const third = inline.always(wordsOfThrees(at + 24));
    const fourth = inline.always(wordsOfThrees(at + 36));
    const lowFront = i32x4.shuffle(first, second, 0, 4, 1, 5);
    const lowBack = i32x4.shuffle(third, fourth, 0, 4, 1, 5);
    const highFront = i32x4.shuffle(first, second, 2, 6, 3, 7);
    const highBack = i32x4.shuffle(third, fourth, 2, 6, 3, 7);
    v128.store(plane, i64x2.shuffle(lowFront, lowBack, 0, 2));
    v128.store(plane + pitch, i64x2.shuffle(lowFront, lowBack, 1, 3));
    v128.store(plane + 2 * pitch, i64x2.shuffle(highFront, highBack, 0, 2));
  }
}

function wordsOfThrees(at: usize): v128 {
  return i8x16.swizzle(v128.load(at), i8x16(0, 3, 6, 9, 1, 4, 7, 10, 2, 5, 8, 11, 0, 0, 0, 0));
}

/** Stores 16 elements of four bytes in four planes. */
function storeFourPlanes(plane: usize, pitch: usize, first: v128, second: v128, third: v128, fourth: v128): void {
  const evenFront = evenBytes(first, second);
  const evenBack = evenBytes(third, fourth);
  const oddFront = oddBytes(first, second);
  const oddBack = oddBytes(third, fourth);
  v128.store(plane, evenBytes(evenFront, evenBack));
  v128.store(plane + pitch, evenBytes(oddFront, oddBack));
  v128.store(plane + 2 * pitch, oddBytes(evenFront, evenBack));
  v128.store(plane + 3 * pitch, oddBytes(oddFront, oddBack));
}

function split4(start: usize, count: u32, isRotated: bool, planes: usize, pitch: usize): void {
  for (let at = start, plane = planes; plane < planes + count; at += 64, plane += GROUP) {
    const first = inline.always(loadElements<u32>(at, isRotated));
    const second = inline.always(loadElements<u32>(at + 16, isRotated));
    const third = inline.always(loadElements<u32>(at + 32, isRotated));
    const fourth = inline.always(loadElements<u32>(at + 48, isRotated));
    inline.always(storeFourPlanes(plane, pitch, first, second, third, fourth));
  }
}

/** The even or the odd bytes of four elements of eight bytes. */
function alternateBytes(at: usize, isRotated: bool, isOdd: bool): v128 {
  const first = inline.always(loadElements<u64>(at, isRotated));
  const second = inline.always(loadElements<u64>(at + 16, isRotated));
  return isOdd ? oddBytes(first, second) : evenBytes(first, second);
}

function split8(start: usize, count: u32, isRotated: bool, planes: usize, pitch: usize): void {
  for (let at = start, plane = planes; plane < planes + count; at += 128, plane += GROUP) {
    for (let parity: usize = 0; parity < 2; parity++) {
      const first = inline.always(alternateBytes(at, isRotated, parity === 1));
      const second = inline.always(alternateBytes(at + 32, isRotated, parity === 1));
      const third = inline.always(alternateBytes(at + 64, isRotated, parity === 1));
      const fourth = inline.always(alternateBytes(at + 96, isRotated, parity === 1));
      inline.always(storeFourPlanes(plane + parity * pitch, 2 * pitch, first, second, third, fourth));
    }
  }
}

export function splitPlanes(start: usize, count: u32, width: u32, transform: i32, planes: usize, pitch: usize): void {
  const isRotated = transform === TRANSFORM_ROTATE;
  if (width === 2) split2(start, count, isRotated, planes, pitch);
  else if (width === 3) split3(start, count, planes, pitch);
  else if (width === 4) split4(start, count, isRotated, planes, pitch);
  else split8(start, count, isRotated, planes, pitch);
}
