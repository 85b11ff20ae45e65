// Finds and reads an archive's directory. That starts from the end record, which only a search backwards can find,
// because a comment or other bytes may follow it.
//
// The readers are generators, so that bytes in memory and a slow source share them: each `yield` asks for a range.
import { corrupt, HuffpackError, unsupported } from "../../errors.js";
import { hiddenMethodOf } from "./encryption.js";
import { headerBytes, readHeader } from "./read-headers.js";
import {
  DESCRIPTOR_SIGNATURE,
  DIGITAL_SIGNATURE,
  DIRECTORY_SIGNATURE,
  END_BYTES,
  END_SIGNATURE,
  EXTRA_DATA_SIGNATURE,
  type Header,
  IS_PATCH,
  LOCAL_BYTES,
  LOCAL_SIGNATURE,
  LONG_NAME_BYTES,
  MAX_16,
  MAX_LONG_NAMES,
  numberAt,
  ZIP64_END_BYTES,
  ZIP64_END_SIGNATURE,
  ZIP64_LOCATOR_BYTES,
  ZIP64_LOCATOR_SIGNATURE,
} from "./records.js";

export type Reading<Result> = Generator<[position: number, size: number], Result, Uint8Array>;

export interface PlacedHeader extends Header {
  /** Where the next entry or the directory starts. The entry must end by there. */
  limit: number;
}

/** Where an entry lies, and where its header is in the directory. */
interface Place extends Pick<PlacedHeader, "offset" | "limit" | "size" | "compressedSize"> {
  readonly at: number;
}

export interface Directory {
  /** Each is read anew when it is asked for, since all together would take several times the directory's size. */
  readonly headers: Iterable<PlacedHeader>;
  readonly comment: Uint8Array;
}

/** How much of the end is searched: first enough for the longest comment, and then for other bytes after it too. */
const TAIL_SIZES = [ZIP64_END_BYTES + ZIP64_LOCATOR_BYTES + END_BYTES + MAX_16, 1 << 20];
/** Each one that fails may cost reads, so no more end signatures than this are tried. */
const MAX_CANDIDATES = 16;
const WRAP_BYTES = 2 ** 32;
/** From this version of APPNOTE on, a longer zip64 end may say that the directory is encrypted or compressed. */
const CODED_DIRECTORY_VERSION = 62;

function* signatureAt(position: number): Reading<number> {
  return position < 0 ? 0 : numberAt(yield [position, 4], 0, 4);
}

function* startsDirectory(position: number): Reading<boolean> {
  return [DIRECTORY_SIGNATURE, EXTRA_DATA_SIGNATURE].includes(yield* signatureAt(position));
}

/** The size of the record at `at` if it is one that may stand beside the directory's headers, and else 0. */
export function sideRecordBytes(bytes: Uint8Array, at: number): number {
  const signature = numberAt(bytes, at, 4);
  if (signature === DIGITAL_SIGNATURE) return 6 + numberAt(bytes, at + 4, 2);
  return signature === EXTRA_DATA_SIGNATURE ? 8 + numberAt(bytes, at + 4, 4) : 0;
}

/** A count that does not fit the plain end is all ones, but macOS lets it wrap. */
export function checkCount(count: number, stated: number, isZip64: boolean): void {
  if (!(isZip64 ? [count] : [Math.min(count, MAX_16), count & MAX_16]).includes(stated))
    throw corrupt(`the zip directory has ${count} entries, but states ${stated}`);
}

/** The data of a patch says how to change a file, and so must not pass for the file. */
export function checkNotPatch({ flags }: Header): void {
  if (flags & IS_PATCH) throw unsupported("a zip entry is a patch");
}

export function codedDirectory(): HuffpackError {
  return unsupported("the zip directory is encrypted or compressed");
}

export function splitArchive(): HuffpackError {
  return unsupported("this is part of a split zip archive, which must be joined first");
}

export function notZip(): HuffpackError {
  return new HuffpackError("NOT_HUFFPACK", "not in zip format");
}

