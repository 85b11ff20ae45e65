// Keeps an even share of any amount of samples, in bounded memory and in one pass.
//
// Samples are cut into pieces, and each piece draws a lot from its number. It is kept while its lot is under a bar.
// Whenever the pool is full the bar drops, and the pieces that no longer pass it make room.

/** Long samples are cut into pieces of this size, so that a large file counts as many samples. */
const MAX_SAMPLE_PIECE_BYTES = 1 << 12;

const POOL_BYTES = 1 << 23;
const MAX_PIECES = 1 << 18;

export interface SamplePool {
  /** The pieces, end to end. */
  readonly bytes: Uint8Array;
  /** Where each starts, and then where the last ends. */
  readonly starts: readonly number[];
}

/** From 0 up to 1, with no pattern that samples could share. The first piece draws 0. */
function lotOf(pieceNumber: number): number {
  const once = Math.imul(pieceNumber ^ (pieceNumber >>> 16), 0x45d9f3b);
  const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
  return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
}

/** Each sample is copied before the next is asked for, so the caller may use one buffer for all. */
export function poolSamples(samples: Iterable<Uint8Array>): SamplePool {
  const bytes = new Uint8Array(POOL_BYTES);
  const starts = [0];
  const lots: number[] = [];
  let bar = 1;

  function lowerBar(): void {
    bar *= 0.75;
    let kept = 0;
    for (let piece = 0, start = 0; piece < lots.length; piece++) {
      const end = starts[piece + 1];
      if (lots[piece] < bar) {
        bytes.copyWithin(starts[kept], start, end);
        starts[kept + 1] = starts[kept] + end - start;
        lots[kept++] = lots[piece];
      }
      start = end;
    }
    lots.length = kept;
    starts.length = kept + 1;
  }

  let pieceNumber = 0;
  for (const sample of samples) {
    for (let start = 0; start < sample.length; start += MAX_SAMPLE_PIECE_BYTES) {
      const lot = lotOf(pieceNumber++);
      const size = Math.min(MAX_SAMPLE_PIECE_BYTES, sample.length - start);
      while (lot < bar && (starts[lots.length] + size > POOL_BYTES || lots.length === MAX_PIECES)) lowerBar();
      if (lot >= bar) continue;
      bytes.set(sample.subarray(start, start + size), starts[lots.length]);
      starts.push(starts[lots.length] + size);
      lots.push(lot);
    }
  }
  return { bytes: bytes.subarray(0, starts[lots.length]), starts };
}
