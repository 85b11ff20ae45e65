import { describe, expect, test } from "vitest";
import { pakoClasses, pakoFunctions } from "../src/contenders/flushing.js";
import { WrongOutputError } from "../src/measure/contender.js";
import { measureHeldMemory } from "../src/measure/held-memory.js";
import { planTraffic, trafficContender } from "../src/measure/traffic.js";

const lines = Array.from({ length: 6 }, (_, index) => Buffer.from(`line ${index}`));
const traffic = planTraffic({ name: "log", pieces: lines }, 2, pakoFunctions);
const prepare = (codec) => trafficContender({ ...pakoClasses, ...codec }, pakoFunctions).prepare(traffic, 0);

test("streams take turns at their own runs of lines, after more than a window of the lines before", () => {
  const { history, messages } = traffic.compress;
  expect(messages).toEqual([0, 3, 1, 4, 2, 5].map((index) => lines[index]));
  const firstStream = Buffer.concat(history.filter((_, index) => index % 2 === 0));
  expect(firstStream.length).toBeGreaterThan(32 * 1024);
  expect(firstStream.toString()).toMatch(/line 0line 1line 2line 3line 4line 5$/);
});

test("only the messages count towards the size", async () => {
  const { inputBytes, compressedBytes } = await prepare({});
  expect(inputBytes).toBe(Buffer.concat(lines).length);
  expect(compressedBytes).toBe(Buffer.concat(traffic.decompress.messages).length);
});

test.each(["compress", "decompress"])("a stream whose output comes a message late is caught: %s", async (direction) => {
  function openLate(messageBytes) {
    const code = pakoClasses[direction](messageBytes);
    const outputs = [new Uint8Array(0)];
    return (input) => {
      outputs.push(code(input));
      return outputs.shift();
    };
  }
  await expect(prepare({ [direction]: openLate })).rejects.toThrow(WrongOutputError);
});

describe("held memory", () => {
  const BYTES = 50_000_000;

  test("counts an array buffer until it is dropped", async () => {
    const { heldBytes, leftBytes } = await measureHeldMemory(() => new Uint8Array(BYTES));
    expect(heldBytes / BYTES).toBeCloseTo(1, 1);
    expect(leftBytes / BYTES).toBeCloseTo(0, 1);
  });

  test("shows WebAssembly memory that is never given back", async () => {
    const memory = new WebAssembly.Memory({ initial: 0 });
    const { leftBytes } = await measureHeldMemory(() => memory.grow(Math.round(BYTES / 65_536)));
    expect(leftBytes / memory.buffer.byteLength).toBeCloseTo(1, 1);
  });
});
