import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { crc32 } from "@huffpack/wasm/gzip";
import { openZip, unzip, zip } from "@huffpack/wasm/zip";
import { extractZip, zipFolder } from "@huffpack/wasm/zip/node";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { writeZip } from "../fuzz/writer/zip.js";
import { expectSameBytes } from "../support/checks.js";
import { MIB, noise, prose } from "../support/data.js";
import { sparseSource } from "./support.js";

let root = "";
const at = (name) => join(root, name);
const textOf = (name) => fs.readFileSync(at(name), "utf8");
const modeOf = (name) => fs.lstatSync(at(name)).mode & 0o7777;
const namesIn = async (name) => (await openZip(fs.readFileSync(at(name)))).entries.map((entry) => entry.name);

/** Every path below a folder. Links are not followed. */
function tree(folder = ".") {
  return fs
    .readdirSync(at(folder), { withFileTypes: true })
    .flatMap((child) => [
      child.name,
      ...(child.isDirectory() ? tree(join(folder, child.name)).map((name) => `${child.name}/${name}`) : []),
    ])
    .sort();
}

function put(files) {
  for (const [name, data] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(name)), { recursive: true });
    if (data.link === undefined || typeof data === "string") fs.writeFileSync(at(name), data);
    else fs.symlinkSync(data.link, at(name));
  }
}

/** The descriptors that are open on anything in the test's folder. */
function openFiles() {
  if (!fs.existsSync("/proc/self/fd")) return [];
  return fs.readdirSync("/proc/self/fd").flatMap((descriptor) => {
    const link = `/proc/self/fd/${descriptor}`;
    return fs.existsSync(link) && fs.readlinkSync(link).startsWith(root) ? [fs.readlinkSync(link)] : [];
  });
}

beforeEach(() => {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "huffpack-zip-")));
  const umask = process.umask(0o022);
  onTestFinished(() => void process.umask(umask));
});
afterEach(() => {
  expect(openFiles()).toEqual([]);
  execFileSync("chmod", ["-R", "u+rwX", root]);
  fs.rmSync(root, { recursive: true });
});

const file = (name, data = "data", mode = 0o644) => ({ name, data, mode: 0o100000 | mode });
const link = (name, data) => ({ name, data, mode: 0o120777 });
const folder = (name, mode = 0o755) => ({ name, data: "", mode: 0o040000 | mode });

/** Stores entries under any names at all, which the library's writer would refuse. */
function handMade(...entries) {
  const numbers = (size, ...values) =>
    values.map((value) => Buffer.from(Uint8Array.from({ length: size }, (_, index) => value >>> (8 * index))));
  const [locals, directory] = [[], []];
  for (const { name, data, mode, crc = crc32(data), size = Buffer.byteLength(data) } of entries) {
    const [rawName, bytes] = [Buffer.from(name), Buffer.from(data)];
    const shared = [
      ...numbers(2, 10, 0, 0, 0, 0x21),
      ...numbers(4, crc, bytes.length, size),
      ...numbers(2, rawName.length, 0),
    ];
    const place = [...numbers(2, 0, 0, 0), ...numbers(4, mode << 16, Buffer.concat(locals).length)];
    directory.push(...numbers(4, 0x02014b50), ...numbers(2, 0x0314), ...shared, ...place, rawName);
    locals.push(...numbers(4, 0x04034b50), ...shared, rawName, bytes);
  }
  const [body, list] = [Buffer.concat(locals), Buffer.concat(directory)];
  const counts = numbers(2, 0, 0, entries.length, entries.length);
  const end = [...numbers(4, 0x06054b50), ...counts, ...numbers(4, list.length, body.length), ...numbers(2, 0)];
  return Buffer.concat([body, list, ...end]);
}

