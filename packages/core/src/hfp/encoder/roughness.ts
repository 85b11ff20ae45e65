// Tells an array's structure by how much bytes differ from those a fixed distance before them. The difference is least
// where that distance is the size of a record, and within a record it is least for the top byte of each number.
import type { HfpKernels } from "../backend/backend.js";
import { MAX_RECORD_BYTES } from "../constants.js";
import { LARGER_RECORD_FACTOR } from "./thresholds.js";

/** Every width times every number of channels. */
export const RECORD_SIZES: readonly number[] = [1, 2, 3, 4, 6, 8, 9, 12, 16, 24, 32];

/** The roughness of `size` bytes at the distance of each record size, by that size. The 32 bytes before them are read. */
export function roughnessByRecord(backend: HfpKernels, at: number, size: number): number[] {
  const roughness = new Array<number>(MAX_RECORD_BYTES + 1).fill(0);
  for (const recordBytes of RECORD_SIZES) roughness[recordBytes] = backend.measureRoughness(at, size, recordBytes);
  return roughness;
}

/** Whether no size of record is smoother than this one by the factor. */
export function suitsRecord(roughness: number[], recordBytes: number, factor = LARGER_RECORD_FACTOR): boolean {
  return RECORD_SIZES.every((other) => roughness[other] >= roughness[recordBytes] * factor);
}

/** The smallest size of record that suits. */
export function likeliestRecord(roughness: number[]): number {
  return RECORD_SIZES.find((recordBytes) => suitsRecord(roughness, recordBytes)) as number;
}
