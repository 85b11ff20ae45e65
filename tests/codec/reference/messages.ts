import { headerCheck } from "./checks.js";
import { type CodeTable, readCodeTable, readValue } from "./code-table.js";
import { type DictionaryTable, readDictionaryTable, readTokens } from "./dictionary.js";
import { BitReader, ByteReader } from "./readers.js";
import { must } from "./refusal.js";

type MessageTable = CodeTable | DictionaryTable;

export function referenceLoadTable(saved: Uint8Array): MessageTable {
  const source = new ByteReader(saved);
  for (const byte of [0x89, 0x48, 0x46, 0x54]) must(source.byte() === byte, "a table starts with its signature");
  const version = source.byte();
  must(version === 1 || version === 2, "the version is 1 or 2");
  const table = version === 1 ? readOneCode(source) : readDictionaryTable(source);
  must(source.left === 0, "nothing follows a table");
  return table;
}

function readOneCode(source: ByteReader) {
  const table = readCodeTable(source);
  must(table.flat().length === 256, "all 256 values have a code");
  const check = headerCheck(source.bytes.subarray(0, source.position));
  must(source.byte() === check, "the check matches");
  return table;
}

export function referenceDecompressMessage(message: Uint8Array, table: MessageTable): Uint8Array {
  must(message.length >= 1 && message.length <= 4_194_305, "a message has 1 to 4,194,305 bytes");
  const stored = message[message.length - 1] === 0;
  const decoded = new Uint8Array(stored ? message.subarray(0, -1) : readCodedBits(message, table));
  must(decoded.length <= 4_194_304, "a message decodes to at most 4,194,304 bytes");
  return decoded;
}

function readCodedBits(message: Uint8Array, table: MessageTable) {
  const closingBits = 8 - Math.floor(Math.log2(message[message.length - 1]));
  const bits = new BitReader(new ByteReader(message));
  const values = Array.isArray(table) ? readCodes(bits, closingBits, table) : readTokens(bits, closingBits, table);
  must(bits.left === closingBits, "decoding ends just before the closing one bit");
  return values;
}

function readCodes(bits: BitReader, closingBits: number, table: CodeTable) {
  const values = new Uint8Array(bits.left);
  let count = 0;
  while (bits.left > closingBits) values[count++] = readValue(bits, table);
  return values.subarray(0, count);
}
