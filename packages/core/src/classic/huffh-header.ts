// A .huffh file is nothing but records: a byte, then its count as 32 bits, big-endian.
import { HuffpackError } from "../errors.js";
import { addRecord, byteName, invalidTable } from "./code-table.js";
import type { Leaf } from "./original-tree.js";

const RECORD_BYTES = 5;
/** The original keeps counts and their sums in a signed 32-bit integer. */
export const MAX_WEIGHT = 2 ** 31 - 1;

/** The value of `byte` as a signed `char`, by which the original orders its records on x86. */
export function signedValue(byte: number): number {
  return (byte << 24) >> 24;
}

export function writeHeader(leaves: Leaf[]): Uint8Array<ArrayBuffer> {
  const header = new DataView(new ArrayBuffer(leaves.length * RECORD_BYTES));
  for (const [index, { symbol, weight }] of leaves.entries()) {
    header.setUint8(index * RECORD_BYTES, symbol);
    header.setUint32(index * RECORD_BYTES + 1, weight);
  }
  return new Uint8Array(header.buffer);
}

/** Returns the records in file order, which decides the ties. */
export function readHeader(header: Uint8Array): Leaf[] {
  if (header.length % RECORD_BYTES !== 0) {
    throw new HuffpackError(
      "TRUNCATED",
      `cut short, or not a .huffh header: its size of ${header.length} bytes is not a multiple of ${RECORD_BYTES}`,
    );
  }
  const view = new DataView(header.buffer, header.byteOffset, header.length);
  const weights = new Map<number, number>();
  for (let start = 0; start < header.length; start += RECORD_BYTES) {
    const weight = view.getUint32(start + 1);
    if (weight === 0 || weight > MAX_WEIGHT) {
      throw invalidTable(`${byteName(header[start])} has a count of ${weight}, outside 1 to ${MAX_WEIGHT}`);
    }
    addRecord(weights, header[start], weight);
  }
  const symbols = [...weights.keys()];
  if (!ascends(symbols) && !ascends(symbols.map(signedValue))) {
    throw invalidTable("the records ascend neither by signed nor by unsigned byte value");
  }
  return Array.from(weights, ([symbol, weight]) => ({ symbol, weight }));
}

function ascends(values: number[]): boolean {
  return values.every((value, index) => index === 0 || values[index - 1] < value);
}
