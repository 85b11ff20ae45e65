// A second inflater, slow and plain, written from RFCs 1950 to 1952. It reads a bit at a time and builds no tables.
// Unlike node:zlib, it tells what it had decoded before a fault, and what each block was made of.
import { BitReader, ByteReader } from "./readers.js";
import { must, Refusal } from "./refusal.js";

export const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
export const FIXED_LITERAL_LENGTHS = Array.from({ length: 288 }, (_, symbol) =>
  symbol < 144 || symbol >= 280 ? 8 : symbol < 256 ? 9 : 7,
);
export const FIXED_DISTANCE_LENGTHS = new Array(32).fill(5);

/** Each range starts where the one before ends. */
function rangesFrom(first: number, extraBitCounts: number[]) {
  let next = first;
  return extraBitCounts.map((extraBits) => {
    next += 2 ** extraBits;
    return { least: next - 2 ** extraBits, extraBits };
  });
}
const each = (times: number, most: number) => Array.from({ length: times * most }, (_, i) => 1 + Math.floor(i / times));
export const LENGTH_RANGES = [...rangesFrom(3, [0, 0, 0, 0, 0, 0, 0, 0, ...each(4, 5)]), { least: 258, extraBits: 0 }];
export const DISTANCE_RANGES = rangesFrom(1, [0, 0, 0, 0, ...each(2, 13)]);

/** Deflate64 gives the last length 16 extra bits, and has two more distances. */
export const RANGES_64 = {
  lengths: LENGTH_RANGES.with(-1, { least: 3, extraBits: 16 }),
  distances: rangesFrom(1, [0, 0, 0, 0, ...each(2, 14)]),
};
export const RANGES = { lengths: LENGTH_RANGES, distances: DISTANCE_RANGES };

/** 1 for a complete code, and less for one that leaves room. */
export const spaceOf = (lengths: number[]) => lengths.reduce((sum, length) => sum + (length && 1 / (1 << length)), 0);

/** Gives a function that reads one symbol. Codes of one length are consecutive numbers, highest bit first. */
function symbolReader(bits: BitReader, lengths: number[]) {
  const symbolsByLength: number[][] = [[], []];
  lengths.forEach((length, symbol) => {
    while (symbolsByLength.length <= length) symbolsByLength.push([]);
    symbolsByLength[length].push(symbol);
  });
  return () => {
    for (let length = 1, rank = 0; ; length++) {
      must(length < symbolsByLength.length, "each code stands for a symbol");
      rank = 2 * rank + bits.bit();
      if (rank < symbolsByLength[length].length) return symbolsByLength[length][rank];
      rank -= symbolsByLength[length].length;
    }
  };
}

function readCodes(bits: BitReader, ranges: typeof RANGES) {
  const [literalCount, distanceCount, headerCount] = [257 + bits.number(5), 1 + bits.number(5), 4 + bits.number(4)];
  must(literalCount <= 286 && distanceCount <= ranges.distances.length, "only symbols that exist have lengths");
  const headerLengths = new Array(19).fill(0);
  for (const symbol of HEADER_ORDER.slice(0, headerCount)) headerLengths[symbol] = bits.number(3);
  must(spaceOf(headerLengths) === 1, "the code for code lengths is complete");

  const readSymbol = symbolReader(bits, headerLengths);
  const lengths: number[] = [];
  let hasCrossingRun = false;
  while (lengths.length < literalCount + distanceCount) {
    const symbol = readSymbol();
    const count = symbol < 16 ? 1 : symbol === 18 ? 11 + bits.number(7) : 3 + bits.number(symbol - 14);
    const length = symbol < 16 ? symbol : symbol === 16 ? lengths.at(-1) : 0;
    must(length !== undefined, "a repeat follows a length");
    hasCrossingRun ||= lengths.length <= literalCount - Number(symbol !== 16) && lengths.length + count > literalCount;
    for (let left = count; left > 0; left--) lengths.push(length);
  }
  must(lengths.length === literalCount + distanceCount, "no run passes the last length");
  must(lengths[256] > 0, "the end of the block has a code");
  const codes = { literalLengths: lengths.slice(0, literalCount), distanceLengths: lengths.slice(literalCount) };
  for (const code of Object.values(codes)) {
    const space = spaceOf(code);
    must(space === 1 || (space < 1 && Math.max(...code) <= 1), "a code is complete, empty, or one code of one bit");
  }
  return { ...codes, hasCrossingRun };
}

