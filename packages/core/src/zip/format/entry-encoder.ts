// An archive is written in steps. Each has a slice to code, which any thread may do at any time, and says what is to be
// written once that is done. Only the second half must happen in order, so any number of threads give the same bytes.
import { checksumOfBytes, crc32OfBoth } from "../../gzip/backend/checksums.js";
import type { DeflateKernels } from "../../gzip/backend/deflate-kernels.js";
import { SLICE_BYTES } from "../../gzip/backend/deflate-map.js";
import { WINDOW_BYTES } from "../../gzip/constants.js";
import { deflateSlice, sumSlice } from "../../gzip/encoder/deflation.js";
import type { SliceSettings } from "../../gzip/encoder/settings.js";
import { type ArchiveWriter, DEFLATE_VERSION } from "./archive-writer.js";
import { DEFLATED, type Header } from "./records.js";

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
/** Stands for the level of a slice that needs only its CRC-32. */
export const SUM_ONLY = -1;

/** Every slice of an entry is full but the last, which may be empty. Together they give the bytes of `deflateRaw`. */
export interface Slice {
  /** What the entry has right before the data, and may repeat. */
  readonly history: Uint8Array;
  readonly data: Uint8Array;
  readonly level: number;
}

export interface CodedSlice {
  readonly crc: number;
  /** It holds only until any other call of the library. */
  readonly deflated: Uint8Array;
}

export interface Step extends Slice {
  /** Gives the archive's next bytes, which may include `coded.deflated` itself. */
  finish(coded: CodedSlice): Uint8Array[];
}

export function codeSlice(kernels: DeflateKernels, { history, data, level }: Slice): CodedSlice {
  if (level === SUM_ONLY) return { crc: checksumOfBytes(kernels, "crc32", data, 0) >>> 0, deflated: NO_BYTES };
  // The format only decides on the checksum here, and zip's is gzip's.
  const settings: SliceSettings = {
    kernels,
    format: "gzip",
    level,
    matches: "any",
    hasFixedCodes: false,
    windowBytes: WINDOW_BYTES,
  };
  const { bytes, deflated } = kernels.workspace;
  const end = deflateSlice(settings, history, data, data.length < SLICE_BYTES, deflated.at);
  return { crc: sumSlice(settings, history, data.length, 0) >>> 0, deflated: bytes.subarray(deflated.at, end) };
}

/** A step with nothing to code. */
export function plainStep(finish: () => Uint8Array[]): Step {
  return { history: NO_BYTES, data: NO_BYTES, level: SUM_ONLY, finish };
}

export type Totals = Pick<Header, "crc" | "size" | "compressedSize">;

export function noTotals(): Totals {
  return { crc: 0, size: 0, compressedSize: 0 };
}

export function addSlice(totals: Totals, data: Uint8Array, { crc, deflated }: CodedSlice): void {
  totals.crc = totals.size === 0 ? crc : crc32OfBoth(totals.crc, crc, data.length) >>> 0;
  totals.size += data.length;
  totals.compressedSize += deflated.length;
}

export function markDeflated(header: Header): void {
  header.method = DEFLATED;
  header.versionNeeded = DEFLATE_VERSION;
}

export function detached(): TypeError {
  return new TypeError("an entry's buffer was detached or resized during the call");
}

/** The steps of an entry whose data is all there. The last one writes it: deflated if that pays, and else stored. */
export function* wholeSteps(
  writer: ArchiveWriter,
  header: Header,
  whole: Uint8Array,
  entryLevel: number,
): Generator<Step, void> {
  const size = whole.length;
  const level = entryLevel === 0 || size === 0 ? SUM_ONLY : entryLevel;
  const totals = noTotals();
  const pieces: Uint8Array[] = [];
  for (let at = 0; at <= size; at += SLICE_BYTES) {
    // An array whose memory is gone passes for empty.
    if (whole.length !== size) throw detached();
    const data = size < SLICE_BYTES ? whole : whole.subarray(at, at + SLICE_BYTES);
    const history = at === 0 || level === SUM_ONLY ? NO_BYTES : whole.subarray(at - WINDOW_BYTES, at);
    const finish = (coded: CodedSlice): Uint8Array[] => {
      if (whole.length !== size) throw detached();
      addSlice(totals, data, coded);
      pieces.push(data.length < SLICE_BYTES ? coded.deflated : coded.deflated.slice());
      if (data.length === SLICE_BYTES) return [];
      const shrinks = level !== SUM_ONLY && totals.compressedSize < size;
      header.crc = totals.crc;
      header.size = size;
      header.compressedSize = shrinks ? totals.compressedSize : size;
      if (shrinks) markDeflated(header);
      const local = writer.startEntry(header);
      writer.endEntry(header);
      return shrinks ? [local, ...pieces] : [local, whole];
    };
    yield { history, data, level, finish };
  }
}
