// Turns a table into the images that kernels work from, which map.ts draws, and keeps them in a workspace.
//
// An image takes far longer to build than a message takes to code, so each is built once and lives as long as its
// table. A workspace holds copies of many. When it is full it starts again empty, which costs each table one more copy.
import { assignCodes } from "../huffman/canonical-codes.js";
import { CODE_EXTRA_BITS_SHIFT, CODE_LENGTH_MASK, CODE_SHIFT } from "../huffman/entries.js";
import { type Memory, memoryOver } from "../memory.js";
import { extraBitsOf } from "./classes.js";
import { FIRST_LENGTH_TOKEN, FIRST_ZONE, LENGTH_CLASS_BITS, MAX_CODE_BITS } from "./constants.js";
import type { DictionaryWorkspace } from "./kernels.js";
import {
  DECODE_SOURCES_BYTES,
  DECODE_TOKENS_BYTES,
  ENTRY_EXTRA_BITS_SHIFT,
  ENTRY_IS_DISTANCE,
  ENTRY_LEAST_SHIFT,
  ENTRY_TOKEN_SHIFT,
  HASH_FACTOR,
  HASHED_BYTES,
  IMAGE_BUCKETS,
  IMAGE_CANDIDATES,
  IMAGE_CODE_AFTER,
  IMAGE_DICTIONARY,
  IMAGE_DICTIONARY_BYTES,
  IMAGE_HASH_SHIFT,
  IMAGE_SOURCES,
  IMAGES,
  IMAGES_BYTES,
  PACK_SOURCES_BYTES,
  PACK_TOKENS_BYTES,
  POSITION_MASK,
  SLACK_BYTES,
  SOURCE_SHIFT,
} from "./map.js";
import { type DictionaryTable, firstMarkFor, sourceRanges, zoneBitsFor } from "./table.js";

/** The search tries every candidate of a bucket, so this bounds its time. */
const MAX_BUCKET_CANDIDATES = 32;
const MAX_HASH_BITS = 18;

// The two kinds of image, as indexes into `builtImages` and a workspace's `images`.
const FOR_PACKING = 0;
const FOR_DECODING = 1;

const builtImages: WeakMap<DictionaryTable, Uint8Array>[] = [
  /* @__PURE__ */ new WeakMap(),
  /* @__PURE__ */ new WeakMap(),
];

/** Gives the address of a table's image for encoding. It is good until another image is asked for. */
export function packImageAt(workspace: DictionaryWorkspace, table: DictionaryTable): number {
  return workspace.images[FOR_PACKING].get(table) ?? copyIn(workspace, table, FOR_PACKING, buildPackImage);
}

/** The same for decoding. */
export function decodeImageAt(workspace: DictionaryWorkspace, table: DictionaryTable): number {
  return workspace.images[FOR_DECODING].get(table) ?? copyIn(workspace, table, FOR_DECODING, buildDecodeImage);
}

/** Puts an image in the workspace, after building it if that has not been done, and returns its address. */
function copyIn(
  workspace: DictionaryWorkspace,
  table: DictionaryTable,
  kind: number,
  build: (table: DictionaryTable) => Uint8Array,
): number {
  const image = builtImages[kind].get(table) ?? build(table);
  builtImages[kind].set(table, image);
  if (workspace.imagesEnd + image.length > IMAGES + IMAGES_BYTES) {
    workspace.images = [new WeakMap(), new WeakMap()];
    workspace.imagesEnd = IMAGES;
  }
  const at = workspace.imagesEnd;
  workspace.bytes.set(image, at);
  workspace.imagesEnd += image.length;
  workspace.images[kind].set(table, at);
  return at;
}

/** Makes an image with the fields that both kinds have. The dictionary goes last, at `dictionaryAt`. */
function startImage(table: DictionaryTable, tokensAt: number, tokenCodeBytes: number, dictionaryAt: number): Memory {
  const { dictionary, codeAfter } = table;
  const image = memoryOver(new ArrayBuffer(dictionaryAt + ((dictionary.length + SLACK_BYTES) & -4)));
  image.bytes.set(dictionary, dictionaryAt);
  image.words[IMAGE_DICTIONARY >> 2] = dictionaryAt;
  image.words[IMAGE_DICTIONARY_BYTES >> 2] = dictionary.length;
  image.words.set(
    Array.from(codeAfter, (code) => tokensAt + code * tokenCodeBytes),
    IMAGE_CODE_AFTER >> 2,
  );
  return image;
}

/** Each symbol's code entry, without extra bits. */
function codesOf(lengths: Uint8Array): Int32Array {
  const codes = new Int32Array(lengths.length);
  assignCodes(lengths, 0, lengths.length, codes);
  return codes;
}

