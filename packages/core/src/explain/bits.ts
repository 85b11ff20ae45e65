import { HuffpackError } from "../errors.js";
import { type CodeBranch, treeOfCodes } from "./code-tree.js";
import { isMap } from "./counts.js";
import { type HuffmanTree, isTree } from "./tree.js";

/**
 * Replaces each symbol with its code.
 *
 * @throws {HuffpackError} `UNREPRESENTABLE` if a symbol has no code.
 * @throws {TypeError} If `symbols` is not iterable, or `codes` is not a Map.
 * @example
 * encodeBits("abc", new Map([["a", "0"], ["b", "11"], ["c", "10"]])); // "01110"
 */
export function encodeBits<S>(symbols: Iterable<S>, codes: ReadonlyMap<S, string>): string {
  if (!isMap(codes)) throw new TypeError("codes must be a Map from symbol to code, as assignCodes returns");
  const codeWords: string[] = [];
  for (const symbol of symbols) {
    const code = codes.get(symbol);
    if (code === undefined) {
      throw new HuffpackError("UNREPRESENTABLE", `the symbol at index ${codeWords.length} has no code in the table`);
    }
    codeWords.push(code);
  }
  return codeWords.join("");
}

/**
 * Turns bits back into symbols by walking a tree from its root to a leaf, again and again. Takes the tree itself or
 * any prefix-free code table.
 *
 * @throws {HuffpackError} `INVALID_TABLE` if a code is empty, is not binary or begins another; `CORRUPT` if the bits
 *   hold another character or match no code; `TRUNCATED` if they stop inside a code.
 * @throws {TypeError} If `bits` or a code is not a string, or `treeOrCodes` is neither a tree nor a Map.
 * @example
 * decodeBits("01110", new Map([["a", "0"], ["b", "11"], ["c", "10"]])); // ["a", "b", "c"]
 */
export function decodeBits<S>(bits: string, treeOrCodes: HuffmanTree<S> | ReadonlyMap<S, string>): S[] {
  if (typeof bits !== "string") throw new TypeError(`bits must be a string of 0 and 1, got ${typeof bits}`);
  const root = rootBranch(treeOrCodes);
  const symbols: S[] = [];
  let branch = root;
  let codeStart = 0;
  for (let offset = 0; offset < bits.length; offset++) {
    const bit = bits[offset];
    if (bit !== "0" && bit !== "1") {
      throw new HuffpackError("CORRUPT", `bits must be 0 or 1, got ${JSON.stringify(bit)} at offset ${offset}`);
    }
    const node = bit === "0" ? branch.left : branch.right;
    if (node === undefined) {
      const path = bits.slice(codeStart, offset + 1);
      throw new HuffpackError("CORRUPT", `no code matches the bits ${path} at offset ${codeStart}`);
    }
    if (node.kind === "branch") {
      branch = node;
    } else {
      symbols.push(node.symbol);
      branch = root;
      codeStart = offset + 1;
    }
  }
  if (codeStart < bits.length) {
    const rest = bits.slice(codeStart);
    throw new HuffpackError("TRUNCATED", `the bits stop inside a code: ${rest} at offset ${codeStart} is incomplete`);
  }
  return symbols;
}

function rootBranch<S>(treeOrCodes: HuffmanTree<S> | ReadonlyMap<S, string>): CodeBranch<S> {
  if (isMap(treeOrCodes)) return treeOfCodes(treeOrCodes as ReadonlyMap<S, string>);
  if (!isTree(treeOrCodes)) throw new TypeError("expected the result of buildTree, or a Map from symbol to code");
  const { root } = treeOrCodes;
  // A lone symbol has the code 0, so it hangs to the left of a branch of its own.
  return root?.kind === "branch" ? root : { kind: "branch", left: root };
}
