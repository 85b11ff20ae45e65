// The check that ends a message: the low two bytes of the XXH32 of its text. The seed stands for the table, and
// saved-table.ts makes it. The text is hashed where coding has left it, in the workspace's plain region.
import type { DictionaryKernels } from "../../dictionary/kernels.js";
import { HuffpackError } from "../../errors.js";
import type { DecodeKernels } from "../backend/backend.js";

export const CHECK_BYTES = 2;
const CHECK_MASK = (1 << (8 * CHECK_BYTES)) - 1;

type HashingKernels = (DecodeKernels | DictionaryKernels) & Pick<DecodeKernels, "expectChecksum">;

function checkOfText(kernels: HashingKernels, textBytes: number, seed: number): number {
  // A block that failed part of the way may have left a checksum under way, from this address and with this seed.
  kernels.expectChecksum?.(0, 0, 0);
  return kernels.checksum(kernels.workspace.plain.at, textBytes, seed) & CHECK_MASK;
}

/** Adds the check to the message that ends at `end` in the packed region, and returns its new size. */
export function appendCheck(kernels: HashingKernels, end: number, textBytes: number, seed: number): number {
  const { view, packed } = kernels.workspace;
  view.setUint16(packed.at + end, checkOfText(kernels, textBytes, seed), true);
  return end + CHECK_BYTES;
}

export function verifyCheck(kernels: HashingKernels, input: Uint8Array, textBytes: number, seed: number): void {
  const at = input.length - CHECK_BYTES;
  if (checkOfText(kernels, textBytes, seed) !== (input[at] | (input[at + 1] << 8))) throw checkMismatch();
}

export function checkMismatch(): HuffpackError {
  return new HuffpackError(
    "CHECKSUM_MISMATCH",
    "the message fails its check: it was written with another table, or is damaged",
  );
}
