// Network drives give every file the inode number 0, and FAT gives many files the same times too.
import fs from "node:fs";
import { compress } from "@huffpack/wasm";
import { unzip, zip } from "@huffpack/wasm/zip";
import { beforeEach, expect, test } from "vitest";
import { fail, file, list, path, preloaded, read, readText, start, succeed, usingLibrary } from "./support.js";

let drive = {};
beforeEach(() => {
  drive = preloaded(`for (const call of ["statSync", "lstatSync", "fstatSync"])
    around(call, (real, ...args) => {
      const stats = real(...args);
      if (stats) for (const name of ["ino", "ctimeNs", "birthtimeNs"]) stats[name] = args[1]?.bigint ? 0n : 0;
      return stats;
    });`);
});

const filesIn = (name) => [...unzip(read(name)).keys()];

test("packing leaves out the archive and nothing else", async () => {
  for (const name of ["in/a", "in/empty", "in/sub/self.zip"]) file(name, name.endsWith("y") ? "" : "text");
  const program = usingLibrary('await zipFolder("in", "in/self.zip");');
  for (const again of [false, true]) {
    succeed([], { ...program, ...drive });
    expect(filesIn("in/self.zip"), `again: ${again}`).toEqual(["a", "empty", "sub/self.zip"]);
  }
  succeed(["in/.", "-fo", "in/self.zip"], drive);
  expect(filesIn("in/self.zip")).toEqual(["a", "empty", "sub/self.zip"]);

  const output = fs.openSync(path("in/self.zip"), "w");
  for (const name of ["in/empty", "in/self.zip"]) fs.utimesSync(path(name), 1e9, 1e9);
  const { status } = await start(["--format", "zip", "-c", "in/."], { ...drive, stdio: ["ignore", output, "pipe"] })
    .ended;
  fs.closeSync(output);
  expect([status, filesIn("in/self.zip")]).toEqual([0, ["a", "empty", "sub/self.zip"]]);
});

test("a file can be replaced, but still not by its own output", () => {
  for (const name of ["a", "a.hfp"]) fs.utimesSync(path(file(name, "")), 1e9, 1e9);
  succeed(["-f", "a"], drive);
  succeed(["-df", "--rm", file("a.hfp", compress("text"))], drive);
  expect([list(), readText("a")]).toEqual([["a"], "text"]);
  fail(["a", "-fo", "./a"], "is the input itself", drive);
});

test("extracting can replace files, but still not the archive", () => {
  for (const name of ["x/a", "x/b"]) file(name, "");
  succeed(["-df", file("x.zip", zip({ new: "0", a: "1", b: "2" }))], drive);
  expect(["x/a", "x/b"].map(readText)).toEqual(["1", "2"]);
  fail(["-df", file("self.zip", zip({ "self.zip": "" }))], "would replace the archive itself", drive);
});