function readBlocks(
  source: ByteReader,
  history: Uint8Array,
  output: number[],
  blocks: object[],
  ranges: typeof RANGES,
) {
  const start = output.length;
  let bits = new BitReader(source);
  for (let isLast = false; !isLast; ) {
    isLast = bits.bit() === 1;
    const type = ["stored", "fixed", "dynamic"][bits.number(2)];
    must(type !== undefined, "a block has one of three types");
    if (type === "stored") {
      blocks.push({ type, maxDistance: 0 });
      const size = source.number(2);
      must(size + source.number(2) === 0xffff, "a stored size is followed by its complement");
      for (let left = size; left > 0; left--) output.push(source.byte());
      bits = new BitReader(source);
      continue;
    }
    const codes =
      type === "fixed"
        ? { literalLengths: FIXED_LITERAL_LENGTHS, distanceLengths: FIXED_DISTANCE_LENGTHS }
        : readCodes(bits, ranges);
    const block = { type, ...codes, maxDistance: 0 };
    blocks.push(block);
    const readLiteral = symbolReader(bits, codes.literalLengths);
    const readDistance = symbolReader(bits, codes.distanceLengths);
    const valueIn = (range) => {
      must(range !== undefined, "only symbols that exist occur");
      return range.least + bits.number(range.extraBits);
    };
    for (let symbol = readLiteral(); symbol !== 256; symbol = readLiteral()) {
      if (symbol < 256) {
        output.push(symbol);
        continue;
      }
      const length = valueIn(ranges.lengths[symbol - 257]);
      const distance = valueIn(ranges.distances[readDistance()]);
      must(distance <= output.length - start + history.length, "a match repeats bytes that exist");
      block.maxDistance = Math.max(block.maxDistance, distance);
      for (let from = output.length - distance, end = from + length; from < end; from++) {
        output.push(from >= start ? output[from] : history[history.length + from - start]);
      }
    }
  }
  return output.slice(start);
}

const CRC_OF_BYTE = Array.from({ length: 256 }, (_, byte) => {
  let rest = byte;
  for (let bit = 0; bit < 8; bit++) rest = rest & 1 ? (rest >>> 1) ^ 0xedb88320 : rest >>> 1;
  return rest;
});

export function referenceCrc32(bytes: Uint8Array | number[]) {
  let rest = -1;
  for (let at = 0; at < bytes.length; at++) rest = CRC_OF_BYTE[(rest ^ bytes[at]) & 255] ^ (rest >>> 8);
  return ~rest >>> 0;
}

export function referenceAdler32(bytes: Uint8Array | number[]) {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

function readGzipHeader(source: ByteReader) {
  const start = source.position;
  must(source.number(3) === 0x088b1f, "a member starts with 1f 8b 08");
  const flags = source.byte();
  must(flags < 32, "no reserved flag is set");
  source.take(6);
  if (flags & 4) source.take(source.number(2));
  for (const flag of [8, 16]) while (flags & flag && source.byte() !== 0);
  const sum = referenceCrc32(source.bytes.subarray(start, source.position)) % 65536;
  if (flags & 2) must(source.number(2) === sum, "a header matches its checksum");
}

const NONE = new Uint8Array(0);
const bigEndian = (bytes: Uint8Array) => bytes.reduce((value, byte) => 256 * value + byte, 0);

const READERS = {
  "deflate-raw": (_source, inflate, dictionary = NONE) => inflate(dictionary),
  deflate64: (_source, inflate) => inflate(NONE, RANGES_64),
  deflate(source, inflate, dictionary) {
    const header = bigEndian(source.take(2));
    must(header % 31 === 0 && header < 0x8000 && (header & 0xf00) === 0x800, "a zlib header names DEFLATE");
    if (header & 32) must(dictionary && bigEndian(source.take(4)) === referenceAdler32(dictionary), "its dictionary");
    const sum = referenceAdler32(inflate(header & 32 ? dictionary : NONE));
    must(bigEndian(source.take(4)) === sum, "the data matches its Adler-32");
  },
  gzip(source, inflate) {
    do {
      readGzipHeader(source);
      const member = inflate(NONE);
      must(source.number(4) === referenceCrc32(member), "a member matches its CRC-32");
      must(source.number(4) === member.length, "a member matches its size");
    } while (source.left > 0 && source.bytes[source.position] !== 0);
    while (source.left > 0) must(source.byte() === 0, "only zeros follow the last member");
  },
};

/** Gives all the output before any fault, the blocks so far, and the rule that the fault breaks. */
export function referenceInflate(format: keyof typeof READERS, packed: Uint8Array, dictionary?: Uint8Array) {
  const source = new ByteReader(packed);
  const output: number[] = [];
  const blocks = [];
  let fault: string | undefined;
  try {
    READERS[format](
      source,
      (history, ranges = RANGES) => readBlocks(source, history, output, blocks, ranges),
      dictionary,
    );
    must(source.left === 0, "nothing follows the data");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    fault = error.message;
  }
  return { output: Uint8Array.from(output), blocks, fault };
}
