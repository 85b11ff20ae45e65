import {
  EXTRA_LENGTH_BYTES,
  EXTRA_LENGTHS,
  LITERAL_COUNT,
  OFFSET_BIT_BYTES,
  OFFSET_CODES,
  PLAIN,
  SEQUENCE_COUNT,
  STAGING,
  TOKENS,
} from "../../backend/addresses.js";
import type { DecodeKernels } from "../../backend/backend.js";
import { MAX_SEQUENCES, MIN_MATCH_BYTES } from "../../backend/constants.js";
import { corrupt } from "../../errors.js";
import type { ByteReader } from "../byte-reader.js";
import { decodeSections } from "../section/decode-sections.js";

/** A sequence has at most two extra lengths of four bytes. */
const MAX_EXTRA_BYTES_PER_SEQUENCE = 8;

/** Decodes the payload of a repeats block to PLAIN. */
export function decodeRepeats(kernels: DecodeKernels, reader: ByteReader, size: number): void {
  const { words } = kernels.workspace;
  const end = PLAIN + size;
  for (let output = PLAIN; output < end; ) {
    const sequenceCount = reader.varint();
    const literalCount = reader.varint();
    const extraLengthBytes = reader.varint();
    const offsetBitBytes = reader.varint();
    const leastOutputBytes = literalCount + MIN_MATCH_BYTES * sequenceCount;
    if (
      leastOutputBytes === 0 ||
      leastOutputBytes > end - output ||
      sequenceCount > MAX_SEQUENCES ||
      extraLengthBytes > MAX_EXTRA_BYTES_PER_SEQUENCE * sequenceCount
    ) {
      throw corrupt("the sizes of a batch of matches are out of range");
    }
    decodeSections(kernels, reader, STAGING, literalCount);
    decodeSections(kernels, reader, TOKENS, sequenceCount);
    decodeSections(kernels, reader, EXTRA_LENGTHS, extraLengthBytes);
    decodeSections(kernels, reader, OFFSET_CODES, sequenceCount);
    const offsetBits = reader.take(offsetBitBytes);

    words[SEQUENCE_COUNT >> 2] = sequenceCount;
    words[LITERAL_COUNT >> 2] = literalCount;
    words[EXTRA_LENGTH_BYTES >> 2] = extraLengthBytes;
    words[OFFSET_BIT_BYTES >> 2] = offsetBitBytes;
    output = kernels.copyMatches(offsetBits, output, end);
    if (output < 0) throw corrupt("a match is invalid or reaches outside its block");
  }
}