describe("zipFolder", () => {
  test("a tree comes back with its contents, modes, times, links and empty folders", async () => {
    const large = { "in/prose": prose(2 * MIB + 1), "in/noise": noise(MIB + 1) };
    put({ "in/sub/run": "#!", "in/é 日本": "", "in/sub/up": { link: "../prose" }, ...large });
    fs.mkdirSync(at("in/empty"), 0o700);
    fs.chmodSync(at("in/sub/run"), 0o751);
    const times = { "sub/run": 1e9 + 1, "sub/up": 1.1e9, sub: 1.2e9, empty: 86_400, prose: -86_400 };
    for (const [name, time] of Object.entries(times)) fs.lutimesSync(at(`in/${name}`), 0, new Date(1000 * time));
    fs.chmodSync(at("in/sub"), 0o555);

    await zipFolder(pathToFileURL(at("in")), at("a.zip"), { level: 1 });
    expect(await namesIn("a.zip")).toEqual(["empty/", "noise", "prose", "sub/", "sub/run", "sub/up", "é 日本"]);
    await extractZip(pathToFileURL(at("a.zip")), at("deep/out"));
    expect(tree("deep/out")).toEqual(tree("in"));
    for (const [name, data] of Object.entries(large))
      expectSameBytes(new Uint8Array(fs.readFileSync(at(name.replace("in", "deep/out")))), data);
    expect(["sub/run", "sub", "empty"].map((name) => modeOf(`deep/out/${name}`))).toEqual([0o751, 0o555, 0o700]);
    for (const [name, time] of Object.entries(times))
      expect(fs.lstatSync(at(`deep/out/${name}`)).mtimeMs, name).toBe(1000 * time);
    expect(fs.readlinkSync(at("deep/out/sub/up"))).toBe("../prose");
  });

  test("without times, a tree gives the bytes of zip", async () => {
    put({ "in/b": prose(600_000), "in/a/c": "c" });
    await zipFolder(at("in"), at("a.zip"), { times: false });
    expectSameBytes(new Uint8Array(fs.readFileSync(at("a.zip"))), zip({ "a/": "", "a/c": "c", b: prose(600_000) }));
  });

  test("its own output is left out, by whichever path, and an old archive's mode is kept", async () => {
    put({ "in/a": "a", "in/self.zip": "old", alias: { link: "in" } });
    fs.chmodSync(at("in/self.zip"), 0o600);
    await zipFolder(at("in"), at("alias/self.zip"));
    expect([await namesIn("in/self.zip"), tree("in"), modeOf("in/self.zip")]).toEqual([
      ["a"],
      ["a", "self.zip"],
      0o600,
    ]);
  });

  test.each([
    [0o755, 0o644],
    [0o750, 0o640],
    [0o744, 0o600],
    [0o711, 0o600],
    [0o700, 0o600],
  ])(
    "a folder of mode %i gives an archive of mode %i, also in place of a wider one",
    async (folderMode, archiveMode) => {
      put({ "in/a": "a", "old.zip": "old" });
      fs.chmodSync(at("in"), folderMode);
      for (const name of ["new.zip", "old.zip"]) await zipFolder(at("in"), at(name));
      expect(["new.zip", "old.zip"].map(modeOf)).toEqual([archiveMode, archiveMode]);
    },
  );

  test("exclude takes patterns, and paths as they would be typed", async () => {
    put({
      "in (1)/a.log": "",
      "in (1)/kept": "",
      "in (1)/[id]/x": "",
      "in (1)/sub/b": "",
      "in (1)/sub/c.md": "",
      alias: { link: "in (1)" },
    });
    const exclude = ["*.log", at("alias/[id]"), relative(".", at("in (1)/sub/*.md")), "sub/b"];
    await zipFolder(at("in (1)"), at("a.zip"), { exclude });
    expect(await namesIn("a.zip")).toEqual(["kept", "sub/"]);
    await expect(zipFolder(at("in (1)"), at("b.zip"), { exclude: [/a/] })).rejects.toThrow(TypeError);
    await expect(zipFolder(at("in (1)"), at("b.zip"), { ignore: ["a"] })).rejects.toThrow(/ignore; use exclude/);
    await expect(zipFolder(at("in (1)"), at("b.zip"), {}, () => {})).rejects.toThrow(/no callback/);
  });

  test("a mimetype at the top comes first", async () => {
    put({ "in/META-INF/mimetype": "", "in/META-INF/a": "", "in/mimetype": "application/epub+zip" });
    await zipFolder(at("in"), at("a.epub"));
    expect(await namesIn("a.epub")).toEqual(["mimetype", "META-INF/", "META-INF/a", "META-INF/mimetype"]);
    expect(textOf("a.epub")).toContain("mimetypeapplication/epub+zip");
  });

  test("a folder that the filter refuses is not entered", async () => {
    put({ "in/.git/config": "", "in/a": "", "in/l": { link: ".git" } });
    const seen = [];
    const filter = ({ name, kind }) => seen.push(`${kind} ${name}`) && name !== ".git/";
    await zipFolder(at("in"), at("a.zip"), { filter });
    expect(seen).toEqual(["folder .git/", "file a", "link l"]);
    expect(await namesIn("a.zip")).toEqual(["a", "l"]);
  });

  test("an async filter and an empty password are refused, so that no secret is packed by mistake", async () => {
    put({ "in/.env": "secret" });
    await expect(zipFolder(at("in"), at("a.zip"), { filter: async () => false })).rejects.toThrow(/must not be async/);
    await expect(zipFolder(at("in"), at("a.zip"), { password: "" })).rejects.toThrow(/must not be empty/);
    expect(tree()).toEqual(["in", "in/.env"]);
  });

  test.each([
    ["is a pipe", () => execFileSync("mkfifo", [at("in/pipe")])],
    ["has a backslash", () => put({ "in/a\\b": "" })],
    ["name of a drive", () => put({ "in/c:/d": "" })],
    ["not UTF-8", () => fs.writeFileSync(Buffer.concat([Buffer.from(at("in/")), Buffer.of(0xe9)]), "")],
  ])("what zip cannot hold is an error, and the old archive stays: %s", async (message, make) => {
    put({ "in/a": "a", "a.zip": "old" });
    make();
    await expect(zipFolder(at("in"), at("a.zip"))).rejects.toMatchObject({
      code: "UNREPRESENTABLE",
      message: expect.stringContaining(message),
    });
    expect([fs.readdirSync(root).sort(), textOf("a.zip")]).toEqual([["a.zip", "in"], "old"]);
  });

  /** Calls `action` in the first turn of the event loop in which a file is open. */
  function onceOpen(name, action) {
    function look() {
      if (openFiles().some((path) => path.endsWith(name))) action();
      else timer = setImmediate(look);
    }
    let timer = setImmediate(look);
    onTestFinished(() => clearImmediate(timer));
  }

  test.runIf(process.platform === "linux").each([
    ["grows", "SOURCE_CHANGED", () => fs.appendFileSync(at("in/large"), "more")],
    ["shrinks", "SOURCE_CHANGED", () => fs.truncateSync(at("in/large"), 5)],
    ["is aborted", "ABORTED", (controller) => controller.abort({ code: "ABORTED" })],
  ])("nothing stays if a large file %s", async (_, code, action) => {
    put({ "in/large": "" });
    fs.truncateSync(at("in/large"), 128 * MIB);
    const controller = new AbortController();
    onceOpen("large", () => action(controller));
    await expect(zipFolder(at("in"), at("a.zip"), { level: 1, signal: controller.signal })).rejects.toMatchObject({
      code,
    });
    expect(tree()).toEqual(["in", "in/large"]);
  });

  test("a missing folder or a bad argument leaves nothing", async () => {
    await expect(zipFolder(at("none"), at("a.zip"))).rejects.toMatchObject({ code: "ENOENT" });
    await expect(zipFolder(root, "")).rejects.toThrow("archive must be a path");
    await expect(zipFolder(root, at("a.zip"), { signal: 1 })).rejects.toThrow("signal must be an AbortSignal");
    expect(tree()).toEqual([]);
  });
});

