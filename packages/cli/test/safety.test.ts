import {
  chmodSync,
  chownSync,
  closeSync,
  constants,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { compress } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import {
  BLOCK,
  expectBytes,
  expectError,
  fail,
  fifo,
  file,
  huffpack,
  list,
  MIB,
  needs,
  needsOrdinaryUser,
  noise,
  ORDINARY_USER,
  path,
  preloaded,
  prose,
  read,
  readText,
  run,
  shell,
  start,
  succeed,
  until,
  withDamagedBlock,
} from "./support.js";

const text = prose(2 * BLOCK);
const packed = compress(text, { level: 4 });
const large = noise(3 * MIB);

const modeOf = (name) => statSync(path(name)).mode & 0o7777;
const temporaryFiles = () => list().filter((name) => name.startsWith(".huffpack-"));
const hasPartialFile = () => temporaryFiles().some((name) => statSync(path(name)).size > BLOCK);

function link(name, target) {
  symlinkSync(target, path(name));
  return name;
}

describe("an existing target", () => {
  test("is overwritten only with -f", () => {
    file("a.hfp", "old");
    fail(["--rm", file("a", text)], "a.hfp: already exists; use -f");
    expect([list(), readText("a.hfp")]).toEqual([["a", "a.hfp"], "old"]);
    succeed(["-f", "a"]);
    expectBytes(read("a.hfp"), packed);
  });

  test("is kept even if it appears during the work", async () => {
    const { child, send, ended } = start(["-o", "out"]);
    await send(large);
    file("out", "old");
    child.stdin.end();
    expectError(await ended, "out: already exists");
    expect([list(), readText("out")]).toEqual([["out"], "old"]);
  });

  test("outlives damaged input, even with -f and --rm", () => {
    file("a", "old");
    fail(["-df", "--rm", file("a.hfp", withDamagedBlock(compress(text), 1))], "a.hfp: damaged data");
    expect([list(), readText("a")]).toEqual([["a", "a.hfp"], "old"]);
  });

  test.each(["-o a a", "-o ./sub/../a a", "-o soft a", "-o hard a", "-o a soft", "-o a < a", "-c a >> a", "a"])(
    "is refused if it is the input: %s",
    (words) => {
      file("a", "precious");
      mkdirSync(path("sub"));
      for (const name of ["soft", "a.hfp"]) link(name, "a");
      linkSync(path("a"), path("hard"));
      expectError(shell(`huffpack -f --rm ${words}`), "is the input itself");
      expect(readText("a")).toBe("precious");
    },
  );

  test("is followed if it is a link named by -o, and replaced if it is a link with the default name", () => {
    file("a", text);
    link("a.hfp", file("other", "old"));
    succeed(["-f", "a"]);
    expect([lstatSync(path("a.hfp")).isFile(), readText("other")]).toEqual([true, "old"]);
    succeed(["-f", "a", "-o", link("chosen", "other")]);
    expectBytes(read("other"), packed);
  });

  test("is found as the system finds it when .. follows a link", () => {
    file("far/inner/keep", "");
    link("jump", "far/inner");
    file("far/out", "old");
    file("out", "bystander");
    succeed(["-f", file("a", text), "-o", "jump/../out"]);
    expectBytes(read("far/out"), packed);
    expect(readText("out")).toBe("bystander");
    succeed(["a", "-o", "jump/../inner/new"]);
    expect(list("far/inner")).toEqual(["keep", "new"]);
  });

  test.each([
    ["sub", "sub: is a directory"],
    ["new/", "new/: names a folder"],
    ["missing/out", "missing/out: no such file"],
    ["a/out", "a/out: not a directory"],
    ["dangling", "dangling: is a symbolic link to nothing"],
    ["loop", "loop: too many symbolic links"],
    ["x".repeat(300), "name too long"],
  ])("that cannot be written is refused (%#)", (target, message) => {
    mkdirSync(path("sub"));
    link("dangling", "nothing");
    link("loop", "loop");
    fail(["-f", "--rm", file("a", "a"), "-o", target], message);
    expect(list()).toEqual(["a", "dangling", "loop", "sub"]);
  });
});

describe("links, FIFOs and devices", () => {
  test("a FIFO, and then /dev/null, is written to and not replaced", async (context) => {
    file("a", text);
    const { ended } = start(["-f", "--rm", "a", "-o", fifo("pipe")]);
    expectBytes(run("cat", ["pipe"]).bytes, packed);
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringContaining("a: kept") });
    expect(lstatSync(path("pipe")).isFIFO()).toBe(true);

    // An ordinary user could not replace the device, whatever the command did.
    needsOrdinaryUser(context);
    chmodSync(path("a"), 0o644);
    succeed(["--rm", "a", "-o", "/dev/null"], ORDINARY_USER);
    expect(list()).toEqual(["a", "pipe"]);
  });

  test("a FIFO with the default name is not replaced", () => {
    fifo("a.hfp");
    fail(["-f", file("a", "a")], "a.hfp: is not a regular file");
    expect(lstatSync(path("a.hfp")).isFIFO()).toBe(true);
  });

  test("a link to standard output appends as standard output does", () => {
    file("log", "before ");
    link("stdout", "log");
    expect(shell("huffpack -d -o stdout >> log", { input: compress("after") }).status).toBe(0);
    expect(readText("log")).toBe("before after");
  });

  test("they are skipped with a warning, by name and under -r", () => {
    file("target", "data");
    mkdirSync(path("top"));
    const names = [link("top/link", "../target"), fifo("top/pipe"), link("top/up", "..")];
    for (const args of [names, ["-r", "top"], ["-rc", "top"]]) {
      const { stdout, stderr } = succeed(["-f", "--rm", ...args]);
      expect(stderr).toMatch(/link: is a symbolic link; skipped.*\n.*pipe: is a FIFO; skipped.*\n.*up: is a symbolic/);
      expect(stdout).toBe("");
    }
    expect([list(), list("top")]).toEqual([
      ["target", "top"],
      ["link", "pipe", "up"],
    ]);
  });

  test("they are read with -c or -o, and never removed", () => {
    succeed(["--rm", link("link", file("a", text)), "-o", "out"]);
    expectBytes(read("out"), packed);
    fifo("pipe");
    expectBytes(shell("cat a > pipe & huffpack -c --rm pipe").bytes, packed);
    expect(list()).toEqual(["a", "link", "out", "pipe"]);
  });
});

