import type { Workspace } from "../../backend/workspace.js";
import { commonValue } from "./histograms.js";
import type { Span } from "./plan-spans.js";
import type { SectionWriter } from "./write-sections.js";

// A Huffman code spends a bit on every byte at least. Bytes that are nearly all one value, as the top plane of small
// deltas is, are smaller as runs with the exceptions stored between them.

/** An exception costs up to 16 bytes in headers and stored neighbours, so up to this share they beat a bit a byte. */
const MAX_EXCEPTION_SHARE = 1 / 256;
/** A shorter run is not worth two section headers. */
const MIN_RUN_BYTES = 8;

/** The value that nearly all of a span's bytes have, if there is one. */
export function sparseValue({ words }: Workspace, { size, histogram, estimatedBits }: Span): number | undefined {
  return estimatedBits > 2 * size + 8 ? undefined : commonValue(words, histogram, size - size * MAX_EXCEPTION_SHARE);
}

export function writeSparse(
  { bytes, words, view }: Workspace,
  { at: start, size, histogram }: Span,
  value: number,
  writer: SectionWriter,
): void {
  const end = start + size;
  const fourValues = Math.imul(value, 0x01010101);
  let written = start;
  let runStart = start;
  // While exceptions are left, one of them ends the search before `end` does.
  for (let exceptions = size - words[(histogram >> 2) + value]; exceptions >= 0; exceptions--) {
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
