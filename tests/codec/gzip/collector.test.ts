import { afterEach, expect, test, vi } from "vitest";
import { Collector } from "../../../packages/core/src/arguments/collector.js";
import { MIB } from "../support/data.js";

const GIB = 1024 * MIB;

/** Stands in for Node 20's Uint8Array, with its limit but without any memory. */
class WeightlessArray {
  constructor(source) {
    this.length = source.length ?? source;
    if (this.length > 4 * GIB) throw new RangeError("Invalid typed array length");
  }
  set() {}
  subarray = (start, end) => new WeightlessArray(end - start);
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["of unknown size", 0],
  ["whose bound is too long for an array", 4 * GIB + MIB],
])("a result %s may be as long as an array can be, and no longer", (_name, expectedBytes) => {
  vi.stubGlobal("Uint8Array", WeightlessArray);
  const collector = new Collector(undefined, expectedBytes, 0);
  for (let size = 0; size < 4 * GIB; size += MIB) collector.add(new WeightlessArray(MIB));
  expect(collector.result().length).toBe(4 * GIB);
  expect(() => collector.add(new WeightlessArray(1))).toThrow(expect.objectContaining({ code: "OUTPUT_TOO_LARGE" }));
});
