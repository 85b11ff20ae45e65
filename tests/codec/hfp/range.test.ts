import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import { compress, decompressRange } from "@huffpack/wasm";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { BACKENDS, blocksOf, expectSameBytes } from "../support/checks.js";
import { audio, join, KIB, prose, SEED } from "../support/data.js";

const BLOCK = 256 * KIB;
const parts = [prose(4 * BLOCK), audio(200_000), prose(5000)];
const input = join(parts);
const packed = join([
  compress(parts[0]),
  compress(parts[1], { checksum: false }),
  compress(parts[2], { level: 6 }),
  new Uint8Array(500),
]);

async function fileHandle() {
  const folder = mkdtempSync(`${tmpdir()}/huffpack-range-`);
  writeFileSync(`${folder}/data.hfp`, packed);
  const handle = await open(`${folder}/data.hfp`);
  onTestFinished(async () => {
    await handle.close();
    rmSync(folder, { recursive: true });
  });
  return handle;
}

describe.each(BACKENDS)("on $name", (backend) => {
  test.each([
    ["bytes", () => packed],
    ["a Blob", () => new Blob([packed])],
    ["a file handle", fileHandle],
  ])("any range is read from %s", async (_name, makeSource) => {
    const source = await makeSource();
    const nearEdge = fc.tuple(fc.constantFrom(1, BLOCK, 4 * BLOCK, input.length), fc.integer({ min: -1, max: 1 }));
    const position = fc.oneof(
      fc.nat(input.length + 1000),
      nearEdge.map(([edge, step]) => edge + step),
    );
    const property = fc.asyncProperty(position, position, async (first, second) => {
      const [start, end] = [Math.min(first, second), Math.max(first, second)];
      expectSameBytes(await decompressRange(source, start, end, { backend }), input.subarray(start, end));
    });
    await fc.assert(property, { seed: SEED, numRuns: 40 });
    expectSameBytes(await decompressRange(source, 1_400_000), input.subarray(1_400_000));
  });
});

test("only the needed block and earlier headers are read, even from a source that reads short", async () => {
  let readBytes = 0;
  const source = {
    async read(buffer, offset, length, position) {
      const bytes = packed.subarray(position, position + Math.min(length, 10_000));
      buffer.set(bytes, offset);
      readBytes += bytes.length;
      return { bytesRead: bytes.length };
    },
  };
  expectSameBytes(await decompressRange(source, 2 * BLOCK, 3 * BLOCK), input.subarray(2 * BLOCK, 3 * BLOCK));
  expect(readBytes).toBeLessThan(blocksOf(packed)[2].length + 200);
});

test("damage matters only inside the range", async () => {
  const [, second, third] = blocksOf(packed);
  const damaged = packed.slice(0, third.position + third.length + 50);
  damaged[second.position + second.length - 1] ^= 1;
  expectSameBytes(await decompressRange(damaged, 2 * BLOCK, 3 * BLOCK), input.subarray(2 * BLOCK, 3 * BLOCK));
  await expect(decompressRange(damaged, BLOCK, BLOCK + 1)).rejects.toMatchObject({ code: "CHECKSUM_MISMATCH" });
  await expect(decompressRange(damaged, 3 * BLOCK, 3 * BLOCK + 1)).rejects.toMatchObject({ code: "TRUNCATED" });
});

test("maxOutputBytes limits the range, not the file", async () => {
  expect((await decompressRange(packed, 10, 20, { maxOutputBytes: 10 })).length).toBe(10);
  await expect(decompressRange(packed, 10, 21, { maxOutputBytes: 10 })).rejects.toMatchObject({
    code: "OUTPUT_TOO_LARGE",
  });
});

test.each([
  ["a path", () => decompressRange("data.hfp", 0, 1), TypeError],
  ["a reversed range", () => decompressRange(packed, 2, 1), RangeError],
  ["a negative start", () => decompressRange(packed, -1, 1), RangeError],
])("%s is a bad argument", async (_name, call, ErrorType) => {
  await expect(call()).rejects.toThrow(ErrorType);
});
