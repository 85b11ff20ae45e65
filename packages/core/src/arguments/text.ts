// Strings to UTF-8 and back. The runtime's coders are used where they can be trusted. Hermes and jsdom lack one or
// both, and common polyfills cannot refuse invalid bytes, so each direction also has a loop of its own.
import { HuffpackError } from "../errors.js";
import { probe } from "../host.js";

/** `String.fromCharCode` takes its code units as arguments, and too many of those overflow the stack. */
const UNITS_PER_CALL = 4096;

/** Encodes a string. One with a lone surrogate has no UTF-8 form, so it is refused. */
export function encodeUtf8(text: string): Uint8Array {
  // Under the `u` flag, the halves of a pair count as one character, which is outside this range.
  const surrogateIndex = text.search(/[\ud800-\udfff]/u);
  if (surrogateIndex >= 0) {
    throw new HuffpackError("INVALID_TEXT", `lone surrogate at index ${surrogateIndex}: the string has no UTF-8 form`);
  }
  return probe(() => new TextEncoder())?.encode(text) ?? encodeByHand(text);
}

/** A lone surrogate takes three bytes, as if it were a character. */
export function encodeByHand(text: string): Uint8Array {
  const bytes = new Uint8Array(3 * text.length);
  let at = 0;
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point < 0x80) {
      bytes[at++] = point;
      continue;
    }
    // The first byte has a one bit for each byte of the character. Each further byte is 10 and six more bits.
    const furtherBytes = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[at++] = (0xff80 >> furtherBytes) | (point >> (6 * furtherBytes));
    for (let shift = 6 * (furtherBytes - 1); shift >= 0; shift -= 6) bytes[at++] = 0x80 | ((point >> shift) & 63);
    if (furtherBytes === 3) index++;
  }
  return bytes.subarray(0, at);
}

/** Encodes text that comes in chunks. It holds back the first half of a surrogate pair, as the next may complete it. */
export class ChunkedText {
  readonly #encode: (text: string) => Uint8Array;
  #held = "";

  /** `encode` decides what becomes of a lone surrogate. If it throws, nothing has changed. */
  constructor(encode: (text: string) => Uint8Array = encodeUtf8) {
    this.#encode = encode;
  }

  add(chunk: string): Uint8Array {
    const text = this.#held + chunk;
    const wholeLength = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.length - 1 : text.length;
    const bytes = this.#encode(text.slice(0, wholeLength));
    this.#held = text.slice(wholeLength);
    return bytes;
  }

  /** Encodes the half that is held, if any, because bytes or the end come next. */
  end(): Uint8Array | undefined {
    const bytes = this.#held === "" ? undefined : this.#encode(this.#held);
    this.#held = "";
    return bytes;
  }
}

/** Decodes UTF-8. A leading byte-order mark is kept, and invalid bytes are refused. */
export function decodeUtf8(bytes: Uint8Array): string {
  const decoder = strictDecoder();
  // Browsers refuse to decode from memory that is shared or can be resized.
  const isFixed = bytes.buffer instanceof ArrayBuffer && !(bytes.buffer as { resizable?: boolean }).resizable;
  try {
    return decoder === undefined ? decodeByHand(bytes) : decoder.decode(isFixed ? bytes : new Uint8Array(bytes));
  } catch (cause) {
    if ((cause as Error).name === "TypeError") {
      throw new HuffpackError("INVALID_TEXT", "the data is not UTF-8 text; read it as bytes", { cause });
    }
    throw new HuffpackError("OUTPUT_TOO_LARGE", `${bytes.length} bytes are too many for a string`, { cause });
  }
}

function strictDecoder(): TextDecoder | undefined {
  const decoder = probe(() => new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }));
  return decoder?.fatal && decoder.ignoreBOM ? decoder : undefined;
}

/** The least code point that needs one, two or three further bytes. A longer spelling of a lower one is invalid. */
const LEAST_POINTS = [0x80, 0x800, 0x10000];

function decodeByHand(bytes: Uint8Array): string {
  let text = "";
  let units: number[] = [];
  for (let at = 0; at < bytes.length; ) {
    const start = at;
    let point = bytes[at++];
    if (point >= 0x80) {
      const furtherBytes = Math.clz32(~point << 24) - 1;
      point &= 63 >> furtherBytes;
      for (; at <= start + furtherBytes && bytes[at] >> 6 === 2; at++) point = (point << 6) | (bytes[at] & 63);
      const isCharacter = point >= LEAST_POINTS[furtherBytes - 1] && point <= 0x10ffff && point >> 11 !== 0xd800 >> 11;
      if (at <= start + furtherBytes || !isCharacter) throw new TypeError(`invalid UTF-8 at byte ${start}`);
    }
    if (point < 0x10000) units.push(point);
    else units.push(0xd800 + ((point - 0x10000) >> 10), 0xdc00 + (point & 1023));
    if (units.length >= UNITS_PER_CALL) {
      text += String.fromCharCode(...units);
      units = [];
    }
  }
  return text + String.fromCharCode(...units);
}
