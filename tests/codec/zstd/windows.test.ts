import { execFileSync } from "node:child_process";
import { ZstdDecoder, zstdDecompress } from "@huffpack/wasm/zstd";
import { expect, test } from "vitest";
import { compressedBlock, frameOf, rawBlock, rawLiterals, runBlock, sequencesOf } from "../fuzz/writer/zstd.js";
import { drain } from "../gzip/support.js";
import { expectSameBytes } from "../support/checks.js";
import { chunksOf, join, KIB, MIB, noise } from "../support/data.js";
import { expectDecodes, expectRefused } from "./support.js";

const start = noise(1000);
const zeros = (size) => Array.from({ length: size / (128 * KIB) }, () => runBlock(0, 128 * KIB));
const match = (distance, length) => compressedBlock(rawLiterals([]), sequencesOf([[0, 3 + distance, length]]));

test.each([1, 7, 9, 40])("a match reaches back over %i MiB", (gapMib) => {
  const gap = gapMib * MIB;
  const blocks = [rawBlock(start), ...zeros(gap), match(gap + 1000, 1500)];
  const packed = frameOf(blocks, { windowLog: Math.ceil(Math.log2(gap + 1000)) });
  expectDecodes(packed, join([start, new Uint8Array(gap), start, new Uint8Array(500)]));
});

test("a match reaches just as far as the window, however often that has moved on", () => {
  const blocks = Array.from({ length: 700 }, (_, seed) => rawBlock(noise(999, seed)));
  const content = join(blocks.map(({ data }) => data));
  const frameWith = (distance) => frameOf([...blocks, match(distance, 1100)], { windowLog: 10, eighths: 1 });
  expectDecodes(frameWith(1152), join([content, content.subarray(-1152, -52)]));
  expectRefused(frameWith(1153), "CORRUPT", /outside the window/);
});

test.each([
  [8, 2, true],
  [3, 5, false],
])(
  "a dictionary of %i MiB does not push out %i MiB of output that one call holds back",
  (dictionaryMib, mib, isStated) => {
    const [dictionary, content] = [noise(dictionaryMib * MIB, 1), noise(mib * MIB, 2)];
    const blocks = chunksOf(content, 128 * KIB).map(rawBlock);
    const packed = frameOf(blocks, { windowLog: 19, size: isStated ? content.length : undefined });
    expectDecodes(packed, content, { dictionary });
  },
);

test("a compressed block is no larger than the window", () => {
  const block = compressedBlock(rawLiterals(noise(1024)), [0]);
  expectRefused(frameOf([block], { windowLog: 10 }), "CORRUPT", /block/);
  expectDecodes(frameOf([block], { windowLog: 11 }), noise(1024));
});

test("a window of over 128 MiB needs maxWindowBytes, and is refused before any block", () => {
  expectDecodes(frameOf([rawBlock(start)], { windowLog: 27 }), start);
  const packed = frameOf([rawBlock(start)], { windowLog: 27, eighths: 1 });
  expectRefused(packed.subarray(0, 6), "OUTPUT_TOO_LARGE", /window of 150994944 bytes.*maxWindowBytes/);
  expect(() => zstdDecompress(packed)).toThrow(expect.objectContaining({ reason: "WINDOW_SIZE" }));
  expectDecodes(packed, start, { maxWindowBytes: 144 * MIB });
  expectDecodes(frameOf([rawBlock(start), rawBlock(start)], { windowLog: 41 }), join([start, start]), {
    maxWindowBytes: Infinity,
  });
  expect(() => zstdDecompress(packed, { maxWindowBytes: -1 })).toThrow(RangeError);
});

test("a stated size past the limit is refused before any block", () => {
  const header = frameOf([], { windowLog: 20, size: 2 ** 40 });
  expect(() => zstdDecompress(header)).toThrow(/more than the limit/);
});

test("streams that take turns each keep their own window", () => {
  const streams = Array.from({ length: 5 }, (_, seed) => {
    const first = noise(5000, seed);
    const packed = frameOf([rawBlock(first), ...zeros(256 * KIB), match(256 * KIB + 5000, 5000), match(3, 9)]);
    const decoder = new ZstdDecoder();
    decoder.write(packed);
    return { decoder, pieces: [], content: zstdDecompress(packed) };
  });
  for (let turn = 0; turn < 5; turn++) for (const { decoder, pieces } of streams) pieces.push(decoder.read());
  for (const { decoder, pieces, content } of streams) expectSameBytes(join(drain(decoder, pieces)), content);
});

const MEMORY_SCRIPT = `
  import { readFileSync } from "node:fs";
  import { ZstdDecoder } from "@huffpack/core/zstd";
  const [claim, large] = JSON.parse(readFileSync(0, "utf8")).map((text) => Buffer.from(text, "hex"));
  async function heldMib() {
    for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, 20, gc()));
    return process.memoryUsage().arrayBuffers / 2 ** 20;
  }
  function fed(bytes, decoder = new ZstdDecoder()) {
    decoder.write(bytes);
    while (decoder.read());
    return decoder;
  }
  fed(claim);
  const before = await heldMib();
  const open = Array.from({ length: 1000 }, () => fed(claim));
  const ofClaims = (await heldMib()) - before;
  open.push(fed(large.subarray(0, -1)));
  const during = (await heldMib()) - before;
  fed(large.subarray(-1), open.at(-1));
  console.log(JSON.stringify({ ofClaims, during, after: (await heldMib()) - before, open: open.length }));`;

test("memory follows the data, and a window's goes with its frame while the stream stays open", () => {
  const claim = frameOf([rawBlock(start), rawBlock(start)], { windowLog: 27, size: 2 ** 33 }).subarray(0, -1000);
  const large = frameOf(zeros(100 * MIB), { windowLog: 27 });
  const input = JSON.stringify([claim, large].map((bytes) => Buffer.from(bytes).toString("hex")));
  const flags = ["--expose-gc", "--input-type=module", "-e", MEMORY_SCRIPT];
  const { ofClaims, during, after } = JSON.parse(
    execFileSync(process.execPath, flags, { input, cwd: import.meta.dirname }),
  );
  expect(ofClaims).toBeLessThan(10);
  expect(during).toBeGreaterThan(100);
  expect(after).toBeLessThan(10);
});