describe("--rm", () => {
  test.each([["-c"], ["-k"], ["-o", "-"]])("keeps the source with %s", (...flags) => {
    succeed(["--rm", ...flags, file("a", "a")]);
    expect(readText("a")).toBe("a");
  });

  const withHooks = (code, args) => huffpack(args, preloaded(code));

  test("syncs the output and its folder before it removes the source", () => {
    const { stderr } = withHooks(
      `before("fsyncSync", (fd) => console.error(fs.fstatSync(fd).isFile() ? "sync file" : "sync folder"));
       before("linkSync", (_, name) => console.error("name", name));
       before("unlinkSync", (name) => name === "a" && console.error("remove a"));`,
      ["--rm", file("a", text)],
    );
    expect(stderr).toBe("sync file\nname a.hfp\nsync folder\nremove a\n");
  });

  const ENDINGS = {
    "has a wrong byte":
      "fs.readSync(fd, byte, 0, 1, size >> 1); byte[0] ^= 0x5a; fs.writeSync(fd, byte, 0, 1, size >> 1);",
    "is cut short": "fs.ftruncateSync(fd, size - 9);",
    "goes on too long": "fs.writeSync(fd, 'more', size);",
  };
  /** Damages each temporary file on the disk, behind the command's back, when it is about to be read again. */
  const damaging = (ending) => `
    const written = new Set();
    around("openSync", (open, name, ...rest) => { const fd = open(name, ...rest); if (/\\.tmp$/.test(name)) written.add(fd); return fd; });
    before("fstatSync", (fd) => {
      if (!written.delete(fd)) return;
      const [{ size }, byte] = [fs.fstatSync(fd), Buffer.alloc(1)];
      ${ending}
    });`;

  describe.each(["hfp", "gz", "huf", "hzip", "huffh"])("with the %s format", (format) => {
    test.each(Object.keys(ENDINGS))("keeps the source, both ways, if the output %s", (fault) => {
      const flags = format === "hfp" ? ["--no-checksum"] : ["--format", format];
      const message = /the output does not match it .*, so it was kept/;
      file("a", text.subarray(0, 20_000));
      expectError(withHooks(damaging(ENDINGS[fault]), [...flags, "--rm", "a"]), message);
      expect(list()).toEqual(["a"]);

      succeed([...flags, "--rm", "a"]);
      const sources = list();
      file("a", "old");
      expectError(withHooks(damaging(ENDINGS[fault]), ["-df", "--rm", `a.${format}`]), message);
      expect([list(), readText("a")]).toEqual([["a", ...sources], "old"]);
    });
  });

  test("keeps the source if the output is a valid file of other bytes", () => {
    const misreading = `around("readSync", (read, fd, bytes, at, size, position) => {
      const got = read(fd, bytes, at, size, position);
      if (position === null && got === ${text.length}) bytes[77] ^= 1;
      return got;
    });`;
    expectError(withHooks(misreading, ["--rm", file("a", text)]), "they differ at byte 77");
    expect(list()).toEqual(["a"]);
  });

  test("a source that grows is kept, and without --rm is warned of", () => {
    const growing = `around("readSync", (read, fd, bytes, ...rest) => {
      const got = read(fd, bytes, ...rest);
      if (got === 0 && bytes.length === ${MIB}) fs.appendFileSync("a", " more");
      return got;
    });`;
    expectError(withHooks(growing, ["--rm", file("a", "some")]), "a: changed while it was read");
    expect(list()).toEqual(["a"]);
    expectError(withHooks(growing, [file("a", "some")]), "a: grew while it was read", 0);
    expectBytes(read("a.hfp"), compress("some", { level: 4 }));
  });

  test("keeps the source if the sync fails", () => {
    expectError(
      withHooks(`before("fsyncSync", () => { throw new Error("disk fault"); });`, ["--rm", file("a", "a")]),
      "disk fault",
    );
    expect(list()).toEqual(["a"]);
  });

  test("keeps a source that changed meanwhile", () => {
    const result = withHooks(`before("linkSync", () => fs.appendFileSync("a", " more"));`, ["--rm", file("a", "some")]);
    expectError(result, "a: changed while it was read");
    expect(readText("a")).toBe("some more");
  });

  test("keeps the source and the older target on a signal just before the end", () => {
    file("a.hfp", "old");
    const result = withHooks(`before("fsyncSync", () => process.kill(process.pid));`, ["-f", "--rm", file("a", "a")]);
    expect([result.signal, list(), readText("a.hfp")]).toEqual(["SIGTERM", ["a", "a.hfp"], "old"]);
  });
});

