import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { untar, untarStream } from "@huffpack/wasm/tar";
import { expect, test } from "vitest";
import { base256, END, entry, GNU, longName, pax, SPARSE_FORMS, sparse, writeTar } from "../fuzz/writer/tar.js";
import { errorCodeOf } from "../support/checks.js";
import { streamOf } from "../zip/support.js";
import { entriesOf, expectFiles, expectRefused } from "./support.js";

const LONG = `${"long/".repeat(60)}name`;
const A = { name: "a", data: "one" };
const B = { name: "b", data: "two" };
const BOTH = { a: "one", b: "two" };

/** As from a writer that does not clear its buffer: the last record ends with what the one before had there. */
function withStaleEnd(...entries) {
  const bytes = writeTar(...entries);
  return Buffer.concat([bytes, bytes.subarray(bytes.length - 10_240, 10_240 * Math.floor(bytes.length / 10_240))]);
}

const FILLER = { name: "b", data: "2".repeat(3000) };
const LINK = { name: "h", type: "1", target: "a" };

test.for([
  ["v7", writeTar({ ...A, magic: "", type: "\0", size: "          3 " }, { name: "d/", magic: "" }), { a: "one" }],
  ["a prefix", writeTar({ ...A, prefix: "p" }), { "p/a": "one" }],
  ["GNU's times where the prefix would be", writeTar({ ...A, magic: GNU, prefix: "13000000000" }), { a: "one" }],
  ["a long name of GNU", writeTar(longName(LONG), A, B), { [LONG]: "one", b: "two" }],
  ["a long name of pax", writeTar(pax({ path: LONG }), A, B), { [LONG]: "one", b: "two" }],
  ["git's global header", writeTar(pax({ comment: "3f2a" }, "g"), A), { a: "one" }],
  ["an empty value, which undoes a global one", writeTar(pax({ path: "g" }, "g"), pax({ path: "" }), A), { a: "one" }],
  ["a size from pax, past a long name", writeTar(pax({ size: 3 }), longName("a"), { ...A, size: 0 }, B), BOTH],
  ["a binary size", writeTar({ ...A, size: base256(3) }, B), BOTH],
  ["a signed checksum", writeTar({ name: "é", data: "one", isSigned: true }), { é: "one" }],
  ["a folder that states a size", writeTar({ name: "d", type: "5", size: 4096 }, A), { a: "one" }],
  ["a folder of an incremental archive", writeTar({ name: "d/", type: "D", data: "Ya\0\0" }, A), { a: "one" }],
  ["a label and a FIFO", writeTar({ name: "label", type: "V" }, { type: "6" }, A), { a: "one" }],
  ["an unknown type", writeTar({ ...A, type: "7" }, { ...B, type: "Q" }), BOTH],
  ["no end", Buffer.concat([entry(A), entry(B)]), BOTH],
  ["half an end", writeTar(A, B).subarray(0, -512), BOTH],
  ["junk in the end itself", writeTar(A, B).with(-1, 10), BOTH],
  ["junk that pads a pax header", writeTar(pax({ path: "b" }).fill(65, 512 + 9), A), { b: "one" }],
  ["junk in the last record", Buffer.concat([writeTar(A, B), Buffer.alloc(5000, "junk")]), BOTH],
  ["junk in a record of 63 blocks", Buffer.concat([writeTar(A, B), Buffer.alloc(57 * 512, "junk")]), BOTH],
  [
    "an old header in the last record",
    withStaleEnd(FILLER, { ...A, data: "old" }, FILLER, FILLER, A),
    { a: "one", b: FILLER.data },
  ],
  ["a v7 folder that states a size", writeTar({ name: "d/", type: "\0", magic: "", size: 512 }, A), { a: "one" }],
  ["a name from pax and one from GNU", writeTar(pax({ path: "b" }), longName("c"), A), { b: "one" }],
  ["a label with a pax header", writeTar(pax({ path: "label" }), { type: "V" }, A), { a: "one" }],
  ["a global header in the first of two", Buffer.concat([writeTar(pax({ path: "a" }, "g"), A), writeTar(B)]), BOTH],
  ["two archives, joined", Buffer.concat([writeTar(A), END, writeTar(B)]), BOTH],
  ["a global sparse map", writeTar(pax({ "GNU.sparse.map": "0,0" }, "g"), A), { a: "one" }],
  [
    "a second name for a link",
    writeTar({ type: "2", target: "a" }, { name: "h", type: "1", target: "file" }, A),
    { a: "one" },
  ],
  ["no entries", END, {}],
  ["an update", writeTar({ name: "./a", data: "old" }, B, A), BOTH],
  ["names that lead out", writeTar({ ...A, name: "/a" }, { ...B, name: "../b" }), BOTH],
  ["a backslash", writeTar({ ...A, name: "a\\x2d" }), { [process.platform === "win32" ? "a/x2d" : "a\\x2d"]: "one" }],
  ["a name in Latin-1", writeTar({ ...A, name: [0xe9] }), { é: "one" }],
])("an archive with %s is read", ([, bytes, files]) => expectFiles(bytes, files));

