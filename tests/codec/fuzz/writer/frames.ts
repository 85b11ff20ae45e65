import { blockChecksum, headerCheck } from "../../reference/checks.js";
import { joinPieces, littleEndian, type Piece } from "./pieces.js";

export const [PLAIN, PLANES, REPEATS, WIDE_PLAIN, ARRAY, WIDE_REPEATS] = [1, 2, 3, 4, 5, 6];

// Every optional field gets its right value when it is left out.

export interface Block {
  tag: number;
  size: Piece;
  payload: Piece[];
  /** What the checksum is taken over. */
  content?: Uint8Array;
  offset?: Piece;
  payloadLength?: Piece;
}

export interface Frame {
  blocks: Block[];
  version?: number;
  flags?: number;
  total?: Piece;
}

function decodedSize({ size, content }: Block) {
  return typeof size === "number" ? size : (content?.length ?? 0);
}

export function writeBlock(block: Block, offset: number, hasChecksum: boolean) {
  const payload = joinPieces(block.payload);
  const header = joinPieces([[block.tag], block.offset ?? offset, block.size, block.payloadLength ?? payload.length]);
  const checksum = hasChecksum ? littleEndian(blockChecksum(block.content ?? new Uint8Array(), offset), 4) : [];
  return [header, [headerCheck(header)], payload, checksum];
}

export function writeFrame({ blocks, version = 1, flags = 0, total }: Frame) {
  const pieces: Piece[] = [[0x89, 0x48, 0x46, 0x50, version, flags]];
  let offset = 0;
  for (const block of blocks) {
    pieces.push(...writeBlock(block, offset, flags === 1));
    offset += decodedSize(block);
  }
  pieces.push([255], total ?? offset);
  return joinPieces(pieces);
}
