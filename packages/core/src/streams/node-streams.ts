import { Buffer } from "node:buffer";
import { Transform, type TransformCallback } from "node:stream";
import type { DecoderOptions, EncoderOptions } from "../api/options.js";
import type { Coder } from "./coder.js";
import { Decoder } from "./decoder.js";
import { Encoder } from "./encoder.js";

export interface Compressor extends Transform {
  /** Sends everything written so far to the readable side, in a form that can be decoded at once. */
  flush(callback?: (error?: Error | null) => void): void;
}

/** Pushes a coder's output only while the readable side has room, however much one chunk expands. */
class CoderTransform extends Transform {
  readonly #coder: Coder<Uint8Array>;
  /** The callback of the chunk or end that is being worked off, while the readable side is full. */
  #paused: TransformCallback | undefined;

  constructor(coder: Coder<Uint8Array>) {
    super();
    this.#coder = coder;
  }

  override _transform(chunk: Buffer, _encoding: BufferEncoding, done: TransformCallback): void {
    this.#coder.write(chunk);
    this.#pushOutput(done);
  }

  override _flush(done: TransformCallback): void {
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

  #pushOutput(done: TransformCallback): void {
    while (!this.destroyed) {
      let piece: Uint8Array | undefined;
      try {
        piece = this.#coder.read();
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
}

/** Written in place of data, so that a flush keeps its place among the writes. */
const FLUSH_MARK = /* @__PURE__ */ Buffer.alloc(0);

class CompressorTransform extends CoderTransform implements Compressor {
  readonly #encoder: Encoder;

  constructor(encoder: Encoder) {
    super(encoder);
    this.#encoder = encoder;
  }

  override _transform(chunk: Buffer, encoding: BufferEncoding, done: TransformCallback): void {
    if (chunk === FLUSH_MARK) this.#encoder.flush();
    super._transform(chunk, encoding, done);
  }

  flush(callback: (error?: Error | null) => void = (): void => {}): void {
    if (this.writableFinished) queueMicrotask(callback);
    else if (this.writableEnded) this.once("finish", callback);
    else this.write(FLUSH_MARK, callback);
  }
}

/**
 * A Node `Transform` that compresses.
 *
 * @example
 * await pipeline(createReadStream("data"), createCompressor(), createWriteStream("data.hfp"));
 */
export function createCompressor(options: EncoderOptions = {}): Compressor {
  return new CompressorTransform(new Encoder(options));
}

/**
 * A Node `Transform` that decompresses. It errors if the data is damaged or ends early.
 *
 * @example
 * await pipeline(createReadStream("data.hfp"), createDecompressor(), createWriteStream("data"));
 */
export function createDecompressor(options: DecoderOptions = {}): Transform {
  return new CoderTransform(new Decoder(options));
}
