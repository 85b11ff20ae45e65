// What `Deflate` and `Inflate` have in common: their fields, their default callbacks, and how a push starts and ends.
import { bytesOf, type Data } from "../input.js";
import { flattenChunks } from "../utils/common.js";
import { string2buf } from "../utils/strings.js";
import { Z_FINISH, Z_NO_FLUSH, Z_OK } from "../zlib/constants.js";
import { messages } from "../zlib/messages.js";
import { ZStream } from "../zlib/structures.js";
import { setInput } from "./chunks.js";

/** One of zlib's flush modes, or `true` for `Z_FINISH`. */
export type FlushMode = number | boolean;

/** Programs were written against types that call this bytes, and against others that call it bytes or a string. */
// biome-ignore lint/suspicious/noExplicitAny: no other type compiles with both
export type Loose = any;

export interface ChunkOptions {
  /** The size of the chunks that `onData` gets. Only a flush or the end makes a shorter one. */
  chunkSize?: number | undefined;
  /** Whether the data is raw DEFLATE, with no header or checksum. */
  raw?: boolean | undefined;
  /** Bytes, or a string for its UTF-8, that the data may repeat. Not for gzip. */
  dictionary?: Data | string | undefined;
}

export interface Stream<Options = ChunkOptions, Chunk = Uint8Array | string> {
  options: Options & { chunkSize: number; windowBits: number };
  /** The status that the stream ended with, or 0. */
  err: number;
  /** The cause of that error. */
  msg: string;
  ended: boolean;
  /** Whether `push` has been called. */
  started: boolean;
  /** What the default `onData` has collected. */
  chunks: Chunk[];
  /** All the output. The default `onEnd` sets it, if there was no error. */
  result: Chunk;
  strm: ZStream;
  /** Codes a chunk, which may be reused afterwards. It returns `false` on an error. */
  push(data: Data | string, flushMode?: FlushMode): boolean;
  /** Is called by the first `push`, when the low-level calls may still set the stream up. */
  onStart(strm: ZStream): void;
  onData(chunk: Chunk): void;
  onEnd(status: number): void;
}

/**
 * Makes a constructor that is a plain function. Programs written for pako 1 and 2 call theirs on an object of their own
 * to inherit from it, or without `new`, and a class allows neither.
 */
export function constructorOf<Instance, Options>(
  name: string,
  setUp: (stream: Instance, options?: Options) => void,
  methods: Partial<Instance>,
): unknown {
  function Constructor(this: unknown, options?: Options): unknown {
    if (!(this instanceof Constructor)) return Reflect.construct(Constructor, [options]);
    setUp(this as Instance, options);
    return undefined;
  }
  Object.assign(Constructor.prototype, { onStart: doNothing, onData: collectChunk, onEnd: joinChunks }, methods);
  return Object.defineProperty(Constructor, "name", { value: name });
}

/** Whether a one-call function may go around `push` and the callbacks, which a program may have patched. */
export function isUnpatched(stream: Stream, push: Stream["push"], onEnd: Stream["onEnd"] = joinChunks): boolean {
  return (
    stream.push === push && stream.onStart === doNothing && stream.onData === collectChunk && stream.onEnd === onEnd
  );
}

function doNothing(): void {}

function collectChunk(this: Stream, chunk: Uint8Array | string): void {
  this.chunks.push(chunk);
}

export function joinChunks(this: Stream<{ to?: string }>, status: number): void {
  const { chunks, options } = this;
  const isText = chunks.length > 0 ? typeof chunks[0] === "string" : options.to === "string";
  // pako 1 comes here after each sync flush, and a new empty array takes a fifth of a short message's time.
  const staysEmpty = chunks.length === 0 && this.result?.length === 0;
  if (status === Z_OK && !staysEmpty) this.result = isText ? chunks.join("") : flattenChunks(chunks as Uint8Array[]);
  this.chunks = [];
  this.err = status;
  this.msg = this.strm.msg;
}

/** Gives a stream its fields. `defaults` becomes its options, with those of the caller's own that have a value. */
export function setUpStream(stream: Stream, defaults: Stream["options"], options: object | undefined): void {
  const merged = defaults as unknown as Record<string, unknown>;
  if (typeof options === "object" && options !== null) {
    for (const [name, value] of Object.entries(options)) merged[name] = value ?? merged[name];
  }
  if (!(defaults.chunkSize >= 1)) throw new RangeError(`chunkSize must be at least 1, got ${defaults.chunkSize}`);
  stream.options = defaults;
  stream.err = Z_OK;
  stream.msg = "";
  stream.ended = false;
  stream.started = false;
  stream.chunks = [];
  stream.strm = new ZStream();
}

export function bytesOrUtf8(data: Data | string): Uint8Array {
  return typeof data === "string" ? string2buf(data) : bytesOf(data);
}

export function checkSetUp(status: number): void {
  if (status !== Z_OK) throw new Error(messages[status]);
}

export function flushOf(mode: FlushMode | undefined): number {
  return mode === true ? Z_FINISH : Number.isInteger(mode) ? (mode as number) : Z_NO_FLUSH;
}

export function beginPush(stream: Stream, input: Uint8Array): void {
  setInput(stream.strm, input);
  if (stream.started) return;
  stream.started = true;
  stream.onStart(stream.strm);
}

/** Ends the stream, and gives what `push` returns. */
export function endStream(stream: Stream, status: number): boolean {
  stream.strm.msg ||= messages[status];
  stream.err = status;
  stream.msg = stream.strm.msg;
  stream.ended = true;
  stream.onEnd(status);
  return status === Z_OK;
}

/** pako 3 throws an `Error`, and pako 2 the message alone. So this one turns into its message. */
class StreamError extends Error {
  override toString(): string {
    return this.message;
  }
}

export function resultOf<Chunk>(stream: Stream<ChunkOptions, Chunk>): Chunk {
  if (stream.err !== Z_OK) throw new StreamError(stream.msg);
  return stream.result;
}
