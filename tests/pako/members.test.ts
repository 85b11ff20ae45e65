// Files of several gzip members, and data that is cut short. pako loses some of both, so the original is the judge.
import { constants, deflateRawSync, deflateSync, gunzipSync, gzipSync } from "node:zlib";
import pako from "@huffpack/pako";
import pako1 from "@huffpack/pako1";
import { describe, expect, test, vi } from "vitest";
import { Random } from "../codec/fuzz/random.js";
import { randomContent } from "../codec/fuzz/specimens/content.js";
import { cut, randomBytes } from "./support/cases.js";
import { require } from "./support/versions.js";

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const zeros = (count: number) => new Uint8Array(count);
const textOf = (bytes) => bytes && Buffer.from(bytes).toString();
const bgzipBlock = (content) => require("pako-2").gzip(content, { header: { extra: [66, 67, 2, 0, 0, 0] } });
const [first, second, empty] = ["first ", "second", ""].map((text) => gzipSync(text));

const FILES = {
  "two members": join(first, second),
  "empty members": join(empty, first, empty, empty, second, empty),
  "blocks as bgzip writes them": join(...["first ", "second", ""].map(bgzipBlock)),
  "zeros at the end": join(first, second, zeros(5)),
  "zeros in between": join(first, zeros(1), empty, zeros(4), second, zeros(2)),
  "other bytes after a zero": join(first, second, zeros(1), "rest", first),
};

/** The second member with each of its bytes lost or changed in turn, wherever that does it harm. */
function* brokenFiles() {
  for (const padding of [0, 2]) {
    for (let size = 1; size < second.length; size++) yield join(first, zeros(padding), second.subarray(0, size));
  }
  for (let at = 0; at < second.length; at++) {
    for (const byte of [0, second[at] ^ 0x40]) {
      const member = second.with(at, byte);
      try {
        gunzipSync(member);
      } catch {
        yield join(first, member);
      }
    }
  }
}

describe.for([
  ["@huffpack/pako", pako],
  ["@huffpack/pako1", pako1],
])("the one-call functions of %s", ([, library]) => {
  test.for(Object.keys(FILES))("give all of a file with %s", (name) => {
    expect(textOf(library.ungzip(FILES[name]))).toBe("first second");
    expect(library.inflate(FILES[name], { to: "string", chunkSize: 3 })).toBe("first second");
  });

  test("give all members through a patched push, with one end", () => {
    const onEnd = vi.spyOn(library.Inflate.prototype, "onEnd");
    for (const file of Object.values(FILES))
      expect(textOf(library.ungzip(file, { chunkSize: 6 }))).toBe("first second");
    expect(onEnd).toHaveBeenCalledTimes(Object.keys(FILES).length);
    onEnd.mockRestore();
  });

  test("throw for a later member that is damaged or cut short", () => {
    const flushed = gzipSync("second", { finishFlush: constants.Z_SYNC_FLUSH });
    const files = [...brokenFiles(), join(first, flushed)];
    expect(files.length).toBeGreaterThan(70);
    for (const file of files) expect(() => library.ungzip(file), file.toString("hex")).toThrow();
  });
});

