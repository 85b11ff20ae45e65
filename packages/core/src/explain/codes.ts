import { checkTree, type HuffmanTree } from "./tree.js";

/**
 * Each symbol's path from the root, 0 for left and 1 for right, in the order of the tree's leaves. A lone symbol
 * gets the code `0`, because an empty code could not tell how often it occurs.
 *
 * @throws {TypeError} If `tree` is not a result of `buildTree`.
 * @example
 * assignCodes(buildTree(countSymbols("aabcbaab"))); // Map { "a" => "0", "b" => "11", "c" => "10" }
 */
export function assignCodes<S>(tree: HuffmanTree<S>): Map<S, string> {
  checkTree(tree);
  const { leaves, merges } = tree;
  const pathById: string[] = new Array(leaves.length + merges.length).fill("");
  // A branch is made after its children, so going backwards meets every parent first.
  for (const { id, left, right } of [...merges].reverse()) {
    pathById[left.id] = `${pathById[id]}0`;
    pathById[right.id] = `${pathById[id]}1`;
  }
  return new Map(leaves.map((leaf) => [leaf.symbol, pathById[leaf.id] || "0"]));
}
