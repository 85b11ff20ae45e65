import { PACKED, PLAIN } from "../../backend/addresses.js";
import type { DecodeKernels } from "../../backend/backend.js";
import { corrupt, HuffpackError } from "../../errors.js";
import { ByteReader } from "../byte-reader.js";
import { checksumSeed } from "../frame/checks.js";
import { CHECKSUM_BYTES } from "../frame/constants.js";
import type { BlockPart } from "../frame/read-part.js";
import { decodePlanes } from "../planes/decode-planes.js";
import { decodeRepeats } from "../repeats/decode-repeats.js";
import { decodeSections } from "../section/decode-sections.js";

/** Decodes and verifies the block at `at`. The result is a view of the workspace: copy it before any other call. */
export function decodeBlockInWorkspace(
  kernels: DecodeKernels,
  input: Uint8Array,
  at: number,
  block: BlockPart,
): Uint8Array {
  const { bytes, view } = kernels.workspace;
  const { type, offset, size, length, headerLength, hasChecksum } = block;
  bytes.set(input.subarray(at + headerLength, at + length), PACKED);
  const reader = new ByteReader(bytes, PACKED, PACKED + length - headerLength - (hasChecksum ? CHECKSUM_BYTES : 0));

  if (type === "plain") decodeSections(kernels, reader, PLAIN, size);
  else if (type === "planes") decodePlanes(kernels, reader, size);
  else decodeRepeats(kernels, reader, size);

  if (reader.at !== reader.end) throw corrupt("a block's contents disagree with its size");
  if (hasChecksum && kernels.checksum(PLAIN, size, checksumSeed(offset)) !== view.getInt32(reader.end, true)) {
    throw new HuffpackError("CHECKSUM_MISMATCH", `damaged data: the block at byte ${offset} fails its checksum`);
  }
  return bytes.subarray(PLAIN, PLAIN + size);
}
