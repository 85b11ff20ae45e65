// Joins byte planes into elements, one element at a time, and undoes the transform of a planes block on the way.
import { TRANSFORM_DELTA, TRANSFORM_ROTATE } from "../../constants.js";
import type { DecodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";

export function joinPlanesKernel({ bytes, view }: Workspace): DecodeKernels["joinPlanes"] {
  /** Elements of 2 to 4 bytes. Each store writes 4; the next element replaces what a short one leaves behind. */
  function joinNarrow(
    planes: number,
    pitch: number,
    count: number,
    width: number,
    transform: number,
    output: number,
  ): void {
    const signShift = 8 * width - 1;
    let previous = 0;
    let older = 0;
    for (let from = planes, end = planes + count, at = output; from < end; from++, at += width) {
      let value = bytes[from] | (bytes[from + pitch] << 8);
      if (width > 2) value |= bytes[from + 2 * pitch] << 16;
      if (width > 3) value |= bytes[from + 3 * pitch] << 24;
      if (transform === TRANSFORM_ROTATE) {
        value = (value >>> 1) | (value << signShift);
      } else if (transform >= TRANSFORM_DELTA) {
        value = (((value >>> 1) ^ -(value & 1)) + (transform === TRANSFORM_DELTA ? previous : older)) | 0;
        older = previous;
        previous = value;
      }
      view.setInt32(at, value, true);
    }
  }

  /** Elements of 8 bytes, a plane at a time. Rotating back gives each byte the low bit of the byte above it. */
  function joinWide(planes: number, pitch: number, count: number, rotation: number, output: number): void {
    for (let plane = 0; plane < 8; plane++) {
      const own = planes + plane * pitch;
      const above = planes + ((plane + 1) & 7) * pitch;
      for (let index = 0; index < count; index++) {
        bytes[output + 8 * index + plane] = (bytes[own + index] | (bytes[above + index] << 8)) >> rotation;
      }
    }
  }

  return (planes: number, pitch: number, count: number, width: number, transform: number, output: number): void => {
    if (width === 8) joinWide(planes, pitch, count, transform === TRANSFORM_ROTATE ? 1 : 0, output);
    else joinNarrow(planes, pitch, count, width, transform, output);
  };
}
