import { execFileSync, spawnSync } from "node:child_process";
import { createReadStream, mkdtempSync, readFileSync, readlinkSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { openZip, zip, zipStream } from "@huffpack/wasm/zip";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { extraField, writeZip } from "../fuzz/writer/zip.js";
import { referenceCrc32 } from "../reference/deflate.js";
import { referenceUnzip } from "../reference/zip.js";
import { BACKENDS, expectSameBytes } from "../support/checks.js";
import { join, MIB, noise, prose } from "../support/data.js";
import { collect, expectFiles, streamOf } from "./support.js";

const [text, large, random] = [prose(5000), prose(MIB + 77), noise(MIB + 5)];
const FILES = { "z.txt": text, "é/語.txt": "héllo", empty: "", large, random, slice: large.subarray(0, MIB / 2) };
const headersOf = (archive) => referenceUnzip(archive).entries;
const [DEFLATED, HAS_DESCRIPTOR, IS_UTF8] = [8, 8, 0x800];

test("an object, a Map and a list give one archive, in their order, on both backends and as a stream", async () => {
  const archive = zip(FILES);
  await expectFiles(archive, FILES);
  const list = Object.entries(FILES).map(([name, data]) => ({ name, data }));
  for (const backend of BACKENDS) expectSameBytes(zip(new Map(Object.entries(FILES)), { backend }), archive);
  expectSameBytes(zip(list.values()), archive);
  for (const entries of [FILES, Readable.from(list)]) expectSameBytes(await collect(zipStream(entries)), archive);
  expect(archive.buffer.byteLength).toBe(archive.length);
});

test("an archive is as plain as it can be", () => {
  const { entries, isZip64 } = referenceUnzip(zip(FILES));
  expect(entries.map(({ method, version }) => [method, version])).toEqual([
    [8, 20],
    [0, 10],
    [0, 10],
    [8, 20],
    [0, 10],
    [8, 20],
  ]);
  for (const entry of entries) {
    expect(entry).toMatchObject({
      flags: IS_UTF8,
      dosTime: 0x210000,
      extraBytes: 0,
      madeBy: 0x314,
      attributes: 0o100644 * 65536,
    });
  }
  expect(isZip64).toBe(false);
  expect(zip({}).length).toBe(22);
});

test("folders, links, modes, levels and the comment are kept", async () => {
  const inputs = [
    { name: "a/" },
    { name: "b", kind: "folder", mode: 0o700 },
    { name: "b\\run", data: text, mode: 0o100755, level: 9 },
    { name: "b/link", kind: "link", data: "run" },
    { name: "plain", data: text },
  ];
  const { entries, comment } = await openZip(zip(inputs, { level: 0, comment: "é" }));
  expect(entries.map(({ name, kind, mode, method }) => [name, kind, mode, method])).toEqual([
    ["a/", "folder", 0o755, 0],
    ["b/", "folder", 0o700, 0],
    ["b/run", "file", 0o755, 8],
    ["b/link", "link", 0o777, 0],
    ["plain", "file", 0o644, 0],
  ]);
  expect([await entries[3].text(), comment]).toEqual(["run", "é"]);
});

describe("a time", () => {
  function inZone(zone, work) {
    vi.stubEnv("TZ", zone);
    onTestFinished(() => vi.unstubAllEnvs());
    return work();
  }

  test.each([
    ["2001-02-03T04:05:07Z", 0x2a4368a3],
    ["1970-01-01T00:00:00Z", 0x00210000],
    ["1950-01-01T00:00:00Z", 0x00210000],
    ["2100-01-01T00:00:00Z", 0xf0214800],
  ])("of %s is written in local time, held to its range, and in UTC", async (time, dosTime) => {
    const archive = inZone("Asia/Tokyo", () => zip({ a: "" }, { mtime: new Date(time) }));
    expect(headersOf(archive)[0].dosTime).toBe(dosTime);
    expect((await inZone("America/Lima", () => openZip(archive))).entries[0].mtime).toEqual(new Date(time));
    expectSameBytes(
      inZone("Asia/Tokyo", () => zip([{ name: "a", data: "", mtime: Date.parse(time) / 1000 }])),
      archive,
    );
  });

  test("after 2107 is the last that DOS knows", () => {
    expect(headersOf(zip({ a: "" }, { mtime: new Date("2200-01-01") }))[0]).toMatchObject({
      dosTime: 0xff9fbf7d,
      extraBytes: 0,
    });
  });

  test("that is not given does not depend on the zone", () => {
    expectSameBytes(
      inZone("Asia/Tokyo", () => zip({ a: "" })),
      inZone("America/Lima", () => zip({ a: "" })),
    );
  });
});

test("a first mimetype is stored and bare, whatever the options say", () => {
  const mimetype = "application/vnd.oasis.opendocument.text".repeat(3);
  const archive = Buffer.from(zip({ mimetype, other: text }, { level: 9, mtime: new Date() }));
  expect(archive.toString("latin1", 30, 38 + mimetype.length)).toBe(`mimetype${mimetype}`);
});

test.each([
  [65_534, false],
  [65_535, true],
])("%i entries get zip64: %s", (count, isZip64) => {
  const archive = Buffer.from(zip(Array.from({ length: count }, (_, index) => [`${index}`, ""])));
  expect(archive.readUInt32LE(archive.length - 42) === 0x07064b50).toBe(isZip64);
  expect(isZip64 ? archive.readUInt32LE(archive.length - 66) : archive.readUInt16LE(archive.length - 12)).toBe(count);
});

test.each([
  [
    "a name twice",
    [
      ["a", ""],
      ["a", ""],
    ],
    RangeError,
    /"a" is given twice/,
  ],
  ["a file and a folder of one name", [["a", ""], { name: "a/" }], RangeError, /would land on/],
  ["a file where a folder is needed", { a: "", "a/b": "" }, RangeError, /"a\/b" would land on/],
  ["one name with and without a dot", { a: "", "./a": "" }, RangeError, /twice/],
  ["a folder twice", [{ name: "a/" }, { name: "a//" }], RangeError, /twice/],
  ["a zero in a name", { "a\0": "" }, RangeError, /zero byte/],
  ["too deep a name", { [`${"a/".repeat(512)}b`]: "" }, RangeError, /over 512 parts/],
  ["too long a part", { ["a".repeat(256)]: "" }, RangeError, /over 255 characters/],
  ["a link to nothing", [{ name: "a", kind: "link", data: "" }], RangeError, /target is empty/],
  ["too long a link", [{ name: "a", kind: "link", data: "a".repeat(4096) }], RangeError, /target is too long/],
  ["JSZip's base64", [{ name: "a", data: "YQ==", base64: true }], TypeError, /no option base64/],
  ["one name in two spellings", { "a/b": "", "a\\b": "" }, RangeError, /twice/],
  ...["", "/a", "../a", "a/../b", "C:/a", "./C:/a", "a/."].map((name) => [
    JSON.stringify(name),
    { [name]: "" },
    RangeError,
    /relative path/,
  ]),
  ["too long a name", { ["é".repeat(40_000)]: "" }, RangeError, /over 4096 characters/],
  ["a folder with data", { "a/": "text" }, RangeError, /cannot have data/],
  ["a file without data", [{ name: "a" }], TypeError, /the data of "a"/],
  ["a nested object", { a: { b: "" } }, TypeError, /the data of "a"/],
  ["a bad level", [{ name: "a", data: "", level: 11 }], RangeError, /level/],
  ["a bad time", [{ name: "a", data: "", mtime: new Date("never") }], RangeError, /mtime/],
  ["a time in milliseconds", [{ name: "a", data: "", mtime: 1e12 }], RangeError, /counts seconds/],
  ["a bad mode", [{ name: "a", data: "", mode: "644" }], TypeError, /mode/],
  ["a password", [{ name: "a", data: "secret", password: "x" }], TypeError, /password; use that of a whole/],
  ["a bad kind", [{ name: "a", kind: "pipe" }], RangeError, /kind/],
  ["bytes for the files", text, TypeError, /list of entries/],
  ["a promise of them", Promise.resolve({}), TypeError, /list of entries/],
])("%s is refused", async (_, files, kind, cause) => {
  for (const write of [async () => zip(files), async () => collect(zipStream(files))]) {
    await expect(write()).rejects.toThrow(kind);
    await expect(write()).rejects.toThrow(cause);
  }
});

test("a comment that other readers would take for the archive's end is refused", () => {
  for (const write of [zip, zipStream]) {
    expect(() => write({ a: "" }, { comment: join([text, zip({})]) })).toThrow(/comment must not hold/);
  }
});

describe("zipStream", () => {
  test.each([
    ["a short Blob", () => new Blob([text]), text, 6, DEFLATED, false],
    ["a short stream of noise", () => streamOf(random.subarray(9)), random.subarray(9), 6, 0, false],
    ["a Node stream of text", () => Readable.from(["a\ud83d", "\ude00"]), "a😀", 6, 0, false],
    ["an empty stream", () => streamOf(new Uint8Array(0)), "", 6, 0, false],
    ["a long Blob", () => new Blob([large]), large, 6, DEFLATED, true],
    ["a long Blob at level 0", () => new Blob([large]), large, 0, 0, false],
    ["a long Blob of noise", () => new Blob([random]), random, 6, 0, false],
    ["a long stream", () => streamOf(large), large, 6, DEFLATED, true],
    ["a stream of whole slices", () => streamOf(large.subarray(0, MIB)), large.subarray(0, MIB), 6, DEFLATED, true],
    ["a long stream at level 0", () => streamOf(large), large, 0, DEFLATED, true],
  ])("writes %s, with a descriptor only if it must", async (_, open, content, level, method, hasDescriptor) => {
    const archive = await collect(
      zipStream([
        { name: "a", data: open(), level },
        { name: "b", data: async () => open(), level },
      ]),
    );
    await expectFiles(archive, { a: content, b: content });
    expect(headersOf(archive)[0]).toMatchObject({
      method,
      flags: IS_UTF8 | (hasDescriptor ? HAS_DESCRIPTOR : 0),
      extraBytes: 0,
    });
  });

  test("announces zip64 for a stream that is said to be huge", async () => {
    const archive = await collect(zipStream([{ name: "a", data: streamOf(large), size: 5e9 }]));
    const [{ local, version }] = headersOf(archive);
    expect([local.fields.has(1), local.version, version]).toEqual([true, 45, 45]);
    await expectFiles(archive, { a: large });
  });

  test("opens an entry only when its turn comes, and passes a cancel on", async () => {
    const [later, cancel] = [vi.fn(), vi.fn()];
    let pulledBytes = 0;
    function pull(source) {
      pulledBytes += random.length;
      source.enqueue(random);
    }
    const reader = zipStream({ endless: new ReadableStream({ pull, cancel }), later }).getReader();
    await reader.read();
    for (let turn = 0; turn < 20; turn++) await nextTurn();
    await reader.cancel();
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled());
    expect(pulledBytes).toBeLessThan(4 * MIB);
    expect(later).not.toHaveBeenCalled();
  });

  test.each(["web", "Node"])("a cancel closes a %s stream that keeps it waiting, and opens no more", async (kind) => {
    const [later, closed, read] = [vi.fn(), vi.fn(), vi.fn()];
    const silent = () =>
      kind === "web"
        ? new ReadableStream({ pull: read, cancel: closed }, { highWaterMark: 0 })
        : new Readable({ read }).on("close", closed);
    const reader = zipStream({ silent, later, waiting: silent() }).getReader();
    reader.read();
    await vi.waitFor(() => expect(read).toHaveBeenCalled());
    await reader.cancel();
    await vi.waitFor(() => expect(closed).toHaveBeenCalledTimes(2));
    for (let turn = 0; turn < 5; turn++) await nextTurn();
    expect(later).not.toHaveBeenCalled();
  });

  test("a Node stream that fails before its turn errors the archive, and the others are closed", async () => {
    const [missing, last] = [createReadStream(`${tmpdir()}/huffpack-no-such-file`), Readable.from(["text"])];
    const archive = zipStream({ missing, last });
    await vi.waitFor(() => expect(missing.closed).toBe(true));
    await expect(collect(archive)).rejects.toMatchObject({ code: "ENOENT" });
    expect(last.destroyed).toBe(true);
  });

  test("errors if an entry's stream does, or its Blob changes", async () => {
    const failing = new ReadableStream({ pull: (source) => source.error(new Error("lost")) });
    await expect(collect(zipStream({ failing }))).rejects.toThrow("lost");
    let reads = 0;
    const changing = { size: 2 * MIB, slice: (start, end) => new Blob([new Uint8Array(end - start).fill(reads++)]) };
    await expect(collect(zipStream({ changing }, { level: 0 }))).rejects.toMatchObject({ code: "SOURCE_CHANGED" });
  });

  test("copies entries as they are, whatever they are, under a new name if wanted", async () => {
    const aes = extraField(0x9901, [2, 0, 65, 69, 3, 8, 0]);
    const old = await openZip(
      writeZip([
        { name: "bzip2", method: 12, content: "not really" },
        { name: "secret", method: 99, flags: 1, content: "scrambled", extra: aes, descriptor: "signed" },
        { name: [0x82], method: 0, content: text, descriptor: "bare", isZip64: true, dosTime: 0x2a4320a3 },
      ]),
    );
    const accented = old.get("é");
    const archive = await collect(
      zipStream([...old.entries, { ...accented, name: "b", mode: 0o600 }, { name: "c", data: accented, mtime: 1e9 }]),
    );
    const summary = ({ method, isEncrypted, crc, size, compressedSize }) => [
      method,
      isEncrypted,
      crc,
      size,
      compressedSize,
    ];
    const { entries, get } = await openZip(archive);
    expect(entries.map(summary)).toEqual([...old.entries, accented, accented].map(summary));
    expect([get("é").mtime, get("b").mode, get("c").mtime]).toEqual([accented.mtime, 0o600, new Date(1e12)]);
    expect(Buffer.from(archive).includes(join([aes, Buffer.from("scrambledPK\x03\x04")]))).toBe(true);
    // Its descriptor is gone, so a stream can now find the stored entry's end.
    const plain = await collect(zipStream(entries.slice(2)));
    await expectFiles(plain, { é: text, b: text, c: text });
    expect(headersOf(plain)[0]).toMatchObject({ flags: 0, extraBytes: 0, name: Uint8Array.of(0x82) });
    expect(headersOf(plain)[1].flags).toBe(IS_UTF8);
  });

  async function copiedHeader(entry, change = {}, options = {}) {
    const [old] = (await openZip(writeZip([entry]), options)).entries;
    const archive = await collect(zipStream([{ ...old, ...change }]));
    return headersOf(archive)[0];
  }

  test.each([
    ["an ASCII name and a comment in a code page", { name: "a", comment: [0x82] }, {}, [0, "61", "82"]],
    ["such a comment and a new name", { name: "a", comment: [0x82] }, { name: "é" }, [IS_UTF8, "c3a9", "d092"]],
    ["a comment in UTF-8", { name: "a", comment: [0xc3, 0xa9] }, { name: "é" }, [IS_UTF8, "c3a9", "c3a9"]],
    ["a name that was flagged wrongly", { name: [0x82], flags: IS_UTF8 }, {}, [0, "82", ""]],
  ])("flags a copy as UTF-8 only if its name and comment both are: %s", async (_, entry, change, expected) => {
    const { flags, name, comment } = await copiedHeader(entry, change, { encoding: "ibm866" });
    expect([flags, ...[name, comment].map((bytes) => Buffer.from(bytes).toString("hex"))]).toEqual(expected);
  });

  test("refuses a copy whose comment grows too long as UTF-8", async () => {
    await expect(copiedHeader({ comment: Array(40_000).fill(0x82) }, { name: "é" })).rejects.toThrow(/65535 bytes/);
  });

  test.each([
    [{ method: 8, version: 10 }, 20],
    [{ method: 0, version: 10, name: "a/" }, 20],
    [{ method: 0, version: 45, isZip64: true }, 10],
  ])("gives a copy of %j the version %i", async (entry, version) => {
    expect(await copiedHeader(entry)).toMatchObject({ version, local: { version } });
  });

  test("keeps a copy's internal attributes, and a field that it has twice", async () => {
    const extra = join([extraField(0x15, [1]), extraField(0x15, [2])]);
    expect(await copiedHeader({ extra, internalAttributes: 3 })).toMatchObject({ isText: 3, extraBytes: 10 });
  });

  test("announces in a copy's local header only the time that the directory kept", async () => {
    const { local } = await copiedHeader({ listed: { extra: extraField(0x5455, [7, 1, 2, 3, 4]) } });
    expect([...local.fields.get(0x5455)]).toEqual([1, 1, 2, 3, 4]);
  });

  test("keeps a copied mimetype bare, though the directory gave it a field", async () => {
    const listed = { extra: extraField(0x5455, [1, 0, 0, 0, 0]) };
    const { entries } = await openZip(writeZip([{ name: "mimetype", content: "a/b", method: 0, listed }]));
    expect(Buffer.from(await collect(zipStream(entries))).toString("latin1", 30, 41)).toBe("mimetypea/b");
  });
});

