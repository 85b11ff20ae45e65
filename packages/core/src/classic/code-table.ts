import { HuffpackError } from "../errors.js";

/** Each symbol's code spelled in 0 and 1, root first. Text, because a `.huf` code can be 127 bits long. */
export type CodeTable = Map<number, string>;

/** The one symbol that is not a byte. Only `.huffb` uses it. */
export const END_MARKER = 256;

export function countBytes(bytes: Uint8Array): Float64Array {
  const counts = new Float64Array(256);
  for (let position = 0; position < bytes.length; position++) counts[bytes[position]]++;
  return counts;
}

/** The byte values that occur, ascending. */
export function presentBytes(counts: Float64Array): number[] {
  return [...counts.keys()].filter((byte) => counts[byte] > 0);
}

/** How many bits the counted bytes take under `codes`. */
export function codedBits(counts: Float64Array, codes: CodeTable): number {
  return counts.reduce((bits, count, byte) => bits + count * (codes.get(byte)?.length ?? 0), 0);
}

/** Adds a record of a file to the table or the counts being read from it. */
export function addRecord<T>(records: Map<number, T>, byte: number, value: T): void {
  if (records.has(byte)) throw invalidTable(`${byteName(byte)} has two records`);
  records.set(byte, value);
}

export function byteName(byte: number): string {
  return `byte 0x${byte.toString(16).toUpperCase().padStart(2, "0")}`;
}

export function invalidTable(cause: string): HuffpackError {
  return new HuffpackError("INVALID_TABLE", `damaged code table: ${cause}`);
}

/** The error for input that a format, or the program that defined it, cannot give back. */
export function unrepresentable(reason: string): HuffpackError {
  return new HuffpackError("UNREPRESENTABLE", `${reason}; use .hfp, which holds any input`);
}
