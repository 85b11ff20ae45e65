import { headerCheck } from "./checks.js";
import { type CodeTable, readCodeTable, readValue } from "./code-table.js";
import { BitReader, ByteReader } from "./readers.js";
import { must } from "./refusal.js";

export function referenceLoadTable(saved: Uint8Array): CodeTable {
  const source = new ByteReader(saved);
  for (const byte of [0x89, 0x48, 0x46, 0x54]) must(source.byte() === byte, "a table starts with its signature");
  must(source.byte() === 1, "the version is 1");
  const table = readCodeTable(source);
  must(table.flat().length === 256, "all 256 values have a code");
  const check = headerCheck(saved.subarray(0, source.position));
  must(source.byte() === check, "the check matches");
  must(source.left === 0, "nothing follows the check");
  return table;
}

export function referenceDecompressMessage(message: Uint8Array, table: CodeTable): Uint8Array {
  must(message.length >= 1 && message.length <= 4_194_305, "a message has 1 to 4,194,305 bytes");
  const stored = message[message.length - 1] === 0;
  const decoded = new Uint8Array(stored ? message.subarray(0, -1) : readCodes(message, table));
  must(decoded.length <= 4_194_304, "a message decodes to at most 4,194,304 bytes");
  return decoded;
}

function readCodes(message: Uint8Array, table: CodeTable) {
  const closingBits = 8 - Math.floor(Math.log2(message[message.length - 1]));
  const bits = new BitReader(new ByteReader(message));
  const values = new Uint8Array(8 * message.length);
  let count = 0;
  while (bits.left > closingBits) values[count++] = readValue(bits, table);
  must(bits.left === closingBits, "the last code ends just before the closing one bit");
  return values.subarray(0, count);
}
