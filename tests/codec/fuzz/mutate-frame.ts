import { mutateBytes } from "./mutate-bytes.js";
import type { Random } from "./random.js";
import { type Block, type Frame, writeFrame } from "./writer/frames.js";
import { joinPieces, type Piece, varint } from "./writer/pieces.js";

const TELLING_POWERS = [7, 10, 16, 17, 19, 22, 24, 31, 32, 33, 53, 55];

function mutateNumber(random: Random, value: number): Piece {
  if (random.oneIn(8)) return varint(value, random.between(2, 9));
  // Adding 2 ** 32 finds code that drops the high bits.
  if (random.oneIn(5)) return random.pick([-1, 0, 1, value]) + 2 ** random.pick(TELLING_POWERS);
  return Math.max(0, value + random.pick([-1, 1]) * random.pick([1, 1, 2, 4, 16, random.scaled(value + 4)]));
}

function mutatePiece(random: Random, piece: Piece): Piece {
  if (typeof piece === "number") return mutateNumber(random, piece);
  if (!("streams" in piece)) return mutateBytes(random, piece);
  if (random.oneIn(8)) return mutateBytes(random, joinPieces([piece]));
  if (piece.streams.length > 1 && random.oneIn(8)) return { streams: random.shuffle([...piece.streams]) };
  const index = random.below(piece.streams.length);
  return { streams: piece.streams.with(index, mutateBytes(random, piece.streams[index])) };
}

/** Drops, repeats or moves one item. */
function rearrange<Item>(random: Random, items: Item[]) {
  const changed = [...items];
  const [item] = changed.splice(random.below(items.length), 1);
  for (let copies = random.below(3); copies > 0; copies--) changed.splice(random.below(items.length), 0, item);
  return changed;
}

function mutateBlock(random: Random, block: Block): Block {
  const { payload, size } = block;
  switch (random.below(payload.length === 0 ? 4 : 24)) {
    case 0:
      return { ...block, tag: random.below(8) };
    case 1:
      return { ...block, offset: mutateNumber(random, 0) };
    case 2:
      return { ...block, payloadLength: mutateNumber(random, joinPieces(payload).length) };
    case 3:
    case 4:
      return { ...block, size: mutatePiece(random, size) };
    case 5:
      return { ...block, payload: rearrange(random, payload) };
    default: {
      const index = random.below(payload.length);
      return { ...block, payload: payload.with(index, mutatePiece(random, payload[index])) };
    }
  }
}

function mutateOnce(random: Random, frame: Frame): Frame {
  const { blocks } = frame;
  if (blocks.length === 0 || random.oneIn(60)) return { ...frame, total: mutateNumber(random, random.below(2)) };
  if (random.oneIn(40)) return { ...frame, blocks: rearrange(random, blocks) };
  const index = random.below(blocks.length);
  return { ...frame, blocks: blocks.with(index, mutateBlock(random, blocks[index])) };
}

/** Changes fields and writes the frame anew, so that lengths, offsets and header checks let the damage through. */
export function mutateFrame(random: Random, frame: Frame) {
  if (random.oneIn(16)) {
    const file = writeFrame(frame);
    const sequel = random.pick([[], [], file, new Uint8Array(random.scaled(80))]);
    return mutateBytes(random, joinPieces([file, sequel]));
  }
  let changed = mutateOnce(random, frame);
  while (random.oneIn(5)) changed = mutateOnce(random, changed);
  return writeFrame(changed);
}
