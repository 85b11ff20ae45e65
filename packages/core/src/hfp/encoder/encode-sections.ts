// Chooses the sections for a list of bytes. Noise is stored. Anything else is cut into spans, and each span becomes
// runs if it is nearly all one value, Huffman codes if they pay, and else is stored too.
import { optimalCodeLengths } from "../../huffman/code-lengths.js";
import type { HfpKernels } from "../backend/backend.js";
import type { Workspace } from "../backend/workspace.js";
import { MAX_CODE_BITS } from "../constants.js";
import { loadPackCode } from "../format/code-table.js";
import { TAG_PLAIN, TAG_REPEATS, TAG_WIDE_PLAIN, TAG_WIDE_REPEATS } from "../format/frame.js";
import { type ListEncoder, NARROW_KIND_BITS, SectionWriter, WIDE_KIND_BITS } from "../format/sections.js";
import { MAX_SPAN_BYTES, planSpans, type Span } from "./plan-spans.js";
import { estimateSampleBits, gatherSample, runValue } from "./samples.js";
import type { Coding } from "./settings.js";
import { MIN_RUN_BYTES, MIN_WAVELET_BYTES, NOISE_TEST_MIN_BYTES, STORED_FROM_BITS } from "./thresholds.js";
import { waveletLengths } from "./wavelet-lengths.js";

const NOISE_GLANCE_BYTES = 1024;
const NOISE_PIECE_COUNT = 64;
const NOISE_PIECE_BYTES = 128;

const lengths = /* @__PURE__ */ new Uint8Array(256);

function listEncoder(coding: Coding, kindBits: number): ListEncoder {
  return (backend, start, size, output): number => {
    const end = start + size;
    const writer = new SectionWriter(backend, end, output, kindBits);
    for (let at = start; at < end; at += MAX_SPAN_BYTES) {
      const plannedBytes = Math.min(end - at, MAX_SPAN_BYTES);
      if (isNoise(backend, at, plannedBytes)) writer.stored(at, at + plannedBytes);
      else for (const span of planSpans(backend, at, plannedBytes)) encodeSpan(backend, span, coding, writer);
    }
    return writer.output;
  };
}

/** For the blocks that every release can read. */
export const NARROW_LIST_ENCODER: ListEncoder = /* @__PURE__ */ listEncoder("table", NARROW_KIND_BITS);
const WAVELET_LIST_ENCODER: ListEncoder = /* @__PURE__ */ listEncoder("wavelet", WIDE_KIND_BITS);

/** What a coding means for each type of block. */
interface BlockCoding {
  readonly plainTag: number;
  readonly repeatsTag: number;
  /** Writes the lists of blocks with those two tags. */
  readonly encodeList: ListEncoder;
  /** Writes the lists of array blocks, whose headers are always wide. */
  readonly encodeArrayList: ListEncoder;
}

export const BLOCK_CODINGS: Readonly<Record<Coding, BlockCoding>> = {
  table: {
    plainTag: TAG_PLAIN,
    repeatsTag: TAG_REPEATS,
    encodeList: NARROW_LIST_ENCODER,
    encodeArrayList: /* @__PURE__ */ listEncoder("table", WIDE_KIND_BITS),
  },
  wavelet: {
    plainTag: TAG_WIDE_PLAIN,
    repeatsTag: TAG_WIDE_REPEATS,
    encodeList: WAVELET_LIST_ENCODER,
    encodeArrayList: WAVELET_LIST_ENCODER,
  },
};

/** Writes a list of stored sections, with narrow headers. */
export function storeSections(backend: HfpKernels, start: number, size: number, output: number): number {
  const writer = new SectionWriter(backend, start + size, output, NARROW_KIND_BITS);
  writer.stored(start, start + size);
  return writer.output;
}

/** Tells noise by samples, to spare it the counting. Most other data is told from noise by a glance at its middle. */
function isNoise(backend: HfpKernels, at: number, size: number): boolean {
  if (size < NOISE_TEST_MIN_BYTES) return false;
  if (estimateSampleBits(backend, at + (size >> 1), NOISE_GLANCE_BYTES) < STORED_FROM_BITS * NOISE_GLANCE_BYTES)
    return false;
  const sampleBytes = NOISE_PIECE_COUNT * NOISE_PIECE_BYTES;
  gatherSample(backend, at, size, NOISE_PIECE_COUNT, NOISE_PIECE_BYTES);
  return estimateSampleBits(backend, backend.scratch.sample.at, sampleBytes) >= STORED_FROM_BITS * sampleBytes;
}

function encodeSpan(backend: HfpKernels, span: Span, coding: Coding, writer: SectionWriter): void {
  const { workspace } = backend;
  const { at, size, histogram, estimatedBits } = span;
  const common = runValue(histogram, size, estimatedBits);
  if (common !== undefined) {
    writeSparse(workspace, span, common, writer);
    return;
  }

  const start = writer.output;
  if (estimatedBits < STORED_FROM_BITS * size) {
    if (coding === "wavelet" && size >= MIN_WAVELET_BYTES) {
      waveletLengths(histogram.counts, lengths);
      writer.wavelet(at, at + size, lengths);
    } else {
      loadPackCode(backend, lengths, size, optimalCodeLengths(histogram.counts, MAX_CODE_BITS, lengths));
      writer.huffman(at, at + size, lengths);
    }
    if (writer.output - start <= size) return;
    writer.output = start;
  }
  writer.stored(at, at + size);
}

/** Writes bytes that are nearly all one value as runs, with the exceptions stored between them. */
function writeSparse(
  { bytes, view }: Workspace,
  { at: start, size, histogram }: Span,
  value: number,
  writer: SectionWriter,
): void {
  const end = start + size;
  const fourValues = Math.imul(value, 0x01010101);
  let written = start;
  let runStart = start;
  // While exceptions are left, one of them ends the search before `end` does.
  for (let exceptions = size - histogram.counts[value]; exceptions >= 0; exceptions--) {
    let runEnd = exceptions === 0 ? end : runStart;
    if (exceptions > 0) {
      while (view.getInt32(runEnd, true) === fourValues) runEnd += 4;
      while (bytes[runEnd] === value) runEnd++;
    }
    if (runEnd - runStart >= Math.min(size, MIN_RUN_BYTES)) {
      writer.stored(written, runStart);
      writer.run(runStart, runEnd);
      written = runEnd;
    }
    runStart = runEnd + 1;
  }
  writer.stored(written, end);
}
