import { type CodeTable, invalidTable } from "./code-table.js";

export const LOOKUP_BITS = 11;
// A look-up entry holds a link above a 4-bit count of the bits that lead to it.
export const LENGTH_FIELD_BITS = 4;
export const LENGTH_MASK = (1 << LENGTH_FIELD_BITS) - 1;
/** A link is `~symbol` (negative) for a leaf, a branch's index (positive), or this where no code leads. */
export const NO_CODE = 0;

export interface DecodeTable {
  /** Where the next LOOKUP_BITS bits lead from the root. */
  lookup: Int32Array;
  /** The tree, for codes longer than a look-up: branch `b` has its links at `2b` and `2b + 1`. The root is branch 0. */
  links: Int32Array;
}

/** Takes non-empty codes, which need not fill the tree. Refuses them unless they are prefix-free. */
export function buildDecodeTable(codes: CodeTable): DecodeTable {
  checkPrefixFree([...codes.values()]);
  const links = linkCodes(codes);
  const lookup = new Int32Array(1 << LOOKUP_BITS);
  const fillBelow = (branch: number, path: number, depth: number): void => {
    for (const bit of [0, 1]) {
      const link = links[2 * branch + bit];
      const childPath = 2 * path + bit;
      const unusedBits = LOOKUP_BITS - depth - 1;
      if (link > 0 && unusedBits > 0) fillBelow(link, childPath, depth + 1);
      else
        lookup.fill((link << LENGTH_FIELD_BITS) | (depth + 1), childPath << unusedBits, (childPath + 1) << unusedBits);
    }
  };
  fillBelow(0, 0, 0);
  return { lookup, links };
}

function checkPrefixFree(codes: string[]): void {
  // Once sorted, a code that begins any other also begins the next one.
  codes.sort();
  for (let index = 1; index < codes.length; index++) {
    const [earlier, later] = [codes[index - 1], codes[index]];
    if (earlier === later) throw invalidTable(`two bytes have the code ${later}`);
    if (later.startsWith(earlier)) throw invalidTable(`the code ${earlier} is a prefix of ${later}`);
  }
}

function linkCodes(codes: CodeTable): Int32Array {
  const links = [NO_CODE, NO_CODE];
  for (const [symbol, code] of codes) {
    let slot = Number(code[0]);
    for (const bit of code.slice(1)) {
      if (links[slot] === NO_CODE) {
        links[slot] = links.length / 2;
        links.push(NO_CODE, NO_CODE);
      }
      slot = 2 * links[slot] + Number(bit);
    }
    links[slot] = ~symbol;
  }
  return Int32Array.from(links);
}
