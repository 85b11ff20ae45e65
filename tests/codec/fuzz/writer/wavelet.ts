import { treeOf } from "../../reference/wavelet.js";
import { BitWriter } from "./bit-writer.js";
import type { Code } from "./codes.js";
import type { Bytes } from "./pieces.js";

const CHUNK_BYTES = 16_384;

/** The bytes of each node that takes any, chunk after chunk. The code must be complete. */
export function writeChunks(content: Bytes, code: Code) {
  const table = Array.from({ length: 1 + Math.max(...code.map(([, length]) => length)) }, (): number[] => []);
  for (const [value, length] of code) table[length].push(value);
  const tree = treeOf(table);
  const paths = new Array<string>(256);
  for (const [path, group] of tree) for (const value of group) paths[value] = path;

  const nodes: number[][] = [];
  function writeNode(path: string, values: number[]) {
    if (values.length === 0) return;
    const group = tree.get(path);
    const bits = new BitWriter();
    const sides: number[][] = [[], []];
    for (const value of values) {
      if (group !== undefined) bits.number(group.indexOf(value), Math.log2(group.length));
      else {
        const bit = paths[value][path.length] === "1" ? 1 : 0;
        bits.bit(bit);
        sides[bit].push(value);
      }
    }
    if (bits.bytes.length > 0) nodes.push(bits.bytes);
    writeNode(`${path}0`, sides[0]);
    writeNode(`${path}1`, sides[1]);
  }
  for (let at = 0; at < content.length; at += CHUNK_BYTES) writeNode("", [...content.slice(at, at + CHUNK_BYTES)]);
  return nodes;
}
