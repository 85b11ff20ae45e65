import { TRANSFORM_DELTA, TRANSFORM_NONE, TRANSFORM_ROTATE } from "../../../core/src/hfp/constants";
import { evenBytes, oddBytes } from "./byte-shuffles";

/** Elements in a vector of one plane. */
const GROUP: u32 = 16;

/** Loads and transforms a vector of elements. For deltas, the two elements before `at` must exist. */
function loadTransformed<Lane>(at: usize, transform: i32): v128 {
  const laneBits = <i32>sizeof<Lane>() * 8;
  const elements = v128.load(at);
  if (transform === TRANSFORM_NONE) return elements;
  if (transform === TRANSFORM_ROTATE)
    return v128.or(v128.shl<Lane>(elements, 1), shiftDown<Lane>(elements, laneBits - 1));
  const deltas = v128.sub<Lane>(elements, v128.load(at - (sizeof<Lane>() << (transform - TRANSFORM_DELTA))));
  return v128.xor(v128.shl<Lane>(deltas, 1), v128.shr<Lane>(deltas, laneBits - 1));
}

/** A shift that fills with zeros, though `Lane` is signed. */
function shiftDown<Lane>(lanes: v128, bits: i32): v128 {
  if (sizeof<Lane>() === 2) return i16x8.shr_u(lanes, bits);
  return sizeof<Lane>() === 4 ? i32x4.shr_u(lanes, bits) : i64x2.shr_u(lanes, bits);
}

function splitGroups2(start: usize, count: u32, transform: i32, planes: usize, planeBytes: usize): void {
  for (let at = start, plane = planes; plane < planes + count; at += 32, plane += GROUP) {
    const first = inline.always(loadTransformed<i16>(at, transform));
    const second = inline.always(loadTransformed<i16>(at + 16, transform));
    v128.store(plane, evenBytes(first, second));
    v128.store(plane + planeBytes, oddBytes(first, second));
  }
}

/** Stores 16 elements of four bytes in four planes. */
function storeFourPlanes(plane: usize, stride: usize, first: v128, second: v128, third: v128, fourth: v128): void {
  const evenFront = evenBytes(first, second);
  const evenBack = evenBytes(third, fourth);
  const oddFront = oddBytes(first, second);
  const oddBack = oddBytes(third, fourth);
  v128.store(plane, evenBytes(evenFront, evenBack));
  v128.store(plane + stride, evenBytes(oddFront, oddBack));
  v128.store(plane + 2 * stride, oddBytes(evenFront, evenBack));
  v128.store(plane + 3 * stride, oddBytes(oddFront, oddBack));
}

function splitGroups4(start: usize, count: u32, transform: i32, planes: usize, planeBytes: usize): void {
  for (let at = start, plane = planes; plane < planes + count; at += 64, plane += GROUP) {
    const first = inline.always(loadTransformed<i32>(at, transform));
    const second = inline.always(loadTransformed<i32>(at + 16, transform));
    const third = inline.always(loadTransformed<i32>(at + 32, transform));
    const fourth = inline.always(loadTransformed<i32>(at + 48, transform));
    inline.always(storeFourPlanes(plane, planeBytes, first, second, third, fourth));
  }
}

/** The even or the odd bytes of four elements of eight bytes, each rotated left by 0 or 1. */
function alternateBytes(at: usize, rotation: i32, isOdd: bool): v128 {
  const front = v128.load(at);
  const back = v128.load(at, 16);
  const first = v128.or(i64x2.shl(front, rotation), i64x2.shr_u(front, 64 - rotation));
  const second = v128.or(i64x2.shl(back, rotation), i64x2.shr_u(back, 64 - rotation));
  return isOdd ? oddBytes(first, second) : evenBytes(first, second);
}

function splitGroups8(start: usize, count: u32, transform: i32, planes: usize, planeBytes: usize): void {
  const rotation = <i32>(transform === TRANSFORM_ROTATE);
  for (let at = start, plane = planes; plane < planes + count; at += 128, plane += GROUP) {
    for (let parity: usize = 0; parity < 2; parity++) {
      const first = inline.always(alternateBytes(at, rotation, parity === 1));
      const second = inline.always(alternateBytes(at + 32, rotation, parity === 1));
      const third = inline.always(alternateBytes(at + 64, rotation, parity === 1));
      const fourth = inline.always(alternateBytes(at + 96, rotation, parity === 1));
      inline.always(storeFourPlanes(plane + parity * planeBytes, 2 * planeBytes, first, second, third, fourth));
    }
  }
}

function splitGroups(start: usize, count: u32, width: u32, transform: i32, planes: usize, planeBytes: usize): void {
  if (width === 2) splitGroups2(start, count, transform, planes, planeBytes);
  else if (width === 4) splitGroups4(start, count, transform, planes, planeBytes);
  else splitGroups8(start, count, transform, planes, planeBytes);
}

export function splitPlanes(start: usize, count: u32, width: u32, transform: i32, planes: usize): void {
  // The first deltas are from zero, so the bytes before the elements are cleared for the duration.
  const before = load<u64>(start - 8);
  store<u64>(start - 8, 0);

  // The elements past the last whole group go first. Their group spills from each plane into the start of the
  // next, which the whole groups then write. With no whole group, planes are spread out and then closed up.
  const wholeCount = count & ~(GROUP - 1);
  if (wholeCount === 0) {
    splitGroups(start, GROUP, width, transform, planes, GROUP);
    for (let plane: u32 = 1; plane < width; plane++) memory.copy(planes + plane * count, planes + plane * GROUP, count);
  } else {
    splitGroups(start + wholeCount * width, count - wholeCount, width, transform, planes + wholeCount, count);
    splitGroups(start, wholeCount, width, transform, planes, count);
  }
  store<u64>(start - 8, before);
}
