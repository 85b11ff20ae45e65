import { compress } from "@huffpack/wasm";
import { expect, test } from "vitest";
import { expectBytes, file, huffpack, list, MIB, noise, preloaded, prose, succeed } from "./support.js";

const plain = Buffer.concat([prose(100_000), noise(MIB)]);
const JITLESS = { nodeFlags: ["--jitless"] };

/** Every backend gives the same bytes, so this makes each thread that starts WebAssembly say so. */
const reportingWasm = () =>
  preloaded(`WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...args) {
      super(...args);
      fs.writeSync(2, require("worker_threads").isMainThread ? "main " : "worker ");
    }
  };`);

test.each([
  ["auto", "main worker "],
  ["wasm", "main worker "],
  ["js", ""],
])("--backend %s is what every thread runs on, both ways", (backend, threadsOnWasm) => {
  const packed = compress(plain, { level: 4 });
  for (const [args, expected] of [
    [["-4c", file("a", plain)], packed],
    [["-dc", file("a.hfp", packed)], plain],
  ]) {
    const { bytes, stderr } = succeed(["-T2", "--backend", backend, ...args], reportingWasm());
    expectBytes(bytes, expected);
    expect(stderr).toBe(threadsOnWasm);
  }
});

test.each(["-T1", "-T2"])("without WebAssembly, %s falls back to TypeScript", (threads) => {
  expectBytes(succeed([threads, "-c", file("a", plain)], JITLESS).bytes, compress(plain, { level: 4 }));
  expectBytes(succeed([threads, "-dc", file("a.hfp", compress(plain))], JITLESS).bytes, plain);
});

test("without WebAssembly, asking for it is one error for all files", () => {
  const { status, stderr } = huffpack(["--backend", "wasm", file("a", "a"), file("b", "b")], JITLESS);
  // Node prints a warning of its own about the flag.
  expect(stderr.match(/^huffpack: .*/gm)).toEqual([expect.stringContaining("WebAssembly")]);
  expect([status, list()]).toEqual([1, ["a", "b"]]);
});
