import { compress } from "@huffpack/wasm";
import { gzip } from "@huffpack/wasm/gzip";
import { expect, test } from "vitest";
import { fail, file, list, preloaded, refuseUsage, start, succeed, until } from "./support.js";

// These tests do not run on Windows. Each makes Node behave here as its documentation says that it does there.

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
