// The right values where pako loses data and the stand-ins do not. The content comes from node:zlib.
import { gunzipSync, inflateRawSync, unzipSync } from "node:zlib";
import { realName, require } from "./versions.js";

const NOTHING = Buffer.alloc(0);
const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;

export const decoderFor = (version: number) => new TextDecoder("utf-8", { ignoreBOM: version === 1 });

/** What follows a gzip member, from where the next one starts, or `undefined` if those bytes are to be overlooked. */
function nextMember(version: number, rest: Uint8Array) {
  const start = rest.findIndex((byte) => byte !== 0);
  if (start < 0) return undefined;
  const next = rest.subarray(start);
  if (version > 1) return start === 0 || [0x1f, 0x8b].includes(next[0]) ? next : undefined;
  const signature = /^(1f$|1f8b|1f..08|..8b08)/;
  return [next, rest.subarray(Math.max(0, start - 1))].find((it) => signature.test(Buffer.from(it).toString("hex")));
}

export const hasMember = (version: number, rest: Uint8Array) => nextMember(version, rest) !== undefined;

/** The content of the members in what follows one. It throws if one is broken. */
export function laterContent(version: number, rest: Uint8Array, windowBits: number | undefined): Buffer {
  const next = nextMember(version, rest);
  if (next === undefined) return NOTHING;
  // pako 1 stops at the end of a member, which node:zlib cannot.
  const finder = new (require("pako-1").Inflate)();
  finder.push(next, true);
  const size = finder.strm.next_in;
  if (!isGzip(next) && (version === 1 || windowBits === 31)) throw new Error("not gzip");
  const content = (isGzip(next) ? gunzipSync : unzipSync)(next.subarray(0, size));
  return isGzip(next) ? Buffer.concat([content, laterContent(version, next.subarray(size), windowBits)]) : content;
}

/** How the real pako reads these pushes as bytes, up to the one with which it ends. */
export function realReading(version: number, options: object, pushes) {
  const inflator = new (require(realName(version)).Inflate)({ ...options, to: "" });
  const { strm } = inflator;
  const chunks = [];
  inflator.onData = (chunk) => chunks.push(chunk);
  const lastPush = pushes.findIndex(([piece, mode]) => !inflator.push(piece, mode) || inflator.ended);
  const pieces = pushes.map(([piece]) => piece);
  const [whole, end] = [Buffer.concat(pieces), Buffer.concat(pieces.slice(0, lastPush + 1)).length - strm.avail_in];
  const isRaw = inflator.options.windowBits < 0 || (options.raw && !(options.windowBits >= 16));
  const isComplete = lastPush >= 0 && inflator.err === 0 && (strm.data_type & 64) !== 0;
  return {
    lastPush,
    isRaw,
    content: Buffer.concat(chunks),
    /** What follows, if it has ended with a gzip member. */
    rest: isComplete && !isRaw && isGzip(whole.subarray(end - strm.total_in)) ? whole.subarray(end) : undefined,
  };
}

function faultOf(action: () => unknown) {
  try {
    action();
    return undefined;
  } catch (error) {
    return error.message;
  }
}

/** Whether the first stream or member runs out anywhere but at a flush or in a zlib checksum. */
export function isCutShort(bytes: Uint8Array, isRaw: boolean, dictionary: Uint8Array | undefined) {
  const options = { dictionary: dictionary?.length ? dictionary : undefined };
  const read = (...parts) => (isRaw ? inflateRawSync : unzipSync)(Buffer.concat(parts), options);
  if (faultOf(() => read(bytes)) !== "unexpected end of file") return false;
  const marker = Buffer.from("0000ffff", "hex");
  const endsInMarker = marker.equals(bytes.subarray(-4));
  // Only between two blocks is this byte a block of no type.
  const closing = [endsInMarker ? NOTHING : marker, Uint8Array.of(7)];
  if ((isRaw || endsInMarker) && faultOf(() => read(bytes, ...closing)) === "invalid block type") return false;
  if (isRaw || isGzip(bytes)) return true;
  return faultOf(() => inflateRawSync(bytes.subarray(bytes[1] & 32 ? 6 : 2), options)) !== undefined;
}

/** The same pushes with no surrogate pair split between two, and U+FFFD for each half that is alone. */
export function withWholeCharacters(pushes) {
  let held = "";
  return pushes.map(([piece, mode]) => {
    if (typeof piece !== "string") return [piece, mode];
    const text = held + piece;
    held = mode === true || mode === 4 ? "" : (text.match(/[\ud800-\udbff]$/)?.[0] ?? "");
    return [text.slice(0, text.length - held.length).toWellFormed(), mode];
  });
}
