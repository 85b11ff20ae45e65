// Codes one block in the ways that its plan names. A rival is coded behind the coding that it has to beat, and is moved
// into that one's place if it is smaller. Each function takes the address at which its payload starts.
import type { HfpKernels } from "../backend/backend.js";
import { TRANSFORM_NONE, TRANSFORM_ROTATE } from "../constants.js";
import { type ArrayShape, PLANE_OF_BATCHES, PLANE_OF_SECTIONS, writeArray } from "../format/arrays.js";
import { type BlockSource, type Extent, sealBlock, startBlock } from "../format/block.js";
import { MAX_HEADER_BYTES, TAG_ARRAY, TAG_PLAIN, TAG_PLANES } from "../format/frame.js";
import { writePlanes } from "../format/planes.js";
import { encodeRepeats } from "./encode-repeats.js";
import { BLOCK_CODINGS, NARROW_LIST_ENCODER, storeSections } from "./encode-sections.js";
import { blockSearch, repeatsLevel } from "./levels.js";
import type { BlockPlan } from "./plan-slice.js";
import { isMostlyText } from "./samples.js";
import type { EncodeSettings } from "./settings.js";
import { isWorthSearching } from "./skim.js";

/** Headers are written last, in front of what they describe. This is room for a block's and for the frame's. */
export const HEADROOM_BYTES = 2 * MAX_HEADER_BYTES;
/** The headers of the two sections of a stored block. */
const MAX_STORED_EXCESS_BYTES = 2;

interface Payload {
  readonly tag: number;
  readonly end: number;
}

export function sizeOf({ start, end }: Extent): number {
  return end - start;
}

/** Codes a stretch as a direct block, or as a repeats block if that is tried and is smaller. */
export function encodeBlock(settings: EncodeSettings, plan: BlockPlan, start: number): Extent {
  const { backend } = settings;
  const direct = encodeDirectBlock(settings, plan, start);
  if (!isWorthSearching(backend, plan.search, plan.at, plan.size, sizeOf(direct))) return direct;
  const repeats = encodeRepeatsBlock(settings, plan, direct.end + HEADROOM_BYTES);
  if (repeats === undefined) return direct;
  return { start: direct.start, end: keepSmaller(backend, direct.start, direct.end, repeats.start, repeats.end) };
}

/** Gives nothing if repeats make the source no smaller. */
export function encodeRepeatsBlock(
  { backend, level, coding, checksum }: EncodeSettings,
  source: BlockSource,
  start: number,
): Extent | undefined {
  startBlock(backend, source, checksum);
  const { repeatsTag, encodeList } = BLOCK_CODINGS[coding];
  const search = blockSearch(level, () => isMostlyText(backend, source.at, source.size));
  const end = encodeRepeats(backend, search, source.at, source.size, start, encodeList);
  return end - start < source.size ? sealBlock(backend, repeatsTag, source, start, end, checksum) : undefined;
}

export function storeBlock({ backend, checksum }: EncodeSettings, source: BlockSource, start: number): Extent {
  startBlock(backend, source, checksum);
  const end = storeSections(backend, source.at, source.size, start);
  return sealBlock(backend, TAG_PLAIN, source, start, end, checksum);
}

/** Stores the bytes if coding makes them larger. */
function encodeDirectBlock(settings: EncodeSettings, plan: BlockPlan, start: number): Extent {
  const { backend, coding, checksum } = settings;
  const { at, size, shape } = plan;
  const { plainTag, encodeList } = BLOCK_CODINGS[coding];
  startBlock(backend, plan, checksum);
  const { tag, end } =
    shape === undefined
      ? { tag: plainTag, end: encodeList(backend, at, size, start) }
      : plan.isPlanes
        ? encodePlanes(settings, plan, shape, start)
        : { tag: TAG_ARRAY, end: encodeArray(settings, plan, shape, start) };
  return end - start > size + MAX_STORED_EXCESS_BYTES
    ? storeBlock(settings, plan, start)
    : sealBlock(backend, tag, plan, start, end, checksum);
}

/** A planes block cannot hold repeats. So if any plane is worth searching, an array block is its rival. */
function encodePlanes(settings: EncodeSettings, plan: BlockPlan, shape: ArrayShape, start: number): Payload {
  const { backend } = settings;
  const { width, lead, rotation } = shape;
  const planeShape = { width, lead, transform: rotation === 1 ? TRANSFORM_ROTATE : TRANSFORM_NONE };
  let hasRival = false;
  const planesEnd = writePlanes(backend, plan.at, plan.size, planeShape, start, (_, at, size, output): number => {
    const listEnd = NARROW_LIST_ENCODER(backend, at, size, output);
    hasRival ||= isWorthSearching(backend, plan.planeSearch, at, size, listEnd - output);
    return listEnd;
  });
  const end = hasRival
    ? keepSmaller(backend, start, planesEnd, planesEnd, encodeArray(settings, plan, shape, planesEnd))
    : planesEnd;
  return { tag: end < planesEnd ? TAG_ARRAY : TAG_PLANES, end };
}

/** Each plane is a list of sections. If it is worth searching, batches are its rival. Returns where the payload ends. */
function encodeArray(
  { backend, level, coding }: EncodeSettings,
  plan: BlockPlan,
  shape: ArrayShape,
  payload: number,
): number {
  const encodeList = BLOCK_CODINGS[coding].encodeArrayList;
  return writeArray(backend, plan.at, plan.size, shape, payload, (at, size, output): number => {
    const start = output + 1;
    const listEnd = encodeList(backend, at, size, start);
    let end = listEnd;
    if (isWorthSearching(backend, plan.planeSearch, at, size, listEnd - start)) {
      const batchesEnd = encodeRepeats(backend, repeatsLevel(level), at, size, listEnd, encodeList);
      end = keepSmaller(backend, start, listEnd, listEnd, batchesEnd);
    }
    backend.workspace.bytes[output] = end < listEnd ? PLANE_OF_BATCHES : PLANE_OF_SECTIONS;
    return end;
  });
}

/** Leaves the smaller of two codings at `start`, or in a tie the first, and returns where it ends. */
function keepSmaller(backend: HfpKernels, start: number, end: number, rivalStart: number, rivalEnd: number): number {
  if (rivalEnd - rivalStart >= end - start) return end;
  backend.workspace.bytes.copyWithin(start, rivalStart, rivalEnd);
  return start + rivalEnd - rivalStart;
}
