// Text that is split or invalid. pako loses some of both, so the platform's coders are the judge.
import { constants, deflateRawSync, deflateSync, gzipSync, inflateRawSync, inflateSync } from "node:zlib";
import pako from "@huffpack/pako";
import pako1 from "@huffpack/pako1";
import { describe, expect, test } from "vitest";
import { Random } from "../codec/fuzz/random.js";
import { cut, randomText } from "./support/cases.js";

const { Z_NO_FLUSH, Z_SYNC_FLUSH } = constants;
const TEXT = "aé€😀\ufeffz";
const BYTES = Buffer.from(TEXT);

/** Characters, with bytes among them that start, continue or fit none. */
function randomFaultyText(random: Random) {
  const faults = [[0xff], [0x80], [0xc3], [0xe2, 0x82], [0xf0, 0x9f, 0x98], [0xf8], [0xed, 0xa0, 0x80], [0xc0, 0xaf]];
  const parts = Array.from({ length: random.between(1, 12) }, () => random.pick(random.oneIn(3) ? faults : [...TEXT]));
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}

function collecting(stream) {
  const chunks = [];
  stream.onData = (chunk) => chunks.push(chunk);
  return [stream, chunks];
}

describe.for([
  ["@huffpack/pako", pako, false],
  ["@huffpack/pako1", pako1, true],
])("%s", ([, library, keepsMark]) => {
  const decoded = (bytes) => new TextDecoder("utf-8", { ignoreBOM: keepsMark }).decode(bytes);

  test("a character that a flush splits comes whole with the next message", () => {
    for (let at = 1; at < BYTES.length; at++) {
      const [inflator, chunks] = collecting(new library.Inflate({ raw: true, to: "string" }));
      for (const part of [BYTES.subarray(0, at), BYTES.subarray(at)]) {
        inflator.push(deflateRawSync(part, { finishFlush: Z_SYNC_FLUSH }), Z_SYNC_FLUSH);
      }
      expect(chunks.join("")).toBe(TEXT);
      expect(chunks.filter((chunk) => !chunk.isWellFormed())).toEqual([]);
    }
  });

  test("faulty text is read as the platform reads it, whatever the chunks and pushes", () => {
    for (let seed = 0; seed < 500; seed++) {
      const random = new Random(seed);
      const bytes = randomFaultyText(random);
      const packed = random.pick([deflateSync, gzipSync])(bytes, { level: random.pick([0, 6]) });
      const options = { to: "string", chunkSize: random.between(1, 9) };
      const [inflator, chunks] = collecting(new library.Inflate(options));
      const pieces = cut(random, packed).filter(({ length }) => length > 0);
      for (const piece of pieces)
        inflator.push(piece, piece === pieces.at(-1) || random.pick([Z_NO_FLUSH, Z_SYNC_FLUSH]));
      const unfinished = new library.Inflate(options);
      unfinished.push(packed);
      const texts = [chunks.join(""), unfinished.result, library.inflate(packed, options)];
      expect(texts, `seed ${seed}`).toEqual(Array(3).fill(decoded(bytes)));
    }
  });

  test("one call keeps a character that two members share", () => {
    for (let at = 1; at < BYTES.length; at++) {
      const members = [gzipSync(BYTES.subarray(0, at)), gzipSync(BYTES.subarray(at))];
      for (const gap of [0, 1]) {
        const file = Buffer.concat([members[0], new Uint8Array(gap), members[1]]);
        expect(library.ungzip(file, { to: "string" })).toBe(TEXT);
      }
    }
  });

  test("strings are deflated as their whole would be, wherever pushes and flushes split them", () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = new Random(seed);
      const text = randomText(random, ["a", "😀", "😀", "\ud83d", "\ude00"]).slice(0, 30);
      const raw = random.oneIn(2);
      const [deflator, chunks] = collecting(new library.Deflate({ raw }));
      for (const piece of cut(random, text).filter(Boolean)) {
        expect(deflator.push(piece, random.pick([Z_NO_FLUSH, Z_SYNC_FLUSH])), `seed ${seed}`).toBe(true);
      }
      deflator.push(random.pick(["", new Uint8Array(0)]), true);
      expect((raw ? inflateRawSync : inflateSync)(Buffer.concat(chunks)), `seed ${seed}`).toEqual(Buffer.from(text));
    }
  });

  test("half a pair waits through a flush, and is U+FFFD before bytes or the end", () => {
    const [deflator, chunks] = collecting(new library.Deflate());
    deflator.push("a\ud83d");
    deflator.push(new Uint8Array(0), Z_SYNC_FLUSH);
    deflator.push("\ude00\ud83d");
    deflator.push(Buffer.from("b"));
    deflator.push("\ud83d", true);
    expect(inflateSync(Buffer.concat(chunks)).toString()).toBe("a😀\ufffdb\ufffd");
  });
});

describe("text in several members, with the Inflate of @huffpack/pako", () => {
  test("after each member, the result is the text so far", () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = new Random(seed);
      const bytes = randomFaultyText(random);
      const inflator = new pako.Inflate({ to: "string" });
      const [collector, chunks] = collecting(new pako.Inflate({ to: "string" }));
      let size = 0;
      for (const part of cut(random, bytes)) {
        for (const stream of [inflator, collector]) stream.push(gzipSync(part));
        size += part.length;
        expect(inflator.result, `seed ${seed}`).toBe(new TextDecoder().decode(bytes.subarray(0, size)));
      }
      for (const stream of [inflator, collector]) stream.push(new Uint8Array(0), true);
      expect([inflator.result, chunks.join("")], `seed ${seed}`).toEqual(
        Array(2).fill(new TextDecoder().decode(bytes)),
      );
    }
  });
});
