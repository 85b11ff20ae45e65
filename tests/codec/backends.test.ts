import { execFileSync } from "node:child_process";
import * as core from "@huffpack/core";
import { compress, defaultBackend, wasmBackend } from "@huffpack/wasm";
import { xxhash32 } from "hash-wasm";
import { describe, expect, test } from "vitest";
import { BACKENDS, blocksOf, expectSameBytes } from "./support/checks.js";
import { noise, prose } from "./support/data.js";

test("the backends have their names, and wasm is this package's default", () => {
  expect(BACKENDS.map(({ name }) => name)).toEqual(["js", "wasm"]);
  expect(defaultBackend()).toBe(wasmBackend());
});

test("core on its own gives the same bytes", () => {
  const text = prose(20_000);
  expectSameBytes(core.compress(text), compress(text));
  expectSameBytes(core.decompress(compress(text)), text);
});

describe("one rule chooses the kernels", () => {
  /** In a new process, says for each module whether its calls ran "wasm" or "js", or with which code they were refused. */
  function outcomeOf(library, backend) {
    const program = `let calls = 0;
      const { Instance } = WebAssembly;
      const counted = (kernel) => typeof kernel === "function" ? (...words) => (calls++, kernel(...words)) : kernel;
      WebAssembly.Instance = function (module) {
        const entries = Object.entries(new Instance(module).exports);
        return { exports: Object.fromEntries(entries.map(([name, kernel]) => [name, counted(kernel)])) };
      };
      const { jsBackend, wasmBackend, trainTable } = require("@huffpack/wasm");
      const lib = { ...require("${library}"), ...require("${library}/gzip") };
      const options = { backend: ${backend} };
      const text = "abracadabra".repeat(50);
      const table = trainTable([text], { dictionaryBytes: 99 });
      const works = {
        hfp: () => lib.decompress(lib.compress(text, options), options),
        dictionary: () => lib.decompressMessage(lib.compressMessage(text, table, options), table, options),
        deflate: () => require("zlib").gunzipSync(lib.gzip(text, options)),
        inflate: () => lib.gunzip(require("zlib").gzipSync(text), options),
      };
      console.log(JSON.stringify(Object.values(works).map((work) => {
        calls = 0;
        try { require("assert").equal(Buffer.from(work()).toString(), text); } catch ({ code }) { return code; }
        return calls > 0 ? "wasm" : "js";
      })));`;
    return JSON.parse(execFileSync(process.execPath, ["-e", program], { cwd: import.meta.dirname }));
  }

  const all = (outcome) => Array(4).fill(outcome);
  const REFUSED = "WASM_UNAVAILABLE";
  test.each([
    ["@huffpack/wasm", "undefined", all("wasm")],
    ["@huffpack/wasm", "wasmBackend()", all("wasm")],
    ["@huffpack/wasm", '"wasm"', all("wasm")],
    ["@huffpack/wasm", "jsBackend()", all("js")],
    ["@huffpack/wasm", '"js"', all("js")],
    ["@huffpack/core", "undefined", all("js")],
    ["@huffpack/core", '"js"', all("js")],
    ["@huffpack/core", "wasmBackend()", ["wasm", REFUSED, REFUSED, REFUSED]],
    ["@huffpack/core", '"wasm"', all(REFUSED)],
  ])("%s with the backend %s gives %j", (library, backend, outcomes) => {
    expect(outcomeOf(library, backend)).toEqual(outcomes);
  });
});

test("WebAssembly memory does not grow with the input", () => {
  const { bytes } = wasmBackend().workspace;
  const before = bytes.length;
  compress(new Uint8Array(3 * before), { level: 9 });
  // Growing would have detached this view.
  expect(bytes.length).toBe(before);
});

describe.each(BACKENDS)("the checksums of $name", (backend) => {
  async function expectXxh32(input, blockCount) {
    const packed = compress(input, { backend });
    const blocks = blocksOf(packed);
    expect(blocks).toHaveLength(blockCount);
    for (const { position, length, offset, size } of blocks) {
      const stored = Buffer.from(packed.subarray(position + length - 4, position + length)).reverse();
      expect(stored.toString("hex")).toBe(await xxhash32(input.subarray(offset, offset + size), offset));
    }
  }

  test("equal an outside XXH32 at every short length", async () => {
    for (let size = 1; size < 100; size++) await expectXxh32(noise(size, size), 1);
  });

  test("are seeded by each block's offset", () => expectXxh32(noise(800_003), 4));
});

test("a call that overflows the stack at any point leaves nothing behind for the next", () => {
  // Each call starts one small frame further from the end of the stack than the last.
  const program = `const { compress, decompress } = require("@huffpack/wasm");
    const ascii = Uint8Array.from({ length: 16384 }, (_, index) => 32 + ((index * index) % 89));
    const binary = ascii.map((byte, index) => (index % 2 ? byte : 2 * byte));
    const expected = compress(binary);
    let height, overflows = 0, wrong = 0;
    function descend() {
      try { return descend(); } catch {}
      if (height-- > 0) throw new Error();
      try { compress(ascii); } catch { overflows++; }
    }
    for (let start = 0; start < 120; start++) {
      height = start;
      descend();
      wrong += Buffer.compare(compress(binary), expected) !== 0;
    }
    console.log(JSON.stringify({ hasOverflowed: overflows > 0, wrong }));`;
  const output = execFileSync(process.execPath, ["--stack-size=200", "-e", program], {
    cwd: new URL(".", import.meta.url),
  });
  expect(JSON.parse(output.toString())).toEqual({ hasOverflowed: true, wrong: 0 });
});

test.each([
  ["under --jitless", ["--jitless"], ""],
  [
    "where the module does not compile",
    [],
    "WebAssembly.Module = function () { throw new WebAssembly.CompileError('no SIMD'); };",
  ],
])("%s the default falls back, and wasm by name is refused", (_name, flags, setUp) => {
  const program = `${setUp}
    const { compress, decompressText, defaultBackend } = require("@huffpack/wasm");
    const packed = compress("abracadabra".repeat(20));
    let refusal;
    try { compress("text", { backend: "wasm" }); } catch ({ code, message }) { refusal = { code, message }; }
    console.log(JSON.stringify({ name: defaultBackend().name, packed: [...packed], text: decompressText(packed), refusal }));`;
  const output = execFileSync(process.execPath, [...flags, "-e", program], {
    cwd: new URL(".", import.meta.url),
    stdio: "pipe",
  });
  expect(JSON.parse(output.toString())).toEqual({
    name: "js",
    packed: [...compress("abracadabra".repeat(20))],
    text: "abracadabra".repeat(20),
    refusal: { code: "WASM_UNAVAILABLE", message: expect.stringContaining("WebAssembly cannot run") },
  });
});
