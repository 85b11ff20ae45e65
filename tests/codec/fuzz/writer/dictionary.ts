// Writes tables with a dictionary and their messages, field by field. Nothing checks that they are valid.
import { tableCrc, zonesOf } from "../../reference/dictionary.js";
import { BitWriter } from "./bit-writer.js";
import { type Bytes, joinPieces } from "./pieces.js";

export interface TableFields {
  dictionary: Uint8Array;
  marks: number[];
  codeAfter: number[];
  tokenLengths: number[][];
  sourceLengths: number[];
}

export type Source = { distance: number } | { position: number } | { mark: number };
export type Token = number | ({ length: number } & Source);

export const sourceCountOf = (dictionarySize: number, markCount: number) =>
  44 + zonesOf(dictionarySize).zoneCount + markCount;

/** What lies between a table's version and its CRC-32. */
export function writeTableBody({ dictionary, marks, codeAfter, tokenLengths, sourceLengths }: TableFields) {
  const sizes = new BitWriter().number(dictionary.length, 24).number(marks.length, 16).number(tokenLengths.length, 8);
  const lists = new BitWriter();
  for (const mark of marks) lists.number(mark, 24);
  for (const value of [codeAfter, ...tokenLengths, sourceLengths].flat()) lists.number(value, 4);
  return joinPieces([sizes.bytes, dictionary, lists.bytes]);
}

export function sealTable(body: Bytes, version = 2) {
  const bytes = joinPieces([[0x89, 0x48, 0x46, 0x54, version], body]);
  return joinPieces([bytes, new BitWriter().number(tableCrc(bytes), 32).bytes]);
}

function writeSymbol(bits: BitWriter, lengths: number[], symbol: number) {
  const length = lengths[symbol];
  const isEarlier = (other: number, index: number) => other < length || (other === length && index < symbol);
  const code = lengths.reduce((sum, other, index) => sum + (isEarlier(other, index) ? 2 ** (length - other) : 0), 0);
  for (let i = length - 1; i >= 0; i--) bits.bit((code >> i) & 1);
}

function writeNumber(bits: BitWriter, lengths: number[], firstClass: number, precision: number, value: number) {
  let n = 0;
  while (value >> n >= 2 << precision) n++;
  writeSymbol(bits, lengths, firstClass + (n << precision) + (value >> n));
  bits.number(value, n);
}

/** Gives the coded bits without the closing one bit, and what they decode to if they are valid. */
export function writeTokens(table: TableFields, tokens: Token[]) {
  const { dictionary, marks, sourceLengths } = table;
  const { zoneBits, zoneCount } = zonesOf(dictionary.length);
  const bits = new BitWriter();
  const content: number[] = [];
  for (const token of tokens) {
    const lengths = table.tokenLengths[table.codeAfter[content.at(-1) ?? 10]];
    if (typeof token === "number") {
      writeSymbol(bits, lengths, token);
      content.push(token);
      continue;
    }
    writeNumber(bits, lengths, 256, 3, token.length - 3);
    if ("distance" in token) {
      writeNumber(bits, sourceLengths, 0, 1, token.distance - 1);
      for (let i = 0; i < token.length; i++) content.push(content[content.length - token.distance] ?? 0);
      continue;
    }
    const start = "mark" in token ? marks[token.mark] : token.position;
    writeSymbol(bits, sourceLengths, 44 + ("mark" in token ? zoneCount + token.mark : start >> zoneBits));
    if ("position" in token) bits.number(start, zoneBits);
    content.push(...dictionary.subarray(start, start + token.length));
  }
  return { bits, content: Uint8Array.from(content) };
}

export const closeMessage = (bits: BitWriter) => Uint8Array.from(bits.bit(1).bytes);
