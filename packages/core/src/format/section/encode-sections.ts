import { SAMPLE } from "../../backend/addresses.js";
import type { Backend } from "../../backend/backend.js";
import { MAX_CODE_BITS } from "../../backend/constants.js";
import { optimalCodeLengths } from "../../huffman/code-lengths.js";
import { writeVarint } from "../varint.js";
import {
  FOUR_STREAMS_MIN_BYTES,
  MAX_SECTION_BYTES,
  SECTION_HUFFMAN,
  SECTION_KIND_BITS,
  SECTION_RUN,
  SECTION_SAME_TABLE,
  SECTION_STORED,
} from "./constants.js";
import { estimateSampleBits, gatherSample } from "./histograms.js";
import { loadPackCode } from "./load-code.js";
import { MAX_WINDOW_BYTES, planSpans, type Span } from "./plan-spans.js";
import { writeTable } from "./write-table.js";

/** Bytes that would code to more than this many bits each are stored: about 1% is not worth decoding for. */
const STORED_FROM_BITS = 7.9;

const NOISE_TEST_MIN_BYTES = 1 << 15;
const NOISE_GLANCE_BYTES = 1024;
const NOISE_PIECE_COUNT = 64;
const NOISE_PIECE_BYTES = 128;

const lengths = /* @__PURE__ */ new Uint8Array(256);

// The functions here write into the workspace at `output`, and return where their bytes end. `end` is where the
// bytes of the whole list of sections end, which lets a section leave out its size.

/** Codes `size` bytes as a list of sections. */
export function encodeSections(backend: Backend, start: number, size: number, outputStart: number): number {
  const end = start + size;
  let output = outputStart;
  for (let at = start; at < end; at += MAX_WINDOW_BYTES) {
    const windowBytes = Math.min(end - at, MAX_WINDOW_BYTES);
    if (isNoise(backend, at, windowBytes)) {
      output = writeSections(backend, SECTION_STORED, at, windowBytes, end, output);
    } else {
      for (const span of planSpans(backend, at, windowBytes)) output = encodeSpan(backend, span, end, output);
    }
  }
  return output;
}

/** Writes `size` bytes as a list of stored sections. */
export function storeSections(backend: Backend, start: number, size: number, output: number): number {
  return writeSections(backend, SECTION_STORED, start, size, start + size, output);
}

/** Tells noise by samples, to spare it the counting. Most other data is told from noise by a glance at its middle. */
function isNoise(backend: Backend, at: number, size: number): boolean {
  if (size < NOISE_TEST_MIN_BYTES) return false;
  if (estimateSampleBits(backend, at + (size >> 1), NOISE_GLANCE_BYTES) < STORED_FROM_BITS * NOISE_GLANCE_BYTES)
    return false;
  const sampleBytes = NOISE_PIECE_COUNT * NOISE_PIECE_BYTES;
  gatherSample(backend.workspace.bytes, at, size, NOISE_PIECE_COUNT, NOISE_PIECE_BYTES);
  return estimateSampleBits(backend, SAMPLE, sampleBytes) >= STORED_FROM_BITS * sampleBytes;
}

function encodeSpan(
  backend: Backend,
  { at, size, histogram, estimatedBits }: Span,
  end: number,
  output: number,
): number {
  const { bytes, words } = backend.workspace;
  if (words[(histogram >> 2) + bytes[at]] === size) return writeSections(backend, SECTION_RUN, at, size, end, output);
  if (estimatedBits < STORED_FROM_BITS * size) {
    loadPackCode(backend, lengths, size, optimalCodeLengths(words, histogram >> 2, MAX_CODE_BITS, lengths));
    const codedEnd = writeSections(backend, SECTION_HUFFMAN, at, size, end, output);
    if (codedEnd - output <= size) return codedEnd;
  }
  return writeSections(backend, SECTION_STORED, at, size, end, output);
}

function writeSections(
  backend: Backend,
  firstKind: number,
  start: number,
  size: number,
  end: number,
  outputStart: number,
): number {
  const { bytes } = backend.workspace;
  let output = outputStart;
  let kind = firstKind;
  for (let at = start; at < start + size; at += MAX_SECTION_BYTES) {
    const sectionBytes = Math.min(start + size - at, MAX_SECTION_BYTES);
    const statedBytes = sectionBytes === Math.min(end - at, MAX_SECTION_BYTES) ? 0 : sectionBytes;
    output = writeVarint(bytes, output, (statedBytes << SECTION_KIND_BITS) | kind);
    if (kind === SECTION_STORED) {
      bytes.copyWithin(output, at, at + sectionBytes);
      output += sectionBytes;
    } else if (kind === SECTION_RUN) {
      bytes[output++] = bytes[at];
    } else {
      if (kind === SECTION_HUFFMAN) output = writeTable(lengths, bytes, output);
      output = writeStreams(backend, at, sectionBytes, output);
      kind = SECTION_SAME_TABLE;
    }
  }
  return output;
}

function writeStreams(backend: Backend, at: number, size: number, streamSizes: number): number {
  const streamCount = size < FOUR_STREAMS_MIN_BYTES ? 1 : 4;
  const share = Math.ceil(size / streamCount);
  let output = streamSizes + 2 * streamCount;
  for (let stream = 0; stream < streamCount; stream++) {
    const skipped = stream * share;
    const streamEnd = (backend.packStream(at + skipped, Math.min(share, size - skipped), output) + 7) >> 3;
    backend.workspace.view.setUint16(streamSizes + 2 * stream, streamEnd - output, true);
    output = streamEnd;
  }
  return output;
}
