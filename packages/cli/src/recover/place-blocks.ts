import { MAX_PIECE_BYTES } from "@huffpack/wasm";
import type { BlockPart } from "@huffpack/wasm/blocks";
import type { Found } from "./damaged-file.js";
import { isBlock, type Run } from "./find-runs.js";

/** No block is shorter, which bounds what a damaged stretch of the file can have held. */
const MIN_BLOCK_LENGTH = 7;

export interface Frame {
  /** By offset, and none overlapping. */
  readonly blocks: Found<BlockPart>[];
  /** From the end marker, if that was found and is credible. */
  size?: number;
}

function reachOf({ part }: Found<BlockPart>): number {
  return part.offset + part.size;
}

/** How far the frame's blocks go. */
export function extentOf(frame: Frame): number {
  const last = frame.blocks.at(-1);
  return last === undefined ? 0 : reachOf(last);
}

/** Sorts the blocks that were found into frames. */
export function placeBlocks(runs: Run[]): Frame[] {
  const frames: Frame[] = [];
  let open: Frame | undefined;

  let lastPosition = 0;
  const startFrame = (): Frame => frames[frames.push({ blocks: [] }) - 1];

  for (const found of runs.flatMap(({ parts }) => parts)) {
    const { part, position } = found;
    if (isBlock(found)) {
      open ??= startFrame();
      // A block whose place is taken belongs to a later frame, whose start was lost.
      if (!insert(open, found)) {
        open = startFrame();
        insert(open, found);
      }
    } else if (part.kind === "header") {
      open = startFrame();
    } else if (part.kind === "end") {
      const frame = open ?? startFrame();
      // An end marker has no check of its own. It is believed as far as unread bytes can explain its size.
      const unexplainedBytes = part.size - extentOf(frame);
      const lostBlocks = Math.floor(Math.max(0, position - lastPosition) / MIN_BLOCK_LENGTH);
      if (unexplainedBytes >= 0 && unexplainedBytes <= lostBlocks * MAX_PIECE_BYTES) frame.size = part.size;
      open = undefined;
    }
    lastPosition = position + part.length;
  }
  return frames;
}

/** Puts a block in its place, and says whether that was free or held a copy of the same block. */
function insert({ blocks }: Frame, block: Found<BlockPart>): boolean {
  const index = blocks.findLastIndex(({ part }) => part.offset < reachOf(block));
  const before = blocks[index];
  if (before !== undefined && reachOf(before) > block.part.offset) {
    return (
      before.part.offset === block.part.offset &&
      before.part.size === block.part.size &&
      before.part.length === block.part.length
    );
  }
  blocks.splice(index + 1, 0, block);
  return true;
}
