import { describe, expect, test } from "vitest";
import type { Random } from "../codec/fuzz/random.js";
import { decoderFor, hasMember, isCutShort, laterContent, realReading } from "./support/beyond-pako.js";
import { cut, randomCompressed, randomRoom, randomWindowBits } from "./support/cases.js";
import {
  compare,
  type Library,
  outcome,
  pick,
  realName,
  require,
  shown,
  shownHeader,
  VERSIONS,
} from "./support/versions.js";

const DATA_MESSAGES = [
  "incorrect header check",
  "unknown compression method",
  "unknown header flags set",
  "invalid window size",
  "header crc mismatch",
  "invalid block type",
  "invalid stored block lengths",
  "too many length or distance symbols",
  "invalid code lengths set",
  "invalid bit length repeat",
  "invalid code -- missing end-of-block",
  "invalid literal/lengths set",
  "invalid distances set",
  "invalid literal/length code",
  "invalid distance code",
  "invalid distance too far back",
  "incorrect data check",
  "incorrect length check",
];

const FAILURE = { hasFailed: true };

describe.for(VERSIONS)("beside pako %i", (version) => {
  function randomCase(random: Random) {
    const { format, dictionary, bytes } = randomCompressed(random);
    const options = {};
    if (random.oneIn(3)) options.windowBits = randomWindowBits(random, format);
    else if (format === "deflate-raw") options.raw = true;
    if (dictionary && !random.oneIn(8)) options.dictionary = random.oneIn(8) ? Uint8Array.of(1, 2) : dictionary;
    if (random.oneIn(4)) Object.assign(options, version === 3 ? { toText: true } : { to: "string" });
    if (!random.oneIn(4)) options.chunkSize = randomRoom(random, 1, 20 * bytes.length);
    const forms = [(piece) => piece.slice(), (piece) => Buffer.from(piece), (piece) => piece.slice().buffer];
    if (version === 1) forms.push(Array.from, (piece) => Buffer.from(piece).toString("latin1"));
    return { options, bytes, form: random.pick(forms) };
  }

  function randomPushes(random: Random) {
    const scenario = randomCase(random);
    const pieces = cut(random, scenario.bytes);
    if (random.oneIn(4)) pieces.splice(random.between(0, pieces.length), 0, new Uint8Array(0));
    const modes = random.pick([[undefined], [false, 0], [2], [0, 1, 2, 3, "2"]]);
    const pushes = pieces.map((piece) => [piece, random.pick(modes)]);
    if (random.oneIn(2)) pushes.at(-1)[1] = random.pick([true, 4]);
    return { ...scenario, pushes, keepsCallbacks: !random.oneIn(4), sequel: sequelOf(scenario.options, pushes) };
  }

  /** Bytes as the options ask for them. */
  const outputOf = (options, bytes) => shown(options.to || options.toText ? decoderFor(version).decode(bytes) : bytes);

  /** All the output of a reading that ended with a gzip member, or `FAILURE` if a later one is broken. */
  function wholeOutput(options, { content, rest }) {
    const { value } = outcome(version, () => [laterContent(version, rest, options.windowBits)]);
    return value ? outputOf(options, Buffer.concat([content, ...value])) : FAILURE;
  }

  /** If pako ends at a gzip member where we wait or go on, the push with which it does, and the right output. */
  function sequelOf(options, pushes) {
    const reading = version > 1 && outcome(version, () => realReading(version, options, pushes)).value;
    if (!reading?.rest) return undefined;
    const decoder = decoderFor(version);
    decoder.decode(reading.content, { stream: true });
    if (!hasMember(version, reading.rest) && !(options.to && decoder.decode())) return undefined;
    return { start: reading.lastPush, output: wholeOutput({ ...options, toText: false }, reading) };
  }

  /** Makes a real `Inflate` of bytes give their text, as the platform's decoder reads it. */
  function decodeOutput(inflator) {
    const { onData, onEnd } = inflator;
    const decoder = decoderFor(version);
    const give = (text) => text && onData(text);
    inflator.onData = (chunk) => give(decoder.decode(chunk, { stream: true }));
    inflator.onEnd = (status) => {
      // pako 1 also comes here after a sync flush, with its state still there.
      if (status === 0 && inflator.strm.state === null) give(decoder.decode());
      inflator.options.to = "string";
      onEnd(status);
      inflator.options.to = "";
    };
  }

  function stateOf(inflator) {
    const { err, strm, chunks, result, header } = inflator;
    const state = {
      ...pick(inflator, "err ended"),
      // pako 2 has no message for a fault that is not the data's.
      msg: version === 2 && err !== -3 ? "" : inflator.msg,
      chunkCount: chunks.length,
      lastChunk: shown(chunks.at(-1)),
      // pako 3 starts with an empty result.
      result: shown(version === 3 ? (result ?? new Uint8Array(0)) : result),
      header: version === 3 ? undefined : shownHeader(header),
      ...pick(strm, "total_out next_out"),
      isEnded: strm.state === null,
    };
    // Where damage is found inside a longer push, the input may not have been read just as far.
    return DATA_MESSAGES.includes(strm.msg) && strm.input.length > 1
      ? state
      : { ...state, ...pick(strm, "next_in avail_in total_in") };
  }

  function pushAll({ pako, isReal }: Library, { options, pushes, form, keepsCallbacks, sequel }) {
    const events = [];
    const { thrown } = outcome(version, () => {
      const inflator = new pako.Inflate({ ...options, ...(isReal && options.to && { to: "" }) });
      const { onData, onEnd } = inflator;
      inflator.onData = (chunk) => {
        events.push(shown(chunk));
        if (keepsCallbacks) onData.call(inflator, chunk);
      };
      inflator.onEnd = (status) => {
        events.push({ status, ended: version === 2 || inflator.ended });
        // pako 2 leaves it to `onEnd` to set `err`, and pako 3 sets it before.
        if (keepsCallbacks || version === 2) onEnd.call(inflator, status);
      };
      if (isReal && options.to) decodeOutput(inflator);
      for (const [piece, mode] of pushes.slice(0, sequel?.start)) {
        const wasEnded = inflator.ended;
        const input = form(piece);
        const returned = inflator.push(input, mode);
        // After a good end, pako 2 gives false, and pako 3 true.
        events.push({ returned: version === 2 && wasEnded ? undefined : returned, ...stateOf(inflator) });
        if (typeof input === "object") (input instanceof ArrayBuffer ? new Uint8Array(input) : input).fill(0xaa);
      }
    });
    return { events, thrown, output: sequel && (isReal ? sequel.output : finalOutput(pako, options, pushes)) };
  }

  function finalOutput(pako, options, pushes) {
    const inflator = new pako.Inflate(options);
    for (const [piece, mode] of [...pushes, [[], true]]) inflator.push(piece, mode);
    return inflator.err === 0 ? shown(inflator.result) : FAILURE;
  }

  /** What the real pako's call gives as bytes, with what it has lost put back, or its failure if it cannot be. */
  function rightOutcome({ name, options, bytes, form }) {
    const asBytes = { ...options, to: "", toText: false, ...(name === "inflateRaw" && { raw: true }) };
    const real = outcome(version, () => require(realName(version))[name](form(bytes), { ...asBytes }));
    if ("thrown" in real) return real;
    const reading = realReading(version, asBytes, [[bytes, true]]);
    if (
      version === 1 &&
      isCutShort(bytes.subarray(0, bytes.length - (reading.rest?.length ?? 0)), reading.isRaw, options.dictionary)
    ) {
      return { thrown: "buffer error", isError: false };
    }
    expect(shown(reading.content)).toBe(real.value);
    return { value: reading.rest ? wholeOutput(options, reading) : outputOf(options, reading.content) };
  }

  function randomCall(random: Random) {
    const call = { ...randomCase(random), name: random.pick(["inflate", "ungzip", "inflate", "inflateRaw"]) };
    return { ...call, right: rightOutcome(call) };
  }

  test("Inflate gives the same chunks, states and errors", () => {
    const seen = compare(version, 4000, randomPushes, pushAll);
    const ends = seen.map(({ events }) => events.at(-1)).filter((state) => state?.ended);
    expect(new Set(ends.map(({ err }) => err))).toEqual(new Set([0, 2, -3, -5]));
    expect(seen.some(({ output }) => output !== undefined)).toBe(version > 1);
    expect(ends.map(({ msg }) => msg)).toEqual(expect.arrayContaining(DATA_MESSAGES));
  });

  test("inflate, inflateRaw and ungzip give the same results and errors", () => {
    const seen = compare(version, 1000, randomCall, ({ pako, isReal }, { name, options, bytes, form, right }) => {
      if (isReal) return right;
      const found = outcome(version, () => pako[name](form(bytes), { ...options }));
      return right.value === FAILURE && "thrown" in found ? { value: FAILURE } : found;
    });
    expect(seen.filter(({ value }) => value !== undefined).length).toBeGreaterThan(300);
    expect(seen.filter(({ thrown }) => thrown !== undefined).length).toBeGreaterThan(150);
  });
});
