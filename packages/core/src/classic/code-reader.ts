import { corrupt, HuffpackError } from "../errors.js";
import { type CodeTable, END_MARKER } from "./code-table.js";
import {
  buildDecodeTable,
  type DecodeTable,
  LENGTH_FIELD_BITS,
  LENGTH_MASK,
  LOOKUP_BITS,
  NO_CODE,
} from "./decode-table.js";
import { allocateOutput, overLimit } from "./output-limit.js";

/** The codes lie in `data`, after `leadingBits` and before `trailingBits` of padding. */
export interface CodedData {
  data: Uint8Array;
  leadingBits: number;
  trailingBits: number;
}

/** Reads codes, most significant bit first, with one table look-up for each code of up to LOOKUP_BITS bits. */
export class CodeReader {
  sawEndMarker = false;
  private readonly data: Uint8Array;
  private readonly table: DecodeTable;
  // Bit positions pass 2^32 in large data, so they are kept as a byte and a bit within it.
  private byte: number;
  private bit: number;
  private readonly endByte: number;
  private readonly endBit: number;

  constructor({ data, leadingBits, trailingBits }: CodedData, codes: CodeTable) {
    const end = data.length * 8 - trailingBits;
    this.data = data;
    this.table = buildDecodeTable(codes);
    this.byte = leadingBits >> 3;
    this.bit = leadingBits & 7;
    this.endByte = Math.floor(end / 8);
    this.endBit = end % 8;
  }

  get hasBitsLeft(): boolean {
    return this.byte < this.endByte || this.bit < this.endBit;
  }

  /** Decodes until `output` is full, the bits run out or the end marker comes. Returns the count of bytes written. */
  readInto(output: Uint8Array): number {
    const { data, endByte, endBit } = this;
    const { lookup, links } = this.table;
    let { byte, bit } = this;
    let written = 0;
    while (written < output.length && (byte < endByte || bit < endBit)) {
      // Past the end of `data` these read as zeros. A code that needed such bits fails the check below.
      const window = (data[byte] << 16) | (data[byte + 1] << 8) | data[byte + 2];
      const entry = lookup[(window >> (24 - LOOKUP_BITS - bit)) & ((1 << LOOKUP_BITS) - 1)];
      let link = entry >> LENGTH_FIELD_BITS;
      bit += entry & LENGTH_MASK;
      for (; link > 0; bit++) link = links[2 * link + ((data[byte + (bit >> 3)] >> (7 - (bit & 7))) & 1)];
      byte += bit >> 3;
      bit &= 7;

      if (byte >= endByte && (byte > endByte || bit > endBit)) {
        throw new HuffpackError("TRUNCATED", "the data stops inside a code: it is cut short or damaged");
      }
      if (link === NO_CODE) throw corrupt(`no code matches the bits near byte ${byte} of the coded data`);
      if (~link === END_MARKER) {
        this.sawEndMarker = true;
        break;
      }
      output[written++] = ~link;
    }
    this.byte = byte;
    this.bit = bit;
    return written;
  }
}

const MAX_PIECE_BYTES = 1 << 20;

/** Decodes data that does not state its decoded size. Memory grows only with what has really been decoded. */
export function decodeToEnd(coded: CodedData, codes: CodeTable, maxOutputBytes: number): Uint8Array<ArrayBuffer> {
  const reader = new CodeReader(coded, codes);
  const pieces: Uint8Array[] = [];
  let totalBytes = 0;
  while (reader.hasBitsLeft) {
    if (totalBytes === maxOutputBytes) throw overLimit(maxOutputBytes);
    const piece = allocateOutput(Math.min(MAX_PIECE_BYTES, coded.data.length * 8, maxOutputBytes - totalBytes));
    const written = reader.readInto(piece);
    pieces.push(piece.subarray(0, written));
    totalBytes += written;
  }
  const output = allocateOutput(totalBytes);
  let position = 0;
  for (const piece of pieces) {
    output.set(piece, position);
    position += piece.length;
  }
  return output;
}
