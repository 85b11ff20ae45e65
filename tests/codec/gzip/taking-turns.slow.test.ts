// Inflaters share one workspace. One that comes back to it has left its window in a ring, and copies matches from there.
import zlib from "node:zlib";
import * as core from "@huffpack/core/gzip";
import { describe, expect, test } from "vitest";
import { MAX_LISTED_MATCHES, OUTPUT_BYTES } from "../../../packages/core/src/gzip/backend/inflate-map.js";
import { Random } from "../fuzz/random.js";
import { END, match, wrapInGzip, writeDeflate } from "../fuzz/writer/deflate.js";
import { referenceInflate } from "../reference/deflate.js";
import { errorCodeOf, expectSameBytes } from "../support/checks.js";
import { join, KIB, letters, noise, prose, repeat, SEED } from "../support/data.js";
import { FORMAT_NAMES, FORMATS } from "../support/deflate-formats.js";
import { INFLATE_BACKENDS, poisonInflating } from "../support/deflate-kernels.js";
import { drain, WINDOW_BYTES } from "./support.js";

const A = 97;
const stored = (bytes) => writeDeflate([{ type: "stored", bytes }], false);
/** A block of fixed codes, and a flush. */
const message = (...tokens) =>
  writeDeflate(
    [
      { type: "fixed", tokens: [...tokens, END] },
      { type: "stored", bytes: [] },
    ],
    false,
  );

