// Archives as other programs write them, and as nobody should.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { constants, deflateRawSync } from "node:zlib";
import { openZip, unzip, unzipStream } from "@huffpack/wasm/zip";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Random } from "../fuzz/random.js";
import { randomDeflate64 } from "../fuzz/specimens/zip.js";
import { bytesFor, extraDataRecord, extraField, signatureRecord, writeZip, zipParts } from "../fuzz/writer/zip.js";
import { referenceCrc32 } from "../reference/deflate.js";
import { BACKENDS, expectSameBytes } from "../support/checks.js";
import { join, MIB, noise, prose } from "../support/data.js";
import { collect, expectFiles, expectRefused, SEEKING_READERS, sparseSource, streamOf } from "./support.js";

const text = prose(3000);
const PAIR = { a: text, b: "stored" };
const pair = (first = {}, second = {}) => [
  { name: "a", content: text, ...first },
  { name: "b", content: "stored", method: 0, ...second },
];
const letters = Buffer.from("#!/bin/sh and other letters\n");
const onlyEntry = async (entry, options) => (await openZip(writeZip([entry]), options)).entries[0];

test.each([
  ["plain entries", pair()],
  ["a descriptor with its signature", pair({ descriptor: "signed" })],
  ["a descriptor without", pair({ descriptor: "bare" })],
  ["wide descriptors", pair({ descriptor: "signed", isZip64: true })],
  [
    "a stored entry that has a descriptor and its size",
    pair({}, { descriptor: "signed", local: { compressedSize: 6 } }),
  ],
  ["zip64 where none is needed", pair({ isZip64: true }, { isZip64: true }), { isZip64: true }],
  ["a zip64 end with more data", pair(), { isZip64: true, zip64End: { version: 63, sector: new Uint8Array(40) } }],
  ["a signed directory", pair(), { directory: (headers) => join([headers, signatureRecord(letters)]) }],
  ["extra data before the directory", pair(), { directory: (headers) => join([extraDataRecord(letters), headers]) }],
  [
    "a local zip64 field with both sizes, of which the header lacks only the second",
    pair({
      local: {
        compressedSize: 0xffffffff,
        extra: extraField(1, bytesFor(3000, 8), bytesFor(deflateRawSync(text).length, 8)),
      },
    }),
  ],
  ["padded extra fields", pair({ local: { extra: [0, 0, 0] } }, { extra: new Uint8Array(9) })],
  ["the mark of a split archive that fitted one part", pair(), { prefix: Buffer.from("PK\x07\x08"), isAdjusted: true }],
  ["the other such mark", pair(), { prefix: Buffer.from("PK00"), isAdjusted: true }],
  ["a comment", pair(), { comment: letters }],
  ["a comment that holds an archive's end", pair(), { comment: writeZip([]) }],
  ["bytes after the end", pair(), { suffix: letters }],
  ["more of them than a comment can have", pair(), { suffix: new Uint8Array(200_000) }],
])("every reader takes %s", async (_, entries, archive) => {
  await expectFiles(writeZip(entries, archive), PAIR);
});

test.each([false, true])("a prefix is passed over where the reader can seek (zip64: %s)", async (isZip64) => {
  for (const isAdjusted of [false, true]) {
    const archive = writeZip(pair({ isZip64 }), {
      prefix: letters,
      isAdjusted,
      isZip64,
      suffix: isAdjusted ? letters : [],
    });
    await expectFiles(archive, PAIR, SEEKING_READERS);
    await expectRefused(archive, "NOT_HUFFPACK", /not in zip format/, ["unzipStream"]);
  }
});

test("a zip64 end with more data is found after a prefix that the offsets leave out", async () => {
  const archive = writeZip(pair(), { prefix: letters, isZip64: true, zip64End: { version: 45, sector: letters } });
  await expectFiles(archive, PAIR, SEEKING_READERS);
});

test("empty archives and entries are read, however they are spelt", async () => {
  await expectFiles(writeZip([]), {});
  await expectFiles(writeZip([], { isZip64: true }), {});
  const spellings = [
    {},
    { data: [] },
    { method: 0 },
    { method: 0, descriptor: "signed" },
    { descriptor: "bare", isZip64: true },
    { data: [], descriptor: "signed" },
    { data: [], descriptor: "bare" },
    { data: [], descriptor: "signed", isZip64: true },
  ];
  const entries = spellings.map((spelling, index) => ({ ...spelling, name: `e${index}` }));
  await expectFiles(writeZip(entries), Object.fromEntries(entries.map(({ name }) => [name, ""])));
});

