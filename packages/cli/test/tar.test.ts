import fs from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { tar, untar } from "@huffpack/wasm/tar";
import { zip } from "@huffpack/wasm/zip";
import { describe, expect, test } from "vitest";
import { sparse, writeTar } from "../../../tests/codec/fuzz/writer/tar.js";
import {
  expectBytes,
  fail,
  fifo,
  file,
  flipped,
  list,
  MIB,
  needs,
  needsOrdinaryUser,
  noise,
  ORDINARY_USER,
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
  until,
} from "./support.js";

const tgz = (files) => gzipSync(tar(files));
const filesIn = (name) => [...untar(gunzipSync(read(name))).keys()];

function site() {
  file("site/index.html", "<p>Hello");
  file("site/logs/a.log", "a");
  fs.mkdirSync(path("site/empty"));
  fs.symlinkSync("index.html", path("site/home"));
  fs.linkSync(path("site/index.html"), path("site/same"));
  return "site";
}
const SITE = ["empty", "home", "index.html", "logs", "logs/a.log", "same"];

describe("packing", () => {
  test.for(["tar", "tar.gz", "tgz", "tar.zst", "tar.hfp"])(
    "a folder comes back from .%s, with --rm both ways",
    (ending) => {
      succeed([site(), "-o", `first.${ending}`]);
      succeed(["--format", ending, "--rm", "site"]);
      expect(list()).toEqual([`first.${ending}`, `site.${ending}`]);
      expectBytes(read(`site.${ending}`), read(`first.${ending}`));
      succeed(["-x", "--rm", `site.${ending}`]);
      expect([list(), tree("site")]).toEqual([[`first.${ending}`, "site"], SITE]);
      expect(fs.statSync(path("site/same")).ino).toBe(fs.statSync(path("site/index.html")).ino);
    },
  );

  test("-n, --exclude and -c work as for zip, on any number of threads", (context) => {
    file(`${site()}/large`, prose(5 * MIB));
    const words = ["--format", "tgz", "-nc", "site", "--exclude", "*.log"];
    const { bytes } = succeed([...words, "-T1"]);
    fs.utimesSync(path("site/large"), 1, 1);
    expectBytes(succeed([...words, "-T3"]).bytes, bytes);
    needs(context, "tar", "tar --version");
    expect(run("tar", ["-tz"], { input: bytes }).stdout).toBe(
      "site/\nsite/empty/\nsite/home\nsite/index.html\nsite/large\nsite/logs/\nsite/same\n",
    );
  });

  test("files go into an archive, but a tar archive or a pipe is only compressed", () => {
    const inner = tar({ a: "one" });
    succeed([file("note", "text"), "-o", "one.tar.gz"]);
    succeed(["note", file("other", ""), "-o", "two.tgz"]);
    succeed([file("backup", inner), "-o", "backup.tar.gz"]);
    succeed(["-o", "piped.tgz"], { input: inner });
    expect(["one.tar.gz", "two.tgz", "backup.tar.gz", "piped.tgz"].map(filesIn)).toEqual([
      ["note"],
      ["note", "other"],
      ["a"],
      ["a"],
    ]);
    succeed(["--format", "gz", "note", "-o", "plain.tgz"]);
    expect(String(gunzipSync(read("plain.tgz")))).toBe("text");
    succeed(["--format", "zip", file("x.tar", inner)]);
    expect(list()).toContain("x.tar.zip");
  });

  test("a FIFO is skipped, and stays under --rm", () => {
    fifo(`${site()}/pipe`);
    expect(succeed(["site", "--rm", "-o", "x.tgz"]).stderr).toMatch(/site\/pipe: is a pipe.*skipped/);
    expect(tree("site")).toEqual(["pipe"]);
  });

  test("what cannot be done says what can", () => {
    fail([site()], /--format zip.* tar.gz, tgz, tar.zst, tar.hfp or tar/);
    refuseUsage(
      ["site", "-o", "my site.tar.xz", "--exclude", "*.log"],
      /try: huffpack --format tar -c --exclude '\*.log' site \| xz > 'my site.tar.xz'/,
    );
    refuseUsage(["--format", "tgz"], /cannot pack standard input; --format gz/, { input: "" });
    refuseUsage(["--format", "tar.zst", "site", "-o", "x.tgz"], /names the gz format/);
    refuseUsage(["--format", "tar", "-6", "site"], /no levels/);
    refuseUsage(["--encrypt", "site", "-o", "x.tgz"], /does not take --encrypt/);
    refuseUsage(["extract", file("x.tgz", tgz({}))], /use -x/);
    expect(list()).toEqual(["site", "x.tgz"]);
  });
});

