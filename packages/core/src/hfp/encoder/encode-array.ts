// Writes a stretch as an array. At levels 2 to 9, each plane is searched for repeats if a skim finds some.

import { TRANSFORM_NONE, TRANSFORM_ROTATE } from "../constants.js";
import { type ArrayShape, PLANE_OF_BATCHES, PLANE_OF_SECTIONS, writeArray } from "../format/arrays.js";
import type { BlockSource } from "../format/block.js";
import { TAG_ARRAY, TAG_PLANES } from "../format/frame.js";
import { writePlanes } from "../format/planes.js";
import { encodeRepeats } from "./encode-repeats.js";
import { BLOCK_CODINGS, NARROW_LIST_ENCODER } from "./encode-sections.js";
import { repeatsLevel } from "./levels.js";
import type { EncodeSettings } from "./settings.js";
import { mayHaveRepeats, SKIM_OF_PLANE } from "./skim.js";

interface Payload {
  readonly tag: number;
  readonly end: number;
}

export function encodeArray(settings: EncodeSettings, source: BlockSource, shape: ArrayShape, start: number): Payload {
  const { backend, level, coding } = settings;
  const { width, channels, isBigEndian, lead, order, rotation } = shape;
  // A planes block is quicker to split and join, and every release can read it. It cannot hold repeats.
  const suitsPlanesBlock =
    coding === "table" && width % 2 === 0 && channels === 1 && !isBigEndian && order === 0 && rotation <= 1;
  if (!suitsPlanesBlock) return encodeArrayBlock(settings, source, shape, start);

  let isWorthSearching = false;
  const planeShape = { width, lead, transform: rotation === 1 ? TRANSFORM_ROTATE : TRANSFORM_NONE };
  const end = writePlanes(backend, source.at, source.size, planeShape, start, (_, at, size, output): number => {
    const listEnd = NARROW_LIST_ENCODER(backend, at, size, output);
    isWorthSearching ||= level > 1 && mayHaveRepeats(backend, { at, size }, listEnd - output, SKIM_OF_PLANE);
    return listEnd;
  });
  if (!isWorthSearching) return { tag: TAG_PLANES, end };
  const arrayEnd = encodeArrayBlock(settings, source, shape, end).end;
  if (arrayEnd - end >= end - start) return { tag: TAG_PLANES, end };
  backend.workspace.bytes.copyWithin(start, end, arrayEnd);
  return { tag: TAG_ARRAY, end: start + arrayEnd - end };
}

function encodeArrayBlock(
  { backend, level, coding }: EncodeSettings,
  source: BlockSource,
  shape: ArrayShape,
  payload: number,
): Payload {
  const { bytes } = backend.workspace;
  const encodeList = BLOCK_CODINGS[coding].encodeArrayList;
  const end = writeArray(backend, source.at, source.size, shape, payload, (at, size, output): number => {
    const start = output + 1;
    const listEnd = encodeList(backend, at, size, start);
    bytes[output] = PLANE_OF_SECTIONS;
    if (level === 1 || !mayHaveRepeats(backend, { at, size }, listEnd - start, SKIM_OF_PLANE)) return listEnd;
    const batchesEnd = encodeRepeats(backend, repeatsLevel(level), { at, size }, listEnd, encodeList);
    if (batchesEnd - listEnd >= listEnd - start) return listEnd;
    bytes[output] = PLANE_OF_BATCHES;
    bytes.copyWithin(start, listEnd, batchesEnd);
    return start + batchesEnd - listEnd;
  });
  return { tag: TAG_ARRAY, end };
}
