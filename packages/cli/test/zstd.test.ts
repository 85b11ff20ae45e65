import { zstdCompress, zstdDecompress } from "@huffpack/wasm/zstd";
import { expect, test } from "vitest";
import { writeZip } from "../../../tests/codec/fuzz/writer/zip.js";
import { frameOf, rawBlock, skippableFrame } from "../../../tests/codec/fuzz/writer/zstd.js";
import {
  expectBytes,
  fail,
  file,
  flipped,
  list,
  MIB,
  needs,
  preloaded,
  prose,
  read,
  readText,
  refuseUsage,
  shell,
  succeed,
} from "./support.js";

const text = prose(20_000);
const packed = zstdCompress(text);
const wide = frameOf([rawBlock(Buffer.from("text"))], { windowLog: 30, size: 4 });

test("--format zst and the ending write what the library does, at level 3", () => {
  succeed(["--format", "zst", "--rm", file("a", text)]);
  expectBytes(read("a.zst"), packed);
  succeed(["-d", "--rm", "a.zst"]);
  succeed(["a", "-o", "b.zst", "--no-checksum"]);
  expectBytes(read("b.zst"), zstdCompress(text, { checksum: false }));
  expect(list()).toEqual(["a", "b.zst"]);
});

test("levels go to 19, also among other short flags, but only for this format", () => {
  file("a", text);
  for (const words of [["-19", "-c"], ["-c19"], ["-19cT1"], ["-1", "-c", "--level", "19"]])
    expectBytes(succeed([...words, "--format", "zstd", "a"]).bytes, zstdCompress(text, { level: 19 }));
  refuseUsage(["-20", "a", "-o", "a.zst"], "no level 20; levels go from -1 to -19 in the zst format");
  refuseUsage(["-19", "a"], "no level 19; levels go from -1 to -9 in the hfp format");
});

test("any number of threads gives the same frame, which states a file's size", () => {
  const large = prose(5 * MIB);
  file("a", large);
  const fromPipe = succeed(["-1", "--format", "zst", "-T1"], { input: large }).bytes;
  expectBytes(zstdDecompress(fromPipe), large);
  for (const threads of ["-T1", "-T2", "-T3"]) {
    expectBytes(succeed(["-1c", "--format", "zst", threads, "a"]).bytes, zstdCompress(large, { level: 1 }));
    expectBytes(succeed(["-1", "--format", "zst", threads], { input: large }).bytes, fromPipe);
  }
});

test("what is added to a file while it is read is not lost", () => {
  const large = prose(2 * MIB);
  const growing = preloaded(`let isAdded = false;
    before("readSync", (fd, buffer) => {
      if (buffer.length > 100_000 && !isAdded) fs.appendFileSync("a", "added");
      isAdded ||= buffer.length > 100_000;
    });`);
  succeed([file("a", large), "-o", "a.zst"], growing);
  expectBytes(zstdDecompress(read("a.zst")), Buffer.concat([large, Buffer.from("added")]));
});

test("-d, -t and -l know it by its first bytes, even those of a skippable frame", () => {
  const unsized = frameOf([rawBlock(Buffer.from("more"))]);
  const input = Buffer.concat([skippableFrame([1], 3), packed, unsized, Buffer.alloc(700)]);
  expect(succeed(["-dc", file("data", input)]).stdout).toBe(`${text}more`);
  succeed(["-t", "data"]);
  expect(JSON.parse(succeed(["-l", "--json", "data"]).stdout)).toMatchObject([
    { compressedBytes: input.length, originalBytes: text.length + 4, frames: 2, checksums: false },
  ]);
  expect(succeed(["-l"], { input: packed }).stdout).toContain("XXH64");
  fail(["-t", file("bad", flipped(packed, packed.length - 1))], "bad: damaged data: a frame fails its checksum");
  fail(["-l", file("cut", packed.subarray(0, -1))], "cut: unexpected end");
});

test("-dr takes it only when --format names it", () => {
  file("in/a.zst", packed);
  succeed(["-dr", "in"]);
  expect(list("in")).toEqual(["a.zst"]);
  succeed(["-dr", "--format", "zst", "in"]);
  expectBytes(read("in/a"), text);
});

test("other data after it is reported or copied as it is after gzip, however it arrives", () => {
  const rest = Buffer.from("28b52f21", "hex");
  const input = Buffer.concat([packed, rest]);
  fail(["-d", "--rm", file("a.zst", input)], `from offset ${packed.length}; ignored 4 bytes`);
  expectBytes(read("a"), text);
  const trickling = preloaded(
    `around("read", (real, fd, buffer, at, length, ...rest) => real(fd, buffer, at, 1, ...rest));`,
  );
  expectBytes(succeed(["-dcf"], { input, ...trickling }).bytes, Buffer.concat([text, rest]));
});

test("a large window needs --max-window, but not to be listed", () => {
  fail(["-d", file("a.zst", wide)], "a.zst: the data needs a window of 1073741824 bytes; allow that with --max-window");
  expect(list()).toEqual(["a.zst"]);
  succeed(["-l", "a.zst"]);
  expect(succeed(["-dc", "--max-window", "1G", "a.zst"]).stdout).toBe("text");
});

test("-D gives a dictionary either way", () => {
  file("words", text);
  succeed(["-D", "words", "--rm", file("a", text.subarray(500, 900)), "-o", "a.zst"]);
  expect(read("a.zst").length).toBeLessThan(30);
  fail(["-d", "a.zst"], "needs a dictionary");
  expectBytes(succeed(["-dc", "-D", "words", "a.zst"]).bytes, text.subarray(500, 900));
  refuseUsage(["-D", "words", "words"], "the hfp format does not take --dictionary");
  fail(["-d", "-D", "absent", "a.zst"], "absent: no such file");
});

test("a zip archive's Zstandard entries are extracted, on any number of threads", () => {
  const entries = [
    { name: "a", content: text, method: 93, data: packed },
    { name: "b", content: "text", method: 93, data: wide },
    { name: "c", content: "plain" },
  ];
  fail(["-t", file("x.zip", writeZip(entries))], /--max-window, in "b"/);
  succeed(["-d", "x.zip", "-T2", "--max-window=1G"]);
  expect(list("x").map((name) => readText(`x/${name}`))).toEqual([String(text), "text", "plain"]);
});

test("tar -I and zstd work with it", (context) => {
  needs(context, "GNU tar and zstd", "tar --version | grep -q GNU && zstd -V");
  file("src/a", text);
  const { status, stderr } = shell(`set -e; mkdir ours theirs
    tar -I "huffpack --format zst -12" -cf a.tar.zst src && tar -I zstd -xf a.tar.zst -C theirs
    tar -I zstd -cf b.tar.zst src && tar -I huffpack -xf b.tar.zst -C ours`);
  expect(status, stderr).toBe(0);
  for (const folder of ["ours", "theirs"]) expectBytes(read(`${folder}/src/a`), text);
});
