import fs from "node:fs";
import { unzip, zip } from "@huffpack/wasm/zip";
import { describe, expect, test } from "vitest";
import {
  expectBytes,
  fail,
  fifo,
  file,
  flipped,
  list,
  MIB,
  needs,
  noise,
  path,
  preloaded,
  prose,
  read,
  readText,
  refuseUsage,
  run,
  shell,
  start,
  succeed,
  tree,
} from "./support.js";

const ZIP = ["--format", "zip"];
const filesIn = (archive) => [...unzip(archive).keys()];
const modeOf = (name) => fs.lstatSync(path(name)).mode & 0o7777;

function site() {
  file("site/index.html", "<p>Hello");
  file("site/logs/a.log", "a");
  fs.mkdirSync(path("site/empty"));
  fs.symlinkSync("index.html", path("site/home"));
  return "site";
}
const SITE = ["empty", "home", "index.html", "logs", "logs/a.log"];

describe("packing", () => {
  test("a folder comes back with its modes, times, links and empty folders", (context) => {
    site();
    fs.chmodSync(path("site/index.html"), 0o700);
    fs.utimesSync(path("site/index.html"), 1, 1e9 + 1);
    fs.chmodSync(path("site"), 0o700);
    succeed([...ZIP, "site/"]);
    expect(modeOf("site.zip")).toBe(0o600);
    fs.renameSync(path("site"), path("old"));
    expect(succeed(["-dv", "site.zip"]).stderr).toMatch(/^site.zip: \d+ B -> 9 B .*, site\n$/);
    expect([tree("site"), fs.readlinkSync(path("site/home"))]).toEqual([SITE, "index.html"]);
    expect([modeOf("site/index.html"), fs.statSync(path("site/index.html")).mtimeMs]).toEqual([0o700, 1e12 + 1000]);
    needs(context, "unzip", "unzip -v");
    expect(run("unzip", ["-p", "site.zip", "site/index.html"]).stdout).toBe("<p>Hello");
  });

  test("each path gets its own archive, unless -o or -c puts them in one", () => {
    const paths = [file("a", "a"), file("deep/b/c", "c").slice(0, -2)];
    succeed([...ZIP, ...paths]);
    expect([filesIn(read("a.zip")), filesIn(read("deep/b.zip"))]).toEqual([["a"], ["b/c"]]);
    succeed([...ZIP, "-r", ...paths, "-o", "all.zip"]);
    expect(filesIn(read("all.zip"))).toEqual(["a", "b/c"]);
    expectBytes(succeed([...ZIP, "-c", ...paths]).bytes, read("all.zip"));
    fail([...ZIP, "-c", "a", file("deep/a", "")], "given twice");
    fail([...ZIP, "a"], "a.zip: already exists");
    fail([...ZIP, "a", "-fo", "a"], "is the input itself");
    expect(succeed([...ZIP, "a.zip"]).stderr).toMatch("is already .zip; skipped");
  });

  test("standard input becomes one entry", () => {
    const { bytes } = succeed(ZIP, { input: prose(2 * MIB) });
    expect(filesIn(bytes)).toEqual(["-"]);
    expectBytes(succeed(["-d"], { input: bytes }).bytes, prose(2 * MIB));
  });

  test("its own output is left out", () => {
    file("a", "a");
    expect(shell("huffpack --format zip -c . > self.zip").status).toBe(0);
    expect(filesIn(read("self.zip"))).toEqual(["a"]);
    succeed([...ZIP, ".", "-fo", "self.zip"]);
    expect(filesIn(read("self.zip"))).toEqual(["a"]);
  });

  test.each([
    [["*.log"], ["site/index.html"]],
    [["logs"], ["site/index.html"]],
    [["site/logs/**"], ["site/index.html"]],
    [["logs/a.log"], ["site/index.html"]],
    [
      ["a.log/", "/a.log"],
      ["site/index.html", "site/logs/a.log"],
    ],
    [["*.log", "*.html"], []],
  ])("--exclude %j leaves %j", (patterns, names) => {
    const flags = patterns.flatMap((pattern) => ["--exclude", pattern]);
    expect(filesIn(succeed([...ZIP, "-c", site(), ...flags]).bytes)).toEqual(names);
  });

  test("with -n, the bytes depend on neither threads, times nor the time zone", () => {
    for (let index = 0; index < 600; index++) file(`in/${index}`, prose(index, index));
    file("in/prose", prose(3 * MIB));
    file("in/noise", noise(2 * MIB));
    const pack = (flags, TZ) => succeed([...ZIP, "-cn", "in", ...flags], { env: { TZ } }).bytes;
    const first = pack(["-1", "-T1"], "UTC");
    fs.utimesSync(path("in/1"), 5, 5);
    expectBytes(pack(["-1", "-T3"], "Asia/Tokyo"), first);
    expect(pack([], "UTC").length).toBeLessThan(first.length);
    expectBytes(unzip(first).get("in/prose"), prose(3 * MIB));
    expectBytes(unzip(first).get("in/noise"), noise(2 * MIB));
  });

  test("a FIFO is skipped, and a name that zip cannot hold is an error", () => {
    file("in/a", "a");
    fifo("in/pipe");
    expect(succeed([...ZIP, "-c", "in"]).stderr).toMatch("in/pipe: is a pipe, socket or device; skipped");
    file("in/a\\b", "");
    fail([...ZIP, "in"], "leave it out with --exclude");
    expect(list()).toEqual(["in"]);
  });

  test("--rm removes what the archive holds, and nothing else", () => {
    succeed([...ZIP, "--rm", site(), "--exclude", "*.log"]);
    expect(tree()).toEqual(["site", "site.zip", "site/logs", "site/logs/a.log"]);
    expect(succeed([...ZIP, "--rm", "-c", "site"]).stderr).toMatch("kept");
    succeed([...ZIP, "--rm", "site", "-o", "rest.zip"]);
    expect(tree()).toEqual(["rest.zip", "site.zip"]);
  });

  test("--rm removes nothing if a file differs from its entry, or changes later", () => {
    site();
    const changing = (call) => preloaded(`before("${call}", () => fs.writeFileSync("site/index.html", "${call}"));`);
    const afterReading = preloaded(`before("openSync", (name) =>
      name.endsWith("a.log") && fs.writeFileSync("site/index.html", "<p>Howdy"));`);
    fail([...ZIP, "--rm", "site"], "site/index.html: the archive does not match it", afterReading);
    expect([list(), tree("site")]).toEqual([["site"], SITE]);
    fail([...ZIP, "--rm", "site"], "nothing was removed", changing("linkSync"));
    expect(tree("site")).toEqual(SITE);
  });

  test("a folder suggests it", () => {
    fail([site()], "or --format zip for one archive");
  });
});

