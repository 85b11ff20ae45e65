// The pool's public face. Each call checks its arguments here, with the code that the synchronous call uses, and is then
// cut into jobs:
//
//   source.ts -> hfp-jobs.ts, gzip-jobs.ts, zip-jobs.ts and so on -> job-queue.ts -> result.ts or stream-ends.ts
//                                                                         |
//                                                                    threads.ts -> worker.ts, or the calling thread
import {
  type BinaryInput,
  type CompressOptions,
  Decoder,
  type DecoderOptions,
  type DecompressOptions,
  Encoder,
  type EncoderOptions,
  type HuffpackError,
  type Input,
} from "@huffpack/core";
import {
  type DeflateOptions,
  Deflater,
  type DeflaterOptions,
  type InflateOptions,
  Inflater,
  type InflaterOptions,
} from "@huffpack/core/gzip";
import {
  binaryToBytes,
  checkOptions,
  intoBytes,
  ONE_CALL_MAX_OUTPUT_BYTES,
  outputLimit,
  refuseCallback,
  refuseOptions,
  toBytes,
  typeName,
  type WasmModules,
} from "@huffpack/core/internal";
import { internal, type UnzipOptions, type ZipFiles, type ZipOptions } from "@huffpack/core/zip";
import { DEFLATE, INFLATE } from "../gzip/modules.js";
import { HFP } from "../hfp.js";
import { withWasm } from "../wasm-module.js";
import { Calls } from "./calls.js";
import { gunzipInJobs } from "./gunzip-jobs.js";
import { gzipInJobs } from "./gzip-jobs.js";
import { compressInJobs, decompressInJobs } from "./hfp-jobs.js";
import type { JobQueue } from "./job-queue.js";
import { decodedSize, likelyGunzippedSize, Result } from "./result.js";
import { MAX_BYTES_PER_UNIT, type Source, sourceOf } from "./source.js";
import { coreCount } from "./start-worker.js";
import { unzipInJobs } from "./unzip-jobs.js";
import { zipInJobs } from "./zip-jobs.js";

const MAX_THREADS = 256;
/** Each worker costs memory, and more of them would mostly wait for the one thread that hands out the work. */
const MAX_DEFAULT_THREADS = 8;

export interface PoolOptions {
  /** The most workers to start, from 1 to 256. By default, one for each core, up to 8. */
  threads?: number | undefined;
}

export interface SignalOption {
  /** Aborting it makes the call fail at once, with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/**
 * Each method takes the arguments of the function of its name, and gives the same bytes or the same error. Leave the
 * input and `into` alone until the promise has settled.
 */
export interface Pool {
  compress<Storage extends ArrayBufferLike = ArrayBuffer>(
    input: Input,
    options?: CompressOptions<Storage> & SignalOption,
  ): Promise<Uint8Array<NoInfer<Storage>>>;
  decompress<Storage extends ArrayBufferLike = ArrayBuffer>(
    input: BinaryInput,
    options?: DecompressOptions<Storage> & SignalOption,
  ): Promise<Uint8Array<NoInfer<Storage>>>;
  gzip<Storage extends ArrayBufferLike = ArrayBuffer>(
    input: Input,
    options?: DeflateOptions<Storage> & SignalOption,
  ): Promise<Uint8Array<NoInfer<Storage>>>;
  /** One call uses one worker, because gzip data cannot be split. */
  gunzip<Storage extends ArrayBufferLike = ArrayBuffer>(
    input: BinaryInput,
    options?: InflateOptions<Storage> & SignalOption,
  ): Promise<Uint8Array<NoInfer<Storage>>>;
  zip(files: ZipFiles, options?: ZipOptions & SignalOption): Promise<Uint8Array<ArrayBuffer>>;
  unzip(input: BinaryInput, options?: UnzipOptions & SignalOption): Promise<Map<string, Uint8Array<ArrayBuffer>>>;

