import { compress } from "@huffpack/wasm";
import { expect, test } from "vitest";
import {
  BLOCK,
  blocksOf,
  expectBytes,
  expectError,
  fail,
  file,
  huffpack,
  install,
  list,
  MIB,
  needs,
  noise,
  path,
  preloaded,
  prose,
  read,
  readText,
  shell,
  start,
  until,
  withDamagedBlock,
} from "./support.js";

// More than one slice at every level, with text, noise, numbers and runs. Workers start only for input of over
// 1 MiB, which the noise keeps it at when packed.
const numbers = Buffer.from(Float32Array.from({ length: BLOCK / 4 }, (_, index) => Math.sin(index / 50)).buffer);
const mixed = Buffer.concat([
  prose(BLOCK + 17),
  noise(MIB + BLOCK),
  Buffer.alloc(MIB, 1),
  numbers,
  Buffer.alloc(MIB),
  prose(BLOCK + 99, 1),
]);
const packed = compress(mixed);

/** The main thread would give the same bytes if no worker could start, but it would warn of that. */
function succeed(args, options) {
  const result = huffpack(args, options);
  expect([result.status, result.stderr]).toEqual([0, ""]);
  return result;
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])(
  "level %d gives the library's bytes from a file or a pipe, and comes back",
  (level) => {
    const expected = compress(mixed, { level });
    file("a", mixed);
    for (const threads of [1, 2]) expectBytes(succeed([`-${level}c`, `-T${threads}`, "a"]).bytes, expected);
    expectBytes(succeed([`-${level}`, `-T${level % 5}`], { input: mixed }).bytes, expected);
    expectBytes(succeed(["-dc", "--threads", "3", file("a.hfp", expected)]).bytes, mixed);
  },
);

test.each([0, 1, MIB, 2 * MIB])("a pipe of %d bytes gives the library's bytes", (size) => {
  const input = mixed.subarray(0, size);
  expectBytes(succeed(["-1", "-T2"], { input }).bytes, compress(input));
});

test("workers follow the layout and the checksum flag", () => {
  const flags = ["-1cT2", "--layout", "i16", "--no-checksum"];
  const expected = compress(mixed, { layout: "i16", checksum: false });
  // The first job always goes to a worker, so the layout must show there.
  expect(blocksOf(expected)[0].type).not.toBe(blocksOf(packed)[0].type);
  expectBytes(succeed([...flags, file("a", mixed)]).bytes, expected);
});

test("--coding reaches one thread and several", () => {
  const expected = compress(mixed, { coding: "wavelet" });
  expect(Buffer.compare(expected.subarray(0, 1000), packed.subarray(0, 1000))).not.toBe(0);
  for (const threads of ["-T1", "-T2"]) {
    expectBytes(succeed(["-1c", threads, "--coding", "wavelet", file("a", mixed)]).bytes, expected);
    expectBytes(succeed(["-d", threads], { input: expected }).bytes, mixed);
  }
});

test("frames of different kinds decode on threads", () => {
  const input = Buffer.concat([
    packed,
    compress(""),
    compress(mixed, { level: 2, checksum: false }),
    Buffer.alloc(512),
  ]);
  expectBytes(succeed(["-dT2"], { input }).bytes, Buffer.concat([mixed, mixed]));
});

test.each([
  ["a damaged block", withDamagedBlock(packed, 9)],
  ["truncation", packed.subarray(0, -5000)],
])("%s gives the same output and error on any number of threads", (_, damaged) => {
  const [alone, shared] = ["-T1", "-T3"].map((threads) => fail(["-dc", threads, file("a.hfp", damaged)], "a.hfp: "));
  expect(shared.stderr).toBe(alone.stderr);
  expectBytes(shared.bytes, alone.bytes);
  expectBytes(shared.bytes, mixed.subarray(0, Math.max(9 * BLOCK, shared.bytes.length)));
});

test("blocks from a pipe that pauses are written during the pause", async () => {
  const { child, send, received, ended } = start(["-dT2"]);
  await send(packed.subarray(0, -1));
  await until(() => received() === mixed.length);
  child.stdin.end();
  expectError(await ended, "unexpected end of data");
});

test.each([
  ["throws", 'throw new Error("boom")', "boom"],
  ["exits", "process.exit(3)", "status 3"],
])("a worker that %s in a job fails the run cleanly", (_, action, message) => {
  const command = install(path("broken"));
  const port = 'require("worker_threads").workerData.huffpackPort';
  file("broken/worker.cjs", `${port}.postMessage("ready"); ${port}.on("message", () => { ${action}; });`);
  file("old", "old");
  for (const args of [[file("a", mixed)], ["-d", file("b.hfp", packed)]]) {
    fail(["-T2", "-f", "--rm", "-o", "old", ...args], new RegExp(`a worker thread failed: .*${message}`), { command });
  }
  expect([list(), readText("old")]).toEqual([["a", "b.hfp", "broken", "old"], "old"]);
  // By default, input of this size starts no worker.
  expect(succeed(["-1", "a"], { command }).stderr).toBe("");
  expectBytes(read("a.hfp"), packed);
});

test.each([
  ["at once", 'threads.Worker = class { constructor() { throw new Error("no room"); } };'],
  ["after it was given jobs", 'if (!threads.isMainThread) throw new Error("no room");'],
  ["beside one that can", 'if (threads.threadId === 2) throw new Error("no room");'],
])("the work is done without a worker that fails to start %s", (_, code) => {
  const options = preloaded(`const threads = require("worker_threads"); ${code}`);
  for (const [args, expected] of [
    [["-1cT3", file("a", mixed)], packed],
    [["-dcT3", file("b.hfp", Buffer.concat([packed, packed]))], Buffer.concat([mixed, mixed])],
  ]) {
    expectBytes(
      expectError(huffpack(args, options), "fewer threads, as one could not start: no room", 0).bytes,
      expected,
    );
  }
});

test("what Node or an agent posts from a worker is not taken for a result", () => {
  const agent = preloaded('require("worker_threads").parentPort?.postMessage({ agent: "started" });');
  // From version 24, Node posts each file that a worker loads when this is set.
  const options = { ...agent, env: { WATCH_REPORT_DEPENDENCIES: "1" } };
  expectBytes(succeed(["-1cT2", file("a", mixed)], options).bytes, packed);
});

test.for(["-v 4000000", "-v 2000000", "-v 16000000", "-d 600000"])(
  "32 threads do not abort under ulimit %s",
  (limit, context) => {
    needs(
      context,
      "a Node that starts under that limit",
      `test -r /proc/self/limits && ulimit ${limit} && huffpack -V`,
    );
    const large = Buffer.concat(Array(10).fill(mixed));
    expect(shell(`ulimit ${limit}; huffpack -T32 ${file("a", large)}`)).toMatchObject({ status: 0, stderr: "" });
    expectBytes(read("a.hfp"), compress(large, { level: 4 }));
  },
);
