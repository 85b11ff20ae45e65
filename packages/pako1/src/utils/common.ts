export { assign, flattenChunks } from "#pako/utils/common.js";

export const Buf8: Uint8ArrayConstructor = Uint8Array;
export const Buf16: Uint16ArrayConstructor = Uint16Array;
export const Buf32: Int32ArrayConstructor = Int32Array;

/** pako 1 can work on plain arrays, for hosts without typed ones. This package cannot, so there is nothing to switch. */
export function setTyped(_isTyped: boolean): void {}

/** The first `size` items. A plain array is cut in place. */
export function shrinkBuf<List extends Uint8Array | number[]>(list: List, size: number): List {
  if (list.length === size) return list;
  return (Array.isArray(list) ? Object.assign(list, { length: size }) : list.subarray(0, size)) as List;
}

export function arraySet(
  target: Uint8Array | number[],
  source: Uint8Array | number[],
  sourceStart: number,
  size: number,
  targetStart: number,
): void {
  if (Array.isArray(target) || Array.isArray(source)) {
    for (let done = 0; done < size; done++) target[targetStart + done] = source[sourceStart + done];
  } else {
    target.set(source.subarray(sourceStart, sourceStart + size), targetStart);
  }
}
