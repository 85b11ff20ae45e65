// Reads the headers of every dialect: v7, ustar, GNU and pax. It asks for bytes as reading.ts describes. When it yields an
// entry, the caller takes its data and padding.
import { PERMISSIONS_MASK } from "../../archive/entries.js";
import { truncated, unsupported } from "../../errors.js";
import { readPastEnd, type Sequel } from "./read-past-end.js";
import { checkRegions, readGnuRegions, readLeadingRegions, realSizeOf } from "./read-sparse.js";
import { check, checkLimit, checkSize, decimal, exactly, lostHeader, notTar, type Reading } from "./reading.js";
import {
  BLOCK_BYTES,
  type ByteString,
  byteStringOf,
  CHECKSUM,
  type Header,
  isHeader,
  isZeros,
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
  RECORD_BYTES,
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

/** The keys of pax that matter here, and GNU's long names. Of the keys for sparse files, the last part is kept. */
type Extended = Partial<
  Record<
    "path" | "linkpath" | "size" | "mtime" | ".name" | ".size" | ".realsize" | ".map" | ".major" | "L" | "K",
    ByteString | undefined
  >
>;
const KNOWN_LINE =
  /^(?:(path|linkpath|size|mtime)|GNU\.sparse(\.(?:name|(?:real)?size|map|major|offset|numbytes)))=(.*)/s;

function splitArchive(): Error {
  return unsupported("the tar archive is split into volumes");
}

/** Each line is "LENGTH KEY=VALUE\n". Solaris pads the last with zeros. */
function readLines(bytes: Uint8Array, extended: Extended): void {
  const text = byteStringOf(bytes);
  const textEnd = bytes.findLastIndex((byte) => byte > 0) + 1 || text.length;
  for (let at = 0, end = 0; at < textEnd; at = end) {
    const space = text.indexOf(" ", at);
    end = at + decimal(text.slice(at, space));
    const line = text.slice(space + 1, end - 1);
    check(space > at && end > space && text[end - 1] === "\n" && line.includes("="), "pax header");
    if (line.startsWith("GNU.volume.offset=")) throw splitArchive();
    const [, plainKey, key = plainKey, value] = KNOWN_LINE.exec(line) ?? [];
    // The first form of sparse files has two lines for each region.
    if (key === ".offset" || key === ".numbytes") extended[".map"] = `${extended[".map"] ?? ""}${value},`;
    else if (key) extended[key as keyof Extended] = value;
    checkLimit(extended[".map"]?.length ?? 0, MAX_EXTENSION_BYTES, "sparse map, in bytes,");
    if (key && key !== ".map") checkLimit(value.length, MAX_NAME_BYTES, "name or number, in bytes,");
  }
}

/** To the millisecond, and never later. A time that means nothing is no reason to refuse the data. */
function timeOf(block: Uint8Array, { mtime }: Extended): Date {
  const seconds = mtime ? Number(mtime.replace(/(\.\d{3})\d+/, "$1")) : numberAt(block, MTIME, CHECKSUM);
  return new Date(new Date(Math.round(1000 * seconds)).getTime() || 0);
}

function* readEntry(block: Uint8Array, type: string, extended: Extended): Reading<StoredHeader> {
  const isUstar = textAt(block, MAGIC, PREFIX) === USTAR;
  const prefix = isUstar && textAt(block, PREFIX, PREFIX_END);
  const name =
    extended[".name"] || extended.path || extended.L || (prefix ? `${prefix}/` : "") + textAt(block, NAME, MODE);
  const target = extended.linkpath || extended.K || textAt(block, TARGET, MAGIC);
  checkLimit(Math.max(name.length, target.length), MAX_NAME_BYTES, "name, in bytes,");
  const mode = numberAt(block, MODE, OWNER);
  check(!Number.isNaN(mode), "mode");
  // v7 has no type for a folder.
  let kind = type === "\0" && name.endsWith("/") ? "folder" : (KINDS[Number.parseInt(type, 10)] ?? "file");
  // Some writers give a folder or a hard link the size that the disk states for it, though no data follows.
  let storedBytes =
    kind === "file" || (kind === "hardlink" && extended.size) ? checkSize(statedSizeOf(block, extended)) : 0;
  // A folder of GNU's incremental archives has a list of names as its data.
  if (type === "D" || (kind === "file" && storedBytes === 0 && name.endsWith("/"))) kind = "folder";

  let [size, regions] = [0, [] as number[]];
  if (kind === "file") {
    const { ".map": map, ".major": major = "0" } = extended;
    if (type === "S" ? isUstar : decimal(major) > 1) throw unsupported("a tar entry is sparse in an unknown way");
    size = decimal(extended[".realsize"] || extended[".size"] || `${storedBytes}`);
    if (type === "S") {
      size = realSizeOf(block);
      regions = yield* readGnuRegions(block);
    } else if (major === "1") {
      const [leading, mapBytes] = yield* readLeadingRegions();
      regions = leading;
      storedBytes -= mapBytes;
    } else {
      regions = map?.match(/[^,]+/g)?.map(decimal) ?? [0, size];
    }
    checkRegions(regions, storedBytes, size);
  }
  return {
    name,
    target,
    kind,
    size,
    mode: mode & PERMISSIONS_MASK,
    mtime: timeOf(block, extended),
    storedBytes,
    regions,
  };
}

function statedSizeOf(block: Uint8Array, { size }: Extended): number {
  return size ? decimal(size) : numberAt(block, SIZE, MTIME);
}

/** Gives nothing for an extension that says nothing of the next entry. */
function* readExtension(
  block: Uint8Array,
  type: string,
  extended: Extended | undefined,
  globals: Extended,
): Reading<Extended | undefined> {
  const size = checkSize(numberAt(block, SIZE, MTIME));
  checkLimit(size, MAX_EXTENSION_BYTES, "long name or pax header, in bytes,");
  const data = (yield* exactly(size + paddingOf(size))).subarray(0, size);
  if (type === "g") {
    readLines(data, globals);
    // One map for all files would mean nothing, and take its time again for each.
    globals[".map"] = undefined;
  }
  // What stood before a label was the label's own.
  if (!"xXLK".includes(type)) return type === "V" ? undefined : extended;
  const more = extended ?? {};
  if (type === "L" || type === "K") {
    more[type] = textAt(data, 0, size);
    check(more[type] !== "", "long name");
  } else readLines(data, more);
  return more;
}

/** It reads on to the input's end, and so through archives that have been joined. `position` counts the bytes taken. */
export function* readHeaders(
  position: () => number,
  onSequel?: (sequel: Sequel) => void,
): Generator<number | StoredHeader, void, Uint8Array> {
  let globals: Extended = {};
  let extended: Extended | undefined;
  /** The latest header at each place of a record. */
  const recent = new Uint8Array(RECORD_BYTES);
  for (let isFirst = true, linkBytes = 0; ; isFirst = false) {
    let block: Uint8Array | undefined = yield BLOCK_BYTES;
    if (isZeros(block)) {
      if (extended !== undefined || (isFirst && block.length < BLOCK_BYTES)) throw truncated();
      // Many writers leave out the end marker.
      block = block.length < BLOCK_BYTES ? undefined : yield* readPastEnd(isFirst, position, recent, onSequel);
      if (block === undefined) return;
      globals = {};
    } else if (block.length < BLOCK_BYTES || !isHeader(block)) {
      if (linkBytes === 0) throw isFirst ? notTar() : block.length < BLOCK_BYTES ? truncated() : lostHeader();
      for (let left = linkBytes - block.length; left > 0; left -= BLOCK_BYTES) yield* exactly(BLOCK_BYTES);
      linkBytes = 0;
      continue;
    }
    recent.set(block, (position() - BLOCK_BYTES) % RECORD_BYTES);
    const type = String.fromCharCode(block[TYPE]);
    if (type === "M") throw splitArchive();
    // In pax a hard link may have a copy of the data. Only the lack of a header shows that a stated size is meant so.
    linkBytes = type === "1" && extended && !extended.size ? numberAt(block, SIZE, MTIME) || 0 : 0;
    linkBytes += paddingOf(linkBytes);
    // Beside pax's and GNU's extensions, these are Solaris's, its access lists, and GNU's labels.
    if ("xgLKXAV".includes(type)) {
      extended = yield* readExtension(block, type, extended, globals);
    } else {
      yield yield* readEntry(block, type, extended ? { ...globals, ...extended } : globals);
      extended = undefined;
    }
  }
}