test.for(SPARSE_FORMS)("a sparse file of the form %s has zeros in its holes, and those count", async (form) => {
  const regions = Array.from({ length: 120 }, (_, index) => [1 + 10 * index, "data"]);
  const bytes = writeTar(sparse(form, "s", 1205, regions), B);
  await expectFiles(bytes, { s: `${"\0data\0\0\0\0\0".repeat(120)}\0\0\0\0\0`, b: "two" });
  await expectRefused(writeTar(sparse(form, "s", 2 ** 32, regions)), "OUTPUT_TOO_LARGE", /limit/);
  await expectRefused(bytes, "OUTPUT_TOO_LARGE", /limit of 1207/, { maxOutputBytes: 1207 });
  await expectRefused(writeTar(sparse(form, "s", 1205, regions.reverse())), "CORRUPT", /sparse map/);
});

test("an entry tells its kind, mode, time and target", async () => {
  const bytes = writeTar(
    pax({ mtime: "-1.25" }),
    { ...A, mode: 0o104755 },
    { name: "./d", type: "5", mtime: base256(-2) },
    longName(LONG, "K"),
    { name: "l", type: "2", mtime: "no number" },
    { name: "h", type: "1", target: "./a", size: 3 },
    { name: "c", type: "3" },
  );
  expect(await entriesOf(bytes)).toMatchObject([
    { name: "a", kind: "file", size: 3, mode: 0o4755, mtime: new Date(-1250), target: undefined },
    { name: "d/", kind: "folder", rawName: new Uint8Array(Buffer.from("./d")), mtime: new Date(-2000) },
    { name: "l", kind: "link", target: LONG, data: LONG, mtime: new Date(0) },
    { name: "h", kind: "hardlink", target: "a", size: 0 },
    { name: "c", kind: "other" },
  ]);
});

test.for([
  ["has its data", [pax({ mtime: 1 }), { ...LINK, data: "1".repeat(600) }]],
  [
    "has an archive as its data, by pax's size",
    [pax({ size: 2048 }), { ...LINK, data: writeTar({ name: "c", data: "3" }) }],
  ],
  ["only states a size", [pax({ mtime: 1 }), { ...LINK, size: 600 }]],
])("a hard link of pax that %s is one entry", async ([, link]) => {
  const bytes = writeTar(A, ...link, B);
  expect([...untar(bytes).keys()]).toEqual(["a", "h", "b"]);
  expect((await entriesOf(bytes)).map(({ data }) => data)).toEqual(["one", "a", "two"]);
});

test("a time is cut to the millisecond, and not rounded into the next second", async () => {
  const [{ mtime }] = await entriesOf(writeTar(pax({ mtime: "1700000000.9996" }), A));
  expect(mtime).toEqual(new Date(1_700_000_000_999));
});

test("to untar, a hard link is a copy of its file as that was then", () => {
  const bytes = writeTar(A, { name: "h", type: "1", target: "a" }, { name: "a", data: "new" });
  const texts = (files) => [...files].map(([name, data]) => `${name} ${Buffer.from(data)}`);
  expect(texts(untar(bytes))).toEqual(["a new", "h one"]);
  expect(texts(untar(bytes, { filter: ({ name }) => name === "h" }))).toEqual(["h one"]);
  expect(errorCodeOf(() => untar(bytes, { maxOutputBytes: 5 }))).toBe("OUTPUT_TOO_LARGE");
  expect(() => untar(writeTar({ name: "h", type: "1", target: "a" }, A))).toThrow(/"h" is a hard link that names no/);
});

test("an encoding reads other names, but two that only look alike are not copies", async () => {
  await expectFiles(writeTar({ ...A, name: [0x8c, 0xea] }), { 語: "one" }, { encoding: "shift_jis" });
  expect(errorCodeOf(() => untar(writeTar({ name: "é" }, { name: [0xe9] })))).toBe("UNSAFE_NAME");
});

const damaged = (at) => writeTar(A, B).with(at, 1);
const sparseLines = { "GNU.sparse.major": 1, "GNU.sparse.realsize": 9 };

