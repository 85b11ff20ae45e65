// Reads parts of a file over HTTP, by the range requests of RFC 9110. It sends only a `Range` with both of its ends,
// which is the one form that a page may send to another origin without asking first. `If-Range` would need that, so
// the validators of the answers are compared instead.
import { typeName } from "../../arguments/input.js";
import { checkOptions } from "../../arguments/options.js";
import type { FileHandleLike } from "../../arguments/range-source.js";
import { HuffpackError } from "../../errors.js";

/** The options of `fetch`, such as `signal`, `headers` and `credentials`, which go with every request. */
export interface UrlSourceOptions extends Omit<RequestInit, "method" | "body"> {
  /** In place of the global one. */
  fetch?: ((url: string | URL, init: RequestInit) => Promise<Response>) | undefined;
}

/** Less than this costs as much as a request does, and the next read is likely to want what follows. */
const MIN_REQUEST_BYTES = 1 << 16;
const KEPT_BLOCKS = 4;

interface Block {
  readonly start: number;
  readonly bytes: Uint8Array;
}

class UrlSource implements FileHandleLike {
  readonly #url: string | URL;
  readonly #fetch: NonNullable<UrlSourceOptions["fetch"]>;
  readonly #init: RequestInit;
  /** The latest answers, newest first. */
  #blocks: Block[] = [];
  readonly #pending = new Map<readonly [start: number, end: number], Promise<Block>>();
  /** The one answer with the whole file, from the moment that it is needed. */
  #whole: Promise<Block> | undefined;
  #size: number | undefined;
  #tag: string | undefined;
  #time: string | undefined;
  /** Until the first answer has come, nobody knows whether each request would bring the whole file. */
  #first: Promise<unknown> | undefined;

  constructor(url: string | URL, { fetch = globalThis.fetch, ...init }: UrlSourceOptions) {
    this.#url = url;
    this.#fetch = fetch;
    this.#init = init;
  }

