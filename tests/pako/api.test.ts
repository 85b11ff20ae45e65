import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { inherits } from "node:util";
import { runInNewContext } from "node:vm";
import { deflateRawSync, deflateSync, gunzipSync, gzipSync, inflateSync } from "node:zlib";
import pako, * as named from "@huffpack/pako";
import pako1 from "@huffpack/pako1";
import { describe, expect, test, vi } from "vitest";
import { Random } from "../codec/fuzz/random.js";
import { randomContent } from "../codec/fuzz/specimens/content.js";
import { ourName, outcome, realName, require, VERSIONS } from "./support/versions.js";

const text = "to be or not to be, ".repeat(500);
const bytes = new TextEncoder().encode(text);

/** Each export's value, or its type where that is all that can match. */
function shapeOf(module) {
  if (typeof module === "function") return { function: true };
  const shape = ([name, value]) => [name, typeof value === "number" || name === "constants" ? value : typeof value];
  return Object.fromEntries(Object.entries(module).map(shape));
}

describe.for(VERSIONS)("beside pako %i", (version) => {
  const [real, ours] = [realName, ourName].map((name) => require(name(version)));
  const both = (action) => [real, ours].map((library) => outcome(version, () => action(library)));

  test("every path loads, with all of its exports", () => {
    const folder = dirname(require.resolve(`${realName(version)}/package.json`));
    const files = (name) => readdirSync(join(folder, name), { recursive: true }).map((file) => `/${name}/${file}`);
    const paths =
      version === 3
        ? ["/browser", "/browser/deflate", "/browser/inflate"]
        : [...files("lib"), ...files("dist")]
            .map((path) => path.replaceAll("\\", "/"))
            // These three are the codec's insides.
            .filter((path) => path.endsWith(".js") && !/(inffast|trees)\.js/.test(path));
    expect(paths.length).toBeGreaterThanOrEqual(version === 3 ? 3 : 18);
    for (const path of ["", ...paths]) {
      const expected = shapeOf(require(realName(version) + path));
      for (const spelling of [path, path.replace(/\.js$/, "")]) {
        expect(shapeOf(require(ourName(version) + spelling)), spelling).toMatchObject(expected);
      }
    }
  });

  test("an exception from onData leaves through push, with the chunk counted", () => {
    const [expected, actual] = both(({ Inflate }) => {
      const inflator = new Inflate({ chunkSize: 100 });
      inflator.onData = () => {
        throw new RangeError("too much");
      };
      expect(() => inflator.push(deflateSync(text))).toThrow(RangeError);
      return [inflator.strm.total_out, inflator.ended, inflator.err];
    });
    expect(actual).toEqual(expected);
    expect(actual.value).toEqual([100, false, 0]);
  });

  test("streams may use the library inside each other's callbacks, and their chunks stay as they were", () => {
    const content = randomContent(new Random(1), 700_000);
    const [deflator, inflator] = [new ours.Deflate(), new ours.Inflate({ chunkSize: 16_384 })];
    deflator.onData = (chunk) => inflator.push(chunk);
    inflator.onData = (chunk) => {
      inflator.chunks.push(chunk);
      const inner = new ours.Inflate({ chunkSize: 16_384 });
      inner.push(ours.gzip(text));
      expect(Buffer.compare(inner.result, bytes)).toBe(0);
    };
    deflator.push(content, true);
    expect(Buffer.compare(inflator.result, content)).toBe(0);
  });

  test("a buffer that the program put in the stream is not used again", () => {
    const [inflator, output] = [new ours.Inflate({ chunkSize: 16_384 }), new Uint8Array(16_384)];
    Object.assign(inflator.strm, { output, avail_out: output.length });
    inflator.push(deflateSync(text));
    new ours.Inflate({ chunkSize: 16_384 }).push(deflateSync("other"));
    expect(output.subarray(0, bytes.length)).toEqual(bytes);
  });

  test("output that was seen in the stream between two pushes stays as it was, and no other stream's shows there", () => {
    const content = randomContent(new Random(3), 200_000);
    const packed = deflateSync(content, { level: 0 });
    for (const chunkSize of [16_384, 65_536]) {
      const inflator = new ours.Inflate({ chunkSize });
      inflator.push(packed.subarray(0, 1000));
      const seen = inflator.strm.output.subarray(0, inflator.strm.next_out);
      inflator.push(packed.subarray(1000));
      const next = new ours.Inflate({ chunkSize });
      next.push(packed.subarray(0, 7));
      expect(seen).toEqual(content.subarray(0, 993));
      expect(next.strm.output).toEqual(new Uint8Array(chunkSize));
    }
  });

  test.for(["push", "onData", "onEnd"])("the one-call functions call a patched %s", (method) => {
    const spies = [ours.Deflate, ours.Inflate].map(({ prototype }) => vi.spyOn(prototype, method));
    expect(ours.inflate(ours.deflate(text))).toEqual(bytes);
    expect(spies.map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
    for (const spy of spies) spy.mockRestore();
  });

  test("arrays of another realm and plain arrays are input", () => {
    const packed = deflateSync(text);
    expect(ours.inflate(runInNewContext("Uint8Array.from(packed)", { packed }))).toEqual(bytes);
    expect(ours.inflate([...packed])).toEqual(bytes);
    expect(inflateSync(ours.deflate([...bytes])).toString()).toBe(text);
  });

  test.for([undefined, null, 5, {}])("the input %j is refused", (input) => {
    for (const name of ["deflate", "inflate"]) expect(() => ours[name](input)).toThrow(TypeError);
  });

  test("a function may inherit from the classes", () => {
    function Counter() {
      ours.Inflate.call(this, { raw: true });
      this.size = 0;
    }
    inherits(Counter, ours.Inflate);
    Counter.prototype.onData = function ({ length }) {
      this.size += length;
    };
    const counter = new Counter();
    expect([counter.push(deflateRawSync(text)), counter.ended, counter.size]).toEqual([true, true, bytes.length]);
  });

  test("the longest header fields are written", () => {
    const header = { name: "n".repeat(70_000), comment: "c".repeat(70_000), extra: new Uint8Array(65_535), hcrc: true };
    const content = randomContent(new Random(2), 600_000);
    expect(gunzipSync(ours.gzip(content, { header, level: 0 })).equals(content)).toBe(true);
  });
});

describe.for([1, 2])("the helpers of pako %i", (version) => {
  const both = (path, action) =>
    [realName, ourName].map((name) => outcome(version, () => action(require(`${name(version)}/lib/${path}.js`))));

  test("give the same for random bytes", () => {
    for (let seed = 0; seed < 1000; seed++) {
      const random = new Random(seed);
      const pick = () => random.pick([random.below(256), 0x80 + random.below(64), 0xe0 + random.below(32), 65]);
      const data = Uint8Array.from({ length: random.scaled(12) }, pick);
      const size = random.between(0, data.length);
      const units = String.fromCharCode(...data.map(Number), ...Array.from(data, (byte) => 0xd000 + 16 * byte));
      const sum = random.below(2) * (random.below(65_521) * 65_537);
      const calls = [
        ["utils/strings", (it) => [it.utf8border(data, size), it.string2buf(units.toWellFormed())]],
        ["utils/strings", (it) => [it.buf2binstring?.(data), it.binstring2buf?.(units)]],
        ["utils/common", (it) => [it.flattenChunks([data, data.subarray(size)]), it.shrinkBuf?.([...data], size)]],
        ["zlib/crc32", (crc32) => crc32(sum, data, data.length - size, size)],
        ["zlib/adler32", (adler32) => adler32(sum, data, data.length - size, size)],
      ];
      // pako 1 has coders of its own, which lose what follows an invalid byte and write half a pair as no UTF-8 does.
      const [real, ours] = both("utils/strings", (it) => [it.buf2string(data, size), it.string2buf(units)]);
      const right = [Buffer.from(data.subarray(0, size || data.length)).toString(), new TextEncoder().encode(units)];
      expect(ours.value, `seed ${seed}`).toEqual(version === 1 ? right : real.value);
      for (const [path, action] of calls) {
        const [expected, actual] = both(path, action);
        expect(actual, `${path}, seed ${seed}`).toEqual({ value: expected.value });
      }
    }
  });

  test.for(["zlib/zstream", "zlib/gzheader", "zlib/messages"])("%s has the same fields", (path) => {
    const [expected, actual] = both(path, (it) => ({ ...(typeof it === "function" ? new it() : it) }));
    expect(actual).toEqual({ value: expected.value });
  });
});

describe("@huffpack/pako", () => {
  test("its default export has all the named ones, and may be patched", () => {
    expect({ ...pako, default: pako }).toEqual({ ...named });
    const spy = vi.spyOn(pako, "inflate").mockReturnValue("patched");
    expect(pako.inflate(bytes)).toBe("patched");
    spy.mockRestore();
  });

  test("onStart comes once, in time to give or ask for a header", () => {
    class Named extends pako.Deflate {
      onStart(strm) {
        this.status = pako.zlibDeflateSetHeader(strm, { name: "a.txt", time: 2 ** 31 });
      }
    }
    const deflator = new Named({ gzip: true });
    deflator.push(text, true);
    const [inflator, header] = [new pako.Inflate(), new pako.GZheader()];
    inflator.onStart = vi.fn((strm) => pako.zlibInflateGetHeader(strm, header));
    for (const byte of deflator.result) inflator.push([byte]);
    expect(inflator.onStart.mock.calls).toEqual([[inflator.strm]]);
    expect([deflator.status, header.name, header.time, inflator.result]).toEqual([0, "a.txt", 2 ** 31, bytes]);
  });

  test("the low-level calls of the deep paths serve a stream of the ES module", () => {
    const inflator = new pako.Inflate({ raw: true });
    expect(require("@huffpack/pako/lib/zlib/inflate").inflateSetDictionary(inflator.strm, bytes)).toBe(0);
    inflator.push(deflateRawSync(text, { dictionary: bytes }));
    expect(inflator.result).toEqual(bytes);
  });

  test("a second dictionary follows the first", () => {
    const [first, second] = [randomContent(new Random(4), 500), bytes.subarray(0, 500)];
    const dictionary = Buffer.concat([first, second]);
    const deflator = new pako.Deflate({ dictionary: first });
    pako.zlibDeflateSetDictionary(deflator.strm, second);
    deflator.push(dictionary, true);
    expect(inflateSync(deflator.result, { dictionary })).toEqual(dictionary);

    const inflator = new pako.Inflate({ raw: true, dictionary: first });
    inflator.push([]);
    pako.zlibInflateSetDictionary(inflator.strm, second);
    inflator.push(deflateRawSync(dictionary, { dictionary }));
    expect(Buffer.from(inflator.result)).toEqual(dictionary);
  });

  test("a loop that goes on while there is input gets all the output", () => {
    const strm = Object.assign(new pako.ZStream(), { input: gzipSync(text), output: new Uint8Array(bytes.length) });
    pako.zlibInflateInit2(strm, 31);
    for (strm.avail_in = strm.input.length; strm.avail_in > 0; pako.zlibInflate(strm, 0)) strm.avail_out = 10;
    expect(strm.output).toEqual(bytes);
  });

  describe("where pako 2 and 3 disagree", () => {
    test("an error is an Error that turns into its message", () => {
      const { value: error } = outcome(3, () => {
        try {
          return pako.inflate(bytes);
        } catch (thrown) {
          return thrown;
        }
      });
      expect([error instanceof Error, error.message, `${error}`]).toEqual([
        true,
        "incorrect header check",
        "incorrect header check",
      ]);
    });

    test("result is undefined until a good end, and a push after that is true", () => {
      const inflator = new pako.Inflate();
      inflator.push(deflateSync(text).subarray(0, -1));
      expect(inflator.result).toBeUndefined();
      expect([inflator.push(deflateSync(text).subarray(-1)), inflator.push([1])]).toEqual([true, true]);
    });

    test("the caller's options are not changed, and what either version ignores is ignored", () => {
      const options = Object.freeze({ method: 7, dictionary: new Uint8Array(0) });
      expect(pako.ungzip(pako.gzip(text, options), options)).toEqual(bytes);
      expect(pako.inflateRaw(pako.gzip(text, { raw: true, dictionary: text }), { dictionary: text })).toEqual(bytes);
      expect([bytes].map(pako.deflate).map(pako.inflate)).toEqual([bytes]);
    });
  });
});

describe("@huffpack/pako1", () => {
  test("the classes work without new", () => {
    const [deflator, inflator] = [pako1.Deflate({ to: "string" }), pako1.Inflate({ to: "string" })];
    deflator.push("😀 and é", true);
    inflator.push(deflator.result);
    expect([inflator instanceof pako1.Inflate, inflator.result]).toEqual([true, "😀 and é"]);
  });

  test("the one-call functions mark the caller's options", () => {
    const options = {};
    expect(pako1.inflate(pako1.deflateRaw(text, options), options)).toEqual(bytes);
  });

  test("text is whole where pako 1 stops early, at a full chunk", () => {
    const run = "a".repeat(600);
    expect(pako1.inflateRaw(deflateRawSync(run), { to: "string", chunkSize: 16 })).toBe(run);
  });
});

// Programs written against a release must keep working, so a line here may be added, but never removed.
test("the paths and their exports are as released", async () => {
  const lines = ["@huffpack/pako", "@huffpack/pako1"].flatMap((name) => {
    const folder = dirname(require.resolve(`${name}/package.json`));
    const listed = Object.keys(require(`${name}/package.json`).exports).filter((key) => !/\*|json/.test(key));
    const deep = [
      ["lib", true],
      ["dist", false],
    ].flatMap(([top, recursive]) =>
      readdirSync(join(folder, top), { recursive }).map((file) => `./${top}/${file.replaceAll("\\", "/")}`),
    );
    return [...listed, ...deep.filter((path) => path.endsWith(".js")).sort()].map((path) => {
      const module = require(name + path.slice(1));
      const isWhole = path !== "." && module === require(name);
      return `${name}${path.slice(1)}: ${isWhole ? "the whole" : Object.keys(shapeOf(module)).sort().join(" ")}\n`;
    });
  });
  await expect(lines.join("")).toMatchFileSnapshot("./api.snapshot.txt");
});
