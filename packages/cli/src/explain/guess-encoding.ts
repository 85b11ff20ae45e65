// Guesses at what bytes are when they are not the UTF-8 that was expected. A guess only ever goes into a message.

/** How much of a text a guess looks at. */
export const SAMPLE_BYTES = 1024;

/** Latin, Greek, Cyrillic, Hebrew, Arabic and the other scripts below U+0900 have a high byte up to this. */
const MAX_ALPHABET_HIGH_BYTE = 0x08;

/**
 * Names UTF-16 or UTF-32 that lacks a byte-order mark. Such text is often valid UTF-8 too, but gives itself away: one
 * byte of nearly every unit is zero or a control character, and the other hardly ever is.
 */
export function guessWideEncoding(start: Buffer): string | undefined {
  const sample = start.subarray(0, SAMPLE_BYTES);
  if (sample.length < 4) return undefined;
  const isMostlyHigh = (offset: number, unitBytes: number): boolean =>
    shareOfHighBytes(sample, offset, unitBytes) > 0.7;
  const isMostlyLow = (offset: number, unitBytes: number): boolean => shareOfHighBytes(sample, offset, unitBytes) < 0.3;
  if (sample.length % 4 === 0 && isMostlyHigh(1, 4) && isMostlyHigh(2, 4)) {
    if (isMostlyLow(0, 4) && isMostlyHigh(3, 4)) return "UTF-32LE";
    if (isMostlyLow(3, 4) && isMostlyHigh(0, 4)) return "UTF-32BE";
  }
  if (isMostlyLow(0, 2) && isMostlyHigh(1, 2)) return "UTF-16LE";
  if (isMostlyLow(1, 2) && isMostlyHigh(0, 2)) return "UTF-16BE";
  return undefined;
}

function shareOfHighBytes(sample: Buffer, offset: number, unitBytes: number): number {
  const bytes = sample.filter((_, index) => index % unitBytes === offset);
  return bytes.filter((byte) => byte <= MAX_ALPHABET_HIGH_BYTE).length / bytes.length;
}

/** Says what `bytes` seem to be, given that they stop being UTF-8 at `invalidOffset`. */
export function describeNonUtf8(bytes: Buffer, invalidOffset: number): string {
  const sample = bytes.subarray(Math.max(0, invalidOffset - SAMPLE_BYTES), invalidOffset + SAMPLE_BYTES);
  if (sample.some((byte) => byte <= MAX_ALPHABET_HIGH_BYTE)) return "binary data, or UTF-16 without a byte-order mark";
  const text = sample.toString();
  const validCount = text.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0;
  const invalidCount = text.match(/\ufffd/g)?.length ?? 0;
  if (validCount >= invalidCount) return "UTF-8 that is damaged, or mixed with another encoding";
  // From 0xA0 on, Windows-1252 has the same numbers as Unicode.
  const byte = bytes[invalidOffset];
  const example = byte > 0xa0 ? ` (where that byte is "${String.fromCharCode(byte)}")` : "";
  return `Windows-1252${example} or another legacy encoding`;
}
