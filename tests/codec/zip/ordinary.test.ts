// The names and habits of ordinary archives, as every reader must take them.
import { existsSync, readFileSync } from "node:fs";
import { posix, win32 } from "node:path";
import { createPool } from "@huffpack/wasm/pool";
import { openZip, unzip, zipStream } from "@huffpack/wasm/zip";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { writeZip } from "../fuzz/writer/zip.js";
import { collect, expectFiles, expectRefused, READERS, SEEKING_READERS } from "./support.js";

describe("a name", () => {
  test.each([
    ["../x", "x"],
    ["/etc/x", "etc/x"],
    ["..\\..\\x", "x"],
    ["C:\\Users\\x", "Users/x"],
    ["/./c:/d:/x", "x"],
    ["//server/share/x", "server/share/x"],
    ["./a//b/./c", "a/b/c"],
    ["a/b/../../../c", "c"],
    ["a/../b", "b"],
    ["..", "_"],
    ["Q: what.txt", "Q: what.txt"],
    ["..a/.../b..", "..a/.../b.."],
  ])("%j is given as %j", async (stated, name) => {
    const archive = writeZip([{ name: stated, content: "text" }]);
    await expectFiles(archive, { [name]: "text" });
    const { get } = await openZip(archive);
    expect([get(name).name, String(Buffer.from(get(name).rawName))]).toEqual([name, stated]);
    expect([...unzip(await collect(zipStream([get(name)]))).keys()]).toEqual([name]);
  });

  test.each([
    ["linux", posix, "/top"],
    ["win32", win32, "D:\\top"],
  ])("never leaves a folder on %s", (platform, path, top) => {
    vi.stubGlobal("process", Object.create(process, { platform: { value: platform } }));
    onTestFinished(() => void vi.unstubAllGlobals());
    const names = fc.array(fc.constantFrom("..", ".", "/", "/", "\\", "a", "c:", ":"), { maxLength: 9 });
    fc.assert(
      fc.property(names, (parts) => {
        const [name] = unzip(writeZip([{ name: parts.join(""), content: "text" }])).keys();
        expect(path.resolve(top, name)).toBe(top + path.sep + name.replaceAll("/", path.sep));
      }),
      { seed: 29, numRuns: 2000 },
    );
  });
});

describe("a name that stands twice", () => {
  const archive = writeZip([
    { name: "a", content: "first" },
    { name: "b", content: "other" },
    { name: "./a", content: "last" },
  ]);

  test("gives its last copy in every reader", async () => {
    await expectFiles(archive, { a: "last", b: "other" });
    expect(await (await openZip(archive)).get("a").text()).toBe("last");
    const pool = createPool({ threads: 1 });
    onTestFinished(() => pool.close());
    expect(await pool.unzip(archive)).toEqual(unzip(archive));
  });

  test("does not give an earlier one if the filter refuses the last", () => {
    expect([...unzip(archive, { filter: ({ size }) => size === 5 }).keys()]).toEqual(["b"]);
  });

  test("can be copied with its archive", async () => {
    await expectFiles(await collect(zipStream((await openZip(archive)).entries)), { a: "last", b: "other" });
  });

  test("is not two names that an encoding makes alike", async () => {
    const alike = writeZip([{ name: [0xfe] }, { name: [0xff] }]);
    await expectRefused(alike, "UNSAFE_NAME", /two different names/, ["unzip"], { encoding: "utf-8" });
    const { get } = await openZip(alike, { encoding: "utf-8" });
    expect(() => get("\ufffd")).toThrow(/two different names/);
  });
});

describe("the habits of other programs", () => {
  const plain = { name: "a", content: "some text, some text" };
  const files = { a: plain.content };

  test("a folder that states a size", async () => {
    const archive = writeZip([{ name: "d/", method: 0, size: 4096 }, plain]);
    await expectFiles(archive, files);
    const [folder] = (await openZip(archive)).entries;
    expect([folder.kind, folder.size, await folder.text()]).toEqual(["folder", 0, ""]);
  });

  test("an empty file that is called stored, but has DEFLATE's two bytes", () =>
    expectFiles(writeZip([{ name: "e", method: 0, data: [3, 0] }, plain]), { e: "", ...files }));

  test("a comment that is shorter than it says", () =>
    expectFiles(writeZip([plain], { comment: Buffer.from("a comment") }).subarray(0, -4), files));

  test.each([
    { size: 0, compressedSize: 0, crc: 0 },
    { size: 0xffffffff, compressedSize: 0xffffffff },
    { name: "a longer name" },
  ])("a local header that says %j", async (local) => {
    const archive = writeZip([{ ...plain, local }]);
    await expectFiles(archive, files, SEEKING_READERS);
    await expect(READERS.unzipStream(archive)).rejects.toThrow(/openZip/);
  });

  test("as the shared examples have them", async ({ skip }) => {
    const folder = `${process.env.HUFFPACK_INPUTS}/zip-odd`;
    skip(!existsSync(`${folder}/expected.json`), "HUFFPACK_INPUTS names no folder with odd zip archives");
    for (const [name, expected] of Object.entries(JSON.parse(readFileSync(`${folder}/expected.json`, "utf8")))) {
      const archive = readFileSync(`${folder}/${name}`);
      const hasWrongHeader = name.includes("local");
      await expectFiles(archive, expected, hasWrongHeader ? SEEKING_READERS : undefined);
      if (hasWrongHeader) await expect(READERS.unzipStream(archive), name).rejects.toThrow(/openZip/);
    }
  });
});