test("an archive inside an entry is only data, with signatures and all", async () => {
  const inner = writeZip(pair({ descriptor: "signed" }));
  const outer = writeZip([
    { name: "deflated", content: inner, data: deflateRawSync(inner, { level: 0 }), descriptor: "signed" },
    { name: "stored", content: inner, method: 0 },
  ]);
  await expectFiles(outer, { deflated: inner, stored: inner });
  await expectRefused(outer.subarray(0, -30), "TRUNCATED", /end/);
});

test.each([1, 2, 3, 4])("Deflate64 is read, with its longer and farther matches (%i)", async (seed) => {
  const entry = randomDeflate64(new Random(seed), 10 ** (2 + seed) + 99);
  await expectFiles(writeZip([{ ...entry, descriptor: "signed" }, ...pair()]), { file: entry.content, ...PAIR });
});

test.each(BACKENDS)("Deflate64 and DEFLATE take turns, three bytes at a time, on $name", async (backend) => {
  const runs = join([text, new Uint8Array(5000), text]);
  const entries = [5, 6, 7].map((seed) => randomDeflate64(new Random(seed), 700_000));
  entries.push({ content: runs, data: deflateRawSync(runs, { strategy: constants.Z_FIXED }) });
  await Promise.all(
    entries.map(async (entry) => {
      const { value } = await unzipStream(streamOf(writeZip([entry]), 3), { backend }).next();
      expectSameBytes(await value.bytes(), Uint8Array.from(entry.content));
    }),
  );
});

describe("beyond 4 GiB", () => {
  const hole = (name, size, more) => ({ name, method: 0, data: size, size, ...more });

  test.each([
    ["zip64", { isZip64: true }],
    ["numbers that wrap, as from macOS", { descriptor: "signed" }],
  ])("entries are found by %s", async (_, form) => {
    const sizes = [3e9, 3e9, 5e9, 9e9];
    const entries = sizes.flatMap((size, index) => [
      hole(`hole${index}`, size, form),
      { name: `${index}`, content: `text ${index}`, ...form },
    ]);
    const archive = await openZip(sparseSource(zipParts(entries, { isZip64: form.isZip64 })));
    for (const [index, size] of sizes.entries()) {
      expect([archive.get(`hole${index}`).size, await archive.get(`${index}`).text()]).toEqual([size, `text ${index}`]);
    }
  });
});

describe("a name", () => {
  const cyrillic = [0x8f, 0xa0, 0xaf, 0xaa, 0xa0];
  const unicodePath = (of, name) => extraField(0x7075, [1], bytesFor(referenceCrc32(of), 4), Buffer.from(name));

  test.each([
    ["flagged UTF-8", { name: "é語", flags: 0x800 }, "é語"],
    ["UTF-8 without its flag, whatever the encoding", { name: "é語" }, "é語", "ibm866"],
    ["code page 437", { name: [0x82, 0xe1, 0xff, 0xb0] }, "éß\u00a0░"],
    ["the given encoding", { name: cyrillic }, "Папка", "ibm866"],
    [
      "an encoding in which a backslash's byte is part of a letter",
      { name: [0x95, 0x5c, 0x5c, 0x61] },
      "表/a",
      "shift_jis",
    ],
    ["the Unicode path field", { name: cyrillic, extra: unicodePath(cyrillic, "Папка") }, "Папка"],
    [
      "itself, if it has changed since that field was written",
      { name: "new", extra: unicodePath(cyrillic, "Папка") },
      "new",
    ],
    ["slashes", { name: "a\\b\\c" }, "a/b/c"],
  ])("is read as %s", async (_, entry, name, encoding) => {
    await expectFiles(writeZip([entry]), { [name]: "" }, undefined, { encoding });
    expectSameBytes((await onlyEntry(entry)).rawName, Buffer.from(entry.name));
  });

  test("is shown in a message with its control characters escaped", async () => {
    await expectRefused(
      writeZip([{ name: "\x1b[2J\x9b\u202e", crc: 1 }]),
      "CHECKSUM_MISMATCH",
      /"\\u001b\[2J\\u009b\\u202e"/,
    );
  });
});

