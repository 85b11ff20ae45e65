import { spawnSync } from "node:child_process";
import { getEventListeners } from "node:events";
import workerThreads from "node:worker_threads";
import * as hfp from "@huffpack/wasm";
import * as gz from "@huffpack/wasm/gzip";
import { createPool, createPoolFor, gzipFormat, hfpFormat, zipFormat } from "@huffpack/wasm/pool";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { blocksOf, expectSameBytes } from "../support/checks.js";
import { audio, KIB, MIB, noise, prose } from "../support/data.js";

const sync = { ...hfp, ...gz };
const PAIRS = [
  ["compress", "decompress"],
  ["gzip", "gunzip"],
];
const join = (...pieces) => new Uint8Array(Buffer.concat(pieces));
const large = join(prose(2 * MIB + 17), noise(MIB), audio(300_000), new Uint8Array(3 * MIB), prose(99, 2));
const small = prose(3000);
const packed = { decompress: hfp.compress(large), gunzip: gz.gzip(large, { level: 1 }) };
const flipped = (bytes, at) => bytes.with(at, bytes.at(at) ^ 0x55);
const failureOf = (promise) =>
  promise.then(
    () => expect.fail("it did not fail"),
    (error) => error,
  );
const collect = async (readable) => new Uint8Array(await new Response(readable).arrayBuffer());
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

const { Worker: RealWorker, MessageChannel: RealChannel } = workerThreads;
const WORKER_PORT = 'process.getBuiltinModule("worker_threads").workerData.huffpackPort';
afterEach(() => {
  Object.assign(workerThreads, { Worker: RealWorker, MessageChannel: RealChannel });
  vi.restoreAllMocks();
});

/** Lists the workers that start from now on, each with the tasks that it was sent. `prelude` runs first in each. */
function watchWorkers(prelude = "") {
  const workers = [];
  const ourPorts = new WeakMap();
  workerThreads.MessageChannel = function RecordedChannel() {
    const channel = new RealChannel();
    ourPorts.set(channel.port2, channel.port1);
    return channel;
  };
  workerThreads.Worker = class extends RealWorker {
    tasks = [];
    slotBytes = [];
    constructor(code, options) {
      const port = ourPorts.get(options.workerData.huffpackPort);
      super(`${prelude};${code}`, options);
      workers.push(this);
      const post = port.postMessage.bind(port);
      port.postMessage = (job, transfer) => {
        this.tasks.push(job.task);
        this.slotBytes.push(job.input.byteLength + job.output.byteLength);
        post(job, transfer);
      };
    }
  };
  return workers;
}

function forbidWorkers() {
  workerThreads.Worker = class {
    constructor() {
      throw new Error("forbidden");
    }
  };
}

function poolForTest(threads) {
  const pool = createPool({ threads });
  onTestFinished(() => pool.close());
  return pool;
}

