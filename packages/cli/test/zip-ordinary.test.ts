// The trees and archives that people really have.
import fs from "node:fs";
import { unzip, zip } from "@huffpack/wasm/zip";
import { describe, expect, test } from "vitest";
import { writeZip } from "../../../tests/codec/fuzz/writer/zip.js";
import { expectError, fail, file, huffpack, list, path, preloaded, read, readText, shell, succeed } from "./support.js";

const filesIn = (archive) => [...unzip(archive).keys()];
const modeOf = (name) => fs.lstatSync(path(name)).mode & 0o777;
const FROM_UNIX = { madeBy: 0x314, attributes: 0o100644 * 0x10000 };
const link = (name, content) => ({ name, content, ...FROM_UNIX, attributes: 0o120777 * 0x10000 });
const expectWarning = (args, message, options) => expectError(huffpack(args, options), message, 0);

describe("--exclude", () => {
  function site() {
    for (const name of ["secret/key", "secrets", "sub/secret"]) file(`proj/site/${name}`, name);
    fs.symlinkSync("proj", path("alias"));
  }

  test.each([
    ["proj/site", "proj/site/secret"],
    ["proj/site", "./proj/site/secret/"],
    ["./proj/site/", "proj//site/secret"],
    ["proj/site", "HERE/proj/site/secret"],
    ["HERE/proj/site", "proj/site/secret"],
    ["alias/site", "HERE/proj/site/secret"],
    ["proj/site", "alias/site/secret"],
    ["proj/site", "proj/*/secret"],
    ["proj/site", "proj/site/secret/*"],
    ["proj/site", "site/secret"],
  ])("packing %s leaves out %s", (root, pattern) => {
    site();
    const here = (text) => text.replace("HERE", path("."));
    const { bytes, stderr } = succeed(["--format", "zip", "-c", here(root), "--exclude", here(pattern)]);
    expect([filesIn(bytes), stderr]).toEqual([["site/secrets", "site/sub/secret"], ""]);
  });

  test("that matches nothing in any of the paths gets one warning", () => {
    const paths = [file("a/x.log", "").slice(0, 1), file("b/y", "").slice(0, 1)];
    expectWarning(
      ["--format", "zip", ...paths, "--exclude", "*.log", "--exclude", "b/z"],
      "--exclude b/z: matches nothing",
    );
  });

  test("also leaves entries out when reading, and --rm then keeps the archive", () => {
    file("x.zip", zip({ "a.log": "1", "sub/b": "2", c: "3" }));
    expect(succeed(["-dc", "x.zip", "--exclude", "*.log"]).stdout).toBe("23");
    expect(succeed(["-l", "x.zip", "--exclude", "sub"]).stdout).not.toContain("sub/b");
    expectWarning(["-t", "x.zip", "--exclude", "none"], "--exclude none matches nothing");
    expectWarning(["-d", "--rm", "x.zip", "--exclude", "sub"], "x.zip: kept");
    expect([list(), list("x")]).toEqual([
      ["x", "x.zip"],
      ["a.log", "c"],
    ]);
  });
});

test("an archive of several paths is as private as the most private", () => {
  fs.chmodSync(path(file("key", "")), 0o600);
  succeed([file("open/a", "").slice(0, 4), "key", "-o", "both.zip"]);
  fs.chmodSync(path("open"), 0o744);
  succeed(["open", "-o", "listed.zip"]);
  expect(["both.zip", "listed.zip"].map(modeOf)).toEqual([0o600, 0o600]);
});

test("a project with a venv is packed and restored with all its links, and one warning", () => {
  file("proj/venv/lib/site.py", "");
  const links = {
    "venv/python": "/nowhere/python3",
    "venv/python3": "python",
    "venv/lib64": "lib",
    in: "venv/lib/../lib",
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path(`proj/${name}`));
  expect(succeed(["--rm", "proj", "-o", "proj.zip"]).stderr).toBe("");
  expect(succeed(["-t", "proj.zip"]).stderr).toBe("");
  expectWarning(["-d", "--rm", "proj.zip"], "proj: proj/venv/python and 1 more are links that lead outside it");
  expect(list()).toEqual(["proj"]);
  for (const [name, target] of Object.entries(links)) expect(fs.readlinkSync(path(`proj/${name}`))).toBe(target);
});

test.each([
  ["climbs out", [{ name: "../x" }], "would be outside"],
  ["writes through its own link", [link("a", "../elsewhere"), { name: "a/b" }], "would land on"],
  ["has a file and a folder of one name", [{ name: "a" }, { name: "a/" }], "would land on"],
  ["has a zero in a name", [{ name: "a\0" }], "zero byte"],
  ["has an empty link", [link("a", "")], "target is empty"],
])("-t fails as -d does for an archive that %s", (_, entries, cause) => {
  fs.mkdirSync(path("elsewhere"));
  for (const flag of ["-t", "-d"]) fail([flag, file("x.zip", writeZip(entries))], cause);
  expect([list(), list("elsewhere")]).toEqual([["elsewhere", "x.zip"], []]);
});

