// The kernels for DEFLATE are not public. These are copies of both backends', in the form that the option takes.
import * as checksumMap from "../../../packages/core/src/gzip/backend/checksum-map.js";
import * as deflateMap from "../../../packages/core/src/gzip/backend/deflate-map.js";
import * as inflateMap from "../../../packages/core/src/gzip/backend/inflate-map.js";
import { jsDeflateKernels } from "../../../packages/core/src/gzip/backend/js/deflate-backend.js";
import { jsInflateKernels } from "../../../packages/core/src/gzip/backend/js/inflate-backend.js";
import { CODE_BOOK } from "../../../packages/core/src/huffman/regions.js";
import { HASH_TABLES, SEARCH_REGIONS } from "../../../packages/core/src/matches/regions.js";
import { startDeflate, startInflate } from "../../../packages/wasm/src/kernels/gzip.js";

const bothOf = (js, wasm) => [
  { ...js, name: "js", module: wasm.module, label: "js" },
  { ...wasm, label: "wasm" },
];

export const INFLATE_BACKENDS = bothOf(jsInflateKernels(), startInflate());
export const DEFLATE_BACKENDS = bothOf(jsDeflateKernels(), startDeflate());

const MARGIN_BYTES = 512;

function poisonChecksums(bytes: Uint8Array, byte: number, size: number) {
  const { CRC_REMAINDER, CRC_FOLDED, CRC_FOLDED_BYTES, MAX_REMAINDER_BYTES } = checksumMap;
  bytes.fill(byte, CRC_REMAINDER, CRC_FOLDED + Math.min(CRC_FOLDED_BYTES, 2 * MAX_REMAINDER_BYTES + size));
}

/** Takes the workspace as another stream would, and overwrites all that about `size` bytes can reach. */
export function poisonInflating({ workspace }, byte: number, size: number) {
  const { TEMPLATES, CODE_LENGTHS, INPUT, OUTPUT, OUTPUT_BYTES } = inflateMap;
  workspace.tenant?.leave();
  workspace.hasFixedTables = false;
  workspace.bytes.fill(byte, 0, TEMPLATES).fill(byte, CODE_LENGTHS, Math.min(OUTPUT, INPUT + size + MARGIN_BYTES));
  workspace.bytes.fill(byte, OUTPUT - MARGIN_BYTES, OUTPUT + Math.min(OUTPUT_BYTES, size + MARGIN_BYTES));
  poisonChecksums(workspace.bytes, byte, size);
}

export function poisonDeflating({ workspace }, byte: number, size: number) {
  const { LENGTH_TOKENS, TOKEN_COUNTS, TOKENS_END, SOURCE, SLICE_TOKENS, DEFLATED } = deflateMap;
  const { bytes } = workspace;
  bytes.fill(byte, CODE_BOOK, LENGTH_TOKENS).fill(byte, TOKEN_COUNTS, TOKENS_END + 4);
  bytes.fill(byte, SEARCH_REGIONS, HASH_TABLES + 64 * size + 4096);
  for (const start of [SOURCE, SLICE_TOKENS, DEFLATED]) bytes.fill(byte, start - MARGIN_BYTES, start + 4 * size + 4096);
  poisonChecksums(bytes, byte, size);
}