  /** The first four for data that need not fit in memory, each as a `TransformStream`. */
  compressStream(options?: EncoderOptions & SignalOption): TransformStream<Input, Uint8Array<ArrayBuffer>>;
  decompressStream(options?: DecoderOptions & SignalOption): TransformStream<BinaryInput, Uint8Array<ArrayBuffer>>;
  gzipStream(options?: DeflaterOptions & SignalOption): TransformStream<Input, Uint8Array<ArrayBuffer>>;
  gunzipStream(options?: InflaterOptions & SignalOption): TransformStream<BinaryInput, Uint8Array<ArrayBuffer>>;

  /** Refuses new calls, errors open streams, waits for the promises that are pending, and then stops the workers. */
  close(): Promise<void>;
}

/** One of the four kinds of work. */
interface Work<Options> {
  readonly modules: WasmModules;
  /** Throws for a bad option. Making an incremental coder does that, and nothing costly. */
  check(options: Options): unknown;
  inJobs(source: Source, queue: JobQueue, options: Options): Promise<void>;
}

const COMPRESS: Work<EncoderOptions> = {
  modules: HFP,
  check: (options) => new Encoder(options),
  inJobs: compressInJobs,
};
const DECOMPRESS: Work<DecoderOptions> = {
  modules: HFP,
  check: (options) => new Decoder(options),
  inJobs: decompressInJobs,
};
const GZIP: Work<DeflaterOptions> = {
  modules: DEFLATE,
  check: (options) => new Deflater("gzip", options),
  inJobs: gzipInJobs,
};
const GUNZIP: Work<InflaterOptions> = {
  modules: INFLATE,
  check: (options) => new Inflater("gzip", options),
  inJobs: gunzipInJobs,
};

/** A stream has no way to tell what it left unread. */
const GUNZIP_ALL: Work<InflaterOptions> = {
  ...GUNZIP,
  check: (options) => [GUNZIP.check(options), refuseOptions(options, { stopAtEnd: "gunzip, or an Inflater" })],
};

interface CallOptions<Storage extends ArrayBufferLike> extends SignalOption {
  into?: ArrayBufferView<Storage> | undefined;
}

/** Gives a copy, because the work may start after the caller has changed the object for another call. */
function checked<Options extends object>(work: Work<NoInfer<Options>>, options: Options): Options {
  const copy = withWasm(work.modules, options);
  work.check(copy);
  return copy;
}

/** A string stays one, to be encoded a little at a time. */
function textOrBytes(input: Input): string | Uint8Array {
  return typeof input === "string" ? input : toBytes(input);
}

async function pack<Options extends object, Storage extends ArrayBufferLike>(
  calls: Calls,
  work: Work<Options>,
  input: Input,
  options: Options & CallOptions<Storage>,
): Promise<Uint8Array<Storage>> {
  const settings = checked(work, options);
  const data = textOrBytes(input);
  const isText = typeof data === "string";
  const result = new Result(intoBytes(settings.into, isText ? undefined : data));
  const source = sourceOf([data], isText ? MAX_BYTES_PER_UNIT * data.length : data.length);
  try {
    return await calls.promise(result, settings.signal, (queue) => work.inJobs(source, queue, settings));
  } catch (error) {
    // This throws the same error, but with the fault's index in the whole string.
    if ((error as HuffpackError | undefined)?.code === "INVALID_TEXT") toBytes(data);
    throw error;
  }
}

/** `expectedSize` may throw, or give 0 if it cannot tell. */
async function unpack<Options extends InflaterOptions, Storage extends ArrayBufferLike>(
  calls: Calls,
  work: Work<Options>,
  input: BinaryInput,
  options: Options & CallOptions<Storage>,
  expectedSize: (bytes: Uint8Array, limit: number, hasInto: boolean) => number | Promise<number>,
): Promise<Uint8Array<Storage>> {
  const settings = checked(work, options);
  const maxOutputBytes = outputLimit(settings, ONE_CALL_MAX_OUTPUT_BYTES);
  const bytes = binaryToBytes(input);
  const result = new Result(intoBytes(settings.into, bytes));
  const source = sourceOf([bytes], bytes.length);
  return calls.promise(result, settings.signal, async (queue) => {
    const size = await expectedSize(bytes, maxOutputBytes, settings.into !== undefined);
    if (size > 0) result.expect(size);
    await work.inJobs(source, queue, { ...settings, maxOutputBytes });
  });
}

async function zip(
  calls: Calls,
  files: ZipFiles,
  options: ZipOptions & SignalOption,
): Promise<Uint8Array<ArrayBuffer>> {
  const settings = withWasm(DEFLATE, options);
  const steps = internal.plannedSteps(...internal.planArchive(files, settings));
  return calls.promise(new Result(undefined), settings.signal, (queue) => zipInJobs(steps, queue, settings));
}

async function unzip(
  calls: Calls,
  input: BinaryInput,
  options: UnzipOptions & SignalOption,
): Promise<Map<string, Uint8Array<ArrayBuffer>>> {
  const settings = withWasm(INFLATE, options);
  const [files] = internal.chooseFiles(input, settings);
  const contents = new Map<string, Uint8Array<ArrayBuffer>>();
  await calls.promise(new Result(undefined), settings.signal, (queue) => unzipInJobs(files, contents, queue, settings));
  return contents;
}

function stream<Options extends object, Chunk>(
  calls: Calls,
  work: Work<Options>,
  accept: (chunk: Chunk) => Input,
  options: Options & SignalOption,
): TransformStream<Chunk, Uint8Array<ArrayBuffer>> {
  const settings = checked(work, options);
  return calls.stream(accept, settings.signal, (source, queue) => work.inJobs(source, queue, settings));
}

function withoutCallback<Data, Options, Result>(
  method: (data: Data, options?: Options) => Promise<Result>,
): (data: Data, options?: Options) => Promise<Result> {
  return (data, options, callback?: unknown) => {
    // It is thrown, because a caller who gives a callback does not look at the promise.
    refuseCallback(options, callback);
    return method(data, options);
  };
}

function threadCount(options: PoolOptions): number {
  checkOptions(options);
  const { threads = Math.min(coreCount(), MAX_DEFAULT_THREADS) } = options;
  if (typeof threads !== "number") throw new TypeError(`threads must be a number, got ${typeName(threads)}`);
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new RangeError(`threads must be a whole number from 1 to ${MAX_THREADS}, got ${threads}`);
  }
  return threads;
}