describe("other programs read our archives:", async () => {
  const folder = mkdtempSync(`${tmpdir()}/huffpack-zip-`);
  afterAll(() => rmSync(folder, { recursive: true }));
  const files = { ...FILES, streamed: large, announced: large };
  const mtime = new Date("2020-01-02T03:04:05Z");
  const entries = [
    ...Object.entries(FILES),
    { name: "streamed", data: streamOf(large) },
    { name: "announced", data: streamOf(large), size: 5e9 },
    { name: "bin/", mode: 0o750 },
    { name: "bin/run", data: "", mode: 0o755 },
    { name: "bin/link", kind: "link", data: "run" },
  ];
  const path = `${folder}/ours.zip`;
  writeFileSync(path, await collect(zipStream(entries, { mtime })));

  function run(context, program, words, options) {
    context.skip(spawnSync(program, ["--help"]).error !== undefined && !process.env.CI, `${program} is not installed`);
    return execFileSync(program, words, { env: { ...process.env, LC_ALL: "C.UTF-8" }, encoding: "utf8", ...options });
  }

  test.for([
    ["Info-ZIP", "unzip", ["-q", path], true],
    ["7-Zip", "7z", ["x", path], false],
    ["bsdtar", "bsdtar", ["-xf", path], true],
    ["bsdtar from a pipe", "bsdtar", ["-xf", "-"], false],
    ["Python", "python3", ["-m", "zipfile", "-e", path, "."], false],
  ])("%s", ([, program, words, keepsAll], context) => {
    const cwd = mkdtempSync(`${folder}/out-`);
    if (words.includes("-")) run(context, "sh", ["-c", `cat ${path} | ${program} -xf -`], { cwd });
    else run(context, program, words, { cwd });
    for (const [name, data] of Object.entries(files))
      expectSameBytes(readFileSync(`${cwd}/${name}`), Buffer.from(data));
    if (!keepsAll) return;
    const stats = statSync(`${cwd}/bin/run`);
    expect([stats.mode & 0o700, stats.mtime, readlinkSync(`${cwd}/bin/link`)]).toEqual([0o700, mtime, "run"]);
  });

  test("Java's ZipInputStream", async (context) => {
    const program = `import java.util.zip.*;
      class List { public static void main(String[] words) throws Exception {
        var archive = new ZipInputStream(new java.io.FileInputStream(words[0]));
        for (ZipEntry entry; (entry = archive.getNextEntry()) != null; ) {
          var crc = new CRC32();
          crc.update(archive.readAllBytes());
          System.out.println(entry.getName() + " " + crc.getValue());
        }
      } }`;
    writeFileSync(`${folder}/List.java`, program);
    // Java 17 refuses a stream that announces zip64 and then stays under 4 GiB.
    const { announced, ...others } = files;
    writeFileSync(`${folder}/java.zip`, await collect(zipStream({ ...others, streamed: streamOf(large) }, { mtime })));
    const lines = Object.entries(others).map(([name, data]) => `${name} ${referenceCrc32(Buffer.from(data))}\n`);
    expect(run(context, "java", ["-Dfile.encoding=UTF-8", `${folder}/List.java`, `${folder}/java.zip`])).toBe(
      lines.join(""),
    );
  });
});
