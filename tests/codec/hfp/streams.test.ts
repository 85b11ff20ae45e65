import { once } from "node:events";
import { Duplex, Readable, Transform, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import { constants } from "node:zlib";
import { compress, compressStream, Decoder, decompressStream, decompressText } from "@huffpack/wasm";
import { createCompressor, createDecompressor } from "@huffpack/wasm/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { BACKENDS, expectSameBytes } from "../support/checks.js";
import { chunksOf, join, KIB, MIB, noise, prose } from "../support/data.js";

async function throughWeb(chunks, stream) {
  const pieces = [];
  for await (const piece of Readable.toWeb(Readable.from(chunks)).pipeThrough(stream)) pieces.push(piece);
  return join(pieces);
}

async function throughNode(chunks, stream) {
  const pieces = [];
  const slowSink = new Writable({
    write(piece, _encoding, done) {
      pieces.push(piece);
      setImmediate(done);
    },
  });
  await pipeline(Readable.from(chunks), stream, slowSink);
  return join(pieces);
}

/** Each kind as an object that can be written to without waiting, and read a piece at a time. */
function openWeb(stream) {
  const [writer, reader] = [stream.writable.getWriter(), stream.readable.getReader()];
  return { write: (chunk) => writer.write(chunk), read: async () => (await reader.read()).value };
}

function openNode(stream) {
  const pieces = stream[Symbol.asyncIterator]();
  return {
    write: (chunk) => new Promise((done) => stream.write(chunk, done)),
    read: async () => (await pieces.next()).value,
  };
}

/** A backend that notes how many bytes pass through its checksum, and so how much has been coded. */
function metered(backend) {
  const meter = { bytes: 0 };
  const checksum = (at, size, seed) => {
    meter.bytes += size;
    return backend.checksum(at, size, seed);
  };
  return Object.assign(meter, { backend: { ...backend, checksum } });
}

async function settle() {
  for (let turn = 0; turn < 20; turn++) await nextTurn();
}

const BLOCK = 256 * KIB;
const input = join([prose(600_000), noise(100_000)]);
const packed = compress(input);

describe.each([
  ["web", compressStream, decompressStream, throughWeb, openWeb],
  ["Node", createCompressor, createDecompressor, throughNode, openNode],
])("%s streams", (_kind, compressor, decompressor, through, open) => {
  describe.each(BACKENDS)("on $name", (backend) => {
    test.each([777, 64 * KIB, MIB])("give the one-call bytes from chunks of %i", async (size) => {
      expectSameBytes(await through(chunksOf(input, size), compressor({ backend })), packed);
      expectSameBytes(await through(chunksOf(packed, size), decompressor({ backend })), input);
    });
  });

  test("take no chunks, empty chunks, single bytes and strings", async () => {
    expectSameBytes(await through([], compressor()), compress(""));
    expectSameBytes(await through(["ab", new Uint8Array(0), "c"], compressor({ level: 6 })), compress("abc"));
    const bytes = chunksOf(compress("abc"), 1).flatMap((byte) => [byte, new Uint8Array(0)]);
    expectSameBytes(await through(bytes, decompressor()), Buffer.from("abc"));
  });

  test.each([
    ["nothing", [], "TRUNCATED"],
    ["a truncated frame", [packed.subarray(0, -1)], "TRUNCATED"],
    [
      "a damaged block",
      [packed.with(packed.length - 100, ~packed.at(-100))],
      expect.stringMatching(/CHECKSUM|CORRUPT/),
    ],
    ["trailing bytes", [packed, Uint8Array.of(1)], "TRAILING_DATA"],
  ])("error on %s", async (_name, chunks, code) => {
    await expect(through(chunks, decompressor())).rejects.toMatchObject({ code });
  });

  test("flush covers the writes before it, waited for or not", async () => {
    const stream = compressor();
    const { write, read } = open(stream);
    const decoder = new Decoder();
    for (const isAwaited of [false, true, false]) {
      const writes = [write(Buffer.from("one ")), write(Buffer.from("two"))];
      if (isAwaited) await Promise.all(writes);
      stream.flush();
      decoder.write(await read());
      expectSameBytes(decoder.read(), Buffer.from("one two"));
    }
  });

  test("a small input that expands to gigabytes is decoded only as it is read", async () => {
    const bomb = join(new Array(1000).fill(compress(new Uint8Array(4 * MIB), { level: 9 })));
    const meter = metered(BACKENDS[1]);
    const { write, read } = open(decompressor({ backend: meter.backend }));
    write(bomb);
    for (let readBytes = 0; readBytes < 40 * MIB; readBytes += (await read()).length) {
      await settle();
      expect(meter.bytes).toBeGreaterThan(readBytes);
      expect(meter.bytes).toBeLessThanOrEqual(readBytes + 12 * MIB);
    }
  });

  test("keep a surrogate pair that is split between chunks", async () => {
    expectSameBytes(await through(["a\ud83d", "", "\ude00b"], compressor()), compress("a😀b"));
  });

  describe.each([
    ["MessageChannel", []],
    ["setImmediate", ["MessageChannel"]],
    ["setTimeout", ["setImmediate", "MessageChannel"]],
  ])("fed from memory, where a turn takes %s,", (_way, missingGlobals) => {
    test.each([
      ["compressing", compressor, new Uint8Array(40 * BLOCK)],
      ["decompressing", decompressor, compress(new Uint8Array(40 * BLOCK))],
    ])("let the event loop run every 2 ms of %s", async (_name, makeStream, chunk) => {
      const meter = metered(BACKENDS[1]);
      // On this clock, three blocks take just over 2 ms.
      vi.spyOn(Date, "now").mockImplementation(() => (0.75 * meter.bytes) / BLOCK);
      for (const name of missingGlobals) vi.stubGlobal(name, undefined);
      onTestFinished(() => [vi.restoreAllMocks(), vi.unstubAllGlobals()]);
      const blocksAtTurns = new Set();
      let isReading = true;
      void (async () => {
        for (; isReading; await nextTurn()) blocksAtTurns.add(meter.bytes / BLOCK);
      })();

      const { write, read } = open(makeStream({ backend: meter.backend }));
      write(chunk);
      while (meter.bytes < 40 * BLOCK) await read();
      isReading = false;
      expect(blocksAtTurns.size).toBeGreaterThanOrEqual(12);
      expect(blocksAtTurns.size).toBeLessThanOrEqual(15);
    });
  });

  test("a stalled reader stops the writer", async () => {
    const { write } = open(compressor());
    let accepted = 0;
    void (async () => {
      for (; accepted < 200; accepted++) await write(noise(64 * KIB));
    })();
    await settle();
    expect(accepted).toBeGreaterThan(0);
    expect(accepted).toBeLessThanOrEqual(16);
  });
});

describe("a web stream", () => {
  test("is a TransformStream that Node can adapt", async () => {
    expect(compressStream()).toBeInstanceOf(TransformStream);
    expectSameBytes(await throughNode(chunksOf(packed, 64 * KIB), Duplex.fromWeb(decompressStream())), input);
  });

  test("passes a cancel to a waiting write", async () => {
    const { readable, writable } = decompressStream();
    const write = writable.getWriter().write(packed);
    await settle();
    await readable.cancel("enough");
    await expect(write).rejects.toBe("enough");
  });

  test("passes an abort to the reader, even while a write waits", async () => {
    const { readable, writable } = decompressStream();
    const writer = writable.getWriter();
    const write = expect(writer.write(packed)).rejects.toBe("stop");
    await settle();
    await writer.abort("stop").catch(() => {});
    await write;
    await expect(readable.getReader().read()).rejects.toBe("stop");
  });

  test("keeps a write, a flush and a close that come from inside the sink that it is piped to", async () => {
    const stream = compressStream();
    const writer = stream.writable.getWriter();
    const steps = [() => [writer.write("two "), stream.flush()], () => [writer.write("three"), writer.close()]];
    const pieces = [];
    const write = (piece) => void (pieces.push(piece) && steps.shift()?.());
    const piped = stream.readable.pipeTo(new WritableStream({ write }));
    await writer.write("one ");
    await settle();
    stream.flush();
    await piped;
    expect(decompressText(join(pieces))).toBe("one two three");
  });

  test("errors on a chunk that is not bytes", async () => {
    await expect(throughWeb([42], compressStream())).rejects.toThrow(TypeError);
  });
});

test("a Node stream is a Transform whose flush calls back, also after its end", async () => {
  const stream = createCompressor().resume();
  expect(stream).toBeInstanceOf(Transform);
  await new Promise((done) => stream.flush(done));
  stream.end("text");
  await Promise.all([new Promise((done) => stream.flush(done)), once(stream, "end")]);
  await new Promise((done) => stream.flush(done));
});

describe("a Node stream", () => {
  test.each([
    ["Z_SYNC_FLUSH", true],
    ["Z_FULL_FLUSH", true],
    ["Z_NO_FLUSH", false],
  ])("takes zlib's flush(%s, callback)", async (kind, givesOutput) => {
    const stream = createCompressor();
    stream.write("text");
    await new Promise((done) => stream.flush(constants[kind], done));
    expect(stream.readableLength > 0).toBe(givesOutput);
  });

  test.each([createCompressor, createDecompressor])("from %o takes signal and highWaterMark", async (create) => {
    const controller = new AbortController();
    const stream = create({ signal: controller.signal, highWaterMark: 123 });
    expect([stream.readableHighWaterMark, stream.writableHighWaterMark]).toEqual([123, 123]);
    controller.abort();
    expect((await once(stream, "error"))[0].name).toBe("AbortError");
  });

  test("takes zlib's flush option, and always ends its frame", async () => {
    const stream = createCompressor({ flush: constants.Z_SYNC_FLUSH, finishFlush: constants.Z_SYNC_FLUSH });
    await new Promise((done) => stream.write("event", done));
    const first = stream.read();
    const lenient = createDecompressor({ finishFlush: constants.Z_SYNC_FLUSH });
    expect(String(await throughNode([first], lenient).then(Buffer.from))).toBe("event");
    expect(decompressText(join([first, ...(await stream.end().toArray())]))).toBe("event");
  });

  test("reads other encodings, and turns a surrogate that stays alone into U+FFFD", async () => {
    const stream = createCompressor();
    stream.write("a\ud83d");
    stream.write("62", "hex");
    stream.end("\ude00c\ud83d");
    expectSameBytes(join(await stream.toArray()), compress("a\ufffdb\ufffdc\ufffd"));
  });
});
