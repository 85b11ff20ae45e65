import { TRANSFORM_DELTA, TRANSFORM_ROTATE } from "../../constants.js";
import type { EncodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";

export function splitPlanesKernel({ bytes, view }: Workspace): EncodeKernels["splitPlanes"] {
  /** Elements of 2 or 4 bytes. Values are held in the top bits of an int32, so that both widths wrap alike. */
  function splitNarrow(start: number, count: number, width: number, transform: number, planes: number): void {
    const spareBits = 32 - 8 * width;
    let previous = 0;
    let older = 0;
    for (let index = 0, at = start; index < count; index++, at += width) {
      const element = view.getInt32(at, true) << spareBits;
      let value = element >> spareBits;
      if (transform === TRANSFORM_ROTATE) {
        value = (value << 1) | (value >>> 31);
      } else if (transform >= TRANSFORM_DELTA) {
        const delta = (element - (transform === TRANSFORM_DELTA ? previous : older)) >> spareBits;
        value = (delta << 1) ^ (delta >> 31);
        older = previous;
        previous = element;
      }
      bytes[planes + index] = value;
      bytes[planes + count + index] = value >> 8;
      if (width === 4) {
        bytes[planes + 2 * count + index] = value >> 16;
        bytes[planes + 3 * count + index] = value >> 24;
      }
    }
  }

  /** Elements of 8 bytes, a plane at a time. Rotating gives each byte the top bit of the byte below it. */
  function splitWide(start: number, count: number, rotation: number, planes: number): void {
    for (let plane = 0, output = planes; plane < 8; plane++) {
      const below = (plane + 7) & 7;
      for (let at = start, end = start + 8 * count; at < end; at += 8) {
        bytes[output++] = (bytes[at + plane] << rotation) | (bytes[at + below] >> (8 - rotation));
      }
    }
  }

  return (start: number, count: number, width: number, transform: number, planes: number): void => {
    if (width === 8) splitWide(start, count, transform === TRANSFORM_ROTATE ? 1 : 0, planes);
    else splitNarrow(start, count, width, transform, planes);
  };
}
