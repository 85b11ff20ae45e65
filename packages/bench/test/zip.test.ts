import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { archiveContender, fflateZip, wasmZip } from "../src/contenders/archivers.js";
import { wasmExtractor } from "../src/contenders/zip.js";
import { writeFiles, writeSparseFile, writeTinyFiles } from "../src/inputs/folders.js";
import { raceArchiveTools, timeExtractors } from "../src/measure/on-disk.js";
import { withScratchFolder } from "../src/system/scratch.js";

const method = { rounds: 1, sampleSeconds: 0.001, only: [], onProgress() {} };
const file = (name, text) => ({ name, bytes: Buffer.from(text) });
const files = [file("a/one", "first"), file("two", "second")];
const archive = fflateZip.writerOf(files)();

const FAULTS = [
  ["changes a byte", [file("a/one", "First"), files[1]]],
  ["changes a name", [file("a/One", "first"), files[1]]],
  ["loses a file", [files[0]]],
];

test.each(FAULTS)("an archiver that %s ends the run", async (_, written) => {
  const workload = { name: "the files", pieces: [Buffer.from("firstsecond")] };
  const prepare = (archiver) => archiveContender(archiver, files, archive).prepare(workload, 0.001);
  expect(await prepare(wasmZip)).toMatchObject({ inputBytes: 11 });
  await expect(prepare({ ...wasmZip, writerOf: () => wasmZip.writerOf(written) })).rejects.toThrow("wrong output");
});

test.each([...FAULTS, ["adds a file", [...files, file("three", "")]]])(
  "an extractor that %s ends the run",
  async (_, written) => {
    const faulty = { name: "faulty", extract: async (_, folder) => writeFiles(folder, written) };
    await expect(timeExtractors([wasmExtractor, faulty], files, archive, method)).rejects.toThrow(
      "faulty gave wrong output",
    );
  },
);

test("a command whose own archive is wrong ends the run, though it is timed on another's", async () => {
  const node = (code, ...args) => [process.execPath, "-e", `const [, from, to] = process.argv; ${code}`, ...args];
  const copying = {
    name: "copying",
    ending: ".zip",
    pack: (folder, path) => node("fs.copyFileSync(from + '/two', to)", folder, path),
    extract: (path, folder) => node("fs.cpSync(from, to + '/input/two')", path, folder),
  };
  const faulty = {
    ...copying,
    name: "faulty",
    pack: (folder, path) => node("fs.writeFileSync(to, 'x')", folder, path),
  };
  await expect(raceArchiveTools([copying, faulty], [files[1]], method)).rejects.toThrow("faulty gave wrong output");
});

test("the folders for memory have the size and the count that were asked for", () =>
  withScratchFolder(async (scratch) => {
    writeSparseFile(join(scratch, "one"), { files }, 100, 1000);
    expect(statSync(join(scratch, "one", "large")).size).toBe(1000);
    writeTinyFiles(join(scratch, "many"), { files }, 2100);
    const counts = readdirSync(join(scratch, "many")).map((name) => readdirSync(join(scratch, "many", name)).length);
    expect(counts).toEqual([1000, 1000, 100]);
  }));
