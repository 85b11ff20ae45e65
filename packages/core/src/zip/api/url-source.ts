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
  #isWhole = false;
  #size: number | undefined;
  readonly #validators = new Map<string, string>();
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
    const response = await this.#get(`bytes=${start}-${end - 1}`);
    try {
      const { status, headers } = response;
      if (status !== 206 && status !== 416) return await this.#keepWhole(response);
      const range = /^bytes (?:(\d+)-(\d+)|\*)\/(?:(\d+)|\*)$/i.exec(headers.get("content-range") ?? "");
      const [first, last, size] = [1, 2, 3].map((group) => Number(range?.[group]));
      if (status === 416) {
        if (size >= 0) this.#noteSize(size);
        if (start >= (this.#size ?? 0)) return { start, bytes: new Uint8Array(0) };
        // A server that states the same size has only refused the range.
        if (size !== this.#size) throw changed();
      } else if (range !== null && !isEncoded(headers)) {
        this.#noteValidators(headers);
        // A server may send less than was asked for, or round the range outwards.
        if (!(first <= start && start <= last) || size <= last) throw anotherRange();
        if (size >= 0) this.#noteSize(size);
        const bytes = new Uint8Array(await response.arrayBuffer());
        if (bytes.length !== last - first + 1) throw anotherRange();
        if (!this.#isWhole) this.#blocks = [{ start: first, bytes }, ...this.#blocks.slice(0, KEPT_BLOCKS - 1)];
        return { start: first, bytes };
      }
    } finally {
      await discard(response);
    }
    // No range is to be had: it was refused, another origin hides its header, or it is one of compressed content.
    const whole = await this.#get(undefined);
    return this.#keepWhole(whole).finally(() => discard(whole));
  }

  #get(range: string | undefined): Promise<Response> {
    const headers = new Headers(this.#init.headers);
    if (range !== undefined) headers.set("range", range);
    else for (const name of ["range", "if-range"]) headers.delete(name);
    // A browser's own `fetch` refuses to be called as a method.
    const fetch = this.#fetch;
    return fetch(this.#url, { ...this.#init, headers });
  }

  /** The server ignores ranges, so the file is kept and never asked for again. */
  async #keepWhole(response: Response): Promise<Block> {
    const { status, statusText, headers } = response;
    // A proxy that has transformed an answer gives it the second status.
    if (status !== 200 && status !== 203) throw new Error(`the server answered ${status} ${statusText}`.trim());
    this.#noteValidators(headers);
    const bytes = new Uint8Array(await response.arrayBuffer());
    this.#noteSize(bytes.length);
    this.#isWhole = true;
    this.#blocks = [{ start: 0, bytes }];
    return this.#blocks[0];
  }

  #noteSize(size: number): void {
    if (size !== (this.#size ?? size)) throw changed();
    this.#size = size;
  }

  #noteValidators(headers: Headers): void {
    // Compressed content is another representation, to which Apache gives another tag.
    for (const name of isEncoded(headers) ? ["last-modified"] : ["etag", "last-modified"]) {
      // The RFC joins ranges only under a strong tag. But Express gives every file a weak one, and other servers none.
      const value = headers.get(name)?.replace(/^W\//, "");
      if (value === undefined) continue;
      if (value !== (this.#validators.get(name) ?? value)) throw changed();
      this.#validators.set(name, value);
    }
  }
}

function isEncoded(headers: Headers): boolean {
  return !/^(identity)?$/i.test(headers.get("content-encoding") ?? "");
}

/** A body that nobody wants may have failed already, as a part of compressed content does. */
async function discard(response: Response): Promise<void> {
  if (!response.bodyUsed) await response.body?.cancel().catch(() => {});
}

function anotherRange(): Error {
  return new Error("the server answered with another range than was asked for");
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
