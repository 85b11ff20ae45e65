// tar archives past each limit in docs/limits.md.
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import {
  base256,
  END,
  entry,
  GNU,
  longName,
  octal,
  pax,
  sparse,
  writeTar,
} from "../../../tests/codec/fuzz/writer/tar.js";
import { frameOf, rawBlock, runBlock } from "../../../tests/codec/fuzz/writer/zstd.js";
import { call, capped, command, expectRefusal, library, times } from "./capped.js";
import { expectError, file, list, MIB } from "./support.js";

const READERS = {
  untar: call('untar(fs.readFileSync("x"), options);'),
  untarStream: call('for await (const entry of untarStream(fs.createReadStream("x"), options)) await entry.bytes();'),
  extractTar: call('await extractTar("x", "out", options);'),
  "-xt": command("-xt", "x"),
  "-x": command("-x", "-o", "out", "x"),
};
const ALL = Object.keys(READERS);
const EXTRACTING = ["extractTar", "-xt", "-x"];

const small = { name: "small", data: "a little" };
const named = (name, more) => Buffer.concat([longName(name), entry({ name, ...more })]);
const hole = (name, size) => sparse("1.0", name, size, [[size, ""]]);
const mapOf = (data) => writeTar(pax({ "GNU.sparse.major": 1, "GNU.sparse.realsize": 9 }), { data });

/** These bytes and then ten gigabytes of one value, in a third of a megabyte. */
const inZstd = (start, byte = 0, windowLog = 20) =>
  frameOf([rawBlock(start), ...times(80_000, () => runBlock(byte, MIB / 8))], { windowLog });

function gnuMap(blocks) {
  const fields = (count) => `${octal(0)}${octal(0)}`.repeat(count);
  const more = Buffer.from(`${fields(21)}\x01`.padEnd(512, "\0"));
  return Buffer.concat([
    entry({ type: "S", magic: GNU, more: { 386: fields(4), 482: [1] } }),
    ...times(blocks, () => more),
  ]);
}

describe("reading", () => {
  test.for([
    { title: "a long name of 16,001 bytes", bytes: () => writeTar(named("n".repeat(16_001))), cause: /limit of 16000/ },
    {
      title: "a link's target of 1 MB",
      bytes: () => writeTar(pax({ linkpath: "n".repeat(1e6) }), { type: "2" }),
      cause: /limit of 16000/,
    },
    { title: "a pax header of 8 GB", bytes: () => writeTar({ type: "x", size: 8e9 }), cause: /limit of 1048576/ },
    { title: "a map that states 2^40 regions", bytes: () => mapOf(`${2 ** 40}\n`), cause: /regions passes the limit/ },
    { title: "a GNU map that goes on and on", bytes: () => gnuMap(50_000), cause: /regions passes the limit/ },
    { title: "a map that is one endless line", bytes: () => mapOf("1".repeat(5e6)), cause: /bad sparse map/ },
    {
      title: "a map of the oldest form over many pax headers",
      bytes: (lines = pax(times(30_000, () => ["GNU.sparse.offset", 0]))) => writeTar(...times(40, () => lines), small),
      cause: /passes the limit/,
    },
    {
      title: "a hole over the given limit",
      bytes: () => writeTar(hole("a", 1e9)),
      limit: 1e7,
      cause: /limit of 10000000 bytes/,
    },
    {
      title: "many holes that together pass the given limit",
      bytes: () => writeTar(...times(2000, (index) => hole(`${index}`, 1e6))),
      limit: 1e7,
      cause: /limit of 10000000 bytes/,
    },
    {
      title: "a hole over the default limit",
      bytes: () => writeTar(hole("a", 2 ** 31 + 1)),
      cause: /limit of 2147483648 bytes/,
      readers: ["untar", "untarStream"],
    },
    {
      title: "many hard links that together pass the default limit",
      bytes: () =>
        writeTar(
          { data: Buffer.alloc(1e6) },
          ...times(3000, (index) => ({ name: `${index}`, type: "1", target: "file" })),
        ),
      cause: /limit of 2147483648 bytes/,
      readers: ["untar"],
    },
    {
      title: "a size of 2 GB that is not there",
      bytes: () => writeTar({ ...small, size: 2e9 }),
      cause: /unexpected end/,
    },
    { title: "a size over 2^53", bytes: () => writeTar({ ...small, size: base256(2 ** 60) }), cause: /bad size/ },
    {
      title: "much after the end",
      bytes: () => Buffer.concat([writeTar(small), Buffer.alloc(2e7, 1)]),
      cause: /other data follows/,
    },
    { title: "a later volume", bytes: () => writeTar({ type: "M" }), cause: /split into volumes/ },
    ...[
      ["a bomb over the given limit", () => inZstd(entry({ size: 8e9 })), /limit of 10000000 bytes/, 1e7],
      ["a bomb after the end", () => inZstd(writeTar(small), 1), /other data follows/],
      [
        "a bomb of zeros after the end",
        () => inZstd(writeTar(small)),
        /headers and zeros pass the limit of 67108864/,
        1e7,
      ],
      [
        "a size past the disk's free space",
        () => gzipSync(entry({ size: base256(2 ** 52) })),
        /free space|unexpected end/,
      ],
      ["a window of 2 GiB", () => inZstd(END, 0, 31), /window of 2147483648 bytes/],
      ["a name with ..", () => writeTar(small, { name: "../x" }), /outside the target/],
      ["a name of 513 parts", () => writeTar(small, named(`${"a/".repeat(512)}b`)), /over 512 parts/],
      ["a name of 8,000 parts", () => writeTar(small, named(`${"a/".repeat(7999)}b`)), /over 4096 characters/],
      [
        "names that meet",
        () => writeTar(...times(5000, (index) => ({ name: `${index}` })), { name: "0/a" }),
        /would land on/,
      ],
      [
        "a target too long for a link",
        () => writeTar(longName("t".repeat(5000), "K"), { type: "2" }),
        /target is too long/,
      ],
      ["a hard link to nothing", () => writeTar(small, { type: "1", target: "absent" }), /names no earlier file/],
    ].map(([title, bytes, cause, limit]) => ({ title, bytes, cause, limit, readers: EXTRACTING })),
  ])("refuses $title", ({ bytes, limit, cause, readers = ALL }) => {
    file("x", bytes());
    for (const name of readers) {
      expectRefusal(READERS[name](limit), cause, name);
      expect(list(), name).toEqual(["x"]);
    }
  });

  test("the caps do stop a reader that has no cause to refuse", () => {
    file("x", writeTar(hole("a", 1e9)));
    expectRefusal(READERS.untar(), /no memory/);
    file("x", writeTar(small));
    expect(ALL.filter((name) => name !== "-x" && READERS[name]().status !== 0)).toEqual([]);
  });
});

describe("writing", () => {
  test("the command refuses a tree that is too deep to extract", () => {
    file(`${"a/".repeat(512)}b`, "");
    expectError(capped("huffpack", "--format", "tar", "a"), /has over 512 parts/);
    expect(list()).toEqual(["a"]);
  });

  test.for(["tar(files)", "for await (const _ of tarStream(files));"])("%s refuses too long a name", (code) => {
    expectRefusal(library(`const files = { ["a".repeat(1e6)]: "" }; ${code}`), /over 4096 characters/, code);
  });
});
