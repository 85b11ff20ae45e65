import { describe, expect, test } from "vitest";
import { codecContender } from "../src/measure/codec.js";
import { compare } from "../src/measure/compare.js";
import { WrongOutputError } from "../src/measure/contender.js";
import { interleavedMedians } from "../src/measure/race.js";
import { geometricMean, median } from "../src/measure/statistics.js";
import { ratio } from "../src/report/figures.js";

const method = { rounds: 1, sampleSeconds: 0, only: [], onProgress() {} };
const workload = { name: "input", pieces: [Uint8Array.of(1, 2, 3, 4)] };

describe("statistics", () => {
  test("the median orders by value and averages the middle pair", () => {
    expect(median([100, 9, 20])).toBe(20);
    expect(median([100, 9, 20, 10])).toBe(15);
  });

  test("the geometric mean weighs ratios equally", () => {
    expect(geometricMean([1, 10, 100])).toBeCloseTo(10);
  });
});

test("each round runs every task, starting with a different one", async () => {
  const order = [];
  const tasks = [
    [5, 900, 7],
    [1, 2, 3],
    [8, 8, 0],
  ].map((samples, index) => async () => {
    order.push(index);
    return samples.pop();
  });
  expect(await interleavedMedians(tasks, 3)).toEqual([7, 2, 8]);
  expect(order).toEqual([0, 1, 2, 1, 2, 0, 2, 0, 1]);
});

test("scores are geometric means of the selected contenders' scores on each file", async () => {
  const fixed = (name) => ({
    name,
    prepare: async ({ pieces: [{ length }] }) => ({
      inputBytes: length,
      compressedBytes: 1000,
      sample: async (direction) => (direction === "compress" ? 0.001 : 0.0005),
      finish: async () => {},
    }),
  });
  const workloads = [2000, 8000].map((length) => ({ name: "zeros", pieces: [new Uint8Array(length)] }));
  const { scores } = await compare([fixed("zstd-wasm 1"), fixed("wasm 1")], workloads, { ...method, only: ["wasm"] });
  expect(scores).toEqual([
    { name: "wasm 1", size: expect.closeTo(0.25), compress: expect.closeTo(4), decompress: expect.closeTo(8) },
  ]);
});

describe("wrong output is caught", () => {
  const copy = (input) => input.slice();
  const reverse = (input) => input.toReversed();
  const withDecoder = (decompress) => codecContender("broken", () => ({ compress: copy, decompress }));

  test("before timing", async () => {
    await expect(withDecoder(reverse).prepare(workload, 0)).rejects.toThrow(WrongOutputError);
  });

  test("when it appears only after warming up", async () => {
    let calls = 0;
    const contender = withDecoder((input) => (++calls > 2 ? reverse(input) : copy(input)));
    await expect(compare([contender], [workload], method)).rejects.toThrow("broken gave wrong output for input");
  });

  test("when only the data that all rivals read is decoded wrongly", async () => {
    const contender = codecContender("broken", () => ({ compress: copy, decompress: copy, reference: reverse }));
    await expect(contender.prepare(workload, 0)).rejects.toThrow(WrongOutputError);
  });

  test("when a timed call does less than the whole job", async () => {
    let decode = copy;
    const trial = await withDecoder((input) => decode(input)).prepare(workload, 0);
    decode = (input) => input.slice(1);
    await expect(trial.sample("decompress")).rejects.toThrow(WrongOutputError);
  });
});

test("a ratio is the subject over the other contender, and is null without both", () => {
  const scores = [
    { name: "ours", size: 0.25, compress: 600, decompress: 1200 },
    { name: "theirs", size: 0.5, compress: 200, decompress: 300 },
  ];
  expect(ratio("text", scores, "ours", "theirs")).toMatchObject({ size: 0.5, compress: 3, decompress: 4 });
  expect(ratio("text", scores, "ours", "absent")).toMatchObject({ size: null, compress: null, decompress: null });
});
