import { truncateSync } from "node:fs";
import { compress } from "@huffpack/wasm";
import { beforeEach, expect, test } from "vitest";
import { file, list, MIB, needs, path, prose, run, withDamagedBlock } from "./support.js";

beforeEach((context) => needs(context, "script from util-linux", "script -qec true /dev/null"));

/** Runs a shell command on a terminal, and gives all that it shows. */
function onTerminal(command, columns = 80) {
  const script = `stty cols ${columns}; ${command}`;
  const { status, stdout } = run("script", ["-qec", script, "/dev/null"], { env: { SHELL: "/bin/sh" } });
  return { status, screen: stdout.replaceAll("\r\n", "\n") };
}

/** Keeps the output from being read until the bar has been drawn, so that the work is long on any machine. */
function barsOf(command, columns) {
  const reader = "until grep -q /s typescript; do head -c 300000; sleep 0.05; done; cat";
  const script = `stty cols ${columns}; ${command} | { ${reader}; } | wc -c > size`;
  const { stdout } = run("script", ["-qfec", script, "typescript"], { env: { SHELL: "/bin/sh" } });
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the terminal's escape sequences separate the redraws
  return stdout.split(/\x1b(?:\[[\d?]*[A-Za-z]|[78])|[\r\n]/).filter((line) => line !== "");
}

test("short work ends with a one-line summary", () => {
  file("a", prose(5000));
  expect(onTerminal("huffpack a").screen).toMatch(/a: 5\.0 kB -> [\d.]+ kB \([\d.]+%, [^\n]+\/s\), a\.hfp\n$/);
});

test("-q, or a redirected standard error, shows nothing", () => {
  file("a", "a");
  expect(onTerminal("huffpack -q a && huffpack -f a 2> log && cat log")).toEqual({ status: 0, screen: "" });
});

test("decoded text is shown with nothing added", () => {
  file("a.hfp", compress("hello\n"));
  expect(onTerminal("huffpack -dc a.hfp")).toEqual({ status: 0, screen: "hello\n" });
});

test("restoring a .tgz mentions -x", () => {
  file("a.tar", "any");
  expect(onTerminal("huffpack -q --rm a.tar -o a.tgz && huffpack -d a.tgz").screen).toMatch(
    /a.tar: is a tar archive; -x/,
  );
});

test("a recovery with losses is not summed up as a success", () => {
  file("a.hfp", withDamagedBlock(compress(prose(MIB)), 1));
  expect(onTerminal("huffpack -t --recover a.hfp").screen).toMatch(/^huffpack: a.hfp: lost bytes [^\n]*\n$/);
});

test.each([
  [80, /^\[[=-]{24}\] \d+% {2}[\d.]+ .?B\/s {2}.+ left {2}長+/],
  [34, /^\d+% {2}[\d.]+ .?B\/s {2}.+ left/],
])("long work shows its speed and time left within %d columns", (columns, pattern) => {
  const name = `${"長".repeat(40)}.hfp`;
  truncateSync(path(file("zeros", "")), 200 * MIB);
  run("huffpack", ["--rm", "zeros", "-o", name]);
  const lines = barsOf(`huffpack -dc -T1 ${name}`, columns);
  expect(lines.pop()).toMatch(/-> 209\.7 MB/);
  expect(lines[0]).toMatch(pattern);
  for (const line of lines) expect(line.replaceAll("長", "..").length).toBeLessThan(columns);
});

test.each([
  ["huffpack", 1, "not written to a terminal without -f"],
  ["huffpack -c a", 1, "not written to a terminal without -f"],
  ['huffpack a -o "$(tty)"', 1, "not written to a terminal without -f"],
  ["huffpack train a -o -", 1, "not written to a terminal without -f"],
  ["huffpack -d", 1, "not read from a terminal without -f"],
  ["huffpack info -", 2, "name the compressed files"],
  ["huffpack explain", 2, "nothing to explain"],
])("%s is refused", (command, status, message) => {
  file("a", "a");
  expect(onTerminal(command)).toEqual({ status, screen: expect.stringMatching(`^huffpack: [^\\n]*${message}.*\\n$`) });
  expect(list()).toEqual(["a"]);
});

test("-f writes compressed bytes to it", () => {
  file("a", "a");
  expect(onTerminal("huffpack -cf a")).toEqual({ status: 0, screen: expect.stringContaining("HFP") });
});

test.each(["", "decompress", "explain", "train"])("huffpack %s --help fits in 80 columns", (command) => {
  const lines = onTerminal(`huffpack ${command} --help`).screen.split("\n");
  expect(lines).toContain("Examples:");
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
});