describe("extracting", () => {
  test.for([
    [{ "top/a": "", "top/b": "" }, ["top", "top/a", "top/b"]],
    [{ "x/a": "" }, ["x", "x/a"]],
    [{ alone: "" }, ["alone"]],
    [{ "top/a": "", later: "" }, ["x", "x/later", "x/top", "x/top/a"]],
    [{}, ["x"]],
  ])("%j goes where a zip archive would", ([files, expected]) => {
    succeed(["-x", file("tar/x.tar.gz", tgz(files)), file("zip/x.zip", zip(files))]);
    expect([tree("tar"), tree("zip")]).toEqual([[...expected, "x.tar.gz"].sort(), [...expected, "x.zip"].sort()]);
  });

  test("a folder that is there is added to, and only the right one", () => {
    file("top/a", "old");
    succeed(["-x", file("two.tgz", tgz({ "top/a": "new", b: "" }))]);
    fail(["-x", file("one.tgz", tgz({ "top/b": "", "top/a": "new" }))], /top\/a: already exists; use -f/);
    expect([readText("two/top/a"), readText("top/a"), list("top")]).toEqual(["new", "old", ["a"]]);
    succeed(["-xf", "one.tgz", "two.tgz"]);
    expect([readText("top/a"), list("top")]).toEqual(["new", ["a", "b"]]);
  });

  test("a top folder that is read-only can still be moved to its place", (context) => {
    needsOrdinaryUser(context);
    succeed(["-x", file("x.tar", tar([{ name: "top/", mode: 0o555 }]))], ORDINARY_USER);
    expect(fs.statSync(path("top")).mode & 0o777).toBe(0o555);
  });

  test("a pipe goes into the current folder, and needs no temporary file", () => {
    succeed(["-x"], { input: tgz({ a: "one" }), env: { TMPDIR: path("missing") } });
    succeed(["-x", "-o", "out"], { input: zip({ b: "two" }) });
    expect(tree()).toEqual(["a", "out", "out/b"]);
  });

  test.for([
    ["x.tgz", tgz],
    ["x.zip", zip],
  ])("%s takes --only, --exclude, --strip and -c", ([name, write]) => {
    file(name, write({ "p/a.js": "1", "p/b.js": "2", "p/c.md": "3" }));
    expect(succeed(["-x", name, "--only", "*.js", "--exclude", "p/b.js", "--strip", "1", "--rm"]).stderr).toMatch(
      /kept/,
    );
    expect(tree("x")).toEqual(["a.js"]);
    expect(succeed(["-xc", name]).stdout).toBe("123");
    fail(["-x", name, "--only", "p/a.js", "--only", "missing"], /nothing in it matches --only missing/);
    expect(list()).toEqual(["x", name]);
  });

  test("-l lists and -t verifies, but without -x a .tgz is a gzip file", () => {
    const entries = [
      ["a", "one"],
      { name: "h\x1b", kind: "hardlink", data: "a" },
      { name: "l", kind: "link", data: "a" },
    ];
    file("x.tgz", tgz(entries));
    expect(succeed(["-xl", "x.tgz"]).stdout).toMatch(
      / 3 +644 .* a\n.* h\\x1b {2}\(hard link to a\)\n.* l {2}\(link to a\)\n/,
    );
    expect(JSON.parse(succeed(["-xl", "--json", "x.tgz"]).stdout)[0].entries[2]).toMatchObject({
      kind: "link",
      target: "a",
    });
    expect(succeed(["-xtv", "x.tgz"]).stderr).toMatch(/OK, 3 B/);
    fail(["-xt", file("bad.tgz", gzipSync(writeTar({ name: "../a" })))], /outside the target/);
    succeed(["-t", "bad.tgz"]);
    succeed(["-d", "x.tgz"]);
    expectBytes(succeed(["-dcf", "x.tar"]).bytes, tar(entries));
  });

  test("a fault at the very end undoes it all", () => {
    const bytes = tgz({ "top/a": noise(3 * MIB), "top/b": "" });
    file("x.tgz", flipped(bytes, bytes.length - 6));
    for (const words of [["-x"], ["-x", "-o", "new/out"], ["-xt"]]) fail([...words, "x.tgz"], /damaged data/);
    expect(list()).toEqual(["x.tgz"]);
  });

  test("so does a signal", async () => {
    const { child, send, ended } = start(["-x"]);
    await send(tar({ "top/a": "", "top/b": noise(MIB) }).subarray(0, 100_000));
    await until(() => fs.existsSync(path("top/b")));
    child.kill("SIGINT");
    expect([(await ended).signal, list()]).toEqual(["SIGINT", []]);
  });

  test("devices are skipped with a warning, and then, as with older copies, --rm keeps the archive", () => {
    const { stderr } = succeed(["-x", "--rm", file("x.tar", writeTar({ name: "d/null", type: "3" }, { name: "d/a" }))]);
    expect(stderr).toMatch(/d\/null is a device or FIFO; skipped\n.*x.tar: kept/);
    expect(succeed(["-x", "--rm", file("y.tar", writeTar({ data: "old" }, { data: "new" }))]).stderr).toMatch(
      /y.tar: kept/,
    );
    expect([tree(), readText("file")]).toEqual([["d", "d/a", "file", "x.tar", "y.tar"], "new"]);
  });

  test.for([
    [Buffer.from("more"), /other data follows its end/],
    [tar({ b: "" }), /several archives or a part has been wiped/],
  ])("what follows the end gets a warning, and --rm keeps it", ([sequel, warning]) => {
    expect(succeed(["-x", "--rm", file("x.tar", Buffer.concat([tar({ a: "" }), sequel]))]).stderr).toMatch(warning);
    expect(list()).toContain("x.tar");
  });

  test("holes count towards --max-output, and take no time to verify", () => {
    file("x.tar", writeTar(sparse("1.0", "s", 2 ** 50, [[0, "data"]])));
    fail(["-x", "x.tar", "--max-output", "1G"], /more than the limit/);
    succeed(["-xt", "x.tar"]);
    expect(list()).toEqual(["x.tar"]);
  });

  test("where the disk has no hard links, the file is copied", () => {
    file("x.tar", tar([["a", "one"], { name: "h", kind: "hardlink", data: "a" }]));
    const options = preloaded('refuse("linkSync", "EPERM")');
    fail(["-x", "x.tar", "--max-output", "5"], /more than the limit/, options);
    succeed(["-x", "x.tar"], options);
    expect(readText("x/h")).toBe("one");
  });

  test.for(["xz", "bzip2"])("an archive in %s is refused by name, with a pipe that works", (program, context) => {
    needs(context, program, `${program} --help`);
    const name = file("it's.tar.any", run(program, [], { input: tar({ a: "one" }) }).bytes);
    const [, pipe] = /try: (.*)/.exec(
      fail(["-x", name, "-o", "my out"], new RegExp(`it is an? ${program} file`)).stderr,
    );
    expect([shell(pipe).status, readText("my out/a")]).toEqual([0, "one"]);
  });

  test("what is no archive is called so", () => {
    fail(["-x", file("notes.gz", gzipSync(prose(999)))], /gzip file with no tar archive in it; -d restores it/);
    fail(["-x", file("notes.txt", prose(999))], /is not a tar or zip archive/);
    fail(["-dc", file("backup", tar({ a: "" }))], /it is a tar archive; use -x/);
    fail(["-d", "--strip", "1", "notes.gz"], /-x reads a tar archive/);
    expect(list()).toEqual(["backup", "notes.gz", "notes.txt"]);
  });
});
