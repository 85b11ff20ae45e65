// Every exported stream under random orders of write, flush, close, abort and cancel. Steps are taken from the top
// level, from inside the sink and from event handlers, while the reader comes and goes. Whatever the order, every
// promise and callback must settle, and the output must be exactly the input, or the start of it and then an error.
import { finished } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import * as hfp from "@huffpack/wasm";
import * as gz from "@huffpack/wasm/gzip";
import * as gzNode from "@huffpack/wasm/gzip/node";
import * as hfpNode from "@huffpack/wasm/node";
import { createPool } from "@huffpack/wasm/pool";
import * as zstd from "@huffpack/wasm/zstd";
import * as zstdNode from "@huffpack/wasm/zstd/node";
import { afterAll, expect, test } from "vitest";
import { drain } from "./gzip/support.js";
import { expectSameBytes } from "./support/checks.js";
import { join, KIB, MIB, prose, randomSource } from "./support/data.js";

const RUNS = Number(process.env.HUFFPACK_MODEL_RUNS ?? 90);
const text = prose(3 * MIB);
const pool = createPool({ threads: 2 });
afterAll(() => pool.close());

const deflateFormat = (name) => ({
  encoder: () => new gz.Deflater(name, { level: 1 }),
  decoder: () => new gz.Inflater(name),
});
const FORMATS = {
  hfp: { encoder: () => new hfp.Encoder(), decoder: () => new hfp.Decoder() },
  zstd: { encoder: () => new zstd.ZstdEncoder({ level: 1 }), decoder: () => new zstd.ZstdDecoder() },
  gzip: deflateFormat("gzip"),
  deflate: deflateFormat("deflate"),
  "deflate-raw": deflateFormat("deflate-raw"),
};

/** One run's dice, input and output, and what it is still waiting for. */
class Run {
  pieces = [];
  written = [];
  promises = [];
  errors = [];
  /** How many bytes had been written at the last flush. */
  flushedBytes = 0;
  isEnded = false;
  isBroken = false;
  isStalled = false;
  #resumes = [];

  constructor(seed, format, direction) {
    this.direction = direction;
    this.random = randomSource(seed);
    const sizes = Array.from({ length: 1 + this.below(8) }, () => this.below(seed % 10 === 0 ? 700 * KIB : 300));
    this.plain = text.subarray(seed, seed + sizes.reduce((sum, size) => sum + size));
    this.mayBreak = seed % 3 === 0;
    const startOf = (index) => sizes.slice(0, index).reduce((sum, size) => sum + size, 0);
    this.chunks = sizes.map((_, index) => this.plain.subarray(startOf(index), startOf(index + 1)));
    if (direction === "reads") {
      const encoder = format.encoder();
      this.chunks = this.chunks.map((chunk) => {
        encoder.write(chunk);
        encoder.flush();
        return join(drain(encoder));
      });
      encoder.end();
      this.chunks.push(join(drain(encoder)));
    }
  }

  below(limit) {
    return Math.floor(this.random() * limit);
  }

  track(promise) {
    this.promises.push(promise.catch((error) => this.errors.push(error)));
  }

  /** Takes up to two steps. `stream` has the five actions. */
  act(stream) {
    for (let count = this.below(3); count > 0; count--) {
      const roll = this.below(20);
      if (roll < 9) this.writeOrClose(stream);
      else if (roll < 15) this.flush(stream);
      else if (roll < 18) this.stall(!this.isStalled && !this.isFinishing);
      else if (this.mayBreak && this.below(3) === 0) {
        this.isBroken = true;
        if (roll === 18) stream.abort();
        else stream.cancel();
      }
    }
  }

  writeOrClose(stream) {
    if (this.isEnded) return;
    const chunk = this.chunks.shift();
    this.isEnded = chunk === undefined;
    if (this.isEnded) return stream.close();
    this.written.push(chunk);
    stream.write(chunk);
  }

