import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test, vi } from "vitest";

vi.setConfig({ testTimeout: 240_000 });

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const home = mkdtempSync(join(tmpdir(), "bench-test-"));
const scratch = join(home, "scratch");
// Node's own zip API warns that it is experimental.
const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --disable-warning=ExperimentalWarning`;
const env = { ...process.env, TMPDIR: scratch, HUFFPACK_INPUTS: undefined, NODE_OPTIONS };
const log = Array.from({ length: 900 }, (_, line) => `INFO block ${line * 7919} received\n`).join("");

mkdirSync(scratch);
mkdirSync(join(home, "input", "nested"), { recursive: true });
writeFileSync(join(home, "input", "nested", "server.log"), log);
writeFileSync(join(home, "input", "zeros"), new Uint8Array(2000));
writeFileSync(join(home, "input", "one-byte"), "x");
writeFileSync(join(home, "input", "empty"), "");
afterAll(() => rmSync(home, { recursive: true }));

function bench(args, extraEnv = {}) {
  const quick = ["--rounds", "1", "--sample-ms", "1", "--large-mb", "1"];
  return spawnSync(process.execPath, [main, ...args, ...quick], {
    cwd: home,
    env: { ...env, ...extraEnv },
    encoding: "utf8",
  });
}

test("every suite runs on a small folder, names no absolute path and leaves no temporary file", async ({
  annotate,
}) => {
  const { status, stdout, stderr } = bench([
    join(home, "input"),
    "--suite",
    "all",
    "--regular",
    "input",
    "--small-files",
    "input",
    "--json",
    "--per-file",
    "--charts",
    "charts",
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).not.toContain(home);
  expect(readdirSync(scratch)).toEqual([]);

  const { suites } = JSON.parse(stdout);
  const fileNames = suites.huffman.comparisons[0].files.map(({ name }) => name);
  expect(fileNames).toEqual(["nested/server.log", "one-byte", "zeros"]);
  const groups = suites.huffman.comparisons.filter(({ scores }) => scores.length > 0).map(({ title }) => title);
  expect(groups.slice(1)).toEqual([
    "Text, geometric mean of 2",
    "Binaries without JPEG, geometric mean of 1",
    "Text and binaries without JPEG, geometric mean of 3",
  ]);
  expect(suites.regular.comparisons.map(({ title }) => title)).toEqual(fileNames);
  expect(suites.layouts.notes).toContainEqual(expect.stringContaining("Skipped magika.bf16"));
  for (const [name, { notes, ratios = [], figures = [] }] of Object.entries(suites)) {
    const skips = notes.filter((note) => note.startsWith("Skipped"));
    // Only the named corpus files and the tools that a machine may lack can leave something unmeasured.
    const lacks = (tool) => skips.some((skip) => skip.includes(tool));
    const isExcused = (measure) =>
      /magika|silero|guitar|BF16/.test(measure) ||
      [
        "huff0",
        "libdeflate",
        "pigz",
        "zstd -",
        "zstd --train",
        "node-zstd",
        "node-zip",
        "zip and unzip",
        "tar -I",
        "prose",
        "resident memory",
        "time per byte",
        "training",
      ].some((tool) => measure.includes(tool) && lacks(tool));
    const results = [
      ...ratios.map(({ input, subject, against, size, decompress }) => ({
        measure: `${input} ${subject} ${against}`,
        // Decoders that read the same data have no size of their own.
        value: size ?? decompress,
      })),
      ...figures,
    ];
    expect(results.length, name).toBeGreaterThan(0);
    expect(results.filter(({ measure, value }) => value === null && !isExcused(measure))).toEqual([]);
    if (["huffman", "gzip", "messages", "cli", "zip"].includes(name)) for (const skip of skips) await annotate(skip);
  }
  for (const chart of ["jobs.svg", "speed.svg", "size-against-speed.svg"]) {
    const svg = readFileSync(join(home, "charts", chart), "utf8");
    expect(svg).toContain("huffpack wasm");
    expect(svg).not.toMatch(/NaN|undefined/);
  }
});

test("without a compiler, the table says that huff0 was skipped", () => {
  const { stdout } = bench(["input", "--only", "wasm,huff0"], { CC: join(home, "no-compiler") });
  expect(stdout).toContain("Skipped huff0 native");
  expect(stdout).not.toContain("against huff0 native");
  expect(stdout).toMatch(/^\| wasm default +\|/m);
  expect(stdout).not.toMatch(/^\| zstd-wasm/m);
});

test("the default run ends with a sentence on js, and one on each peer", () => {
  const { stdout } = bench(["input"]);
  const peers = ["js", "Huffman-only node:zlib", ...(stdout.includes("Skipped huff0") ? [] : ["native huff0"])];
  const sentence =
    /^On text, wasm .*compresses ([\d.]+) times as fast as (.*), and decompresses [\d.]+ times as fast\.$/;
  const ending = stdout
    .trimEnd()
    .split("\n")
    .slice(-peers.length)
    .map((line) => sentence.exec(line));
  expect(ending.map((found) => found?.[2])).toEqual(peers);
  const [, inTable] = /text: wasm default against js default .*?([\d.]+)x/.exec(stdout);
  expect(Math.abs(ending[0][1] - inTable)).toBeLessThan(0.06);
});

test("a ratio that was measured in one direction is printed, with the other left blank", () => {
  const { stdout } = bench(["input", "--suite", "zstd", "--only", "wasm zstd,bokuweb"]);
  expect(stdout).toMatch(/^\| Node: decoding, text: wasm zstd against bokuweb +\| +\| +\| +[\d.]+x \|$/m);
  expect(stdout).toMatch(/^\| Node: level 3, text: wasm zstd against bokuweb +\| +[\d.]+ \| +[\d.]+x \| +\|$/m);
});

test("ratios and other figures are printed as tables", () => {
  const { stdout } = bench(["input", "--suite", "bundle", "small"]);
  expect(stdout).toMatch(/^\| decompress from @huffpack\/core +\| +[\d.]+ KB \|$/m);
  expect(stdout).toMatch(/^\| 1 KiB slices: wasm .* against zlib .*\| +[\d.]+ \| +[\d.]+x \| +[\d.]+x \|$/m);
});

test("without a folder, the input is what HUFFPACK_INPUTS names, or else installed packages", () => {
  mkdirSync(join(home, "outside", "corpus"), { recursive: true });
  writeFileSync(join(home, "outside", "corpus", "server.log"), log);
  const args = ["--only", "wasm default"];
  const named = { HUFFPACK_INPUTS: join(home, "outside") };
  expect(bench(args, named).stdout).toContain("Input: the folder corpus; 1 files");
  expect(bench(["input", ...args], named).stdout).toContain("Input: the folder input; 3 files");
  expect(bench(args).stdout).toMatch(/^Input: installed packages .*HUFFPACK_INPUTS/);
});

test("the small files are npm's, unless a folder is named", () => {
  const args = ["input", "--suite", "zip", "--only", "wasm zip"];
  expect(bench(args).stdout).toMatch(/Small files, from the folder npm|Skipped npm's files/);
  expect(bench([...args, "--small-files", "input/nested"]).stdout).toContain(
    "Small files, from the folder nested: 1 of",
  );
});

test("a missing folder is a one-line error", () => {
  expect(bench(["nowhere"])).toMatchObject({ status: 1, stderr: expect.stringMatching(/^bench: .*nowhere.*\n$/) });
});

test("an interrupt removes the temporary files", async () => {
  const args = [main, "input", "--suite", "cli", "--large-mb", "1", "--rounds", "1000"];
  const child = spawn(process.execPath, args, { cwd: home, env, stdio: "ignore" });
  const exited = once(child, "exit");
  try {
    const hasFiles = () => expect(readdirSync(scratch, { recursive: true }).length).toBeGreaterThan(1);
    await vi.waitFor(hasFiles, { timeout: 60_000 });
  } finally {
    child.kill("SIGINT");
  }
  expect(await exited).toEqual([130, null]);
  expect(readdirSync(scratch)).toEqual([]);
});
