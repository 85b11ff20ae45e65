// The calls over a ZStream. Between calls, the input that is left moves, and its old place is overwritten.
import { constants, inflateRawSync, unzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import type { Random } from "../codec/fuzz/random.js";
import { cut, randomBytes, randomCompressed, randomHeader, randomRoom, randomWindowBits } from "./support/cases.js";
import { compare, type Library, pick, shown, shownHeader, VERSIONS } from "./support/versions.js";

const { Z_OK, Z_STREAM_END, Z_NEED_DICT, Z_BUF_ERROR, Z_DATA_ERROR, Z_FINISH } = constants;

function setInput(strm, bytes: Uint8Array) {
  const input = Buffer.concat([Buffer.from("ab"), bytes, Buffer.from("c")]);
  strm.input?.fill(0x55);
  Object.assign(strm, { input, next_in: 2, avail_in: bytes.length });
}

/** Calls `step` with fresh room until it leaves some, and gives its last status. */
function drain(strm, room: number, output: Uint8Array[], step: () => number) {
  for (;;) {
    Object.assign(strm, { output: new Uint8Array(room + 2), next_out: 1, avail_out: room });
    const status = step();
    expect(strm.output[0] + strm.output[room + 1] + strm.next_out + strm.avail_out).toBe(room + 1);
    output.push(strm.output.subarray(1, strm.next_out));
    if (strm.avail_out > 0 || (status !== Z_OK && status !== Z_BUF_ERROR)) return status;
    if (strm.avail_in < 100_000) setInput(strm, strm.input.subarray(strm.next_in, strm.next_in + strm.avail_in));
  }
}

describe.for(VERSIONS)("beside pako %i", (version) => {
  function randomInflation(random: Random) {
    const { format, dictionary, bytes } = randomCompressed(random);
    const options = { windowBits: randomWindowBits(random, format), room: randomRoom(random, 1, 20 * bytes.length) };
    return { options, dictionary, pieces: cut(random, bytes), flush: random.pick([0, 0, 2, 4]) };
  }

  function inflateTwice({ zlib, ZStream, GZheader }: Library, { options, dictionary, pieces, flush }) {
    const strm = new ZStream();
    const events = [zlib.inflateInit2(strm, options.windowBits)];
    // After a reset, pako 1 has lost its window, and refuses sound data.
    for (let round = version === 1 ? 1 : 0; round < 2 && events[0] === Z_OK; round++) {
      const header = new GZheader();
      const setDictionary = (bytes) => events.push(zlib.inflateSetDictionary(strm, bytes));
      events.push(zlib.inflateGetHeader(strm, header));
      if (dictionary) setDictionary(dictionary);
      for (const piece of pieces) {
        const output = [];
        const inflate = () => drain(strm, options.room, output, () => zlib.inflate(strm, flush));
        setInput(strm, piece);
        let status = inflate();
        if (status === Z_NEED_DICT && dictionary) {
          events.push(strm.adler);
          for (const bytes of [Uint8Array.of(1, 2), dictionary]) setDictionary(bytes);
          status = inflate();
        }
        events.push({ status, output: shown(Buffer.concat(output)), ...pick(strm, "msg total_out") });
        if (status === Z_DATA_ERROR) break;
        events.push(pick(strm, "avail_in total_in"), shownHeader(header));
        if (status === Z_STREAM_END) events.push(pick(strm, "adler data_type"));
      }
      events.push(round === 0 ? zlib.inflateReset(strm) : zlib.inflateEnd(strm));
    }
    return [...events, strm.state, zlib.inflate(strm, 0), zlib.inflateEnd(strm)];
  }

  test("inflate gives the same bytes, statuses and positions", () => {
    const statuses = compare(version, 400, randomInflation, inflateTwice).flatMap((events) =>
      events.map((event) => event?.status),
    );
    expect(statuses).toEqual(expect.arrayContaining([Z_OK, Z_STREAM_END, Z_BUF_ERROR, Z_DATA_ERROR]));
  });

  function randomDeflation(random: Random) {
    const bytes = randomBytes(random);
    const options = {
      level: random.between(-1, 9),
      windowBits: random.pick([8, 9, 15, 15, -8, -9, -15, 24, 25, 31, 7]),
      strategy: random.below(5),
      room: randomRoom(random, 7, bytes.length),
    };
    const steps = cut(random, bytes).map((piece) => [piece, random.pick([0, 0, 1, 2, 3, 5])]);
    // Whether a first call without input is `Z_BUF_ERROR` depends on pako's version, and on the room for its header.
    if (steps[0][0].length === 0) steps[0][1] ||= 2;
    if (!random.oneIn(8)) steps.push([new Uint8Array(0), Z_FINISH], [bytes.subarray(0, 1), random.pick([0, 4, 6])]);
    const dictionary = random.oneIn(4) ? Buffer.from(bytes.subarray(0, 900)) : undefined;
    const blank = { text: 0, time: 0, os: 0, extra: null, name: "", comment: "", hcrc: 0 };
    return { options, steps, dictionary, header: random.oneIn(2) ? { ...blank, ...randomHeader(random) } : undefined };
  }

  function deflateTwice({ zlib, ZStream }: Library, { options, steps, dictionary, header }) {
    const { level, windowBits, strategy, room } = options;
    const strm = new ZStream();
    const events = [zlib.deflateInit2(strm, level, 8, windowBits, 8, strategy), strm.msg];
    if (header) events.push(zlib.deflateSetHeader(strm, header));
    for (let round = 0; round < 2 && events[0] === Z_OK; round++) {
      const output = [];
      if (dictionary?.length) events.push(zlib.deflateSetDictionary(strm, dictionary), strm.adler);
      for (const [piece, flush] of steps) {
        setInput(strm, piece);
        const status = drain(strm, room, output, () => zlib.deflate(strm, flush));
        const packed = Buffer.concat(output);
        expect(strm.total_out).toBe(packed.length);
        events.push({ status, ...pick(strm, "avail_in total_in") });
        if (status < 0 || ![2, 3, 4].includes(flush)) continue;
        const settings = { dictionary, finishFlush: flush === Z_FINISH ? flush : constants.Z_SYNC_FLUSH };
        events.push(shown((windowBits < 0 ? inflateRawSync : unzipSync)(packed, settings)), strm.adler);
        if (windowBits > 15) events.push(shown(packed.subarray(0, 8)));
      }
      events.push(round === 0 ? zlib.deflateReset(strm) : zlib.deflateEnd(strm));
    }
    return [...events, strm.state, zlib.deflate(strm, 0), zlib.deflateEnd(strm)];
  }

  test("deflate gives the same content, statuses and positions", () => {
    const statuses = compare(version, 200, randomDeflation, deflateTwice).flatMap((events) =>
      events.map((event) => event?.status),
    );
    expect(statuses).toEqual(expect.arrayContaining([Z_OK, Z_STREAM_END, Z_BUF_ERROR, constants.Z_STREAM_ERROR]));
  });
});
