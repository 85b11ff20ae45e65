import { CODE_BOOK } from "../../backend/addresses.js";
import type { Backend, DecodeKernels } from "../../backend/backend.js";
import { writeCodeBook } from "../../huffman/canonical-codes.js";

/** Makes the code with these lengths the one that `packStream` uses. */
export function loadPackCode(backend: Backend, lengths: Uint8Array, expectedBytes: number, expectedBits: number): void {
  const { workspace } = backend;
  workspace.packTableSource = undefined;
  backend.buildPackTable(writeCodeBook(lengths, workspace.words, CODE_BOOK >> 2), expectedBytes, expectedBits);
}

/** Makes the code with these lengths the one that `decodeStreams` uses. */
export function loadDecodeCode(
  kernels: DecodeKernels,
  lengths: Uint8Array,
  expectedBytes: number,
  expectedBits: number,
): void {
  const { workspace } = kernels;
  workspace.decodeTableSource = undefined;
  kernels.buildDecodeTable(writeCodeBook(lengths, workspace.words, CODE_BOOK >> 2), expectedBytes, expectedBits);
}