describe.each(["on workers", "without workers"])("%s", (where) => {
  const pool = createPool({ threads: 2 });
  beforeAll(async () => {
    if (where === "without workers") forbidWorkers();
    await pool.compress("The pool learns now whether workers can start.");
  });
  afterAll(() => pool.close());

  test("the work is done there", async () => {
    const packStream = vi.spyOn(hfp.wasmBackend(), "packStream");
    await pool.compress(small);
    expect(packStream.mock.calls.length > 0).toBe(where === "without workers");
  });

  test.each([
    ["compress", "decompress", {}],
    ["compress", "decompress", { level: 6 }],
    ["compress", "decompress", { coding: "wavelet", layout: "rgb" }],
    ["compress", "decompress", { level: 7, layout: "i16", checksum: false }],
    ["compress", "decompress", { level: 2, backend: hfp.jsBackend() }],
    ["compress", "decompress", Object.create({ level: 2 })],
    ["gzip", "gunzip", {}],
    ["gzip", "gunzip", Object.create({ level: 1 })],
    ["gzip", "gunzip", { level: 0, name: Uint8Array.of(0xe9), mtime: new Date(1e12) }],
    ["gzip", "gunzip", { huffmanOnly: true, backend: hfp.jsBackend() }],
  ])("%s and %s give the usual bytes, and leave their input alone (%#)", async (pack, unpack, options) => {
    const [input, expected] = [large.slice(), sync[pack](large, options)];
    const result = await pool[pack](input, options);
    const restored = await pool[unpack](result, { backend: options.backend });
    for (const bytes of [input, restored]) expectSameBytes(bytes, large);
    expectSameBytes(result, expected);
    for (const bytes of [result, restored]) expect(bytes.buffer.byteLength).toBe(bytes.length);
  });

  test.each([0, 1, 512 * KIB, 512 * KIB + 1, MIB - 1, MIB, 2 * MIB, 2 * MIB + 1])("%i bytes do too", async (size) => {
    const input = large.subarray(5, 5 + size);
    for (const [pack, unpack] of PAIRS) {
      const result = await pool[pack](input, { level: 1 });
      expectSameBytes(result, sync[pack](input, { level: 1 }));
      expectSameBytes(await pool[unpack](result), input);
    }
  });

  test.each(PAIRS)("%s takes every kind of input", async (pack) => {
    const shared = new Uint8Array(new SharedArrayBuffer(small.length));
    shared.set(small);
    const views = [Buffer.from("pooled"), new DataView(small.buffer, 3, 50), Float32Array.of(1, 2), small.buffer];
    // The odd start puts a surrogate pair across every step.
    for (const input of ["", "é", `a${"😀".repeat(400_000)}`, "語".repeat(400_000), shared, ...views]) {
      expectSameBytes(await pool[pack](input), sync[pack](input));
    }
  });

  test.each(PAIRS)("%s's output, joined and padded, comes back from %s", async (pack, unpack) => {
    const parts = [small, new Uint8Array(9 * MIB), ...Array(3000).fill(Uint8Array.of(7)), new Uint8Array(0), small];
    const joined = join(...parts.map((part) => sync[pack](part)), new Uint8Array(2 * MIB));
    expectSameBytes(await pool[unpack](joined), join(...parts));
    expectSameBytes(await pool[unpack](sync[pack](parts[1])), parts[1]);
  });

  test.each(PAIRS)("%s and %s fill `into`, and no more of it", async (pack, unpack) => {
    for (const [name, input] of [
      [pack, large],
      [unpack, packed[unpack]],
    ]) {
      const expected = sync[name](input);
      const into = new Uint8Array(expected.length + 1).fill(9);
      const result = await pool[name](input, { into });
      expect(result.buffer === into.buffer).toBe(true);
      expectSameBytes(into, join(expected, Uint8Array.of(9)));
      expect(result.length).toBe(expected.length);
      expect(await failureOf(pool[name](input, { into: into.subarray(2) }))).toBeInstanceOf(RangeError);
    }
  });

  const blocks = blocksOf(packed.decompress);
  const badBlock = flipped(packed.decompress, blocks[5].position + 999);
  test.each([
    ...PAIRS.flatMap(([pack, unpack]) => [
      [pack, 5, {}],
      [pack, small, null],
      [pack, small, { level: 20 }],
      [pack, small, { level: "6" }],
      [pack, small, { backend: "native" }],
      [pack, small, { into: small }],
      [pack, `${"a".repeat(600_000)}\ud800b`, {}],
      [pack, "ab\ud800", {}],
      [unpack, "text", {}],
      [unpack, small, {}],
      [unpack, new Uint8Array(0), {}],
      [unpack, packed[unpack].subarray(0, -1), {}],
      [unpack, join(packed[unpack], small), {}],
      [unpack, flipped(packed[unpack], 1_500_000), {}],
      [unpack, packed[unpack], { maxOutputBytes: large.length - 1 }],
      [unpack, packed[unpack], { maxOutputLength: 5 }],
      [unpack, packed[unpack], { maxOutputBytes: -1 }],
    ]),
    ["compress", small, { layout: "nonsense" }],
    ["decompress", join(packed.decompress, small), { stopAtEnd: true }],
    ["decompress", badBlock, {}],
    ["decompress", badBlock.subarray(0, -1), {}],
    ["gzip", small, { name: "a\0" }],
    ["gzip", small, { dictionary: small }],
  ])("%s gives the usual error (%#)", async (name, input, options) => {
    const expected = await failureOf((async () => sync[name](input, options))());
    const { constructor: kind, code, message } = await failureOf(pool[name](input, options));
    expect([kind, code, message]).toEqual([expected.constructor, expected.code, expected.message]);
  });

  test.each(["compress", "gzip", "decompress", "gunzip"])("%s fails if its input is taken away", async (name) => {
    for (const turns of [0, 1, 2]) {
      const input = (packed[name] ?? large).slice();
      const failure = failureOf(pool[name](input));
      for (let turn = 0; turn < turns; turn++) await nextTurn();
      structuredClone(input, { transfer: [input.buffer] });
      expect(await failure).toBeInstanceOf(TypeError);
    }
  });

  test("many calls at once each get their own result, with the options as they were", async () => {
    const options = { signal: new AbortController().signal };
    await Promise.all(
      Array.from({ length: 200 }, async (_, index) => {
        const [pack, unpack] = PAIRS[index % 2];
        const input = large.subarray(index, index % 25 === 0 ? undefined : 50 * index);
        options.level = 1 + (index % 3);
        const expected = sync[pack](input, options);
        expectSameBytes(await pool[pack](input, options), expected);
        expectSameBytes(await pool[unpack](expected), input);
      }),
    );
    expect(getEventListeners(options.signal, "abort").length).toBe(1);
  });

  test.each(["compress", "gzip", "decompress", "gunzip"])("an aborted %s writes no more", async (name) => {
    const [input, reason, controller] = [packed[name] ?? large, new Error("enough"), new AbortController()];
    expect(await failureOf(pool[name](input, { signal: AbortSignal.abort(reason) }))).toBe(reason);
    const into = new Uint8Array(large.length);
    const failure = failureOf(pool[name](input, { into, signal: controller.signal }));
    while (into[0] === 0) await nextTurn();
    controller.abort(reason);
    into.fill(0);
    expect(await failure).toBe(reason);
    expectSameBytes(await pool[name](input), sync[name](input));
    expectSameBytes(into, new Uint8Array(large.length));
  });

  test("the event loop turns between the slices of a call", async () => {
    let turns = 0;
    let isDone = false;
    const call = pool.gzip(large, { level: 1 }).finally(() => (isDone = true));
    for (; !isDone; turns++) await nextTurn();
    await call;
    expect(turns).toBeGreaterThan(large.length / (512 * KIB));
  });

  describe.each(PAIRS)("streams that %s and %s", (pack, unpack) => {
    /** Writes every chunk from the same memory, as a careful writer may. */
    async function through({ readable, writable }, bytes, chunkBytes) {
      const [writer, buffer] = [writable.getWriter(), new Uint8Array(chunkBytes)];
      async function writeAll() {
        for (let at = 0; at < bytes.length; at += chunkBytes) {
          const chunk = bytes.subarray(at, at + chunkBytes);
          buffer.set(chunk);
          await writer.write(buffer.subarray(0, chunk.length));
        }
        await writer.close();
      }
      return (await Promise.all([collect(readable), writeAll()]))[0];
    }

    test.each([50_001, 3 * MIB])("give the usual bytes from chunks of %i", async (chunkBytes) => {
      expectSameBytes(await through(pool[`${pack}Stream`]({ level: 1 }), large, chunkBytes), packed[unpack]);
      expectSameBytes(await through(pool[`${unpack}Stream`](), packed[unpack], chunkBytes), large);
    });

    test.each([0, KIB, 8 * KIB, 64 * KIB, 256 * KIB, 512 * KIB])("give them where a slot of %i fills", async (edge) => {
      for (const size of [Math.max(0, edge - 1), edge, edge + 1]) {
        const input = large.subarray(0, size);
        const output = await through(pool[`${pack}Stream`]({ level: 1 }), input, 700);
        expectSameBytes(output, sync[pack](input, { level: 1 }));
        expectSameBytes(await through(pool[`${unpack}Stream`](), output, 700), input);
      }
    });

    test("join a surrogate pair across chunks", async () => {
      const readable = ReadableStream.from(["a\ud83d", "\ude00"]).pipeThrough(pool[`${pack}Stream`]());
      expectSameBytes(await collect(readable), sync[pack]("a😀"));
    });

    test("error for bad data, a bad chunk or a bad option", async () => {
      const cut = packed[unpack].subarray(0, -1);
      await expect(through(pool[`${unpack}Stream`](), cut, MIB)).rejects.toMatchObject({ code: "TRUNCATED" });
      const text = ReadableStream.from(["text"]).pipeThrough(pool[`${unpack}Stream`]());
      await expect(collect(text)).rejects.toThrow(TypeError);
      expect(() => pool[`${pack}Stream`]({ level: 20 })).toThrow(RangeError);
    });

    test("take only so much while nobody reads, hold up no other call, and pass a cancel back", async () => {
      let pulledBytes = 0;
      const cancel = vi.fn();
      const endless = new ReadableStream({
        pull(controller) {
          pulledBytes += 64 * KIB;
          controller.enqueue(large.subarray(0, 64 * KIB));
        },
        cancel,
      });
      const readable = endless.pipeThrough(pool[`${pack}Stream`]({ level: 1 }));
      for (let round = 0; round < 5; round++) await pool[pack](large, { level: 1 });
      expect(pulledBytes).toBeLessThan(12 * MIB);
      await readable.cancel("enough");
      await vi.waitFor(() => expect(cancel).toHaveBeenCalledWith("enough"), 60_000);
    });

    test("are TransformStreams, whose writer can abort while the reader is stalled", async () => {
      const stream = pool[`${unpack}Stream`]();
      expect(stream).toBeInstanceOf(TransformStream);
      const { readable, writable } = { ...stream };
      const [reader, writer] = [readable.getReader(), writable.getWriter()];
      const write = failureOf(writer.write(join(...Array(5).fill(packed[unpack]))));
      await reader.read();
      await writer.abort("stop");
      expect([await write, await failureOf(reader.read())]).toEqual(["stop", "stop"]);
    });

    test("error at once when aborted, even while they wait for input", async () => {
      const controller = new AbortController();
      const failure = failureOf(collect(pool[`${unpack}Stream`]({ signal: controller.signal }).readable));
      await nextTurn();
      controller.abort();
      expect(await failure).toBe(controller.signal.reason);
    });
  });
});

