// The three fields of a sequence: its run of literals, its match's offset, and its match's length. Each is a symbol, which
// stands for a range of values, and extra bits that choose among those.

import { RARE } from "../backend/states.js";
import { MIN_MATCH_BYTES } from "../constants.js";
import type { Distribution } from "./fse.js";

export interface Field {
  /** By symbol. */
  readonly extraBits: Int32Array;
  readonly leastValues: Int32Array;
  readonly maxAccuracy: number;
  readonly predefined: Distribution;
}

/** The number of sequences takes a byte up to 127, two below this, and else three, which count from here. */
export const MANY_SEQUENCES = 0x7f00;

// How a block gives a field's table.
export const PREDEFINED = 0;
export const ONE_SYMBOL = 1;
export const DESCRIBED = 2;
export const REPEATED = 3;

/** Lists are written as a digit for each symbol, in base 32. A predefined share of 0 stands for a rare symbol. */
function field(first: number, extras: string, maxAccuracy: number, accuracy: number, shares: string): Field {
  const numbers = (digits: string): number[] => Array.from(digits, (digit) => Number.parseInt(digit, 32));
  const extraBits = Int32Array.from(numbers(extras));
  const leastValues = extraBits.map((_, symbol) =>
    extraBits.slice(0, symbol).reduce((sum, bits) => sum + 2 ** bits, first),
  );
  const predefined = { accuracy, shares: numbers(shares).map((share) => share || RARE) };
  return { extraBits, leastValues, maxAccuracy, predefined };
}

/** In the order of constants.ts. */
export const FIELD_FORMATS: readonly Field[] = /* @__PURE__ */ (() => [
  field(0, "00000000000000001111223346789abcdefg", 9, 6, "432222222222211122222222232111110000"),
  field(1, "0123456789abcdefghijklmnopqrstuv", 8, 5, "11111122211111111111111100000"),
  field(
    MIN_MATCH_BYTES,
    "0000000000000000000000000000000011112233445789abcdefg",
    9,
    6,
    "14322222211111111111111111111111111111111111110000000",
  ),
])();

export function onlySymbol(symbol: number): Distribution {
  return { accuracy: 0, shares: Array.from({ length: symbol + 1 }, (_, each) => Number(each === symbol)) };
}

/** What a block may take over from the blocks before it, or from a dictionary. */
export interface Inheritance {
  /** The last three distances, the latest first. An encoder has 0 for one that it does not know. */
  recents: number[];
  /** The length of each literal's code. */
  literalCode: Uint8Array | undefined;
  /** By field. */
  distributions: (Distribution | undefined)[];
}

export function firstInheritance(): Inheritance {
  return { recents: [1, 4, 8], literalCode: undefined, distributions: [] };
}

export function copyOf({ recents, literalCode, distributions }: Inheritance): Inheritance {
  return { recents: recents.slice(), literalCode, distributions: distributions.slice() };
}
