import { Readable } from "node:stream";
import { tar, tarStream, untarStream } from "@huffpack/wasm/tar";
import { openZip, zip } from "@huffpack/wasm/zip";
import { expect, test } from "vitest";
import { referenceUntar } from "../reference/tar.js";
import { expectSameBytes } from "../support/checks.js";
import { MIB, noise } from "../support/data.js";
import { collect, streamOf } from "../zip/support.js";
import { entriesOf } from "./support.js";

const TREE = [
  { name: "d/" },
  { name: "d/a", data: "one", mode: 0o100600, mtime: 1e9 },
  { name: "l", kind: "link", data: "d/a" },
  { name: "h", kind: "hardlink", data: "./d/a" },
];
const hasPax = (bytes) => bytes[156] === "x".charCodeAt(0);

test("each kind has its mode, and without a time it is 1980", async () => {
  const mtime = new Date("1980-01-01T00:00Z");
  expect(await entriesOf(tar(TREE))).toMatchObject([
    { name: "d/", kind: "folder", mode: 0o755, mtime },
    { name: "d/a", data: "one", mode: 0o600, mtime: new Date(1e12) },
    { name: "l", kind: "link", mode: 0o777, target: "d/a" },
    { name: "h", kind: "hardlink", target: "d/a", mode: 0o600, mtime: new Date(1e12) },
  ]);
  expect((await entriesOf(tar(new Map([["a", ""]]), { mtime: 5 })))[0].mtime).toEqual(new Date(5000));
});

test.for([
  [{ name: "n".repeat(100) }, false],
  [{ name: `${"p".repeat(155)}/${"n".repeat(100)}` }, false],
  [{ name: `${"p".repeat(100)}/`, data: undefined }, true],
  [{ name: "n".repeat(101) }, true],
  [{ name: `${"p".repeat(156)}/n` }, true],
  [{ name: "é" }, true],
  [{ name: "l", kind: "link", data: "t".repeat(100) }, false],
  [{ name: "l", kind: "link", data: "t".repeat(101) }, true],
  [{ name: "a", mtime: new Date(-1000) }, true],
  [{ name: "a", mtime: new Date(1000 * 8 ** 11) }, true],
])("pax is used only where it is needed: %j", async ([input, needsPax]) => {
  const bytes = tar([{ data: "", ...input }]);
  expect(hasPax(bytes)).toBe(needsPax);
  expect(String(Buffer.from(referenceUntar(bytes)[0].name, "latin1"))).toBe(input.name);
  expect(await entriesOf(bytes)).toMatchObject([{ ...input, data: input.data ?? "" }]);
});

test.for([
  [0, 1],
  [17 * 512, 1],
  [17 * 512 + 1, 2],
])("an archive of %i bytes of data fills %i records, as GNU's tar --delete needs", async ([size, records]) => {
  const files = { a: noise(size) };
  expect([tar(files).length, (await collect(tarStream(files))).length]).toEqual([10_240 * records, 10_240 * records]);
});

test("a file of 8 GiB states its size with pax", async () => {
  const data = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(MIB)) });
  const entries = untarStream(tarStream([{ name: "huge", data, size: 2 ** 33 }]));
  expect((await entries.next()).value.size).toBe(2 ** 33);
  await entries.return();
});

test.for([
  ["a name that leads out", { "../a": "" }, /relative path/],
  [
    "a name twice",
    [
      ["a", ""],
      ["./a", ""],
    ],
    /given twice/,
  ],
  ["a file below a link", [{ name: "l", kind: "link", data: "." }, ["l/a", ""]], /land on another/],
  ["a hard link to nothing", [{ name: "h", kind: "hardlink", data: "a" }, ["a", ""]], /no earlier file/],
  ["a device", [{ name: "c", kind: "other" }], /kind must be/],
  ["a folder with data", { "d/": "x" }, /cannot have data/],
  ["a password", [{ name: "a", data: "secret", password: "x" }], /password/],
  ["no data", [{ name: "a" }], /data of "a"/],
])("%s is refused", async ([, files, cause]) => {
  expect(() => tar(files)).toThrow(cause);
  await expect(collect(tarStream(files))).rejects.toThrow(cause);
});

test.for([{ password: "x" }, { gzip: true }])("%j is refused, and not ignored", (options) => {
  expect(() => tar({}, options)).toThrow(TypeError);
  expect(() => tarStream({}, options)).toThrow(TypeError);
});

test("a generator may use one buffer for every entry", async () => {
  function* files(buffer = new Uint8Array(1)) {
    for (const name of "ab") yield [name, buffer.fill(name.charCodeAt(0))];
  }
  expect(tar(files())).toEqual(tar({ a: "a", b: "b" }));
  expect(await collect(tarStream(files()))).toEqual(tar({ a: "a", b: "b" }));
});

test("every kind of data gives the same archive", async () => {
  const bytes = noise(2 * MIB + 1);
  const blob = new Blob([bytes]);
  for (const input of [
    { data: bytes },
    { data: blob },
    { data: { size: blob.size, slice: (start, end) => blob.slice(start, end) } },
    { data: streamOf(bytes) },
    { data: async () => Readable.from([bytes]), size: bytes.length },
  ])
    expectSameBytes(await collect(tarStream([{ name: "a", ...input }])), tar({ a: bytes }));
  expect(await collect(tarStream({ a: Readable.from(["\ud83d", "\ude00"]) }))).toEqual(tar({ a: "😀" }));
});

test.for([2, 4])("a stream of 3 bytes that is said to have %i fails, and the later ones are closed", async (size) => {
  const later = Readable.from(["b"]);
  const entries = [{ name: "a", data: Readable.from(["one"]), size }, ["b", later]];
  await expect(collect(tarStream(entries))).rejects.toMatchObject({ code: "SOURCE_CHANGED" });
  expect(later.destroyed).toBe(true);
});

test("the entries of untarStream and of openZip are copied", async () => {
  expect(await collect(tarStream(untarStream(streamOf(tar(TREE)))))).toEqual(tar(TREE));
  const [files, options] = [TREE.slice(0, 3), { mtime: 1e9 }];
  expect(await collect(tarStream((await openZip(zip(files, options))).entries))).toEqual(tar(files, options));
});