describe("a pool for some formats", () => {
  test.each([
    [[gzipFormat], ["gunzip", "gunzipStream", "gzip", "gzipStream"]],
    [
      [zipFormat, hfpFormat],
      ["compress", "compressStream", "decompress", "decompressStream", "unzip", "zip"],
    ],
  ])("has their methods alone, and runs each on a worker (%#)", async (formats, methods) => {
    const workers = watchWorkers();
    const pool = createPoolFor(formats, { threads: 1 });
    onTestFinished(() => pool.close());
    expect(Object.keys(pool).sort()).toEqual(["close", ...methods].sort());
    const tasksOf = () => workers[0].tasks.splice(0).length;
    for (const [pack, unpack] of PAIRS.filter(([pack]) => pack in pool)) {
      expectSameBytes(await pool[pack](large), sync[pack](large));
      expect(tasksOf()).toBeGreaterThan(0);
      expectSameBytes(await pool[unpack](packed[unpack]), large);
      expect(tasksOf()).toBeGreaterThan(0);
    }
    if (!("zip" in pool)) return;
    expectSameBytes((await pool.unzip(await pool.zip({ large }))).get("large"), large);
    expect(tasksOf()).toBeGreaterThan(0);
  });

  test.each([[undefined], [gzipFormat], [["gzip"]], [[null]]])("needs a list of formats (%#)", (formats) => {
    expect(() => createPoolFor(formats)).toThrow(/expected a list of formats/);
  });
});

