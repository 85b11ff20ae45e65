import { type BinaryInput, binaryToBytes, type Input, toBytes, typeName } from "../../arguments/input.js";
import { byteCount, checkFlag, checkOptions } from "../../arguments/options.js";
import { MAX_DICTIONARY_BYTES } from "../../dictionary/constants.js";
import type { DictionaryTable } from "../../dictionary/table.js";
import { trainDictionaryTable } from "../../dictionary/train/train.js";
import { limitedCodeLengths } from "../../huffman/code-lengths.js";
import { MAX_CODE_BITS } from "../constants.js";
import { checkSeedFor, readSavedTable, type SavedTable, writeSavedTable } from "../format/saved-table.js";

// Registered symbols, so that a table from the CommonJS build serves the ES module build too. A version that knows no
// dictionaries finds no code lengths in a table that has one, and so refuses it. One that knows no checks finds
// neither code lengths nor a dictionary in a table that has a check, and so cannot write messages that lack it.
const CODE_LENGTHS: unique symbol = /* @__PURE__ */ Symbol.for("huffpack.codeLengths");
const DICTIONARY: unique symbol = /* @__PURE__ */ Symbol.for("huffpack.dictionary");
const CHECKED: unique symbol = /* @__PURE__ */ Symbol.for("huffpack.checked");

/**
 * Codes for all 256 byte values, and perhaps a dictionary, from `trainTable` or `loadTable`. Both ends of a message
 * need the same one.
 */
export interface MessageTable {
  readonly [Symbol.toStringTag]: "MessageTable";
}

/** These are not in the public type, or TypeScript would refuse one package's table in another. */
interface TableParts {
  readonly [CODE_LENGTHS]: Uint8Array | undefined;
  readonly [DICTIONARY]: DictionaryTable | undefined;
  readonly [CHECKED]?: CheckedTable | undefined;
}

/** What a table holds in place of its own code lengths or dictionary, if its messages have a check. */
interface CheckedTable {
  readonly unchecked: TableParts;
  readonly seed: number;
}

export interface TrainOptions {
  /** The most bytes of the samples' commonest strings that the table may hold, up to 1 MiB. Default 0, for none. */
  dictionaryBytes?: number | undefined;
  /** Give each message a check of two bytes, so that another table or damage is noticed. Default true. */
  check?: boolean | undefined;
}

/** Seen bytes count this many times over, so that even a few samples outweigh the bytes never seen. */
const SEEN_WEIGHT = 256;

function tableOf({ contents, checkSeed }: SavedTable): MessageTable {
  const unchecked: TableParts =
    "dictionary" in contents
      ? { [CODE_LENGTHS]: undefined, [DICTIONARY]: contents, [CHECKED]: undefined }
      : { [CODE_LENGTHS]: contents, [DICTIONARY]: undefined, [CHECKED]: undefined };
  const parts: TableParts =
    checkSeed === undefined
      ? unchecked
      : { [CODE_LENGTHS]: undefined, [DICTIONARY]: undefined, [CHECKED]: { unchecked, seed: checkSeed } };
  return Object.assign(parts, { [Symbol.toStringTag]: "MessageTable" as const });
}

function withoutCheck(table: object): TableParts {
  return (table as TableParts)?.[CHECKED]?.unchecked ?? (table as TableParts);
}

/** Gives nothing for a table whose messages have no check, and for what is no table. */
export function checkSeedOf(table: MessageTable): number | undefined {
  return (table as object as TableParts)?.[CHECKED]?.seed;
}

/** Gives nothing for a table without a dictionary, and for what is no table. */
export function dictionaryOf(table: MessageTable): DictionaryTable | undefined {
  return withoutCheck(table)?.[DICTIONARY];
}

export function codeLengthsOf(table: MessageTable): Uint8Array {
  const lengths = withoutCheck(table)?.[CODE_LENGTHS];
  if (lengths === undefined)
    throw new TypeError(`table must come from trainTable() or loadTable(), got ${typeName(table)}`);
  return lengths;
}

/**
 * Makes a table for messages like these samples. It also codes the bytes that they lack. With `dictionaryBytes` it
 * holds their commonest strings too, which makes records and log lines several times smaller. Its messages have a
 * check of two bytes, unless `check` is false.
 *
 * @throws {HuffpackError} `INVALID_TEXT` for a string with a lone surrogate.
 * @throws {TypeError | RangeError} If `samples` is not a list of messages, or for a bad option.
 * @example
 * const table = trainTable(logLines, { dictionaryBytes: 32768 });
 */
export function trainTable(samples: Iterable<Input>, options?: TrainOptions): MessageTable {
  if (typeof samples === "string" || ArrayBuffer.isView(samples) || typeof samples?.[Symbol.iterator] !== "function") {
    throw new TypeError(`samples must be a list of messages, got ${typeName(samples)}`);
  }
  const { dictionaryBytes, check } = trainSettings(options);
  const messages = eachAsBytes(samples);
  const contents = dictionaryBytes > 0 ? trainDictionaryTable(messages, dictionaryBytes) : trainCodeLengths(messages);
  return tableOf({ contents, checkSeed: check ? checkSeedFor(contents) : undefined });
}

function trainSettings(options: TrainOptions = {}): { dictionaryBytes: number; check: boolean } {
  // `lists.map(trainTable)` passes an index here.
  if (typeof options === "number") return trainSettings();
  checkOptions(options);
  const { dictionaryBytes = 0, check = true } = options;
  if (byteCount("dictionaryBytes", dictionaryBytes) > MAX_DICTIONARY_BYTES) {
    throw new RangeError(`dictionaryBytes must be at most ${MAX_DICTIONARY_BYTES}, got ${dictionaryBytes}`);
  }
  return { dictionaryBytes, check: checkFlag("check", check) };
}

function* eachAsBytes(samples: Iterable<Input>): Generator<Uint8Array> {
  for (const sample of samples) yield toBytes(sample);
}

function trainCodeLengths(samples: Iterable<Uint8Array>): Uint8Array {
  const weights = new Float64Array(256).fill(1);
  for (const bytes of samples) {
    for (let index = 0; index < bytes.length; index++) weights[bytes[index]] += SEEN_WEIGHT;
  }
  const lengths = new Uint8Array(256);
  limitedCodeLengths(weights, MAX_CODE_BITS, lengths);
  return lengths;
}

/**
 * Gives a table as bytes, with a version mark.
 *
 * @throws {TypeError} If `table` is not a table.
 * @example
 * await writeFile("logs.table", saveTable(table));
 */
export function saveTable(table: MessageTable): Uint8Array<ArrayBuffer> {
  return writeSavedTable(dictionaryOf(table) ?? codeLengthsOf(table), checkSeedOf(table) !== undefined);
}

/**
 * Reads what `saveTable` or `huffpack train` wrote.
 *
 * @throws {HuffpackError} `INVALID_TABLE` for other or damaged bytes, and `NEWER_FORMAT` for an unknown version.
 * @example
 * const table = loadTable(await readFile("logs.table"));
 */
export function loadTable(saved: BinaryInput): MessageTable {
  return tableOf(readSavedTable(binaryToBytes(saved)));
}
