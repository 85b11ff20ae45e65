// Zip archives past each limit in docs/limits.md.
import { constants, deflateRawSync } from "node:zlib";
import { crc32 } from "@huffpack/wasm/gzip";
import { describe, expect, test } from "vitest";
import { withAes } from "../../../tests/codec/fuzz/writer/ciphers.js";
import { writeZip } from "../../../tests/codec/fuzz/writer/zip.js";
import { frameOf, runBlock } from "../../../tests/codec/fuzz/writer/zstd.js";
import { call, capped, command, expectRefusal, library, times } from "./capped.js";
import { expectError, file, list, MIB } from "./support.js";

const READERS = {
  unzip: call('unzip(fs.readFileSync("x.zip"), options);'),
  openZip: call(
    `const handle = await fs.promises.open("x.zip");
    try { for (const entry of (await openZip(handle, options)).entries) await entry.bytes(); } finally { await handle.close(); }`,
  ),
  unzipStream: call(
    'for await (const entry of unzipStream(fs.createReadStream("x.zip"), options)) await entry.bytes();',
  ),
  extractZip: call('await extractZip("x.zip", "out", options);'),
  "-t": command("-t", "x.zip"),
  "-d": command("-d", "-T2", "-o", "out", "x.zip"),
};
const ALL = Object.keys(READERS);
const SEEKING = ALL.filter((name) => name !== "unzipStream");
const EXTRACTING = ["extractZip", "-t", "-d"];

/** An entry that truly holds this many mebibytes of zeros, in a thousandth of the space. Its CRC-32 is that of one. */
function zeros(mebibytes) {
  const piece = deflateRawSync(Buffer.alloc(MIB), { finishFlush: constants.Z_FULL_FLUSH });
  const data = Buffer.concat([...Array(mebibytes).fill(piece), deflateRawSync("")]);
  return { data, size: mebibytes * MIB, crc: crc32(Buffer.alloc(MIB)) };
}

/** Deflate64 data for a gibibyte: a block of fixed codes, with a zero and then the longest match over and over. */
function deflate64Zeros() {
  const bits = `110${"00110000"}${`11000101${"1".repeat(16)}00000`.repeat(1 << 14)}0000000`;
  return Uint8Array.from(bits.match(/.{1,8}/g), (byte) => Number.parseInt([...byte].reverse().join(""), 2));
}

const BOMB = zeros(900);
const named = (name) => ({ name, method: 0 });
const link = (name, content) => ({ name, content, madeBy: 0x314, attributes: 0o120777 * 0x10000 });
const small = { content: "a little" };
/** What is wrong comes last, after entries that are as deep as may be and share no folder. */
const afterDeepNames = (entry) => [...times(500, (index) => named(`${index}/${"abcdef/".repeat(510)}f`)), entry];