describe("the Inflate of @huffpack/pako", () => {
  function pushAll(pieces, lastMode?, options?) {
    const [inflator, chunks] = [new pako.Inflate(options), []];
    inflator.onData = (chunk) => {
      chunks.push(chunk);
      pako.Inflate.prototype.onData.call(inflator, chunk);
    };
    for (const [index, piece] of pieces.entries()) inflator.push(piece, index === pieces.length - 1 && lastMode);
    return { inflator, given: join(...chunks) };
  }

  test.for(Object.keys(FILES))("gives all of a file with %s, wherever two cuts fall", (name) => {
    const file = FILES[name];
    const seen = new Set();
    for (let start = 0; start <= file.length; start++) {
      for (let end = start; end <= file.length; end++) {
        const pieces = [file.subarray(0, start), file.subarray(start, end), file.subarray(end)];
        const { inflator, given } = pushAll(pieces, (start + end) % 2 === 0);
        seen.add([inflator.ended, inflator.err, textOf(inflator.result), given].join());
      }
    }
    expect([...seen]).toEqual(["true,0,first second,first second"]);
  });

  test("gives what node:zlib does for random members, pushes and chunk sizes", () => {
    for (let seed = 0; seed < 100; seed++) {
      const random = new Random(seed);
      const members = Array.from({ length: random.between(1, 5) }, () => gzipSync(randomBytes(random)));
      const pieces = members.flatMap((member) => cut(random, member));
      const { inflator, given } = pushAll(pieces, random.pick([false, true, 2]), { chunkSize: random.scaled(5000) });
      const expected = gunzipSync(join(...members));
      expect([expected.equals(inflator.result), expected.equals(given)], `seed ${seed}`).toEqual([true, true]);
    }
  });

  test("fails for a broken later member or other bytes, also if a push starts with them", () => {
    for (const file of [...brokenFiles(), join(first, "rest")]) {
      const whole = pushAll([file], true).inflator;
      const parted = pushAll([file.subarray(0, first.length), file.subarray(first.length)], true).inflator;
      expect(whole.err).toBeLessThan(0);
      expect([parted.err, parted.msg, parted.result]).toEqual([whole.err, whole.msg, undefined]);
    }
  });

  test("ends at each push that completes a member, and not inside one", () => {
    const inflator = new pako.Inflate();
    const onEnd = vi.spyOn(inflator, "onEnd");
    const pushes = [[first], [zeros(2)], [second.subarray(0, 1)], [second.subarray(1)], [undefined, true], [first]];
    const states = pushes.map(([piece, mode]) => [
      inflator.push(piece, mode),
      inflator.ended,
      textOf(inflator.result),
      onEnd.mock.calls.length,
    ]);
    expect(states).toEqual([
      [true, true, "first ", 1],
      [true, true, "first ", 1],
      [true, false, undefined, 1],
      [true, true, "first second", 2],
      [true, true, "first second", 2],
      [true, true, "first second", 2],
    ]);
  });

  test("leaves an earlier result as it was, and gives each a buffer of its own", () => {
    const inflator = new pako.Inflate();
    const results = [first, second, first].map((member) => inflator.push(member) && inflator.result);
    expect(results.map(({ buffer }) => textOf(buffer))).toEqual(["first ", "first second", "first secondfirst "]);
    inflator.push(second);
    inflator.result = null;
    expect(inflator.result).toBeNull();
  });

  test("does not copy all the output again for each member that is pushed", () => {
    const [inflator, member] = [new pako.Inflate(), gzipSync(zeros(1000))];
    const set = vi.spyOn(Uint8Array.prototype, "set");
    for (let count = 0; count < 200; count++) inflator.push(member);
    const { result } = inflator;
    const copiedBytes = set.mock.calls.reduce((sum, [source]) => sum + source.length, 0);
    set.mockRestore();
    expect(result).toEqual(zeros(200_000));
    expect(copiedBytes).toBeLessThan(10 * result.length);
  });

  test("keeps the first header", () => {
    const named = (name) => pako.gzip(name, { header: { name } });
    expect(pushAll([named("a"), named("b")]).inflator.header.name).toBe("a");
  });

  test("stays ended after zlib data", () => {
    expect(textOf(pushAll([deflateSync("first"), second]).inflator.result)).toBe("first");
  });
});

describe("@huffpack/pako1", () => {
  const content = randomContent(new Random(5), 300);
  const dictionary = content.subarray(100, 200);
  const flushed = { finishFlush: constants.Z_SYNC_FLUSH };

  test("Inflate stops after a member, and says where", () => {
    const [file, texts] = [FILES["blocks as bgzip writes them"], []];
    for (let start = 0; start < file.length; ) {
      const inflator = new pako1.Inflate();
      inflator.push(file.subarray(start), pako1.Z_SYNC_FLUSH);
      texts.push(textOf(inflator.result));
      start += inflator.strm.next_in;
      expect([inflator.strm.avail_in, inflator.push(second)]).toEqual([file.length - start, false]);
    }
    expect(texts).toEqual(["first ", "second", ""]);
  });

  test.for(["\n", "rest", "\x1fA"])("ungzip overlooks %j after the last member", (rest) => {
    expect(textOf(pako1.ungzip(join(first, second, rest)))).toBe("first second");
  });

  test.for([
    ["gzip", gzipSync, "ungzip", 0],
    ["zlib", deflateSync, "inflate", 4],
    ["raw DEFLATE", deflateRawSync, "inflateRaw", 0],
  ])("one call throws for %s that is cut anywhere but in a zlib checksum", ([, write, name, checksumBytes]) => {
    for (const options of [{}, { level: 0 }, { strategy: constants.Z_FIXED }]) {
      const packed = write(content, options);
      for (let size = 2; size < packed.length; size++) {
        const read = () => pako1[name](packed.subarray(0, size));
        if (size >= packed.length - checksumBytes) expect(read()).toEqual(content);
        else expect(read, `${size} bytes`).toThrow("buffer error");
      }
    }
  });

  test("one call gives a message that stops at a flush, and zlib data that lacks only its checksum", () => {
    expect([
      pako1.ungzip(gzipSync(content, flushed)),
      pako1.inflate(deflateSync(content, flushed)),
      pako1.inflateRaw(deflateRawSync(content, flushed)),
      pako1.inflateRaw(deflateRawSync(content, flushed).subarray(0, -4)),
      pako1.inflateRaw(deflateRawSync(content, { ...flushed, dictionary }).subarray(0, -4), { dictionary }),
      pako1.inflate(deflateSync(content, { dictionary }).subarray(0, -4), { dictionary }),
    ]).toEqual(Array(6).fill(content));
  });

  test("Inflate gives what there is of data that is cut short", () => {
    const inflator = new pako1.Inflate();
    inflator.push(deflateSync(content, { level: 0 }).subarray(0, 107), pako1.Z_SYNC_FLUSH);
    expect(inflator.result).toEqual(content.subarray(0, 100));
  });
});
