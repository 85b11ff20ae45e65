import { compress, compressMessage, decompress, decompressMessage, trainTable } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import * as dictionaryMap from "../../../packages/core/src/dictionary/map.js";
import * as checksumMap from "../../../packages/core/src/gzip/backend/checksum-map.js";
import * as deflateMap from "../../../packages/core/src/gzip/backend/deflate-map.js";
import * as inflateMap from "../../../packages/core/src/gzip/backend/inflate-map.js";
import { WINDOW_BYTES } from "../../../packages/core/src/gzip/constants.js";
import * as addresses from "../../../packages/core/src/hfp/backend/addresses.js";
import * as jsTables from "../../../packages/core/src/hfp/backend/js/tables.js";
import * as jsByteTables from "../../../packages/core/src/huffman/js/tables.js";
import * as byteRegions from "../../../packages/core/src/huffman/regions.js";
import * as searchRegions from "../../../packages/core/src/matches/regions.js";
import { POSITION_BITS } from "../../../packages/core/src/matches/tuning.js";
import * as wasmTables from "../../../packages/wasm/assembly/hfp/tables.js";
import * as wasmByteTables from "../../../packages/wasm/assembly/huffman/tables.js";
import { signal } from "../support/arrays.js";
import { BACKENDS, expectSameBytes } from "../support/checks.js";
import { fibonacci, letters, MIB, noise, prose, skewed, weights64 } from "../support/data.js";
import { regionsOverrunBy, WORKSPACE_REGIONS } from "../support/guards.js";
import { overlapsIn, regionsOf } from "../support/regions.js";

test("no regions of the workspace overlap", () => {
  expect(WORKSPACE_REGIONS.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["PLAIN", "HASH_TABLES", "CODE_BOOK"]),
  );
  expect(overlapsIn(WORKSPACE_REGIONS, addresses.WORKSPACE_BYTES)).toEqual([]);
});

test("every address that is searched for repeats fits below the tag of a hash entry", () => {
  const ends = [addresses.PLAIN + addresses.PLAIN_BYTES, addresses.PLANES + addresses.PLANES_BYTES];
  expect(Math.max(...ends, deflateMap.DEFLATE_WORKSPACE_BYTES)).toBeLessThan(2 ** POSITION_BITS);
});

test("no regions of the workspaces for DEFLATE overlap, but the chains fit in place of the hash tables", () => {
  const { DEFLATE_HASH_TABLES_BYTES: HASH_TABLES_BYTES, DEFLATE_WORKSPACE_BYTES } = deflateMap;
  const deflating = regionsOf({ ...deflateMap, ...checksumMap, ...byteRegions, ...searchRegions, HASH_TABLES_BYTES });
  expect(overlapsIn(deflating, DEFLATE_WORKSPACE_BYTES)).toEqual(["CHAIN_HEADS and HASH_TABLES"]);
  expect(searchRegions.CHAIN_LINKS + 4 * WINDOW_BYTES).toBeLessThanOrEqual(
    searchRegions.HASH_TABLES + HASH_TABLES_BYTES,
  );
  expect(overlapsIn(regionsOf({ ...inflateMap, ...checksumMap }), inflateMap.INFLATE_WORKSPACE_BYTES)).toEqual([]);
});

test("no regions of the workspace for dictionaries overlap", () => {
  // IMAGE_DICTIONARY and IMAGE_DICTIONARY_BYTES are two fields of an image, and not a region with its size.
  const regions = regionsOf(dictionaryMap).filter(({ name }) => name !== "IMAGE_DICTIONARY");
  expect(regions.map(({ name }) => name)).toEqual(expect.arrayContaining(["PLAIN", "MATCHES", "IMAGES"]));
  expect(overlapsIn(regions, dictionaryMap.DICTIONARY_WORKSPACE_BYTES)).toEqual([]);
});

test("no tables of the TypeScript kernels overlap", () => {
  expect(overlapsIn(regionsOf({ ...jsTables, ...jsByteTables }, "WORDS"), byteRegions.KERNEL_TABLES_BYTES / 4)).toEqual(
    [],
  );
});

test("the tables of the WebAssembly kernels overlap only where that is meant", () => {
  expect(overlapsIn(regionsOf({ ...wasmTables, ...wasmByteTables }), byteRegions.KERNEL_TABLES_BYTES)).toEqual([
    "LOOKED_UP and PARTIAL_TABLES",
  ]);
});

describe.each(BACKENDS)("on $name", (backend) => {
  test("the largest inputs stay within the slack after each region", () => {
    const inputs = [noise(4 * MIB), skewed(4 * MIB, 1.2), letters(4 * MIB, "abcdefgh"), weights64(MIB / 2)];
    const overrun = regionsOverrunBy(backend, () => {
      for (const input of inputs) {
        expectSameBytes(decompress(compress(input, { backend, level: 8, layout: "f64" }), { backend }), input);
      }
      const table = trainTable([prose(1000)]);
      expectSameBytes(decompressMessage(compressMessage(inputs[0], table, { backend }), table, { backend }), inputs[0]);
    });
    expect(overrun).toEqual([]);
  });

  test("so do the deepest wavelet trees and the largest records", () => {
    const records = signal({ width: 8, channels: 4, isBigEndian: true, order: 2, noiseBits: 30 }, 9000);
    const overrun = regionsOverrunBy(backend, () => {
      for (const input of [fibonacci(25), skewed(MIB, 1.4), records]) {
        for (const level of [1, 2]) {
          expectSameBytes(decompress(compress(input, { backend, level, coding: "wavelet" }), { backend }), input);
        }
      }
    });
    expect(overrun).toEqual([]);
  });

  test("a message table outlasts the decoding of a block", () => {
    const message = prose(200_000);
    const table = trainTable([message]);
    const repeats = compress(prose(MIB, 2), { level: 2 });
    const packed = compressMessage(message, table, { backend });
    decompress(repeats, { backend });
    expectSameBytes(compressMessage(message, table, { backend }), packed);
  });
});
