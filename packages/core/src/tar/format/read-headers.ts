// Reads the headers of every dialect: v7, ustar, GNU and pax.
//
// The reader is a generator, so that bytes in memory and a stream share it. It yields a number to ask for the next that many
// bytes, and gets fewer only where the input ends. When it yields an entry, the caller takes its data and padding.
import { PERMISSIONS_MASK } from "../../archive/entries.js";
import { corrupt, HuffpackError, truncated, unsupported } from "../../errors.js";
import {
  BLOCK_BYTES,
  type ByteString,
  byteStringOf,
  CHECKSUM,
  type Header,
  isHeader,
  KINDS,
  MAGIC,
  MODE,
  MTIME,
  NAME,
  numberAt,
  OWNER,
  PREFIX,
  PREFIX_END,
  paddingOf,
  SIZE,
  TARGET,
  TYPE,
  textAt,
  USTAR,
} from "./records.js";

export interface StoredHeader extends Header {
  /** How much data follows. */
  readonly storedBytes: number;
  /** Where in the file that data goes, as a start and a size in turn. The rest of the file is holes. */
  readonly regions: readonly number[];
}

/** V8 hashes a longer string by its length alone, so a `Map` of many such names would take quadratic time. */
const MAX_NAME_BYTES = 16_000;
const MAX_EXTENSION_BYTES = 1 << 20;
const MAX_REGIONS = 1 << 20;
/** Old writers fill up their last 20 blocks with whatever was in memory. */
const MAX_JUNK_BLOCKS = 20;

// GNU's sparse header has four regions where ustar has its prefix, each as two numbers. Blocks of 21 more may follow.
const REGION_BYTES = 24;
const FIRST_REGIONS = 386;
const FIRST_REGIONS_END = 482;
const MORE_REGIONS_END = 504;
const REAL_SIZE = 483;

/** The keys of pax that matter here. Of those for sparse files, only the last part is kept, with its dot. */
type Extended = Partial<
  Record<
    "path" | "linkpath" | "size" | "mtime" | ".name" | ".size" | ".realsize" | ".map" | ".major",
    ByteString | undefined
  >
>;
const KNOWN_LINE =
  /^(?:(path|linkpath|size|mtime)|GNU\.sparse(\.(?:name|(?:real)?size|map|major|offset|numbytes)))=(.*)/s;

type Reading<Result> = Generator<number, Result, Uint8Array>;

function check(isRight: boolean, what: string): void {
  if (!isRight) throw corrupt(`a tar entry has a bad ${what}`);
}

function lostHeader(): Error {
  return corrupt("a tar header is missing, or fails its checksum");
}

function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit) throw unsupported(`a tar entry's ${what} passes the limit of ${limit}`);
}

function checkSize(size: number): number {
  check(Number.isSafeInteger(size) && size >= 0, "size");
  return size;
}

function* exactly(size: number): Reading<Uint8Array> {
  const bytes = yield size;
  if (bytes.length < size) throw truncated();
  return bytes;
}

/** Each line is "LENGTH KEY=VALUE\n". Solaris pads the last with zeros. */
function readLines(bytes: Uint8Array, extended: Extended): void {
  const text = byteStringOf(bytes);
  for (let at = 0, end = 0; at < text.length && text[at] !== "\0"; at = end) {
    const space = text.indexOf(" ", at);
    end = at + Number(text.slice(at, space));
    check(space > at && end > space && text[end - 1] === "\n", "pax header");
    const [, plainKey, key = plainKey, value] = KNOWN_LINE.exec(text.slice(space + 1, end - 1)) ?? [];
    // The first form of sparse files has two lines for each region.
    if (key === ".offset" || key === ".numbytes") extended[".map"] = `${extended[".map"] ?? ""}${value},`;
    else if (key) extended[key as keyof Extended] = value;
    if (key && key !== ".map") checkLimit(value.length, MAX_NAME_BYTES, "name or number, in bytes,");
  }
}

function* readGnuRegions(header: Uint8Array): Reading<number[]> {
  const regions: number[] = [];
  for (let [block, at, end] = [header, FIRST_REGIONS, FIRST_REGIONS_END]; ; ) {
    for (; at < end && block[at] !== 0; at += REGION_BYTES / 2)
      regions.push(numberAt(block, at, at + REGION_BYTES / 2));
    checkLimit(regions.length / 2, MAX_REGIONS, "count of sparse regions");
    if (block[end] === 0) return regions;
    check(at === end, "sparse map");
    [block, at, end] = [yield* exactly(BLOCK_BYTES), 0, MORE_REGIONS_END];
  }
}

/** In the third form, the data starts with a line for the count of regions, and one for each of their numbers. */
function* readLeadingRegions(): Reading<[regions: number[], size: number]> {
  const numbers: number[] = [];
  let [size, rest] = [0, ""];
  while (!(numbers.length > 2 * numbers[0])) {
    const lines = (rest + byteStringOf(yield* exactly(BLOCK_BYTES))).split("\n");
    size += BLOCK_BYTES;
    rest = lines.pop() as string;
    numbers.push(...lines.map(Number));
    check(lines.length > 0 && numbers[0] >= 0, "sparse map");
    checkLimit(numbers[0], MAX_REGIONS, "count of sparse regions");
  }
  return [numbers.slice(1, 1 + 2 * numbers[0]), size];
}

