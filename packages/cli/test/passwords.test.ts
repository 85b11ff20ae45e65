import { openZip, unzip, zip } from "@huffpack/wasm/zip";
import { zipPassword } from "@huffpack/wasm/zip/node";
import { describe, expect, test } from "vitest";
import { withAes } from "../../../tests/codec/fuzz/writer/ciphers.js";
import { writeZip } from "../../../tests/codec/fuzz/writer/zip.js";
import {
  expectBytes,
  expectError,
  fail,
  file,
  list,
  MIB,
  needs,
  prose,
  read,
  readText,
  refuseUsage,
  shell,
  succeed,
  typedOnTerminal,
} from "./support.js";

const TEXT = "pässword";
const password = zipPassword(TEXT);
const withPassword = { env: { HUFFPACK_PASSWORD: TEXT } };
/** A session of its own has no terminal. */
const DETACHED = { detached: true };
const secretZip = () => file("x.zip", zip({ "d/a": "one", "d/b": "two" }, { password }));

test("only --encrypt encrypts, on any number of threads and with --rm", async () => {
  const large = prose(5 * MIB);
  succeed([file("d/large", large).slice(0, 1), "-o", "plain.zip"], withPassword);
  expect((await openZip(read("plain.zip"))).get("d/large").isEncrypted).toBe(false);
  succeed(["d", "--encrypt", "--rm", "-T3", "-o", "x.zip"], withPassword);
  expectBytes(unzip(read("x.zip"), { password }).get("d/large"), large);
  expect(() => unzip(read("x.zip"))).toThrow(/is encrypted/);
  succeed(["-x", "--rm", "x.zip"], withPassword);
  expectBytes(read("d/large"), large);
});

test("--rm keeps an archive with two copies of a name that no CRC-32 shows to be equal", () => {
  file("x.zip", writeZip(["first", "other"].map((content) => withAes({ name: "f", content }, TEXT))));
  expect(succeed(["-x", "--rm", "x.zip", "-o", "out"], withPassword).stderr).toContain("x.zip: kept");
  expect([list(), readText("out/f")]).toEqual([["out", "x.zip"], "other"]);
});

test("a variable that is not UTF-8 is refused, since Node would change it", () => {
  file("a", "secret");
  expectError(shell(`HUFFPACK_PASSWORD=$(printf 'p\\344') huffpack --encrypt a -o x.zip`), /not valid UTF-8/);
  expect(list()).toEqual(["a"]);
});

test.for([
  ["a line end", `${TEXT}\n`],
  ["Notepad's mark", `\ufeff${TEXT}\r\nmore`],
  ["PowerShell's UTF-16", Buffer.from(`\ufeff${TEXT}\r\n`, "utf16le")],
])("a password file with %s comes before the variable", ([, content]) => {
  const words = ["-dc", secretZip(), "--password-file", file("key", content)];
  expect(succeed(words, { env: { HUFFPACK_PASSWORD: "wrong" } }).stdout).toBe("onetwo");
});

test("a missing or wrong password is named, and listing needs none", () => {
  fail(["-x", secretZip()], /no terminal.*HUFFPACK_PASSWORD/, DETACHED);
  fail(["-x", "x.zip"], /password is wrong for "d\/a"/, { env: { HUFFPACK_PASSWORD: "wrong" } });
  fail(["--encrypt", "x.zip", "-o", "y.zip"], /password is needed/, { ...DETACHED, env: { HUFFPACK_PASSWORD: "" } });
  expect(succeed(["-l", "x.zip"], DETACHED).stdout).toMatch(/d\/a {2}\(encrypted\)/);
  expect(list()).toEqual(["x.zip"]);
});

test("a password is never an argument, and never given in vain", () => {
  expect(refuseUsage(["-x", secretZip(), "--password=hunter2"], /other users can see/).stderr).not.toContain("hunter2");
  refuseUsage(["x.zip", "-o", "y.zip", "--password-file", file("key", TEXT)], /only with --encrypt/);
  refuseUsage(["x.zip", "--encrypt"], /does not take --encrypt/);
});

describe("on a terminal", () => {
  async function typed(context, command, ...keys) {
    needs(context, "script from util-linux", "script -qec true /dev/null");
    return typedOnTerminal(command, /Password: |Again: /g, keys);
  }

  test("it is asked for once and not shown, even while the archive is piped in", async (context) => {
    const { status, stdout } = await typed(context, `cat ${secretZip()} | huffpack -x`, `${TEXT}x\x7f\r`);
    expect([status, readText("d/b"), stdout.includes(TEXT)]).toEqual([0, "two", false]);
  });

  test("a new one is typed twice", async (context) => {
    const command = `huffpack --encrypt ${file("a", "one")} -o x.zip`;
    expect((await typed(context, command, `${TEXT}\r`, "other\r")).stdout).toMatch(/passwords differ/);
    expect(list()).toEqual(["a"]);
    await typed(context, command, `${TEXT}\r`, `${TEXT}\r`);
    expectBytes(unzip(read("x.zip"), { password }).get("a"), Buffer.from("one"));
  });

  test("Ctrl+C leaves nothing, and the terminal as it was", async (context) => {
    const { stdout } = await typed(
      context,
      `huffpack --encrypt ${file("a", "one")} -o x.zip; echo status $?; stty -a`,
      "ab\x03",
    );
    expect([list(), stdout]).toEqual([["a"], expect.stringMatching(/status 130.* echo /s)]);
  });
});
