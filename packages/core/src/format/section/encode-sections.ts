import { SAMPLE } from "../../backend/addresses.js";
import type { Backend } from "../../backend/backend.js";
import { MAX_CODE_BITS } from "../../backend/constants.js";
import { optimalCodeLengths } from "../../huffman/code-lengths.js";
import { estimateSampleBits, gatherSample } from "./histograms.js";
import { loadPackCode } from "./load-code.js";
import { MAX_WINDOW_BYTES, planSpans, type Span } from "./plan-spans.js";
import { sparseValue, writeSparse } from "./sparse.js";
import { SectionWriter } from "./write-sections.js";

/** Bytes that would code to more than this many bits each are stored: about 1% is not worth decoding for. */
const STORED_FROM_BITS = 7.9;

const NOISE_TEST_MIN_BYTES = 1 << 15;
const NOISE_GLANCE_BYTES = 1024;
const NOISE_PIECE_COUNT = 64;
const NOISE_PIECE_BYTES = 128;

const lengths = /* @__PURE__ */ new Uint8Array(256);

/** Codes `size` bytes as a list of sections at `output`, and returns where it ends. */
export function encodeSections(backend: Backend, start: number, size: number, output: number): number {
  const end = start + size;
  const writer = new SectionWriter(backend, end, output);
  for (let at = start; at < end; at += MAX_WINDOW_BYTES) {
    const windowBytes = Math.min(end - at, MAX_WINDOW_BYTES);
    if (isNoise(backend, at, windowBytes)) writer.stored(at, at + windowBytes);
    else for (const span of planSpans(backend, at, windowBytes)) encodeSpan(backend, span, writer);
  }
  return writer.output;
}

/** The same with stored sections alone. */
export function storeSections(backend: Backend, start: number, size: number, output: number): number {
  const writer = new SectionWriter(backend, start + size, output);
  writer.stored(start, start + size);
  return writer.output;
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

function encodeSpan(backend: Backend, span: Span, writer: SectionWriter): void {
  const { workspace } = backend;
  const { at, size, histogram, estimatedBits } = span;
  const common = sparseValue(workspace, span);
  if (common !== undefined) {
    writeSparse(workspace, span, common, writer);
    return;
  }

  const start = writer.output;
  if (estimatedBits < STORED_FROM_BITS * size) {
    loadPackCode(backend, lengths, size, optimalCodeLengths(workspace.words, histogram >> 2, MAX_CODE_BITS, lengths));
    writer.huffman(at, at + size, lengths);
    if (writer.output - start <= size) return;
    writer.output = start;
  }
  writer.stored(at, at + size);
}
