// What the one-call functions ask of their input, and `Inflate` does not: all its members, and that none is cut short.

import type { InflateStream } from "#pako/classes/inflate.js";
import { endOfZeros, GZIP_SIGNATURE } from "#pako/classes/members.js";
import { Z_NO_FLUSH, Z_STREAM_END, ZStream } from "#pako/index.js";
import { type InflateState, sizeOfRaw } from "#pako/zlib/inflate-state.js";

/**
 * Where the next member starts, if there is one. pako 1 overlooks whatever follows a member, and programs rely on that.
 * So other bytes count as a member only if they have its signature, the start of that, or all of it but one byte.
 */
export function nextMemberOf({ input, next_in: memberEnd }: ZStream): number | undefined {
  const start = endOfZeros(input, memberEnd);
  const matchesAt = (at: number): number => GZIP_SIGNATURE.filter((byte, index) => input[at + index] === byte).length;
  if (matchesAt(start) >= 2 || (start === input.length - 1 && matchesAt(start) === 1)) return start;
  // The last zero may be a first byte that was wiped.
  return start > memberEnd && matchesAt(start - 1) >= 2 ? start - 1 : undefined;
}

const FLUSH_MARKER = [0, 0, 0xff, 0xff];
const EMPTY_LAST_BLOCK = [3, 0];
const ZLIB_HEADER_BYTES = 2;
const DICTIONARY_FLAG = 0x20;
const DICTIONARY_SUM_BYTES = 4;

/**
 * Whether input that has run out before its end is whole all the same, as programs written for pako 1 expect of:
 *
 * - a message that stops at a flush, which in raw DEFLATE may lack its marker, as WebSocket sends it;
 * - zlib data that lacks only its checksum, as in some PDF files.
 *
 * `first` is the state that the stream began with, so no later member is excused.
 */
export function isWholeWithoutEnd({ strm, options }: InflateStream, first: InflateState, input: Uint8Array): boolean {
  const endsInMarker = FLUSH_MARKER.every((byte, index) => input.at(index - FLUSH_MARKER.length) === byte);
  if (first.isRaw) return isEndedBy(first, endsInMarker ? EMPTY_LAST_BLOCK : [...FLUSH_MARKER, ...EMPTY_LAST_BLOCK]);
  const sum = littleEndian(strm.adler);
  const trailer = first.isGzip ? [...sum, ...littleEndian(strm.total_out)] : sum.reverse();
  if (endsInMarker && isEndedBy(first, [...EMPTY_LAST_BLOCK, ...trailer])) return true;
  if (input[0] === GZIP_SIGNATURE[0]) return false;
  const headerBytes = ZLIB_HEADER_BYTES + (input[1] & DICTIONARY_FLAG ? DICTIONARY_SUM_BYTES : 0);
  return sizeOfRaw(input.subarray(headerBytes), options.dictionary as Uint8Array | undefined) === strm.total_out;
}

/** Whether exactly these bytes end the data, with no more output. The marker alone proves nothing: content may hold it. */
function isEndedBy(state: InflateState, bytes: number[]): boolean {
  const strm = new ZStream();
  strm.input = Uint8Array.from(bytes);
  strm.avail_in = bytes.length;
  strm.output = new Uint8Array(1);
  strm.avail_out = 1;
  return state.inflate(strm, Z_NO_FLUSH) === Z_STREAM_END && strm.avail_in === 0 && strm.total_out === 0;
}

function littleEndian(word: number): number[] {
  return [0, 8, 16, 24].map((shift) => (word >>> shift) & 255);
}
