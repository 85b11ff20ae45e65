import { STREAM_BIT, STREAM_BIT_END, STREAM_OUTPUT, STREAM_OUTPUT_END } from "../../backend/addresses.js";
import type { DecodeKernels } from "../../backend/backend.js";
import { corrupt } from "../../errors.js";
import type { ByteReader } from "../byte-reader.js";
import {
  FOUR_STREAMS_MIN_BYTES,
  MAX_SECTION_BYTES,
  SECTION_HUFFMAN,
  SECTION_KIND_BITS,
  SECTION_RUN,
  SECTION_STORED,
} from "./constants.js";
import { loadDecodeCode } from "./load-code.js";
import { readTable } from "./read-table.js";
import { setStream, streamField } from "./stream-records.js";

const KIND_COUNT = 1 << SECTION_KIND_BITS;
const lengths = /* @__PURE__ */ new Uint8Array(256);

/** Decodes sections from the reader, which is over the workspace, until they have given `totalBytes` at `start`. */
export function decodeSections(kernels: DecodeKernels, reader: ByteReader, start: number, totalBytes: number): void {
  const { bytes } = reader;
  const end = start + totalBytes;
  let hasTable = false;
  for (let output = start; output < end; ) {
    const header = reader.varint();
    const room = Math.min(end - output, MAX_SECTION_BYTES);
    if (header >= (room + 1) * KIND_COUNT) throw corrupt("a section is larger than the room left for it");
    const kind = header & (KIND_COUNT - 1);
    const size = header >> SECTION_KIND_BITS || room;

    if (kind === SECTION_STORED) {
      const stored = reader.take(size);
      bytes.copyWithin(output, stored, stored + size);
    } else if (kind === SECTION_RUN) {
      bytes.fill(bytes[reader.take(1)], output, output + size);
    } else {
      const hasOwnTable = kind === SECTION_HUFFMAN;
      if (hasOwnTable) readTable(reader, lengths);
      else if (!hasTable) throw corrupt("a section reuses a code table, but none came before it");
      hasTable = true;
      decodeHuffmanStreams(kernels, reader, output, size, hasOwnTable);
    }
    output += size;
  }
}

function decodeHuffmanStreams(
  kernels: DecodeKernels,
  reader: ByteReader,
  output: number,
  size: number,
  hasOwnTable: boolean,
): void {
  const { bytes, words, view } = kernels.workspace;
  const streamCount = size < FOUR_STREAMS_MIN_BYTES ? 1 : 4;
  const share = Math.ceil(size / streamCount);
  const streamSizes = reader.take(2 * streamCount);
  for (let stream = 0; stream < streamCount; stream++) {
    const start = reader.take(view.getUint16(streamSizes + 2 * stream, true));
    setStream(
      words,
      stream,
      start * 8,
      reader.at * 8,
      output + stream * share,
      output + Math.min(size, (stream + 1) * share),
    );
  }

  if (hasOwnTable) loadDecodeCode(kernels, lengths, size, 8 * (reader.at - streamSizes));
  kernels.decodeStreams(streamCount);

  // A stream that passes these checks gave only what its own bits say, whatever lies beyond it in the workspace.
  for (let stream = 0; stream < streamCount; stream++) {
    const bit = words[streamField(stream, STREAM_BIT)];
    const spareBits = words[streamField(stream, STREAM_BIT_END)] - bit;
    if (spareBits < 0 || words[streamField(stream, STREAM_OUTPUT)] < words[streamField(stream, STREAM_OUTPUT_END)]) {
      throw corrupt("a bit stream ends early");
    }
    if (spareBits >= 8 || (spareBits > 0 && bytes[bit >> 3] >> (bit & 7) !== 0))
      throw corrupt("a bit stream ends late");
  }
}
