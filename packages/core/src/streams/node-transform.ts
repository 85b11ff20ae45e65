import { Buffer } from "node:buffer";
import { Transform, type TransformCallback } from "node:stream";
import { splitOpenPair } from "../arguments/text.js";
import type { Coder } from "./coder.js";
import { pauseIfDue, readTimed } from "./pacing.js";

/** The options of Node's own streams that are passed on. */
export interface NodeStreamOptions {
  /** Destroys the stream with an `AbortError`. */
  signal?: AbortSignal | undefined;
  /** How many bytes either side holds before it asks for a pause. */
  highWaterMark?: number | undefined;
  readableHighWaterMark?: number | undefined;
  writableHighWaterMark?: number | undefined;
}

export interface Compressor extends Transform {
  /** Sends everything written so far to the readable side, in a form that can be decoded at once. */
  flush(callback?: (error?: Error | null) => void): void;
  /** The same, as `node:zlib` spells it. Every kind but `Z_NO_FLUSH` flushes alike. */
  flush(kind?: number, callback?: (error?: Error | null) => void): void;
}

type FlushCallback = (error?: Error | null) => void;

const Z_NO_FLUSH = 0;
/** Written in place of data, so that a flush keeps its place among the writes. */
const FLUSH_MARK = /* @__PURE__ */ Buffer.alloc(0);
const NO_FLUSH_MARK = /* @__PURE__ */ Buffer.alloc(0);

/** Pushes a coder's output only while the readable side has room, however much one chunk expands. */
export class CoderTransform extends Transform implements Compressor {
  readonly #coder: Coder<Uint8Array>;
  /** The callback of the chunk or end that is being worked off, while the readable side is full. */
  #paused: TransformCallback | undefined;
  /** The first half of a surrogate pair that ended the last chunk. */
  #heldText = "";

  constructor(coder: Coder<Uint8Array>, options: NodeStreamOptions) {
    const { signal, highWaterMark, readableHighWaterMark, writableHighWaterMark } = options;
    super({ signal, highWaterMark, readableHighWaterMark, writableHighWaterMark, decodeStrings: false });
    this.#coder = coder;
  }

  flush(kindOrCallback?: number | FlushCallback, lastCallback?: FlushCallback): void {
    const callback = typeof kindOrCallback === "function" ? kindOrCallback : (lastCallback ?? ((): void => {}));
    if (this.writableFinished) queueMicrotask(callback);
    else if (this.writableEnded) this.once("finish", callback);
    else this.write(kindOrCallback === Z_NO_FLUSH ? NO_FLUSH_MARK : FLUSH_MARK, callback);
  }

  override _transform(chunk: Buffer | string, encoding: BufferEncoding, done: TransformCallback): void {
    try {
      if (chunk === FLUSH_MARK) this.#coder.flush?.();
      else if (chunk !== NO_FLUSH_MARK) this.#take(chunk, encoding);
    } catch (error) {
      done(error as Error);
      return;
    }
    this.#pushOutput(done);
  }

  override _flush(done: TransformCallback): void {
    this.#releaseHeldText();
    this.#coder.end();
    this.#pushOutput(done);
  }

  override _read(size: number): void {
    const done = this.#paused;
    this.#paused = undefined;
    if (done !== undefined) this.#pushOutput(done);
    // Transform may hold the write's callback until a read, and no other read comes before something is pushed.
    if (this.#paused === undefined) super._read(size);
  }

  #take(chunk: Buffer | string, encoding: BufferEncoding): void {
    if (typeof chunk === "string" && /^utf-?8$/i.test(encoding)) {
      const [whole, held] = splitOpenPair(this.#heldText + chunk);
      this.#heldText = held;
      this.#coder.write(Buffer.from(whole));
    } else {
      if (chunk.length > 0) this.#releaseHeldText();
      this.#coder.write(typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk);
    }
  }

  /** A surrogate that stays alone becomes U+FFFD, as in every Node stream. */
  #releaseHeldText(): void {
    if (this.#heldText !== "") this.#coder.write(Buffer.from(this.#heldText));
    this.#heldText = "";
  }

  #pushOutput(done: TransformCallback): void {
    while (!this.destroyed) {
      if (pauseIfDue(() => this.#resume(done))) return;
      let piece: Uint8Array | undefined;
      try {
        piece = readTimed(this.#coder);
      } catch (error) {
        done(error as Error);
        return;
      }
      if (piece === undefined) break;
      if (!this.push(piece)) {
        this.#paused = done;
        return;
      }
    }
    done();
  }

  /** A read may have come during the pause. As in `_read`, Transform must hear of it once the chunk is done. */
  #resume(done: TransformCallback): void {
    this.#paused = done;
    this._read(this.readableHighWaterMark);
  }
}
