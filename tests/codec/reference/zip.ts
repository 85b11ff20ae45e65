// A second zip reader, slow and strict, written from APPNOTE. It takes no prefix and no bytes after the end, and wants
// each entry's two headers to agree.
import { referenceCrc32, referenceInflate } from "./deflate.js";
import { ByteReader } from "./readers.js";
import { must } from "./refusal.js";

const ALL_ONES = 0xffffffff;

function readerAt(bytes: Uint8Array, position: number, signature: number) {
  const reader = new ByteReader(bytes);
  reader.take(position);
  must(reader.number(4) === signature, "a record starts with its signature");
  return reader;
}

function fieldsIn(extra: Uint8Array) {
  const [reader, fields] = [new ByteReader(extra), new Map<number, Uint8Array>()];
  while (reader.left > 0) fields.set(reader.number(2), reader.take(reader.number(2)));
  return fields;
}

function readHeader(reader: ByteReader, isLocal: boolean) {
  const widths = {
    madeBy: isLocal ? 0 : 2,
    version: 2,
    flags: 2,
    method: 2,
    dosTime: 4,
    crc: 4,
    compressedSize: 4,
    size: 4,
    nameBytes: 2,
    extraBytes: 2,
  };
  const more = isLocal ? {} : { commentBytes: 2, disk: 2, isText: 2, attributes: 4, offset: 4 };
  const header = Object.fromEntries(
    Object.entries({ ...widths, ...more }).map(([name, width]) => [name, reader.number(width)]),
  );
  const [name, fields] = [reader.take(header.nameBytes), fieldsIn(reader.take(header.extraBytes))];
  const comment = reader.take(header.commentBytes ?? 0);
  const wide = new ByteReader(fields.get(1) ?? new Uint8Array(0));
  for (const key of ["size", "compressedSize", "offset"]) if (header[key] === ALL_ONES) header[key] = wide.number(8);
  return { ...header, name, fields, comment };
}

function contentOf({ method, flags }, data: Uint8Array) {
  must(flags % 2 === 0 && [0, 8, 9].includes(method), "an entry is neither encrypted nor of another method");
  if (method === 0) return data;
  const { output, fault } = referenceInflate(method === 8 ? "deflate-raw" : "deflate64", data);
  must(fault === undefined, fault);
  return output;
}

/** Gives each entry's header in the directory, with its `local` header and its `content`, and whether zip64 ends it. */
export function referenceUnzip(bytes: Uint8Array) {
  const endAt = Buffer.from(bytes).lastIndexOf("PK\x05\x06", undefined, "latin1");
  must(endAt >= 0, "an archive has an end");
  const end = readerAt(bytes, endAt, 0x06054b50);
  end.take(6);
  let [count, size, offset] = [end.number(2), end.number(4), end.number(4)];
  must(end.number(2) === end.left, "only its comment follows the end");
  const isZip64 = endAt >= 20 && Buffer.from(bytes).readUInt32LE(endAt - 20) === 0x07064b50;
  if (isZip64) {
    const locator = readerAt(bytes, endAt - 20, 0x07064b50);
    locator.take(4);
    const wide = readerAt(bytes, locator.number(8), 0x06064b50);
    wide.take(28);
    [count, size, offset] = [wide.number(8), wide.number(8), wide.number(8)];
  }
  must(offset + size + (isZip64 ? 76 : 0) === endAt, "the end follows the directory");

  const entries = [];
  for (let at = offset; at < offset + size; ) {
    const directory = readerAt(bytes, at, 0x02014b50);
    const header = readHeader(directory, false);
    at = directory.position;
    const reader = readerAt(bytes, header.offset, 0x04034b50);
    const local = readHeader(reader, true);
    const content = contentOf(header, reader.take(header.compressedSize));
    must(content.length === header.size && referenceCrc32(content) === header.crc, "data matches its size and CRC-32");
    let stated = local;
    if (local.flags & 8) {
      if (reader.number(4) !== 0x08074b50) reader.position -= 4;
      const width = local.fields.has(1) ? 8 : 4;
      stated = { ...local, crc: reader.number(4), compressedSize: reader.number(width), size: reader.number(width) };
    }
    for (const key of ["name", "flags", "method", "dosTime", "crc", "compressedSize", "size"]) {
      must(`${stated[key]}` === `${header[key]}`, `both headers have the same ${key}`);
    }
    entries.push({ ...header, local, content });
  }
  must(entries.length === count, "the directory has as many entries as stated");
  return { entries, isZip64 };
}
