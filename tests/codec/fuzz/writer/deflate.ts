// Writes DEFLATE and its wrappers from a description. Nothing checks that the description is valid.
import {
  FIXED_DISTANCE_LENGTHS,
  FIXED_LITERAL_LENGTHS,
  HEADER_ORDER,
  RANGES,
  referenceAdler32,
  referenceCrc32,
} from "../../reference/deflate.js";
import { BitWriter } from "./bit-writer.js";
import { type Bytes, joinPieces, littleEndian } from "./pieces.js";

export const END = 256;

export type Match = { lengthSymbol: number; lengthExtra: number; distanceSymbol: number; distanceExtra: number };
/** A number is a symbol of the first code alone, such as a literal or END. */
export type Token = number | Match;
/** A symbol of the header code, with the value of its extra bits. */
export type Run = [symbol: number, extra?: number];

export interface DynamicBlock {
  type: "dynamic";
  tokens: Token[];
  literalLengths: number[];
  distanceLengths: number[];
  /** By default, each length is spelled out. */
  runs?: Run[];
  headerLengths?: number[];
}

export type DeflateBlock =
  | { type: "stored"; bytes: Bytes; check?: number }
  | { type: "fixed"; tokens: Token[] }
  | DynamicBlock
  | { type: "reserved" };

export function match(length: number, distance: number, { lengths, distances } = RANGES): Match {
  const lengthIndex = lengths.findLastIndex(({ least }) => least <= length);
  const distanceSymbol = distances.findLastIndex(({ least }) => least <= distance);
  return {
    lengthSymbol: 257 + lengthIndex,
    lengthExtra: length - lengths[lengthIndex].least,
    distanceSymbol,
    distanceExtra: distance - distances[distanceSymbol].least,
  };
}

/** The longest match, as the top of the range before its own symbol. */
export const longestMatchByRange = (distance: number) => ({ ...match(257, distance), lengthExtra: 31 });

/** A list of `count` code lengths, from those that are not zero. */
export const lengthsOf = (count: number, lengthBySymbol: Record<number, number>): number[] =>
  Object.assign(new Array(count).fill(0), lengthBySymbol);

const FLAT_HEADER_LENGTHS = [...new Array(13).fill(4), ...new Array(6).fill(5)];

function symbolWriter(bits: BitWriter, lengths: number[]) {
  const nextCodes = new Array(17).fill(0);
  for (const length of lengths) if (length > 0) nextCodes[length + 1] += 2;
  for (let length = 2; length < 16; length++) nextCodes[length] += 2 * nextCodes[length - 1];
  const codes = lengths.map((length) => nextCodes[length]++);
  return (symbol: number) => {
    for (let bit = lengths[symbol] - 1; bit >= 0; bit--) bits.bit((codes[symbol] >> bit) & 1);
  };
}

function writeTokens(
  bits: BitWriter,
  tokens: Token[],
  literalLengths: number[],
  distanceLengths: number[],
  ranges: typeof RANGES,
) {
  const writeLiteral = symbolWriter(bits, literalLengths);
  const writeDistance = symbolWriter(bits, distanceLengths);
  for (const token of tokens) {
    writeLiteral(typeof token === "number" ? token : token.lengthSymbol);
    if (typeof token === "number") continue;
    bits.number(token.lengthExtra, ranges.lengths[token.lengthSymbol - 257]?.extraBits ?? 0);
    writeDistance(token.distanceSymbol);
    bits.number(token.distanceExtra, ranges.distances[token.distanceSymbol]?.extraBits ?? 0);
  }
}

function writeCodes(bits: BitWriter, block: DynamicBlock) {
  const { literalLengths, distanceLengths, headerLengths = FLAT_HEADER_LENGTHS } = block;
  const headerCount = Math.max(4, 1 + HEADER_ORDER.findLastIndex((symbol) => headerLengths[symbol] > 0));
  bits.number(literalLengths.length - 257, 5).number(distanceLengths.length - 1, 5);
  bits.number(headerCount - 4, 4);
  for (const symbol of HEADER_ORDER.slice(0, headerCount)) bits.number(headerLengths[symbol], 3);
  const writeSymbol = symbolWriter(bits, headerLengths);
  for (const [symbol, extra = 0] of block.runs ?? [...literalLengths, ...distanceLengths].map((length) => [length])) {
    writeSymbol(symbol);
    bits.number(extra, [2, 3, 7][symbol - 16] ?? 0);
  }
}

/** Without `isEnded`, no block is marked as the last. */
export function writeDeflate(blocks: DeflateBlock[], isEnded = true, ranges = RANGES) {
  const bits = new BitWriter();
  for (const [index, block] of blocks.entries()) {
    bits.bit(Number(isEnded && index === blocks.length - 1));
    bits.number(["stored", "fixed", "dynamic", "reserved"].indexOf(block.type), 2);
    if (block.type === "stored") {
      bits.toByteEdge().number(block.bytes.length, 16);
      bits.number(block.check ?? ~block.bytes.length, 16);
      for (const byte of block.bytes) bits.number(byte, 8);
    } else if (block.type === "fixed") {
      writeTokens(bits, block.tokens, FIXED_LITERAL_LENGTHS, FIXED_DISTANCE_LENGTHS, ranges);
    } else if (block.type === "dynamic") {
      writeCodes(bits, block);
      writeTokens(bits, block.tokens, block.literalLengths, block.distanceLengths, ranges);
    }
  }
  return Uint8Array.from(bits.bytes);
}

export interface GzipFields {
  isText?: boolean;
  hasHeaderCrc?: boolean;
  extra?: Bytes;
  name?: Bytes;
  comment?: Bytes;
  mtime?: number;
  os?: number;
}

export function wrapInGzip(raw: Bytes, content: Bytes, fields: GzipFields = {}) {
  const { isText, hasHeaderCrc, extra, name, comment, mtime = 0, os = 3 } = fields;
  const flags = [isText, hasHeaderCrc, extra, name, comment].reduce(
    (sum, field, bit) => sum + (field ? 1 << bit : 0),
    0,
  );
  const header = joinPieces([
    [0x1f, 0x8b, 8, flags, ...littleEndian(mtime, 4), 0, os],
    ...(extra ? [littleEndian(extra.length, 2), extra] : []),
    ...[name, comment].flatMap((text) => (text ? [text, [0]] : [])),
  ]);
  const headerCrc = hasHeaderCrc ? littleEndian(referenceCrc32(header), 2) : [];
  return joinPieces([
    header,
    headerCrc,
    raw,
    littleEndian(referenceCrc32(content), 4),
    littleEndian(content.length, 4),
  ]);
}

export function wrapInZlib(raw: Bytes, content: Bytes, fields: { windowBits?: number; dictionary?: Bytes } = {}) {
  const { windowBits = 15, dictionary } = fields;
  const header = 31 * Math.ceil((((windowBits - 8) << 12) | 0x800 | (dictionary ? 32 : 0)) / 31);
  const sumOf = (bytes: Bytes) => littleEndian(referenceAdler32(bytes), 4).reverse();
  return joinPieces([littleEndian(header, 2).reverse(), dictionary ? sumOf(dictionary) : [], raw, sumOf(content)]);
}
