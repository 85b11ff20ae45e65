// Writes a wavelet section, which format/wavelet-tree.ts draws. Each byte is first replaced by its rank, which is its
// place among the tree's symbols from left to right. A fork is then a comparison, and a group's index a subtraction. A
// chunk goes down the tree: each fork writes its bits, and sorts its ranks into two lists for its children.
import { WAVELET_CHUNK_BYTES } from "../../constants.js";
import { WAVELET_FORK, WAVELET_NODES, WAVELET_RANKS, WAVELET_SPILL_BYTES, WAVELET_STACK } from "../addresses.js";
import type { EncodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";

export function encodeWaveletKernel(workspace: Workspace): EncodeKernels["encodeWavelet"] {
  const next = { node: 0, output: 0 };

  // Each rank is stored in both lists, and only its own moves on, so no branch depends on it. The left list never passes
  // what has been read, so it takes the place of the ranks. Returns where the right list ends.
  function split(start: number, count: number, firstRight: number, rightStart: number): number {
    const { bytes, view } = workspace;
    const lastLeft = (firstRight - 1) | 0;
    let left = start | 0;
    let right = rightStart | 0;
    for (
      let at = start | 0, end = (start + count) | 0, bit = next.output << 3;
      at < end;
      at = (at + 4) | 0, bit = (bit + 4) | 0
    ) {
      const ranks = view.getInt32(at, true);
      const first = (lastLeft - (ranks & 255)) >>> 31;
      const second = (lastLeft - ((ranks >> 8) & 255)) >>> 31;
      const third = (lastLeft - ((ranks >> 16) & 255)) >>> 31;
      const fourth = (lastLeft - (ranks >>> 24)) >>> 31;
      bytes[left] = bytes[right] = ranks;
      right = (right + first) | 0;
      left = (left + 1 - first) | 0;
      bytes[left] = bytes[right] = ranks >> 8;
      right = (right + second) | 0;
      left = (left + 1 - second) | 0;
      bytes[left] = bytes[right] = ranks >> 16;
      right = (right + third) | 0;
      left = (left + 1 - third) | 0;
      bytes[left] = bytes[right] = ranks >> 24;
      right = (right + fourth) | 0;
      left = (left + 1 - fourth) | 0;
      const bits = first | (second << 1) | (third << 2) | (fourth << 3);
      bytes[bit >> 3] = (bit & 4) === 0 ? bits : bytes[bit >> 3] | (bits << 4);
    }
    return right;
  }

  /** Joins neighbours in doubling steps, from bytes to four indexes. The rest of the byte at `bit` is zero. */
  function pack(start: number, count: number, firstRank: number, indexBits: number): void {
    const { bytes, view } = workspace;
    const firstRanks = Math.imul(firstRank, 0x01010101);
    bytes[next.output] = 0;
    for (let at = start | 0, end = (start + count) | 0, bit = next.output << 3; at < end; at = (at + 4) | 0) {
      const indexes = (view.getInt32(at, true) - firstRanks) | 0;
      const pairs = (indexes & 0x00ff00ff) | (((indexes >> 8) & 0x00ff00ff) << indexBits);
      view.setInt32(
        bit >> 3,
        bytes[bit >> 3] | (((pairs & 0xffff) | ((pairs >> 16) << (2 * indexBits))) << (bit & 7)),
        true,
      );
      bit = (bit + 4 * indexBits) | 0;
    }
  }

  // The last word of a list is filled up with a rank that writes only zero bits.
  function encodeNode(ranks: number, count: number, spare: number): void {
    const { bytes, view } = workspace;
    const kind = bytes[next.node];
    const rank = bytes[next.node + 1];
    next.node += 2;
    if (kind === 0) return;
    view.setInt32(ranks + count, kind === WAVELET_FORK ? 0 : Math.imul(rank, 0x01010101), true);
    if (kind !== WAVELET_FORK) {
      pack(ranks, count, rank, kind);
      next.output += (count * kind + 7) >> 3;
      return;
    }
    const rightCount = split(ranks, count, rank, spare) - spare;
    next.output += (count + 7) >> 3;
    const free = spare + rightCount + WAVELET_SPILL_BYTES;
    encodeNode(ranks, count - rightCount, free);
    encodeNode(spare, rightCount, free);
  }

  function rankBytes(start: number, count: number): void {
    const { bytes, view } = workspace;
    for (let done = 0; done < count; done += 4) {
      const word = view.getInt32((start + done) | 0, true);
      const front = bytes[WAVELET_RANKS + (word & 255)] | (bytes[WAVELET_RANKS + ((word >> 8) & 255)] << 8);
      const back = bytes[WAVELET_RANKS + ((word >> 16) & 255)] | (bytes[WAVELET_RANKS + (word >>> 24)] << 8);
      view.setInt32(WAVELET_STACK + done, front | (back << 16), true);
    }
  }

  return (start: number, size: number, output: number): number => {
    next.output = output;
    for (let done = 0; done < size; done += WAVELET_CHUNK_BYTES) {
      const count = Math.min(size - done, WAVELET_CHUNK_BYTES);
      rankBytes(start + done, count);
      next.node = WAVELET_NODES;
      encodeNode(WAVELET_STACK, count, WAVELET_STACK + count + WAVELET_SPILL_BYTES);
    }
    return next.output;
  };
}