describe("workers", () => {
  test("start when needed, and share one large input or many small ones", async () => {
    const workers = watchWorkers();
    const pool = poolForTest(3);
    expect(workers.length).toBe(0);
    for (const work of [() => pool.gzip(large), () => Promise.all([1, 2, 3].map(() => pool.compress(small)))]) {
      await work();
      expect(workers.map(({ tasks }) => tasks.splice(0).length > 0)).toEqual([true, true, true]);
    }
  });

  test("get options that the pool has never heard of", async () => {
    const workers = watchWorkers();
    const unsendable = { callback() {}, plugins: [() => 1] };
    await poolForTest(1).compress(small, { future: "value", ...unsendable, backend: hfp.jsBackend() });
    expect(workers[0].tasks[0].options).toEqual({ future: "value", backend: "js" });
  });

  test("are told to drop a gunzip that was given up", async () => {
    const workers = watchWorkers();
    const reader = new Blob([packed.gunzip]).stream().pipeThrough(poolForTest(1).gunzipStream()).getReader();
    await reader.read();
    await reader.cancel();
    await vi.waitFor(() => expect(workers[0].tasks.at(-1).kind).toBe("forget"), 60_000);
  });

  test.each(["throw new Error('boom')", "process.exit(3)"])("that die by %s fail one call alone", async (death) => {
    const workers = watchWorkers(`{ const port = ${WORKER_PORT}, on = port.on.bind(port);
      port.on = (type, answer) => on(type, (job) => { if (job.task?.options.isFatal) ${death}; answer(job); }); }`);
    const pool = poolForTest(1);
    await pool.compress(small);
    const [doomed, ...others] = [{ isFatal: true }, {}, {}].map((options) => pool.gzip(small, options));
    await expect(doomed).rejects.toThrow(/^a worker thread failed: (boom|it ended with status 3)$/);
    for (const result of await Promise.all(others)) expectSameBytes(result, gz.gzip(small));
    expect(workers.length).toBe(2);
  });

  test("are not confused by what others post to them, or from them", async () => {
    const workers = watchWorkers(`{ const { parentPort } = process.getBuiltinModule("worker_threads");
      const chatter = () => ["ready", { "watch:import": [] }, { id: 0, size: 0 }].map((m) => parentPort.postMessage(m));
      chatter();
      ${WORKER_PORT}.on("message", chatter); }`);
    const pool = poolForTest(2);
    const inputs = Array.from({ length: 12 }, (_, index) => large.subarray(index, index * 100_000));
    const calls = inputs.map((input) => pool.gzip(input, { level: 1 }));
    await vi.waitFor(() => expect(workers.length).toBe(2), 60_000);
    for (const worker of workers) worker.postMessage({ from: "an agent" });
    for (const [index, input] of inputs.entries()) expectSameBytes(await calls[index], gz.gzip(input, { level: 1 }));
  });

  describe.each([
    ["to another job", "{ ...result, id: result.id + 1 }", "it answered a job that was not due"],
    ["out of its place", "{ ...result, start: result.start + 1 }", "do not fit together"],
    ["that is too short", "{ ...result, end: result.end - 1 }", "do not fit together"],
  ])("that give an answer %s", (_, spoilt, cause) => {
    test.each(["compress", "decompress", "gzip", "gunzip"])("fail a %s", async (name) => {
      watchWorkers(`{ const port = ${WORKER_PORT}, post = port.postMessage.bind(port);
        port.postMessage = (result, transfer) => post(result === "ready" ? result : ${spoilt}, transfer); }`);
      await expect(poolForTest(1)[name](packed[name] ?? large, { level: 1 })).rejects.toThrow(cause);
    });
  });

  test.each(["compress", "gzip"])("that cut short the only piece of a %s fail it", async (name) => {
    watchWorkers(`{ const port = ${WORKER_PORT}, post = port.postMessage.bind(port);
      port.postMessage = (result, transfer) => post(result.end ? { ...result, end: 1 } : result, transfer); }`);
    await expect(poolForTest(1)[name](small)).rejects.toThrow("one ends at byte 1, not 3000");
  });

  test("that die between the jobs of a gunzip fail it", async () => {
    const workers = watchWorkers();
    const pool = poolForTest(1);
    const { readable, writable } = pool.gunzipStream();
    const [failure, writer] = [failureOf(collect(readable)), writable.getWriter()];
    await writer.write(packed.gunzip.subarray(0, 1000));
    await workers[0].terminate();
    writer.write(packed.gunzip.subarray(1000)).catch(() => {});
    expect((await failure).message).toContain("a worker thread failed");
    expectSameBytes(await pool.gunzip(packed.gunzip), large);
  });

  test("that fail while they start lose no work, and are not tried again", async () => {
    const workers = watchWorkers("throw new Error('no room')");
    const pool = poolForTest(2);
    const results = await Promise.all([pool.compress(large), pool.gunzip(packed.gunzip)]);
    expectSameBytes(join(...results), join(packed.decompress, large));
    const count = workers.length;
    await pool.compress(large);
    expect(workers.length).toBe(count);
  });

  test("keep a process alive while they work, and no longer", () => {
    const input = `import { createPool, createPoolFor, gzipFormat, hfpFormat, zipFormat } from "@huffpack/wasm/pool";
      const pool = createPool({ threads: 2 });
      pool.gunzipStream();
      pool.gzip("a".repeat(3e6)).then(pool.gunzip).then(({ length }) => console.log(length));`;
    const options = { input, cwd: import.meta.dirname, encoding: "utf8", timeout: 100_000 };
    const outcome = spawnSync(process.execPath, ["--input-type=module"], options);
    expect(outcome).toMatchObject({ status: 0, stdout: "3000000\n", stderr: "" });
  });
});

