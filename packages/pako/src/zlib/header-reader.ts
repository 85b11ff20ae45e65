// zlib tells gzip from its own format by the first two bytes, fills in a `GZheader`, and stops to ask for a dictionary.
// Core's reader does none of these, so its parsers read the header first, straight from the `ZStream`, and it then
// starts after that.
import { type ByteSource, parseGzipHeader, parseZlibHeader, type RawGzipHeader } from "#core/gzip/format/wrappers.js";
import { stringOfUnits } from "../binary-strings.js";
import { Z_DEFLATED } from "./constants.js";
import { Fault } from "./faults.js";
import type { GZheader, ZStream } from "./structures.js";

/** Which headers a stream may start with. With neither, it is raw DEFLATE. */
export interface Wrappers {
  readonly zlib: boolean;
  readonly gzip: boolean;
  /** The largest window that a zlib header may state. */
  readonly windowBits: number;
}

/** What a header says of the data after it. */
export interface Wrapper {
  readonly format: "gzip" | "deflate";
  readonly gzipFields?: RawGzipHeader;
  /** The Adler-32 of the dictionary that it needs. */
  readonly dictionarySum?: number | undefined;
}

/** The format that starts with these bytes, or the first of zlib's objections to them. */
export function formatOf(wrappers: Wrappers, first: number, second: number): Wrapper["format"] {
  if (wrappers.gzip && first === 0x1f && second === 0x8b) return "gzip";
  if (!wrappers.zlib || ((first << 8) | second) % 31 !== 0) throw new Fault("incorrect header check");
  if ((first & 15) !== Z_DEFLATED) throw new Fault("unknown compression method");
  if ((first >> 4) + 8 > wrappers.windowBits) throw new Fault("invalid window size");
  return "deflate";
}

export function fillHeader(header: GZheader, fields: RawGzipHeader): void {
  const { isText, mtime, hint, os, extra, name, comment, hasHeaderCrc } = fields;
  header.text = Number(isText);
  header.time = mtime;
  header.xflags = hint;
  header.os = os;
  if (extra) header.extra_len = extra.length;
  header.extra = extra?.length ? new Uint8Array(extra) : null;
  header.name = name ? stringOfUnits(name) : null;
  header.comment = comment ? stringOfUnits(comment) : null;
  header.hcrc = Number(hasHeaderCrc);
  header.done = true;
}

export class HeaderReader implements ByteSource {
  readonly #strm: ZStream;
  readonly #steps: Generator<void, Wrapper>;
  /** Bytes that have left the stream, but that the parser has yet to read. */
  readonly #held: number[] = [];

  constructor(strm: ZStream, wrappers: Wrappers) {
    this.#strm = strm;
    this.#steps = this.#parse(wrappers);
  }

  get availableBytes(): number {
    return this.#held.length + this.#strm.avail_in;
  }

  byte(): number {
    return this.#held.shift() ?? this.#take();
  }

  /** Takes the stream's input up to the end of the header, and gives `undefined` if that has not arrived. */
  read(): Wrapper | undefined {
    const step = this.#steps.next();
    if (step.done) return step.value;
    while (this.#strm.avail_in > 0) this.#held.push(this.#take());
    return undefined;
  }

  #take(): number {
    const strm = this.#strm;
    strm.avail_in--;
    return strm.input[strm.next_in++] & 255;
  }

  *#parse(wrappers: Wrappers): Generator<void, Wrapper> {
    while (this.availableBytes < 2) yield;
    const [first, second] = [this.byte(), this.byte()];
    const format = formatOf(wrappers, first, second);
    this.#held.push(first, second);
    if (format === "gzip") return { format, gzipFields: yield* parseGzipHeader(this, true) };
    return { format, dictionarySum: yield* parseZlibHeader(this) };
  }
}
