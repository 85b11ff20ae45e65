// Text that goes through a stream. A character may be split wherever a push or a chunk ends, so its start waits here.
import { ChunkedText } from "@huffpack/core/internal";
import { bytesOf, type Data } from "../input.js";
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

interface Decoding {
  readonly decoder: TextDecoder;
  /** The end of what the decoder has been given, which includes any bytes that it holds. */
  lastBytes: number[];
}

const decodings = /* @__PURE__ */ new WeakMap<Stream, Decoding>();

/** Gives `onData` the characters that this chunk completes, if any. The stream's first chunk settles the options. */
export function giveText(stream: Stream, chunk: Uint8Array, options?: TextDecoderOptions): void {
  const decoding = decodings.get(stream) ?? { decoder: new TextDecoder("utf-8", options), lastBytes: [] };
  decodings.set(stream, decoding);
  const { decoder, lastBytes } = decoding;
  decoding.lastBytes = [...lastBytes, ...chunk.slice(-MAX_CUT_CHARACTER_BYTES)].slice(-MAX_CUT_CHARACTER_BYTES);
  const text = decoder.decode(chunk, { stream: true });
  if (text !== "") stream.onData(text);
}

/** U+FFFD if the output so far ends inside a character, or else nothing. A decoder tells only by ending, so a twin does. */
export function cutCharacterOf(stream: Stream): string {
  const lastBytes = decodings.get(stream)?.lastBytes;
  if (!lastBytes?.some((byte) => byte >= 0x80)) return "";
  const twin = new TextDecoder();
  twin.decode(Uint8Array.from(lastBytes), { stream: true });
  return twin.decode();
}

/** Gives `onData` U+FFFD if the output has ended inside a character. */
export function endText(stream: Stream): void {
  const text = decodings.get(stream)?.decoder.decode();
  if (text) stream.onData(text);
}
