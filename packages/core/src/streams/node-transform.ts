import { Buffer } from "node:buffer";
import { finished, Transform, type TransformCallback } from "node:stream";
import { checkWhole } from "../arguments/options.js";
import { ChunkedText } from "../arguments/text.js";
import type { HuffpackError } from "../errors.js";
import type { Coder } from "./coder.js";
import { pauseIfDue, timed } from "./pacing.js";

/** The options that mean what they do for Node's own streams, and for those of `node:zlib`. */
export interface NodeStreamOptions {
  /** Destroys the stream with an `AbortError`. */
  signal?: AbortSignal | undefined;
  /** How many bytes either side holds before it asks for a pause. */
  highWaterMark?: number | undefined;
  readableHighWaterMark?: number | undefined;
  writableHighWaterMark?: number | undefined;
  /** How a string is read that is written without an encoding. The default is UTF-8. */
  defaultEncoding?: BufferEncoding | undefined;
  /** The kind of flush that follows every write, such as `Z_SYNC_FLUSH`. By default there is none. */
  flush?: number | undefined;
  /** With any kind but `Z_FINISH`, a reader accepts data that is cut short, and a writer of DEFLATE leaves it open. */
  finishFlush?: number | undefined;
}

export interface Compressor extends Transform {
  /** Sends everything written so far to the readable side, in a form that can be decoded at once. */
  flush(callback?: (error?: Error | null) => void): void;
  /** The same, as `node:zlib` spells it. */
  flush(kind?: number, callback?: (error?: Error | null) => void): void;
}

export type FlushCallback = (error?: Error | null) => void;

const Z_NO_FLUSH = 0;
const Z_SYNC_FLUSH = 2;
const Z_FULL_FLUSH = 3;
export const Z_FINISH = 4;
const Z_BLOCK = 5;

/** Whether the data may lack its end. */
export function isOpenEnded({ finishFlush }: NodeStreamOptions, finishKind = Z_FINISH): boolean {
  return ![Z_FINISH, finishKind].includes(checkWhole("finishFlush", finishFlush ?? Z_FINISH, Z_NO_FLUSH, Z_BLOCK));
}

/** Pushes a coder's output only while the readable side has room, however much one chunk expands. */
export class CoderTransform extends Transform implements Compressor {
  declare protected coder: Coder<Uint8Array>;
  declare protected readonly isOpenEnded: boolean;
  /** Each of these empty chunks is written in place of data, so that its action keeps its place among the writes. */
  readonly #marks = new Map<Buffer | string, () => void>();
  /** The callback of the chunk or end that is being worked off, while the readable side is full. */
  #paused: TransformCallback | undefined;
  /** A surrogate that stays alone becomes U+FFFD, as in every Node stream. */
  readonly #text = new ChunkedText((text) => Buffer.from(text));
  readonly #flushAfterWrite: number;
  /** Whether the last chunk has flushed, and may have a callback that counts on seeing no later output. */
  #owesCallback = false;

  /** `finishKind` is the number of the flush that ends the data, in a format to which node:zlib gives another than Z_FINISH. */
  constructor(coder: Coder<Uint8Array>, options: NodeStreamOptions, finishKind?: number) {
    const { signal, highWaterMark, readableHighWaterMark, writableHighWaterMark, defaultEncoding } = options;
    super({ signal, highWaterMark, readableHighWaterMark, writableHighWaterMark, decodeStrings: false });
    // Node 20 does not check this option, but it does check the method's argument.
    if (defaultEncoding != null) this.setDefaultEncoding(defaultEncoding);
    this.coder = coder;
    this.#flushAfterWrite = checkWhole("flush", options.flush ?? Z_NO_FLUSH, Z_NO_FLUSH, Z_BLOCK);
    this.isOpenEnded = isOpenEnded(options, finishKind);
  }