test.for([
  ["nothing", new Uint8Array(0), "TRUNCATED", /end of data/],
  ["gzip", gzipSync(writeTar(A)), "NOT_HUFFPACK", /not in tar format, or still compressed/],
  ["a damaged header", damaged(1030), "CORRUPT", /checksum/],
  ["a header of zeros", writeTar(A, B).fill(0, 1024, 1536), "CORRUPT", /checksum/],
  [
    "a wiped header before a short file",
    writeTar(A, { data: "1".repeat(999) }, B).fill(0, 1024, 2048),
    "CORRUPT",
    /missing/,
  ],
  [
    "a wiped sector before the last file's data",
    writeTar(A, { data: "1".repeat(9000) }).fill(0, 1024, 5120),
    "CORRUPT",
    /missing/,
  ],
  ["a wiped pax header", writeTar(pax({ path: LONG }).fill(0, 512), A), "CORRUPT", /pax header/],
  ["a wiped long name", writeTar(longName(LONG).fill(0, 512), A), "CORRUPT", /long name/],
  ["a line without a value", writeTar({ type: "x", data: "7 path\n" }, A), "CORRUPT", /pax header/],
  ["a size that is not decimal", writeTar(pax({ size: "0x3" }), A), "CORRUPT", /size/],
  ["a mode that is no number", writeTar({ ...A, mode: "rw" }), "CORRUPT", /mode/],
  [
    "an empty line in a map",
    writeTar(pax(sparseLines), { data: `${"1\n\n3\n".padEnd(512, "\0")}one` }),
    "CORRUPT",
    /size/,
  ],
  ["holes without a map", writeTar(pax({ "GNU.sparse.realsize": 9 }), A), "CORRUPT", /sparse map/],
  ["a later form of map", writeTar(pax({ ...sparseLines, "GNU.sparse.major": 2 }), A), "UNSUPPORTED", /sparse/],
  ["star's map", writeTar({ ...A, type: "S" }), "UNSUPPORTED", /sparse/],
  ["a later volume of pax", writeTar(pax({ "GNU.volume.offset": 512 }, "g"), A), "UNSUPPORTED", /volumes/],
  ["a cut in the data", writeTar(A).subarray(0, 514), "TRUNCATED", /end of data/],
  ["a cut in the padding", writeTar(A, B).subarray(0, 600), "TRUNCATED", /end of data/],
  ["a cut in a header", writeTar(A, B).subarray(0, 1100), "TRUNCATED", /end of data/],
  ["an extension without its entry", writeTar(A, longName("b")), "TRUNCATED", /end of data/],
  ["much after the end", Buffer.concat([writeTar(A), Buffer.alloc(33_000, 1)]), "TRAILING_DATA", /follows/],
  ["a negative size", writeTar({ size: base256(-512) }), "CORRUPT", /size/],
  ["a size that is no number", writeTar({ size: "12x" }), "CORRUPT", /size/],
  ["a line of the wrong length", writeTar({ type: "x", data: "99 path=a\n" }, A), "CORRUPT", /pax header/],
  ["a line of no length", writeTar({ type: "x", data: "0 path=a\n" }, A), "CORRUPT", /pax header/],
  ["a name past the limit", writeTar(longName("n".repeat(16_001)), A), "UNSUPPORTED", /name.*16000/],
  ["a pax header past the limit", writeTar({ type: "x", size: 2 ** 32 }), "UNSUPPORTED", /pax header.*1048576/],
  ["a map past the limit", writeTar(pax(sparseLines), { data: "1048577\n" }), "UNSUPPORTED", /regions.*1048576/],
  ["a later volume", writeTar({ type: "M" }), "UNSUPPORTED", /volumes/],
])("%s is refused", ([, bytes, code, cause]) => expectRefused(bytes, code, cause));

test("an entry of a stream is read once and in time, and one that is not read is skipped", async () => {
  const entries = untarStream(streamOf(writeTar({ ...A, data: "1".repeat(5000) }, B, A), 100));
  const first = (await entries.next()).value;
  const reader = first.stream().getReader();
  await reader.read();
  const [late, second] = [
    reader
      .read()
      .then(() => reader.read())
      .catch((error) => error),
    (await entries.next()).value,
  ];
  expect(await late).toBeInstanceOf(TypeError);
  expect(await second.text()).toBe("two");
  await expect(second.text()).rejects.toThrow(/read once/);
  const third = (await entries.next()).value;
  expect((await entries.next()).done).toBe(true);
  await expect(third.bytes()).rejects.toThrow(/before the next entry/);
});

test("a loop may return an entry's bytes without awaiting them, but not its stream", async () => {
  const first = async (read) => {
    for await (const entry of untarStream(streamOf(writeTar({ data: "1".repeat(5000) }), 100))) return read(entry);
  };
  expect(await first((entry) => entry.text())).toHaveLength(5000);
  await expect((await first((entry) => entry.stream())).getReader().read()).rejects.toThrow(/before the next entry/);
});

test("leaving the loop closes the stream", async () => {
  const closing = new Promise((cancel) => {
    const stream = new ReadableStream({ pull: (controller) => controller.enqueue(entry(A)), cancel });
    const entries = untarStream(stream);
    entries.next().then(() => entries.return());
  });
  await expect(closing).resolves.toBeUndefined();
});

test("other programs' archives are read", async ({ skip }) => {
  const folder = `${process.env.HUFFPACK_INPUTS}/tar`;
  skip(!existsSync(`${folder}/expected.json`), "HUFFPACK_INPUTS names no folder with tar archives");
  for (const [name, expected] of Object.entries(JSON.parse(readFileSync(`${folder}/expected.json`, "utf8")))) {
    const found = [];
    for await (const entry of untarStream(streamOf(readFileSync(`${folder}/${name}`)))) {
      const hash = createHash("sha256");
      for await (const piece of entry.stream()) hash.update(piece);
      found.push({
        ...entry,
        name: String(Buffer.from(entry.rawName)).replace(/\/+$/, ""),
        sha256: hash.digest("hex"),
      });
    }
    expect(found, name).toMatchObject(expected);
  }
});