describe("reading", () => {
  test.for([
    {
      title: "entries that share their data",
      entries: () => [BOMB, ...times(5000, (index) => ({ ...BOMB, name: `${index}`, local: null, offset: 0 }))],
      cause: /overlaps/,
      readers: SEEKING,
    },
    {
      title: "an entry that starts inside another",
      entries: () => [BOMB, { ...small, name: "inner", local: null, offset: 100 }],
      cause: /overlaps/,
      readers: SEEKING,
    },
    { title: "a bomb that states 1 kB", entries: () => [{ ...BOMB, size: 1000 }], cause: /more than the 1000 bytes/ },
    { title: "a bomb that states 2 MB", entries: () => [{ ...BOMB, size: 2e6 }], cause: /more than the 2000000 bytes/ },
    {
      title: "a Deflate64 bomb that states 2 MB",
      entries: () => [{ method: 9, data: deflate64Zeros(), size: 2e6 }],
      cause: /more than the 2000000 bytes/,
    },
    { title: "a bomb over the given limit", entries: () => [BOMB], limit: 1e7, cause: /limit of 10000000 bytes/ },
    {
      title: "the same with its size after its data",
      entries: () => [{ ...BOMB, descriptor: "signed" }],
      limit: 1e7,
      cause: /limit of 10000000 bytes/,
    },
    {
      title: "many entries that together pass the given limit",
      entries: (one = zeros(1)) => times(2000, (index) => ({ ...one, name: `${index}` })),
      limit: 1e7,
      cause: /limit of 10000000 bytes/,
    },
    {
      title: "a total over the default limit",
      entries: () => times(3, (index) => ({ ...BOMB, name: `${index}` })),
      cause: /limit of 2147483648 bytes/,
      readers: ["unzip"],
    },
    {
      title: "an entry over the default limit",
      entries: () => [zeros(2049)],
      cause: /limit of 2147483648 bytes/,
      readers: ["unzip", "openZip", "unzipStream"],
    },
    { title: "a size of 2 GB that is not there", entries: () => [{ ...small, size: 2e9 }], cause: /but states/ },
    {
      title: "many sizes of 1 MB that are not there",
      entries: () => times(2000, (index) => ({ ...small, name: `${index}`, size: 1e6 })),
      cause: /but states/,
    },
    {
      title: "a size over 2^53",
      entries: () => [{ ...small, size: 2 ** 60, isZip64: true }],
      cause: /but states|limit of|free space/,
    },
    {
      title: "a compressed size over 2^53",
      entries: () => [{ ...small, compressedSize: 2 ** 60, isZip64: true }],
      cause: /overlaps|unexpected end/,
    },
    {
      title: "an offset over 2^53",
      entries: () => [{ ...small, offset: 2 ** 60, isZip64: true }],
      cause: /overlaps|differs from what the zip directory says/,
    },
    {
      title: "a count of 2^50",
      entries: () => [small],
      form: { count: 2 ** 50, isZip64: true },
      cause: /has 1 entries, but states/,
      readers: SEEKING,
    },
    {
      title: "over 1 MiB after the end",
      entries: () => [small],
      form: { suffix: new Uint8Array(MIB + 1) },
      cause: /lacks its end/,
      readers: SEEKING,
    },
    {
      title: "many very long names",
      entries: () => times(1000, (index) => named(`${index}`.padStart(1 << 14, "a"))),
      cause: /over 100 zip entries have names/,
      readers: SEEKING,
    },
    { title: "encryption", entries: () => [{ ...BOMB, flags: 1 }], cause: /is encrypted|a password is needed/ },
    { title: "another method", entries: () => [{ ...BOMB, method: 14 }], cause: /compressed with LZMA/ },
    { title: "a split archive", entries: () => [small], form: { disk: 1 }, cause: /split/ },
    ...[
      ["a name with ..", () => afterDeepNames(named("../x")), /outside the target/],
      ["a name of 513 parts", () => [BOMB, named(`${"a/".repeat(512)}b`)], /over 512 parts/],
      ["a name of 32,768 parts", () => [BOMB, named(`${"a/".repeat(32_767)}b`)], /over 4096 characters/],
      [
        "long names in deep folders",
        () => times(100, (index) => named(`${index}/${`${"a".repeat(127)}/`.repeat(510)}f`)),
        /over 4096 characters/,
      ],
      ["names that meet", () => [BOMB, ...times(20_000, (index) => named(`${index}`)), named("0/a")], /would land on/],
      ["a file where a folder is", () => afterDeepNames(named("0/abcdef")), /would land on/],
      ["a link that is a bomb", () => [{ ...link("link"), ...BOMB }], /target is too long/],
    ].map(([title, entries, cause]) => ({ title, entries, cause, readers: EXTRACTING })),
    {
      title: "a link that leaves",
      entries: () => [BOMB, link("link", "../x")],
      cause: /could lead outside/,
      readers: ["extractZip"],
    },
  ])("refuses $title", ({ entries, form, limit, cause, readers = ALL }) => {
    file("x.zip", writeZip(entries(), form));
    for (const name of readers) {
      expectRefusal(READERS[name](limit), cause, name);
      expect(list(), name).toEqual(["x.zip"]);
    }
  });

  test("the caps do stop a reader that has no cause to refuse", () => {
    file("x.zip", writeZip([BOMB]));
    expectRefusal(READERS.unzip(), /no memory/);
    expectRefusal(READERS["-d"](), /file too large/);
    file("x.zip", writeZip([small]));
    expect(ALL.filter((name) => name !== "-d" && READERS[name]().status !== 0)).toEqual([]);
  });

  test("links that all lead through one long chain are not each followed to its end", () => {
    const deep = "d/".repeat(100);
    const chain = times(60, (index) => link(`${deep}${index}`, `${index + 1}`));
    file("x.zip", writeZip([...chain, ...times(1000, (index) => link(`${index}`, `${deep}0`))]));
    expect(READERS["-d"]()).toMatchObject({ status: 0, stderr: "" });
    expect(list("out")).toHaveLength(1001);
  });

  test("a pattern is not tried anew for each of thousands of folders in a name", () => {
    file("x.zip", writeZip(times(50, (index) => named(`${index}/${"a/".repeat(32_000)}b`))));
    expectRefusal(command("-t", "--only", "**/x/*.js", "x.zip")(), /nothing in it matches/);
  });
});