describe("extracting", () => {
  const two = zip({ "a.txt": "one", "sub/b.txt": "two", "sub/c.md": "three" });

  test.each([
    [{ "top/a": "" }, ["top", "top/a"]],
    [{ only: "" }, ["only"]],
    [{ a: "", b: "" }, ["x", "x/a", "x/b"]],
    [{}, ["x"]],
  ])("%j goes beside the archive as %j", (files, names) => {
    succeed(["-d", file("in/x.zip", zip(files))]);
    expect(tree("in")).toEqual([...names, "x.zip"].sort());
  });

  test("-o names the folder, also for standard input", () => {
    succeed(["-d", "-o", "new/out"], { input: two });
    expect(tree("new/out")).toEqual(["a.txt", "sub", "sub/b.txt", "sub/c.md"]);
    fail(["-d", file("book", two)], "name one with -o");
    fail(["-d", "book", "-o", "book"], "is in the way of a folder");
    fail(["-d", "book", "-o", "part", "--range", ":5"], "need blocks");
  });

  test("--only picks entries, and -c prints them", () => {
    file("x.zip", two);
    expect(succeed(["-dc", "x.zip"]).stdout).toBe("onetwothree");
    expect(succeed(["-dc", "x.zip", "--only", "*.md", "--only", "/a.txt"]).stdout).toBe("onethree");
    fail(["-d", "x.zip", "--only", "none"], "nothing in it matches --only none");
    expect(succeed(["-d", "--rm", "x.zip", "--only", "sub"]).stderr).toMatch("kept");
    expect(tree()).toEqual(["x", "x.zip", "x/sub", "x/sub/b.txt", "x/sub/c.md"]);
  });

  test("nothing is replaced without -f, and the archive never", () => {
    file("x/sub/c.md", "old");
    fail(["-d", file("x.zip", two)], "x/sub/c.md: already exists; use -f");
    expect([tree("x"), readText("x/sub/c.md")]).toEqual([["sub", "sub/c.md"], "old"]);
    succeed(["-df", "x.zip"]);
    expect(readText("x/sub/c.md")).toBe("three");
    fail(["-df", file("self.zip", zip({ "self.zip": "" }))], "would replace the archive itself");
  });

  test("no link on the disk is followed", () => {
    fs.mkdirSync(path("elsewhere"));
    fs.symlinkSync("elsewhere", path("x"));
    fail(["-df", file("x.zip", two)], "x: is a symbolic link");
    expect(tree()).toEqual(["elsewhere", "x", "x.zip"]);
  });

  test("damage and --max-output leave nothing, and -t finds both", () => {
    file("bad.zip", flipped(two, Buffer.from(two).indexOf("three")));
    file("x.zip", two);
    for (const flag of ["-d", "-t"]) {
      fail([flag, "--rm", "bad.zip"], 'bad.zip: damaged data: "sub/c.md" fails its CRC-32');
      fail([flag, "x.zip", "--max-output", "10"], /x.zip: .*10/);
    }
    succeed(["-t", "x.zip", "--max-output", "11"]);
    expect(list()).toEqual(["bad.zip", "x.zip"]);
  });

  test("a signal takes back all that was written", async () => {
    file("x/large", "old");
    file("x.zip", zip({ "sub/a": "a", large: new Uint8Array(8 * MIB) }, { level: 1 }));
    const hook = preloaded(`before("writeSync", (_, bytes) => {
      if (bytes.length < 1000) return;
      process.kill(process.pid, "SIGTERM");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    });`);
    expect((await start(["-df", "x.zip"], hook).ended).signal).toBe("SIGTERM");
    expect([tree("x"), readText("x/large")]).toEqual([["large"], "old"]);
  });

  test("--rm removes the archive only if the files read back the same", () => {
    const spoiling = preloaded('before("futimesSync", (descriptor) => fs.writeSync(descriptor, "!", 0));');
    fail(["-d", "--rm", file("x.zip", two)], "a.txt does not match it", spoiling);
    expect(list()).toEqual(["x.zip"]);
    succeed(["-d", "--rm", "x.zip"]);
    expect([list(), readText("x/a.txt")]).toEqual([["x"], "one"]);
  });

  test("times that cannot be set give a warning", () => {
    const { stderr } = succeed(["-d", file("x.zip", two)], preloaded('refuse("futimesSync", "EPERM");'));
    expect([stderr, readText("x/a.txt")]).toEqual([expect.stringMatching("could not be set"), "one"]);
  });

  test("-dr and gunzip leave zip files alone", () => {
    file("in/x.zip", two);
    expect(succeed(["-dr", "in"]).stderr).toMatch("is a .zip file; skipped");
    const { stderr } = shell('ln -s "$(dirname "$(command -v huffpack)")/huffpack.cjs" gunzip && ./gunzip in/x.zip');
    expect(stderr).toMatch("it is a zip file");
    expect(list("in")).toEqual(["x.zip"]);
  });

  test("--encoding names the code page", () => {
    const archive = Buffer.from(
      Buffer.from(zip({ QQ: "" }))
        .toString("latin1")
        .replaceAll("QQ", "\x82\xa0"),
      "latin1",
    );
    succeed(["-d", file("x.zip", archive), "--encoding", "shift_jis"]);
    expect(list()).toEqual(["x.zip", "あ"]);
  });
});

