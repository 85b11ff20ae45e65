import { type CodeTable, readCodeTable, readValue } from "./code-table.js";
import { BitReader, ByteReader } from "./readers.js";
import { must } from "./refusal.js";
import { readChunks, treeOf } from "./wavelet.js";

const [STORED, RUN, HUFFMAN, SAME_TABLE, WAVELET, SAME_TREE] = [0, 1, 2, 3, 4, 5];

/** What a section's header multiplies its size by. */
export const [NARROW, WIDE] = [4, 16];

export interface Section {
  kind: number;
  size: number;
  fillsRoom: boolean;
  table: CodeTable;
}

export function readSectionList(source: ByteReader, count: number, scale = NARROW, note?: (section: Section) => void) {
  const list = new Uint8Array(count);
  let table: CodeTable = [];
  let kindOfTable: number | undefined;
  for (let given = 0; given < count; ) {
    const room = Math.min(count - given, 131_072);
    // A varint may be too large for a double to keep its low bits, but then the size is refused.
    const header = source.varint();
    const kind = header % scale;
    const size = Math.floor(header / scale) || room;
    must(size <= room, "a section fits its room");
    must(kind <= SAME_TREE, "a section's kind is 0 to 5");
    if (kind === HUFFMAN || kind === WAVELET) {
      table = readCodeTable(source, kind === WAVELET ? 16 : 11);
      kindOfTable = kind;
    }
    if (kind === STORED) list.set(source.take(size), given);
    else if (kind === RUN) list.fill(source.byte(), given, given + size);
    else if (kind === HUFFMAN || kind === SAME_TABLE) {
      must(kindOfTable === HUFFMAN, "the last table before streams is that of a Huffman section");
      readStreams(source, table, list, given, size);
    } else {
      must(kindOfTable === WAVELET, "the last table before chunks is that of a wavelet section");
      list.set(readChunks(source, treeOf(table), size), given);
    }
    note?.({ kind, size, fillsRoom: header < scale, table });
    given += size;
  }
  return list;
}

function readStreams(source: ByteReader, table: CodeTable, list: Uint8Array, start: number, size: number) {
  const quarter = Math.ceil(size / 4);
  const shares = size < 1024 ? [size] : [quarter, quarter, quarter, size - 3 * quarter];
  const lengths = shares.map(() => source.number(2));
  let at = start;
  shares.forEach((share, stream) => {
    const bits = new BitReader(new ByteReader(source.take(lengths[stream])));
    for (let i = 0; i < share; i++) list[at++] = readValue(bits, table);
    must(bits.left < 8, "the codes end within the stream's last byte");
    must(bits.restOfByte === 0, "a stream ends in zero bits");
  });
}
