import { type BlockPart, FRAME_HEADER_BYTES } from "../format/frame.js";
import { capacityOf, endOf, type Found, offsetOf, type Run, reachOf } from "./found.js";

export interface FoundBlock extends Found {
  readonly part: BlockPart;
}

export interface Frame {
  /** By offset, and none overlapping. */
  readonly blocks: FoundBlock[];
  /** From the end marker, if that was found and is credible. */
  size?: number;
  /** The first offset at which the file has a break, where the end of a frame could have been. */
  firstBreak?: number;
}

/** How far the frame's blocks go. */
export function extentOf({ blocks }: Frame): number {
  const last = blocks.at(-1);
  return last === undefined ? 0 : reachOf(last.part);
}

/** Sorts the blocks that were found into frames. */
export function placeBlocks(runs: Run[]): Frame[] {
  const frames: Frame[] = [];
  const startFrame = (): Frame => frames[frames.push({ blocks: [] }) - 1];
  let open: Frame | undefined;
  let expectedPosition = 0;

  for (const found of runs.flat()) {
    const { part } = found;
    const unreadBytes = found.position - expectedPosition;
    expectedPosition = endOf(found);
    const lacksOnlyHeader = open === undefined && part.kind === "block" && unreadBytes === FRAME_HEADER_BYTES;
    const isAfterBreak = unreadBytes !== 0 && !lacksOnlyHeader;
    if (open === undefined || part.kind === "header") open = startFrame();
    forgetContradictedHeader(open, offsetOf(part));
    if (isAfterBreak) open.firstBreak ??= extentOf(open);

    if (part.kind === "block") {
      // Blocks may have been swapped. But one that steps back after a break, or whose place is taken, belongs to a
      // later frame whose start was lost.
      const block = { ...found, part };
      if ((isAfterBreak && part.offset < extentOf(open)) || !insert(open, block)) {
        open = startFrame();
        insert(open, block);
      }
    } else if (part.kind === "end") {
      // An end marker has no check of its own. It is believed as far as unread bytes can explain its size.
      const lostBytes = part.size - extentOf(open);
      if (lostBytes >= 0 && lostBytes <= capacityOf(unreadBytes)) open.size = part.size;
      open = undefined;
    }
  }
  return frames;
}

/** One damaged header in 256 passes its check. A lost block's size is wrong if the next part starts within it. */
function forgetContradictedHeader({ blocks }: Frame, nextOffset: number): void {
  const last = blocks.at(-1);
  if (last?.state === "lost" && nextOffset > last.part.offset && nextOffset < reachOf(last.part)) blocks.pop();
}

/** Puts a block in its place, and says whether that was free or held a copy of the same block. */
function insert({ blocks }: Frame, block: FoundBlock): boolean {
  const { offset, size, length } = block.part;
  const index = blocks.findLastIndex(({ part }) => part.offset < offset + size);
  const before = blocks[index]?.part;
  if (before !== undefined && reachOf(before) > offset) {
    return before.offset === offset && before.size === size && before.length === length;
  }
  blocks.splice(index + 1, 0, block);
  return true;
}
