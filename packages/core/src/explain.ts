// The textbook Huffman coder: any symbols, no limit on code length, bits as text. Made to be read, not to be fast.
export { decodeBits, encodeBits } from "./explain/bits.js";
export { assignCodes } from "./explain/codes.js";
export { countSymbols, entropyBits } from "./explain/counts.js";
export type { HuffmanBranch, HuffmanLeaf, HuffmanNode, HuffmanTree } from "./explain/tree.js";
export { buildTree, queueAfter } from "./explain/tree.js";
