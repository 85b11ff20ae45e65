import { compress } from "@huffpack/wasm";
import { unzip } from "@huffpack/wasm/zip";
import { expect, test } from "vitest";
import { expectBytes, file, list, prose, read, refuseUsage, shell, succeed } from "./support.js";

const text = prose(5000);
const STARTS = { hfp: "8948", gz: "1f8b", zip: "504b" };

test.each([
  [["-o", "a.gz"], "a.gz", "gz"],
  [["-S", ".TGZ"], "a.TGZ", "gz"],
  [["-o", "a.svgz"], "a.svgz", "gz"],
  [["-S", ".Gz"], "a.Gz", "gz"],
  [["--format", "gzip"], "a.gz", "gz"],
  [["--format", "gzip", "-o", "b.gz"], "b.gz", "gz"],
  [["--format", "gz", "-o", "b"], "b", "gz"],
  [["-o", "b.ZIP"], "b.ZIP", "zip"],
  [["-o", "b.jar"], "b.jar", "zip"],
  [["-S", ".zip"], "a.zip", "zip"],
  [["-o", "b.gz.hfp"], "b.gz.hfp", "hfp"],
  [["-o", "b.bin"], "b.bin", "hfp"],
])("%j writes %s as %s", (flags, name, format) => {
  expect(succeed([file("a", text), ...flags]).stderr).toBe("");
  expect(read(name).toString("hex", 0, 2)).toBe(STARTS[format]);
  expectBytes(succeed(["-dc", name]).bytes, text);
});

test("the ending counts for a pipe, and lets folders and several paths be packed", () => {
  file("dist/a", text);
  expect(shell("tar c dist | huffpack -o rel.tar.gz && tar tzf rel.tar.gz").stdout).toContain("dist/a");
  succeed(["dist", file("b", "b"), "-o", "rel.zip"]);
  expect([...unzip(read("rel.zip")).keys()]).toEqual(["dist/a", "b"]);
});

test.each([
  [["--format", "hfp", "-o", "b.gz"], "-o b.gz names the gz format, but --format hfp"],
  [["--format", "gz", "-o", "b.Zip"], "names the zip format"],
  [["--format", "zip", "-S", ".hfp"], "names the hfp format"],
  ...[".xz", ".BZ2", ".7z", ".txz", ".br"].map((ending) => [["-o", `b${ending}`], "which huffpack cannot write"]),
  [["--format", "gz", "-S", ".xz"], "cannot write"],
])("%j is wrong usage", (flags, message) => {
  refuseUsage([file("a", text), ...flags], message);
  expect(list()).toEqual(["a"]);
});

test("restoring may write to any name", () => {
  succeed(["-d", file("a.hfp", compress(text)), "-o", "b.xz"]);
  expectBytes(read("b.xz"), text);
});

test("the default level is 4, and -1 is the library's", () => {
  expectBytes(succeed([], { input: text }).bytes, compress(text, { level: 4 }));
  expectBytes(succeed(["-1"], { input: text }).bytes, compress(text));
});
