// One code table suits bytes whose statistics stay the same. The planner finds where they change. It counts each
// 32 KiB chunk once, then goes up a tree of halves, adding histograms, and keeps a node whole unless its two halves
// are cheaper with tables of their own:
//
//   node 1      [          256 KiB          ]
//   nodes 2-3   [   128 KiB   |   128 KiB   ]
//   ...
//   nodes 8-15  [ 32 | 32 | ...        | 32 ]
import type { HfpKernels } from "../backend/backend.js";
import type { Histogram } from "../backend/workspace.js";
import { SPAN_PRICE_BITS, TABLE_BITS_PER_VALUE } from "./thresholds.js";

/** The most that is planned at once, and so the most that one code table serves. */
export const MAX_SPAN_BYTES = 1 << 18;
/** The least that gets a table of its own, unless the data ends first. */
const CHUNK_BYTES = 1 << 15;

/** Bytes that share one code table. */
export interface Span {
  readonly at: number;
  readonly size: number;
  readonly histogram: Histogram;
  readonly estimatedBits: number;
}

/** Cuts up to `MAX_SPAN_BYTES` into spans. */
export function planSpans(backend: HfpKernels, at: number, size: number): Span[] {
  const spans: Span[] = [];
  planNode(backend, spans, 1, at, size);
  return spans;
}

/** Counts a node of the halving tree, whose children are 2n and 2n + 1. Appends its spans and returns their price. */
function planNode(backend: HfpKernels, spans: Span[], node: number, at: number, size: number): number {
  const { histograms } = backend.scratch;
  const histogram = histograms[node];
  const firstSpan = spans.length;
  let splitPrice = 0x3fffffff;
  if (size <= CHUNK_BYTES) {
    backend.countBytes(at, size, histogram.at);
  } else {
    const half = 1 << (31 - Math.clz32(size - 1));
    splitPrice =
      planNode(backend, spans, 2 * node, at, half) + planNode(backend, spans, 2 * node + 1, at + half, size - half);
    backend.addHistograms(histograms[2 * node].at, histograms[2 * node + 1].at, histogram.at);
  }

  const estimatedBits = backend.estimateBits(histogram.at, size, TABLE_BITS_PER_VALUE);
  const price = Math.min(estimatedBits, 8 * size) + SPAN_PRICE_BITS;
  if (splitPrice < price) return splitPrice;
  while (spans.length > firstSpan) spans.pop();
  spans.push({ at, size, histogram, estimatedBits });
  return price;
}
