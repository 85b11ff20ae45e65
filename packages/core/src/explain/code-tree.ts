import { HuffpackError } from "../errors.js";

/** What decoding needs of a tree. A `HuffmanNode` fits; a code table may also leave a branch short of a child. */
export type CodeNode<S> = { readonly kind: "leaf"; readonly symbol: S } | CodeBranch<S>;

export interface CodeBranch<S> {
  readonly kind: "branch";
  left?: CodeNode<S>;
  right?: CodeNode<S>;
}

/** Grows the tree that a code table describes. Refuses a table that is not prefix-free. */
export function treeOfCodes<S>(codes: ReadonlyMap<S, string>): CodeBranch<S> {
  checkPrefixFree([...codes.values()]);
  const root: CodeBranch<S> = { kind: "branch" };
  for (const [symbol, code] of codes) {
    let branch = root;
    for (const bit of code.slice(0, -1)) {
      const side = bit === "0" ? "left" : "right";
      branch[side] ??= { kind: "branch" };
      branch = branch[side] as CodeBranch<S>;
    }
    branch[code.endsWith("0") ? "left" : "right"] = { kind: "leaf", symbol };
  }
  return root;
}

function checkPrefixFree(codes: string[]): void {
  for (const code of codes) {
    if (typeof code !== "string") throw new TypeError(`a code must be a string of 0 and 1, got ${typeof code}`);
    if (!/^[01]+$/.test(code)) {
      throw new HuffpackError("INVALID_TABLE", `a code must be one or more of 0 and 1, got ${JSON.stringify(code)}`);
    }
  }
  // Once sorted, a code that begins any other also begins the next one.
  codes.sort();
  for (let index = 1; index < codes.length; index++) {
    const [earlier, later] = [codes[index - 1], codes[index]];
    if (!later.startsWith(earlier)) continue;
    const clash = earlier === later ? `two symbols have the code ${later}` : `${earlier} is a prefix of ${later}`;
    throw new HuffpackError("INVALID_TABLE", `the code table is not prefix-free: ${clash}`);
  }
}
