// The kernels for inflating choose among loops and kinds of table. No choice may change a result.
import zlib from "node:zlib";
import * as core from "@huffpack/core/gzip";
import { describe, expect, test } from "vitest";
import { LITERAL_SPACE, LITERAL_TABLE } from "../../../packages/core/src/gzip/backend/inflate-map.js";
import { mutateBytes } from "../fuzz/mutate-bytes.js";
import { Random } from "../fuzz/random.js";
import { randomStream } from "../fuzz/specimens/deflate.js";
import { referenceCrc32, referenceInflate } from "../reference/deflate.js";
import { errorCodeOf, expectSameBytes } from "../support/checks.js";
import { join, KIB, noise, prose, repeat, SEED, skewed } from "../support/data.js";
import { INFLATE_BACKENDS, poisonInflating } from "../support/deflate-kernels.js";
import { codeChunks } from "./support.js";

/** The kernels, with both choices made for them whatever the block is like. */
function forced(kernels, hasPairs: number, literalSpace: number) {
  function buildTable(table, indexBits) {
    kernels.buildTable(table, indexBits, table === LITERAL_TABLE ? hasPairs : 0);
    kernels.workspace.words[LITERAL_SPACE >> 2] = literalSpace;
  }
  kernels.workspace.hasFixedTables = false;
  return { ...kernels, buildTable };
}

describe.each(INFLATE_BACKENDS)("on $label", (kernels) => {
  describe.each([
    ["single symbols and few literals", 0, 0],
    ["single symbols and mostly literals", 0, 2 ** 15],
    ["pairs and few literals", 1, 0],
    ["pairs and mostly literals", 1, 2 ** 15],
  ])("as for %s", (_name, hasPairs, literalSpace) => {
    test("what zlib writes is restored", () => {
      const backend = forced(kernels, hasPairs, literalSpace);
      const patterns = Array.from({ length: 40 }, (_, index) => repeat(noise(index + 1, index), 7 * index + 300));
      const content = join([prose(300 * KIB), skewed(60 * KIB, 6), ...patterns]);
      for (const strategy of [0, 1, 2, 3, 4]) {
        expectSameBytes(core.gunzip(zlib.gzipSync(content, { strategy }), { backend }), content);
      }
    });

    test("random codes, whole or damaged, give what the second inflater gives", () => {
      const backend = forced(kernels, hasPairs, literalSpace);
      const random = new Random(SEED);
      for (let round = 0; round < 150; round++) {
        const whole = randomStream(random, "deflate-raw", undefined);
        for (const packed of [whole, mutateBytes(random, whole), whole.subarray(0, random.below(whole.length))]) {
          const { output, fault } = referenceInflate("deflate-raw", packed);
          poisonInflating(kernels, random.below(256), packed.length + output.length);
          const pieces = [];
          const read = () => codeChunks(new core.Inflater("deflate-raw", { backend }), [packed], pieces);
          if (fault === undefined) read();
          else expect(errorCodeOf(read)).toMatch(/^(CORRUPT|TRUNCATED|TRAILING_DATA)$/);
          expectSameBytes(join(pieces), output);
        }
      }
    });
  });

  test("a CRC is right at the sizes where folding sets in", () => {
    const bytes = noise(15_000);
    for (const start of [0, 290, 390, 590, 14_390]) {
      for (let size = start; size < start + 40; size++) {
        const piece = bytes.subarray(0, size);
        expect(core.crc32(piece, 0, { backend: kernels })).toBe(referenceCrc32(piece) >>> 0);
      }
    }
  });
});
