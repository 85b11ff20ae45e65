import { type BinaryInput, binaryToBytes, type Input, toBytes, typeName } from "../../arguments/input.js";
import { limitedCodeLengths } from "../../huffman/code-lengths.js";
import { MAX_CODE_BITS } from "../constants.js";
import { readSavedTable, writeSavedTable } from "../format/saved-table.js";

// A registered symbol, so that a table from the CommonJS build serves the ES module build too.
const CODE_LENGTHS: unique symbol = /* @__PURE__ */ Symbol.for("huffpack.codeLengths");

/** A code for all 256 byte values, from `trainTable` or `loadTable`. Both ends of a message need the same one. */
export interface MessageTable {
  readonly [CODE_LENGTHS]: Uint8Array;
}

/** Seen bytes count this many times over, so that even a few samples outweigh the bytes never seen. */
const SEEN_WEIGHT = 256;

export function codeLengthsOf(table: MessageTable): Uint8Array {
  const lengths = table?.[CODE_LENGTHS];
  if (lengths === undefined)
    throw new TypeError(`table must come from trainTable() or loadTable(), got ${typeName(table)}`);
  return lengths;
}

/**
 * Makes the table that codes messages like these samples best. It also codes the bytes that they lack.
 *
 * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate.
 * @throws {TypeError} If `samples` is not a list of messages.
 * @example
 * const table = trainTable(["GET /index.html 200", "GET /logo.png 404"]);
 */
export function trainTable(samples: Iterable<Input>): MessageTable {
  if (typeof samples === "string" || ArrayBuffer.isView(samples) || typeof samples?.[Symbol.iterator] !== "function") {
    throw new TypeError(`samples must be a list of messages, got ${typeName(samples)}`);
  }
  const weights = new Float64Array(256).fill(1);
  for (const sample of samples) {
    const bytes = toBytes(sample);
    for (let index = 0; index < bytes.length; index++) weights[bytes[index]] += SEEN_WEIGHT;
  }
  const lengths = new Uint8Array(256);
  limitedCodeLengths(weights, MAX_CODE_BITS, lengths);
  return { [CODE_LENGTHS]: lengths };
}

/**
 * Gives a table as bytes, with a version mark.
 *
 * @throws {TypeError} If `table` is not a table.
 * @example
 * await writeFile("logs.table", saveTable(table));
 */
export function saveTable(table: MessageTable): Uint8Array<ArrayBuffer> {
  return writeSavedTable(codeLengthsOf(table));
}

/**
 * Reads what `saveTable` or `huffpack train` wrote.
 *
 * @throws {HuffpackError} `INVALID_TABLE` for other or damaged bytes, and `NEWER_FORMAT` for an unknown version.
 * @example
 * const table = loadTable(await readFile("logs.table"));
 */
export function loadTable(saved: BinaryInput): MessageTable {
  return { [CODE_LENGTHS]: readSavedTable(binaryToBytes(saved)) };
}
