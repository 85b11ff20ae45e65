import { type CodeTable, readCodeTable, readValue } from "./code-table.js";
import { BitReader, ByteReader } from "./readers.js";
import { must } from "./refusal.js";

const [STORED, RUN, HUFFMAN] = [0, 1, 2];

export function readSectionList(source: ByteReader, count: number) {
  const list = new Uint8Array(count);
  let table: CodeTable = [];
  for (let given = 0; given < count; ) {
    const room = Math.min(count - given, 131_072);
    const header = source.varint();
    const kind = header % 4;
    const size = Math.floor(header / 4) || room;
    must(size <= room, "a section fits its room");
    if (kind === STORED) list.set(source.take(size), given);
    else if (kind === RUN) list.fill(source.byte(), given, given + size);
    else {
      if (kind === HUFFMAN) table = readCodeTable(source);
      must(table.length > 0, "a table comes before a section that reuses it");
      readStreams(source, table, list, given, size);
    }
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
