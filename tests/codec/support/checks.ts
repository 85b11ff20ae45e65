import { compress, compressBound, decompress, HuffpackError, jsBackend, wasmBackend } from "@huffpack/wasm";
import { FrameParser } from "@huffpack/wasm/blocks";
import { expect } from "vitest";
import { referenceDecompress } from "../reference/index.js";

export const BACKENDS = [jsBackend(), wasmBackend()];

/** Far quicker than a deep comparison, and it names the first difference instead of printing megabytes. */
export function expectSameBytes(actual, expected) {
  if (Buffer.compare(actual, expected) === 0) return;
  const index = actual.findIndex((byte, at) => byte !== expected[at]);
  expect.fail(`got ${actual.length} bytes for ${expected.length}; the first difference is at ${index}`);
}

/** Both backends write the same bytes, and both, like the reference decoder, restore the input. Returns those bytes. */
export function expectRoundTrip(input, options = {}) {
  const [packed, packedByWasm] = BACKENDS.map((backend) => compress(input, { ...options, backend }));
  expectSameBytes(packedByWasm, packed);
  expect(packed.length).toBeLessThanOrEqual(compressBound(input.length));
  for (const backend of BACKENDS) expectSameBytes(decompress(packed, { backend }), input);
  expectSameBytes(referenceDecompress(packed), input);
  return packed;
}

/** The code of the `HuffpackError` that `action` throws, or `undefined` if it throws nothing. */
export function errorCodeOf(action) {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof HuffpackError) return error.code;
    throw error;
  }
}

/** Each block's header, with its `position`. */
export function blocksOf(packed) {
  const parser = new FrameParser();
  const blocks = [];
  for (let position = 0; position < packed.length; ) {
    const part = parser.next(packed, position);
    if (part.kind === "block") blocks.push({ ...part, position });
    position += part.length;
  }
  return blocks;
}

export const blockTypesOf = (packed) => blocksOf(packed).map(({ type }) => type);
