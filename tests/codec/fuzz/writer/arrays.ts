import type { Piece } from "./pieces.js";

export const [PLANE_OF_SECTIONS, PLANE_OF_BATCHES] = [0, 1];

/** Nothing checks that the shape is valid. */
export interface Shape {
  width: number;
  channels?: number;
  order?: number;
  isBigEndian?: boolean;
  rotation?: number;
  lead?: number;
  base?: number;
  reduced?: number;
}

/** A piece for each byte, so that a change to one leaves the others in their places. */
export function writeShape(shape: Shape): Piece[] {
  const { width, channels = 1, order = 0, isBigEndian, rotation = 0, lead = 0, base = 0, reduced = 0 } = shape;
  return [[width + 16 * channels], [order + (isBigEndian ? 4 : 0) + 16 * rotation], [lead], [base], [reduced]];
}

/** `looseBytes` gives the lead and the tail, and `writePlane` a plane with its kind. */
export function writeArray(
  shape: Shape,
  size: number,
  looseBytes: (count: number) => Piece,
  writePlane: (count: number, plane: number) => Piece[],
): Piece[] {
  const { width, channels = 1, lead = 0 } = shape;
  const planeCount = width * channels;
  const count = planeCount === 0 ? 0 : Math.max(0, Math.floor((size - lead) / planeCount));
  const loose = looseBytes(size - count * planeCount);
  const planes = Array.from({ length: planeCount }, (_, plane) => writePlane(count, plane));
  return [...writeShape(shape), loose, ...planes.flat()];
}
