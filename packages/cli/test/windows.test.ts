import fs from "node:fs";
import { compress } from "@huffpack/wasm";
import { gzip } from "@huffpack/wasm/gzip";
import { openZip, zip } from "@huffpack/wasm/zip";
import { expect, test } from "vitest";
import { writeZip } from "../../../tests/codec/fuzz/writer/zip.js";
import { fail, file, list, path, preloaded, read, readText, refuseUsage, start, succeed, until } from "./support.js";

// Each of these makes Node behave here as its documentation says that it does on Windows. They reach what the install
// tests, which run Windows's own Node under Wine, cannot: consoles, signals and unusual disks.

const onWindows = (code = "") => preloaded(`Object.defineProperty(process, "platform", { value: "win32" }); ${code}`);

test("a reader that leaves, which gives EOF there, is no failure", () => {
  const leaving = `around("writeSync", (write, fd, ...rest) => {
    if (fd === 1) throw Object.assign(new Error("end of file"), { code: "EOF" });
    return write(fd, ...rest);
  });`;
  expect(succeed(["-c", file("a", "a")], onWindows(leaving)).stderr).toBe("");
  fail(["-c", "a"], "standard output: end of file", preloaded(leaving));
});

test.each(["NUL", "nul", "NUL:", "\\\\.\\NUL"])("-o %s writes to the device, and keeps the source", (name) => {
  const device = `around("openSync", (open, path, ...rest) => open(path === ${JSON.stringify("\\\\.\\nul")} ? "/dev/null" : path, ...rest));`;
  expect(succeed(["--rm", file("a", "a"), "-o", name], onWindows(device)).stderr).toContain("a: kept");
  expect(list()).toEqual(["a"]);
});

test("a device's name is never a default target, and is an ordinary name elsewhere", () => {
  fail(["-d", "--rm", file("nul.hfp", compress("a"))], "nul: is the name of a device", onWindows());
  succeed(["-d", "nul.hfp"]);
  expect(list()).toEqual(["nul", "nul.hfp"]);
});

test.each([
  ["..\\up", "up"],
  ["c:up", "up"],
  [".. ", "a"],
])("-N restores the stored name %j as %j", (name, restored) => {
  succeed(["-dN", "--rm", file("a.gz", gzip("a", { name }))], onWindows());
  expect(list()).toEqual([restored]);
});

test.each(["\\z", ":z"])("the suffix %s, which would name a folder's file or a stream, is refused", (suffix) => {
  refuseUsage(["--rm", "-S", suffix, file("a", "a")], "Expected the end of a file name", onWindows());
});

test.for([
  ["in/*.TXT", ["(1).txt", "a.txt"]],
  ["in/?.*", ["a.txt", "b.log"]],
  ["in/(1)*", ["(1).txt"]],
  ["in/*.*", ["(1).txt", "a.txt", "b.log", "plain"]],
])("the wildcards in %s are expanded there, and nowhere else", ([pattern, matches]) => {
  for (const name of ["(1).txt", "a.txt", "b.log", "plain"]) file(`in/${name}`, name);
  fail(["-c", pattern], "no such file");
  fail(["-c", `${pattern}?none`], "no such file", onWindows());
  expect(succeed(["-d"], { input: succeed(["-c", pattern], onWindows()).bytes }).stdout).toBe(matches.join(""));
});

test("a drive's name stands for its current folder, and not its root", () => {
  const drive = `for (const name of ["lstatSync", "statSync", "openSync"])
    around(name, (real, path, ...rest) => real(path === "c:a.hfp" ? "c:/a.hfp" : path, ...rest));`;
  file("c:/a.hfp", compress("a"));
  expect(succeed(["-trv", "c:"], onWindows(drive)).stderr).toMatch(/^c:a\.hfp: OK/);
});

