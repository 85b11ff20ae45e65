// The compressed bytes differ, and so does their number. What is compared is what node:zlib makes of them.
import { constants, inflateRawSync, unzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import type { Random } from "../codec/fuzz/random.js";
import { withWholeCharacters } from "./support/beyond-pako.js";
import { cut, randomBytes, randomHeader, randomRoom, randomText } from "./support/cases.js";
import { compare, type Library, outcome, pick, require, shown, shownHeader, VERSIONS } from "./support/versions.js";

const joined = (chunks) => Buffer.concat(chunks.map((chunk) => Buffer.from(chunk, "latin1")));

/** The content so far, and what the header says. Its hint at the level belongs to the compressed bytes. */
function opened(packed: Buffer, isRaw: boolean, dictionary, isWhole: boolean) {
  const finishFlush = isWhole ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
  const settings = { finishFlush, dictionary: dictionary?.length ? Buffer.from(dictionary) : undefined };
  const content = shown((isRaw ? inflateRawSync : unzipSync)(packed, settings));
  if (isRaw || packed[0] !== 0x1f) return { content, start: isRaw || [packed[0], packed[1] & 32] };
  const reader = new (require("pako-2").Inflate)();
  reader.push(packed);
  return { content, header: { ...shownHeader(reader.header), xflags: undefined } };
}

describe.for(VERSIONS)("beside pako %i", (version) => {
  function randomCase(random: Random) {
    const input = random.oneIn(4) ? randomText(random, ["a", "é", "😀", "\ud83d", "\ude00"]) : randomBytes(random);
    const rarely = (usual, odd) => (random.oneIn(30) ? random.pick(odd) : usual);
    const choices = {
      level: rarely(random.between(-1, 9), [-2, 10, "9"]),
      windowBits: rarely(random.between(9, 15) + random.pick([0, 0, 16, -24]), [0, 7, 8, -8, 16, 24, 32, -16]),
      memLevel: rarely(random.between(1, 9), [0, 10]),
      strategy: rarely(random.below(5), [-1, 5]),
      chunkSize: randomRoom(random, 7, input.length),
      raw: random.oneIn(2),
      gzip: random.oneIn(2),
      ...(version < 3 && { header: randomHeader(random) }),
      ...(version === 1 && { to: "string", method: rarely(8, [7]) }),
    };
    const options = Object.fromEntries(Object.entries(choices).filter(() => random.oneIn(3)));
    if (random.oneIn(6)) {
      options.dictionary =
        version < 3 && random.oneIn(2) ? `a${randomText(random)}` : Buffer.from(`a${randomText(random)}`);
    }
    const name = random.pick(["deflate", "deflateRaw", "gzip"]);
    // pako 3 refuses a dictionary under `gzip` even where raw DEFLATE wins, and pako 2 does not.
    const isRaw = options.raw || options.windowBits < 0 || name === "deflateRaw";
    if (version === 3 && isRaw && (options.gzip || name === "gzip")) delete options.dictionary;
    const forms = [(piece) => piece.slice(), (piece) => piece.slice().buffer, (piece) => Int16Array.from(piece)];
    if (version === 1) forms.push((piece) => Array.from(piece, (byte) => byte + 256));
    return { name, isRaw, options, input, form: typeof input === "string" ? String : random.pick(forms) };
  }

  function randomPushes(random: Random) {
    const scenario = randomCase(random);
    const pieces = cut(random, scenario.input);
    for (let count = random.below(3); count > 0; count--) {
      pieces.splice(random.between(0, pieces.length), 0, pieces[0].slice(0, 0));
    }
    const modes = random.pick([[undefined], [false, 0], [2], [0, 1, 2, 3, 5, "2"], [2, 2, 2, version === 2 ? 3 : 6]]);
    // Half a pair alone would reach the real pako 1 as an empty push, which is an error there.
    const padded = (piece) =>
      version === 1 && typeof piece === "string" ? piece.replace(/^[\ud800-\udbff]$/, "a$&") : piece;
    const pushes = pieces.map((piece) => [padded(piece), random.pick(modes)]);
    pushes.at(-1)[1] = random.pick([true, 4]);
    if (random.oneIn(4)) pushes.push(pushes[0]);
    // In pako 1, whether an empty push is an error depends on whether the last one happened to fill a chunk.
    if (version === 1 && pieces.some((piece) => piece.length === 0)) scenario.options.chunkSize = 1 << 21;
    return { ...scenario, pushes };
  }

  /** Our message for a dictionary with gzip is that of pako 3. */
  function outcomeOf(action: () => unknown) {
    const found = outcome(version, action);
    return version === 2 && /gzip/.test(found.thrown) ? { ...found, thrown: "stream error" } : found;
  }

  function pushAll({ pako, isReal }: Library, { options, pushes, form }) {
    const events = [];
    const { thrown } = outcomeOf(() => {
      const chunks = [];
      class Watched extends pako.Deflate {
        onData(chunk) {
          chunks.push(chunk);
          super.onData(chunk);
        }
        onEnd(status) {
          events.push({ status, ended: version === 2 || this.ended });
          const collected = joined(this.chunks);
          super.onEnd(status);
          if (status === 0) expect(joined([this.result]).equals(collected)).toBe(true);
        }
      }
      const deflator = new Watched({ ...options });
      const { strm } = deflator;
      const { windowBits, chunkSize } = deflator.options;
      for (const [piece, mode] of isReal ? withWholeCharacters(pushes) : pushes) {
        const [input, chunkCount] = [form(piece), chunks.length];
        const returned = deflator.push(input, mode);
        if (typeof input === "object") (input instanceof ArrayBuffer ? new Uint8Array(input) : input).fill(0xaa);
        // Without an error, `msg` may be left over from a flush that had nothing to do.
        const msg = deflator.err && deflator.msg;
        events.push({ returned, msg, ...pick(deflator, "err ended"), ...pick(strm, "next_in avail_in total_in") });
        expect(chunks.slice(chunkCount).filter(({ length }) => length > chunkSize)).toEqual([]);
        const isFlushed = deflator.ended || mode === 2 || (version > 1 && mode === 3);
        if (!returned || !isFlushed || strm.total_in === 0) continue;
        expect(strm.total_out).toBe(joined(chunks).length);
        events.push(opened(joined(chunks), windowBits < 0, options.dictionary, deflator.ended), strm.adler);
      }
      events.push(deflator.err === 0 && typeof deflator.result);
    });
    return { events, thrown };
  }

  test("Deflate gives the same content at each flush, and the same states and errors", () => {
    const seen = compare(version, 300, randomPushes, pushAll);
    expect(new Set(seen.map(({ thrown }) => thrown?.replace(/.*gzip/, "stream error")))).toEqual(
      new Set([undefined, "stream error"]),
    );
  });

  test("deflate, deflateRaw and gzip give the same content, headers and errors", () => {
    const seen = compare(version, 1000, randomCase, ({ pako, isReal }, { name, isRaw, options, input, form }) =>
      outcomeOf(() => {
        const [[given]] = isReal ? withWholeCharacters([[input, true]]) : [[input]];
        const packed = pako[name](form(given), { ...options });
        return { type: packed.constructor.name, ...opened(joined([packed]), isRaw, options.dictionary, true) };
      }),
    );
    expect(seen.filter(({ value }) => value?.header?.name).length).toBeGreaterThanOrEqual(version < 3 ? 10 : 0);
    expect(seen.filter(({ value }) => value !== undefined).length).toBeGreaterThan(700);
  });
});
