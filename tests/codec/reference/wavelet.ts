import type { CodeTable } from "./code-table.js";
import { BitReader, type ByteReader } from "./readers.js";
import { must } from "./refusal.js";

const CHUNK_BYTES = 16_384;

/** The values of each group, by its path as a string of binary digits. */
export type Tree = Map<string, number[]>;

export function treeOf(table: CodeTable): Tree {
  const groups = [];
  for (const [length, values] of table.entries()) {
    for (let start = 0; start < values.length; ) {
      let k = 6;
      while (start + 2 ** k > values.length) k--;
      groups.push({ depth: length - k, length, values: values.slice(start, start + 2 ** k) });
      start += 2 ** k;
    }
  }
  groups.sort((a, b) => a.depth - b.depth || a.length - b.length || a.values[0] - b.values[0]);

  const tree: Tree = new Map();
  let path = -1;
  let depthBefore = groups[0].depth;
  for (const { depth, values } of groups) {
    path = (path + 1) * 2 ** (depth - depthBefore);
    depthBefore = depth;
    tree.set(depth === 0 ? "" : path.toString(2).padStart(depth, "0"), values);
  }
  return tree;
}

export function readChunks(source: ByteReader, tree: Tree, size: number) {
  const section = new Uint8Array(size);
  for (let start = 0; start < size; start += CHUNK_BYTES) {
    section.set(readNode(source, tree, "", Math.min(CHUNK_BYTES, size - start)), start);
  }
  return section;
}

function readNode(source: ByteReader, tree: Tree, path: string, count: number): Uint8Array {
  const numbers = new Uint8Array(count);
  if (count === 0) return numbers;
  const group = tree.get(path);
  const bitsEach = group === undefined ? 1 : Math.log2(group.length);
  const bits = new BitReader(source);
  for (let i = 0; i < count; i++) numbers[i] = bits.number(bitsEach);
  must(bits.restOfByte === 0, "a node ends in zero bits");
  if (group !== undefined) return numbers.map((position) => group[position]);

  const ones = numbers.reduce((sum, bit) => sum + bit, 0);
  const sides = [readNode(source, tree, `${path}0`, count - ones), readNode(source, tree, `${path}1`, ones)];
  const taken = [0, 0];
  return numbers.map((bit) => sides[bit][taken[bit]++]);
}
