import { createPool } from "@huffpack/wasm/pool";
import { unzip, zip } from "@huffpack/wasm/zip";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { expectSameBytes } from "../support/checks.js";
import { KIB, MIB, noise, prose } from "../support/data.js";

const pool = createPool({ threads: 2 });
afterAll(() => pool.close());

const small = Array.from({ length: 700 }, (_, index) => ({ name: `small/${index}`, data: prose(index, index + 1) }));
const entries = [
  { name: "mimetype", data: "application/epub+zip" },
  { name: "folder/", mtime: 1e9 },
  { name: "link", kind: "link", data: "folder" },
  ...small.slice(0, 400),
  { name: "one slice", data: prose(512 * KIB), level: 1 },
  { name: "noise", data: noise(MIB + 5) },
  { name: "large", data: prose(5 * MIB), level: 1 },
  { name: "large and stored", data: noise(4 * MIB + 1, 2), level: 0 },
  ...small.slice(400),
  { name: "zeros", data: new Uint8Array(9 * MIB), level: 1 },
];
const archive = zip(entries, { comment: "hello" });

function expectSameFiles(actual, expected) {
  expect([...actual.keys()]).toEqual([...expected.keys()]);
  for (const [name, bytes] of expected) {
    expectSameBytes(actual.get(name), bytes);
    expect(actual.get(name).buffer.byteLength).toBe(bytes.length);
  }
}

async function expectSameError(name, syncFunction, ...args) {
  const errorOf = (call) =>
    call().then(expect.fail, ({ constructor: type, code, message }) => ({ type, code, message }));
  expect(await errorOf(() => pool[name](...args))).toEqual(await errorOf(async () => void syncFunction(...args)));
}

describe("zip", () => {
  test("gives the bytes of the synchronous function", async () => {
    expectSameBytes(await pool.zip(entries, { comment: "hello" }), archive);
    expectSameBytes(await pool.zip({}), zip({}));
    const options = { level: 9, mtime: 1e9, backend: { name: "js" } };
    expectSameBytes(await pool.zip(small, options), zip(small, options));
  });

  test.each([
    [[small[1], small[1]], {}],
    [{ "../a": "" }, {}],
    [{ a: "\ud800" }, {}],
    [{ a: new Blob([]) }, {}],
    [{}, { level: 11 }],
    [{}, null],
  ])("refuses %j with %j as the synchronous function does", (...args) => expectSameError("zip", zip, ...args));

  test("notices a buffer that is taken away", async () => {
    const data = prose(3 * MIB);
    const packing = pool.zip({ data });
    structuredClone(data.buffer, { transfer: [data.buffer] });
    await expect(packing).rejects.toThrow("detached");
  });
});

describe("unzip", () => {
  test("gives the files of the synchronous function", async () => {
    expectSameFiles(await pool.unzip(archive), unzip(archive));
    const options = { filter: ({ name }) => /7$|zeros/.test(name), backend: { name: "js" } };
    expectSameFiles(await pool.unzip(archive, options), unzip(archive, options));
    expect(await pool.unzip(zip({}))).toEqual(new Map());
  });

  const text = Buffer.from(archive);
  const dataOf = (name) => text.indexOf(name) + name.length;
  /** Where the directory states an entry's size. */
  const sizeOf = (name) => text.lastIndexOf(name) - 22;
  test.each([
    ["a small entry", dataOf("small/399") + 50],
    ["a large entry", dataOf("large") + 700_000],
    ["a large stored entry", dataOf("large and stored") + 3 * MIB],
    ["a small entry's size", sizeOf("small/699")],
    ["a large entry's size", sizeOf("zeros")],
    ["a large entry's size, by much", sizeOf("zeros") + 3],
  ])("reports damage to %s as the synchronous function does", (_, at) =>
    expectSameError("unzip", unzip, archive.with(at, archive[at] ^ 0x55)),
  );

  test("refuses what the synchronous function does", async () => {
    await expectSameError("unzip", unzip, prose(100));
    await expectSameError("unzip", unzip, "text");
    await expectSameError("unzip", unzip, archive, { maxOutputBytes: MIB });
  });
});

test("small entries share their messages to the workers", async () => {
  const posts = vi.spyOn(MessagePort.prototype, "postMessage");
  onTestFinished(() => posts.mockRestore());
  await pool.unzip(await pool.zip(small));
  expect(posts.mock.calls.flatMap(([message]) => message?.task?.kind ?? []).join(" ")).toBe(
    "zip zip zip unzip unzip unzip",
  );
});

test.each([
  ["zip", entries],
  ["unzip", archive],
])("%s heeds a signal, and the pool goes on", async (name, input) => {
  const reason = new Error("enough");
  await expect(pool[name](input, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  const controller = new AbortController();
  const call = pool[name](input, { signal: controller.signal });
  setImmediate(() => controller.abort(reason));
  await expect(call).rejects.toBe(reason);
  expectSameBytes(await pool.zip(small), zip(small));
});
