import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createPool } from "@huffpack/wasm/pool";
import { openZip, unzip, unzipStream, zip, zipStream } from "@huffpack/wasm/zip";
import { extractZip, zipPassword as nodePassword, zipFolder } from "@huffpack/wasm/zip/node";
import { zipPassword } from "@huffpack/wasm/zip/password";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from "@zip.js/zip.js";
import { describe, expect, onTestFinished, test } from "vitest";
import { withAes, withTraditional } from "../fuzz/writer/ciphers.js";
import { writeZip } from "../fuzz/writer/zip.js";
import { MIB, noise, prose } from "../support/data.js";
import { collect, expectFiles, expectRefused, SEEKING_READERS, streamOf } from "./support.js";

const TEXT = "s3cret word";
const password = nodePassword(TEXT);
const FILES = { empty: new Uint8Array(0), large: prose(MIB + 70_001), noise: noise(33), text: prose(5000) };
const plan = { name: "a", content: prose(999) };

function newFolder(files = {}) {
  const folder = fs.mkdtempSync(join(tmpdir(), "huffpack-password-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const [name, data] of Object.entries(files)) fs.writeFileSync(join(folder, name), data);
  return folder;
}

function expectOnDisk(folder) {
  for (const [name, data] of Object.entries(FILES))
    expect(fs.readFileSync(join(folder, name)).equals(data), name).toBe(true);
}

describe.for([
  ["node:crypto", password],
  ["the portable ciphers", zipPassword(TEXT)],
])("with %s", ([, password]) => {
  test.for([1, 2, 3].flatMap((strength) => [1, 2].map((version) => [strength, version])))(
    "AES of strength %i and version %i is read",
    ([strength, version]) => {
      const entries = [plan, { ...plan, name: "b", method: 0 }, { ...plan, name: "c", descriptor: "signed" }];
      const bytes = writeZip(entries.map((entry) => withAes(entry, TEXT, strength, version)));
      return expectFiles(bytes, { a: plan.content, b: plan.content, c: plan.content }, undefined, { password });
    },
  );

  test("what one writes, the other reads", async () => {
    const bytes = zip({ text: FILES.text }, { password });
    for (const other of [nodePassword, zipPassword])
      expect(unzip(bytes, { password: other(Buffer.from(TEXT)) }).get("text")).toEqual(FILES.text);
  });
});

test("the traditional cipher is read, beside entries that are not encrypted", () => {
  const entries = [plan, { ...plan, name: "b", descriptor: "signed" }].map((entry) => withTraditional(entry, TEXT));
  const files = { a: plan.content, b: plan.content, plain: "open" };
  return expectFiles(writeZip([...entries, { name: "plain", content: "open" }]), files, undefined, { password });
});

test.for([
  ["UTF-8", [0x70, 0xc3, 0xa4]],
  ["Latin-1", [0x70, 0xe4]],
  ["code page 437", [0x70, 0x84]],
])("a traditional password in %s is found", ([, bytes]) => {
  const entries = Array.from({ length: 600 }, (_, index) => ({ name: `${index}`, content: `${index}` }));
  const archive = writeZip(entries.map((entry) => withTraditional(entry, bytes)));
  expect(unzip(archive, { password: nodePassword("pä") }).size).toBe(600);
});

test("every writer encrypts every file, with a salt of its own and no CRC-32", async () => {
  const pool = createPool({ threads: 1 });
  onTestFinished(() => pool.close());
  const options = { password, level: 0 };
  const as = (toData) =>
    collect(
      zipStream(
        Object.entries(FILES).map(([name, data]) => [name, toData(data)]),
        options,
      ),
    );
  const archives = [
    zip(FILES, options),
    await pool.zip(FILES, options),
    await as(streamOf),
    await as((data) => new Blob([data])),
    await collect(zipStream((await openZip(zip(FILES, { level: 0 }))).entries, options)),
  ];
  const salts = new Set();
  for (const archive of archives.map(Buffer.from)) {
    expect(archive.includes(FILES.text.subarray(0, 16))).toBe(false);
    for (const entry of (await openZip(archive)).entries)
      expect(entry).toMatchObject({ isEncrypted: true, method: 99, crc: 0 });
    for (const { index } of archive.toString("latin1").matchAll(/AE.{3}(?<=\x99.{4}AE.{3})(?!PK)/gs))
      salts.add(archive.toString("hex", index + 5, index + 21));
    await expectFiles(archive, FILES, ["unzip", "unzipStream"], { password });
  }
  expect(salts.size).toBeGreaterThanOrEqual(archives.length * Object.keys(FILES).length);
  expect((await pool.unzip(archives[0], { password })).get("text")).toEqual(FILES.text);
});

test("a missing password, a wrong one and damage are told apart", async () => {
  for (const entry of [withAes(plan, TEXT), withTraditional(plan, TEXT)]) {
    await expectRefused(writeZip([entry]), "UNSUPPORTED", /"a" is encrypted; give its password/);
    await expectRefused(writeZip([entry]), "WRONG_PASSWORD", /wrong for "a"/, undefined, {
      password: nodePassword("no"),
    });
  }
  const damaged = ({ data, ...entry }, at) => writeZip([{ ...entry, data: data.with(at, data.at(at) ^ 1) }]);
  const stored = { ...plan, method: 0 };
  for (const at of [20, -1])
    await expectRefused(damaged(withAes(stored, TEXT), at), "CHECKSUM_MISMATCH", /authentication code/, undefined, {
      password,
    });
  await expectRefused(writeZip([{ ...withAes(plan, TEXT, 3, 1), crc: 5 }]), "CHECKSUM_MISMATCH", /CRC-32$/, undefined, {
    password,
  });
  expect(() => unzip(damaged(withTraditional(stored, TEXT), 20), { password })).toThrow(
    expect.objectContaining({
      reason: "PASSWORD_OR_DAMAGE",
      message: expect.stringMatching(/or the password is wrong/),
    }),
  );
});

test.for([
  ["data too short for a code", { data: [1, 2, 3] }, "CORRUPT", /too short/],
  ["no field", { extra: [] }, "CORRUPT", /lacks the field/],
  ["PKWARE's own cipher", { flags: 0x41 }, "UNSUPPORTED", /strong encryption/],
  ["bzip2 inside", withAes({ ...plan, method: 12 }, TEXT), "UNSUPPORTED", /bzip2/],
])("an entry with %s is refused", ([, change, code, cause]) =>
  expectRefused(writeZip([{ ...withAes(plan, TEXT), ...change }]), code, cause, SEEKING_READERS, { password }),
);

test("the code of an empty file is verified too", () => {
  const entry = withAes({ name: "a", method: 0 }, TEXT);
  return expectRefused(writeZip([{ ...entry, data: entry.data.fill(0, 18) }]), "CHECKSUM_MISMATCH", /code/, undefined, {
    password,
  });
});

test("a file of two bytes whose size is damaged is not taken for an empty one", () =>
  expectRefused(
    writeZip([{ ...withAes({ name: "a", content: "hi", method: 0 }, TEXT), size: 0 }]),
    "CORRUPT",
    /more than the 0 bytes/,
    undefined,
    { password },
  ));

test.for([withAes, withTraditional])(
  "a copy of a stored entry with a descriptor can be read from a stream: %#",
  async (encrypted) => {
    const { entries } = await openZip(writeZip([encrypted({ ...plan, method: 0, descriptor: "signed" }, TEXT)]));
    await expectFiles(await collect(zipStream(entries)), { a: plan.content }, undefined, { password });
  },
);

test.for(["local", "listed"])(
  "damage to the method in the %s header is noticed, though the sizes agree",
  async (which) => {
    const entry = withAes({ name: "a", content: new Uint8Array(5) }, TEXT);
    const bytes = writeZip([{ ...entry, [which]: { extra: entry.extra.with(9, 0) } }]);
    await expectRefused(bytes, "CORRUPT", /disagree on its method|differs from what the zip directory/, undefined, {
      password,
    });
  },
);

test("a stream's loop goes on past an entry that has another password", async () => {
  const bytes = writeZip([withAes(plan, "other"), withAes({ name: "b", content: "two" }, TEXT)]);
  const outcomes = [];
  for await (const entry of unzipStream(streamOf(bytes, 7), { password }))
    outcomes.push(await entry.text().catch(({ code }) => code));
  expect(outcomes).toEqual(["WRONG_PASSWORD", "two"]);
});

test("encrypting leaves the version that an entry needs as it is", () => {
  const versionOf = (options) => zip({ text: FILES.text }, options)[4];
  expect([versionOf({ password }), versionOf()]).toEqual([20, 20]);
});

test("a password that 7-Zip would not take is read with, but not written with", () => {
  const [longest, tooLong] = ["語".repeat(33), `${"語".repeat(33)}!`];
  expect(unzip(zip({ a: "" }, { password: zipPassword(longest) }), { password: zipPassword(longest) }).size).toBe(1);
  expect(() => zip({ a: "" }, { password: zipPassword(tooLong) })).toThrow(/over 99 bytes.*7-Zip/);
  expect(unzip(writeZip([withAes(plan, tooLong)]), { password: zipPassword(tooLong) }).get("a")).toEqual(plan.content);
});

test("a damaged entry is not encrypted as if it were whole", async () => {
  const { entries } = await openZip(writeZip([{ ...plan, crc: 5 }]));
  await expect(collect(zipStream(entries, { password }))).rejects.toMatchObject({ code: "CHECKSUM_MISMATCH" });
});

test("a password that would be ignored is refused", () => {
  for (const given of [TEXT, "", {}]) expect(() => zip(FILES, { password: given })).toThrow(/zipPassword\(\)/);
  expect(() => zipPassword("")).toThrow(RangeError);
  expect(() => zipPassword(undefined)).toThrow(TypeError);
});

test("a failure at the end of a large entry leaves no plain text on the disk", async () => {
  const [bytes, folder] = [Buffer.from(zip({ a: "first", large: noise(3 * MIB) }, { password })), newFolder()];
  bytes[bytes.indexOf("PK\x01\x02", 3 * MIB) - 1] ^= 1;
  await expect(extractZip(bytes, folder, { password: TEXT })).rejects.toThrow(/authentication code/);
  expect(fs.readdirSync(folder)).toEqual([]);
});

describe("other programs", () => {
  const needs = ({ skip }, program) =>
    skip(spawnSync(program, []).error !== undefined && !process.env.CI, `${program} is not installed`);

  async function ourArchive() {
    const [source, path] = [newFolder(FILES), join(newFolder(), "ours.zip")];
    fs.symlinkSync("text", join(source, "link"));
    await zipFolder(source, path, { password: TEXT });
    return path;
  }

  test.for([
    ["7z", "x", `-p${TEXT}`],
    ["bsdtar", "--passphrase", TEXT, "-xf"],
  ])("%s reads ours", async ([program, ...words], context) => {
    needs(context, program);
    const cwd = newFolder();
    execFileSync(program, [...words, await ourArchive()], { cwd });
    expectOnDisk(cwd);
    expect(fs.readlinkSync(join(cwd, "link"))).toBe("text");
  });

  test.for([
    ["7z", "a", "-tzip", "-mem=AES192", `-p${TEXT}`],
    ["7z", "a", "-tzip", `-p${TEXT}`],
    ["bsdtar", "--format", "zip", "--options", "zip:encryption=aes256", "--passphrase", TEXT, "-cf"],
    ["bsdtar", "--format", "zip", "--options", "zip:encryption=zipcrypt", "--passphrase", TEXT, "-cf"],
    ["zip", "-P", TEXT],
  ])("we read what %s writes: %s %s %s %s", async ([program, ...words], context) => {
    needs(context, program);
    const [path, out] = [join(newFolder(), "theirs.zip"), newFolder()];
    execFileSync(program, [...words, path, ...Object.keys(FILES)], { cwd: newFolder(FILES) });
    await extractZip(path, out, { password: TEXT });
    expectOnDisk(out);
    await expectFiles(fs.readFileSync(path), FILES, ["unzipStream"], { password });
  });

  test("what Info-ZIP stores into a pipe can be read from one", (context) => {
    needs(context, "zip");
    const words = ["-0", "-P", TEXT, "-", ...Object.keys(FILES)];
    const bytes = execFileSync("zip", words, { cwd: newFolder(FILES), maxBuffer: Infinity, stdio: "pipe" });
    return expectFiles(bytes, FILES, ["unzipStream"], { password });
  });

  test("zip.js reads ours, and we read its", async () => {
    const ours = new Uint8ArrayReader(new Uint8Array(fs.readFileSync(await ourArchive())));
    const writer = new ZipWriter(new Uint8ArrayWriter(), { password: TEXT });
    for (const entry of await new ZipReader(ours, { password: TEXT, checkSignature: true }).getEntries())
      if (entry.filename !== "link")
        await writer.add(entry.filename, new Uint8ArrayReader(await entry.getData(new Uint8ArrayWriter())));
    await expectFiles(await writer.close(), FILES, SEEKING_READERS, { password });
  });
});
