import { ZstdDecoder, zstdCompress, zstdCompressBound, zstdDecompress } from "@huffpack/wasm/zstd";
import { expect } from "vitest";
import { codeChunks } from "../gzip/support.js";
import { BACKENDS, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { chunksOf } from "../support/data.js";
import { hasZstd, readWithZstd } from "../support/zstd-command.js";

/** Byte by byte, unless that would take long. */
const inPieces = (packed, options) => codeChunks(new ZstdDecoder(options), chunksOf(packed, 1 + (packed.length >> 11)));

/** Both backends restore `content`, in one call and in small chunks. */
export function expectDecodes(packed, content, options = {}) {
  for (const backend of BACKENDS) {
    expectSameBytes(zstdDecompress(packed, { ...options, backend }), content);
    expectSameBytes(inPieces(packed, { ...options, backend }), content);
  }
}

export function expectRefused(packed, code, cause, options = {}) {
  for (const backend of BACKENDS) {
    for (const read of [zstdDecompress, inPieces]) {
      expect(errorCodeOf(() => read(packed, { ...options, backend }))).toBe(code);
      expect(() => read(packed, { ...options, backend })).toThrow(cause);
    }
  }
}

/** Both backends write the same bytes, which they restore, and so does zstd where it is installed. Returns those bytes. */
export function expectRoundTrip(input, options = {}) {
  const [packed, packedByWasm] = BACKENDS.map((backend) => zstdCompress(input, { ...options, backend }));
  expectSameBytes(packedByWasm, packed);
  expect(packed.length).toBeLessThanOrEqual(zstdCompressBound(input.length));
  expectDecodes(packed, input, { dictionary: options.dictionary });
  if (hasZstd) expectSameBytes(readWithZstd([packed], options.dictionary)[0], input);
  return packed;
}

export const records = (count, first = 0) =>
  Array.from({ length: count }, (_, index) => {
    const id = first + index;
    return Buffer.from(
      JSON.stringify({
        id: id * 7919,
        user: `user${id % 23}`,
        state: ["open", "closed"][id % 2],
        tags: ["alpha", "beta"],
      }),
    );
  });