function checkRegions({ regions, storedBytes, size }: StoredHeader): void {
  let [end, total] = [0, 0];
  for (let index = 0; index < regions.length; index += 2) {
    check(checkSize(regions[index]) >= end, "sparse map");
    end = regions[index] + checkSize(regions[index + 1]);
    total += regions[index + 1];
  }
  check(end <= checkSize(size) && total === storedBytes, "sparse map");
}

function* readEntry(block: Uint8Array, type: string, extended: Extended): Reading<StoredHeader> {
  const prefix = textAt(block, MAGIC, PREFIX) === USTAR && textAt(block, PREFIX, PREFIX_END);
  const name = extended[".name"] || extended.path || (prefix ? `${prefix}/` : "") + textAt(block, NAME, MODE);
  const target = extended.linkpath || textAt(block, TARGET, MAGIC);
  checkLimit(Math.max(name.length, target.length), MAX_NAME_BYTES, "name, in bytes,");
  const mode = numberAt(block, MODE, OWNER) & PERMISSIONS_MASK;
  const mtime = new Date(Math.round(1000 * Number(extended.mtime || numberAt(block, MTIME, CHECKSUM))));
  // A time that means nothing is no reason to refuse the data.
  if (Number.isNaN(mtime.getTime())) mtime.setTime(0);
  let kind = KINDS[Number.parseInt(type, 10)] ?? "file";
  // Some writers give a folder or a hard link the size that the disk states for it, though no data follows.
  let storedBytes = kind === "file" ? checkSize(Number(extended.size || numberAt(block, SIZE, MTIME))) : 0;
  // v7 has no type for a folder. That of GNU's incremental archives has a list of names as its data.
  if (type === "D" || (kind === "file" && storedBytes === 0 && name.endsWith("/"))) kind = "folder";

  let size = kind === "file" ? Number(extended[".realsize"] || extended[".size"] || storedBytes) : 0;
  let regions = kind === "file" ? (extended[".map"]?.match(/[^,]+/g)?.map(Number) ?? [0, storedBytes]) : [];
  if (type === "S") {
    size = numberAt(block, REAL_SIZE, REAL_SIZE + REGION_BYTES / 2);
    regions = yield* readGnuRegions(block);
  } else if (kind === "file" && extended[".major"] === "1") {
    const [leading, mapBytes] = yield* readLeadingRegions();
    regions = leading;
    storedBytes -= mapBytes;
  }
  const header = { name, target, kind, size, mode, mtime, storedBytes, regions };
  if (kind === "file") checkRegions(header);
  return header;
}

/** What may follow an archive's end. Either can also be what is left where damage has put zeros. */
export type Sequel = "junk" | "archive";

/** It reads on to the input's end, and so through archives that have been joined. */
export function* readHeaders(onSequel?: (sequel: Sequel) => void): Generator<number | StoredHeader, void, Uint8Array> {
  const globals: Extended = {};
  let extended: Extended | undefined;
  for (let count = 0, zeroBlocks = 0, junkBlocks = 0; ; count++) {
    const block = yield BLOCK_BYTES;
    const isWhole = block.length === BLOCK_BYTES;
    if (block.every((byte) => byte === 0)) {
      if (extended !== undefined || (count === 0 && !isWhole)) throw truncated();
      // Many writers leave out the end, or half of it.
      if (!isWhole) return;
      zeroBlocks++;
      continue;
    }
    if (!isWhole || !isHeader(block)) {
      if (count === zeroBlocks) throw new HuffpackError("NOT_HUFFPACK", "not in tar format, or still compressed");
      if (zeroBlocks === 0 && !isWhole) throw truncated();
      // One block of zeros is a header that has been wiped, unless this junk is in the end marker's own second block.
      if (zeroBlocks === 0 || (zeroBlocks === 1 && (yield 1).length > 0)) throw lostHeader();
      if (++junkBlocks > MAX_JUNK_BLOCKS)
        throw new HuffpackError("TRAILING_DATA", "other data follows the tar archive's end, or a header is missing");
      onSequel?.("junk");
      continue;
    }
    if (zeroBlocks === 1 || junkBlocks > 0) throw lostHeader();
    if (zeroBlocks > 0) onSequel?.("archive");
    zeroBlocks = 0;
    const type = String.fromCharCode(block[TYPE]);
    if (type === "M") throw unsupported("the tar archive is split into volumes");
    // Beside pax's and GNU's extensions, these are Solaris's, its access lists, and GNU's labels and old renamings.
    if (!"xgLKXAVN".includes(type)) {
      yield yield* readEntry(block, type, extended ? { ...globals, ...extended } : globals);
      extended = undefined;
      continue;
    }
    const size = checkSize(numberAt(block, SIZE, MTIME));
    checkLimit(size, MAX_EXTENSION_BYTES, "long name or pax header, in bytes,");
    const data = (yield* exactly(size + paddingOf(size))).subarray(0, size);
    if (type === "g") readLines(data, globals);
    // One map for all files would mean nothing, and take its time again for each.
    globals[".map"] = undefined;
    if (!"xXLK".includes(type)) continue;
    extended ??= {};
    if (type === "L" || type === "K") extended[type === "L" ? "path" : "linkpath"] = textAt(data, 0, size);
    else readLines(data, extended);
  }
}