export function* readDirectory(sourceBytes: number): Reading<Directory> {
  for (const tailBytes of TAIL_SIZES) {
    const tailStart = Math.max(0, sourceBytes - tailBytes);
    const tail = yield [tailStart, sourceBytes - tailStart];
    // A record whose comment ends with the source comes first, and of those the outermost: others lie in its comment.
    const exact: number[] = [];
    const others: number[] = [];
    // Tools that trim or transfer an archive as text leave its comment shorter than it says.
    const cut: number[] = [];
    for (let at = tail.length - END_BYTES; at >= 0; at--) {
      if (tail[at] !== (END_SIGNATURE & 255) || numberAt(tail, at, 4) !== END_SIGNATURE) continue;
      const end = at + END_BYTES + numberAt(tail, at + 20, 2);
      (end === tail.length ? exact : end < tail.length ? others : cut).push(at);
    }
    for (const at of [...exact.reverse(), ...others, ...cut].slice(0, MAX_CANDIDATES)) {
      const headers = yield* readFromEnd(tail, at, tailStart, exact.includes(at));
      if (headers)
        return { headers, comment: tail.subarray(at + END_BYTES, at + END_BYTES + numberAt(tail, at + 20, 2)) };
    }
    if (exact.length > 0) throw corrupt("the zip directory is not where the archive's end says");
  }
  const signature = yield* signatureAt(0);
  if (signature === DESCRIPTOR_SIGNATURE) throw splitArchive();
  throw signature === LOCAL_SIGNATURE ? new HuffpackError("TRUNCATED", "the zip archive lacks its end") : notZip();
}

/** Where a zip64 end starts that reaches to the locator. It may be longer than its fixed part, and states by how much. */
function zip64EndBefore(tail: Uint8Array, locator: number): number {
  for (let at = locator - ZIP64_END_BYTES; at >= 0; at--) {
    if (numberAt(tail, at, 4) === ZIP64_END_SIGNATURE && at + 12 + numberAt(tail, at + 4, 8) === locator) return at;
  }
  return locator - ZIP64_END_BYTES;
}

/** Gives nothing if the record at `at` in the tail is not this archive's end. */
function* readFromEnd(
  tail: Uint8Array,
  at: number,
  tailStart: number,
  isExact: boolean,
): Reading<Iterable<PlacedHeader> | undefined> {
  let disk = numberAt(tail, at + 4, 2);
  let count = numberAt(tail, at + 10, 2);
  let size = numberAt(tail, at + 12, 4);
  let offset = numberAt(tail, at + 16, 4);
  let end = tailStart + at;
  let isZip64 = false;
  let mayBeCoded = false;
  // Only the locator says that there is a zip64 end. A count of all ones may just be 65,535.
  const locator = at - ZIP64_LOCATOR_BYTES;
  if (numberAt(tail, locator, 4) === ZIP64_LOCATOR_SIGNATURE) {
    // After a prefix that the offsets leave out, it is not where the locator says, but right before that.
    for (const position of [tailStart + zip64EndBefore(tail, locator), numberAt(tail, locator + 8, 8)]) {
      if (isZip64 || position < 0 || position > end) continue;
      const wide = yield [position, ZIP64_END_BYTES];
      isZip64 = numberAt(wide, 0, 4) === ZIP64_END_SIGNATURE;
      mayBeCoded = isZip64 && wide[14] >= CODED_DIRECTORY_VERSION && numberAt(wide, 4, 8) > ZIP64_END_BYTES - 12;
      if (isZip64)
        [disk, count, size, offset, end] = [
          numberAt(wide, 16, 4),
          numberAt(wide, 32, 8),
          numberAt(wide, 40, 8),
          numberAt(wide, 48, 8),
          position,
        ];
    }
  }
  if (disk !== 0 && isExact) throw splitArchive();

  // The directory ends where the end records start. If its offset says less, a prefix such as a program was put before
  // the archive, and all offsets are short by as much.
  let start = end - size;
  if (size > 0 && !(yield* startsDirectory(start))) start = offset;
  if (start < offset || start + size > end || (size > 0 && !(yield* startsDirectory(start)))) {
    if (mayBeCoded) throw codedDirectory();
    return undefined;
  }
  const prefixBytes = start - offset;
  const startsWithEntry = prefixBytes > 0 && (yield* signatureAt(0)) === LOCAL_SIGNATURE;
  const isWrapped = startsWithEntry && !isZip64 && prefixBytes % WRAP_BYTES === 0;
  // This is an archive that is stored inside one whose own end is lost or damaged.
  if (startsWithEntry && !isWrapped && !(isExact && size > 0)) return undefined;

  const bytes = yield [start, size];
  const headers = readPlaces(bytes);
  checkCount(headers.length, count, isZip64);
  if (isWrapped) yield* unwrap(headers, start);
  else for (const header of headers) header.offset += prefixBytes;
  setLimits(headers, start);
  return {
    *[Symbol.iterator](): Generator<PlacedHeader, void> {
      for (const { at, offset, limit, size, compressedSize } of headers)
        yield Object.assign(readHeader(bytes, at, false), { offset, limit, size, compressedSize });
    },
  };
}