test.each([
  ["the DOS time, which is local", [], new Date(2001, 1, 3, 4, 5, 6)],
  ["the field of Info-ZIP", extraField(0x5455, [3], bytesFor(1e9, 4)), new Date(1e12)],
  ["that field before 1970", extraField(0x5455, [1], bytesFor(-5, 4)), new Date(-5000)],
  [
    "the DOS time if that field has only another",
    extraField(0x5455, [2], bytesFor(1e9, 4)),
    new Date(2001, 1, 3, 4, 5, 6),
  ],
  ["the older field of macOS", extraField(0x5855, bytesFor(5, 4), bytesFor(1e9, 4)), new Date(1e12)],
  [
    "the field of Windows",
    extraField(10, bytesFor(0, 4), extraField(1, bytesFor(126_444_736_002_500_000n, 8), bytesFor(0, 16))),
    new Date(1e12 + 250),
  ],
  [
    "that field, if another part comes before the times",
    extraField(10, bytesFor(0, 4), extraField(2, [7]), extraField(1, bytesFor(126_444_736e9, 8), bytesFor(0, 16))),
    new Date(1e12),
  ],
  [
    "the DOS time if that field is cut short",
    extraField(10, bytesFor(0, 4), [1, 0, 24, 0, 9, 9]),
    new Date(2001, 1, 3, 4, 5, 6),
  ],
])("a time is read from %s", async (_, extra, time) => {
  expect((await onlyEntry({ dosTime: 0x2a4320a3, extra })).mtime).toEqual(time);
});

test.each([
  [{ name: "a/" }, "folder", undefined],
  [{ name: "a\\" }, "folder", undefined],
  [{ name: [0x95, 0x5c], content: "data" }, "file", undefined],
  [{ name: "a", attributes: 0x10 }, "folder", undefined],
  [{ name: "a", attributes: 0x10, content: "data" }, "file", undefined],
  [{ madeBy: 0x314, attributes: 0o100644 * 65536 + 0x10 }, "file", 0o644],
  [{ madeBy: 0x314, attributes: 0o104755 * 65536 }, "file", 0o4755],
  [{ madeBy: 0x314, attributes: 0o120777 * 65536, content: "target" }, "link", 0o777],
  [{ madeBy: 0x014, attributes: 0o120777 * 65536, content: "target" }, "file", undefined],
])("%j is a %s with the mode %s", async (entry, kind, mode) => {
  expect(await onlyEntry(entry)).toMatchObject({ kind, mode });
  expect(unzip(writeZip([entry])).size).toBe(Number(kind === "file"));
});

test.each([
  ["no zip", text, "NOT_HUFFPACK", /not in zip format/],
  ["no bytes", new Uint8Array(0), "NOT_HUFFPACK", /not in zip format/],
  ["a cut archive", writeZip(pair()).subarray(0, 500), "TRUNCATED", /end/],
  ["a wrong CRC-32", writeZip(pair({ crc: 5 })), "CHECKSUM_MISMATCH", /"a" fails its CRC-32/],
  ["that of a stored entry", writeZip(pair({}, { crc: 5 })), "CHECKSUM_MISMATCH", /"b"/],
  ["that in a descriptor", writeZip(pair({ crc: 5, descriptor: "bare" })), "CHECKSUM_MISMATCH", /"a"/],
  ["too small a size", writeZip(pair({ size: 2999 })), "CORRUPT", /"a" has more than the 2999 bytes/],
  ["too large a size", writeZip(pair({ size: 1e9 })), "CORRUPT", /"a" has 3000 bytes, but states 1000000000/],
  ["broken data", writeZip(pair({ data: [7] })), "CORRUPT", /type is invalid, in "a"/],
  ["cut data", writeZip(pair({ data: deflateRawSync(text).subarray(0, -9) })), "TRUNCATED", /in "a"/],
  ["a wrong count", writeZip(pair(), { count: 3 }), "CORRUPT", /entries/],
  ["a count of all ones for two entries", writeZip(pair(), { count: 65_535 }), "CORRUPT", /entries/],
  ["that count in the zip64 end", writeZip(pair(), { count: 65_535, isZip64: true }), "CORRUPT", /entries/],
  ["a patch", writeZip(pair({ flags: 0x20 })), "UNSUPPORTED", /is a patch/],
  [
    "an encrypted directory",
    writeZip(pair({ flags: 0x2041 }, { flags: 0x2041 }), {
      directory: (headers) => noise(headers.length),
      isZip64: true,
      zip64End: { version: 62, sector: new Uint8Array(28) },
    }),
    "UNSUPPORTED",
    /directory is encrypted/,
  ],
  ["an encrypted entry", writeZip(pair({ flags: 1 })), "UNSUPPORTED", /"a" is encrypted/],
  ["bzip2", writeZip(pair({ method: 12 })), "UNSUPPORTED", /"a" is compressed with bzip2/],
  ["an unknown method", writeZip(pair({ method: 77 })), "UNSUPPORTED", /method 77/],
  ["the last part of a split archive", writeZip(pair(), { disk: 2 }), "UNSUPPORTED", /split/],
])("every reader refuses %s", async (_, archive, code, cause) => {
  await expectRefused(archive, code, cause);
});

