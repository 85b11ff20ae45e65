// Splits elements into byte planes, one element at a time.
import { TRANSFORM_ROTATE } from "../../constants.js";
import type { EncodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";

export function splitPlanesKernel(workspace: Workspace): EncodeKernels["splitPlanes"] {
  /** Elements of up to 4 bytes. Each load reads 4, of which those that are not the element's are shifted out. */
  function splitNarrow(
    start: number,
    count: number,
    width: number,
    rotation: number,
    planes: number,
    pitch: number,
  ): void {
    const { bytes, view } = workspace;
    const spareBits = 32 - 8 * width;
    for (let plane = planes, end = planes + count, at = start; plane < end; plane++, at += width) {
      const element = view.getInt32(at, true);
      const value = (element << rotation) | (((element << spareBits) >>> 31) & rotation);
      bytes[plane] = value;
      bytes[plane + pitch] = value >> 8;
      if (width > 2) bytes[plane + 2 * pitch] = value >> 16;
      if (width > 3) bytes[plane + 3 * pitch] = value >> 24;
    }
  }

  /** Elements of 8 bytes, a plane at a time. Rotating gives each byte the top bit of the byte below it. */
  function splitWide(start: number, count: number, rotation: number, planes: number, pitch: number): void {
    const { bytes } = workspace;
    for (let plane = 0; plane < 8; plane++) {
      const below = (plane + 7) & 7;
      for (let at = start, end = start + 8 * count, output = planes + plane * pitch; at < end; at += 8) {
        bytes[output++] = (bytes[at + plane] << rotation) | (bytes[at + below] >> (8 - rotation));
      }
    }
  }

  return (start: number, count: number, width: number, transform: number, planes: number, pitch: number): void => {
    const rotation = transform === TRANSFORM_ROTATE ? 1 : 0;
    if (width === 8) splitWide(start, count, rotation, planes, pitch);
    else splitNarrow(start, count, width, rotation, planes, pitch);
  };
}
