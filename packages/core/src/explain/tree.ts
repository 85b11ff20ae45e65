import { presentSymbols } from "./counts.js";
import { MinHeap } from "./min-heap.js";

/** A symbol, weighted by its count. */
export interface HuffmanLeaf<S> {
  readonly kind: "leaf";
  /** Nodes are numbered from 0 as they are made: the leaves, then the branches. */
  readonly id: number;
  readonly weight: number;
  readonly symbol: S;
}

/** The result of one merge. Its weight is the sum of its children's. */
export interface HuffmanBranch<S> {
  readonly kind: "branch";
  readonly id: number;
  readonly weight: number;
  /** The node taken first, reached by a 0 bit. */
  readonly left: HuffmanNode<S>;
  /** The node taken second, reached by a 1 bit. */
  readonly right: HuffmanNode<S>;
}

export type HuffmanNode<S> = HuffmanLeaf<S> | HuffmanBranch<S>;

export interface HuffmanTree<S> {
  /** Undefined when there are no symbols, and a leaf when there is one. */
  readonly root: HuffmanNode<S> | undefined;
  /** In the order of the counts. */
  readonly leaves: readonly HuffmanLeaf<S>[];
  /** Every branch, in the order in which it was made. */
  readonly merges: readonly HuffmanBranch<S>[];
}

/**
 * Builds the Huffman tree by merging the two lightest nodes until one is left. Of two equal weights the older node
 * goes first, so the same counts in the same order always give the same tree. A count of 0 gets no leaf.
 *
 * @throws {TypeError} If `counts` is not a Map of numbers.
 * @throws {RangeError} If a count is negative or not finite.
 * @example
 * const tree = buildTree(countSymbols("aabcbaab"));
 * tree.merges.map((branch) => branch.weight); // [4, 8]
 */
export function buildTree<S>(counts: ReadonlyMap<S, number>): HuffmanTree<S> {
  const leaves = presentSymbols(counts).map(
    ([symbol, weight], id): HuffmanLeaf<S> => ({ kind: "leaf", id, weight, symbol }),
  );
  const queue = new MinHeap<HuffmanNode<S>>((a, b) => a.weight < b.weight || (a.weight === b.weight && a.id < b.id));
  for (const leaf of leaves) queue.add(leaf);

  const merges: HuffmanBranch<S>[] = [];
  while (queue.size > 1) {
    const left = queue.take();
    const right = queue.take();
    const id = leaves.length + merges.length;
    const branch: HuffmanBranch<S> = { kind: "branch", id, weight: left.weight + right.weight, left, right };
    merges.push(branch);
    queue.add(branch);
  }
  return { root: queue.size === 0 ? undefined : queue.take(), leaves, merges };
}

/**
 * The nodes that were waiting after `mergeCount` merges, next to be taken first. It is lazy, so looking at the front
 * of a long queue is cheap.
 *
 * @throws {TypeError} If `tree` is not a result of `buildTree`.
 * @throws {RangeError} If `mergeCount` is not an integer from 0 to the number of merges.
 * @example
 * const tree = buildTree(countSymbols("aabcbaab"));
 * [...queueAfter(tree, 0)].map((node) => node.weight); // [1, 3, 4]
 */
export function queueAfter<S>(tree: HuffmanTree<S>, mergeCount: number): IterableIterator<HuffmanNode<S>> {
  checkTree(tree);
  if (!Number.isInteger(mergeCount) || mergeCount < 0 || mergeCount > tree.merges.length) {
    throw new RangeError(`mergeCount must be an integer from 0 to ${tree.merges.length}, got ${mergeCount}`);
  }
  return waitingNodes(tree, mergeCount);
}

/** A node is waiting if it already exists and a later merge takes it. The later merges give the order. */
function* waitingNodes<S>({ root, leaves, merges }: HuffmanTree<S>, mergeCount: number): Generator<HuffmanNode<S>> {
  const nodesMade = leaves.length + mergeCount;
  for (let later = mergeCount; later < merges.length; later++) {
    const { left, right } = merges[later];
    if (left.id < nodesMade) yield left;
    if (right.id < nodesMade) yield right;
  }
  if (root !== undefined && root.id < nodesMade) yield root;
}

export function isTree(value: unknown): boolean {
  const { leaves, merges }: Partial<HuffmanTree<unknown>> = Object(value);
  return Array.isArray(leaves) && Array.isArray(merges);
}

export function checkTree(tree: unknown): void {
  if (!isTree(tree)) throw new TypeError("tree must be the result of buildTree");
}
