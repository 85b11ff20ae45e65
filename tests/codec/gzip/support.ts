import { Inflater } from "@huffpack/wasm/gzip";
import { expect } from "vitest";
import { referenceInflate, spaceOf } from "../reference/deflate.js";
import { BACKENDS, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { chunksOf, join, KIB } from "../support/data.js";
import { FORMATS } from "../support/deflate-formats.js";

export const SLICE_BYTES = 512 * KIB;
export const WINDOW_BYTES = 32 * KIB;
export const FLUSH_MARKER = [0, 0, 255, 255];

export const bytesOf = (text) => new TextEncoder().encode(text);

/** Reads a coder until it has nothing more to give. The pieces so far are in `pieces` even if it throws. */
export function drain(coder, pieces = []) {
  for (let piece = coder.read(); piece !== undefined; piece = coder.read()) pieces.push(piece);
  return pieces;
}

export function codeChunks(coder, chunks, pieces = []) {
  for (const chunk of chunks) {
    coder.write(chunk);
    drain(coder, pieces);
  }
  coder.end();
  return join(drain(coder, pieces));
}

/** Byte by byte, unless that would take long. */
const smallChunksOf = (packed) => chunksOf(packed, 1 + (packed.length >> 12));

/** Both backends restore `content`, in one call and in small chunks. */
export function expectInflates(format, packed, content, options = {}) {
  for (const backend of BACKENDS) {
    expectSameBytes(FORMATS[format].unpack(packed, { ...options, backend }), content);
    expectSameBytes(codeChunks(new Inflater(format, { ...options, backend }), smallChunksOf(packed)), content);
  }
}

/** Both backends refuse alike, in one call and in small chunks, after giving just the bytes before the fault. */
export function expectRefused(format, packed, code, cause, options = {}) {
  const { output, fault } = referenceInflate(format, packed, options.dictionary);
  expect(fault).toBeDefined();
  for (const backend of BACKENDS) {
    const inOneCall = () => FORMATS[format].unpack(packed, { ...options, backend });
    expect(errorCodeOf(inOneCall)).toBe(code);
    expect(inOneCall).toThrow(cause);
    const pieces = [];
    const inflater = new Inflater(format, { ...options, backend });
    expect(errorCodeOf(() => codeChunks(inflater, smallChunksOf(packed), pieces))).toBe(code);
    expectSameBytes(join(pieces), output);
  }
}

/** Both backends write the same bytes, which they and node:zlib restore. Returns those bytes. */
export function expectRoundTrip(format, input, options = {}) {
  const { pack, unpack, zlibUnpack } = FORMATS[format];
  const [packed, packedByWasm] = BACKENDS.map((backend) => pack(input, { ...options, backend }));
  expectSameBytes(packedByWasm, packed);
  const { dictionary } = options;
  expectSameBytes(zlibUnpack(packed, { dictionary }), input);
  for (const backend of BACKENDS) expectSameBytes(unpack(packed, { dictionary, backend }), input);
  return packed;
}

/** Every dynamic block is one that the strictest readers open. Returns the types of all the blocks. */
export function expectPortableBlocks(raw) {
  const { blocks, fault } = referenceInflate("deflate-raw", raw);
  expect(fault).toBeUndefined();
  for (const { literalLengths, distanceLengths, hasCrossingRun } of blocks.filter(({ type }) => type === "dynamic")) {
    expect([spaceOf(literalLengths), spaceOf(distanceLengths), hasCrossingRun]).toEqual([1, 1, false]);
    expect(distanceLengths.filter(Boolean).length).toBeGreaterThanOrEqual(2);
  }
  return blocks.map(({ type }) => type);
}
