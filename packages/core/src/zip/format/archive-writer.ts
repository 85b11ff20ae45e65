// Writes the records around the entries' data, and keeps the directory until the end. It uses zip64 only where a number
// does not fit, because old readers refuse it.
import type { RecordWriter } from "./coders.js";
import type { ZipPassword } from "./encryption.js";
import { STORED } from "./methods.js";
import {
  DESCRIPTOR_SIGNATURE,
  DIRECTORY_SIGNATURE,
  END_SIGNATURE,
  HAS_DESCRIPTOR,
  type Header,
  LOCAL_SIGNATURE,
  MAX_16,
  MAX_32,
  TIME_FIELD,
  UNIX_SYSTEM,
  ZIP64_END_BYTES,
  ZIP64_END_SIGNATURE,
  ZIP64_FIELD,
  ZIP64_LOCATOR_SIGNATURE,
} from "./records.js";

// Versions of APPNOTE, times ten.
export const STORED_VERSION = 10;
export const DEFLATE_VERSION = 20;
const ZIP64_VERSION = 45;

/** The directory is kept in pages, since an array for each header would take more than the headers do. */
const PAGE_BYTES = 1 << 16;

/** A field is bytes, or a number and how many bytes it takes. */
type Field = Uint8Array | [value: number, size: number];

