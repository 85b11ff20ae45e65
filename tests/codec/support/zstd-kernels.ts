// The kernels for Zstandard are not public. These are copies of both backends', in the form that the option takes.
import { HASH_TABLES } from "../../../packages/core/src/matches/regions.js";
import * as decodeMap from "../../../packages/core/src/zstd/backend/decode-map.js";
import * as encodeMap from "../../../packages/core/src/zstd/backend/encode-map.js";
import { jsDecodeKernels } from "../../../packages/core/src/zstd/backend/js/decode-backend.js";
import { jsEncodeKernels } from "../../../packages/core/src/zstd/backend/js/encode-backend.js";
import { startZstdDecode, startZstdEncode } from "../../../packages/wasm/src/kernels/zstd.js";

const bothOf = (js, wasm) => [{ ...js, name: "js", module: wasm.module }, wasm];

export const DECODE_BACKENDS = bothOf(jsDecodeKernels(), startZstdDecode());
export const ENCODE_BACKENDS = bothOf(jsEncodeKernels(), startZstdEncode());

const MARGIN_BYTES = 512;

/** Takes the workspace as another frame would, and overwrites all that about `size` bytes can reach. */
export function poisonDecoding({ workspace }, byte: number, size: number) {
  const { RECENT_MOVES, LITERAL_TABLE, LITERALS, BLOCK, OUTPUT } = decodeMap;
  workspace.owner = -1;
  workspace.built.length = 0;
  workspace.bytes.fill(byte, 0, RECENT_MOVES).fill(byte, LITERAL_TABLE, LITERALS + size);
  for (const start of [BLOCK, OUTPUT]) workspace.bytes.fill(byte, start - MARGIN_BYTES, start + size + MARGIN_BYTES);
}

export function poisonEncoding({ workspace }, byte: number, size: number) {
  const { RUN_CODES, STEP_TABLES, WEIGHT_STEP_TABLE, SOURCE, SEQUENCES, LITERALS, PACKED } = encodeMap;
  workspace.built.length = 0;
  workspace.bytes.fill(byte, 0, RUN_CODES).fill(byte, STEP_TABLES, WEIGHT_STEP_TABLE + 1024);
  for (const start of [HASH_TABLES, SOURCE, SEQUENCES, LITERALS, PACKED])
    workspace.bytes.fill(byte, start, start + Math.min(4 * size, 1 << 17) + MARGIN_BYTES);
}
