import { compress } from "@huffpack/wasm";
import { expect, test } from "vitest";
import { expectBytes, file, huffpack, list, MIB, noise, prose, succeed } from "./support.js";

const plain = Buffer.concat([prose(100_000), noise(MIB)]);
const JITLESS = { nodeFlags: ["--jitless"] };

test.each(["auto", "wasm", "js"])("--backend %s gives the same bytes both ways", (backend) => {
  const packed = compress(plain, { level: 4 });
  expectBytes(succeed(["-4", "--backend", backend], { input: plain }).bytes, packed);
  expectBytes(succeed(["-d", "--backend", backend], { input: packed }).bytes, plain);
});

test.each(["-T1", "-T2"])("without WebAssembly, %s falls back to TypeScript", (threads) => {
  expectBytes(succeed([threads, "-c", file("a", plain)], JITLESS).bytes, compress(plain));
  expectBytes(succeed([threads, "-dc", file("a.hfp", compress(plain))], JITLESS).bytes, plain);
});

test("without WebAssembly, asking for it is one error for all files", () => {
  const { status, stderr } = huffpack(["--backend", "wasm", file("a", "a"), file("b", "b")], JITLESS);
  // Node prints a warning of its own about the flag.
  expect(stderr.match(/^huffpack: .*/gm)).toEqual([expect.stringContaining("WebAssembly")]);
  expect([status, list()]).toEqual([1, ["a", "b"]]);
});