describe("extracting on two threads", () => {
  const text = prose(4 * MIB);
  const sizeOf = (index) => (index === 300 ? 2 * MIB : (index * 7919) % 20_000);
  const entries = Array.from({ length: 700 }, (_, index) => ({
    name: `x/${index % 9}/${index}`,
    data: text.subarray(index, index + sizeOf(index)),
    mtime: 1e9 + index,
  }));
  const many = zip(entries, { level: 1 });
  const IN_WORKER = '!require("worker_threads").isMainThread';

  function expectAll() {
    for (const { name, data, mtime } of entries) {
      expectBytes(read(name), data);
      expect(fs.statSync(path(name)).mtimeMs).toBe(1000 * mtime);
    }
  }

  test.for([
    ["-T1", false],
    ["-T2", true],
    ["-T16", true],
  ])("%s gives every file its data and time", ([flag, isShared]) => {
    const marking = preloaded(
      `if (${IN_WORKER}) before("writeSync", () => fs.mkdirSync("mark", { recursive: true }));`,
    );
    succeed(["-d", flag, file("x.zip", many)], marking);
    expectAll();
    expect(list().includes("mark")).toBe(isShared);
  });

  test("it makes do with few descriptors, also when it replaces files", () => {
    file("x.zip", many);
    file("x/5/500", "old");
    expect(shell("ulimit -n 40; huffpack -dqf -T2 x.zip")).toMatchObject({ status: 0, stderr: "" });
    expectAll();
  });

  test("a write that fails in the worker leaves what was there, and nothing new", () => {
    file("x/0/0", "old");
    const full = preloaded(
      `if (${IN_WORKER}) before("writeSync", () => { throw { errno: -require("os").constants.errno.ENOSPC }; });`,
    );
    fail(["-df", "-T2", file("x.zip", many)], "x.zip: no space left on device", full);
    expect([tree("x"), readText("x/0/0")]).toEqual([["0", "0/0"], "old"]);
  });

  test.for([1, 400, 699])("damage in entry %i leaves nothing", (index) => {
    const { name } = entries[index];
    file("x.zip", flipped(many, Buffer.from(many).indexOf(name) + name.length + 100));
    fail(["-d", "-T2", "x.zip"], `"${name}"`);
    expect(list()).toEqual(["x.zip"]);
  });

  test("a signal takes back what the worker wrote", async () => {
    const hook = preloaded(`if (${IN_WORKER}) before("writeSync", () => process.kill(process.pid, "SIGTERM"));`);
    expect((await start(["-d", "-T2", file("x.zip", many)], hook).ended).signal).toBe("SIGTERM");
    expect(list()).toEqual(["x.zip"]);
  });
});

