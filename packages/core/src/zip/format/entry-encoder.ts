// An archive is written in steps. Each has a slice to code, which any thread may do at any time, and says what is to be
// written once that is done. Only the second half must happen in order, so any number of threads give the same bytes.
import type { BackendOption } from "../../backend.js";
import type { Slice } from "../../codec.js";
import { detached } from "../../streams/pieces.js";
import type { RecordWriter } from "./coders.js";
import { crc32OfBoth, ENCODING, WRITTEN_METHOD, WRITTEN_VERSION } from "./methods.js";
import type { Header } from "./records.js";

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
/** Stands for the level of a slice that needs only its CRC-32. */
export const SUM_ONLY = -1;

export interface LevelledSlice extends Slice {
  readonly level: number;
}

export interface CodedSlice {
  readonly crc: number;
  /** It holds only until any other call of the library. */
  readonly coded: Uint8Array;
}

export interface Step extends LevelledSlice {
  /** Gives the archive's next bytes, which may include `result.coded` itself. */
  finish(result: CodedSlice): Uint8Array[];
}

export function codeSlice(slice: LevelledSlice, options: BackendOption): CodedSlice {
  if (slice.level === SUM_ONLY) return { crc: ENCODING.crc32(slice.data, options), coded: NO_BYTES };
  return ENCODING.codeSlice(slice, slice.level, options);
}

/** A step with nothing to code. */
export function plainStep(finish: () => Uint8Array[]): Step {
  return { history: NO_BYTES, data: NO_BYTES, level: SUM_ONLY, finish };
}

export type Totals = Pick<Header, "crc" | "size" | "compressedSize">;

export function noTotals(): Totals {
  return { crc: 0, size: 0, compressedSize: 0 };
}

export function addSlice(totals: Totals, data: Uint8Array, { crc, coded }: CodedSlice): void {
  totals.crc = totals.size === 0 ? crc : crc32OfBoth(totals.crc, crc, data.length) >>> 0;
  totals.size += data.length;
  totals.compressedSize += coded.length;
}

export function markCoded(header: Header): void {
  header.method = WRITTEN_METHOD;
  header.versionNeeded = WRITTEN_VERSION;
}

/** The steps of an entry whose data is all there. The last one writes it: coded if that pays, and else stored. */
export function* wholeSteps(
  writer: RecordWriter,
  header: Header,
  whole: Uint8Array,
  entryLevel: number,
): Generator<Step, void> {
  const [size, { sliceBytes, historyBytes }] = [whole.length, ENCODING];
  const level = entryLevel === 0 || size === 0 ? SUM_ONLY : entryLevel;
  const totals = noTotals();
  const pieces: Uint8Array[] = [];
  for (let at = 0; at <= size; at += sliceBytes) {
    // An array whose memory is gone passes for empty.
    if (whole.length !== size) throw detached();
    const data = size < sliceBytes ? whole : whole.subarray(at, at + sliceBytes);
    const history = at === 0 || level === SUM_ONLY ? NO_BYTES : whole.subarray(at - historyBytes, at);
    const finish = (result: CodedSlice): Uint8Array[] => {
      if (whole.length !== size) throw detached();
      addSlice(totals, data, result);
      pieces.push(data.length < sliceBytes ? result.coded : result.coded.slice());
      if (data.length === sliceBytes) return [];
      const shrinks = level !== SUM_ONLY && totals.compressedSize < size;
      header.crc = totals.crc;
      header.size = size;
      header.compressedSize = shrinks ? totals.compressedSize : size;
      if (shrinks) markCoded(header);
      const local = writer.startEntry(header);
      return [local, ...(shrinks ? pieces : [whole]).map((piece) => writer.data(piece)), ...writer.endEntry(header)];
    };
    yield { history, data, level, finish };
  }
}
