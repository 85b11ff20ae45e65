import { spawnSync } from "node:child_process";
import { deflateRawSync, gzipSync } from "node:zlib";
import * as core from "@huffpack/core";
import { compressMessage, decompressMessage, loadTable, saveTable, trainTable } from "@huffpack/wasm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { closeMessage, sealTable, sourceCountOf, writeTableBody, writeTokens } from "../fuzz/writer/dictionary.js";
import { Refusal, referenceDecompressMessage, referenceLoadTable } from "../reference/index.js";
import { BACKENDS, errorCodeOf, expectSameBytes } from "../support/checks.js";
import { join, KIB, letters, MIB, mixedData, noise, prose, randomSource, repeat, SEED } from "../support/data.js";

function records(count, seed) {
  const random = randomSource(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  return Array.from({ length: count }, () => {
    const path = pick("/index.html", "/api/orders", "/api/customers/search", "/static/logo.png");
    const record = {
      method: pick("GET", "POST"),
      path,
      status: pick(200, 200, 404),
      bytes: Math.floor(random() * 1e6),
    };
    return Buffer.from(JSON.stringify(record));
  });
}

const samples = records(1000, 1);
const table = trainTable(samples, { dictionaryBytes: 4 * KIB });
const unchecked = trainTable(samples, { dictionaryBytes: 4 * KIB, check: false });
const sizeUnder = (each, messages) => join(messages.map((message) => compressMessage(message, each))).length;
const dictionarySizeOf = (each) => Buffer.from(saveTable(each)).readUIntLE(5, 3);

/** Both backends write the same bytes, and both, like the reference decoder, read them. Returns those bytes. */
function expectRoundTrip(message, trained) {
  const [packed, packedByWasm] = BACKENDS.map((backend) => compressMessage(message, trained, { backend }));
  expectSameBytes(packedByWasm, packed);
  const saved = saveTable(trained);
  expect(packed.length).toBeLessThanOrEqual(message.length + (saved[4] === 4 ? 3 : 1));
  const loaded = loadTable(saved);
  expectSameBytes(compressMessage(message, loaded), packed);
  for (const backend of BACKENDS) expectSameBytes(decompressMessage(packed, loaded, { backend }), message);
  expectSameBytes(referenceDecompressMessage(packed, referenceLoadTable(saved)), message);
  return packed;
}

describe("training", () => {
  test("any message round-trips under any dictionary, which is no larger than asked", () => {
    const sizes = fc.integer({ min: 1, max: 3000 });
    const property = fc.property(
      fc.array(mixedData(10), { maxLength: 3 }),
      mixedData(11),
      sizes,
      fc.boolean(),
      (some, other, size, check) => {
        const trained = trainTable(some, { dictionaryBytes: size, check });
        expect(dictionarySizeOf(trained)).toBeLessThanOrEqual(size);
        for (const message of [other, join([...some, other, ...some])]) expectRoundTrip(message, trained);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 30 });
  });

  test("new records come out well below deflate's size with a dictionary", () => {
    const messages = records(300, 2);
    const dictionary = join(samples).subarray(-4 * KIB);
    const deflated = join(messages.map((message) => deflateRawSync(message, { dictionary })));
    expect(sizeUnder(unchecked, messages)).toBeLessThan(0.7 * deflated.length);
  });

  test("a small dictionary takes the string that many samples share, wherever they come", () => {
    const shared = noise(40, 1);
    const unique = Array.from({ length: 300 }, (_, index) => noise(60, 2 + index));
    const trained = trainTable([...unique, ...Array(5).fill(shared), ...unique.map((bytes) => bytes.toReversed())], {
      dictionaryBytes: 40,
      check: false,
    });
    expect(expectRoundTrip(shared, trained).length).toBeLessThan(4);
  });

  test("of more samples than it can hold, it sees the first and the last, from a buffer that is used again", () => {
    const [early, late] = [noise(200, 1), noise(200, 2)];
    function* many() {
      const buffer = new Uint8Array(200);
      for (let index = 0; index < 100_000; index++) {
        buffer.set(index < 500 ? early : index >= 99_500 ? late : new Uint8Array(200));
        yield buffer;
      }
    }
    const trained = trainTable(many(), { dictionaryBytes: KIB });
    expect(sizeUnder(trained, [early, late])).toBeLessThan(40);
  }, 60_000);

  test("no samples, and samples too short to share a string, give a table that works", () => {
    for (const few of [[], [""], ["a", "bc"]]) expectRoundTrip(prose(300), trainTable(few, { dictionaryBytes: KIB }));
  });

  test("the same samples give the same table, and no size gives a table without a dictionary", () => {
    expectSameBytes(saveTable(trainTable(samples.map(String), { dictionaryBytes: 4 * KIB })), saveTable(table));
    const plain = saveTable(trainTable(samples));
    expect([plain[4], saveTable(table)[4]]).toEqual([3, 4]);
    for (const options of [{}, { dictionaryBytes: 0 }]) expectSameBytes(saveTable(trainTable(samples, options)), plain);
    expectSameBytes(saveTable([samples].map(trainTable)[0]), plain);
  });

  test.each([
    [{ dictionaryBytes: "32K" }, TypeError],
    [{ dictionaryBytes: -1 }, RangeError],
    [{ dictionaryBytes: 1.5 }, RangeError],
    [{ dictionaryBytes: Number.NaN }, RangeError],
    [{ dictionaryBytes: MIB + 1 }, RangeError],
    [{ check: "no" }, TypeError],
    [{ check: 0 }, TypeError],
    [{ check: null }, TypeError],
    ["32K", TypeError],
  ])("the options %j are refused", (options, kind) => {
    expect(() => trainTable(samples, options)).toThrow(kind);
  });
});

/** A complete code whose lengths differ by one at most. */
function evenLengths(count) {
  const bits = Math.ceil(Math.log2(count));
  return Array.from({ length: count }, (_, symbol) => (symbol < 2 ** bits - count ? bits - 1 : bits));
}

function fieldsFor(dictionary, marks = []) {
  const sourceLengths = evenLengths(sourceCountOf(dictionary.length, marks.length));
  return { dictionary, marks, codeAfter: Array(256).fill(0), tokenLengths: [evenLengths(320)], sourceLengths };
}

const FIELDS = fieldsFor(letters(301, "abcdefgh"), [7, 296]);
const save = (fields) => sealTable(writeTableBody(fields));
const written = (tokens) => closeMessage(writeTokens(FIELDS, tokens).bits);

describe.each(BACKENDS)("on $name", (backend) => {
  const decode = (message, options) => decompressMessage(message, loadTable(save(FIELDS)), { backend, ...options });

  test("matches may reach the message's first byte and the dictionary's last, and overlap themselves", () => {
    const tokens = [120, 121, { length: 5, distance: 2 }, { length: 3, position: 298 }, { length: 5, mark: 1 }];
    const { dictionary } = FIELDS;
    expectSameBytes(
      decode(written(tokens)),
      join([Buffer.from("xyxyxyx"), dictionary.subarray(298), dictionary.subarray(296)]),
    );
  });

  test.each([
    ["a match before any byte", written([{ length: 3, distance: 1 }]), "outside the message"],
    ["a match from before the message", written([1, 2, { length: 3, distance: 3 }]), "outside the message"],
    ["a match past the dictionary's end", written([{ length: 4, position: 298 }]), "outside the message"],
    ["a match in the last zone's excess", written([{ length: 3, position: 301 }]), "outside the message"],
    ["a match from a mark past the end", written([{ length: 6, mark: 1 }]), "outside the message"],
    ["half a literal", Uint8Array.of(0b10000), "stops inside a code"],
    [
      "a length without its source",
      written([{ length: 3, mark: 0 }])
        .with(1, 2)
        .subarray(0, 2),
      "stops inside a code",
    ],
  ])("%s is refused", (_name, message, reason) => {
    decode(written(Array(100).fill(65)));
    expect(() => decode(message)).toThrow(
      expect.objectContaining({ code: "CORRUPT", message: expect.stringContaining(reason) }),
    );
    expect(() => referenceDecompressMessage(message, referenceLoadTable(save(FIELDS)))).toThrow(Refusal);
  });

  test("no garbage brings out an earlier message", () => {
    const secret = repeat(Uint8Array.of(0xf1, 0xf2, 0xf3, 0xf4), 2000);
    let accepted = 0;
    for (let seed = 1; seed <= 2000; seed++) {
      decompressMessage(compressMessage(secret, unchecked, { backend }), unchecked, { backend });
      errorCodeOf(() => {
        const output = Buffer.from(decompressMessage(noise(1 + (seed % 12), seed), unchecked, { backend }));
        expect(output.includes(secret.subarray(0, 3))).toBe(false);
        accepted++;
      });
    }
    expect(accepted).toBeGreaterThan(100);
  });

  test("`into` and maxOutputBytes hold for literals, matches and stored messages", () => {
    for (const message of [
      written([1, 2, 3, 4]),
      written([1, { length: 3, distance: 1 }]),
      Uint8Array.of(1, 2, 3, 4, 0),
    ]) {
      const into = new Uint8Array(6).fill(7);
      expect(decode(message, { maxOutputBytes: 4, into }).length).toBe(4);
      expect([into[0], into[4], into[5]]).toEqual([1, 7, 7]);
      expect(() => decode(message, { maxOutputBytes: 3 })).toThrow("more than the limit of 3 bytes");
      expect(() => decode(message, { into: new Uint8Array(3) })).toThrow(RangeError);
    }
  });

  test("a message cannot decode to more than 4 MiB, whatever the caller allows", () => {
    const longest = Array(4088).fill({ length: 1026, distance: 1 });
    expect(decode(written([0, ...longest, { length: 15, distance: 1 }])).length).toBe(4 * MIB);
    const tooLong = written([0, ...longest, { length: 16, distance: 1 }]);
    expect(errorCodeOf(() => decode(tooLong, { maxOutputBytes: 8 * MIB }))).toBe("OUTPUT_TOO_LARGE");
    expect(errorCodeOf(() => decode(new Uint8Array(0)))).toBe("TRUNCATED");
  });

  test("more tables than stay loaded can take turns", () => {
    const dictionaries = [1, 2, 3, 4].map((seed) => noise(MIB, seed));
    const tables = dictionaries.map((dictionary) => loadTable(save(fieldsFor(dictionary))));
    for (const index of [0, 1, 0, 2, 3, 0, 1, 3, 2]) {
      const message = dictionaries[index].subarray(-500);
      const packed = compressMessage(message, tables[index], { backend });
      expect(packed.length).toBeLessThan(10);
      expectSameBytes(decompressMessage(packed, tables[index], { backend }), message);
    }
  }, 60_000);
});

test("a message may have 4 MiB, with matches from its far end, and no more", () => {
  const start = noise(2000, 7);
  expect(expectRoundTrip(join([start, new Uint8Array(4 * MIB - 4000), start]), table).length).toBeLessThan(30 * KIB);
  expect(expectRoundTrip(noise(4 * MIB), table).length).toBe(4 * MIB + 3);
  expect(() => compressMessage(new Uint8Array(4 * MIB + 1), table)).toThrow(RangeError);
}, 60_000);

test("core's functions take the same tables and give the same bytes, and a bad backend is refused", () => {
  const packed = core.compressMessage(samples[0], table);
  expectSameBytes(packed, compressMessage(samples[0], table));
  expectSameBytes(core.decompressMessage(packed, table), samples[0]);
  expect(() => compressMessage("text", table, { backend: "native" })).toThrow(TypeError);
  expect(() => decompressMessage(packed, table, null)).toThrow(TypeError);
});

test("WebAssembly is started only when it is to be used, and TypeScript stands in where it is missing", () => {
  const script = `
    import { compressMessage, decompressMessage, jsBackend, trainTable } from "@huffpack/wasm";
    let instances = 0;
    if (globalThis.WebAssembly) WebAssembly.Instance = class extends WebAssembly.Instance { count = instances++; };
    const table = trainTable(["a sample of text"], { dictionaryBytes: 100 });
    const counts = [{ backend: jsBackend() }, undefined].map((options) =>
      [decompressMessage(compressMessage("some text", table, options), table, options).length, instances]);
    console.log(counts.join(" "));`;
  const run = (...flags) =>
    spawnSync(process.execPath, [...flags, "--input-type=module", "-e", script], {
      cwd: import.meta.dirname,
      encoding: "utf8",
    }).stdout;
  expect(run()).toBe("9,0 9,1\n");
  expect(run("--import", "data:text/javascript,delete globalThis.WebAssembly")).toBe("9,0 9,0\n");
});

describe("a saved table", () => {
  const body = writeTableBody(FIELDS);
  const changed = (changes) => save({ ...FIELDS, ...changes });
  const [tokens] = FIELDS.tokenLengths;
  const range = (length) => Array.from({ length }, (_, index) => index);

  test("ends in the CRC-32 of gzip", () => {
    const saved = saveTable(table);
    expectSameBytes(saved.subarray(-4), gzipSync(saved.subarray(0, -4)).subarray(-8, -4));
  });

  test("is copied as it is loaded", () => {
    const saved = Buffer.from(saveTable(table));
    const loaded = loadTable(saved);
    saved.fill(0);
    expectSameBytes(saveTable(loaded), saveTable(table));
  });

  test.each([2, 4])("of version %i is refused when cut or damaged anywhere", (version) => {
    const saved = sealTable(body, version);
    for (let at = 0; at < saved.length; at++) {
      expect(errorCodeOf(() => loadTable(saved.subarray(0, at)))).toBe("INVALID_TABLE");
      const damaged = saved.with(at, saved[at] ^ 8);
      expect(errorCodeOf(() => loadTable(damaged))).toBe(at === 4 ? "NEWER_FORMAT" : "INVALID_TABLE");
    }
  });

  test.each([
    ["a dictionary of over 1 MiB", save(fieldsFor(new Uint8Array(MIB + 1))), "too large"],
    ["725 marks", save(fieldsFor(new Uint8Array(1000), range(725))), "too many marks"],
    ["17 token codes", changed({ tokenLengths: Array(17).fill(tokens) }), "too many token codes"],
    ["no token code", changed({ tokenLengths: [] }), "a token code that it lacks"],
    [
      "a byte without a token code",
      changed({ codeAfter: FIELDS.codeAfter.with(255, 1) }),
      "a token code that it lacks",
    ],
    ["a mark at the dictionary's end", changed({ marks: [7, 301] }), "its marks"],
    ["the same mark twice", changed({ marks: [7, 7] }), "its marks"],
    ["a token without a code", changed({ tokenLengths: [[0, ...evenLengths(319)]] }), "code lengths"],
    [
      "a code of 13 bits",
      changed({ tokenLengths: [[...evenLengths(316).slice(0, -1), 10, 11, 12, 13, 13]] }),
      "code lengths",
    ],
    ["an under-subscribed code", changed({ tokenLengths: [tokens.with(0, 12)] }), "code lengths"],
    ["an over-subscribed code", changed({ sourceLengths: FIELDS.sourceLengths.with(0, 2) }), "code lengths"],
    ["padding that is not zero", changed({ sourceLengths: [...FIELDS.sourceLengths, 1] }), "padding"],
    ["a byte too few", sealTable(body.subarray(0, -1)), "ends early"],
    ["a byte too many", sealTable([...body, 0]), "other data follows"],
  ])("with %s is refused", (_name, saved, reason) => {
    const error = { code: "INVALID_TABLE", message: expect.stringContaining(reason) };
    expect(() => loadTable(saved)).toThrow(expect.objectContaining(error));
    expect(() => referenceLoadTable(saved)).toThrow(Refusal);
  });
});
