import { createPool } from "@huffpack/wasm/pool";
import { ZstdDecoder, ZstdEncoder, zstdCompress, zstdDecompress } from "@huffpack/wasm/zstd";
import { expect, onTestFinished, test } from "vitest";
import { codeChunks } from "../gzip/support.js";
import { errorCodeOf, expectSameBytes } from "../support/checks.js";
import { join, KIB, MIB, noise, prose } from "../support/data.js";
import { needZstd, trainWithZstd, writeWithZstd } from "../support/zstd-command.js";
import { expectDecodes, expectRefused, expectRoundTrip, records } from "./support.js";

const raw = join(records(40));
const [message] = records(1, 900);
const trainedOn = (first) => trainWithZstd(records(800, first), 4000);

test.each([0, 2, 70, 8 * KIB, 8 * KIB + 1, 300 * KIB])("%i bytes come back under raw content", (size) => {
  const input = join(records(5000, 100)).subarray(0, size);
  for (const level of [1, 3, 9, 19]) expectRoundTrip(input, { dictionary: raw, level });
});

test("a trained dictionary serves both ways, and makes a message far smaller", (context) => {
  needZstd(context);
  const dictionary = trainedOn(0);
  for (const input of [message, join(records(30, 900)), join(records(3000, 900)), noise(50), prose(3000)]) {
    expectRoundTrip(input, { dictionary });
    for (const flags of [["-1"], ["-19"], ["--no-dictID"]])
      expectDecodes(writeWithZstd(input, flags, dictionary), input, { dictionary });
  }
  expect(zstdCompress(message, { dictionary }).length).toBeLessThan(zstdCompress(message).length / 2);
});

test("a missing or wrong trained dictionary is named by its id, and a damaged one is refused", (context) => {
  needZstd(context);
  const dictionary = trainedOn(0);
  const packed = zstdCompress(message, { dictionary });
  const id = Buffer.from(dictionary).readUInt32LE(4);
  expectRefused(packed, "NEEDS_DICTIONARY", `needs a dictionary, whose id is ${id}`);
  for (const other of [trainedOn(5000), raw])
    expectRefused(packed, "NEEDS_DICTIONARY", /another dictionary/, { dictionary: other });
  expectRefused(packed.with(-1, packed.at(-1) ^ 1), "CHECKSUM_MISMATCH", /checksum/, { dictionary });
  expectRefused(writeWithZstd(message, ["--no-dictID"], dictionary), "NEEDS_DICTIONARY", /dictionary/);
  for (const damaged of [dictionary.subarray(0, 30), dictionary.with(8, 0)])
    expect(errorCodeOf(() => zstdCompress(message, { dictionary: damaged }))).toBe("INVALID_TABLE");
});

test("missing or wrong raw content is noticed", () => {
  const packed = zstdCompress(message, { dictionary: raw });
  expectRefused(packed, "NEEDS_DICTIONARY", /needs a dictionary/);
  expectRefused(packed, "NEEDS_DICTIONARY", /another dictionary/, { dictionary: noise(raw.length) });
});

test("a dictionary may be a string, a buffer, very short, or larger than the window", () => {
  for (const dictionary of [String(Buffer.from(raw)), raw.buffer])
    expectSameBytes(zstdCompress(message, { dictionary }), zstdCompress(message, { dictionary: raw }));
  for (const dictionary of ["", "{", '{"id":'])
    expectDecodes(zstdCompress(message, { dictionary }), message, { dictionary });
  const large = noise(3 * MIB);
  for (const size of [100, 100 * KIB])
    expect(expectRoundTrip(large.subarray(-200 * KIB).subarray(0, size), { dictionary: large }).length).toBeLessThan(
      60,
    );
});

test("a message does not depend on those before it", () => {
  const messages = records(200, 500);
  const inTurn = messages.map((each) => zstdCompress(each, { dictionary: raw }));
  for (const [index, each] of messages.entries())
    expectSameBytes(inTurn[index], zstdCompress(each, { dictionary: raw.slice() }));
});

test("a dictionary that is changed in its place is not taken for the old one", () => {
  const dictionary = noise(5000);
  const input = dictionary.slice(1000, 1100);
  zstdCompress(input, { dictionary });
  for (const change of [() => dictionary[1050]++, () => dictionary.set(noise(5000, 2))]) {
    change();
    const packed = zstdCompress(input, { dictionary, checksum: false });
    expectSameBytes(packed, zstdCompress(input, { dictionary: dictionary.slice(), checksum: false }));
    expectSameBytes(zstdDecompress(packed, { dictionary }), input);
  }
});

test("a stream keeps its own copy", () => {
  const dictionary = raw.slice();
  const [encoder, decoder] = [new ZstdEncoder({ dictionary }), new ZstdDecoder({ dictionary })];
  dictionary.fill(0);
  const packed = codeChunks(encoder, [message]);
  expectSameBytes(packed, zstdCompress(message, { dictionary: raw }));
  expectSameBytes(codeChunks(decoder, [packed]), message);
});

test("the pool takes a dictionary both ways", async () => {
  const pool = createPool({ threads: 2 });
  onTestFinished(() => pool.close());
  for (const input of [message, join([message, noise(5 * MIB)])]) {
    for (const dictionary of [raw, String(Buffer.from(raw)).replaceAll("user", "name")]) {
      const packed = await pool.zstdCompress(input, { dictionary, level: 1 });
      expectSameBytes(packed, zstdCompress(input, { dictionary, level: 1 }));
      expectSameBytes(await pool.zstdDecompress(packed, { dictionary }), input);
      await expect(pool.zstdDecompress(packed)).rejects.toMatchObject({ code: "NEEDS_DICTIONARY" });
    }
  }
});