  flush(stream) {
    if (stream.flush === undefined) return;
    // For a reader, a flush has nothing to make due, but must do no harm.
    if (this.direction === "writes") this.flushedBytes = join(this.written).length;
    stream.flush();
  }

  stall(isStalled) {
    this.isStalled = isStalled;
    if (!isStalled) for (const resume of this.#resumes.splice(0)) resume();
  }

  whenResumed(resume) {
    if (this.isStalled) this.#resumes.push(resume);
    else resume();
  }
}

function driveWeb(transform, run) {
  const writer = transform.writable.getWriter();
  const act = () => run.act(stream);
  const stream = {
    write: (chunk) => run.track(writer.write(chunk).then(act)),
    close: () => run.track(writer.close()),
    flush: transform.flush,
    // An abort must not wait for the reader.
    abort() {
      run.abort = writer.abort(new Error("aborted"));
      run.track(run.abort);
    },
  };
  run.track(writer.closed);
  const take = (piece) => {
    run.pieces.push(piece);
    act();
    return run.isStalled ? new Promise((resume) => run.whenResumed(resume)) : undefined;
  };
  if (run.below(2) === 0) {
    const controller = new AbortController();
    stream.cancel = () => controller.abort(new Error("cancelled"));
    const sink = new WritableStream({ write: take }, { highWaterMark: 1 + run.below(3) });
    stream.output = transform.readable.pipeTo(sink, { signal: controller.signal });
  } else {
    const reader = transform.readable.getReader();
    let isCancelled = false;
    stream.cancel = () => {
      isCancelled = true;
      run.track(reader.cancel(new Error("cancelled")));
    };
    stream.output = (async () => {
      for (let next = await reader.read(); !next.done; next = await reader.read()) await take(next.value);
      if (isCancelled) throw new Error("cancelled");
    })();
  }
  return stream;
}

function driveNode(transform, run) {
  const act = () => run.act(stream);
  const withCallback = (call) =>
    run.track(new Promise((resolve, reject) => call((error) => (error ? reject(error) : resolve(act())))));
  const stream = {
    write: (chunk) => withCallback((done) => transform.write(chunk, done)),
    // Node's own `end` never calls back on a stream that was destroyed without an error.
    close: () => transform.destroyed || withCallback((done) => transform.end(done)),
    flush: () => withCallback((done) => transform.flush(done)),
    abort: () => transform.destroy(new Error("aborted")),
    cancel: () => transform.destroy(),
    output: finished(transform, { writable: false }),
  };
  for (const event of ["drain", "finish", "pause", "resume"]) transform.on(event, act);
  transform.on("data", (piece) => {
    run.pieces.push(piece);
    act();
    if (run.isStalled) {
      transform.pause();
      run.whenResumed(() => transform.resume());
    }
  });
  return stream;
}

const level1 = { level: 1 };
const tight = (run) => ({ level: 1, highWaterMark: [0, 1, 100, 64 * KIB][run.below(4)] });
const STREAMS = [
  ["compressStream", "writes", "hfp", driveWeb, () => hfp.compressStream()],
  ["decompressStream", "reads", "hfp", driveWeb, () => hfp.decompressStream()],
  ...["gzip", "deflate", "deflate-raw"].flatMap((format) => [
    ["deflateStream", "writes", format, driveWeb, () => gz.deflateStream(format, level1)],
    ["inflateStream", "reads", format, driveWeb, () => gz.inflateStream(format)],
  ]),
  ["zstdCompressStream", "writes", "zstd", driveWeb, () => zstd.zstdCompressStream(level1)],
  ["zstdDecompressStream", "reads", "zstd", driveWeb, () => zstd.zstdDecompressStream()],
  ["pool.zstdCompressStream", "writes", "zstd", driveWeb, () => pool.zstdCompressStream(level1)],
  ["pool.zstdDecompressStream", "reads", "zstd", driveWeb, () => pool.zstdDecompressStream()],
  ["pool.compressStream", "writes", "hfp", driveWeb, () => pool.compressStream()],
  ["pool.decompressStream", "reads", "hfp", driveWeb, () => pool.decompressStream()],
  ["pool.gzipStream", "writes", "gzip", driveWeb, () => pool.gzipStream(level1)],
  ["pool.gunzipStream", "reads", "gzip", driveWeb, () => pool.gunzipStream()],
  ...[
    ["createCompressor", "writes", "hfp"],
    ["createDecompressor", "reads", "hfp"],
    ["createGzip", "writes", "gzip"],
    ["createGunzip", "reads", "gzip"],
    ["createUnzip", "reads", "deflate"],
    ["createZstdCompress", "writes", "zstd"],
    ["createZstdDecompress", "reads", "zstd"],
    ["createDeflate", "writes", "deflate"],
    ["createInflate", "reads", "deflate"],
    ["createDeflateRaw", "writes", "deflate-raw"],
    ["createInflateRaw", "reads", "deflate-raw"],
  ].map((row) => [...row, driveNode, (run) => ({ ...hfpNode, ...gzNode, ...zstdNode })[row[0]](tight(run))]),
];

test("the model drives every stream that is exported", () => {
  const exported = [hfp, gz, zstd, hfpNode, gzNode, zstdNode]
    .flatMap(Object.keys)
    .filter((name) => /Stream$|^create/.test(name));
  const ofPool = Object.keys(pool).flatMap((name) => (name.endsWith("Stream") ? [`pool.${name}`] : []));
  expect(new Set(STREAMS.map(([name]) => name))).toEqual(new Set([...exported, ...ofPool]));
});

/** Only ends a hang, so that the failure can name its seed. */
async function until(isDone, what) {
  for (const deadline = Date.now() + 10_000; !isDone(); await nextTurn()) {
    if (Date.now() > deadline) expect.fail(`${what} never came`);
  }
}

async function settled(promise, what) {
  let isSettled = false;
  Promise.allSettled([promise]).then(() => (isSettled = true));
  await until(() => isSettled, what);
}

async function checkRun(run, stream, decodedSoFar) {
  const isWhole = stream.output.then(
    () => true,
    (error) => void run.errors.push(error),
  );
  for (let step = run.below(12); step > 0; step--) {
    run.act(stream);
    const wait = run.below(4);
    if (wait === 1) await Promise.resolve();
    else if (wait === 2) await nextTurn();
  }
  await settled(run.abort, "the end of an abort");
  run.isFinishing = true;
  run.stall(false);
  const flushedBytes = run.flushedBytes;
  await until(() => run.isBroken || decodedSoFar(false).length >= flushedBytes, "the output of a flush");
  while (!run.isEnded) run.writeOrClose(stream);
  await settled(isWhole, "the end of the output");
  for (let index = 0; index < run.promises.length; index++) await settled(run.promises[index], "the end of a step");

  if (!run.isBroken) expect(run.errors).toEqual([]);
  const output = decodedSoFar(await isWhole);
  expectSameBytes(output, (await isWhole) ? run.plain : run.plain.subarray(0, output.length));
  return (await isWhole) === true;
}

test.each(STREAMS)("%s, which %s %s, loses nothing and never hangs", async (_, direction, name, drive, create) => {
  const outcomes = new Set();
  for (let seed = 0; seed < RUNS; seed++) {
    const run = new Run(seed, FORMATS[name], direction);
    const stream = drive(create(run), run);
    function decodedSoFar(isWhole) {
      if (direction === "reads") return join(run.pieces);
      const decoder = FORMATS[name].decoder();
      decoder.write(join(run.pieces));
      if (isWhole) decoder.end();
      return join(drain(decoder));
    }
    try {
      outcomes.add(await checkRun(run, stream, decodedSoFar));
    } catch (error) {
      throw new Error(`with seed ${seed}: ${error.message}`, { cause: error });
    }
  }
  expect(outcomes).toEqual(new Set([true, false]));
});
