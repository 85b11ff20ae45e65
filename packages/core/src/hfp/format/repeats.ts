// A repeats block describes its bytes as sequences: copy so many literals, then repeat so many bytes from so far
// back. Sequences come in batches. A batch keeps each kind of field together, so that each has codes of its own and
// goes through the same section loops as any other bytes.
//
//   batch:  four sizes | literals | tokens | extra lengths | offset codes | offset bits
//
// The middle four are lists of sections. constants.ts says what a token and an offset code hold.
import { corrupt } from "../../errors.js";
import type { DecodeKernels, HfpKernels } from "../backend/backend.js";
import { setRecord } from "../backend/workspace.js";
import { MAX_EXTRA_BYTES_PER_SEQUENCE, MAX_SEQUENCES, MIN_MATCH_BYTES } from "../constants.js";
import { type ByteReader, writeVarint } from "./fields.js";
import { type ListEncoder, readSections } from "./sections.js";

/** Writes the batch that `findMatches` has left in the workspace, and returns where it ends. */
export function writeBatch(backend: HfpKernels, start: number, encodeList: ListEncoder): number {
  const { bytes, batch } = backend.workspace;
  const { sizes } = batch;
  const [sequenceCount, literalCount, extraLengthBytes, offsetBytes] = sizes;
  let output = start;
  for (const size of sizes) output = writeVarint(bytes, output, size);
  output = encodeList(backend, batch.literalsAt, literalCount, output);
  output = encodeList(backend, batch.tokensAt, sequenceCount, output);
  output = encodeList(backend, batch.extraLengthsAt, extraLengthBytes, output);
  output = encodeList(backend, batch.offsetCodesAt, sequenceCount, output);
  bytes.copyWithin(output, batch.offsetBitsAt, batch.offsetBitsAt + offsetBytes);
  return output + offsetBytes;
}

/** Decodes batches until they have given `size` bytes at `start`. */
export function readRepeats(
  kernels: DecodeKernels,
  reader: ByteReader,
  start: number,
  size: number,
  kindBits: number,
): void {
  const { batch } = kernels.workspace;
  const end = start + size;
  for (let output = start; output < end; ) {
    const sequenceCount = reader.varint();
    const literalCount = reader.varint();
    const extraLengthBytes = reader.varint();
    const offsetBytes = reader.varint();
    const leastOutputBytes = literalCount + MIN_MATCH_BYTES * sequenceCount;
    if (
      leastOutputBytes === 0 ||
      leastOutputBytes > end - output ||
      sequenceCount > MAX_SEQUENCES ||
      extraLengthBytes > MAX_EXTRA_BYTES_PER_SEQUENCE * sequenceCount
    ) {
      throw corrupt("the sizes of a batch of matches are out of range");
    }
    readSections(kernels, reader, batch.literalsAt, literalCount, kindBits);
    readSections(kernels, reader, batch.tokensAt, sequenceCount, kindBits);
    readSections(kernels, reader, batch.extraLengthsAt, extraLengthBytes, kindBits);
    readSections(kernels, reader, batch.offsetCodesAt, sequenceCount, kindBits);
    const offsetBits = reader.take(offsetBytes);

    setRecord(batch.sizes, sequenceCount, literalCount, extraLengthBytes, offsetBytes);
    output = kernels.copyMatches(offsetBits, start, output, end);
    if (output < 0) throw corrupt("a match is invalid or reaches outside its block");
  }
}
