// Decides how a stretch of input is read as an array, if at all. There are some ten thousand shapes, and a trial takes
// microseconds, so the choice is made a step at a time:
//
//   1. Bare lanes and rotated floats. They suit numbers that do not follow their neighbours, such as model weights.
//   2. Shapes with differences, if bytes resemble their neighbours more than distant bytes. See try-differences.ts.
import type { HfpKernels } from "../backend/backend.js";
import type { BlockSource } from "../format/block.js";
import { elementTypeOf, type Layout } from "./layouts.js";
import { alignedLead, leadByNoise } from "./leads.js";
import { bareShape, LANES, PIECE_BYTES, type ShapeChoice, ShapeTrial } from "./shape-trial.js";
import { CLEAR_RISE_BITS, MIN_AUTO_BYTES, MIN_NAMED_BYTES, PLANES_GAIN_FACTOR } from "./thresholds.js";
import { tryDifferences } from "./try-differences.js";

/** The source's offset in its frame tells where numbers start if the input began with one. The sample is a second guess. */
export function chooseShape(
  backend: HfpKernels,
  source: BlockSource,
  layout: Exclude<Layout, "bytes">,
): ShapeChoice | undefined {
  if (source.size < (layout === "auto" ? MIN_AUTO_BYTES : MIN_NAMED_BYTES)) return undefined;
  const type = layout === "auto" ? undefined : elementTypeOf(layout);
  const trial = new ShapeTrial(backend, source);
  if (type === undefined) {
    trial.mustBeat(trial.bareBits(1) * PLANES_GAIN_FACTOR);
    for (let width = 2; width <= LANES; width *= 2) trial.tryBare(width);
    if (trial.best !== undefined) tryFloats(trial, trial.best.shape.width, undefined, source.offset);
  } else if (type.width === 1 || type.width === 3) {
    trial.tryShape({ ...bareShape(type.width), channels: type.channels ?? 1 });
  } else {
    trial.tryBare(type.width);
    tryFloats(trial, type.width, type.isBigEndian, source.offset);
  }
  if (trial.sampleBytes >= 2 * PIECE_BYTES) tryDifferences(backend, trial, type, source.offset);
  return trial.best;
}

/** Rotates the sign to the bottom. If the byte order is not known, big-endian is tried where little-endian fits badly. */
function tryFloats(trial: ShapeTrial, width: number, isBigEndian: boolean | undefined, offset: number): void {
  const before = trial.best;
  const [lead, step] = leadByNoise(width, isBigEndian ?? false, (lane) => trial.laneBits(width, lane));
  const aligned = alignedLead(offset, width);
  const isClear = step * width > trial.sampleBytes * CLEAR_RISE_BITS;
  trial.tryShape({ ...bareShape(width, isClear ? lead : aligned, isBigEndian), rotation: 1 });
  if (trial.best !== before || (isClear && lead === aligned)) return;
  if (isClear) trial.tryShape({ ...bareShape(width, aligned, isBigEndian), rotation: 1 });
  if (isBigEndian === undefined) tryFloats(trial, width, true, offset);
}
