// Wine is not Windows, but the Node is Windows's own, with its paths, its file flags, its pipes and its threads.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { text } from "../app/checks/samples.js";
import { expectedReport } from "../support/expected-report.js";
import { app, newFolder, run, runtime, tarballs, tool } from "../support/sandbox.js";
import { attemptOnWindows, windowsPath } from "../support/wine.js";

const large = Buffer.concat([text, text, text, text]);
const PASSWORD = { HUFFPACK_PASSWORD: "pässword" };

let command;

/** Wine's cmd.exe cannot run the script that npm writes for a command, so this calls what that script would. */
const attempt = (folder, line) =>
  attemptOnWindows(folder, line.replace(/(?<=^|\| )huffpack /g, `${command} `), PASSWORD);

function onWindows(folder, line) {
  const { status, stdout, stderr } = attempt(folder, line);
  expect({ line, status, stderr }).toEqual({ line, status: 0, stderr: "" });
  return stdout;
}

const onLinux = (folder, line) => run(folder, [tool("huffpack"), ...line.split(" ")], { env: PASSWORD });

function folderWith(files) {
  const folder = newFolder();
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(join(folder, name), content);
  return folder;
}

beforeAll(() => {
  const project = folderWith({ "package.json": "{}" });
  const npm = `node ${windowsPath(runtime("npm-10/bin/npm-cli.js"))}`;
  onWindows(project, `${npm} install --offline --no-audit --no-update-notifier ${windowsPath(tarballs.cli)}`);
  const bin = join(project, "node_modules/.bin");
  const [, target] = /"%dp0%(\S+huffpack\.cjs)"/.exec(fs.readFileSync(join(bin, "huffpack.cmd"), "utf8"));
  command = `node ${windowsPath(bin)}${target}`;
});

describe("the libraries", () => {
  test("run on a Node that says it is Windows's", () => {
    expect(String(onWindows(app, "node -p process.platform"))).toBe("win32\n");
  });

  test.for(["print-report.js", "print-report.cjs"])("run %s on WebAssembly, with Linux's bytes", (script) => {
    expect(JSON.parse(onWindows(app, `node ${script}`))).toEqual(expectedReport({ hasNodeStreams: true }));
  });

  test("run the pool on workers", () => {
    expect(String(onWindows(app, "node pool\\print.js"))).toBe("workers\n");
  });
});

describe("the command, as Windows's npm installs it", () => {
  test.for(["hfp", "gz", "zst"])("writes Linux's bytes as .%s, and restores them with --rm", async (format) => {
    const folder = folderWith({ "a log": large });
    const expected = await run(folder, [tool("huffpack"), "-nc", "--format", format, "a log"]);
    onWindows(folder, `huffpack -n -T2 --rm --format ${format} "a log"`);
    expect(fs.readdirSync(folder)).toEqual([`a log.${format}`]);
    expect(fs.readFileSync(join(folder, `a log.${format}`)).equals(expected)).toBe(true);
    onWindows(folder, `huffpack -d --rm "${windowsPath(folder)}\\a log.${format}"`);
    expect(fs.readdirSync(folder)).toEqual(["a log"]);
    expect(fs.readFileSync(join(folder, "a log")).equals(large)).toBe(true);
  });

  test("keeps every byte through pipes and redirection", () => {
    const bytes = Buffer.concat([Buffer.from("\r\n\n\x1a\0\xff", "latin1"), large]);
    const folder = folderWith({ bytes });
    onWindows(folder, "huffpack < bytes > packed");
    expect(onWindows(folder, "huffpack -d < packed").equals(bytes)).toBe(true);
    expect(onWindows(folder, "huffpack -c bytes | huffpack -d").equals(bytes)).toBe(true);
  });

  test("writes to NUL, and overwrites nothing without -f", () => {
    const folder = folderWith({ a: "text", "a.hfp": "old" });
    onWindows(folder, "huffpack a -o NUL");
    expect(attempt(folder, "huffpack a")).toMatchObject({ status: 1, stderr: expect.stringContaining("exists") });
    expect([fs.readdirSync(folder), fs.readFileSync(join(folder, "a.hfp"), "utf8")]).toEqual([["a", "a.hfp"], "old"]);
    onWindows(folder, "huffpack -f a");
    expect(String(onWindows(folder, "huffpack -dc a.hfp"))).toBe("text");
  });

  test("expands the wildcards that cmd.exe leaves to it", () => {
    const folder = folderWith({ "a.txt": "1", "b.TXT": "2", "c.log": "3" });
    onWindows(folder, "huffpack --rm .\\*.txt");
    expect(fs.readdirSync(folder)).toEqual(["a.txt.hfp", "b.TXT.hfp", "c.log"]);
  });
});