test.each([
  ["share one header", pair({}, { local: null, offset: 0 })],
  ["start inside another", pair({}, { offset: 40 })],
  ["run into the next", pair({ listed: { compressedSize: deflateRawSync(text).length + 1 } })],
  ["run into the directory", pair({}, { listed: { compressedSize: 7, size: 7 } })],
  ["lie beyond the end", pair({}, { offset: 2 ** 60, isZip64: true })],
])("entries that %s are refused", async (_, entries) => {
  await expectRefused(writeZip(entries), "CORRUPT", /overlaps/, SEEKING_READERS);
});

test("the first part of a split archive is refused by name", async () => {
  const part = join([Buffer.from("PK\x07\x08"), writeZip(pair()).subarray(0, 500)]);
  await expectRefused(part, "UNSUPPORTED", /split/, SEEKING_READERS);
  await expect(Readable.from(unzipStream(streamOf(part))).toArray()).rejects.toThrow(/split/);
});

test("no stated size or count is believed", async () => {
  const options = { maxOutputBytes: Number.MAX_SAFE_INTEGER };
  await expectRefused(
    writeZip(pair({ size: 2 ** 50, isZip64: true })),
    "CORRUPT",
    /has 3000 bytes/,
    undefined,
    options,
  );
  await expectRefused(writeZip(pair(), { count: 2 ** 50, isZip64: true }), "CORRUPT", /entries/);
  await expectRefused(writeZip(pair({ size: 2 ** 31 + 1 })), "OUTPUT_TOO_LARGE", /limit of 2147483648/, ["unzip"]);
});

test.each([{}, { descriptor: "signed" }])("maxOutputBytes caps the total (%j)", async (form) => {
  await expectFiles(writeZip(pair(form)), PAIR, undefined, { maxOutputBytes: 3006 });
  await expectRefused(writeZip(pair(form)), "OUTPUT_TOO_LARGE", /3005/, undefined, { maxOutputBytes: 3005 });
});

test("a filter skips entries without decoding or counting them", () => {
  const files = unzip(writeZip(pair({ flags: 1 })), { filter: ({ name }) => name === "b", maxOutputBytes: 6 });
  expect([...files.keys()]).toEqual(["b"]);
  expect(files.get("b").buffer.byteLength).toBe(6);
});

test.each([
  [{ filter: true }, TypeError],
  [{ encoding: 437 }, TypeError],
  [{ encoding: "no such" }, RangeError],
  [{ maxOutputBytes: -1 }, RangeError],
])("the option %j is refused", (options, kind) => {
  expect(() => unzip(writeZip([]), options)).toThrow(kind);
});

test("an async filter is refused, since its promise would let every file through", () => {
  expect(() => unzip(writeZip(pair({})), { filter: async () => false })).toThrow(/filter must not be async/);
});

describe("openZip", () => {
  const large = join([prose(2 * MIB), noise(2 * MIB)]);
  const archive = writeZip(
    [{ name: "large", content: large }, { name: "plain", content: large, method: 0 }, ...pair({ flags: 1 })],
    { comment: letters },
  );

  test("reads only the directory, and then only the entry that is asked for", async () => {
    const source = { ...sparseSource([archive]), stat: async () => ({ size: archive.length }) };
    const readBytes = () => source.reads.splice(0).reduce((sum, size) => sum + size);
    const { entries, get, comment } = await openZip(source);
    expect(entries.map(({ name, isEncrypted }) => [name, isEncrypted])).toEqual([
      ["large", false],
      ["plain", false],
      ["a", true],
      ["b", false],
    ]);
    expect(comment).toBe(String(letters));
    expect(readBytes()).toBeLessThan(70_000);
    expect([await get("b").text(), readBytes()]).toEqual(["stored", 37]);
  });

  test("reads several entries at once, and a stream only as fast as it is read", async () => {
    const source = sparseSource([archive]);
    const { get } = await openZip(source);
    for (const bytes of await Promise.all([
      get("large").bytes(),
      collect(get("large").stream()),
      get("plain").bytes(),
    ])) {
      expectSameBytes(bytes, large);
    }
    source.reads.length = 0;
    const reader = get("plain").stream().getReader();
    await reader.read();
    await reader.cancel();
    expect(source.reads).toEqual([30, MIB]);
  });
});