describe("signals", () => {
  test.each([
    ["SIGINT", "-T1"],
    ["SIGINT", "-T2"],
    ["SIGTERM", "-T1"],
    ["SIGTERM", "-T2"],
    ["SIGHUP", "-T0"],
  ])("%s with %s, while waiting for input, leaves only the older target", async (signal, threads) => {
    const { child, send, ended } = start([threads, "-f", "-o", file("out", "old")]);
    await send(large);
    await until(hasPartialFile);
    expect(modeOf(temporaryFiles()[0])).toBe(0o600);
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, stderr: "" });
    expect([list(), readText("out")]).toEqual([["out"], "old"]);
  });

  test("SIGKILL leaves nothing under the final name, and -r passes over what it leaves", async () => {
    const { child, send, ended } = start(["-o", "out"]);
    await send(large);
    await until(hasPartialFile);
    child.kill("SIGKILL");
    await ended;
    succeed(["-r", "."]);
    expect(list()).toEqual([expect.stringMatching(/^\.huffpack-.*\.tmp$/)]);
  });

  test.each(["-T1", "-T2"])("SIGTERM with %s ends a write to a FIFO that nobody empties", async (threads) => {
    const reader = openSync(path(fifo("pipe")), constants.O_RDWR);
    const { child, ended } = start([threads, file("a", large), "-o", "pipe"]);
    // The first block is larger than the FIFO, so once more than the frame's header has come, the writer is stuck.
    for (let got = 0; got < 100; ) got += readSync(reader, Buffer.alloc(100));
    child.kill("SIGTERM");
    expect((await ended).signal).toBe("SIGTERM");
    closeSync(reader);
  });
});

describe("no room", () => {
  test.each(["-T1 a", "-T2 a", "-d -T1 a.hfp", "-d -T2 a.hfp"])(
    "a file size limit stops %s with nothing lost",
    (words) => {
      const packedLarge = compress(large);
      file("a", large);
      file("a.hfp", packedLarge);
      expectError(shell(`ulimit -f 2000; huffpack -f --rm ${words}`), /a(\.hfp)?: file too large/);
      expect(list()).toEqual(["a", "a.hfp"]);
      expectBytes(read("a"), large);
      expectBytes(read("a.hfp"), packedLarge);
    },
  );

  test("a full disk leaves only the older target", (context) => {
    mkdirSync(path("disk"));
    const mount = "mount -t tmpfs -o size=1m none disk";
    needs(context, "a private mount namespace", `unshare -rm ${mount}`);
    const script = `${mount}; echo old > disk/out; huffpack -f --rm ${file("a", large)} -o disk/out`;
    const result = run("unshare", ["-rm", "sh", "-c", `${script}; status=$?; ls -A disk; cat disk/out; exit $status`]);
    expect(expectError(result, "disk/out: no space left on device").stdout).toBe("out\nold\n");
    expectBytes(read("a"), large);
  });

  test.for(["-c a", "explain a", "--help"])("%s reports a full standard output", (words, context) => {
    context.skip(!existsSync("/dev/full"), "needs /dev/full");
    file("a", "a");
    expectError(shell(`huffpack ${words} > /dev/full`), "standard output: no space left on device");
  });
});