test.each(["SIGINT", "SIGBREAK", "SIGHUP"])("%s removes the temporary file and ends the command", async (signal) => {
  const signals = `const kill = process.kill;
    process.kill = (pid, signal) => {
      if (!["SIGINT", "SIGTERM", "SIGKILL"].includes(signal)) throw new Error("kill ENOSYS");
      kill(pid, "SIGKILL");
    };
    process.on("SIGWINCH", () => process.emit("${signal}", "${signal}"));`;
  const { child, ended } = start(["-o", "out"], onWindows(signals));
  await until(() => list().length > 0);
  child.kill("SIGWINCH");
  expect(await ended).toMatchObject({ signal: "SIGKILL", stderr: "" });
  expect(list()).toEqual([]);
});

test("text reaches a console as Unicode, whatever its code page", () => {
  const legacyConsole = `require("tty").isatty = (fd) => fd === 1;
    around("fstatSync", (stat, fd, options) => Object.assign(stat(fd, options), fd === 1 && { isCharacterDevice: () => true }));
    const { writeSync } = fs;
    Object.defineProperty(process, "stdout", { value: { write: (bytes) => writeSync(1, bytes) } });
    before("writeSync", (fd) => { if (fd === 1) throw new Error("garbled"); });`;
  expect(succeed(["explain", "--text", "aabc", "--tree"], onWindows(legacyConsole)).stdout).toContain("├─");
  expect(succeed(["-d"], { input: compress("é\n"), ...onWindows(legacyConsole) }).stdout).toBe("é\n");
});

test("zip stores modes with which other systems can enter folders", async () => {
  fs.chmodSync(path(file("in/read-only", "")), 0o444);
  file("in/sub/a", "");
  const modes = `for (const call of ["lstatSync", "fstatSync"]) around(call, (real, ...args) => {
    const stats = real(...args);
    if (typeof stats?.mode === "number") stats.mode = (stats.mode & ~0o777) | (stats.mode & 0o200 ? 0o666 : 0o444);
    return stats;
  });`;
  succeed(["in", "-o", "x.zip"], onWindows(modes));
  expect((await openZip(read("x.zip"))).entries.map(({ mode }) => mode)).toEqual([0o755, 0o444, 0o755, 0o644]);
});

test("OneDrive's files and folders, which a listing shows as links, are packed as what they are", async () => {
  file("in/sub/a", "text");
  const listing = `around("readdirSync", (real, ...args) => real(...args).map(({ name }) =>
    ({ name, isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false })));`;
  succeed(["in", "-o", "x.zip"], onWindows(listing));
  expect(await (await openZip(read("x.zip"))).get("in/sub/a").text()).toBe("text");
});

test("without the privilege for links, each becomes a file that holds its target, and --rm keeps the archive", () => {
  file(
    "x.zip",
    zip([
      { name: "a", data: "text" },
      { name: "b", kind: "link", data: "a" },
    ]),
  );
  const { stderr } = succeed(["-d", "--rm", "x.zip"], onWindows('refuse("symlinkSync", "EPERM");'));
  expect(stderr).toMatch(/allows no links here, so b is a file .*\n.*x.zip: kept/);
  expect([list(), readText("x/a"), readText("x/b")]).toEqual([["x", "x.zip"], "text", "a"]);
});

test("a RAM disk, on which the system cannot give a real path, can be written to", () => {
  const ramDisk = onWindows(
    'fs.realpathSync.native = () => { throw Object.assign(new Error(), { code: "EISDIR" }); };',
  );
  succeed(["-d", file("x.zip", zip({ a: "text" })), "-o", "out"], ramDisk);
  succeed(["out", "-fo", "x.zip"], ramDisk);
  expect(succeed(["-dc", "x.zip"]).stdout).toBe("text");
});

test("a name with a colon is refused there, by -t too, and is ordinary elsewhere", () => {
  file("x.zip", writeZip([{ name: "Q: what.txt" }]));
  for (const flag of ["-t", "-d"]) fail([flag, "x.zip"], "cannot be the name of a file on Windows", onWindows());
  succeed(["-d", "x.zip"]);
  succeed(["Q: what.txt", "-o", "y.zip"]);
  expect(list()).toEqual(["Q: what.txt", "x.zip", "y.zip"]);
});
