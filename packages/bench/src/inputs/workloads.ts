import type { Corpus, CorpusFile } from "./corpus.js";

/** What one timed pass codes. Each piece takes a call of its own. */
export interface Workload {
  name: string;
  pieces: Uint8Array[];
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export function totalBytes(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0);
}

export function wholeFile({ name, bytes }: CorpusFile): Workload {
  return { name, pieces: [bytes] };
}

/** Up to `maxSlices` slices, evenly spread and never overlapping. None if the file is shorter than one. */
export function spreadSlices({ name, bytes }: CorpusFile, sliceBytes: number, maxSlices: number): Workload {
  const count = Math.min(maxSlices, Math.floor(bytes.length / sliceBytes));
  const pieces = Array.from({ length: count }, (_, index) => {
    const offset = Math.floor((index * bytes.length) / count);
    return bytes.subarray(offset, offset + sliceBytes);
  });
  return { name, pieces };
}

/** The lines that are not empty, without their line ends. */
export function splitLines(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; ) {
    const lineFeed = bytes.indexOf(LINE_FEED, start);
    const stop = lineFeed === -1 ? bytes.length : lineFeed;
    const end = bytes[stop - 1] === CARRIAGE_RETURN ? stop - 1 : stop;
    if (end > start) lines.push(bytes.subarray(start, end));
    start = stop + 1;
  }
  return lines;
}

/** The corpus's files end to end, over and over, cut off at `byteCount`. */
export function* repeatCorpus({ files }: Corpus, byteCount: number): Generator<Uint8Array> {
  for (let index = 0, remaining = byteCount; remaining > 0; index++) {
    const piece = files[index % files.length].bytes.subarray(0, remaining);
    remaining -= piece.length;
    yield piece;
  }
}

export function concatenate(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(totalBytes(pieces));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}
