// Cuts input into stretches that are each read in one way: as plain bytes, or as an array of one shape. A trial of shapes
// is too slow to run everywhere, so a glance at each 32 KiB first tells where the structure changes: the size of the
// records, or which of their bytes is the smoothest. Each stretch between two changes then gets one trial.
import type { HfpKernels } from "../backend/backend.js";
import type { ArrayShape } from "../format/arrays.js";
import type { BlockSource } from "../format/block.js";
import { chooseShape } from "./choose-shape.js";
import type { Layout } from "./layouts.js";
import { likeliestRecord, roughnessByRecord, suitsRecord } from "./roughness.js";
import { scatter } from "./samples.js";
import { LANES, type ShapeChoice } from "./shape-trial.js";
import {
  FLAT_BITS,
  LANE_TOLERANCE_BITS,
  MIN_AUTO_BYTES,
  SAME_PROFILE_BITS,
  SIMILAR_DATA_FACTOR,
  SIMILAR_PROFILE_BITS,
} from "./thresholds.js";

const STEP_BYTES = 1 << 15;
const GLANCED_BYTES = 768;
const TEXT_PROBES = 128;

export interface Stretch extends BlockSource {
  /** None for plain bytes. */
  readonly choice: ShapeChoice | undefined;
}

interface Structure {
  readonly recordBytes: number;
  /** The smoothest position modulo 8, or modulo as much of that as divides the record. */
  readonly phase: number;
  readonly profile: number[];
}

/** By its roughness alone, text may pass for any array. */
const TEXT: Structure = { recordBytes: 1, phase: 0, profile: [] };

/** Plans up to DIRECT_BLOCK_BYTES. Neighbours in the result differ in their shape. */
export function planStretches(backend: HfpKernels, source: BlockSource, layout: Layout): Stretch[] {
  const { at, size, offset } = source;
  if (
    layout === "bytes" ||
    (layout === "auto" && (size < MIN_AUTO_BYTES || isText(backend.workspace.bytes, at, size)))
  ) {
    return [{ at, size, offset, choice: undefined }];
  }
  const stretches: Stretch[] = [];
  let start = 0;
  let structure: Structure | undefined;
  function endStretch(end: number): void {
    const part = { at: at + start, size: end - start, offset: offset + start };
    const choice = chooseShape(backend, part, layout as Exclude<Layout, "bytes">);
    const last = stretches.at(-1);
    if (last !== undefined && continues(last, choice))
      stretches[stretches.length - 1] = { ...last, size: last.size + part.size };
    else stretches.push({ ...part, choice });
    start = end;
  }

  for (let done = 0; done + STEP_BYTES <= size && size >= 2 * STEP_BYTES; done += STEP_BYTES) {
    const glanced = at + done + scatter(done / STEP_BYTES, STEP_BYTES / 2, LANES) + STEP_BYTES / 4;
    const seen = isText(backend.workspace.bytes, at + done, STEP_BYTES)
      ? TEXT
      : structureAt(backend, glanced, structure === TEXT ? undefined : structure);
    if (structure !== undefined && seen !== structure) endStretch(done);
    structure = seen;
  }
  endStretch(size);
  return stretches;
}

/** The roughness of each position modulo 8, at the distance of a record. */
function profileAt(backend: HfpKernels, at: number, recordBytes: number): Int32Array {
  backend.measureRoughness(at, GLANCED_BYTES, recordBytes);
  return backend.scratch.laneRoughness;
}

/** By how many bits a lane's roughness has changed on average. That is much quicker to tell than a structure. */
function changeSince(backend: HfpKernels, at: number, { recordBytes, profile }: Structure): number {
  const now = profileAt(backend, at, recordBytes);
  let change = 0;
  for (let lane = 0; lane < LANES; lane++) change += Math.abs(now[lane] - profile[lane]);
  return change / GLANCED_BYTES;
}

/** Gives `before` itself if the bytes fit it. */
function structureAt(backend: HfpKernels, at: number, before: Structure | undefined): Structure | undefined {
  const change = before === undefined ? Infinity : changeSince(backend, at, before);
  if (change < SAME_PROFILE_BITS) return before;
  const roughness = roughnessByRecord(backend, at, GLANCED_BYTES);
  if (roughness[1] < FLAT_BITS * GLANCED_BYTES) return before;
  let recordBytes = likeliestRecord(roughness);
  if (before !== undefined && before.recordBytes > 1 && recordBytes > 1) {
    const factor = change < SIMILAR_PROFILE_BITS ? SIMILAR_DATA_FACTOR : undefined;
    if (suitsRecord(roughness, before.recordBytes, factor)) recordBytes = before.recordBytes;
  }

  const period = Math.min(LANES, recordBytes & -recordBytes);
  const profile = profileAt(backend, at, recordBytes);
  const lanes = new Array<number>(period).fill(0);
  for (let lane = 0; lane < LANES; lane++) lanes[lane % period] += profile[lane];
  const least = Math.min(...lanes);
  const tolerance = (LANE_TOLERANCE_BITS * GLANCED_BYTES) / period;
  if (before?.recordBytes === recordBytes && lanes[before.phase] <= least + tolerance) return before;
  return { recordBytes, phase: lanes.indexOf(least), profile: Array.from(profile) };
}

/** Whether the bytes after a stretch are read just as if it went on. */
function continues({ size, choice }: Stretch, next: ShapeChoice | undefined): boolean {
  if (choice === undefined || next === undefined) return choice === next;
  const [first, second] = [choice.shape, next.shape];
  const keys = Object.keys(first) as (keyof ArrayShape)[];
  const period = first.width * (first.reducedChannels === 0 ? 1 : first.channels);
  return (
    keys.every((key) => key === "lead" || first[key] === second[key]) &&
    (size + second.lead - first.lead) % period === 0
  );
}

/** Text has no control characters but white space. One byte in nine of a number's noisy low end is one. */
function isText(bytes: Uint8Array, at: number, size: number): boolean {
  // A stride that is no multiple of 2 or 3 meets every byte of any record.
  const stride = 6 * ((size / TEXT_PROBES / 6) | 0) - 1;
  for (let probe = 0; probe < TEXT_PROBES; probe++) {
    const byte = bytes[at + probe * stride];
    if (byte < 32 && (byte < 9 || byte > 13)) return false;
  }
  return true;
}
