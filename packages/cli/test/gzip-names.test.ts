import { mkdirSync, symlinkSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { compress } from "@huffpack/wasm";
import { gzip } from "@huffpack/wasm/gzip";
import { beforeEach, expect, test } from "vitest";
import {
  expectBytes,
  fail,
  file,
  flipped,
  install,
  list,
  path,
  preloaded,
  prose,
  read,
  run,
  succeed,
} from "./support.js";

const text = prose(50_000);
const packed = gzipSync(text);

// As npm installs it: a link in a folder of programs, which leads to the package.
beforeEach(() => {
  install(path("package"));
  for (const name of ["bin", "in"]) mkdirSync(path(name));
  symlinkSync("../package/huffpack.cjs", path("bin/huffpack"));
});

/** Links `name` to the command, and gives the options that call it so, in the folder `in`. */
function calledAs(name, options = {}) {
  if (!list("bin").includes(name)) symlinkSync("huffpack", path(`bin/${name}`));
  return { command: path(`bin/${name}`), cwd: path("in"), ...options };
}

test("gzip and gunzip replace each file, even one with a command's name", () => {
  file("in/info", text);
  expect(succeed(["info"], calledAs("gzip")).stderr).toBe("");
  expect(list("in")).toEqual(["info.gz"]);
  expectBytes(gunzipSync(read("in/info.gz")), text);
  expect(succeed(["info"], calledAs("gunzip")).stderr).toBe("");
  expect(list("in")).toEqual(["info"]);
  expectBytes(read("in/info"), text);
});

test("gzip has gzip's levels, and -d", () => {
  expectBytes(succeed([], calledAs("gzip", { input: text })).bytes, gzip(text, { level: 6 }));
  expectBytes(succeed(["-1"], calledAs("gzip", { input: text })).bytes, gzip(text, { level: 1 }));
  expectBytes(succeed(["-d"], calledAs("gzip", { input: packed })).bytes, text);
});

test.each([
  ["gzip", ["-k", "a"], ["a.gz"]],
  ["gzip", ["-c", "a"], []],
  ["gzip", ["--to-stdout", "a"], []],
  ["gzip", ["-o", "c.gz", "a"], ["c.gz"]],
  ["gzip", ["-t", "b.gz"], []],
  ["gunzip", ["-k", "b.gz"], ["b"]],
  ["gunzip", ["-l", "b.gz"], []],
  ["gunzip", ["--recover", "h.hfp"], ["h"]],
  ["zcat", ["b.gz"], []],
])("%s %j keeps the source, silently", (name, args, added) => {
  file("in/a", text);
  file("in/b.gz", packed);
  file("in/h.hfp", compress(text));
  expect(succeed(args, calledAs(name)).stderr).toBe("");
  expect(list("in")).toEqual(["a", "b.gz", "h.hfp", ...added].sort());
});

test("gunzip keeps a file that is damaged, has junk, or would replace another", () => {
  file("in/bad.gz", flipped(packed, packed.length - 6));
  file("in/junk.gz", Buffer.concat([packed, Buffer.from("junk")]));
  file("in/old.gz", packed);
  file("in/old", "old");
  fail(["bad.gz"], "CRC-32 is wrong", calledAs("gunzip"));
  fail(["junk.gz"], "the source is kept", calledAs("gunzip"));
  fail(["old.gz"], "already exists", calledAs("gunzip"));
  expect(list("in")).toEqual(["bad.gz", "junk", "junk.gz", "old", "old.gz"]);
});

test("gzip skips its own endings unless forced, and gunzip -r takes only those", () => {
  for (const name of ["a.gz", "b_z", "c.hfp"]) file(`in/${name}`, "plain");
  succeed(["-r", "."], calledAs("gzip"));
  expect(list("in")).toEqual(["a.gz", "b_z", "c.hfp.gz"]);
  succeed(["-f", "a.gz", "b_z"], calledAs("gzip"));
  file("in/d.hfp", compress("d"));
  succeed(["-r", "."], calledAs("gunzip"));
  expect(list("in")).toEqual(["a.gz", "b_z", "c.hfp", "d.hfp"]);
});

test("zcat prints, and with -f copies what is plain under any name", () => {
  file("in/a.gz", gzipSync("a"));
  file("in/b", gzipSync("b"));
  file("in/c.hfp", compress("c"));
  file("in/d.hfp", "d");
  expect(succeed(["a", "b", "c.hfp"], calledAs("zcat")).stdout).toBe("abc");
  expect(succeed(["-rf", "."], calledAs("zcat")).stdout).toBe("abcd");
  fail([], "not in gzip format", calledAs("zcat", { input: "plain" }));
  expect(succeed(["--help"], calledAs("zcat")).stdout).toMatch(/^Usage: zcat .*\n\nPrint the original/);
});

test.each(["zcat", "zcat.exe", "zcat.CMD", "zcat.cjs"])("the link %s runs as a program", (name) => {
  expectBytes(run(calledAs(name).command, [], { input: packed }).bytes, text);
});

test("other names are huffpack, and case counts except on Windows", () => {
  for (const name of ["huffpack", "myzcat", "zcat.old", "ZCAT"]) {
    expectBytes(succeed([], calledAs(name, { input: text })).bytes, compress(text, { level: 4 }));
  }
  const windows = preloaded('Object.defineProperty(process, "platform", { value: "win32" });');
  expectBytes(succeed([], calledAs("ZCAT.EXE", { input: packed, ...windows })).bytes, text);
});