  flush(kindOrCallback?: number | FlushCallback, lastCallback?: FlushCallback): void {
    const kind = typeof kindOrCallback === "number" ? kindOrCallback : Z_SYNC_FLUSH;
    this.afterWrites(() => this.flushCoder(kind), typeof kindOrCallback === "function" ? kindOrCallback : lastCallback);
  }

  /** Does `action` once the coder has had all earlier writes, unless the stream has been ended. */
  protected afterWrites(action: () => void, callback?: FlushCallback): void {
    if (this.writableFinished) {
      void Promise.resolve().then(() => callback?.());
    } else if (this.writableEnded) {
      finished(this, { readable: false }, (error) => callback?.(error));
    } else {
      const mark = Buffer.alloc(0);
      this.#marks.set(mark, () => {
        this.#owesCallback = callback !== undefined;
        action();
      });
      this.write(mark, callback);
    }
  }

  protected flushCoder(kind: number): void {
    if (kind !== Z_NO_FLUSH) this.coder.flush?.(kind === Z_FULL_FLUSH ? "full" : "sync");
  }

  protected feedCoder(bytes: Uint8Array): void {
    this.coder.write(bytes);
  }

  protected endCoder(): void {
    this.coder.end();
  }

  override _transform(chunk: Buffer | string, encoding: BufferEncoding, done: TransformCallback): void {
    if (this.#owesCallback) {
      this.#owesCallback = false;
      // Node starts on the next chunk before it calls back the last, which it may put off by one tick.
      process.nextTick(process.nextTick, () => this._transform(chunk, encoding, done));
      return;
    }
    const action = chunk.length === 0 ? this.#marks.get(chunk) : undefined;
    try {
      if (action === undefined) this.#take(chunk, encoding);
      else if (this.#marks.delete(chunk)) action();
    } catch (error) {
      done(error as Error);
      return;
    }
    if (action !== undefined || this.#owesCallback) this.#pushOutput(done);
    else this.#pushOutput((error) => process.nextTick(() => this.#endChunk(done, error)));
  }

  /** As in node:zlib, data is never done with at once, so that `write` gives false to a writer that does not pause. */
  #endChunk(done: TransformCallback, error?: Error | null): void {
    done(error);
    // Transform may now wait for a read that came in the meantime, or that a destroyed stream never gets.
    super._read(0);
  }

  override _flush(done: TransformCallback): void {
    try {
      this.#releaseHeldText();
      this.endCoder();
    } catch (error) {
      done(error as Error);
      return;
    }
    // Once the stream is destroyed, this callback would still announce the end of an output that is not whole.
    this.#pushOutput((error) => this.destroyed || done(error));
  }

  override _read(size: number): void {
    const done = this.#paused;
    this.#paused = undefined;
    if (done !== undefined) this.#pushOutput(done);
    // Transform may hold the write's callback until a read, and no other read comes before something is pushed.
    if (this.#paused === undefined) super._read(size);
  }

  /** Calls back the write that was waiting for a reader, and with it all those behind. */
  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    done(error);
    void Promise.resolve().then(() => this._read(0));
  }

  #take(chunk: Buffer | string, encoding: BufferEncoding): void {
    if (typeof chunk === "string" && /^utf-?8$/i.test(encoding)) {
      this.feedCoder(this.#text.add(chunk));
    } else {
      if (chunk.length > 0) this.#releaseHeldText();
      this.feedCoder(typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk);
    }
    this.flushCoder(this.#flushAfterWrite);
    this.#owesCallback = this.#flushAfterWrite !== Z_NO_FLUSH;
  }

  #releaseHeldText(): void {
    const bytes = this.#text.end();
    if (bytes !== undefined) this.feedCoder(bytes);
  }

  #pushOutput(done: TransformCallback): void {
    while (!this.destroyed) {
      if (pauseIfDue(() => this.#resume(done))) return;
      let piece: Uint8Array | undefined;
      try {
        piece = timed(() => this.coder.read());
      } catch (error) {
        done(this.isOpenEnded && (error as HuffpackError).code === "TRUNCATED" ? undefined : (error as Error));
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