describe("modes and times", () => {
  test.each([0o640, 0o400, 0o755])("mode %d and the modification time carry over both ways", (mode) => {
    const modified = new Date("2001-02-03T04:05:06.500Z");
    chmodSync(path(file("a", "a")), mode);
    utimesSync(path("a"), modified, modified);
    expect(shell("umask 077; huffpack --rm a && huffpack -d a.hfp").status).toBe(0);
    for (const name of ["a", "a.hfp"]) expect([modeOf(name), statSync(path(name)).mtime]).toEqual([mode, modified]);
  });

  test.for([
    "1700000000.123000",
    "1700000000.999999",
    "1700000000.000001",
    "1700000000.000000",
    "4000000000.123457",
    "-100.123000",
  ])("the time %s keeps its microseconds both ways", (time, context) => {
    needs(context, "GNU touch", `touch -d @${time} ${file("a", "a")}`);
    const { stdout } = shell("huffpack --rm a && huffpack -d a.hfp && stat -c %.6Y a.hfp a");
    expect(stdout).toBe(`${time}\n${time}\n`);
  });

  test.each([
    ["fchownSync", "owner", 0o640, 0o640],
    ["futimesSync", "times", 0o640, 0o640],
    ["fchmodSync", "mode", 0o644, 0o600],
    ["fchmodSync", "mode", 0o400, 0o400],
  ])("a refused %s is a warning, and gives no wider rights (%#)", (call, what, mode, expectedMode) => {
    chmodSync(path(file("a", text)), mode);
    const result = huffpack(["--rm", "a"], preloaded(`refuse("${call}", "EACCES");`));
    expectError(result, `a.hfp: written, but its ${what} could not be set`, 0);
    expect([list(), modeOf("a.hfp")]).toEqual([["a.hfp"], expectedMode]);
    expectBytes(read("a.hfp"), packed);
  });

  test("a group that was shut out gains nothing when it cannot be kept", (context) => {
    context.skip(ORDINARY_USER.gid === undefined, "needs two groups");
    chownSync(path(file("a", "a")), 0, ORDINARY_USER.gid);
    chmodSync(path("a"), 0o604);
    succeed(["a"], preloaded('refuse("fchownSync", "EACCES");'));
    expect(modeOf("a.hfp")).toBe(0o600);
  });

  test("output from standard input follows the umask", () => {
    chmodSync(path(file("a", "a")), 0o600);
    shell("umask 027; huffpack -o out < a");
    expect(modeOf("out")).toBe(0o640);
  });

  test.for([
    ["an unreadable file", 0o777, 0o000, [], "top/a: permission denied", ["a"]],
    ["a read-only folder", 0o555, 0o644, [], "top/a.hfp: cannot be written, as the folder top is read-only", ["a"]],
    [
      "a source that cannot be removed",
      0o555,
      0o644,
      ["-o", "out"],
      "top/a: cannot be removed, as the folder top is read-only",
      ["a"],
    ],
    ["a folder that cannot be synced", 0o333, 0o644, [], "written, but the source is kept", ["a", "a.hfp"]],
  ])("%s is one error, and the source stays", ([, folderMode, fileMode, flags, message, left], context) => {
    needsOrdinaryUser(context);
    chmodSync(path(file("top/a", "a")), fileMode);
    chmodSync(path("top"), folderMode);
    const result = huffpack(["--rm", "top/a", ...flags], ORDINARY_USER);
    chmodSync(path("top"), 0o755);
    expectError(result, message);
    expect(list("top")).toEqual(left);
  });

  test("another user's set-ID bits and group rights are not passed on", (context) => {
    context.skip(ORDINARY_USER.uid === undefined, "needs two users");
    needsOrdinaryUser(context);
    chmodSync(path(file("a", "a")), 0o6775);
    expect(succeed(["a"], ORDINARY_USER).stderr).toBe("");
    expect(modeOf("a.hfp")).toBe(0o755);
  });
});

test.for([["-T1"], ["-T2"]])("long runs of zeros come back as holes with %s", ([threads], context) => {
  needs(context, "a file system with holes", 'truncate -s 1M probe && test "$(stat -c %b probe)" = 0');
  const zeros = Buffer.alloc(4 * MIB + 1);
  const plain = Buffer.concat([zeros, noise(MIB + 7), zeros, Buffer.from("x\0\0y"), zeros]);
  succeed(["-d", "--rm", threads, file("a.hfp", compress(plain))]);
  expectBytes(read("a"), plain);
  expect(statSync(path("a")).blocks * 512).toBeLessThan(2 * MIB);
});
