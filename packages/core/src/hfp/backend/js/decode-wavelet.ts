// Decodes a wavelet section, which format/wavelet-tree.ts draws. Each chunk is rebuilt from the bottom of the tree up: a
// group looks its packed indexes up, and a fork merges its children's bytes as its bits say.
import { WAVELET_CHUNK_BYTES } from "../../constants.js";
import { WAVELET_FORK, WAVELET_NODES, WAVELET_SPILL_BYTES, WAVELET_STACK, WAVELET_SYMBOLS } from "../addresses.js";
import type { DecodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";
import { MERGE_MASKS, SYMBOL_PAIRS, SYMBOL_PAIRS_WORDS } from "./tables.js";

/** A group looks its indexes up in pairs if it has this many bytes for each entry of that table. */
const MIN_BYTES_PER_PAIR = 6;

// Four bits of a fork merge four bytes. Each side's bytes move up to their places in two steps, by two places and then by
// one. For each value of the bits, these tables mask the places that take part in each step, and those that the right side
// fills. The last counts those.
const LEFT_BY_TWO = MERGE_MASKS;
const LEFT_BY_ONE = MERGE_MASKS + 16;
const RIGHT_BY_TWO = MERGE_MASKS + 32;
const RIGHT_BY_ONE = MERGE_MASKS + 48;
const RIGHT_PLACES = MERGE_MASKS + 64;
const RIGHT_COUNTS = MERGE_MASKS + 80;

/** The places of the set bits, for those bytes whose move includes `step`. */
function stepMask(bits: number, step: number): number {
  let mask = 0;
  for (let place = 0, moves = 0; place < 4; place++) {
    if (((bits >> place) & 1) === 0) moves++;
    else if ((moves & step) === step) mask |= 255 << (8 * (step === 2 ? place - (moves & 1) : place));
  }
  return mask;
}

function buildMergeMasks({ words }: Workspace): void {
  for (let bits = 0; bits < 16; bits++) {
    words[LEFT_BY_TWO + bits] = stepMask(~bits, 2);
    words[LEFT_BY_ONE + bits] = stepMask(~bits, 1);
    words[RIGHT_BY_TWO + bits] = stepMask(bits, 2);
    words[RIGHT_BY_ONE + bits] = stepMask(bits, 1);
    words[RIGHT_PLACES + bits] = stepMask(bits, 0);
    words[RIGHT_COUNTS + bits] = countOnes(bits);
  }
}

export function decodeWaveletKernel(workspace: Workspace): DecodeKernels["decodeWavelet"] {
  /** The next node of the tree, the next byte of the section, and where the payload ends. */
  const next = { node: 0, input: 0, inputEnd: 0 };
  buildMergeMasks(workspace);

  /** Four indexes come from one load and go out in one store, so it writes up to three bytes too many. */
  function unpack(start: number, symbols: number, output: number, count: number, indexBits: number): void {
    const { bytes, words, view } = workspace;
    const pairBits = 2 * indexBits;
    const mask = (1 << indexBits) - 1;
    const pairMask = (1 << pairBits) - 1;
    const end = (output + count) | 0;
    if (pairMask < SYMBOL_PAIRS_WORDS && count >= MIN_BYTES_PER_PAIR << pairBits) {
      for (let pair = 0; pair <= pairMask; pair++) {
        words[SYMBOL_PAIRS + pair] = bytes[symbols + (pair & mask)] | (bytes[symbols + (pair >> indexBits)] << 8);
      }
      for (let at = output | 0, bit = start << 3; at < end; at = (at + 4) | 0, bit = (bit + 2 * pairBits) | 0) {
        const indexes = view.getInt32(bit >> 3, true) >> (bit & 7);
        const back = words[SYMBOL_PAIRS + ((indexes >> pairBits) & pairMask)];
        view.setInt32(at, words[SYMBOL_PAIRS + (indexes & pairMask)] | (back << 16), true);
      }
      return;
    }
    for (let at = output | 0, bit = start << 3; at < end; at = (at + 4) | 0, bit = (bit + 2 * pairBits) | 0) {
      const indexes = view.getInt32(bit >> 3, true) >> (bit & 7);
      const front =
        bytes[(symbols + (indexes & mask)) | 0] | (bytes[(symbols + ((indexes >> indexBits) & mask)) | 0] << 8);
      const rest = indexes >> pairBits;
      const back = bytes[(symbols + (rest & mask)) | 0] | (bytes[(symbols + ((rest >> indexBits) & mask)) | 0] << 8);
      view.setInt32(at, front | (back << 16), true);
    }
  }

  // Deals out four bytes at a time, so it writes up to three too many. No branch depends on a bit.
  function merge(start: number, leftStart: number, rightStart: number, output: number, count: number): void {
    const { bytes, words, view } = workspace;
    const sum = (leftStart + rightStart - output) | 0;
    let right = rightStart | 0;
    for (let at = output | 0, end = (output + count) | 0, bit = start << 3; at < end; at = (at + 4) | 0) {
      const bits = (bytes[bit >> 3] >> (bit & 4)) & 15;
      let lefts = view.getInt32((sum + at - right) | 0, true);
      let rights = view.getInt32(right, true);
      lefts ^= (lefts ^ (lefts << 16)) & words[LEFT_BY_TWO + bits];
      rights ^= (rights ^ (rights << 16)) & words[RIGHT_BY_TWO + bits];
      lefts ^= (lefts ^ (lefts << 8)) & words[LEFT_BY_ONE + bits];
      rights ^= (rights ^ (rights << 8)) & words[RIGHT_BY_ONE + bits];
      view.setInt32(at, lefts ^ ((lefts ^ rights) & words[RIGHT_PLACES + bits]), true);
      right = (right + words[RIGHT_COUNTS + bits]) | 0;
      bit = (bit + 4) | 0;
    }
  }

  function countOnesBetween(start: number, end: number): number {
    const { bytes, view } = workspace;
    let ones = 0;
    let at = start;
    for (; at + 4 <= end; at += 4) ones += countOnes(view.getInt32(at, true));
    for (; at < end; at++) ones += countOnes(bytes[at]);
    return ones;
  }

  /** Decodes the `count` bytes that pass through the next node, with the memory from `spare` on free for its children. */
  function decodeNode(output: number, count: number, spare: number): boolean {
    const { bytes } = workspace;
    const kind = bytes[next.node];
    const symbols = WAVELET_SYMBOLS + bytes[next.node + 1];
    next.node += 2;
    const start = next.input;
    const bitCount = kind === WAVELET_FORK ? count : count * kind;
    next.input += (bitCount + 7) >> 3;
    if (next.input > next.inputEnd || ((bitCount & 7) !== 0 && bytes[next.input - 1] >> (bitCount & 7) !== 0))
      return false;
    if (kind === 0) {
      bytes.fill(bytes[symbols], output, output + count);
    } else if (kind !== WAVELET_FORK) {
      unpack(start, symbols, output, count, kind);
    } else {
      const right = spare + count - countOnesBetween(start, next.input);
      if (!decodeNode(spare, right - spare, right + WAVELET_SPILL_BYTES)) return false;
      if (!decodeNode(right, spare + count - right, spare + count + WAVELET_SPILL_BYTES)) return false;
      merge(start, spare, right, output, count);
    }
    return true;
  }

  return (start: number, end: number, output: number, size: number): number => {
    next.input = start;
    next.inputEnd = end;
    for (let done = 0; done < size; done += WAVELET_CHUNK_BYTES) {
      next.node = WAVELET_NODES;
      if (!decodeNode(output + done, Math.min(size - done, WAVELET_CHUNK_BYTES), WAVELET_STACK)) return -1;
    }
    return next.input;
  };
}

/** Sums neighbouring bits, then pairs, then halves of bytes; the multiplication sums the bytes. */
function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
