// Tells an array's structure by how much bytes differ from those a fixed distance before them. The difference is least
// where that distance is the size of a frame, and within a frame it is least for the top byte of each number.
import { type Backend } from "../backend/backend.js";
import { MAX_FRAME_BYTES } from "../constants.js";

/** Every width times every number of channels. */
export const FRAME_SIZES: readonly number[] = [1, 2, 3, 4, 6, 8, 9, 12, 16, 24, 32];

/** A larger frame must be this much smoother than a smaller one. Less may be chance. */
const CLEAR_FACTOR = 0.965;

/** The roughness of `size` bytes at the distance of each frame size, by that size. The 32 bytes before them are read. */
export function roughnessByFrame(backend: Backend, at: number, size: number): number[] {
  const roughness = new Array<number>(MAX_FRAME_BYTES + 1).fill(0);
  for (const frameBytes of FRAME_SIZES) roughness[frameBytes] = backend.measureRoughness(at, size, frameBytes);
  return roughness;
}

/** Whether no size of frame is clearly smoother than this one. */
export function suitsFrame(roughness: number[], frameBytes: number): boolean {
  return FRAME_SIZES.every((other) => roughness[other] >= roughness[frameBytes] * CLEAR_FACTOR);
}

/** The smallest size of frame that suits. */
export function likeliestFrame(roughness: number[]): number {
  return FRAME_SIZES.find((frameBytes) => suitsFrame(roughness, frameBytes)) as number;
}
