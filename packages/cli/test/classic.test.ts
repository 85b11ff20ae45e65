import { cpSync, lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { expectBytes, fail, fifo, file, list, path, prose, read, readText, refuseUsage, succeed } from "./support.js";

const FIXTURES = fileURLToPath(new URL("../../core/test/fixtures/classic", import.meta.url));
const fixture = (format, name) => readFileSync(join(FIXTURES, format, name));
const text = prose(3000);

describe.each(["huf", "hzip", "huffh"])("%s", (format) => {
  test("every sample from the original program decodes, by its extension", () => {
    const originals = readdirSync(join(FIXTURES, format)).filter((name) => /\.(txt|bin)$/.test(name));
    const stemOf = (name) => name.slice(0, -extname(name).length);
    cpSync(join(FIXTURES, format), path("top"), { recursive: true, filter: (name) => !/\.(txt|bin)$/.test(name) });
    expect(succeed(["-dr", "--rm", "top"]).stderr).toBe("");
    expect(list("top")).toEqual(originals.map(stemOf).sort());
    for (const name of originals) expectBytes(read(`top/${stemOf(name)}`), fixture(format, name));
  });

  test("a file comes back, within --max-output", () => {
    succeed(["--format", format, "--rm", file("a", text)]);
    fail(["-d", "--max-output", "2999", `a.${format}`], "limit of 2999 bytes");
    succeed(["-d", "--max-output", "3000", "--rm", `a.${format}`]);
    expect(list()).toEqual(["a"]);
    expectBytes(read("a"), text);
  });

  test("a cut table is an error", () => {
    succeed([file("a", text), "-o", `cut.${format}`]);
    fail(["-d", file(`cut.${format}`, read(`cut.${format}`).subarray(0, 23))], `cut.${format}: `);
    expect(list()).not.toContain("cut");
  });
});

test("huf and huffh are written as the originals write them", () => {
  succeed(["--format", "huf", file("a", fixture("huf", "english.txt"))]);
  expectBytes(read("a.huf"), fixture("huf", "english.huf"));
  succeed(["--format", "huffh", file("b", fixture("huffh", "english.txt"))]);
  for (const half of ["huffh", "huffb"]) expectBytes(read(`b.${half}`), fixture("huffh", `english.${half}`));
});

test.each(["huf", "hzip"])("%s goes through pipes with --format", (format) => {
  const { bytes } = succeed(["--format", format], { input: text });
  expectBytes(succeed(["-d", "--format", format], { input: bytes }).bytes, text);
});

test.each([
  ["huf", Uint8Array.from({ length: 256 }, (_, byte) => byte), /256.*\.hfp/],
  ["hzip", "a\0b", /NUL.*\.hfp/],
])("%s refuses what its original could not read back", (format, content, message) => {
  fail(["--format", format, "--rm", file("a", content)], message);
  expect(list()).toEqual(["a"]);
});

describe("a pair", () => {
  function pair(header, body) {
    file(header, fixture("huffh", "aabcbaab.huffh"));
    file(body, fixture("huffh", "aabcbaab.huffb"));
    return [header, body];
  }

  test.each([
    ["a.huffh", "a.huffb"],
    ["header.huffh", "body.huffb"],
    ["header.huffh", "header.huffb"],
    ["A.HUFFH", "A.HUFFB"],
  ])("%s and %s find each other, and are decoded once", (...names) => {
    pair(...names);
    for (const args of [[names[0]], [names[1]], names]) expect(succeed(["-dc", ...args]).stdout).toBe("aabcbaab");
  });

  test("is not mistaken for another whose path only looks the same", () => {
    pair("a.huffh", "a.huffb");
    pair("far/a.huffh", "far/a.huffb");
    file("far/inner/keep", "");
    symlinkSync("far/inner", path("jump"));
    succeed(["-d", "a.huffh", "jump/../a.huffh"]);
    expect([readText("a"), readText("far/a")]).toEqual(["aabcbaab", "aabcbaab"]);
  });

  test("needs both files", () => {
    fail(["-d", file("a.huffh", "")], "a.huffb, is missing");
    fifo("a.huffb");
    fail(["-d", "a.huffh"], "a.huffb, is not a regular file");
  });

  test("is written whole or not at all", () => {
    file("a.huffb", "old");
    fail(["--format", "huffh", file("a", text)], "a.huffb: already exists");
    expect(list()).toEqual(["a", "a.huffb"]);
  });

  test("never has both halves written to one file", () => {
    symlinkSync(file("out.huffb", "old"), path("out.huffh"));
    succeed(["--format", "huffh", "-f", "--rm", file("a", text), "-o", "out"]);
    expect(lstatSync(path("out.huffh")).isFile()).toBe(true);
    expectBytes(succeed(["-dc", "out.huffh"]).bytes, text);
  });

  test("is not named after a FIFO or device", () => {
    fail(["--format", "huffh", file("a", text), "-o", fifo("pipe")], "two files");
    expect(list()).toEqual(["a", "pipe"]);
  });
});

test.each([
  [["--format", "huffh"], "two files"],
  [["-d", "--format", "huffh"], "two files"],
  [["--format", "huf", "-6"], "no levels"],
  [["--format", "huf", "--layout", "f32"], "does not take --layout"],
  [["--format", "hzip", "-c", "a", "b"], "cannot be joined"],
  [["--format", "rar"], "hfp, huf, hzip, huffh"],
])("%j is wrong usage", (args, message) => {
  refuseUsage(args, message);
});

test("--range and --recover are for .hfp only", () => {
  fail(["-d", "--recover", file("a.huf", "\0\0")], "need blocks");
});