function buildDecodeImage(table: DictionaryTable): Uint8Array {
  const tokensAt = IMAGE_SOURCES + DECODE_SOURCES_BYTES;
  const dictionaryAt = tokensAt + table.tokenLengths.length * DECODE_TOKENS_BYTES;
  const { bytes, words } = startImage(table, tokensAt, DECODE_TOKENS_BYTES, dictionaryAt);

  function fill(entries: Int32Array | Uint16Array, lengths: Uint8Array, fieldsOf: (symbol: number) => number): void {
    codesOf(lengths).forEach((code, symbol) => {
      const entry = fieldsOf(symbol) | lengths[symbol];
      for (let bits = code >> CODE_SHIFT; bits < 1 << MAX_CODE_BITS; bits += 1 << lengths[symbol])
        entries[bits] = entry;
    });
  }

  const ranges = sourceRanges(table);
  fill(words.subarray(IMAGE_SOURCES >> 2), table.sourceLengths, (symbol) => {
    const { least, extraBits } = ranges[symbol];
    return (
      (least << ENTRY_LEAST_SHIFT) |
      (extraBits << ENTRY_EXTRA_BITS_SHIFT) |
      (symbol < FIRST_ZONE ? ENTRY_IS_DISTANCE : 0)
    );
  });
  table.tokenLengths.forEach((lengths, index) => {
    fill(
      new Uint16Array(bytes.buffer, tokensAt + index * DECODE_TOKENS_BYTES),
      lengths,
      (symbol) => symbol << ENTRY_TOKEN_SHIFT,
    );
  });
  return bytes;
}

function buildPackImage(table: DictionaryTable): Uint8Array {
  const withExtraBits = (code: number, extraBits: number): number =>
    (code | (extraBits << CODE_EXTRA_BITS_SHIFT)) + extraBits;
  const ranges = sourceRanges(table);
  const sources = codesOf(table.sourceLengths).map((code, symbol) => withExtraBits(code, ranges[symbol].extraBits));
  const { hashShift, buckets, candidates } = buildIndex(table, sources);

  const tokensAt = IMAGE_SOURCES + PACK_SOURCES_BYTES;
  const bucketsAt = tokensAt + table.tokenLengths.length * PACK_TOKENS_BYTES;
  const candidatesAt = bucketsAt + buckets.byteLength;
  const { bytes, words } = startImage(table, tokensAt, PACK_TOKENS_BYTES, candidatesAt + candidates.byteLength);
  words[IMAGE_BUCKETS >> 2] = bucketsAt;
  words[IMAGE_CANDIDATES >> 2] = candidatesAt;
  words[IMAGE_HASH_SHIFT >> 2] = hashShift;
  words.set(sources, IMAGE_SOURCES >> 2);
  table.tokenLengths.forEach((lengths, index) => {
    const tokens = codesOf(lengths).map((code, symbol) =>
      symbol < FIRST_LENGTH_TOKEN
        ? code
        : withExtraBits(code, extraBitsOf(symbol - FIRST_LENGTH_TOKEN, LENGTH_CLASS_BITS)),
    );
    words.set(tokens, (tokensAt + index * PACK_TOKENS_BYTES) >> 2);
  });
  words.set(buckets, bucketsAt >> 2);
  words.set(candidates, candidatesAt >> 2);
  return bytes;
}

/** Sorts the dictionary's positions into buckets by the hash of the bytes there, keeping the cheapest of each. */
function buildIndex(
  { dictionary, marks }: DictionaryTable,
  sources: Int32Array,
): { hashShift: number; buckets: Int32Array; candidates: Int32Array } {
  const hashBits = Math.min(MAX_HASH_BITS, 32 - Math.clz32(dictionary.length | 1));
  const hashShift = 32 - hashBits;
  const view = new DataView(dictionary.buffer, dictionary.byteOffset, dictionary.length);
  const bucketOf = (position: number): number => Math.imul(view.getInt32(position, true), HASH_FACTOR) >>> hashShift;

  const zoneBits = zoneBitsFor(dictionary.length);
  const firstMark = firstMarkFor(dictionary.length);
  const cheapestFirst = Array.from(sources.keys())
    .slice(FIRST_ZONE)
    .sort((left, right) => (sources[left] & CODE_LENGTH_MASK) - (sources[right] & CODE_LENGTH_MASK) || left - right);

  // Each position enters once, under the cheapest symbol that reaches it.
  const isEntered = new Uint8Array(dictionary.length);
  const entered: number[] = [];
  const buckets = new Int32Array((1 << hashBits) + 1);
  for (const symbol of cheapestFirst) {
    const start = symbol < firstMark ? (symbol - FIRST_ZONE) << zoneBits : marks[symbol - firstMark];
    const end = Math.min(start + (symbol < firstMark ? 1 << zoneBits : 1), dictionary.length - HASHED_BYTES + 1);
    for (let position = start; position < end; position++) {
      const bucket = bucketOf(position);
      if (isEntered[position] || buckets[bucket] === MAX_BUCKET_CANDIDATES) continue;
      isEntered[position] = 1;
      buckets[bucket]++;
      entered.push((symbol << SOURCE_SHIFT) | position);
    }
  }

  // The counts become the buckets' ends, and filling each bucket from the back leaves its start.
  for (let bucket = 1; bucket < buckets.length; bucket++) buckets[bucket] += buckets[bucket - 1];
  const candidates = new Int32Array(entered.length);
  for (const candidate of entered.reverse()) {
    candidates[--buckets[bucketOf(candidate & POSITION_MASK)]] = candidate;
  }
  return { hashShift, buckets, candidates };
}
