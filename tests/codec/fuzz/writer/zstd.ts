// Writes Zstandard frames from a description, in forms that no encoder here chooses. It knows nothing of the product.
import { joinPieces } from "./pieces.js";
import { bytesFor } from "./zip.js";

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const RUN_EXTRA_BITS = [...new Array(16).fill(0), 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
const LENGTH_EXTRA_BITS = [
  ...new Array(32).fill(0),
  1,
  1,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  4,
  5,
  7,
  8,
  9,
  10,
  11,
  12,
  13,
  14,
  15,
  16,
];

/** `size` is stated in eight bytes. Without `windowLog`, the frame is a single segment. */
export function frameOf(blocks, { windowLog, eighths = 0, size, dictionaryId, checksum } = { windowLog: 20 }) {
  const flags = [
    size === undefined ? 0 : 0xc0,
    windowLog ? 0 : 0x20,
    checksum ? 4 : 0,
    dictionaryId === undefined ? 0 : 3,
  ];
  return joinPieces([
    MAGIC,
    [flags.reduce((all, flag) => all | flag)],
    windowLog ? [((windowLog - 10) << 3) | eighths] : [],
    dictionaryId === undefined ? [] : bytesFor(dictionaryId, 4),
    size === undefined ? [] : bytesFor(size, 8),
    ...blocks.flatMap(({ type, size, data }, index) => [
      bytesFor(8 * size + 2 * type + Number(index === blocks.length - 1), 3),
      data,
    ]),
    checksum ?? [],
  ]);
}

export const skippableFrame = (data, kind = 0) =>
  joinPieces([[0x50 + kind, 0x2a, 0x4d, 0x18], bytesFor(data.length, 4), data]);

export const rawBlock = (data) => ({ type: 0, size: data.length, data });
export const runBlock = (byte: number, size: number) => ({ type: 1, size, data: [byte] });

export function compressedBlock(...parts) {
  const data = joinPieces(parts);
  return { type: 2, size: data.length, data };
}

/** Both take the longest header, whatever their size. */
export const rawLiterals = (data) => joinPieces([bytesFor(16 * data.length + 12, 3), data]);
export const runLiterals = (byte: number, size: number) => [...bytesFor(16 * size + 13, 3), byte];

function codeOf(value: number, extraBits: number[]) {
  let [symbol, extra] = [0, value];
  while (extra >= 2 ** extraBits[symbol]) extra -= 2 ** extraBits[symbol++];
  return { symbol, bits: extraBits[symbol] === 0 ? "" : extra.toString(2).padStart(extraBits[symbol], "0") };
}

/** A stream that is read backwards, from its bits in the order of reading. */
export function backwardStream(bits: string) {
  const padded = `1${bits}`.padStart(8 * Math.ceil((bits.length + 1) / 8), "0");
  return (padded.match(/.{8}/g) as string[]).map((byte) => Number.parseInt(byte, 2)).reverse();
}

/**
 * Sequences of [run, offset, length], under tables of one symbol each, so all must have the same three symbols. An offset
 * above 3 is a distance plus 3. With `repeatsTables`, they take those of the block before.
 */
export function sequencesOf(sequences: number[][], repeatsTables = false) {
  const offsetBits = Array.from({ length: 32 }, (_, symbol) => symbol);
  const codes = sequences.map(([run, offset, length]) => [
    codeOf(run, RUN_EXTRA_BITS),
    codeOf(offset - 1, offsetBits),
    codeOf(length - 3, LENGTH_EXTRA_BITS),
  ]);
  const count = sequences.length;
  return joinPieces([
    count < 0x7f00 ? [128 + (count >> 8), count & 255] : [255, ...bytesFor(count - 0x7f00, 2)],
    repeatsTables ? [0xfc] : [0x54, ...codes[0].map(({ symbol }) => symbol)],
    backwardStream(codes.map(([run, offset, length]) => offset.bits + length.bits + run.bits).join("")),
  ]);
}
