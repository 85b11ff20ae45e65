import { gzipSync } from "node:zlib";
import { compress } from "@huffpack/wasm";
import { describe, expect, test } from "vitest";
import { expectBytes, fail, file, list, MIB, noise, preloaded, prose, read, succeed } from "./support.js";

const joined = (...parts) => Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part) : part)));
const text = prose(600);
const packed = joined(gzipSync(text.subarray(0, 100)), gzipSync(text.subarray(100)));
const follows = `other data follows the compressed data, from offset ${packed.length}`;

/** Makes each read of standard input give at most so many bytes. */
const trickling = (size) =>
  preloaded(`around("read", (real, fd, buffer, at, length, ...rest) =>
    real(fd, buffer, at, Math.min(length, ${size}), ...rest));`);

describe.each([
  ["text", joined("plain text\n")],
  ["half a signature and text", joined("\x1fplain text\n")],
  ["zeros and text", joined(Buffer.alloc(21), "plain\0text\n")],
  ["zeros and half a signature", joined(Buffer.alloc(21), "\x1f")],
])("%s after gzip data", (_, junk) => {
  const input = joined(packed, junk);

  test("leaves the output, the source and status 1", () => {
    const message = `a.gz: ${follows}; ignored ${junk.length} bytes, and all before is intact`;
    fail(["-dq", "--rm", file("a.gz", input)], `${message}; the source is kept\n`);
    expectBytes(read("a"), text);
    expectBytes(read("a.gz"), input);
    expectBytes(fail(["-dc", "a.gz"], `${message}\n`).bytes, text);
    expectBytes(fail(["-d"], `standard input: ${follows}; ignored the rest`, { input, ...trickling(1) }).bytes, text);
  });

  test("is copied by -dcf, however it arrives", () => {
    expectBytes(succeed(["-dcf", "--format", "gz", file("a.gz", input)]).bytes, joined(text, junk));
    for (const size of [1, 7]) expectBytes(succeed(["-dcf"], { input, ...trickling(size) }).bytes, joined(text, junk));
  });
});

test("-t, -l and -f to a file report it too, and the other files are still done", () => {
  file("in/a.gz", joined(packed, "!"));
  file("in/b.gz", packed);
  for (const flags of ["-t", "-tf", "-l"]) fail([flags, "in/a.gz"], follows);
  fail(["-drf", "--rm", "--format", "gz", "in"], "ignored 1 byte,");
  expect(list("in")).toEqual(["a", "a.gz", "b"]);
  expectBytes(read("in/a"), text);
});

test.each([-1, 0, 1])("-dcf copies it when the gzip data ends %d bytes from the end of a chunk", (distance) => {
  // The first chunk is the eight bytes that tell the format.
  const end = 8 + MIB + distance;
  const content = noise(MIB - 1000);
  const member = gzipSync(content);
  const empty = gzipSync("");
  const name = Buffer.alloc(end - member.length - empty.length - 1, "n");
  const filler = joined(empty.subarray(0, 10), name, "\0", empty.subarray(10));
  filler[3] = 8; // The header holds a name.
  for (const junk of [joined("\x1f", prose(2 * MIB)), joined(Buffer.alloc(2 * MIB + 5), "end")]) {
    expectBytes(succeed(["-dcf", file("a.gz", joined(member, filler, junk))]).bytes, joined(content, junk));
  }
});

test.each([
  [".hfp", compress("a")],
  [".Z", Buffer.from("1f9d9068d228", "hex")],
  ["zstd", Buffer.from("28b52ffd0458", "hex")],
  ["gzip that follows zeros", joined(Buffer.alloc(9), packed)],
])("-dcf does not take %s for plain text", (_, junk) => {
  expectBytes(fail(["-dcf"], follows, { input: joined(packed, junk), ...trickling(1) }).bytes, text);
});

test("-dcf drops zeros that are only padding, and counts what it copies towards --max-output", () => {
  expectBytes(succeed(["-dcf"], { input: joined(packed, Buffer.alloc(512)) }).bytes, text);
  const input = joined(packed, "\0\0ab");
  fail(["-dcf", "--max-output", "603"], "limit of 603 bytes", { input });
  expectBytes(succeed(["-dcf", "--max-output", "604"], { input }).bytes, joined(text, "\0\0ab"));
});
