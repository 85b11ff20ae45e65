// Writes a block's sequences, with the table for each field that makes them smallest.
import { BitWriter } from "../../huffman/bit-writer.js";
import type { EncodeKernels, EncodeWorkspace } from "../backend/encode-kernels.js";
import { FIELD_STATES, SEQUENCE_BYTES, STEP_TABLE_BYTES, STEP_TABLES } from "../backend/encode-map.js";
import { FIELDS } from "../constants.js";
import {
  DESCRIBED,
  FIELD_FORMATS,
  type Inheritance,
  MANY_SEQUENCES,
  ONE_SYMBOL,
  onlySymbol,
  PREDEFINED,
  REPEATED,
} from "../format/fields.js";
import { type Distribution, endStream, writeDistribution } from "../format/fse.js";
import { bitsUnder, buildStepTable, distributionOf } from "./distributions.js";

/** Describing a table does not repay fewer sequences than this. */
const MIN_DESCRIBED_SEQUENCES = 12;
/** zstd up to 1.3.4 refuses a block that ends any sooner after the start of a table's description. */
const MIN_BYTES_FROM_DESCRIPTION = 4;

/** Writes what a decoder needs to know the table that it chooses, and gives the mode. */
function chooseTable(
  writer: BitWriter,
  field: number,
  total: number,
  distributions: Inheritance["distributions"],
  mayDescribe: boolean,
): number {
  const counts = (writer.memory as EncodeWorkspace).fieldCounts[field];
  const { predefined, maxAccuracy } = FIELD_FORMATS[field];
  const before = distributions[field];
  const repeatedBits = before === undefined ? Infinity : bitsUnder(before, counts);
  const predefinedBits = bitsUnder(predefined, counts);
  const start = writer.bit;
  const loneSymbol = counts.indexOf(total);
  let own: Distribution | undefined;
  if (loneSymbol >= 0) {
    own = onlySymbol(loneSymbol);
    writer.put(loneSymbol, 8);
  } else if (mayDescribe && total >= MIN_DESCRIBED_SEQUENCES) {
    own = distributionOf(counts, total, maxAccuracy);
    writeDistribution(writer, own);
  }
  if (own !== undefined && writer.bit - start + bitsUnder(own, counts) < Math.min(repeatedBits, predefinedBits)) {
    distributions[field] = own;
    return loneSymbol >= 0 ? ONE_SYMBOL : DESCRIBED;
  }
  writer.bit = start;
  writer.memory.bytes[start >> 3] = 0;
  if (repeatedBits < predefinedBits) return REPEATED;
  distributions[field] = predefined;
  return PREDEFINED;
}

/** Writes the sequences from `start` to `end`, whose symbols have been counted, at `at`. Gives where they end there. */
export function writeSequences(
  kernels: EncodeKernels,
  start: number,
  end: number,
  { distributions }: Pick<Inheritance, "distributions">,
  at: number,
  mayDescribe = true,
): number {
  const { workspace } = kernels;
  const { bytes, words, built } = workspace;
  const count = (end - start) / SEQUENCE_BYTES;
  const writer = new BitWriter(workspace, at);
  if (count < 128) writer.put(count, 8);
  else if (count < MANY_SEQUENCES) writer.put(((count >> 8) + 128) | ((count & 255) << 8), 16);
  else writer.put(255 | ((count - MANY_SEQUENCES) << 8), 24);
  const modesAt = writer.align();
  if (count === 0) return modesAt;

  writer.put(0, 8);
  const inherited = [...distributions];
  let describedAt = 0;
  for (let field = 0; field < FIELDS; field++) {
    const tableAt = writer.bit >> 3;
    const mode = chooseTable(writer, field, count, distributions, mayDescribe);
    if (mode === DESCRIBED) describedAt = tableAt;
    bytes[modesAt] |= mode << (6 - 2 * field);
    const table = distributions[field] as Distribution;
    if (built[field] !== table) buildStepTable(words, STEP_TABLES + field * STEP_TABLE_BYTES, table);
    built[field] = table;
    words[(FIELD_STATES >> 2) + field] = 1 << table.accuracy;
  }
  writer.bit = kernels.writeSequences(start, end, writer.bit);
  for (let field = FIELDS - 1; field >= 0; field--) {
    const { accuracy } = distributions[field] as Distribution;
    writer.put(words[(FIELD_STATES >> 2) + field] - (1 << accuracy), accuracy);
  }
  const streamEnd = endStream(writer);
  if (streamEnd - describedAt >= MIN_BYTES_FROM_DESCRIPTION) return streamEnd;
  distributions.splice(0, FIELDS, ...inherited);
  return writeSequences(kernels, start, end, { distributions }, at, false);
}