test("-l lists the entries, with control characters escaped", () => {
  const name = "a\x1b[2J\n\x9b\u202e";
  const { length } = read(file("x.zip", zip([{ name, data: "123456789", mtime: 1e9, mode: 0o600 }])));
  expect(succeed(["-l", "x.zip"], { env: { TZ: "UTC" } }).stdout.split("\n")[1]).toBe(
    "         9         9   600  2001-09-09 01:46  a\\x1b[2J\\n\\x9b\\u202e",
  );
  const { stdout } = succeed(["-l", "--json", "x.zip"]);
  expect(stdout).toMatch(/^[ -~\n]+$/);
  const sizes = { size: 9, compressedSize: 9, method: 0, crc: 0xcbf43926 };
  const entry = { name, kind: "file", ...sizes, isEncrypted: false, mtime: "2001-09-09T01:46:40.000Z", mode: 0o600 };
  expect(JSON.parse(stdout)).toMatchObject([{ compressedBytes: length, originalBytes: 9, entries: [entry] }]);
});

test.each([
  [["--exclude", "a"], "does not take --exclude"],
  [[...ZIP, "--only", "a"], "--only goes with"],
  [["-d", "--encoding", "none"], "code page"],
  [[...ZIP, "-", "a"], "standard input cannot be packed along"],
])("%j is wrong usage", (args, message) => {
  refuseUsage(args, message);
});

test("other formats load no zip code, even on threads", () => {
  const reporting = preloaded(`around("readFileSync", (real, name, ...rest) => {
    const content = real(name, ...rest);
    if (/\\.cjs$/.test(name) && !/hooks/.test(name) && content.includes("zip directory")) fs.writeSync(2, name);
    return content;
  });`);
  expect(succeed(["-T2", file("a", prose(3 * MIB))], reporting).stderr).toBe("");
  expect(succeed(["-d", "--rm", "-f", "a.hfp"], reporting).stderr).toBe("");
  expect(succeed([...ZIP, "a"], reporting).stderr).not.toBe("");
});
