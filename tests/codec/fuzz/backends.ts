import { type Backend, jsBackend, wasmBackend } from "@huffpack/wasm";
import * as addresses from "../../../packages/core/src/hfp/backend/addresses.js";
import { CODE_BOOK } from "../../../packages/core/src/huffman/regions.js";
import { HASH_TABLES } from "../../../packages/core/src/matches/regions.js";
import type { Random } from "./random.js";

export const BACKENDS = [jsBackend(), wasmBackend()];

const { HISTOGRAMS, TOKENS, OFFSET_CODES, OFFSET_BITS, EXTRA_LENGTHS, PLAIN, STAGING, PACKED } = addresses;
const { PLANES, PLANE_PADDING_BYTES, WAVELET_STACK } = addresses;
const DATA_REGIONS = [TOKENS, OFFSET_CODES, OFFSET_BITS, EXTRA_LENGTHS, WAVELET_STACK, PLAIN, STAGING, PACKED];
const MARGIN_BYTES = 256;

// The kernels' own tables, below CODE_BOOK, may hold state between calls. Only other cases dirty them.

/** Overwrites what a call on about `size` bytes can reach, so that it differs from one call to the next. */
export function poison(random: Random, backend: Backend, size: number) {
  const { bytes } = backend.workspace;
  const byte = random.oneIn(4) ? random.pick([0, 255]) : random.below(256);
  bytes.fill(byte, CODE_BOOK, HISTOGRAMS);
  for (const start of DATA_REGIONS) bytes.fill(byte, start - MARGIN_BYTES, start + size + MARGIN_BYTES);
  bytes.fill(byte, PLANES - MARGIN_BYTES, PLANES + size + 32 * PLANE_PADDING_BYTES);
}

/** Also overwrites the regions that only encoders use. */
export function poisonForEncoding(random: Random, backend: Backend, size: number) {
  const { bytes } = backend.workspace;
  poison(random, backend, 2 * size);
  bytes.fill(random.below(256), HISTOGRAMS, HASH_TABLES + 32 * size + 4096);
}
