// Run by jest, in jsdom.
const TEXT = "\ufeffhi, café, 日本語 and 🙂 ".repeat(50);

test("there is no TextEncoder or TextDecoder here", () => {
  expect([typeof document, typeof TextEncoder, typeof TextDecoder]).toEqual(["object", "undefined", "undefined"]);
});

describe.each(["@huffpack/core", "huffpack"])("%s", (name) => {
  const { compress, compressMessage, decompress, decompressMessage, decompressText, trainTable } = require(name);

  test("a string is compressed as UTF-8, and comes back", () => {
    expect([...decompress(compress(TEXT))]).toEqual([...Buffer.from(TEXT)]);
    expect(decompressText(compress(TEXT))).toBe(TEXT);
  });

  test("strings train a table and make messages", () => {
    const table = trainTable([TEXT]);
    expect([...decompressMessage(compressMessage("café", table), table)]).toEqual([...Buffer.from("café")]);
  });

  test("gzip takes a string, and its header a name", () => {
    const { gunzip, gzip, readGzipHeader } = require(`${name}/gzip`);
    const packed = gzip(TEXT, { name: "café" });
    expect([...gunzip(packed)]).toEqual([...Buffer.from(TEXT)]);
    expect(readGzipHeader(packed).name).toBe("café");
  });

  test("bytes that are not UTF-8 are refused as text", () => {
    const packed = compress(Uint8Array.of(0x68, 0xff));
    expect(() => decompressText(packed)).toThrow(expect.objectContaining({ code: "INVALID_TEXT" }));
  });
});

test("the pool works under fake timers", async () => {
  jest.useFakeTimers();
  const pool = require("huffpack/pool").createPool({ threads: 2 });
  const restored = await pool.gunzip(await pool.gzip(TEXT.repeat(2000)));
  await pool.close();
  expect(restored.length).toBe(2000 * Buffer.byteLength(TEXT));
});

test("the stand-in for pako takes and gives text", () => {
  const pako = require("@huffpack/pako");
  expect(pako.inflate(Buffer.from(pako.deflate(`a${TEXT}`)), { to: "string" })).toBe(`a${TEXT}`);
});
