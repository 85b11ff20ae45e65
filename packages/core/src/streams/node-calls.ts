// The calls that node:zlib has for whole buffers, such as `gzipSync` and `gzip` with a callback, over any coder.
import { Buffer } from "node:buffer";
import { binaryToBytes, type Input, typeName } from "../arguments/input.js";
import type { OutputLimitOptions } from "../arguments/options.js";
import { checkOptions, checkOutputLimit, ONE_CALL_MAX_OUTPUT_BYTES, outputLimit } from "../arguments/options.js";
import type { HuffpackError } from "../errors.js";
import type { Coder } from "./coder.js";
import { isOpenEnded, type NodeStreamOptions } from "./node-transform.js";
import { paced } from "./pacing.js";

export interface NodeCallOptions extends OutputLimitOptions, Pick<NodeStreamOptions, "finishFlush"> {
  /** With `true`, the result is an object with the `buffer`, and an `engine` that tells how much input was taken. */
  info?: boolean | undefined;
}

export interface InfoResult {
  buffer: Buffer;
  engine: { bytesWritten: number };
}

export interface SyncCall<Options> {
  (input: Input, options: Options & NodeCallOptions & { info: true }): InfoResult;
  (input: Input, options?: Options & NodeCallOptions): Buffer;
}

/** With an error, there is no result. */
type Callback<Result> = (error: Error | null, result: Result) => void;

export interface CallbackCall<Options> {
  (input: Input, options: Options & NodeCallOptions & { info: true }, callback: Callback<InfoResult>): void;
  (input: Input, callback: Callback<Buffer>): void;
  (input: Input, options: Options & NodeCallOptions, callback: Callback<Buffer>): void;
}

export interface Direction<Options> {
  /** A call also says how large its input is. */
  coderOf(options: Options, inputBytes?: number): Coder<Uint8Array>;
  /** Whether the coder is to be flushed, and not ended, if the options leave the data open. */
  readonly flushesOpenData?: boolean;
  /** As `CoderTransform` takes it. */
  readonly finishKind?: number;
}

/** One call's work, which is done a piece at a time. */
class Call<Options> {
  readonly #coder: Coder<Uint8Array>;
  readonly #isOpenEnded: boolean;
  readonly #hasInfo: boolean;
  readonly #limit: number;
  readonly #inputBytes: number;
  readonly #pieces: Uint8Array<ArrayBuffer>[] = [];
  #size = 0;

  constructor(
    { coderOf, flushesOpenData, finishKind }: Direction<Options>,
    input: Input,
    options: Options & NodeCallOptions,
  ) {
    checkOptions(options);
    this.#isOpenEnded = isOpenEnded(options, finishKind);
    this.#hasInfo = options.info === true;
    this.#limit = outputLimit(options, ONE_CALL_MAX_OUTPUT_BYTES);
    // As everywhere in Node, a lone surrogate becomes U+FFFD.
    const bytes = typeof input === "string" ? Buffer.from(input) : binaryToBytes(input);
    this.#inputBytes = bytes.length;
    this.#coder = coderOf(options, bytes.length);
    this.#coder.write(bytes);
    if (this.#isOpenEnded && flushesOpenData) this.#coder.flush?.();
    else this.#coder.end();
  }

  /** Says whether there may be more to do. */
  step(): boolean {
    try {
      const piece = this.#coder.read();
      if (piece === undefined) return false;
      this.#size += piece.length;
      checkOutputLimit(this.#size, this.#limit);
      this.#pieces.push(piece);
      return true;
    } catch (error) {
      if (this.#isOpenEnded && (error as HuffpackError).code === "TRUNCATED") return false;
      throw error;
    }
  }

  result(): Buffer | InfoResult {
    const buffer = this.#pieces.length === 1 ? Buffer.from(this.#pieces[0].buffer) : Buffer.concat(this.#pieces);
    return this.#hasInfo ? { buffer, engine: { bytesWritten: this.#inputBytes } } : buffer;
  }
}

export function syncCall<Options>(direction: Direction<Options>): SyncCall<Options> {
  return ((input: Input, options?: (Options & NodeCallOptions) | null) => {
    const call = new Call(direction, input, options ?? ({} as Options & NodeCallOptions));
    while (call.step());
    return call.result();
  }) as SyncCall<Options>;
}

/** It works on the calling thread, and lets the event loop turn between pieces. A bad argument is thrown at once. */
export function callbackCall<Options>(direction: Direction<Options>): CallbackCall<Options> {
  return (input: Input, second: unknown, third?: unknown): void => {
    const [options, callback] = typeof second === "function" ? [{}, second] : [second ?? {}, third];
    if (typeof callback !== "function") throw new TypeError(`callback must be a function, got ${typeName(callback)}`);
    const call = new Call(direction, input, options as Options & NodeCallOptions);
    async function run(): Promise<Buffer | InfoResult> {
      while (await paced(() => call.step()));
      return call.result();
    }
    // What the callback throws must not pass for a rejection.
    run().then(
      (result) => process.nextTick(callback, null, result),
      (error: unknown) => process.nextTick(callback, error),
    );
  };
}
