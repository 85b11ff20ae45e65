import { referenceDecompress } from "../../reference/index.js";
import { ByteReader } from "../../reference/readers.js";
import { NARROW, WIDE } from "../../reference/sections.js";
import type { Random } from "../random.js";
import {
  ARRAY,
  type Block,
  type Frame,
  PLAIN,
  PLANES,
  REPEATS,
  WIDE_PLAIN,
  WIDE_REPEATS,
  writeFrame,
} from "../writer/frames.js";
import { joinPieces, type Piece } from "../writer/pieces.js";
import { huffmanSection, SAME_TABLE, sectionHeader, writeStreams } from "../writer/sections.js";
import { randomArray } from "./arrays.js";
import { randomBatches } from "./batches.js";
import { randomCode } from "./codes.js";
import { randomSize, randomSymbols } from "./content.js";
import { randomSectionList } from "./section-lists.js";

function randomPlanes(random: Random, size: number) {
  const widthBits = random.between(1, 3);
  const width = 2 ** widthBits;
  const transform = random.below(width === 8 ? 2 : 4);
  const lead = random.below(Math.min(width, size + 1));
  const count = Math.floor((size - lead) / width);
  const pieces: Piece[] = [[widthBits + 4 * transform + 16 * lead], randomSymbols(random, size - count * width)];
  for (let plane = 0; plane < width; plane++) pieces.push(...randomSectionList(random, randomSymbols(random, count)));
  return pieces;
}

function randomPayload(random: Random, tag: number, size: number) {
  if (tag === PLANES) return randomPlanes(random, size);
  if (tag === ARRAY) return randomArray(random, size);
  const scale = tag < WIDE_PLAIN ? NARROW : WIDE;
  if (tag === REPEATS || tag === WIDE_REPEATS) return randomBatches(random, size, scale);
  return randomSectionList(random, randomSymbols(random, size), scale);
}

export function randomBlock(random: Random, tag: number, size: number): Block {
  for (;;) {
    const block = { tag, size, payload: randomPayload(random, tag, size) };
    if (joinPieces(block.payload).length <= size + 128) {
      return { ...block, content: referenceDecompress(writeFrame({ blocks: [block] })) };
    }
  }
}

/** A valid frame that takes the liberties which the format allows and the encoder does not use. Its main block has one of the tags. */
export function randomFrame(random: Random, tags: number[]): Frame {
  const blocks = [randomBlock(random, random.pick(tags), randomSize(random))];
  while (random.oneIn(6)) blocks.push(randomBlock(random, random.between(PLAIN, WIDE_REPEATS), random.scaled(100)));
  return { blocks: random.shuffle(blocks), flags: random.oneIn(4) ? 1 : 0 };
}

/**
 * A section large enough for the tables of several symbols, with few enough values to get each of them, and then a
 * section of any size under the same table.
 */
export function randomFrameOfShortCodes(random: Random): Frame {
  const firstSize = random.pick([8192, 24_576, 24_576]) + random.below(200);
  const content = randomSymbols(random, firstSize + random.scaled(3000), random.pick([2, 4, 8, 40]));
  const code = randomCode(random, content);
  const sameTable = [sectionHeader(SAME_TABLE, 0), writeStreams(content.subarray(firstSize), code)];
  const block = { tag: PLAIN, size: content.length, content };
  const payload = [...huffmanSection(content.subarray(0, firstSize), code), ...sameTable];
  if (joinPieces(payload).length > content.length) return randomFrameOfShortCodes(random);
  return { blocks: [{ ...block, payload }] };
}

/** Takes apart the frame that an encoder made of `content`. */
export function splitFrame(file: Uint8Array, content: Uint8Array): Frame {
  const reader = new ByteReader(file);
  const flags = reader.take(6)[5];
  const blocks = [];
  for (let tag = reader.byte(); tag !== 255; tag = reader.byte()) {
    const [offset, size, payloadLength] = [reader.varint(), reader.varint(), reader.varint()];
    reader.byte();
    blocks.push({ tag, size, payload: [reader.take(payloadLength)], content: content.subarray(offset, offset + size) });
    reader.take(4 * flags);
  }
  return { blocks, flags };
}
