// What the parts of the reader share.
//
// They are generators, so that bytes in memory and a stream share them. One yields a number to ask for the next that many
// bytes, and gets fewer only where the input ends.
import { corrupt, HuffpackError, truncated, unsupported } from "../../errors.js";

export type Reading<Result> = Generator<number, Result, Uint8Array>;

export function notTar(): Error {
  return new HuffpackError("NOT_HUFFPACK", "not in tar format, or still compressed");
}

export function lostHeader(): Error {
  return corrupt("a tar header is missing, or fails its checksum");
}

export function check(isRight: boolean, what: string): void {
  if (!isRight) throw corrupt(`a tar entry has a bad ${what}`);
}

export function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit) throw unsupported(`a tar entry's ${what} passes the limit of ${limit}`);
}

export function checkSize(size: number): number {
  check(Number.isSafeInteger(size) && size >= 0, "size");
  return size;
}

/** Gives `NaN` for all else that `Number` would take, such as an empty text or "0x3". */
export function decimal(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : Number.NaN;
}

export function* exactly(size: number): Reading<Uint8Array> {
  const bytes = yield size;
  if (bytes.length < size) throw truncated();
  return bytes;
}