test("close waits for promises, errors streams, stops the workers and refuses more", async () => {
  const workers = watchWorkers();
  const pool = createPool({ threads: 2 });
  const calls = Array.from({ length: 12 }, () => pool.compress(large));
  const streamFailure = failureOf(collect(pool.gzipStream().readable));
  await Promise.all([pool.close(), pool.close()]);
  expect(workers.map(({ threadId }) => threadId)).toEqual([-1, -1]);
  for (const result of await Promise.all(calls)) expectSameBytes(result, packed.decompress);
  expect((await streamFailure).message).toBe("the pool was closed");
  await expect(pool.gzip(small)).rejects.toThrow("the pool is closed");
  expect(() => pool.gzipStream()).toThrow("the pool is closed");
});

test("bad options of the pool's own are refused", async () => {
  for (const threads of [0, 1.5, 257]) expect(() => createPool({ threads })).toThrow(RangeError);
  for (const options of [null, 2, { threads: "2" }]) expect(() => createPool(options)).toThrow(TypeError);
  await expect(poolForTest(1).gzip(small, { signal: true })).rejects.toThrow("signal must be an AbortSignal");
});

test.each([...PAIRS, ["zstdCompress", "zstdDecompress"]])(
  "a short %s stream takes little memory",
  async (pack, unpack) => {
    const workers = watchWorkers();
    const pool = poolForTest(1);
    const packedStream = ReadableStream.from([small]).pipeThrough(pool[`${pack}Stream`]());
    expectSameBytes(await collect(packedStream.pipeThrough(pool[`${unpack}Stream`]())), small);
    expect(workers[0].slotBytes.length).toBeGreaterThan(1);
    expect(Math.max(...workers[0].slotBytes)).toBeLessThan(32 * KIB);
  },
);
