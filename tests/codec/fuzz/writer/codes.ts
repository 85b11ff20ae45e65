import { headerCheck } from "../../reference/checks.js";
import { BitWriter } from "./bit-writer.js";
import type { Bytes } from "./pieces.js";

/** Each value that has a code, in rising order, with the code's length. Nothing checks that the code is valid. */
export type Code = [value: number, length: number][];

export function writeCodeTable(code: Code, longestSkip = 256) {
  const bits = new BitWriter();
  let next = 0;
  let previous = 6;
  for (const [value, length] of code) {
    while (next < value) {
      const skip = Math.min(value - next, longestSkip);
      const n = 31 - Math.clz32(skip);
      bits.number(3, 2).zerosThenOne(n).number(skip, n);
      next += skip;
    }
    bits.zerosThenOne(Math.abs(length - previous)).bit(length < previous ? 1 : 0);
    previous = length;
    next++;
  }
  return bits.bytes;
}

export function writeCodes(content: Bytes, code: Code) {
  const words = new Array(256);
  const lengths = new Array(256);
  let word = -1;
  let previous = 0;
  for (const [value, length] of code.toSorted((a, b) => a[1] - b[1])) {
    word = (word + 1) << (length - previous);
    words[value] = word;
    lengths[value] = length;
    previous = length;
  }
  const bits = new BitWriter();
  for (const value of content) for (let i = lengths[value] - 1; i >= 0; i--) bits.bit((words[value] >> i) & 1);
  return bits;
}

export function writeMessage(content: Bytes, code: Code) {
  return Uint8Array.from(writeCodes(content, code).bit(1).bytes);
}

export function writeSavedTable(codeTable: Bytes, version = 1) {
  const bytes = [0x89, 0x48, 0x46, 0x54, version, ...codeTable];
  return Uint8Array.from([...bytes, headerCheck(bytes)]);
}
