// The module's swizzles become relaxed ones where the engine has them. No result may depend on that.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { compress, decompress, jsBackend } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import { mutateFrame } from "../fuzz/mutate-frame.js";
import { Random } from "../fuzz/random.js";
import { randomBlock, splitFrame } from "../fuzz/specimens/frames.js";
import { ARRAY, WIDE_PLAIN, WIDE_REPEATS, writeFrame } from "../fuzz/writer/frames.js";
import { audio, fibonacci, letters, prose, skewed } from "../support/data.js";

/** V8 has had relaxed SIMD without a flag since 11.4, and so Node since 21. */
const HAS_IT_BY_DEFAULT = Number.parseInt(process.versions.node, 10) >= 21;

/** It runs here and, as text, in the other process. */
function outcomesOf({ compress, decompress, createHash }, backend, inputs, files) {
  const digest = (bytes) => createHash("sha256").update(bytes).digest("hex");
  const decode = (file) => {
    try {
      return digest(decompress(file, { backend }));
    } catch (error) {
      return `${error.code}: ${error.message}`;
    }
  };
  return {
    written: inputs.map((input) => digest(compress(input, { backend, coding: "wavelet" }))),
    read: files.map(decode),
  };
}

const SCRIPT = `
  const { createHash } = require("node:crypto");
  const huffpack = require("@huffpack/wasm");
  let hasRelaxedSwizzles;
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct(Module, [binary]) {
      hasRelaxedSwizzles = Buffer.from(binary).includes(Uint8Array.of(0xfd, 0x80, 0x02));
      return new Module(binary);
    },
  });
  const [inputs, files] = JSON.parse(require("node:fs").readFileSync(0, "utf8")).map((list) =>
    list.map((text) => Buffer.from(text, "base64")),
  );
  const outcomes = (${outcomesOf})({ ...huffpack, createHash }, huffpack.wasmBackend(), inputs, files);
  console.log(JSON.stringify({ hasRelaxedSwizzles, ...outcomes }));`;

const random = new Random(1);
const inputs = [prose(20_001), skewed(9001, 2), skewed(9001, 9), letters(3000, "ACGT"), fibonacci(19), audio(5001)];
const frames = [
  ...inputs.map((input) => splitFrame(compress(input, { coding: "wavelet", checksum: false }), input)),
  ...Array.from({ length: 60 }, () => ({
    blocks: [randomBlock(random, random.pick([WIDE_PLAIN, WIDE_PLAIN, WIDE_REPEATS, ARRAY]), random.between(50, 2000))],
  })),
];
// Without checksums, much damage decodes to other bytes, and those must agree too.
const files = frames.flatMap((frame) => [
  writeFrame(frame),
  ...Array.from({ length: 15 }, () => mutateFrame(random, frame)),
]);
const expected = outcomesOf({ compress, decompress, createHash }, jsBackend(), inputs, files);

test("the damaged files include some that are refused, and some that decode to other bytes", () => {
  const [refused, accepted] = [true, false].map((is) =>
    expected.read.filter((outcome) => outcome.includes(":") === is),
  );
  expect(refused.length).toBeGreaterThan(300);
  expect(new Set(accepted).size).toBeGreaterThan(frames.length + 50);
});

describe.each([
  { engine: "with", isRelaxed: true, flags: HAS_IT_BY_DEFAULT ? [] : ["--experimental-wasm-relaxed-simd"], setUp: "" },
  // A later engine cannot be made to forget the instruction, so there the probe's answer is replaced.
  {
    engine: "without",
    isRelaxed: false,
    flags: [],
    setUp: HAS_IT_BY_DEFAULT ? "WebAssembly.validate = () => false;" : "",
  },
])("an engine $engine relaxed SIMD", ({ isRelaxed, flags, setUp }) => {
  test("gets the module that suits it, and gives the bytes and errors of the TypeScript kernels", () => {
    const input = JSON.stringify(
      [inputs, files].map((list) => list.map((bytes) => Buffer.from(bytes).toString("base64"))),
    );
    const output = execFileSync(process.execPath, [...flags, "-e", setUp + SCRIPT], {
      input,
      cwd: import.meta.dirname,
    });
    expect(JSON.parse(output.toString())).toEqual({ hasRelaxedSwizzles: isRelaxed, ...expected });
  });
});
