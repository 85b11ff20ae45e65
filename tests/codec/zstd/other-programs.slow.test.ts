// Both directions against the zstd command, at sizes that the fuzzer seldom reaches.
import { ZstdEncoder } from "@huffpack/wasm/zstd";
import fc from "fast-check";
import { test } from "vitest";
import { codeChunks, drain } from "../gzip/support.js";
import { expectSameBytes } from "../support/checks.js";
import { chunksOf, join, MIB, mixedData, noise, prose, SEED } from "../support/data.js";
import { needZstd, readWithZstd, trainWithZstd, writeWithZstd } from "../support/zstd-command.js";
import { expectDecodes, expectRoundTrip } from "./support.js";

const level = fc.integer({ min: 1, max: 19 });
const dictionaries = () =>
  fc.constantFrom(undefined, prose(50_000), trainWithZstd(chunksOf(prose(400_000), 500), 20_000));

test("zstd reads what we write, with any level, dictionary and flushes", (context) => {
  needZstd(context);
  const flushBytes = fc.integer({ min: 6, max: 21 }).map((bits) => 2 ** bits - 3);
  const cases = fc.property(
    mixedData(19),
    level,
    dictionaries(),
    flushBytes,
    (input, level, dictionary, flushBytes) => {
      expectRoundTrip(input, { level, dictionary });
      const encoder = new ZstdEncoder({ level, dictionary });
      const pieces = [];
      for (const chunk of chunksOf(input, flushBytes)) {
        encoder.write(chunk);
        encoder.flush();
        drain(encoder, pieces);
      }
      expectSameBytes(readWithZstd([codeChunks(encoder, [], pieces)], dictionary)[0], input);
    },
  );
  fc.assert(cases, { seed: SEED, numRuns: 150 });
});

test("we read what zstd writes, with any level, window and dictionary", (context) => {
  needZstd(context);
  const windowLog = fc.integer({ min: 10, max: 27 });
  const more = fc.subarray(["--no-check", "--long", "--rsyncable", "--target-compressed-block-size=1400"]);
  const cases = fc.property(
    mixedData(20),
    level,
    windowLog,
    dictionaries(),
    more,
    (input, level, windowLog, dictionary, more) => {
      expectDecodes(writeWithZstd(input, [`-${level}`, ...more, `--zstd=wlog=${windowLog}`], dictionary), input, {
        dictionary,
      });
    },
  );
  fc.assert(cases, { seed: SEED, numRuns: 150 });
});

test("we read zstd's long matches over a window of 128 MiB", (context) => {
  needZstd(context);
  const [far, near] = [prose(3 * MIB), noise(MIB)];
  const input = join([far, ...new Array(70).fill(near), ...chunksOf(far, 3000).reverse()]);
  expectDecodes(writeWithZstd(input, ["--long=27"]), input);
});

test.each([2, 4, 12, 13])("level %i comes back over several slices", (level) => {
  expectRoundTrip(join([prose(3 * MIB), noise(MIB / 2), prose(MIB), prose(MIB, 2)]), { level });
});