describe("with a password, or Zstandard", () => {
  const OPTIONS = '{ ...options, password: zipPassword("right"), methods: [zstdZipMethod()] }';
  const UNLOCKING = {
    unzip: call(`unzip(fs.readFileSync("x.zip"), ${OPTIONS});`),
    unzipStream: call(
      `for await (const entry of unzipStream(fs.createReadStream("x.zip"), ${OPTIONS})) await entry.bytes();`,
    ),
    extractZip: call('await extractZip("x.zip", "out", { ...options, password: "right" });'),
    "-x": command("-x", "-o", "out", "--password-file", "key", "x.zip"),
  };
  const inZstd = (windowLog) => ({
    method: 93,
    data: frameOf(
      times(8000, () => runBlock(0, MIB / 8)),
      { windowLog },
    ),
  });

  test.for([
    [
      "an encrypted bomb that states 1 kB",
      () => [withAes({ ...BOMB, size: 1000 }, "right")],
      /more than the 1000 bytes/,
    ],
    ["an encrypted bomb over the given limit", () => [withAes(BOMB, "right")], /limit of 10000000 bytes/, 1e7],
    [
      "a wrong password before it has derived every entry's key",
      (locked = withAes(small, "wrong")) => times(50_000, (index) => ({ ...locked, name: `${index}` })),
      /password is wrong/,
    ],
    ["a Zstandard bomb that states 2 MB", () => [{ ...inZstd(20), size: 2e6 }], /more than the 2000000 bytes/],
    ["a Zstandard window of 2 GiB", () => [{ ...inZstd(31), size: 1000 * MIB }], /window of 2147483648 bytes/],
  ])("refuses %s", ([, entries, cause, limit]) => {
    file("x.zip", writeZip(entries()));
    file("key", "right");
    for (const [name, read] of Object.entries(UNLOCKING)) {
      expectRefusal(read(limit), cause, name);
      expect(list(), name).toEqual(["key", "x.zip"]);
    }
  });

  test("refuses to write with a password of over 99 bytes", () => {
    file("key", "k".repeat(100));
    expectError(capped("huffpack", "key", "--encrypt", "--password-file", "key", "-o", "x.zip"), /over 99 bytes/);
    expect(list()).toEqual(["key"]);
  });
});

describe("writing", () => {
  test("the command refuses a tree that is too deep to extract", () => {
    file(`${"a/".repeat(512)}b`, "");
    expectError(capped("huffpack", "--format", "zip", "a"), /has over 512 parts/);
    expect(list()).toEqual(["a"]);
  });

  test.for([
    ["a name", '[{ name: "a".repeat(65536), data }]', /over 4096 characters/],
    ["a comment", '{ a: data }, { comment: "a".repeat(65536) }', /comment must have at most 65535 bytes/],
  ])("refuses too long %s", ([, args, cause]) => {
    for (const code of [`zip(${args})`, `for await (const _ of zipStream(${args}));`])
      expectRefusal(library(`const data = "a"; ${code}`), cause, code);
  });
});
