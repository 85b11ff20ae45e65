import { NARROW, WIDE } from "../../reference/sections.js";
import { type Code, writeCodes, writeCodeTable } from "./codes.js";
import type { Bytes, Piece } from "./pieces.js";
import { writeChunks } from "./wavelet.js";

export const [STORED, RUN, HUFFMAN, SAME_TABLE, WAVELET, SAME_TREE] = [0, 1, 2, 3, 4, 5];

export function sectionHeader(kind: number, size: number, scale = NARROW) {
  return scale * size + kind;
}

export function writeStreams(content: Bytes, code: Code) {
  const share = Math.ceil(content.length / 4);
  const shares = content.length < 1024 ? [content] : [0, 1, 2, 3].map((i) => content.slice(i * share, (i + 1) * share));
  return { streams: shares.map((bytes) => writeCodes(bytes, code).bytes) };
}

export function huffmanSection(content: Bytes, code: Code, scale = NARROW): Piece[] {
  return [sectionHeader(HUFFMAN, content.length, scale), writeCodeTable(code), writeStreams(content, code)];
}

export function waveletSection(content: Bytes, code: Code): Piece[] {
  return [sectionHeader(WAVELET, content.length, WIDE), writeCodeTable(code), ...writeChunks(content, code)];
}

export function sameTreeSection(content: Bytes, code: Code): Piece[] {
  return [sectionHeader(SAME_TREE, content.length, WIDE), ...writeChunks(content, code)];
}

export function runSection(byte: number, size: number, scale = NARROW): Piece[] {
  return [sectionHeader(RUN, size, scale), [byte]];
}

/** A section list of at most one section. */
export function storedList(content: Bytes, scale = NARROW): Piece[] {
  return content.length === 0 ? [] : [sectionHeader(STORED, content.length, scale), content];
}
