import { type Backend, jsBackend, wasmBackend } from "@huffpack/wasm";
import * as addresses from "../../../packages/core/src/hfp/backend/addresses.js";
import { MATCH_HEADS, MATCH_LINKS } from "../../../packages/core/src/matches/regions.js";
import type { Random } from "./random.js";

export const BACKENDS = [jsBackend(), wasmBackend()];

const { CODE_BOOK, HISTOGRAMS, TOKENS, OFFSET_CODES, OFFSET_BITS, EXTRA_LENGTHS, PLAIN, STAGING, PACKED } = addresses;
const DATA_REGIONS = [TOKENS, OFFSET_CODES, OFFSET_BITS, EXTRA_LENGTHS, PLAIN, STAGING, PACKED];
const MARGIN_BYTES = 256;

// The kernels' own tables, below CODE_BOOK, may hold state between calls. Only other cases dirty them.

/** Overwrites what a call on about `size` bytes can reach, so that it differs from one call to the next. */
export function poison(random: Random, backend: Backend, size: number) {
  const { bytes } = backend.workspace;
  const byte = random.oneIn(4) ? random.pick([0, 255]) : random.below(256);
  bytes.fill(byte, CODE_BOOK, HISTOGRAMS);
  for (const start of DATA_REGIONS) bytes.fill(byte, start - MARGIN_BYTES, start + size + MARGIN_BYTES);
}

/** Also overwrites the regions that only encoders use. */
export function poisonForEncoding(random: Random, backend: Backend, size: number) {
  const { bytes } = backend.workspace;
  poison(random, backend, 2 * size);
  bytes.fill(random.below(256), HISTOGRAMS, MATCH_HEADS);
  bytes.fill(random.below(256), MATCH_HEADS, MATCH_HEADS + 16 * size + 4096);
  const firstLink = MATCH_LINKS + ((4 * PLAIN) % addresses.MATCH_LINKS_BYTES);
  bytes.fill(random.below(256), firstLink, firstLink + 4 * size + MARGIN_BYTES);
}
