// A binary string has a character for each byte. Read as text, that is Latin-1.

/** `String.fromCharCode` takes its code units as arguments, and too many of those overflow the stack. */
const UNITS_PER_CALL = 8192;

export function stringOfUnits(units: Uint8Array | Uint16Array | number[]): string {
  let text = "";
  for (let at = 0; at < units.length; at += UNITS_PER_CALL) {
    text += String.fromCharCode.apply(null, units.slice(at, at + UNITS_PER_CALL) as number[]);
  }
  return text;
}

export function lowBytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
