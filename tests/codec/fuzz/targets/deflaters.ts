// Writes DEFLATE under random controls. node:zlib must restore it, with no larger window than was asked for, and from
// each full flush on. The second inflater says whether the blocks are as the controls promise.
import zlib from "node:zlib";
import * as core from "@huffpack/core/gzip";
import { referenceInflate, spaceOf } from "../../reference/deflate.js";
import { FORMAT_NAMES, FORMATS } from "../../support/deflate-formats.js";
import { DEFLATE_BACKENDS, poisonDeflating } from "../../support/deflate-kernels.js";
import { type Count, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { randomContent, randomSize } from "../specimens/content.js";
import { randomDictionary } from "../specimens/deflate.js";
import { joinPieces } from "../writer/pieces.js";
import { oracle, pump, randomPoison } from "./gzip.js";

const PACK = { gzip: core.gzip, deflate: core.deflate, "deflate-raw": core.deflateRaw };
const SLICE_BYTES = 1 << 19;
const { Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE, Z_SYNC_FLUSH } = zlib.constants;
const NO_BYTES = new Uint8Array(0);

const randomParams = (random: Random) => ({
  level: random.between(-1, 10),
  huffmanOnly: random.oneIn(12),
  strategy: random.oneIn(3) ? random.below(5) : undefined,
});

function randomHeader(random: Random) {
  const field = () => (random.oneIn(2) ? randomContent(random, random.scaled(300) - 1) : undefined);
  const [name, comment] = [field(), field()].map((bytes) => bytes?.map((byte) => byte || 1));
  return {
    name,
    comment,
    extra: field(),
    os: random.below(256),
    isText: random.oneIn(2),
    hasHeaderCrc: random.oneIn(2),
  };
}

/** After `end` bytes of input comes a sync or full flush, or new params. Not every one is followed by a read. */
function randomFlushes(random: Random, size: number) {
  const ends = Array.from({ length: random.pick([0, 0, 0, 1, 3, 12, 60]) }, () => random.below(size + 1));
  const changesParams = random.oneIn(4);
  return ends
    .sort((a, b) => a - b)
    .map((end) => ({
      end,
      kind: random.oneIn(6) ? "full" : "sync",
      params: changesParams && random.oneIn(3) ? randomParams(random) : undefined,
      isRead: !random.oneIn(5),
    }));
}

/** Gives the output, and how much of it there was after each flush that was read. */
function deflateInPieces(random: Random, format: string, content: Uint8Array, options, flushes) {
  const deflater = new core.Deflater(format, options);
  if (random.oneIn(8)) {
    for (const size of [9, 99]) {
      deflater.write(content.subarray(0, size));
      deflater.params(randomParams(random));
      deflater.read();
    }
    deflater.reset();
  }
  const pieces = [];
  let size = 0;
  function read() {
    const piece = deflater.read();
    if (piece === undefined) return false;
    pieces.push(piece);
    size += piece.length;
    if (flushes.length < 10 || random.oneIn(10)) poisonDeflating(options.backend, randomPoison(random), content.length);
    return true;
  }
  let done = 0;
  const sizes = flushes.map(({ end, kind, params, isRead }) => {
    deflater.write(content.subarray(done, end));
    done = end;
    deflater.flush(kind);
    if (params !== undefined) deflater.params(params);
    if (isRead || end === flushes.at(-1).end) while (read());
    return isRead ? size : undefined;
  });
  pump(random, deflater, content.subarray(done), read, () => {});
  return { packed: joinPieces(pieces), sizes };
}

function requireFlushed(random: Random, format: string, content, { packed, sizes }, dictionary, flushes) {
  for (const [index, { end, kind, isRead }] of flushes.entries()) {
    if (!isRead || !random.oneIn(Math.ceil(flushes.length / 4))) continue;
    const before = FORMATS[format].zlibUnpack(packed.subarray(0, sizes[index]), {
      dictionary,
      finishFlush: Z_SYNC_FLUSH,
    });
    requireSame("the input before a flush and what node:zlib restores", content.subarray(0, end), before);
    if (kind !== "full") continue;
    const after = zlib.inflateRawSync(packed.subarray(sizes[index]));
    requireSame("the input after a full flush and what node:zlib restores", content.subarray(end), after);
  }
}

function requireBlocksAsPromised(blocks, { huffmanOnly, strategy }, windowBits: number) {
  const reach = huffmanOnly || strategy === Z_HUFFMAN_ONLY ? 0 : strategy === Z_RLE ? 1 : 2 ** windowBits;
  if (blocks.some(({ maxDistance }) => maxDistance > reach)) throw new Error("a match reaches too far");
  for (const { literalLengths, distanceLengths, hasCrossingRun } of blocks.filter(({ type }) => type === "dynamic")) {
    if (strategy === Z_FIXED) throw new Error("a block has codes of its own");
    if (spaceOf(literalLengths) !== 1 || spaceOf(distanceLengths) !== 1) throw new Error("a code is not complete");
    if (hasCrossingRun) throw new Error("a run of code lengths crosses into the distances");
  }
}

function requireHeader(packed: Uint8Array, { name, comment, extra, os, isText, hasHeaderCrc }) {
  const header = core.readGzipHeader(packed);
  const isPresent = [header.nameBytes, header.comment, header.extra].map((field) => field !== undefined);
  if (header.os !== os || `${isPresent}` !== `${[name, comment, extra].map(Boolean)}`)
    throw new Error("a field is lost");
  if ((packed[3] & 3) !== isText + 2 * hasHeaderCrc) throw new Error("a flag is lost");
  requireSame("the name and its round trip", name ?? NO_BYTES, header.nameBytes ?? NO_BYTES);
  requireSame("the extra field and its round trip", extra ?? NO_BYTES, header.extra ?? NO_BYTES);
}

function checkDeflating(random: Random) {
  const format = random.pick(FORMAT_NAMES);
  const size = random.oneIn(1000) ? SLICE_BYTES + random.between(-2, 2) : randomSize(random) - 1;
  const historyBytes = randomDictionary(random, format)?.length ?? 0;
  const whole = randomContent(random, historyBytes + size);
  const content = whole.subarray(historyBytes);
  const dictionary = historyBytes > 0 ? whole.subarray(0, historyBytes) : undefined;
  const header = format === "gzip" && random.oneIn(3) ? randomHeader(random) : undefined;
  const options = {
    ...randomParams(random),
    ...header,
    windowBits: random.oneIn(2) ? random.between(8, 15) : undefined,
    dictionary,
  };
  const windowBits = options.windowBits ?? 15;
  const flushes = randomFlushes(random, size);

  const [result, onWasm] = DEFLATE_BACKENDS.map((backend) => {
    poisonDeflating(backend, randomPoison(random), whole.length);
    if (flushes.length === 0 && !random.oneIn(4)) return { packed: PACK[format](content, { ...options, backend }) };
    return deflateInPieces(random, format, content, { ...options, backend }, flushes);
  });
  const { packed } = result;
  requireSame("the backends' encodings", packed, onWasm.packed);
  const fieldBytes = [header?.name, header?.comment, header?.extra].map((field) => (field ? field.length + 2 : 0));
  const bound =
    core.deflateBound(size) +
    10 * flushes.length +
    fieldBytes.reduce((sum, bytes) => sum + bytes, header?.hasHeaderCrc ? 2 : 0);
  if (packed.length > bound) throw new Error("deflateBound is too low");
  requireSame("the input and what node:zlib restores", content, oracle(format, packed, dictionary) ?? "a refusal");
  // zlib also lets a match reach into the chunk that it is filling, so a small one holds it to its window.
  const inSmallWindow = FORMATS[format].zlibUnpack(packed, { dictionary, windowBits, chunkSize: 64 });
  requireSame("the input and what node:zlib restores in that window", content, inSmallWindow);
  if (format === "deflate" && packed[0] >> 4 !== windowBits - 8) throw new Error("the header states another window");
  requireSame("the input and its round trip", content, FORMATS[format].unpack(packed, { dictionary }));
  const promised = flushes.some(({ params }) => params) ? {} : options;
  requireBlocksAsPromised(referenceInflate(format, packed, dictionary).blocks, promised, windowBits);
  requireFlushed(random, format, content, result, dictionary, flushes);
  if (header !== undefined) requireHeader(packed, header);
  return packed;
}

export function fuzzDeflaters(random: Random, count: Count) {
  for (let left = 80; left > 0; left--) count(checkDeflating(random));
}
