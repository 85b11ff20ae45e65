import { mkdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { compress, decompress } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import {
  BLOCK,
  expectBytes,
  expectError,
  fail,
  file,
  huffpack,
  list,
  MIB,
  needs,
  noise,
  path,
  prose,
  read,
  readText,
  refuseUsage,
  shell,
  start,
  succeed,
  until,
  withDamagedBlock,
} from "./support.js";

const text = prose(BLOCK + 5000);
const packed = compress(text, { level: 4 });

describe("files", () => {
  test.each([
    [[], ["-d"]],
    [["compress"], ["decompress"]],
    [["-k"], ["compress", "-dk"]],
  ])("%j writes FILE.hfp and %j restores FILE, silently and keeping the source", (packing, restoring) => {
    expect(succeed([...packing, file("a.txt", text)])).toMatchObject({ stdout: "", stderr: "" });
    expectBytes(read("a.txt.hfp"), packed);
    expect(succeed([...restoring, file("b.txt.hfp", packed)])).toMatchObject({ stdout: "", stderr: "" });
    expectBytes(read("b.txt"), text);
    expect(list()).toEqual(["a.txt", "a.txt.hfp", "b.txt", "b.txt.hfp"]);
  });

  test("odd names and sizes come back", () => {
    const names = ["with space", "line\nbreak", "日本語 ✓", "x".repeat(250), "-d", "./-", ".hidden", "info"];
    const sizes = [0, 1, BLOCK - 1, BLOCK, BLOCK + 1, MIB, MIB + 1, 2];
    for (const [index, name] of names.entries()) file(name, noise(sizes[index]));
    succeed(["--rm", "--", ...names]);
    expect(list().filter((name) => !name.endsWith(".hfp"))).toEqual([]);
    succeed(["-d", "--rm", "--", ...names.map((name) => `${name.replace("./", "")}.hfp`)]);
    for (const [index, name] of names.entries()) expectBytes(read(name), noise(sizes[index]));
    expect(list()).toHaveLength(names.length);
  });

  test("-r does the files in folders, and passes over what does not suit", () => {
    for (const name of ["top/a", "top/deep/b"]) file(name, name);
    file("top/c.hfp", compress("c"));
    fail(["top"], "top: is a directory; use -r");
    expect(succeed(["-r", "--rm", "top/"]).stderr).toBe("huffpack: top/c.hfp: is already .hfp; skipped\n");
    file("top/plain", "plain");
    expect(succeed(["-dr", "--rm", "top"]).stderr).toMatch(/top\/plain: is not a compressed file.*skipped/);
    expect([list("top"), readText("top/deep/b")]).toEqual([["a", "c", "deep", "plain"], "top/deep/b"]);
    expect(succeed(["-drq", "top"]).stderr).toBe("");
  });

  test("a name or a flag's value may look like a level", () => {
    succeed(["-o", "-12", "--", file("-22", "a")]);
    succeed(["--output", "-13", "./-22"]);
    expect(list()).toEqual(["-12", "-13", "-22"]);
  });

  test.each([".z", "_packed", "\\z"])("-S %s names the files both ways", (suffix) => {
    file("top/a", text);
    succeed(["-r", "--rm", "-S", suffix, "top"]);
    expect(succeed(["-r", "-S", suffix, "top"]).stderr).toContain(`is already ${suffix}; skipped`);
    expectBytes(read(`top/a${suffix}`), packed);
    expect(succeed(["-lr", "-S", suffix, "top"]).stdout).toContain(`top/a${suffix}`);
    file("top/b.hfp", packed);
    succeed(["-dr", "--rm", `--suffix=${suffix}`, "top"]);
    expect(list("top")).toEqual(["a", "b"]);
    expectBytes(read("top/a"), text);
  });

  test.for([
    ["-r", "-r top", "-dr top"],
    ["name", "top/*/*", "-d top/*/*"],
    ["-r, as pairs", "-r --format huffh top", "-dr top"],
  ])("names that are not UTF-8 come back by %s", ([, packing, restoring], context) => {
    const names = `dir=$(printf 'top/d\\351'); a=$dir/$(printf 'caf\\351'); b=$dir/$(printf 'caf\\350\\360\\237\\222\\200\\303');`;
    needs(context, "Linux, whose names are bytes", `${names} test -r /proc/self/cmdline && mkdir -p "$dir"`);
    const result = shell(`set -e; ${names} echo 1 > "$a"; echo 2 > "$b"
      huffpack -v --rm ${packing}; test ! -e "$a"; huffpack --rm ${restoring}; cat "$a" "$b"; ls -A "$dir" | grep -ac .`);
    expect(result).toMatchObject({ status: 0, stdout: "1\n2\n2\n" });
    expect(result.stderr).toContain("top/d\\xe9/caf\\xe8💀\\xc3: 2 B");
  });

  test("explain reads a name that is not UTF-8, and not the one that Node takes it for", (context) => {
    const name = `"$(printf 'caf\\351')"`;
    needs(context, "Linux, whose names are bytes", `test -r /proc/self/cmdline && printf aab > ${name}`);
    file("caf\ufffd", "another text");
    expect(shell(`huffpack explain --bits ${name}`).stdout).toBe(
      succeed(["explain", "--bits", "--text", "aab"]).stdout,
    );
  });

  test("-t verifies and writes nothing", () => {
    expect(succeed(["-t", "--rm", file("good.hfp", packed)])).toMatchObject({ stdout: "", stderr: "" });
    fail(["-t", file("bad.hfp", withDamagedBlock(compress(text), 1)), "good.hfp"], "bad.hfp: damaged data");
    expect(list()).toEqual(["bad.hfp", "good.hfp"]);
  });

  test("-v prints a summary off a terminal, unless -q", () => {
    expect(succeed(["-v", file("a", text)]).stderr).toMatch(/^a: 267\.1 kB -> [\d.]+ kB \([\d.]+%, .+\/s\), a\.hfp\n$/);
    expect(succeed(["-tv", "a.hfp"]).stderr).toMatch(/^a\.hfp: OK, 267\.1 kB/);
    expect(succeed(["-fvq", "a"]).stderr).toBe("");
  });

  test("a file with a command's name is pointed out, even when the command is refused", () => {
    file("train", "data");
    file("compress", "data");
    refuseUsage(["train"], "write ./train or -- train");
    expect(succeed(["compress", "./train"]).stderr).toContain("write ./compress or -- compress");
    expect(succeed(["compress", "-q", "compress"]).stderr).toBe("");
    expect(list()).toEqual(["compress", "compress.hfp", "train", "train.hfp"]);
  });
});

describe("streams", () => {
  test("no file, or -, is standard input", () => {
    expectBytes(succeed([], { input: text }).bytes, packed);
    expectBytes(succeed(["-dc", "-"], { input: packed }).bytes, text);
  });

  test.each(["", "hi", "hello\n", "\x89PNG\r\n", "long ".repeat(MIB)])(
    "-dcf copies what is not compressed (%#)",
    (content) => {
      const input = Buffer.from(content, "latin1");
      expectBytes(succeed(["-dcf"], { input }).bytes, input);
      const joined = succeed(["-dcf", file("a.hfp", packed), file("b", input), file("c", packed)]).bytes;
      expectBytes(joined, Buffer.concat([text, input, text]));
    },
  );

  test.each([
    [["-dcf"], withDamagedBlock(packed, 0), "damaged data"],
    [["-dcf"], packed.subarray(0, 3), "unexpected end of data"],
    [["-dcf"], Buffer.from("04224d186440", "hex"), "it is an LZ4 file"],
    [["-dcf"], Buffer.from("1f9d9068d228", "hex"), "it is a .Z file; use uncompress"],
    [["-dcf"], Buffer.from("1f1e00000003", "hex"), "it is a file from pack"],
    [["-dcf"], Buffer.from("1fa00003", "hex"), "it is a file from SCO's compress"],
    [["-dcf", "a.hfp"], "hello", "not in huffpack format"],
    [["-dcf", "--max-output", "4"], "hello", "limit of 4 bytes"],
    [["-dc"], "hello", "not in huffpack format"],
    [["-tf"], "hello", "not in huffpack format"],
    [["-df", "-o", "out"], "hello", "not in huffpack format"],
  ])("%j does not copy (%#)", (args, input, message) => {
    file("a.hfp", input);
    expect(fail(args, message, { input }).stdout).toBe("");
  });

  test("-c joins frames, and zeros may follow them", () => {
    const joined = succeed(["-c", file("a", "one "), "-", file("b", "three")], { input: "two " }).bytes;
    expect(succeed(["-d"], { input: Buffer.concat([joined, Buffer.alloc(10_240)]) }).stdout).toBe("one two three");
  });

  test.each([
    [["-9"], { level: 9 }],
    [["-2", "-c6"], { level: 6 }],
    [["--best", "-n"], { level: 9 }],
    [["-6", "--fast", "-N"], { level: 1 }],
    [["-3T12"], { level: 3 }],
    [["--level", "3", "--no-checksum"], { level: 3, checksum: false }],
    [["-1", "--layout", "f32"], { level: 1, layout: "f32" }],
  ])("%j gives the library's bytes for %j", (flags, options) => {
    const expected = compress(text, options);
    expect(Buffer.compare(expected, packed), "the default must give other bytes").not.toBe(0);
    expectBytes(succeed(flags, { input: text }).bytes, expected);
  });

  test("a block is written as soon as it has arrived", async () => {
    const packed = compress(text);
    const { child, send, received, ended } = start(["-d"]);
    await send(packed.subarray(0, 3));
    await send(packed.subarray(3, -10));
    await until(() => received() === BLOCK);
    child.stdin.end(packed.subarray(-10));
    expectBytes((await ended).bytes, text);
  });

  test("damage is reported without waiting for more input", async () => {
    const { send, ended } = start(["-d"]);
    await send(withDamagedBlock(compress(prose(5000)), 0));
    expectError(await ended, "standard input: damaged data");
  });

  test.each([
    "-c -T1 big",
    "-c -T2 big",
    "-dc -T1 big.hfp",
    "-dc -T2 big.hfp",
    "-d --range 1: big.hfp",
    "explain --bits big",
  ])("a closed pipe ends %s quietly", (words) => {
    file("big.hfp", compress(read(file("big", noise(4 * MIB)))));
    expect(shell(`{ huffpack ${words}; echo $? >&2; } | head -c1 | wc -c`)).toMatchObject({ stderr: "0\n" });
  });

  test.for(["huffpack", "huffpack -6"])("tar -I '%s' creates, lists and extracts", (program, context) => {
    needs(context, "GNU tar", "tar --version | grep -q GNU");
    file("src/a.txt", text);
    mkdirSync(path("out"));
    const tar = `tar -I '${program}' -f src.tar.hfp`;
    const result = shell(`${tar} -c src && ${tar} -t && ${tar} -x -C out`);
    expect(result).toMatchObject({ status: 0, stdout: "src/\nsrc/a.txt\n", stderr: "" });
    expectBytes(read("out/src/a.txt"), text);
    expectBytes(
      read("src.tar.hfp"),
      compress(decompress(read("src.tar.hfp")), { level: program.endsWith("6") ? 6 : 4 }),
    );
  });
});

describe("errors", () => {
  test("the other files are still done after a failure", () => {
    fail([file("a", "a"), "no\nsuch", file("b", "b")], "no\\nsuch: no such file or directory");
    expect(list()).toEqual(["a", "a.hfp", "b", "b.hfp"]);
  });

  test.each([
    ["it is an LZ4 file", Buffer.from("04224d186440", "hex")],
    ["it is an xz file", Buffer.from("fd377a585a00", "hex")],
    ["not in huffpack format", "plain text"],
    ["unexpected end of data", ""],
    ["unexpected end of data", packed.subarray(0, -1)],
    ["other data follows", Buffer.concat([packed, Buffer.from("!")])],
  ])("-d says: %s", (message, input) => {
    fail(["-d", file("a.hfp", input)], new RegExp(`a.hfp: .*${message}`));
    fail(["-d"], new RegExp(`standard input: .*${message}`), { input });
    expect(list()).toEqual(["a.hfp"]);
  });

  test("-d does not guess a name", () => {
    fail(["-d", file("a.zip", "PK\x03\x04")], "lacks its end");
    fail(["-d", file("a.huf", gzipSync("text"))], "it is a gzip file");
    fail(["-d", file("a.bin", packed)], "name the output with -o");
  });

  test.each([
    [["--nonsense"], "unknown option"],
    [["-o"], "argument missing"],
    [["-o", ""], "Expected a file name"],
    [["-o", "x", "a", "b"], "-o takes one input"],
    [["-c", "-o", "x"], "cannot be used with"],
    [["-tl"], "either -t or -l"],
    [["--level", "10"], "from -1 to -9"],
    [["-22"], "no level 22"],
    [["-11"], "no level 11"],
    [["-c12k"], "no level 12"],
    [["-T2", "-10"], "no level 10"],
    [["-0"], "no level 0"],
    [["bench", "-19", "a"], "no level 19"],
    [["--rsyncable"], "--rsyncable is not supported"],
    [["-S", ""], "Expected the end of a file name"],
    [["-S", "/x"], "Expected the end of a file name"],
    [["-S", ".z", "--format", "huffh", "a"], "two files"],
    [["-T", "many"], "whole number"],
    [["--layout", "f8"], "bf16"],
    [["--json"], "goes with -l"],
    [["--recover"], "goes with -d"],
    [["-d", "--rm", "--recover"], "cannot be used with"],
    [["-d", "--max-output", "lots"], "Expected a size"],
    [["-v", "decompress", "a.hfp"], "must come first"],
  ])("%j is wrong usage", (args, message) => {
    refuseUsage(args, message);
  });

  test.each([
    [["-v", "-o", "out"], 0],
    [["--nonsense"], 2],
  ])("a standard error that nobody reads changes no status for %j", async (args, status) => {
    const { child, ended } = start(args);
    child.stderr.destroy();
    child.stdin.end("text");
    expect((await ended).status).toBe(status);
  });
});

describe("--max-output", () => {
  const large = noise(2 * MIB);

  test.each([[["-d", "-T1"]], [["-d", "-T2"]], [["-t"]], [["-d", "--recover"]], [["-d", "--range", "0:", "-o", "a"]]])(
    "caps %j at the very byte",
    (flags) => {
      file("a.hfp", Buffer.concat([compress(large), compress("!")]));
      fail([...flags, "--max-output", "2M", "a.hfp"], "limit of 2097152 bytes");
      expect(list()).toEqual(["a.hfp"]);
      succeed([...flags, "--max-output", "2097153", "a.hfp"]);
    },
  );

  test("writes no more than the cap to a pipe", () => {
    const result = huffpack(["-d", "--max-output", "1MB"], { input: compress(large) });
    expectError(result, "limit of 1000000 bytes");
    expect(result.bytes.length).toBeLessThanOrEqual(1_000_000);
  });
});
