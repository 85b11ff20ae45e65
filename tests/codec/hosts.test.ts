// Hosts that fake, forbid or half provide what the streams and the pool ask of them. Each case has a process of its own,
// since a host is that way from the start.
import { spawnSync } from "node:child_process";
import { gunzip } from "@huffpack/wasm/gzip";
import { createPool } from "@huffpack/wasm/pool";
import { expect, onTestFinished, test, vi } from "vitest";
import { expectSameBytes } from "./support/checks.js";
import { MIB, prose } from "./support/data.js";

/** Runs a module in a new process, and gives what it passes to `report`. */
function reportOf(program, flags = []) {
  const input = `const report = ((log) => (value) => log(JSON.stringify(value)))(console.log);\n${program}`;
  const options = { input, cwd: import.meta.dirname, encoding: "utf8", timeout: 150_000 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, "--no-warnings", "--input-type=module"],
    options,
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

/** Round trips that are long enough to pause, through the streams twice and then through a pool. */
const ROUND_TRIPS = `
  const { compressStream, decompressStream, defaultBackend } = await import("@huffpack/wasm");
  const { createPool } = await import("@huffpack/wasm/pool");
  becomeHost();
  // Every piece of work seems to take long enough for a pause to be due.
  let now = 0;
  Date.now = () => (now += 20);
  const text = "é, and more text ".repeat(150_000);
  async function sizeThrough(...streams) {
    let [readable, size] = [ReadableStream.from([text]), 0];
    for (const stream of streams) readable = readable.pipeThrough(stream);
    for await (const piece of readable) size += piece.length;
    return size;
  }
  const pool = createPool();
  const sizes = [
    await sizeThrough(compressStream(), decompressStream()),
    await sizeThrough(compressStream(), decompressStream()),
    await sizeThrough(pool.gzipStream(), pool.gunzipStream()),
    (await pool.decompress(await pool.compress(text))).length,
  ];
  await pool.close();
  report({ sizes, backend: defaultBackend().name });`;
const EXPECTED = { sizes: Array(4).fill(18 * 150_000), backend: "wasm" };

const EDGE_ROUTE = ["setImmediate", "MessageChannel", "process.getBuiltinModule"];

test.each([
  ...EDGE_ROUTE.map((name) => [[name]]),
  [EDGE_ROUTE],
  [[...EDGE_ROUTE, "setTimeout", "queueMicrotask", "Worker", "WeakRef", "FinalizationRegistry"]],
  [["process.getBuiltinModule", "TextEncoder", "Buffer.from"]],
])("all works where %j throw when called", (names) => {
  const stubs = names.map((name) => `globalThis.${name} = function () { throw new Error("not supported"); };`);
  expect(reportOf(`function becomeHost() { ${stubs.join("")} } ${ROUND_TRIPS}`)).toEqual(EXPECTED);
});

test("all works where reading `navigator` throws", () => {
  const stub = `Object.defineProperty(globalThis, "navigator", { get() { throw new Error("not supported"); } });`;
  expect(reportOf(`function becomeHost() { ${stub} } ${ROUND_TRIPS}`)).toEqual(EXPECTED);
});

const FAKE_TIMERS = `import { mock } from "node:test"; mock.timers.enable();`;

test("all works under the fake timers of node:test", () => {
  expect(reportOf(`${FAKE_TIMERS} function becomeHost() {} ${ROUND_TRIPS}`)).toEqual(EXPECTED);
});

test("the pool works under fake timers even where MessageChannel is hidden, as in jsdom", () => {
  const script = `${FAKE_TIMERS}
    delete globalThis.MessageChannel;
    const pool = (await import("@huffpack/wasm/pool")).createPool();
    report((await pool.decompress(await pool.compress("some text ".repeat(500_000)))).length);`;
  expect(reportOf(script)).toBe(5_000_000);
});

test("the pool works under vitest's fake timers, and leaves none waiting", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [pool, text] = [createPool({ threads: 2 }), prose(3 * MIB)];
  expectSameBytes(gunzip(await pool.gzip(text, { level: 1 })), text);
  await pool.close();
  expect(vi.getTimerCount()).toBe(0);
});

const COLLECTING = `
  import { setTimeout } from "node:timers/promises";
  import { compress } from "@huffpack/wasm";
  import { gzip } from "@huffpack/wasm/gzip";
  import { createPool } from "@huffpack/wasm/pool";
  const pool = createPool({ threads: 2 });
  const lasting = new AbortController();
  /** Gives up after a minute. */
  async function collectUntil(isDone) {
    for (let round = 0; round < 1200 && !isDone(); round++) {
      await setTimeout(50);
      gc();
      await setTimeout(0);
    }
    return isDone();
  }`;

test.each([
  ["compressStream", "noise"],
  ["gzipStream", "noise"],
  ["decompressStream", "compress(noise)"],
  ["gunzipStream", "gzip(noise, { level: 0 })"],
])("a %s of the pool that is dropped with a stalled reader is freed", (name, chunk) => {
  const program = `${COLLECTING}
    const noise = (await import("node:crypto")).randomBytes(4 << 20);
    const chunk = ${chunk};
    let freed = 0;
    const registry = new FinalizationRegistry(() => freed++);
    async function serveClientThatLeaves() {
      const stream = pool.${name}({ level: 1, signal: lasting.signal });
      const reader = new ReadableStream({ pull: (source) => source.enqueue(chunk) }).pipeThrough(stream).getReader();
      for (let count = 0; count < 2; count++) await reader.read();
      for (const side of [stream.readable, stream.writable]) registry.register(side, 0);
    }
    const before = process.memoryUsage().arrayBuffers;
    for (let count = 0; count < 5; count++) await serveClientThatLeaves();
    report(await collectUntil(() => freed === 10 && process.memoryUsage().arrayBuffers < before + (4 << 20)));
    await pool.close();`;
  expect(reportOf(program, ["--expose-gc"])).toBe(true);
});

test("the worker is told to drop a gunzipStream that was dropped", () => {
  const program = `${COLLECTING}
    const kinds = [];
    const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (message, transfer) {
      kinds.push(message.task?.kind);
      postMessage.call(this, message, transfer);
    };
    await pool.gunzipStream().writable.getWriter().write(gzip("text").subarray(0, 5));
    report(await collectUntil(() => kinds.includes("forget")));`;
  expect(reportOf(program, ["--expose-gc"])).toBe(true);
});

test.each([
  ["lasting.abort(new Error('enough'))", "enough"],
  ["pool.close()", "the pool was closed"],
])("a reader who waits on a stream whose writer is gone still hears of %s", (action, message) => {
  const program = `${COLLECTING}
    let isFreed = false;
    const registry = new FinalizationRegistry(() => (isFreed = true));
    function readAlone({ readable, writable }) {
      registry.register(writable, 0);
      return readable.getReader().read();
    }
    const read = readAlone(pool.decompressStream({ signal: lasting.signal })).catch((error) => error.message);
    await collectUntil(() => isFreed);
    ${action};
    report([isFreed, await read]);`;
  expect(reportOf(program, ["--expose-gc"])).toEqual([true, message]);
});
