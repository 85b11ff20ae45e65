// Decodes a wavelet section, which format/wavelet-tree.ts draws. Each chunk is rebuilt from the bottom of the tree up: a
// group looks its packed indexes up, and a fork merges its children's bytes as its bits say.
import { WAVELET_CHUNK_BYTES } from "../../constants.js";
import { WAVELET_FORK, WAVELET_NODES, WAVELET_SPILL_BYTES, WAVELET_STACK, WAVELET_SYMBOLS } from "../addresses.js";
import { type DecodeKernels } from "../backend.js";
import { type Workspace } from "../workspace.js";
import { MERGE_PICKS, MERGE_PLANS, MERGE_PLANS_WORDS } from "./tables.js";

export function decodeWaveletKernel(workspace: Workspace): DecodeKernels["decodeWavelet"] {
  /** The next node of the tree, the next byte of the section, and where the payload ends. */
  const next = { node: 0, input: 0, inputEnd: 0 };
  for (let bits = 0; bits < MERGE_PLANS_WORDS; bits++) {
    let plan = countOnes(bits) << 12;
    for (let lane = 0; lane < 4; lane++) {
      const rights = countOnes(bits & ((1 << lane) - 1));
      plan |= (((bits >> lane) & 1) === 1 ? 4 + rights : lane - rights) << (3 * lane);
    }
    workspace.words[MERGE_PLANS + bits] = plan;
  }

  /** Four indexes come from one load and go out in one store, so it writes up to three bytes too many. */
  function unpack(start: number, symbols: number, output: number, count: number, indexBits: number): void {
    const { bytes, view } = workspace;
    const mask = (1 << indexBits) - 1;
    for (let at = output | 0, end = (output + count) | 0, bit = start << 3; at < end; at = (at + 4) | 0) {
      const indexes = view.getInt32(bit >> 3, true) >> (bit & 7);
      const front =
        bytes[(symbols + (indexes & mask)) | 0] | (bytes[(symbols + ((indexes >> indexBits) & mask)) | 0] << 8);
      const rest = indexes >> (2 * indexBits);
      const back = bytes[(symbols + (rest & mask)) | 0] | (bytes[(symbols + ((rest >> indexBits) & mask)) | 0] << 8);
      view.setInt32(at, front | (back << 16), true);
      bit = (bit + 4 * indexBits) | 0;
    }
  }

  // Deals out four bytes at a time, so it writes up to three too many. No branch depends on a bit.
  function merge(start: number, leftStart: number, rightStart: number, output: number, count: number): void {
    const { bytes, words, view } = workspace;
    let left = leftStart | 0;
    let right = rightStart | 0;
    for (
      let at = output | 0, end = (output + count) | 0, bit = start << 3;
      at < end;
      at = (at + 4) | 0, bit = (bit + 4) | 0
    ) {
      const bits = (bytes[bit >> 3] >> (bit & 4)) & 15;
      const plan = words[MERGE_PLANS + bits];
      // The two sides' next four bytes stand side by side, and the plan holds the place among them for each of the four.
      view.setInt32(4 * MERGE_PICKS, view.getInt32(left, true), true);
      view.setInt32(4 * MERGE_PICKS + 4, view.getInt32(right, true), true);
      const front = bytes[4 * MERGE_PICKS + (plan & 7)] | (bytes[4 * MERGE_PICKS + ((plan >> 3) & 7)] << 8);
      const back = bytes[4 * MERGE_PICKS + ((plan >> 6) & 7)] | (bytes[4 * MERGE_PICKS + ((plan >> 9) & 7)] << 8);
      view.setInt32(at, front | (back << 16), true);
      left = (left + 4 - (plan >> 12)) | 0;
      right = (right + (plan >> 12)) | 0;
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
