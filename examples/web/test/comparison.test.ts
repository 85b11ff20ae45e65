import { compress } from "@huffpack/wasm";
import { expect, test } from "vitest";
import { formatSize } from "../src/format.js";
import { measure } from "../src/worker/measure.js";
import { pick, rowsOf, setLevel } from "./support/actions.js";
import { describeInChromium, openPage } from "./support/browser.js";
import { prose } from "./support/inputs.js";

test.each([
  ["changes a byte", (chunk) => chunk.with(5, 0)],
  ["loses the end", (chunk) => chunk.subarray(0, -1)],
])("a coder that %s gets no measurement", async (_, spoil) => {
  const coder = {
    compress: () => new TransformStream(),
    restore: () => new TransformStream({ transform: (chunk, output) => output.enqueue(spoil(chunk)) }),
  };
  await expect(measure(coder, new Uint8Array(prose(100)))).rejects.toThrow("did not restore");
});

test.each([
  [1, "1 byte"],
  [999, "999 bytes"],
  [1000, "1 kB"],
  [999_999, "1 MB"],
  [1_234_567_890, "1.23 GB"],
])("a size of %i reads %s", (byteCount, text) => {
  expect(formatSize(byteCount)).toBe(text);
});

describeInChromium("comparison", () => {
  test("all three coders are measured on the start of a large file", async () => {
    const original = prose(9_000_000);
    const page = await openPage();
    await setLevel(page, 2);
    await pick(page, "large.txt", original);
    await page.getByText("Measured on the first 4 MB of 9 MB, with huffpack at level 2").waitFor();
    const size = expect.stringContaining(formatSize(compress(original.subarray(0, 4_000_000), { level: 2 }).length));
    const speed = expect.stringMatching(/^[\d,.]+ MB\/s$/);
    expect(await rowsOf(page, "#comparison")).toEqual([
      ["wasm huffpack", size, speed, speed],
      ["js huffpack", size, speed, speed],
      ["gzip this browser", expect.stringMatching(/^\d+ kB/), speed, speed],
    ]);

    await pick(page, "empty.txt", []);
    expect(await page.textContent("#comparison")).not.toContain("MB/s");
  });
});