function record(...fields: Field[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(
    fields.reduce((sum, field) => sum + (Array.isArray(field) ? field[1] : field.length), 0),
  );
  let at = 0;
  for (const field of fields) {
    if (Array.isArray(field)) {
      for (let rest = field[0], end = at + field[1]; at < end; rest = Math.floor(rest / 256)) bytes[at++] = rest;
    } else {
      bytes.set(field, at);
      at += field.length;
    }
  }
  return bytes;
}

/** The first day that DOS knows, which an entry without a time gets. */
export const EARLIEST_DOS_TIME = (1 << 21) | (1 << 16);
const LATEST_DOS_TIME = 0xff9fbf7d;

/** The local time, held to the years from 1980 to 2107. read-headers.ts draws it. */
export function dosTimeOf(time: Date): number {
  const years = time.getFullYear() - 1980;
  if (years < 0 || years > 127) return years < 0 ? EARLIEST_DOS_TIME : LATEST_DOS_TIME;
  const date = (years << 9) | ((time.getMonth() + 1) << 5) | time.getDate();
  return ((date << 16) | (time.getHours() << 11) | (time.getMinutes() << 5) | (time.getSeconds() >> 1)) >>> 0;
}

/** The extra field with the time in UTC, which is empty for one before 1902 or after 2105. */
export function timeField(time: Date): Uint8Array {
  const seconds = Math.floor(time.getTime() / 1000);
  return seconds < -(2 ** 31) || seconds > MAX_32
    ? record()
    : record([TIME_FIELD, 2], [5, 2], [1, 1], [seconds >>> 0, 4]);
}

/** The part that both headers have, up to the size of the extra fields, and those fields. */
function sharedFields(
  header: Header,
  sizes: [compressedSize: number, size: number],
  crc: number,
  wide: number[],
): [Field[], Field[]] {
  const wideFields: Field[] =
    wide.length === 0 ? [] : [[ZIP64_FIELD, 2], [8 * wide.length, 2], ...wide.map((value): Field => [value, 8])];
  const extraBytes = header.extra.length + (wide.length === 0 ? 0 : 4 + 8 * wide.length);
  if (extraBytes > MAX_16) throw new RangeError("an entry's extra fields leave no room for zip64");
  const fixed: Field[] = [
    [header.versionNeeded, 2],
    [header.flags, 2],
    [header.method, 2],
    [header.dosTime, 4],
    [crc, 4],
    [sizes[0], 4],
    [sizes[1], 4],
    [header.rawName.length, 2],
    [extraBytes, 2],
  ];
  return [fixed, [header.rawName, ...wideFields, header.extra]];
}

function isWide({ size, compressedSize }: Header): boolean {
  return size >= MAX_32 || compressedSize >= MAX_32;
}

export function writerOf(password: ZipPassword | undefined): RecordWriter {
  return password?.writer(new ArchiveWriter()) ?? new ArchiveWriter();
}

class ArchiveWriter implements RecordWriter {
  #position = 0;
  #count = 0;
  /** Whether the open entry's local header has the zip64 field. */
  #isWide = false;
  readonly #pages: Uint8Array[] = [];
  #page = new Uint8Array(0);
  #pageBytes = 0;

  /** Gives an entry's local header. If a descriptor is to follow, its sizes are only the most that are expected. */
  startEntry(header: Header): Uint8Array {
    this.#isWide = isWide(header);
    header.offset = this.#position;
    if (this.#isWide || header.offset >= MAX_32) header.versionNeeded = Math.max(header.versionNeeded, ZIP64_VERSION);
    // A stored entry cannot show its own end. Only a copy has a descriptor, and its sizes are known.
    const { crc, compressedSize, size } =
      header.flags & HAS_DESCRIPTOR && header.method !== STORED ? { crc: 0, compressedSize: 0, size: 0 } : header;
    const [fixed, variable] = this.#isWide
      ? sharedFields(header, [MAX_32, MAX_32], crc, [size, compressedSize])
      : sharedFields(header, [compressedSize, size], crc, []);
    return this.#counted(record([LOCAL_SIGNATURE, 4], ...fixed, ...variable));
  }

  data(piece: Uint8Array): Uint8Array {
    return piece;
  }

  /** Takes the header once its data is written and its sizes are final, and gives its descriptor, if it has one. */
  endEntry(header: Header): Uint8Array[] {
    const { crc, compressedSize, size, offset, comment } = header;
    if (isWide(header)) header.versionNeeded = Math.max(header.versionNeeded, ZIP64_VERSION);
    const wide = [...(isWide(header) ? [size, compressedSize] : []), ...(offset >= MAX_32 ? [offset] : [])];
    const [fixed, variable] = sharedFields(
      header,
      isWide(header) ? [MAX_32, MAX_32] : [compressedSize, size],
      crc,
      wide,
    );
    const madeBy = (header.madeBy & 0xff00) | Math.max(header.madeBy & 0xff, header.versionNeeded & 0xff);
    const place: Field[] = [
      [comment.length, 2],
      [0, 2],
      [header.internalAttributes, 2],
      [header.attributes, 4],
      [Math.min(offset, MAX_32), 4],
    ];
    this.#keep(record([DIRECTORY_SIGNATURE, 4], [madeBy, 2], ...fixed, ...place, ...variable, comment));
    this.#count++;
    this.#position += compressedSize;
    if ((header.flags & HAS_DESCRIPTOR) === 0) return [];
    // Data that outgrows a plain header gets a wide descriptor all the same, as from Java and Go.
    const width = this.#isWide || isWide(header) ? 8 : 4;
    return [this.#counted(record([DESCRIPTOR_SIGNATURE, 4], [crc, 4], [compressedSize, width], [size, width]))];
  }

  /** Gives the directory and the end records. */
  finish(comment: Uint8Array): Uint8Array[] {
    const pieces = [...this.#pages, this.#page.subarray(0, this.#pageBytes)];
    const [count, offset] = [this.#count, this.#position];
    const size = pieces.reduce((sum, piece) => sum + piece.length, 0);
    // Readers take a number of all ones as the sign of zip64, so that one needs it too.
    if (count >= MAX_16 || size >= MAX_32 || offset >= MAX_32) {
      const versions: Field[] = [
        [(UNIX_SYSTEM << 8) | ZIP64_VERSION, 2],
        [ZIP64_VERSION, 2],
      ];
      const totals: Field[] = [
        [0, 8],
        [count, 8],
        [count, 8],
        [size, 8],
        [offset, 8],
      ];
      pieces.push(record([ZIP64_END_SIGNATURE, 4], [ZIP64_END_BYTES - 12, 8], ...versions, ...totals));
      pieces.push(record([ZIP64_LOCATOR_SIGNATURE, 4], [0, 4], [offset + size, 8], [1, 4]));
    }
    const shortCount: Field = [Math.min(count, MAX_16), 2];
    const place: Field[] = [
      [Math.min(size, MAX_32), 4],
      [Math.min(offset, MAX_32), 4],
    ];
    pieces.push(record([END_SIGNATURE, 4], [0, 4], shortCount, shortCount, ...place, [comment.length, 2], comment));
    return pieces;
  }

  #counted(bytes: Uint8Array): Uint8Array {
    this.#position += bytes.length;
    return bytes;
  }

  #keep(bytes: Uint8Array): void {
    if (this.#pageBytes + bytes.length > this.#page.length) {
      this.#pages.push(this.#page.subarray(0, this.#pageBytes));
      // The first pages are small, for an archive of a few entries.
      this.#page = new Uint8Array(bytes.length + Math.min(PAGE_BYTES, 1024 * this.#pages.length));
      this.#pageBytes = 0;
    }
    this.#page.set(bytes, this.#pageBytes);
    this.#pageBytes += bytes.length;
  }
}