test("entries that are read all at once share their pauses", async () => {
  const { entries } = await openZip(
    writeZip(Array.from({ length: 2000 }, (_, index) => ({ name: `${index}`, content: `${index}` }))),
  );
  // On this clock, a hundred looks at it take a millisecond.
  let looks = 0;
  vi.spyOn(Date, "now").mockImplementation(() => looks++ / 100);
  const channels = vi.spyOn(globalThis, "MessageChannel");
  onTestFinished(() => vi.restoreAllMocks());
  expect(await Promise.all(entries.map(({ text }) => text()))).toEqual(entries.map(({ name }) => name));
  expect(channels.mock.calls.length).toBeGreaterThan(0);
  expect(channels.mock.calls.length).toBeLessThan(20);
});

describe("unzipStream", () => {
  test.each([
    ["has another name", pair({ listed: { name: "evil" } }), /"evil" differs/],
    ["has another checksum", pair({ listed: { crc: 5 } }), /"a" differs/],
    ["has another size", pair({ descriptor: "signed", listed: { size: 5 } }), /"a" differs/],
    ["lacks an entry", pair({ listed: null }), /lacks an entry/],
    ["has one more", pair({}, { local: null }), /"b" differs/],
  ])("fails if the directory %s", async (_, entries, cause) => {
    await expectRefused(writeZip(entries), "CORRUPT", cause, ["unzipStream"]);
  });

  test("says why it cannot read a stored entry of unknown size", async () => {
    const archive = writeZip(pair({}, { descriptor: "signed" }));
    await expectRefused(archive, "UNSUPPORTED", /"b" is stored without its size/, ["unzipStream"]);
    await expectFiles(archive, PAIR, SEEKING_READERS);
  });

  test("passes over entries that are not read, or only in part, and over those that it cannot read", async () => {
    const content = prose(MIB);
    const forms = [{}, { descriptor: "signed" }, { method: 0 }];
    const entries = forms.flatMap((form, index) =>
      ["unread", "begun"].map((name) => ({ ...form, name: name + index, content })),
    );
    const seen = [];
    for await (const entry of unzipStream(streamOf(writeZip([...entries, ...pair({ flags: 1 })])))) {
      seen.push(entry.size);
      if (entry.name.startsWith("begun")) await entry.stream().getReader().read();
      if (entry.name === "a") await expect(entry.bytes()).rejects.toMatchObject({ code: "UNSUPPORTED" });
      if (entry.name === "b") seen.push(await entry.text());
    }
    expect(seen).toEqual([MIB, MIB, undefined, undefined, MIB, MIB, 3000, 6, "stored"]);
  });

  test("passes over an entry whose wide descriptor has a size that spells PK", async () => {
    const size = 0x4b50;
    const first = { method: 0, content: noise(size), descriptor: "signed", local: { compressedSize: size } };
    const entries = await Readable.from(unzipStream(streamOf(writeZip(pair({ ...first, isZip64: true }))))).toArray();
    expect(entries.map(({ name }) => name)).toEqual(["a", "b"]);
  });

  test("refuses a second or a late read, instead of giving a part", async () => {
    const entries = unzipStream(streamOf(writeZip([{ content: prose(MIB) }, ...pair()])));
    const reader = (await entries.next()).value.stream().getReader();
    await reader.read();
    const [late, twice] = [(await entries.next()).value, (await entries.next()).value];
    await twice.bytes();
    for (const read of [() => reader.read(), late.bytes, twice.bytes])
      await expect(read()).rejects.toThrow(/can be read once/);
  });

  test("fails its loop too when an entry fails, and cancels its input when it is left", async () => {
    let isCancelled = false;
    const input = new ReadableStream({
      start: (source) => source.enqueue(writeZip(pair({ crc: 5 }))),
      cancel: () => (isCancelled = true),
    });
    const entries = unzipStream(input);
    await (await entries.next()).value.bytes().catch(() => {});
    await expect(entries.next()).rejects.toMatchObject({ code: "CHECKSUM_MISMATCH" });
    await expect.poll(() => isCancelled).toBe(true);
  });
});

test("archives from other programs have the expected entries", async ({ skip }) => {
  const folder = `${process.env.HUFFPACK_INPUTS}/zip`;
  skip(!existsSync(`${folder}/expected.json`), "HUFFPACK_INPUTS names no folder with zip archives");
  const hashOf = (bytes) => createHash("sha256").update(bytes).digest("hex");
  const unreadable = (error) => void expect(error.code).toBe("UNSUPPORTED");
  for (const [file, expected] of Object.entries(JSON.parse(readFileSync(`${folder}/expected.json`, "utf8")))) {
    const { entries } = await openZip(readFileSync(`${folder}/${file}`));
    const found = await Promise.all(
      entries.map(async ({ name, size, bytes }) => [name, size, await bytes().then(hashOf, unreadable)]),
    );
    expect(found, file).toEqual(expected.map(({ name, size, sha256 }) => [name, size, sha256]));
  }
});
