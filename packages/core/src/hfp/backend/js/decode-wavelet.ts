// Decodes a wavelet section, which format/wavelet-tree.ts draws. Each chunk is rebuilt from the bottom of the tree up: a
// group looks its packed indexes up, and a fork merges its children's bytes as its bits say.
import { WAVELET_CHUNK_BYTES } from "../../constants.js";
import { WAVELET_FORK, WAVELET_NODES, WAVELET_SPILL_BYTES, WAVELET_STACK, WAVELET_SYMBOLS } from "../addresses.js";
import type { DecodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";
import { MERGE_MASKS, SYMBOL_PAIRS, SYMBOL_PAIRS_WORDS } from "./tables.js";

/** A group looks its indexes up in pairs if it has this many bytes for each entry of that table. */
const MIN_BYTES_PER_PAIR = 6;

/** The places of the set bits, for those bytes whose move includes `step`. */
function stepMask(bits: number, step: number): number {
  let mask = 0;
  for (let place = 0, moves = 0; place < 4; place++) {
    if (((bits >> place) & 1) === 0) moves++;
    else if ((moves & step) === step) mask |= 255 << (8 * (step === 2 ? place - (moves & 1) : place));
  }
  return mask;
}

/**
 * A table for each value of four bits. As a view of its own it is quicker than as part of `words`, because V8 then sees
 * that no index can be out of range.
 */
function mergeTable({ words }: Workspace, place: number, entryFor: (bits: number) => number): Int32Array {
  const table = words.subarray(MERGE_MASKS + 16 * place, MERGE_MASKS + 16 * (place + 1));
  for (let bits = 0; bits < 16; bits++) table[bits] = entryFor(bits);
  return table;
}

export function decodeWaveletKernel(workspace: Workspace): DecodeKernels["decodeWavelet"] {
  /** The next node of the tree, the next byte of the section, and where the payload ends. */
  const next = { node: 0, input: 0, inputEnd: 0 };

  // Four bits of a fork merge four bytes. Each side's bytes move up to their places in two steps, by two places and then
  // by one. These tables mask the places that take part in each step, and those that the right side fills.
  const tables = {
    leftByTwo: mergeTable(workspace, 0, (bits) => stepMask(~bits, 2)),
    leftByOne: mergeTable(workspace, 1, (bits) => stepMask(~bits, 1)),
    rightByTwo: mergeTable(workspace, 2, (bits) => stepMask(bits, 2)),
    rightByOne: mergeTable(workspace, 3, (bits) => stepMask(bits, 1)),
    rightPlaces: mergeTable(workspace, 4, (bits) => stepMask(bits, 0)),
    rightCounts: mergeTable(workspace, 5, countOnes),
  };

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
    const { view } = workspace;
    const { leftByTwo, leftByOne, rightByTwo, rightByOne, rightPlaces, rightCounts } = tables;
    const sum = (leftStart + rightStart - output) | 0;
    const end = (output + count) | 0;
    let right = rightStart | 0;
    for (let at = output | 0, word = start | 0; at < end; word = (word + 4) | 0) {
      let allBits = view.getInt32(word, true);
      for (const stop = Math.min(end, (at + 32) | 0); at < stop; at = (at + 4) | 0, allBits >>= 4) {
        const bits = allBits & 15;
        let lefts = view.getInt32((sum + at - right) | 0, true);
        let rights = view.getInt32(right, true);
        lefts ^= (lefts ^ (lefts << 16)) & leftByTwo[bits];
        rights ^= (rights ^ (rights << 16)) & rightByTwo[bits];
        lefts ^= (lefts ^ (lefts << 8)) & leftByOne[bits];
        rights ^= (rights ^ (rights << 8)) & rightByOne[bits];
        view.setInt32(at, lefts ^ ((lefts ^ rights) & rightPlaces[bits]), true);
        right = (right + rightCounts[bits]) | 0;
      }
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
