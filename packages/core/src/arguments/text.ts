// Strings to UTF-8 and back. Hermes and jsdom lack the platform's coders, so a library stands between.
import { utf8fromString, utf8fromStringLoose, utf8toString, utf8toStringLoose } from "@exodus/bytes/utf8.js";
import { HuffpackError } from "../errors.js";

/** Asked for a `Uint8Array`, the library would refuse its own result under jsdom, where that is of another realm. */
const AS_BUFFER = "arraybuffer";

/** Browsers refuse to decode from memory that is shared or can be resized, and the library from another realm's. */
function decodable(bytes: Uint8Array): Uint8Array {
  const { buffer } = bytes;
  const isPlain =
    bytes instanceof Uint8Array && buffer instanceof ArrayBuffer && !(buffer as { resizable?: boolean }).resizable;
  return isPlain ? bytes : new Uint8Array(bytes);
}

/** Puts U+FFFD in place of a lone surrogate. */
export function encodeLoosely(text: string): Uint8Array {
  return new Uint8Array(utf8fromStringLoose(text, AS_BUFFER));
}

/** Puts U+FFFD in place of invalid bytes. */
export function decodeLoosely(bytes: Uint8Array): string {
  return utf8toStringLoose(decodable(bytes));
}

/** Encodes a string. One with a lone surrogate has no UTF-8 form, so it is refused. */
export function encodeUtf8(text: string): Uint8Array {
  try {
    return new Uint8Array(utf8fromString(text, AS_BUFFER));
  } catch (cause) {
    // Under the `u` flag, the halves of a pair count as one character, which is outside this range.
    const index = text.search(/[\ud800-\udfff]/u);
    if (index < 0) throw cause;
    throw new HuffpackError("INVALID_TEXT", `lone surrogate at index ${index}: the string has no UTF-8 form`);
  }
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
  try {
    return utf8toString(decodable(bytes));
  } catch (cause) {
    if ((cause as Error).name === "TypeError") {
      throw new HuffpackError("INVALID_TEXT", "the data is not UTF-8 text; read it as bytes", { cause });
    }
    throw new HuffpackError("OUTPUT_TOO_LARGE", `${bytes.length} bytes are too many for a string`, { cause });
  }
}
