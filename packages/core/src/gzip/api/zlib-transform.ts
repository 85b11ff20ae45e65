// What the streams of node:zlib have beyond a `Transform` with `flush`.
import { finished } from "node:stream";
import {
  CoderTransform,
  type Compressor,
  type FlushCallback,
  type NodeStreamOptions,
  Z_FINISH,
} from "../../streams/node-transform.js";
import type { DeflateFormat } from "../format/wrappers.js";
import { tuningOf } from "./deflate-options.js";
import { Deflater } from "./deflater.js";
import type { GuessingInflater } from "./guessing-inflater.js";
import type { Inflater } from "./inflate.js";

/** A Node stream for DEFLATE. Each method takes its turn after the writes before it. */
export interface ZlibStream extends Compressor {
  /** How many bytes of input the stream has taken. */
  readonly bytesWritten: number;
  /** Destroys the stream. */
  close(callback?: (error?: Error | null) => void): void;
  /** Starts anew with the first options. A writer drops what has not been flushed. */
  reset(): void;
  /** A writer flushes, and goes on with this level and strategy. */
  params(level: number, strategy: number, callback?: (error?: Error | null) => void): void;
}

export class ZlibTransform extends CoderTransform implements ZlibStream {
  declare protected coder: Deflater | Inflater | GuessingInflater;
  bytesWritten = 0;
  readonly #format: DeflateFormat;
  /** Whether `flush(Z_FINISH)` has ended the data. */
  #isFinished = false;

  constructor(format: DeflateFormat, coder: Deflater | Inflater | GuessingInflater, options: NodeStreamOptions) {
    super(coder, options);
    this.#format = format;
  }

  close(callback?: FlushCallback): void {
    // Being closed is what the caller asked for, and so no error.
    if (callback !== undefined) finished(this, () => callback(this.errored ?? undefined));
    this.destroy();
  }

  reset(): void {
    this.afterWrites(() => this.#resetCoder());
  }

  params(level: number, strategy: number, callback?: FlushCallback): void {
    // A bad level is thrown to the caller, and does not destroy the stream.
    tuningOf({ level, strategy });
    this.afterWrites(() => this.coder instanceof Deflater && this.coder.params({ level, strategy }), callback);
  }

  protected override flushCoder(kind: number): void {
    if (kind === Z_FINISH && this.coder instanceof Deflater) {
      this.coder.end();
      this.#isFinished = true;
    } else {
      super.flushCoder(kind);
    }
  }

  protected override feedCoder(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (this.#isFinished && this.#format !== "gzip") {
      throw new TypeError("flush(Z_FINISH) has ended the data, so nothing more can be written before reset()");
    }
    // gzip goes on with another member.
    if (this.#isFinished) this.#resetCoder();
    super.feedCoder(bytes);
    this.bytesWritten += bytes.length;
  }

  protected override endCoder(): void {
    if (this.isOpenEnded && this.coder instanceof Deflater) this.coder.flush();
    else super.endCoder();
  }

  #resetCoder(): void {
    this.coder.reset();
    this.#isFinished = false;
  }
}
