import { statSync, utimesSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { compress } from "@huffpack/wasm";
import { gzip, readGzipHeader } from "@huffpack/wasm/gzip";
import { describe, expect, test } from "vitest";
import {
  expectBytes,
  expectError,
  fail,
  file,
  flipped,
  huffpack,
  KIB,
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
  shell,
  start,
  succeed,
  until,
} from "./support.js";

const GZ = ["--format", "gz"];
const text = prose(100_000);
const packed = gzipSync(text);
const large = Buffer.concat([prose(MIB + 17), noise(600 * KIB), Buffer.alloc(MIB), prose(MIB, 1)]);
const secondsOf = (name) => statSync(path(name)).mtimeMs / 1000;

describe("writing", () => {
  test("the default is level 6, with the name and the time", () => {
    utimesSync(path(file("in/café.txt", text)), 1e9, 1e9 + 0.5);
    succeed([...GZ, "in/café.txt"]);
    expectBytes(read("in/café.txt.gz"), gzip(text, { level: 6, name: "café.txt", mtime: 1e9 }));
    expectBytes(succeed([...GZ, "-nc", "in/café.txt"]).bytes, gzip(text));
    expectBytes(succeed([...GZ, "-N"], { input: text }).bytes, gzip(text));
  });

  test("a time that gzip cannot hold is left out", () => {
    utimesSync(path(file("a", text)), new Date(-5000), new Date(-5000));
    expect(readGzipHeader(succeed([...GZ, "-c", "a"]).bytes)).toMatchObject({ name: "a", mtime: undefined });
  });

  test.each([
    [["-1"], { level: 1 }],
    [[], {}],
    [["-9"], { level: 9 }],
    [["--huffman-only"], { huffmanOnly: true }],
    [["-2", "--backend", "js"], { level: 2 }],
  ])("%j gives the library's bytes on any number of threads", (flags, options) => {
    const expected = gzip(large, options);
    expectBytes(gunzipSync(expected), large);
    file("a", large);
    for (const [args, input] of [[["-T1", "a"]], [["-T3", "a"]], [["-T2"], large]]) {
      const { bytes, stderr } = succeed([...GZ, "-nc", ...flags, ...args], { input });
      expect(stderr).toBe("");
      expectBytes(bytes, expected);
    }
  });

  test.each([0, 1, 512 * KIB, 2 * MIB - 1, 2 * MIB])("a pipe of %d bytes does too", (size) => {
    const input = large.subarray(0, size);
    expectBytes(succeed([...GZ, "-T2"], { input }).bytes, gzip(input));
  });

  test("several inputs join into one file", () => {
    expect(String(gunzipSync(succeed([...GZ, "-c", file("a", "one"), file("b", "two")]).bytes))).toBe("onetwo");
  });

  test("flags of the other format are refused, and --no-checksum is said to do nothing", () => {
    file("a", text);
    refuseUsage(["--huffman-only", "a"], "the hfp format does not take --huffman-only");
    refuseUsage([...GZ, "--coding", "table", "a"], "the gz format does not take --coding");
    refuseUsage([...GZ, "--layout", "i16", "a"], "the gz format does not take --layout");
    expectBytes(expectError(huffpack([...GZ, "--no-checksum", "-nc", "a"]), "has no effect", 0).bytes, gzip(text));
    expectError(huffpack(["--format", "huf", "--no-checksum", "a"]), "no effect on the huf format", 0);
  });
});

describe("reading", () => {
  test("gzip is known by its first bytes, and .tgz gives .tar", () => {
    succeed(["-d", file("a.gz", packed), file("b.TGZ", packed), file("c.hfp", packed)]);
    for (const name of ["a", "b.tar", "c"]) expectBytes(read(name), text);
    for (const flags of ["-d", "-dcf"]) expectBytes(succeed([flags], { input: packed }).bytes, text);
    expect(succeed(["-tv"], { input: packed }).stderr).toContain("OK, 100.0 kB");
    fail(["-d", file("d.bin", packed)], "its extension is not .gz");
  });

  test.each([
    ["CRC-32 is wrong", flipped(packed, packed.length - 6)],
    ["unexpected end of data", packed.subarray(0, -1)],
    ["unexpected end of data", packed.subarray(0, 1)],
    ["unexpected end of data", ""],
    ["unexpected end of data", Buffer.concat([packed, packed.subarray(0, 1)])],
    ["CRC-32 is wrong", Buffer.concat([flipped(packed, packed.length - 6), Buffer.from("junk")])],
    ["unknown compression method", Buffer.concat([packed, flipped(packed, 2)])],
    ["it is a .Z file", Buffer.from("1f9d9068d228", "hex")],
    ["not in gzip format", "plain text"],
  ])("-d, -t and -l say: %s (%#)", (message, content) => {
    file("a", "old");
    file("a.gz", content);
    for (const flags of [["-dfN", "--rm"], ["-t"], ["-l"]]) fail([...flags, "a.gz"], new RegExp(`a.gz: .*${message}`));
    expect([list(), readText("a")]).toEqual([["a", "a.gz"], "old"]);
  });

  test("--max-output holds, and there are no ranges", () => {
    fail(["-d", "--max-output", "99999", file("a.gz", packed)], "limit of 99999 bytes");
    fail(["-d", "--range", "1:2", "a.gz"], "which the gz format lacks");
    expect(list()).toEqual(["a.gz"]);
  });

  test("output comes while a pipe pauses", async () => {
    const { child, send, received, ended } = start(["-d"]);
    await send(packed.subarray(0, -1));
    await until(() => received() === text.length);
    child.stdin.end();
    expectError(await ended, "unexpected end of data");
  });

  test("-l counts every member, from a file or a pipe", () => {
    const input = Buffer.concat([packed, gzipSync(noise(2 * MIB)), gzipSync(""), packed, Buffer.alloc(700)]);
    const expected = { compressedBytes: input.length, originalBytes: 2 * text.length + 2 * MIB, frames: 4, blocks: {} };
    expect(JSON.parse(succeed(["-l", "--json"], { input }).stdout)).toMatchObject([expected]);
    expect(succeed(["info", file("a.gz", input)]).stdout).toMatch(/ 4 +CRC-32 +- +a\.gz\n$/);
    fail(["info", "--format", "hfp", "a.gz"], "it is a gzip file");
  });
});

describe("gzip's names", () => {
  test("--to-stdout and --uncompress are -c and -d", () => {
    expectBytes(succeed(["--uncompress", "--to-stdout", file("a.gz", packed)]).bytes, text);
    refuseUsage(["--to-stdout", "-o", "out", "a.gz"], "cannot be used with");
    expect(list()).toEqual(["a.gz"]);
  });

  test("each of its suffixes is restored, tested, listed and not compressed again", () => {
    const names = ["a.z", "b-gz", "c_z", "d.taz", "e-z", "f.Z"].map((name) => file(`in/${name}`, packed));
    expect(
      succeed(["-r", ...GZ, "in"])
        .stderr.match(/(?<=is already ).*(?=; skipped)/g)
        .join(" "),
    ).toBe(".z -gz _z .taz -z .z");
    expect(succeed(["-trv", "in"]).stderr.match(/: OK/g)).toHaveLength(6);
    expect(JSON.parse(succeed(["-lr", "--json", ...GZ, "in"]).stdout).map(({ file }) => file)).toEqual(names);
    succeed(["-d", "--rm", ...names.slice(0, 4)]);
    succeed(["-dr", "--rm", ...GZ, "in"]);
    expect(list("in")).toEqual(["a", "b", "c", "d.tar", "e", "f"]);
    for (const name of list("in")) expectBytes(read(`in/${name}`), text);
  });

  test("another file that happens to end so is an ordinary file", () => {
    file("in/axis_z", "plain");
    for (const flags of [["-tr"], ["-dr", ...GZ]])
      expectError(huffpack([...flags, "in"]), "is not a .gz file by its first bytes", 0);
    expect(succeed(["-dcf", ...GZ, "in/axis_z"]).stdout).toBe("plain");
    fail(["-d", "in/axis_z"], "not in gzip format");
    expect(succeed([...GZ, "in/axis_z"]).stderr).toBe("");
    expect(succeed(["-S", ".z", "in/axis_z"]).stderr).toBe("");
    expect(list("in")).toEqual(["axis_z", "axis_z.gz", "axis_z.z"]);
  });

  test("-tr finds a damaged .gz file, and -dr names the flag that takes it", () => {
    file("in/a.gz", flipped(packed, packed.length - 6));
    fail(["-tr", "in"], "in/a.gz: damaged data");
    expectError(huffpack(["-dr", "in"]), "in/a.gz: is a .gz file; skipped (--format gz takes it)", 0);
    expect(list("in")).toEqual(["a.gz"]);
  });

  test("a name that nothing has stands for its compressed file", () => {
    file("a.gz", gzipSync("gz"));
    expect(succeed(["-l", "a"]).stdout).toMatch(/a\.gz\n$/);
    succeed(["-t", "a"]);
    file("a.hfp", compress("hfp"));
    file("a.mine", compress("mine"));
    expect([[], GZ, ["-S", ".mine"]].map((flags) => succeed(["-dc", ...flags, "a"]).stdout)).toEqual([
      "hfp",
      "gz",
      "mine",
    ]);
    succeed(["-d", "--rm", ...GZ, "a"]);
    expect([list(), readText("a")]).toEqual([["a", "a.hfp", "a.mine"], "gz"]);
    fail(["-dc", "a"], "a: not in huffpack format");
    file("b.gz/c.hfp", compress("c"));
    fail(["-dr", "b"], "b: no such file");
  });
});

describe("-N", () => {
  const named = (name) => gzip(text, { name, mtime: 1e9 });

  test("restores the name and the time, which nothing else does", () => {
    utimesSync(path(file("in/a.gz", named("stored"))), 2e9, 2e9);
    for (const flags of [["-d"], ["-dN"], ["-dN", "-o", "in/chosen"]]) succeed([...flags, "in/a.gz"]);
    expect(list("in")).toEqual(["a", "a.gz", "chosen", "stored"]);
    expect(["in/a", "in/stored", "in/chosen"].map(secondsOf)).toEqual([2e9, 1e9, 1e9]);
  });

  test.each([
    ["../up", "up"],
    ["one/../../up", "up"],
    ["..\\up", "..\\up"],
    ["c:up", "c:up"],
    ["...", "..."],
    [" ", " "],
    [".", "a"],
    ["/rooted", "rooted"],
    ["..", "a"],
    ["folder/", "a"],
    ["", "a"],
    ["-", "-"],
  ])("keeps the stored name %j inside the folder", (name, restored) => {
    file("in/a.gz", named(name));
    expect(succeed(["-dN", "a.gz"], { cwd: path("in") }).stdout).toBe("");
    expect([list(), list("in")]).toEqual([["in"], [restored, "a.gz"].sort()]);
  });

  test("a backslash is part of a name, so another file is not replaced", () => {
    succeed([...GZ, "--rm", file("p\\q", "mine")]);
    file("q", "other");
    succeed(["-dNf", "--rm", "p\\q.gz"]);
    expect([list(), readText("p\\q"), readText("q")]).toEqual([["p\\q", "q"], "mine", "other"]);
  });

  test("overwrites neither another file without -f, nor ever the input", () => {
    file("precious", "old");
    fail(["-dN", file("a.gz", named("precious"))], "precious: already exists");
    fail(["-dNf", "--rm", file("b.gz", named("b.gz"))], "is the input itself");
    expect([list(), readText("precious")]).toEqual([["a.gz", "b.gz", "precious"], "old"]);
  });
});

describe("what was released stays", () => {
  test("-r takes .gz files only with --format gz, and then no others", () => {
    file("in/a.gz", packed);
    file("in/b.hfp", compress(text));
    succeed(["-dr", ...GZ, "in"]);
    expect(list("in")).toEqual(["a", "a.gz", "b.hfp"]);
    succeed(["-drf", "--rm", "in"]);
    expect(list("in")).toEqual(["a", "a.gz", "b"]);
  });

  test("an input's name that ends in .gz does not choose the format", () => {
    succeed([file("x.gz", packed)]);
    expectBytes(read("x.gz.hfp"), compress(packed, { level: 4 }));
    expectBytes(succeed(["-dc", file("y.gz", compress(text))]).bytes, text);
    expect(succeed(["-dcf", file("z.gz", "plain"), file("w", "\x1f")]).stdout).toBe("plain\x1f");
  });

  test("a run on .hfp loads none of the gzip code, on any thread", () => {
    const watching = preloaded(`around("readFileSync", (real, ...args) => {
      const content = real(...args);
      if (String(content).includes("gzip cannot have a dictionary")) fs.writeSync(2, "gzip code");
      return content;
    });`);
    file("a", large);
    for (const args of [["a"], ["-fT2", "a"], ["-dfT2", "a.hfp"], ["-l", "a.hfp"]]) {
      expect(succeed(args, watching).stderr).toBe("");
    }
    expect(succeed([...GZ, "a"], watching).stderr).toContain("gzip code");
  });
});

describe("other programs", () => {
  test.for(["gzip", "pigz", "bgzip"])("%s and huffpack read each other's files", (program, context) => {
    needs(context, program, `command -v ${program}`);
    file("a", large);
    expectBytes(shell(`${program} -c a | huffpack -d`).bytes, large);
    expectBytes(shell(`huffpack --format gz -T2 a && ${program} -dc a.gz`).bytes, large);
  });

  test("gzip and huffpack restore the name and the time that the other stored", (context) => {
    needs(context, "gzip", "command -v gzip");
    for (const name of ["a", "b"]) utimesSync(path(file(name, text)), 1e9, 1e9);
    const script = "gzip -c a >1.gz && huffpack --format gz -c b >2.gz && rm a b && huffpack -dN 1.gz && gzip -dN 2.gz";
    expect(shell(script)).toMatchObject({ status: 0, stderr: "" });
    expect(["a", "b"].map(secondsOf)).toEqual([1e9, 1e9]);
  });

  test("tar -I works both ways", (context) => {
    needs(context, "GNU tar", "tar --version | grep GNU");
    file("src/a", large);
    const ours = "-I 'huffpack --format gz'";
    for (const [pack, unpack] of [
      [ours, "-z"],
      ["-z", ours],
    ]) {
      expectBytes(shell(`tar ${pack} -cf src.tgz src && tar ${unpack} -xOf src.tgz`).bytes, large);
    }
  });
});
