import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { kindOfStart } from "@huffpack/wasm/formats";
import { tar, untar } from "@huffpack/wasm/tar";
import { extractTar, tarFolder } from "@huffpack/wasm/tar/node";
import { zip } from "@huffpack/wasm/zip";
import { extractZip } from "@huffpack/wasm/zip/node";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { Random } from "../fuzz/random.js";
import { randomTar } from "../fuzz/specimens/tar.js";
import { sparse, writeTar } from "../fuzz/writer/tar.js";
import { MIB, noise } from "../support/data.js";

let root = "";
const at = (name) => join(root, name);
const textOf = (name) => fs.readFileSync(at(name), "utf8");
const listOf = (name) => fs.readdirSync(at(name), { recursive: true }).sort();
const run = (program, ...words) => String(execFileSync(program, words, { cwd: root, stdio: "pipe" }));
const needs = ({ skip }, program) =>
  skip(spawnSync(program, ["--version"]).status !== 0 && !process.env.CI, `${program} is not installed`);

beforeEach(() => {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "huffpack-tar-")));
});
afterEach(() => fs.rmSync(root, { recursive: true }));

function put(files) {
  for (const [name, data] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), data);
  }
}

function makeTree() {
  put({ "in/a": "one", "in/é/large": noise(MIB + 1), [`in/${"long/".repeat(60)}name`]: "", "in/back\\slash": "" });
  fs.mkdirSync(at("in/empty"));
  fs.chmodSync(at("in/a"), 0o700);
  fs.utimesSync(at("in/a"), 1, 1e9);
  fs.linkSync(at("in/a"), at("in/é/hard"));
  fs.symlinkSync(`${"long/".repeat(60)}name`, at("in/link"));
}

/** All about a folder that an archive keeps. */
function stateOf(folder) {
  return listOf(folder).map((name) => {
    const path = join(at(folder), name);
    const stats = fs.lstatSync(path);
    if (!stats.isFile()) return [name, stats.isSymbolicLink() && fs.readlinkSync(path)];
    return [name, stats.mode, Math.floor(stats.mtimeMs / 1000), stats.nlink, fs.readFileSync(path, "base64")];
  });
}

describe("tarFolder", () => {
  test.for([
    ["x.tar", "tar"],
    ["x.tar.gz", "gz"],
    ["X.TGZ", "gz"],
    ["x.tar.zst", "zst"],
    ["x.tar.hfp", "hfp"],
  ])("a folder comes back from %s, whatever that is then called", async ([name, format]) => {
    makeTree();
    await tarFolder(at("in"), at(name));
    expect(kindOfStart(fs.readFileSync(at(name))).name).toBe(format);
    fs.renameSync(at(name), at("download"));
    await extractTar(at("download"), at("out"));
    expect(stateOf("out")).toEqual(stateOf("in"));
  });

  test.for(["tar", "bsdtar", "python3"])("%s reads ours, and we read its", async (program, context) => {
    needs(context, program);
    makeTree();
    await tarFolder(at("in"), at("ours.tgz"));
    fs.mkdirSync(at("out"));
    const isPython = program === "python3";
    run(program, ...(isPython ? ["-m", "tarfile", "-e", "ours.tgz", "out"] : ["-xf", "ours.tgz", "-C", "out"]));
    expect(stateOf("out")).toEqual(stateOf("in"));
    run(program, ...(isPython ? ["-m", "tarfile", "-c"] : ["-czf"]), "theirs.tgz", "in");
    await extractTar(at("theirs.tgz"), at("back"), { strip: 1 });
    expect(stateOf("back")).toEqual(stateOf("in"));
  });

  test("npm installs ours", async (context) => {
    needs(context, "npm");
    put({
      "in/package/package.json": '{"name":"packed","version":"1.0.0"}',
      "in/package/é.js": "1",
      "package.json": "{}",
    });
    await tarFolder(at("in"), at("packed.tgz"));
    run("npm", "install", "--offline", "--no-audit", "--cache", at("cache"), "./packed.tgz");
    expect(textOf("node_modules/packed/é.js")).toBe("1");
  });

  test("without times, equal trees give equal bytes, and the archive leaves itself out", async () => {
    put({ "one/b": "b", "one/a": "a", "one/c.log": "", "two/a": "a", "two/b": "b" });
    fs.utimesSync(at("one/a"), 1, 1);
    for (const name of ["one", "two", "two"])
      await tarFolder(at(name), at(`${name}/x.tgz`), { times: false, exclude: "*.log" });
    expect(fs.readFileSync(at("one/x.tgz"))).toEqual(fs.readFileSync(at("two/x.tgz")));
  });

  test("a name that is not UTF-8 is kept byte for byte", async ({ skip }) => {
    skip(process.platform !== "linux", "only Linux allows such names");
    const odd = (folder, rest = "") =>
      Buffer.concat([Buffer.from(`${at(folder)}/`), Buffer.of(0xe9), Buffer.from(rest)]);
    fs.mkdirSync(odd("in"), { recursive: true });
    fs.writeFileSync(odd("in", "/a"), "one");
    fs.linkSync(odd("in", "/a"), odd("in", "/b"));
    await tarFolder(at("in"), at("x.tar"));
    await extractTar(at("x.tar"), at("out"));
    expect(fs.readFileSync(odd("out", "/b"), "utf8")).toBe("one");
  });

  test.for([
    ["x.tar.xz", {}, /must end in/],
    ["x.tgz", { password: "x" }, /password/],
    ["x.tgz", { level: 99 }, /level/],
  ])("%s with %j is refused, and nothing is written", async ([name, options, cause]) => {
    put({ "in/a": "" });
    await expect(tarFolder(at("in"), at(name), options)).rejects.toThrow(cause);
    expect(listOf(".")).toEqual(["in", "in/a"]);
  });
});

