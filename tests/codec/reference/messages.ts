import { headerCheck, xxh32 } from "./checks.js";
import { type CodeTable, readCodeTable, readValue } from "./code-table.js";
import { type DictionaryTable, readDictionaryTable, readTokens, tableCrc } from "./dictionary.js";
import { BitReader, ByteReader } from "./readers.js";
import { must } from "./refusal.js";

interface MessageTable {
  codes: CodeTable | DictionaryTable;
  /** Only if its messages have a check. */
  seed?: number;
}

export function referenceLoadTable(saved: Uint8Array): MessageTable {
  const source = new ByteReader(saved);
  for (const byte of [0x89, 0x48, 0x46, 0x54]) must(source.byte() === byte, "a table starts with its signature");
  const version = source.byte();
  must(version >= 1 && version <= 4, "the version is 1 to 4");
  const codes = version === 1 || version === 3 ? readOneCode(source) : readDictionaryTable(source);
  const before = saved.subarray(0, source.position);
  if (version === 1) must(source.byte() === headerCheck(before), "the check matches");
  else must(source.number(4) === tableCrc(before), "the CRC-32 matches");
  must(source.left === 0, "nothing follows a table");
  return version <= 2 ? { codes } : { codes, seed: tableCrc(before) };
}

function readOneCode(source: ByteReader) {
  const table = readCodeTable(source);
  must(table.flat().length === 256, "all 256 values have a code");
  return table;
}

export function referenceDecompressMessage(message: Uint8Array, { codes, seed }: MessageTable): Uint8Array {
  if (seed === undefined) return readBody(message, codes);
  const decoded = readBody(message.subarray(0, -2), codes);
  must(new ByteReader(message.subarray(-2)).number(2) === xxh32(decoded, seed) % 65_536, "the message's check matches");
  return decoded;
}

function readBody(body: Uint8Array, codes: MessageTable["codes"]) {
  must(body.length >= 1 && body.length <= 4_194_305, "a body has 1 to 4,194,305 bytes");
  const stored = body[body.length - 1] === 0;
  const decoded = new Uint8Array(stored ? body.subarray(0, -1) : readCodedBits(body, codes));
  must(decoded.length <= 4_194_304, "a message decodes to at most 4,194,304 bytes");
  return decoded;
}

function readCodedBits(message: Uint8Array, table: MessageTable["codes"]) {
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
