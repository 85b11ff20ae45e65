import { type Code, writeCodes, writeCodeTable } from "./codes.js";
import type { Bytes, Piece } from "./pieces.js";

export const [STORED, RUN, HUFFMAN, SAME_TABLE] = [0, 1, 2, 3];

export function sectionHeader(kind: number, size: number) {
  return 4 * size + kind;
}

export function writeStreams(content: Bytes, code: Code) {
  const share = Math.ceil(content.length / 4);
  const shares = content.length < 1024 ? [content] : [0, 1, 2, 3].map((i) => content.slice(i * share, (i + 1) * share));
  return { streams: shares.map((bytes) => writeCodes(bytes, code).bytes) };
}

export function huffmanSection(content: Bytes, code: Code): Piece[] {
  return [sectionHeader(HUFFMAN, content.length), writeCodeTable(code), writeStreams(content, code)];
}

export function runSection(byte: number, size: number): Piece[] {
  return [sectionHeader(RUN, size), [byte]];
}

/** A section list of at most one section. */
export function storedList(content: Bytes): Piece[] {
  return content.length === 0 ? [] : [sectionHeader(STORED, content.length), content];
}
