// Text that goes through a stream. A character may be split wherever a push or a chunk ends, so its start waits here.
import { ChunkedText, decodeLoosely } from "#core/arguments/text.js";
import { bytesOf, type Data } from "../input.js";
import { characterBytes } from "../utf8-border.js";
import { flattenChunks } from "../utils/common.js";
import { string2buf } from "../utils/strings.js";
import type { Stream } from "./stream.js";

const encoders = /* @__PURE__ */ new WeakMap<Stream, ChunkedText>();

/** The bytes to deflate for a push. Half a pair waits for the next string, and is U+FFFD if bytes or the end come. */
export function bytesToDeflate(stream: Stream, data: Data | string, isLast: boolean): Uint8Array {
  let encoder = encoders.get(stream);
  if (typeof data !== "string") {
    const bytes = bytesOf(data);
    // An empty array is the usual way to ask for a flush alone, and parts no pair.
    const half = bytes.length > 0 || isLast ? encoder?.end() : undefined;
    return half ? flattenChunks([half, bytes]) : bytes;
  }
  if (encoder === undefined) {
    if (isLast) return string2buf(data);
    encoder = new ChunkedText(string2buf);
    encoders.set(stream, encoder);
  }
  const bytes = encoder.add(data);
  const half = isLast ? encoder.end() : undefined;
  return half ? flattenChunks([bytes, half]) : bytes;
}

const MAX_CUT_CHARACTER_BYTES = 3;

/** For each stream that has given text, the start of a character that its next chunk may complete. */
const cutStarts = /* @__PURE__ */ new WeakMap<Stream, Uint8Array>();
const hasGivenText = /* @__PURE__ */ new WeakSet<Stream>();

/** Where a last character starts that lacks its end, or else the length. Its start decodes to a single U+FFFD. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - MAX_CUT_CHARACTER_BYTES); at--) {
    if (bytes[at] < 0xc2 || bytes[at] > 0xf4) continue;
    const isCut = at + characterBytes(bytes[at]) > bytes.length && decodeLoosely(bytes.subarray(at)).length === 1;
    return isCut ? at : bytes.length;
  }
  return bytes.length;
}

/** Gives `onData` the characters that this chunk completes, if any. A byte-order mark at the very start is dropped. */
export function giveText(stream: Stream, chunk: Uint8Array, { keepsMark = false } = {}): void {
  const start = cutStarts.get(stream);
  const bytes = start?.length ? flattenChunks([start, chunk]) : chunk;
  const end = endOfWholeCharacters(bytes);
  cutStarts.set(stream, bytes.slice(end));
  if (end === 0) return;
  const text = decodeLoosely(bytes.subarray(0, end));
  const shown = keepsMark || hasGivenText.has(stream) ? text : text.replace(/^\ufeff/, "");
  hasGivenText.add(stream);
  if (shown !== "") stream.onData(shown);
}

/** U+FFFD if the output so far ends inside a character, or else nothing. */
export function cutCharacterOf(stream: Stream): string {
  return cutStarts.get(stream)?.length ? "\ufffd" : "";
}

/** Gives `onData` U+FFFD if the output has ended inside a character. */
export function endText(stream: Stream): void {
  const text = cutCharacterOf(stream);
  cutStarts.delete(stream);
  hasGivenText.delete(stream);
  if (text) stream.onData(text);
}