function readPlaces(bytes: Uint8Array): Place[] {
  const headers: Place[] = [];
  let longNames = 0;
  for (let at = 0, end = 0; at < bytes.length; at = end) {
    const isHeader = numberAt(bytes, at, 4) === DIRECTORY_SIGNATURE;
    end = at + (isHeader ? headerBytes(bytes, at, false) : sideRecordBytes(bytes, at));
    if (end === at || end > bytes.length) throw corrupt("the zip directory is broken");
    if (!isHeader) continue;
    const { offset, size, compressedSize, rawName, extra } = readHeader(bytes, at, false);
    // An extra field may hold a name too.
    if (Math.max(rawName.length, extra.length) >= LONG_NAME_BYTES && ++longNames > MAX_LONG_NAMES) {
      throw unsupported(`over ${MAX_LONG_NAMES} zip entries have names or extra fields of 16 KiB or more`);
    }
    headers.push({ at, offset, limit: 0, size, compressedSize });
  }
  return headers;
}

/**
 * macOS's Archive Utility writes more than 4 GiB without zip64, and keeps the low 32 bits of each number. Its entries are
 * in order and close together. So each is at the first place after the last that fits its offset and has a local
 * header, and a gap of 4 GiB belongs to the entry before it.
 */
function* unwrap(headers: Place[], directoryStart: number): Reading<void> {
  const lowBits = (value: number): number => ((value % WRAP_BYTES) + WRAP_BYTES) % WRAP_BYTES;
  for (const [index, header] of headers.entries()) {
    const end = header.offset + header.compressedSize;
    const next = headers[index + 1];
    let nextOffset = next === undefined ? directoryStart : end + lowBits(next.offset - end);
    while (nextOffset + WRAP_BYTES < directoryStart && (yield* signatureAt(nextOffset)) !== LOCAL_SIGNATURE)
      nextOffset += WRAP_BYTES;
    const lostBytes = nextOffset - end - lowBits(nextOffset - end);
    header.compressedSize += lostBytes;
    header.size += lostBytes;
    if (next !== undefined) next.offset = nextOffset;
  }
}

/** Entries that share their data are how a small archive is made to expand without bound. */
function setLimits(headers: Place[], directoryStart: number): void {
  let limit = directoryStart;
  for (const header of [...headers].sort((first, second) => second.offset - first.offset)) {
    if (header.offset + LOCAL_BYTES + header.compressedSize > limit) throw overlap();
    header.limit = limit;
    limit = header.offset;
  }
}

function overlap(): HuffpackError {
  return corrupt("a zip entry overlaps another, or the directory");
}

/** Where an entry's data starts, from bytes that start with its local header, of which only the fixed part is needed. */
export function dataStart(header: PlacedHeader, local: Uint8Array): number {
  checkNotPatch(header);
  if (numberAt(local, 0, 4) !== LOCAL_SIGNATURE) throw corrupt("a zip entry is not where the directory says");
  const start = header.offset + headerBytes(local, 0, true);
  if (start + header.compressedSize > header.limit) throw overlap();
  const method = hiddenMethodOf(header);
  if (method !== undefined && (hiddenMethodOf(readHeader(local, 0, true)) ?? method) !== method)
    throw corrupt("a zip entry's headers disagree on its method");
  return start;
}
