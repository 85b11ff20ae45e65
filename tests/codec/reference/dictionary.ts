import { type CodeTable, readValue } from "./code-table.js";
import { BitReader, type ByteReader } from "./readers.js";
import { must } from "./refusal.js";

export interface DictionaryTable {
  dictionary: Uint8Array;
  marks: number[];
  zoneBits: number;
  zoneCount: number;
  codeAfter: number[];
  tokenCodes: CodeTable[];
  sourceCode: CodeTable;
}

export function tableCrc(bytes: Iterable<number>) {
  let remainder = 0xffffffff;
  for (const byte of bytes) {
    for (let bit = 0; bit < 8; bit++) {
      const isOdd = ((remainder ^ (byte >> bit)) & 1) === 1;
      remainder = isOdd ? (remainder >>> 1) ^ 0xedb88320 : remainder >>> 1;
    }
  }
  return ~remainder >>> 0;
}

export function zonesOf(dictionarySize: number) {
  let zoneBits = 0;
  while (256 * 2 ** zoneBits < dictionarySize) zoneBits++;
  return { zoneBits, zoneCount: Math.ceil(dictionarySize / 2 ** zoneBits) };
}

/** Reads what lies between the version, 2 or 4, and the CRC-32. */
export function readDictionaryTable(source: ByteReader): DictionaryTable {
  const [size, markCount, codeCount] = [source.number(3), source.number(2), source.number(1)];
  must(size <= 1_048_576, "a dictionary has at most 1,048,576 bytes");
  must(markCount <= 724, "there are at most 724 marks");
  must(codeCount >= 1 && codeCount <= 16, "there are 1 to 16 token codes");
  const dictionary = source.take(size);
  const marks: number[] = [];
  while (marks.length < markCount) {
    const mark = source.number(3);
    must(mark > (marks.at(-1) ?? -1) && mark < size, "marks rise within the dictionary");
    marks.push(mark);
  }

  const bits = new BitReader(source);
  const list = (length: number) => Array.from({ length }, () => bits.number(4));
  const zones = zonesOf(size);
  const codeAfter = list(256);
  must(Math.max(...codeAfter) < codeCount, "each byte value has one of the token codes");
  const tokenCodes = Array.from({ length: codeCount }, () => codeOf(list(320)));
  const sourceCode = codeOf(list(44 + zones.zoneCount + markCount));
  must(bits.restOfByte === 0, "the lists end in zero bits");
  return { dictionary, marks, ...zones, codeAfter, tokenCodes, sourceCode };
}

function codeOf(lengths: number[]): CodeTable {
  const code: CodeTable = Array.from({ length: 13 }, () => []);
  let sum = 0;
  for (const [symbol, length] of lengths.entries()) {
    must(length >= 1 && length <= 12, "a code has 1 to 12 bits");
    code[length].push(symbol);
    sum += 2 ** -length;
  }
  must(sum === 1, "a code is complete");
  return code;
}

function readNumber(bits: BitReader, numberClass: number, precision: number) {
  const n = Math.max(0, Math.floor(numberClass / 2 ** precision) - 1);
  return (numberClass - n * 2 ** precision) * 2 ** n + bits.number(n);
}

/** Reads tokens until at most `closingBits` are left. */
export function readTokens(bits: BitReader, closingBits: number, table: DictionaryTable) {
  const { dictionary, marks, zoneBits, zoneCount } = table;
  const output: number[] = [];
  while (bits.left > closingBits && output.length <= 4_194_304) {
    const token = readValue(bits, table.tokenCodes[table.codeAfter[output.at(-1) ?? 10]]);
    if (token < 256) {
      output.push(token);
      continue;
    }
    const length = 3 + readNumber(bits, token - 256, 3);
    const source = readValue(bits, table.sourceCode);
    if (source < 44) {
      const distance = 1 + readNumber(bits, source, 1);
      must(distance <= output.length, "a match does not start before the message");
      for (let i = 0; i < length; i++) output.push(output[output.length - distance]);
    } else {
      const isMark = source >= 44 + zoneCount;
      const start = isMark ? marks[source - 44 - zoneCount] : (source - 44) * 2 ** zoneBits + bits.number(zoneBits);
      must(start + length <= dictionary.length, "a match ends within the dictionary");
      output.push(...dictionary.subarray(start, start + length));
    }
  }
  return output;
}