describe("extractZip", () => {
  const extract = (entries, options) => extractZip(handMade(...entries), at("out"), options);

  test("the filter chooses entries, and only those count towards the limit", async () => {
    await extract([file("a/b"), file("c", "too much"), file("../d")], {
      filter: ({ name }) => name === "a/b",
      maxOutputBytes: 4,
    });
    expect(tree()).toEqual(["out", "out/a", "out/a/b"]);
  });

  test("entries that the directory lists backwards do not each cost a large read", async () => {
    const stored = Array.from({ length: 100 }, (_, index) => ({ name: `${100 + index}`, content: "data", method: 0 }));
    const entryBytes = 30 + "100".length + "data".length;
    const listed = stored.map((entry, index) => ({ ...entry, local: null, offset: index * entryBytes })).reverse();
    const archive = writeZip([...stored.map((entry) => ({ ...entry, listed: null })), ...listed]);
    const { read, reads } = sparseSource([archive]);
    await extractZip({ read, stat: async () => ({ size: archive.length }) }, at("out"));
    expect(tree("out")).toHaveLength(100);
    expect(reads.reduce((sum, size) => sum + size)).toBeLessThan(MIB);
  });

  test("a root or a drive is dropped, and a colon is an ordinary letter", async () => {
    await extract([file(`${root}/x`), file("C:\\y"), file("Q: what.txt"), file("a/../z")]);
    expect([`out${root}/x`, "out/y", "out/Q: what.txt", "out/z"].map(textOf)).toEqual(Array(4).fill("data"));
    expect(fs.readdirSync(root)).toEqual(["out"]);
  });

  test("of a name that stands twice the last copy is made, and only it counts towards the limit", async () => {
    const entries = [file("a/b", "first"), link("c", "/x"), file("./a//b", "2nd"), file("c", "3")];
    await extract(entries, { maxOutputBytes: 4 });
    expect([tree("out"), textOf("out/a/b"), textOf("out/c")]).toEqual([["a", "a/b", "c"], "2nd", "3"]);
  });

  test("a folder that has a file's mode, or a size, can be entered", async () => {
    await extract([{ ...folder("a/"), mode: 0o100644 }, folder("b/", 0o666), { ...folder("c/", 0o600), size: 4096 }]);
    expect(["out/a", "out/b", "out/c"].map(modeOf)).toEqual([0o755, 0o755, 0o700]);
  });

  test("a folder whose entry follows what it holds is private from the start", async () => {
    const modes = [];
    const spy = { throwIfAborted: () => fs.existsSync(at("out/a")) && modes.push(modeOf("out/a")) };
    await extract([file("a/b"), folder("a/", 0o700)], { signal: spy });
    expect(new Set(modes)).toEqual(new Set([0o700]));
  });

  test.runIf(process.platform === "linux")(
    "bytes that are not UTF-8 are restored, unless an encoding is given",
    async () => {
      const latin1 = (text) => Buffer.from(text, "latin1");
      const entries = [file(latin1("d\xe9/\x95\\")), link("l", latin1("d\xe9")), file("dΘ")];
      await extract(entries);
      await extract(entries, { overwrite: true });
      expect(fs.readdirSync(at("out"), "latin1").sort()).toEqual(["d\xce\x98", "d\xe9", "l"]);
      expect(fs.readdirSync(at("out/l"), "latin1")).toEqual(["\x95\\"]);
      await extractZip(handMade(file(latin1("\xe9"))), at("other"), { encoding: "latin1" });
      expect(tree("other")).toEqual(["é"]);
    },
  );

  test("exclude leaves entries out", async () => {
    await extract([file("a/b.log"), file("a/c"), file("d/e")], { exclude: ["*.log", "/d"] });
    expect(tree("out")).toEqual(["a", "a/c"]);
  });

  test("an archive that states more than the disk has free is refused, unless there is a limit", async () => {
    const archive = writeZip([{ name: "a", content: "a", size: 2 ** 52, isZip64: true }]);
    await expect(extractZip(archive, at("new/out"))).rejects.toMatchObject({
      code: "OUTPUT_TOO_LARGE",
      message: expect.stringMatching(/free space; give maxOutputBytes/),
    });
    await expect(extractZip(archive, at("new/out"), { maxOutputBytes: Infinity })).rejects.toThrow("but states");
    expect(tree()).toEqual([]);
  });

  describe("links that lead outside", () => {
    const entries = [
      file("bin/tool"),
      link("bin/python", "/usr/bin/python3"),
      link("bin/python3", "python"),
      link("here", "."),
      link("up", "here/.."),
      link("inside", "bin/../here/bin/tool"),
    ];

    test("are refused by an error that names the option", async () => {
      await expect(extract(entries)).rejects.toThrow(/"bin\/python" .* outsideLinks: "keep" or "skip"/);
      await expect(extract(entries, { outsideLinks: true })).rejects.toThrow(TypeError);
      expect(tree()).toEqual([]);
    });

    test("can be kept", async () => {
      await extract(entries, { outsideLinks: "keep" });
      expect(entries.slice(1).map(({ name }) => fs.readlinkSync(at(`out/${name}`)))).toEqual(
        entries.slice(1).map(({ data }) => data),
      );
    });

    test("can be skipped, which spares what they would have replaced", async () => {
      put({ "out/up": "old" });
      await extract([...entries.slice(0, 2), ...entries.slice(3)], { outsideLinks: "skip", overwrite: true });
      expect([tree("out"), textOf("out/up")]).toEqual([["bin", "bin/tool", "here", "inside", "up"], "old"]);
      expect(textOf("out/inside")).toBe("data");
    });

    test("are never written through", async () => {
      fs.mkdirSync(at("outside"));
      await expect(extract([link("a", "../outside"), file("a/b")], { outsideLinks: "keep" })).rejects.toThrow(
        "would land on",
      );
      expect(tree()).toEqual(["outside"]);
    });
  });

  test("a file that is there is replaced only with overwrite", async () => {
    put({ "out/b": "old", "out/other": "other" });
    const entries = [file("new/a"), file("b", "new")];
    await expect(extract(entries)).rejects.toMatchObject({ code: "EEXIST" });
    expect([tree("out"), textOf("out/b")]).toEqual([["b", "other"], "old"]);
    await extract(entries, { overwrite: true });
    expect([tree("out"), textOf("out/b")]).toEqual([["b", "new", "new/a", "other"], "new"]);
  });

  test("a folder, a pipe and the archive itself are never replaced", async () => {
    put({ "out/folder/kept": "", "out/a.zip": zip({ "a.zip": "inner" }) });
    execFileSync("mkfifo", [at("out/pipe")]);
    for (const name of ["folder", "pipe", "a.zip/x"])
      await expect(extract([file(name)], { overwrite: true })).rejects.toMatchObject({ code: "EEXIST" });
    await expect(extractZip(at("out/a.zip"), at("out"), { overwrite: true })).rejects.toThrow("the archive itself");
    expect(tree("out")).toEqual(["a.zip", "folder", "folder/kept", "pipe"]);
    expect([...unzip(fs.readFileSync(at("out/a.zip"))).keys()]).toEqual(["a.zip"]);
  });

  test.each([
    ["CHECKSUM_MISMATCH", { ...file("bad"), crc: 1 }],
    ["CHECKSUM_MISMATCH", { ...file("bad", noise(2 * MIB)), crc: 1 }],
    ["CORRUPT", { ...file("bad", "more than it says"), size: 1 }],
  ])("after %s, all is as it was", async (code, bad) => {
    const entries = [folder("locked/", 0o500), file("locked/a"), file("old", "new"), bad];
    await expect(extractZip(handMade(...entries), at("new/deep/out"))).rejects.toMatchObject({ code });
    expect(tree()).toEqual([]);
    put({ "out/old": "old" });
    await expect(extract(entries, { overwrite: true })).rejects.toMatchObject({ code });
    expect([tree("out"), textOf("out/old")]).toEqual([["old"], "old"]);
  });

  test("an abort takes back what was written, and a private folder was never open to others", async () => {
    const archive = handMade(folder("private/", 0o700), file("private/a"), file("large", noise(3 * MIB)));
    const controller = new AbortController();
    const source = {
      size: archive.length,
      slice(start, end) {
        if (fs.existsSync(at("out/large"))) controller.abort(modeOf("out/private"));
        return new Blob([archive.subarray(start, end)]);
      },
    };
    await expect(extractZip(source, at("out"), { signal: controller.signal })).rejects.toBe(0o700);
    expect(tree()).toEqual([]);
  });

  describe("an untrusted archive", () => {
    async function expectRefusal(entries, message, options) {
      const before = tree();
      await expect(extract([file("first"), ...entries], options)).rejects.toMatchObject({
        code: "UNSAFE_NAME",
        message: expect.stringContaining(message),
      });
      expect(tree()).toEqual(before);
    }

    test.each(["../x", "a/../../x", "..", "/../x", "..\\x", "C:/../x"])("cannot write to %s", (name) =>
      expectRefusal([file(name)], "outside the target"),
    );

    test.each(["", ".", "a/..", "a\0b", `${"a/".repeat(600)}b`])("cannot have impossible name %#", (name) =>
      expectRefusal([file(name)], "cannot be the name"),
    );

    test.each([
      [[file("a"), file("a/b")]],
      [[folder("a/"), file("a")]],
      [[link("a", "."), file("a/b")]],
      [[file("a/b"), link("a", ".")]],
    ])("cannot have names that meet: %j", (entries) => expectRefusal(entries, "would land on", { overwrite: true }));

    test.each([
      [[link("a", "..")]],
      [[link("a/b", "../../x")]],
      [[link("a", "/x")]],
      [[link("a", "C:/x")]],
      [[link("a", "none/../x")]],
      [[link("sub/up", ".."), link("a", "sub/up/..")]],
      [[link("here", "."), link("a", "here/../x")]],
    ])("cannot have a link that leaves: %j", (entries) => expectRefusal(entries, "could lead outside"));

    test("cannot hide a name that climbs out behind a later one", () =>
      expectRefusal([file("../x"), file("x")], "outside the target"));

    test("cannot have a link to nothing", () => expectRefusal([link("a", "")], "target is empty"));

    test("cannot have a link of any size", () => expectRefusal([link("a", "x".repeat(5000))], "too long"));

    test("may have links that stay inside, even in a chain, a loop or to nothing", async () => {
      const links = [
        link("a", "sub/b"),
        link("sub/b", "../c"),
        link("x", "y"),
        link("y", "x"),
        link("z", "none"),
        link("w", "sub/../sub/./b"),
      ];
      await extract([...links, file("c", "end")]);
      expect([textOf("out/a"), fs.readlinkSync(at("out/x"))]).toEqual(["end", "y"]);
    });

    test("may have links that lead through a file, or to a name that no disk can hold", async () => {
      await extract([file("a"), link("b", "a/x"), link("c", "x".repeat(300))]);
      expect(tree("out")).toEqual(["a", "b", "c"]);
    });

    test("cannot write through a link on the disk", async () => {
      put({
        "outside/secret": "secret",
        "out/door": { link: "../outside" },
        "out/file": { link: "../outside/secret" },
      });
      await expectRefusal([file("door/x")], "is a link on the disk", { overwrite: true });
      await expect(extract([file("file")])).rejects.toMatchObject({ code: "EEXIST" });
      await extract([file("file", "new")], { overwrite: true });
      expect([textOf("out/file"), textOf("outside/secret")]).toEqual(["new", "secret"]);
    });

    test("cannot write through a hard link", async () => {
      put({ secret: "secret", "out/other": "" });
      fs.linkSync(at("secret"), at("out/a"));
      await extract([file("a", "new")], { overwrite: true });
      expect([textOf("out/a"), textOf("secret")]).toEqual(["new", "secret"]);
    });

    test.each([
      [[link("a", "sub/door")]],
      [[link("a", "b/door/secret"), link("b", "sub")]],
      [[link("a", "old/door"), link("old", "sub")]],
      [[link("b", "c"), link("c", "sub"), link("a", "b/door")]],
    ])("cannot lead a link out through one on the disk: %j", async (entries) => {
      put({ "outside/secret": "", "out/old": "old", "out/sub/door": { link: "../../outside" } });
      await expectRefusal(entries, "could lead outside", { overwrite: true });
    });

    test("cannot set special bits, pass the umask, or change a folder that was there", async () => {
      put({ "out/mine/a": "" });
      await extract([file("a", "", 0o6777), folder("b/", 0o3777), folder("mine/", 0o700), folder("./", 0o700)]);
      expect(["out/a", "out/b", "out/mine", "out"].map(modeOf)).toEqual([0o755, 0o755, 0o755, 0o755]);
    });

    test("cannot pass the limit with many small entries", async () => {
      const entries = [file("a", "12345"), file("b", "12345"), link("c", "a")];
      await expect(extract(entries, { maxOutputBytes: 10 })).rejects.toMatchObject({ code: "OUTPUT_TOO_LARGE" });
      expect(tree()).toEqual([]);
      await extract(entries, { maxOutputBytes: 11 });
      expect(tree("out")).toEqual(["a", "b", "c"]);
    });

    test("cannot have entries that overlap", async () => {
      const archive = handMade(file("a"), file("b"));
      archive.writeUInt32LE(0, archive.lastIndexOf("PK\x01\x02") + 42);
      await expect(extractZip(archive, at("out"))).rejects.toThrow("overlaps");
      expect(tree()).toEqual([]);
    });
  });
});