test("-l shows where a name that climbs out would lead", () => {
  expect(succeed(["-l", file("x.zip", writeZip([{ name: "../x" }]))]).stdout).toContain("x  (stored as ../x)");
});

test("of a name that stands twice the last copy counts, and one that differs keeps the archive", () => {
  const twice = (first) => writeZip([first, "last"].map((content) => ({ name: "top/a", content })));
  expect(succeed(["-d", "--rm", file("same.zip", twice("last"))]).stderr).toBe("");
  const { stderr } = succeed(["-df", "--rm", file("other.zip", twice("1st!"))]);
  expect(stderr).toMatch(/top\/a stands in it twice .*\n.*other.zip: kept/);
  expect([list(), readText("top/a"), succeed(["-dc", "other.zip"]).stdout]).toEqual([
    ["other.zip", "top"],
    "last",
    "last",
  ]);
});

test("two names that the disk takes for one are an error, even with -f", () => {
  const ignoringCase = preloaded(`for (const call of ["openSync", "lstatSync", "unlinkSync"])
    around(call, (real, name, ...rest) => real(String(name).replace(/README$/, "readme"), ...rest));`);
  fail(["-df", file("x.zip", zip({ readme: "1", README: "2" }))], '"README" would land on', ignoringCase);
  expect(list()).toEqual(["x.zip"]);
});

describe("a name that is not UTF-8", () => {
  const name = Buffer.from("caf\xe9/\x82", "latin1");

  test.runIf(process.platform === "linux")("from Unix is restored byte for byte", () => {
    expect(succeed(["-d", "--rm", file("x.zip", writeZip([{ name, content: "text", ...FROM_UNIX }]))]).stderr).toBe("");
    expect(fs.readFileSync(Buffer.concat([Buffer.from(path("/")), name]), "utf8")).toBe("text");
  });

  test("is a guess where the disk wants UTF-8, or it comes from Windows, and --encoding is named", () => {
    const strict = preloaded(`before("openSync", (name) => {
      if (Buffer.isBuffer(name)) throw Object.assign(new Error("EILSEQ"), { code: "EILSEQ" });
    });`);
    expectWarning(["-d", file("x.zip", writeZip([{ name, ...FROM_UNIX }])), "-o", "a"], "--encoding", strict);
    expectWarning(["-d", file("x.zip", writeZip([{ name }])), "-o", "b"], "--encoding");
    expectWarning(["-l", "x.zip"], "--encoding");
    expect([list("a/cafΘ"), list("b/cafΘ")]).toEqual([["é"], ["é"]]);
  });
});

test("a folder with a mimetype becomes a valid EPUB, unless the archive is called a zip", () => {
  file("book/META-INF/container.xml", "");
  file("book/mimetype", "application/epub+zip");
  succeed(["book", "-o", "a.epub"]);
  succeed(["book/META-INF", "book/mimetype", "-o", "b.epub"]);
  succeed(["book/.", "-o", "c.zip"]);
  for (const name of ["a.epub", "b.epub", "c.zip"])
    expect(read(name).toString("latin1", 30, 58)).toBe("mimetypeapplication/epub+zip");
  succeed(["--format", "zip", "book"]);
  expect(filesIn(read("book.zip"))).toEqual(["book/META-INF/container.xml", "book/mimetype"]);
});

test("an archive that would not fit is refused before anything is written, unless there is a limit", () => {
  const nearlyFull = preloaded('around("statfsSync", () => ({ blocks: 99, bavail: 1, bsize: 4 }));');
  fail(["-d", file("x.zip", zip({ a: "12345" }))], /states 5 bytes, .* only 4 .* --max-output/, nearlyFull);
  expect(list()).toEqual(["x.zip"]);
  succeed(["-d", "x.zip", "--max-output", "1K"], nearlyFull);
});

test("the shared examples of odd archives are extracted", ({ skip }) => {
  const folder = `${process.env.HUFFPACK_INPUTS}/zip-odd`;
  skip(!fs.existsSync(`${folder}/expected.json`), "HUFFPACK_INPUTS names no folder with odd zip archives");
  for (const [name, files] of Object.entries(JSON.parse(fs.readFileSync(`${folder}/expected.json`, "utf8")))) {
    succeed(["-d", `${folder}/${name}`, "-o", name]);
    for (const [inner, text] of Object.entries(files)) expect(readText(`${name}/${inner}`), name).toBe(text);
    expect(shell(`find ${name} -type d ! -perm -700`).stdout).toBe("");
  }
});
