import { BitReader, type ByteReader } from "./readers.js";
import { must } from "./refusal.js";

const WHOLE = 2 ** 16;

/** For each code length, the values that have it, in order. */
export type CodeTable = number[][];

export function readCodeTable(source: ByteReader, longestCode = 11): CodeTable {
  const bits = new BitReader(source);
  const table: CodeTable = [];
  for (let length = 0; length <= longestCode; length++) table.push([]);
  let value = 0;
  let length = 6;
  let sum = 0;
  while (sum < WHOLE) {
    must(value <= 255, "a code is not under-subscribed");
    const step = bits.zerosBeforeOne();
    const sign = bits.bit();
    if (step === 0 && sign === 1) {
      const n = bits.zerosBeforeOne();
      value += 2 ** n + bits.number(n);
    } else {
      length += sign === 0 ? step : -step;
      must(length >= 1 && length <= longestCode, "a code has from 1 bit to the longest allowed");
      table[length].push(value++);
      sum += WHOLE >> length;
    }
  }
  must(sum === WHOLE, "a code is not over-subscribed");
  must(bits.restOfByte === 0, "a code table ends in zero bits");
  return table;
}

/** A table is complete, so any run of bits starts with one of its codes. */
export function readValue(bits: BitReader, table: CodeTable) {
  let code = 0;
  let firstCode = 0;
  for (let length = 1; ; length++) {
    code = 2 * code + bits.bit();
    const values = table[length];
    if (code - firstCode < values.length) return values[code - firstCode];
    firstCode = 2 * (firstCode + values.length);
  }
}