describe("extractTar", () => {
  const A = { name: "a", data: "one" };
  const hard = (name, target) => ({ name, type: "1", target });
  const link = (name, target) => ({ name, type: "2", target });

  test("it takes bytes, a Blob and either kind of stream", async () => {
    const bytes = gzipSync(tar({ a: "one" }));
    const bytewise = Readable.from(Array.from(bytes, (byte) => Buffer.of(byte)));
    for (const [index, source] of [bytes, new Blob([bytes]), new Blob([bytes]).stream(), bytewise].entries()) {
      await extractTar(source, at(`${index}`));
      expect(textOf(`${index}/a`)).toBe("one");
    }
  });

  test("a name that looks like gzip's or bzip2's first bytes is still tar", async () => {
    await extractTar(tar({ BZh9: "one" }), at("out"));
    expect(textOf("out/BZh9")).toBe("one");
    await expect(extractTar(Buffer.from("BZh91AY&SY"), at("no"))).rejects.toThrow(/it is a bzip2 file/);
  });

  test("random archives of every dialect give what GNU tar makes of them", async (context) => {
    needs(context, "tar");
    for (let seed = 1; seed <= 40; seed++) {
      const { bytes } = randomTar(new Random(seed));
      put({ "x.tar": bytes, [`theirs${seed}/keep`]: "", [`ours${seed}/keep`]: "" });
      run("tar", "-xf", "x.tar", "-C", `theirs${seed}`);
      await extractTar(bytes, at(`ours${seed}`));
      const contents = (folder) => stateOf(folder).map((state) => [state[0], state.at(-1)]);
      expect(contents(`ours${seed}`), `seed ${seed}`).toEqual(contents(`theirs${seed}`));
    }
  });

  test.for([false, true])(
    "the last copy wins, and a hard link keeps the earlier; overwriting: %s",
    async (overwrite) => {
      if (overwrite) put({ "out/a": "old", "out/h": "old", "out/l": "old" });
      const entries = [
        A,
        hard("h", "a"),
        hard("h", "h"),
        link("l", "a"),
        { name: "l", data: "file" },
        { name: "a", data: "new" },
      ];
      await extractTar(
        writeTar(...entries, { name: "f", data: "x" }, link("f", "h"), { name: "fifo", type: "6" }),
        at("out"),
        { overwrite },
      );
      expect(listOf("out").map((name) => `${name} ${textOf(`out/${name}`)}`)).toEqual([
        "a new",
        "f one",
        "h one",
        "l file",
      ]);
    },
  );

  test.for([
    ["a name that climbs out", [{ name: "../secret" }], /outside the target/],
    ["a link that leads out", [link("l", "../secret")], /could lead outside/],
    ["a file through a link", [link("l", "."), { name: "l/b" }], /land on another/],
    ["a folder in a link's place", [link("l", "."), { name: "l", type: "5" }], /land on another/],
    ["a hard link that climbs out", [hard("h", "../secret")], /outside the target/],
    ["a hard link to a file that was there", [hard("h", "there")], /names no earlier file/],
    ["a hard link to a later file", [hard("h", "b"), { name: "b" }], /names no earlier file/],
    ["a hard link to a link that leads out", [link("d/l", "../there"), hard("h", "d/l")], /names no earlier file/],
    ["a hard link to a folder", [{ name: "d/b" }, hard("h", "d")], /names no earlier file/],
    ["a hard link to what was left out", [{ name: "b.log" }, hard("h", "b.log")], /names no earlier file.*"b.log"/],
    ["holes past the limit", [sparse("1.0", "s", 2 ** 40, [])], /limit of 99/],
  ])("%s is refused, and all is undone", async ([, entries, cause]) => {
    put({ secret: "secret", "out/there": "there", "out/a": "old" });
    const options = { overwrite: true, exclude: "*.log", maxOutputBytes: 99 };
    await expect(extractTar(writeTar(A, A, ...entries), at("out"), options)).rejects.toThrow(cause);
    expect([listOf("."), textOf("out/a"), textOf("secret")]).toEqual([
      ["out", "out/a", "out/there", "secret"],
      "old",
      "secret",
    ]);
  });

  test("links and FIFOs may have a second name, and a file may become a folder", async () => {
    const links = [A, link("l", "a"), hard("l", "l"), hard("m", "l"), { name: "p", type: "6" }, hard("q", "p")];
    const bytes = writeTar(...links, { name: "x" }, { name: "x/", type: "5" }, { name: "x/y" });
    await extractTar(bytes, at("out"));
    expect([listOf("out"), fs.readlinkSync(at("out/m"))]).toEqual([["a", "l", "m", "x", "x/y"], "a"]);
    expect([...untar(bytes).keys()]).toEqual(["a", "x/y"]);
  });

  test("a private top folder stays so, but one that was there is left alone", async () => {
    fs.mkdirSync(at("old"), 0o750);
    for (const name of ["new", "old"]) await extractTar(writeTar({ name: "./", type: "5", mode: 0o700 }, A), at(name));
    expect(["new", "old"].map((name) => fs.statSync(at(name)).mode & 0o777)).toEqual([0o700, 0o750]);
  });

  test("a bad checksum at the very end undoes it", async () => {
    const bytes = gzipSync(Buffer.concat([tar({ "d/a": noise(3 * MIB) }), Buffer.alloc(3 * MIB)]));
    bytes[bytes.length - 6] ^= 1;
    await expect(extractTar(bytes, at("out"))).rejects.toMatchObject({ code: "CHECKSUM_MISMATCH" });
    expect(listOf(".")).toEqual([]);
  });

  test("a file larger than the disk is refused at its header, but holes take no room", async () => {
    const huge = writeTar({ size: Buffer.from("800000000004000000000000", "hex") });
    await expect(extractTar(huge, at("out"))).rejects.toMatchObject({ reason: "NO_FREE_SPACE" });
    await extractTar(writeTar(sparse("1.0", "s", 2 ** 32, [[2 ** 31, "data"]])), at("out"));
    const { size, blocks } = fs.statSync(at("out/s"));
    expect([size, blocks < 1000]).toEqual([2 ** 32, true]);
  });

  test("an abort ends it even while its stream has stalled", async () => {
    const [stream, controller] = [new PassThrough(), new AbortController()];
    stream.write(writeTar(A, { name: "b", size: 9999 }));
    const filter = ({ name }) => name === "a" || setTimeout(() => controller.abort()) !== undefined;
    await expect(extractTar(stream, at("out"), { signal: controller.signal, filter })).rejects.toThrow(/aborted/);
    expect([listOf("."), stream.destroyed]).toEqual([[], true]);
  });

  test.for([
    ["tar", tar, extractTar],
    ["zip", zip, extractZip],
  ])("strip drops the first parts of names in %s, and lets no two meet", async ([, write, extract]) => {
    await extract(write({ top: "", "p/d/a": "one", "q/b": "two" }), at("out"), { strip: 1 });
    expect(listOf("out")).toEqual(["b", "d", "d/a"]);
    await expect(extract(write({ "p/a": "", "q/a": "" }), at("no"), { strip: 1 })).rejects.toThrow(/land on another/);
    await expect(extract(write({}), at("no"), { strip: -1 })).rejects.toThrow(RangeError);
  });

  test("as in GNU tar, a first dot counts as a part, and a hard link's target is stripped too", async () => {
    await extractTar(writeTar({ ...A, name: "./p/a" }, hard("./p/h", "./p/a")), at("out"), { strip: 2 });
    expect(textOf("out/h")).toBe("one");
  });

  test("other programs' archives give the files that untar does", async ({ skip }) => {
    const folder = `${process.env.HUFFPACK_INPUTS}/tar`;
    skip(!fs.existsSync(folder), "HUFFPACK_INPUTS names no folder with tar archives");
    for (const name of fs.readdirSync(folder).filter((name) => name.endsWith(".tar"))) {
      await extractTar(`${folder}/${name}`, at(name));
      for (const [path, bytes] of untar(fs.readFileSync(`${folder}/${name}`)))
        expect(fs.readFileSync(at(`${name}/${path}`)).equals(bytes), `${name}: ${path}`).toBe(true);
    }
  });
});
