import type { Backend } from "../backend/backend.js";
import { TRANSFORM_DELTA, TRANSFORM_ROTATE, TRANSFORM_STEREO_DELTA } from "../constants.js";
import type { BlockSource } from "../format/block.js";
import { ELEMENT_WIDTHS, type Layout } from "./layouts.js";
import { MAX_WIDTH, SAMPLE_BYTES, type ShapeChoice, ShapeTrial } from "./shape-trial.js";

const TEXT_PROBES = 128;
/** Planes must beat plain bytes by this factor, as a sample is not the block and planes take time to join. */
const REQUIRED_GAIN = 0.95;
/** More kinds of delta are tried when a first kind comes within this factor of the best. */
const PROMISING = 1.15;

/**
 * Decides from a sample how a block is split into planes, if at all. The block's offset in its frame
 * tells where elements start if the input began with one; the sample gives a second guess.
 */
export function chooseShape(backend: Backend, source: BlockSource, layout: Layout): ShapeChoice | undefined {
  const { at, size, offset } = source;
  if (layout === "bytes" || size < 4 * MAX_WIDTH) return undefined;
  if (layout === "auto" && (size < SAMPLE_BYTES || isText(backend.workspace.bytes, at, size))) return undefined;

  const trial = new ShapeTrial(backend, source);
  if (layout === "auto") {
    const plainBits = trial.untransformedBits(1);
    trial.mustBeat(plainBits * REQUIRED_GAIN);
    for (let width = 2; width <= MAX_WIDTH; width *= 2) trial.tryUntransformed(width);
    if (trial.best !== undefined) trial.tryTransform(trial.best.shape.width, TRANSFORM_ROTATE);
    // Any smooth series of integers shows in the deltas of its 32-bit words, whatever its width and lead.
    const deltaBits = trial.price({ width: 4, transform: TRANSFORM_DELTA, lead: -offset & 3 });
    if (deltaBits < plainBits && deltaBits < trial.bestBits * PROMISING) {
      tryDeltas(trial, 2);
      tryDeltas(trial, 4);
    }
  } else {
    const width = ELEMENT_WIDTHS[layout];
    trial.tryUntransformed(width);
    if (layout === "i16" || layout === "i32") tryDeltas(trial, width);
    else trial.tryTransform(width, TRANSFORM_ROTATE);
  }
  return trial.best;
}

function tryDeltas(trial: ShapeTrial, width: number): void {
  const stereoBits = trial.tryTransform(width, TRANSFORM_STEREO_DELTA);
  if (stereoBits < trial.bestBits * PROMISING) trial.tryTransform(width, TRANSFORM_DELTA);
}

/** Text has no control characters but white space. One byte in nine of a number's noisy low end is one. */
function isText(bytes: Uint8Array, at: number, size: number): boolean {
  const stride = (((size / TEXT_PROBES) | 0) - 1) | 1;
  for (let probe = 0; probe < TEXT_PROBES; probe++) {
    const byte = bytes[at + probe * stride];
    if (byte < 32 && (byte < 9 || byte > 13)) return false;
  }
  return true;
}
