import { compress } from "@huffpack/wasm";
import { decodeStream, encodeStream, FORMATS, kindOfName, kindOfStart, SIGNATURE_BYTES } from "@huffpack/wasm/formats";
import { gunzip, gzip, inflate, inflateRaw } from "@huffpack/wasm/gzip";
import { createPool } from "@huffpack/wasm/pool";
import { tar } from "@huffpack/wasm/tar";
import { zip } from "@huffpack/wasm/zip";
import { zstdCompress } from "@huffpack/wasm/zstd";
import { expect, test } from "vitest";
import { expectSameBytes } from "./support/checks.js";
import { prose } from "./support/data.js";

const text = prose(50_000);
const WRITERS = { hfp: compress, gz: gzip, zst: zstdCompress, zip: (input, options) => zip({ input }, options) };
const through = async (bytes, stream) =>
  new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());

test("tar is known by its header, even if its first name looks like a signature", () => {
  expect(kindOfStart(tar({ BZh9: "" }).subarray(0, SIGNATURE_BYTES))).toBe(kindOfName("a.TAR").kind);
});

test.each(FORMATS.filter(({ levels }) => levels))("the description of $name is true", async (format) => {
  const write = WRITERS[format.name];
  const { lowest, highest } = format.levels;
  for (const level of [lowest, highest])
    expect(kindOfStart(write(text, { level }).subarray(0, SIGNATURE_BYTES))).toBe(format);
  expect(() => write(text, { level: highest + 1 })).toThrow(RangeError);
  const pool = createPool();
  expect(Object.keys(pool)).toEqual(expect.arrayContaining(format.verbs));
  await pool.close();
});

test.each(FORMATS.filter(({ isArchive }) => !isArchive))("the streams write and read $name", async ({ name }) => {
  for (const backend of ["js", "wasm"]) {
    const packed = await through(text, encodeStream(name, { level: 3, backend }));
    expectSameBytes(packed, WRITERS[name](text, { level: 3 }));
    expectSameBytes(await through(packed, decodeStream(name, { backend })), text);
    await expect(through(packed.subarray(0, -1), decodeStream(name))).rejects.toMatchObject({ code: "TRUNCATED" });
  }
});

test("the streams take an alias, and refuse an archive or an unknown name", async () => {
  expectSameBytes(await through(gzip(text), decodeStream("gzip")), text);
  for (const name of ["zip", "xz", undefined]) expect(() => encodeStream(name)).toThrow(/must be one of hfp, gz/);
});

test.each([
  ["notes.txt.hfp", "hfp", "notes.txt"],
  ["src.TGZ", "gz", "src.tar"],
  ["a.tzst", "zst", "a.tar"],
  ["a.tar.xz", "xz", "a.tar"],
  ["a/.gz", "gz", "a/restored"],
  [".tgz", "gz", "restored.tar"],
  ["notes.txt", undefined, undefined],
])("%s is known by its name", (name, kind, restoredName) => {
  expect([kindOfName(name)?.kind.name, kindOfName(name)?.restoredName]).toEqual([kind, restoredName]);
});

test("a foreign file is known by its start, and a plain or cut one is not", () => {
  expect(kindOfStart(Buffer.from("fd377a585a000004", "hex"))).toMatchObject({ name: "xz", opener: "xz -d" });
  expect(kindOfStart(gzip("text").buffer)?.name).toBe("gz");
  expect(() => kindOfStart(null)).toThrow(/expected a Uint8Array/);
  for (const start of ["PK is not enough", "\x1f", ""]) expect(kindOfStart(Buffer.from(start))).toBeUndefined();
});

const flipped = (bytes, at) => bytes.with(at, bytes.at(at) ^ 1);
const FAULTS = [
  ["DATA_SUM", gunzip, flipped(gzip(text), -8)],
  ["DATA_SIZE", gunzip, flipped(gzip(text), -4)],
  ["METHOD", gunzip, flipped(gzip(text), 2)],
  ["BLOCK_TYPE", inflateRaw, Uint8Array.of(7)],
  ["STORED_SIZE", inflateRaw, Uint8Array.of(1, 1, 0, 0, 0, 0)],
  ["TOO_FAR_BACK", inflateRaw, Uint8Array.of(3, 2, 0)],
  [undefined, inflate, Uint8Array.of(0x78)],
];

test.each(FAULTS)("an error has the reason %s", (reason, read, bytes) => {
  for (const backend of ["js", "wasm"])
    expect(() => read(bytes, { backend })).toThrow(expect.objectContaining({ name: "HuffpackError", reason }));
});

test("a reason comes back from a worker", async () => {
  const pool = createPool();
  await expect(pool.gunzip(FAULTS[0][2])).rejects.toMatchObject({ code: "CHECKSUM_MISMATCH", reason: "DATA_SUM" });
  await pool.close();
});
