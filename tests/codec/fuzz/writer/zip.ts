// Writes a zip archive from a description, in the ways of many programs. Nothing checks that the description is valid.
import { deflateRawSync } from "node:zlib";
import { referenceCrc32 } from "../../reference/deflate.js";
import { type Bytes, joinPieces, littleEndian } from "./pieces.js";

interface Fields {
  name: string | Bytes;
  version: number;
  method: number;
  flags: number;
  dosTime: number;
  crc: number;
  size: number;
  compressedSize: number;
  extra: Bytes;
  comment: Bytes;
  madeBy: number;
  internalAttributes: number;
  attributes: number;
  offset: number;
}

export interface EntryPlan extends Partial<Fields> {
  content?: string | Bytes;
  /** By default, the content under the method. */
  data?: Bytes;
  descriptor?: "signed" | "bare";
  isZip64?: boolean;
  /** What only one of the two headers says. `null` leaves that header out. */
  local?: Partial<Fields> | null;
  listed?: Partial<Fields> | null;
}

export interface ArchivePlan {
  prefix?: Bytes;
  /** Whether the offsets count the prefix. */
  isAdjusted?: boolean;
  isZip64?: boolean;
  /** The version that the zip64 end needs, and what it has after its fixed part. */
  zip64End?: { version: number; sector: Bytes };
  /** Gives the directory from its headers. */
  directory?: (headers: Uint8Array) => Bytes;
  comment?: Bytes;
  suffix?: Bytes;
  count?: number;
  disk?: number;
}

/** Lowest byte first, and only as many of them as fit. */
export function bytesFor(value: number | bigint, size: number): number[] {
  if (size <= 4) return littleEndian(Number(value), size);
  return Array.from({ length: size }, (_, index) => Number((BigInt(value) >> BigInt(8 * index)) & 255n));
}

const numbers = (...pairs: number[][]) => pairs.flatMap(([value, size]) => bytesFor(value, size));
const signature = (third: number) => [0x50, 0x4b, third, third + 1];
const ALL_ONES = 0xffffffff;

export const extraField = (id: number, ...parts: Bytes[]) =>
  joinPieces([numbers([id, 2], [joinPieces(parts).length, 2]), ...parts]);

export const signatureRecord = (data: Bytes) => joinPieces([[0x50, 0x4b, 5, 5], bytesFor(data.length, 2), data]);
export const extraDataRecord = (data: Bytes) => joinPieces([[0x50, 0x4b, 6, 8], bytesFor(data.length, 4), data]);

function header(fields: Fields, isLocal: boolean, isZip64: boolean) {
  const { madeBy, flags, method, dosTime, crc, compressedSize, size, attributes, offset } = fields;
  const wide = numbers([size, 8], [compressedSize, 8], ...(isLocal ? [] : [[offset, 8]]));
  const [name, extra] = [Buffer.from(fields.name), joinPieces([isZip64 ? extraField(1, wide) : [], fields.extra])];
  const narrow = (value: number) => [isZip64 ? ALL_ONES : value, 4];
  const shared = numbers(
    [fields.version, 2],
    [flags, 2],
    [method, 2],
    [dosTime, 4],
    [crc, 4],
    narrow(compressedSize),
    narrow(size),
    [name.length, 2],
    [extra.length, 2],
  );
  if (isLocal) return joinPieces([signature(3), shared, name, extra]);
  return joinPieces([
    signature(1),
    numbers([madeBy, 2]),
    shared,
    numbers([fields.comment.length, 2], [0, 2], [fields.internalAttributes, 2], [attributes, 4], narrow(offset)),
    name,
    extra,
    fields.comment,
  ]);
}

/** Gives the archive in parts. A number among them is that many bytes of an entry's data, which `data` left out. */
export function zipParts(entries: EntryPlan[], archive: ArchivePlan = {}) {
  const { prefix = [], comment = [], suffix = [], disk = 0, directory = (headers) => headers } = archive;
  const { version, sector } = archive.zip64End ?? { version: 45, sector: [] };
  const parts: (Bytes | number)[] = [prefix];
  const listed = [];
  let position = archive.isAdjusted ? prefix.length : 0;
  function add(part: Bytes | number) {
    parts.push(part);
    position += typeof part === "number" ? part : part.length;
  }

  for (const entry of entries) {
    const { method = 8, descriptor, isZip64 = false } = entry;
    const content = Buffer.from(entry.content ?? "");
    const data = entry.data ?? (method === 8 ? deflateRawSync(content) : content);
    const defaults = { name: "file", dosTime: 0x210000, extra: [], madeBy: 20, attributes: 0, offset: position };
    const rarelySet = { version: 20, comment: [], internalAttributes: 0 };
    const sizes = { crc: referenceCrc32(content), size: content.length, compressedSize: data.length ?? data };
    const fields = {
      ...defaults,
      ...rarelySet,
      ...sizes,
      ...entry,
      method,
      flags: (entry.flags ?? 0) | (descriptor ? 8 : 0),
    };
    if (entry.listed !== null) listed.push(header({ ...fields, ...entry.listed }, false, isZip64));
    if (entry.local === null) continue;
    add(
      header({ ...fields, ...(descriptor && { crc: 0, size: 0, compressedSize: 0 }), ...entry.local }, true, isZip64),
    );
    add(data);
    const width = isZip64 ? 8 : 4;
    if (descriptor)
      add([
        ...(descriptor === "signed" ? signature(7) : []),
        ...numbers([fields.crc, 4], [fields.compressedSize, width], [fields.size, width]),
      ]);
  }

  const [start, count] = [position, archive.count ?? listed.length];
  add(directory(joinPieces(listed)));
  const end = position;
  if (archive.isZip64) {
    add([
      0x50,
      0x4b,
      6,
      6,
      ...numbers([44 + sector.length, 8], [45, 2], [version, 2], [disk, 4], [disk, 4]),
      ...numbers([count, 8], [count, 8], [end - start, 8], [start, 8]),
      ...sector,
    ]);
    add([0x50, 0x4b, 6, 7, ...numbers([disk, 4], [end, 8], [disk + 1, 4])]);
  }
  const narrow = (value: number, size: number) => [archive.isZip64 ? ALL_ONES : value, size];
  add([
    ...signature(5),
    ...numbers(
      narrow(disk, 2),
      narrow(disk, 2),
      narrow(count, 2),
      narrow(count, 2),
      narrow(end - start, 4),
      narrow(start, 4),
      [comment.length, 2],
    ),
  ]);
  return [...parts, comment, suffix];
}

export const writeZip = (entries: EntryPlan[], archive?: ArchivePlan) => joinPieces(zipParts(entries, archive));