describe.each(INFLATE_BACKENDS)("on $label", (backend) => {
  const evict = () => poisonInflating(backend, 0xa5, OUTPUT_BYTES);

  /** Overwrites the workspace after every chunk. The output so far is in `pieces` even if it throws. */
  function feed(inflater, chunks, pieces = []) {
    for (const chunk of chunks) {
      inflater.write(chunk);
      drain(inflater, pieces);
      evict();
    }
    return join(pieces);
  }

  function expectTurns(chunks, dictionary?) {
    const expected = zlib.inflateRawSync(join(chunks), { dictionary, finishFlush: zlib.constants.Z_SYNC_FLUSH });
    expectSameBytes(feed(new core.Inflater("deflate-raw", { backend, dictionary }), chunks), expected);
  }

  test.each([3, 4, 5, 8, 31, 128, 129, 258])("a match of %i bytes is right wherever it starts", (size) => {
    const distances = [1, 2, 3, size - 1, size, size + 1, 1000, WINDOW_BYTES - 1, WINDOW_BYTES];
    for (const historyBytes of [WINDOW_BYTES, WINDOW_BYTES + 2, WINDOW_BYTES + 1002]) {
      const history = noise(historyBytes, size);
      const start = [stored(history.subarray(0, 20_000)), stored(history.subarray(20_000))];
      for (const distance of distances) {
        expectTurns([...start, message(match(size, distance), A), message(A, A, match(size, distance))]);
      }
    }
  });

  test("a match may repeat one that came from the ring", () => {
    const tokens = [1, 2, 3, match(3, 3), match(20, 500), 4, match(21, 21), 5, 6, 7, match(9, 3), match(70, 64)];
    expectTurns([stored(noise(600)), message(...tokens), message(...tokens)]);
  });

  test.each([-1, 0, 1, 100])("a message may hold as many matches as the list, and %i more", (more) => {
    const tokens = Array.from({ length: MAX_LISTED_MATCHES + more }, (_, index) => match(3, 1 + 4 * index));
    expectTurns([stored(noise(5000)), message(...tokens), message(...tokens)]);
  });

  test("a dictionary is kept with the window", () => {
    expectTurns([message(A), message(match(30, WINDOW_BYTES)), message(match(200, 100))], noise(40_000));
  });

  test("the output slides while the window is absent", () => {
    const random = new Random(SEED);
    const far = () => match(random.between(200, 258), random.between(WINDOW_BYTES - 300, WINDOW_BYTES));
    const messages = Array.from({ length: 150 }, () => message(...Array.from({ length: 20 }, far), random.below(256)));
    expectTurns([stored(noise(WINDOW_BYTES)), ...messages]);
  });

  test("a stream that is alone again stops listing matches", () => {
    let listings = 0;
    function decodeSymbols(bit, inputEnd, output, presentStart) {
      listings += Number(output - presentStart < 1000);
      return backend.decodeSymbols(bit, inputEnd, output, presentStart);
    }
    const inflater = new core.Inflater("deflate-raw", { backend: { ...backend, decodeSymbols } });
    feed(inflater, [stored(noise(5000))]);
    for (let count = 0; count < 2 * MAX_LISTED_MATCHES; count++) {
      inflater.write(message(match(3, 4000)));
      drain(inflater);
    }
    expect(listings).toBe(MAX_LISTED_MATCHES);
  });

  test("a match before the start is refused at the same place as in a lone stream", () => {
    const chunks = [stored(noise(100)), message(A, match(5, 101), A, match(5, 108), A, match(4, 2), A)];
    const { output } = referenceInflate("deflate-raw", join(chunks));
    expect(output.length).toBe(107);
    const bytesRead = [chunks, [join(chunks)]].map((turns) => {
      const inflater = new core.Inflater("deflate-raw", { backend });
      const pieces = [];
      expect(() => feed(inflater, turns, pieces)).toThrow(/reaches back/);
      expectSameBytes(join(pieces), output);
      return inflater.bytesRead;
    });
    // The stored block, and 39 bits: the block's start, two literals and a match.
    expect(bytesRead).toEqual([110, 110]);
  });

  test("a member cannot reach into the one before it, which is still in the ring", () => {
    const second = wrapInGzip(writeDeflate([{ type: "fixed", tokens: [A, A, A, match(3, 4), END] }]), []);
    const chunks = [zlib.gzipSync("earlier"), second.subarray(0, 13), second.subarray(13)];
    const pieces = [];
    expect(errorCodeOf(() => feed(new core.Inflater("gzip", { backend }), chunks, pieces))).toBe("CORRUPT");
    expect(Buffer.from(join(pieces)).toString()).toBe("earlieraaa");
  });

  /** A stream of random content and settings, perhaps damaged, with what reading it must give. */
  function randomStream(random: Random, mostBytes: number) {
    const format = random.pick(FORMAT_NAMES);
    const dictionary = format !== "gzip" && random.oneIn(2) ? prose(random.scaled(40_000), 7) : undefined;
    const contents = [
      prose,
      (size, seed) => letters(size, "abc", seed),
      (size, seed) => repeat(noise(300, seed), size),
    ];
    const members = Array.from({ length: format === "gzip" ? random.between(1, 3) : 1 }, () => {
      const content = random.pick(contents)(random.scaled(mostBytes), random.below(1000));
      const settings = { level: random.below(10), strategy: random.pick([0, 0, 4]), memLevel: random.between(1, 9) };
      return FORMATS[format].zlibPack(content, { ...settings, dictionary });
    });
    const packed = join(members);
    if (random.oneIn(4)) packed[random.below(packed.length)] ^= 1 << random.below(8);
    return {
      ...referenceInflate(format, packed, dictionary),
      packed,
      inflater: new core.Inflater(format, { backend, dictionary }),
      into: random.oneIn(2) ? new Uint8Array(random.scaled(mostBytes >> 3) + (mostBytes >> 10)) : undefined,
      pieces: [],
      writtenBytes: 0,
    };
  }

  function writeChunk(stream, size: number) {
    stream.inflater.write(stream.packed.subarray(stream.writtenBytes, stream.writtenBytes + size));
    stream.writtenBytes += size;
  }

  /** Reads one piece, or else writes one chunk. Says whether the stream goes on. */
  function takeTurn(random: Random, stream, mostChunkBytes: number) {
    const { inflater, packed } = stream;
    try {
      const piece = inflater.read(stream.into);
      if (piece !== undefined) stream.pieces.push(piece.slice());
      else if (stream.writtenBytes >= packed.length) inflater.end();
      else writeChunk(stream, random.scaled(mostChunkBytes));
      return !inflater.isComplete;
    } catch (error) {
      stream.error = error;
      return false;
    }
  }

  test.each([
    [200, 4 * KIB, 3],
    [60, 100 * KIB, 300],
    [16, 1500 * KIB, 3000],
  ])("%i streams of up to %i bytes take turns with chunks of up to %i", (count, mostBytes, mostChunkBytes) => {
    const random = new Random(SEED + count);
    const streams = Array.from({ length: count }, () => randomStream(random, mostBytes));
    for (let open = streams; open.length > 0; ) open = open.filter((each) => takeTurn(random, each, mostChunkBytes));
    for (const { pieces, output, fault, error } of streams) {
      expectSameBytes(join(pieces), output);
      expect(error?.name).toBe(fault && "HuffpackError");
    }
  });
});