  async stat(): Promise<{ size: number }> {
    if (this.#size === undefined) await this.read(new Uint8Array(1), 0, 1, 0);
    return { size: this.#size ?? 0 };
  }

  async read(buffer: Uint8Array, offset: number, length: number, position: number): Promise<{ bytesRead: number }> {
    while (this.#first !== undefined) await this.#first;
    this.#init.signal?.throwIfAborted();
    const block = length > 0 ? await this.#blockAt(position, length) : undefined;
    const part = block?.bytes.subarray(position - block.start, position - block.start + length) ?? new Uint8Array(0);
    buffer.set(part, offset);
    return { bytesRead: part.length };
  }

  /** Gives a block that holds the position, or none beyond the end. It may end before `length` does. */
  async #blockAt(position: number, length: number): Promise<Block | undefined> {
    const holdsPosition = ({ start, bytes }: Block): boolean => start <= position && position < start + bytes.length;
    const kept = this.#blocks.find(holdsPosition);
    if (kept !== undefined || position >= (this.#size ?? Infinity)) return kept;
    // Entries that are read at once mostly lie side by side.
    for (const [[start, end], pending] of this.#pending) {
      if (position < start || position >= end) continue;
      const block = await pending;
      if (holdsPosition(block)) return block;
      break;
    }
    const range = [position, Math.min(position + Math.max(length, MIN_REQUEST_BYTES), this.#size ?? Infinity)] as const;
    const request = this.#request(...range);
    this.#pending.set(range, request);
    const settled = request
      .then(
        () => {},
        () => {},
      )
      .then(() => {
        this.#pending.delete(range);
        if (this.#first === settled) this.#first = undefined;
      });
    if (this.#blocks.length === 0) this.#first = settled;
    return request;
  }

  async #request(start: number, end: number): Promise<Block> {
    if (this.#whole !== undefined) return this.#whole;
    const response = await this.#get(`bytes=${start}-${end - 1}`);
    const isAboutRange = response.status === 206 || response.status === 416;
    if (!isAboutRange && this.#whole === undefined) return this.#shareWhole(Promise.resolve(response));
    try {
      const part = isAboutRange ? await this.#partIn(response, start) : undefined;
      if (part !== undefined) return part;
    } finally {
      await discard(response);
    }
    return this.#whole ?? this.#shareWhole(this.#get(undefined));
  }

  /**
   * Gives nothing if no part that holds `start` is to be had: the range was refused or replaced, another origin hides
   * its header, or it is one of compressed content.
   */
  async #partIn(response: Response, start: number): Promise<Block | undefined> {
    const { status, headers } = response;
    const range = /^bytes (?:(\d+)-(\d+)|\*)\/(?:(\d+)|\*)$/i.exec(headers.get("content-range") ?? "");
    if (range === null) return undefined;
    const [first, last, size] = [1, 2, 3].map((group) => Number(range[group]));
    if (status === 416) {
      // A server may refuse any range, so only a size that it states shows where the file ends.
      if (!(start >= size)) return undefined;
      this.#noteSize(size);
      return { start, bytes: new Uint8Array(0) };
    }
    if (isEncoded(headers)) return undefined;
    this.#noteValidators(headers);
    if (!(first <= last) || size <= last) throw invalidRange();
    if (size >= 0) this.#noteSize(size);
    // A server may send less than was asked for, or round the range outwards.
    if (start < first || last < start) return undefined;
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (bytes.length !== last - first + 1) throw invalidRange();
    const block = { start: first, bytes };
    if (this.#whole === undefined) this.#blocks = [block, ...this.#blocks.slice(0, KEPT_BLOCKS - 1)];
    return block;
  }

  #get(range: string | undefined): Promise<Response> {
    const headers = new Headers(this.#init.headers);
    if (range !== undefined) headers.set("range", range);
    else for (const name of ["range", "if-range"]) headers.delete(name);
    // A browser's own `fetch` refuses to be called as a method.
    const fetch = this.#fetch;
    return fetch(this.#url, { ...this.#init, headers });
  }

  /** Reads that are under way all get this answer. After a failure, the next read asks again. */
  #shareWhole(answer: Promise<Response>): Promise<Block> {
    this.#whole = answer
      .then((response) => this.#keepWhole(response).finally(() => discard(response)))
      .catch((error: unknown) => {
        this.#whole = undefined;
        throw error;
      });
    return this.#whole;
  }

  /** The server ignores ranges, so the file is kept and never asked for again. */
  async #keepWhole(response: Response): Promise<Block> {
    const { status, statusText, headers } = response;
    // A proxy that has transformed an answer gives it the second status.
    if (status !== 200 && status !== 203) throw new Error(`the server answered ${status} ${statusText}`.trim());
    this.#noteValidators(headers);
    const bytes = new Uint8Array(await response.arrayBuffer());
    this.#noteSize(bytes.length);
    // The tag of compressed content cannot be compared, but what earlier answers held can.
    const differs = (kept: Block): boolean => kept.bytes.some((byte, index) => byte !== bytes[kept.start + index]);
    if (this.#blocks.some(differs)) throw changed();
    this.#blocks = [{ start: 0, bytes }];
    return this.#blocks[0];
  }

  #noteSize(size: number): void {
    this.#size = unchanged(this.#size, size);
  }

  #noteValidators(headers: Headers): void {
    // Compressed content is another representation, to which Apache gives another tag.
    const tag = isEncoded(headers) ? null : headers.get("etag");
    const time = headers.get("last-modified");
    // A file that is dated in the future is given the time of each answer, so its tag alone can tell.
    const tagSuffices =
      tag !== null && this.#tag !== undefined && (!tag.startsWith("W/") || time === headers.get("date"));
    // The RFC joins ranges only under a strong tag. But Express gives every file a weak one, and other servers none.
    this.#tag = unchanged(this.#tag, tag?.replace(/^W\//, ""));
    if (!tagSuffices) this.#time = unchanged(this.#time, time ?? undefined);
  }
}

function unchanged<Value>(known: Value | undefined, stated: Value | undefined): Value | undefined {
  if (known !== undefined && stated !== undefined && known !== stated) throw changed();
  return known ?? stated;
}

function isEncoded(headers: Headers): boolean {
  return !/^(identity)?$/i.test(headers.get("content-encoding") ?? "");
}

/** A body that nobody wants may have failed already, as a part of compressed content does. */
async function discard(response: Response): Promise<void> {
  if (!response.bodyUsed) await response.body?.cancel().catch(() => {});
}

function invalidRange(): Error {
  return new Error("the server answered with an invalid range");
}

function changed(): HuffpackError {
  return new HuffpackError("SOURCE_CHANGED", "the file on the server has changed since it was first read");
}

/**
 * A `RangeSource` for `openZip` and `decompressRange`, which fetches only the parts that they read. From a server that
 * ignores ranges, it fetches the whole file once and keeps it.
 *
 * @throws {TypeError} For a bad argument. A read fails with `SOURCE_CHANGED` if the file has been replaced.
 * @example
 * const archive = await openZip(urlSource("https://example.com/data.zip", { signal }));
 */
export function urlSource(url: string | URL, options: UrlSourceOptions = {}): FileHandleLike {
  if (typeof url !== "string" && typeName(url) !== "URL")
    throw new TypeError(`expected a URL or a string, got ${typeName(url)}`);
  checkOptions(options);
  return new UrlSource(url, options);
}
