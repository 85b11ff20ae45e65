// .huf and .hzip both begin with a count byte and that many records: a symbol, then a field that holds its code.
// Both also have one byte that counts the padding bits.
import { HuffpackError } from "../errors.js";

export const FIELD_BYTES = 16;
const RECORD_BYTES = 1 + FIELD_BYTES;

export interface CodeRecord {
  symbol: number;
  /** A view of the file. */
  field: Uint8Array;
}

/** The size of the count byte and the records. */
export function tableBytes(recordCount: number): number {
  return 1 + recordCount * RECORD_BYTES;
}

export function readCountByte(file: Uint8Array, extension: string): number {
  if (file.length === 0) throw new HuffpackError("TRUNCATED", `the ${extension} file is empty`);
  return file[0];
}

export function readRecords(file: Uint8Array, recordCount: number, extension: string): CodeRecord[] {
  const leastBytes = tableBytes(recordCount) + 1;
  if (file.length < leastBytes) {
    throw new HuffpackError(
      "TRUNCATED",
      `cut short, or not a ${extension} file: a table of ${recordCount} codes needs ${leastBytes} bytes, found ${file.length}`,
    );
  }
  return Array.from({ length: recordCount }, (_, index) => {
    const start = tableBytes(index);
    return { symbol: file[start], field: file.subarray(start + 1, start + RECORD_BYTES) };
  });
}

export function writeRecords(file: Uint8Array, records: CodeRecord[]): void {
  file[0] = records.length;
  for (const [index, { symbol, field }] of records.entries()) {
    file[tableBytes(index)] = symbol;
    file.set(field, tableBytes(index) + 1);
  }
}

/** Refuses a padding count that is out of range or larger than the data. */
export function checkPaddingCount(paddingBits: number, maxBits: number, data: Uint8Array): void {
  if (paddingBits > maxBits) {
    throw new HuffpackError(
      "CORRUPT",
      `cut short or damaged: the padding count is ${paddingBits}, but at most ${maxBits} is possible`,
    );
  }
  if (paddingBits > 0 && data.length === 0) {
    throw new HuffpackError("TRUNCATED", `cut short: the padding count is ${paddingBits}, but there is no data`);
  }
}