describe("what we write, we extract", () => {
  const steps = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom("a", "b", "A", "é", "mimetype", "Q: what", "c:", " ", "...", "-", "a\n") },
    { weight: 1, arbitrary: fc.constantFrom("", ".", "..", "a\\b", "\0", "x".repeat(255), "x".repeat(256)) },
  );
  const paths = fc.array(steps, { minLength: 1, maxLength: 3 }).map((all) => all.join("/"));
  const entries = fc.array(
    fc.record({ name: paths, kind: fc.constantFrom("file", "file", "folder", "link"), data: paths }),
    { maxLength: 5 },
  );
  const settings = { seed: 29, numRuns: 400 };

  /** What each path below a folder is, and holds. */
  const contentsOf = (top) =>
    Object.fromEntries(
      tree(top).map((name) => {
        const [path, stats] = [at(`${top}/${name}`), fs.lstatSync(at(`${top}/${name}`))];
        return [
          name,
          stats.isDirectory()
            ? ["folder"]
            : stats.isFile()
              ? ["file", fs.readFileSync(path, "utf8")]
              : ["link", fs.readlinkSync(path)],
        ];
      }),
    );

  test.runIf(process.platform === "linux")("from any names, and again from the tree that they give", async () => {
    let written = 0;
    const roundTrip = async (given) => {
      let archive = new Uint8Array(0);
      try {
        archive = zip(given.map((entry) => (entry.kind === "folder" ? { ...entry, data: "" } : entry)));
      } catch (error) {
        return void expect(error).toBeInstanceOf(RangeError);
      }
      const [first, second] = [`${++written}`, `${written}b`];
      await extractZip(archive, at(first), { outsideLinks: "keep" });
      const found = contentsOf(first);
      for (const { name, kind, data } of given) {
        const path = posix.normalize(name.replaceAll("\\", "/")).replace(/\/$/, "");
        if (path !== ".") expect(found[path]).toEqual(kind === "folder" ? [kind] : [kind, data]);
      }
      await zipFolder(at(first), at("a.zip"));
      await extractZip(at("a.zip"), at(second), { outsideLinks: "keep" });
      expect(contentsOf(second)).toEqual(found);
    };
    await fc.assert(fc.asyncProperty(entries, roundTrip), settings);
    expect(written).toBeGreaterThan(settings.numRuns / 4);
  });
});