/**
 * Makes a pool of worker threads, which start when they are first needed. Where there can be none, the pool works in
 * slices on the calling thread.
 *
 * @throws {TypeError | RangeError} For a bad option.
 * @example
 * const pool = createPool();
 * const packed = await pool.gzip(bytes, { level: 9 });
 */
export function createPool(options: PoolOptions = {}): Pool {
  const calls = new Calls(threadCount(options));
  return {
    compress: withoutCallback((input, options = {}) => pack(calls, COMPRESS, input, options)),
    decompress: withoutCallback((input, options = {}) => unpack(calls, DECOMPRESS, input, options, decodedSize)),
    gzip: withoutCallback((input, options = {}) => pack(calls, GZIP, input, options)),
    gunzip: withoutCallback((input, options = {}) => unpack(calls, GUNZIP, input, options, likelyGunzippedSize)),
    zip: withoutCallback((files, options = {}) => zip(calls, files, options)),
    unzip: withoutCallback((input, options = {}) => unzip(calls, input, options)),
    compressStream: (options = {}) => stream(calls, COMPRESS, textOrBytes, options),
    decompressStream: (options = {}) => stream(calls, DECOMPRESS, binaryToBytes, options),
    gzipStream: (options = {}) => stream(calls, GZIP, textOrBytes, options),
    gunzipStream: (options = {}) => stream(calls, GUNZIP_ALL, binaryToBytes, options),
    close: () => calls.close(),
  };
}
