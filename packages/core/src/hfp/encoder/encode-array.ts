// Writes a stretch as an array. At levels 2 to 9, each plane is searched for repeats if a quick test finds some.

import { TRANSFORM_NONE, TRANSFORM_ROTATE } from "../constants.js";
import { type ArrayShape, PLANE_OF_BATCHES, PLANE_OF_SECTIONS, writeArray } from "../format/arrays.js";
import type { BlockSource } from "../format/block.js";
import { TAG_ARRAY, TAG_PLANES } from "../format/frame.js";
import { writePlanes } from "../format/planes.js";
import { encodeRepeats, mayHaveRepeats } from "./encode-repeats.js";
import { BLOCK_CODINGS, NARROW_LIST_ENCODER } from "./encode-sections.js";
import { repeatsLevel } from "./levels.js";
import type { EncodeSettings } from "./settings.js";

/** What repeats must save before an array block, with its longer headers, takes the place of a planes block. */
const MIN_SAVED_BYTES = 32;
const MIN_SAVED_SHARE = 1 / 2048;

/** Writes the payload, and gives its block's tag and where it ends. */
export function encodeArray(
  { backend, level, coding }: EncodeSettings,
  { at, size }: BlockSource,
  shape: ArrayShape,
  payload: number,
): { tag: number; end: number } {
  const { width, channels, isBigEndian, lead, order, rotation } = shape;
  // A planes block is quicker to split and join, and every release can read it.
  const suitsPlanesBlock =
    coding === "table" && width % 2 === 0 && channels === 1 && !isBigEndian && order === 0 && rotation <= 1;
  if (!suitsPlanesBlock || level > 1) {
    const { bytes } = backend.workspace;
    const encodeList = BLOCK_CODINGS[coding].encodeArrayList;
    let savedBytes = 0;
    const end = writeArray(backend, at, size, shape, payload, (plane, count, output): number => {
      const start = output + 1;
      const listEnd = encodeList(backend, plane, count, start);
      bytes[output] = PLANE_OF_SECTIONS;
      if (level === 1 || !mayHaveRepeats(backend, plane, count, listEnd - start, listEnd)) return listEnd;
      const batchesEnd = encodeRepeats(backend, repeatsLevel(level), { at: plane, size: count }, listEnd, encodeList);
      const saving = listEnd - start - (batchesEnd - listEnd);
      if (saving <= 0) return listEnd;
      savedBytes += saving;
      bytes[output] = PLANE_OF_BATCHES;
      bytes.copyWithin(start, listEnd, batchesEnd);
      return listEnd - saving;
    });
    if (!suitsPlanesBlock || savedBytes > MIN_SAVED_BYTES + size * MIN_SAVED_SHARE) return { tag: TAG_ARRAY, end };
  }
  const transform = rotation === 1 ? TRANSFORM_ROTATE : TRANSFORM_NONE;
  const end = writePlanes(backend, at, size, { width, transform, lead }, payload, NARROW_LIST_ENCODER);
  return { tag: TAG_PLANES, end };
}