describe("archives", () => {
  const LONG_AGO = new Date("2020-02-02T02:02:02Z");

  /** The deep path is past the 260 characters that old Windows programs can reach. */
  function folderWithTree() {
    const folder = newFolder();
    const deep = `top/${"a long name for a folder/".repeat(12)}`;
    for (const name of ["top/café/empty", deep]) fs.mkdirSync(join(folder, name), { recursive: true });
    const files = { "top/café/日本 😀.txt": "a\r\nb\n", "top/large": large, "top/none": "", [`${deep}end`]: "deep" };
    for (const [name, content] of Object.entries({ ...files, "top/read-only": "kept" })) {
      fs.writeFileSync(join(folder, name), content, { mode: name === "top/read-only" ? 0o444 : 0o644 });
      fs.utimesSync(join(folder, name), LONG_AGO, LONG_AGO);
    }
    return folder;
  }

  function stateOf(folder) {
    return fs
      .readdirSync(folder, { recursive: true })
      .sort()
      .map((name) => {
        const stats = fs.statSync(join(folder, name));
        return stats.isFile() ? [name, fs.readFileSync(join(folder, name), "latin1"), stats.mode, stats.mtime] : [name];
      });
  }

  const expectTreeIn = (folder, name) =>
    expect(stateOf(join(folder, name, "top"))).toEqual(stateOf(join(folder, "top")));

  const KINDS = ["x.zip", "x.zip --encrypt", "x.tar", "x.tar.gz", "x.tar.zst", "x.tar.hfp"];

  test.for(KINDS)("-o %s made on either system extracts on the other", async (output) => {
    const [name] = output.split(" ");
    const folder = folderWithTree();
    onWindows(folder, `huffpack top -o ${output}`);
    await onLinux(folder, `-x --rm ${name} -o linux`);
    expectTreeIn(folder, "linux");
    await onLinux(folder, `top -o ${output}`);
    onWindows(folder, `huffpack -x ${name} -o new\\windows`);
    onWindows(folder, `huffpack -xf --rm ${name} -o new\\windows`);
    expectTreeIn(folder, "new/windows");
    expect(fs.readdirSync(folder)).toEqual(["linux", "new", "top"]);
  });

  test.for(["x.zip", "x.tar.gz"])("%s goes both ways between Windows and bsdtar", (name) => {
    const folder = folderWithTree();
    const bsdtar = (...words) =>
      execFileSync("bsdtar", words, { cwd: folder, env: { ...process.env, LC_ALL: "C.UTF-8" } });
    onWindows(folder, `huffpack .\\top\\ -o ${name}`);
    fs.mkdirSync(join(folder, "linux"));
    bsdtar("-xf", name, "-C", "linux");
    expectTreeIn(folder, "linux");
    bsdtar("-caf", name, "top");
    onWindows(folder, `huffpack -x -o windows < ${name}`);
    expectTreeIn(folder, "windows");
  });

  test("a hard link stays one, and a symbolic link becomes a file that holds its target", async () => {
    const folder = folderWithTree();
    fs.linkSync(join(folder, "top/large"), join(folder, "top/same"));
    fs.symlinkSync("large", join(folder, "top/link"));
    await onLinux(folder, "top -o x.tar");
    const { status, stderr } = attempt(folder, "huffpack -x x.tar -o out");
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining("allows no links here") });
    expect(fs.statSync(join(folder, "out/top/same")).nlink).toBe(2);
    expect(fs.readFileSync(join(folder, "out/top/link"), "utf8")).toBe("large");
  });

  test.for(["aux.txt", "a:b", "ends."])("the name %s is refused, and nothing is left", async (name) => {
    const folder = folderWith({ first: "", [name]: "" });
    await onLinux(folder, `first ${name} -o x.tar`);
    const { status, stderr } = attempt(folder, "huffpack -x x.tar -o out");
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining("on Windows") });
    expect(fs.existsSync(join(folder, "out"))).toBe(false);
  });
});
