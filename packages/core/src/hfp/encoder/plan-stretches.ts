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
  MIN_ARRAY_AMID_CODE_BYTES,
  MIN_AUTO_BYTES,
  SAME_PROFILE_BITS,
  SHAPELESS_FACTOR,
  SIMILAR_DATA_FACTOR,
  SIMILAR_PROFILE_BITS,
} from "./thresholds.js";

const STEP_BYTES = 1 << 15;
const GLANCED_BYTES = 768;
/** A distance that is no multiple of any record. */
const FAR_BYTES = 287;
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
  /** No size of record stands out, as in machine code. Which one is the smoothest is then chance. */
  readonly isShapeless?: boolean;
}

/** By its roughness alone, text may pass for any array. */
const TEXT: Structure = { recordBytes: 1, phase: 0, profile: [] };

interface Run {
  readonly start: number;
  /** None while the bytes have been flat. */
  structure: Structure | undefined;
}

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
  const runs = runsOf(backend, at, size);
  const isAmidCode = layout === "auto" && runs.length > 1 && runs.some(({ structure }) => structure?.isShapeless);
  for (const [index, { start, structure }] of runs.entries()) {
    const part = { at: at + start, size: (runs[index + 1]?.start ?? size) - start, offset: offset + start };
    const isSkipped =
      isAmidCode && (structure?.isShapeless || structure === TEXT || part.size < MIN_ARRAY_AMID_CODE_BYTES);
    addStretch(stretches, { ...part, choice: isSkipped ? undefined : chooseShape(backend, part, layout) });
  }
  return stretches;
}

/** Joins the stretch to the last one, if it is read just as if that went on. */
export function addStretch(stretches: Stretch[], next: Stretch): void {
  const last = stretches.at(-1);
  if (last === undefined || !continues(last, next.choice)) stretches.push(next);
  else stretches[stretches.length - 1] = { ...last, size: last.size + next.size };
}

/** Takes the glances, and gives where each structure starts. */
function runsOf(backend: HfpKernels, at: number, size: number): Run[] {
  const runs: Run[] = [{ start: 0, structure: undefined }];
  for (let done = 0; done + STEP_BYTES <= size && size >= 2 * STEP_BYTES; done += STEP_BYTES) {
    const last = runs[runs.length - 1];
    const glanced = at + done + scatter(done / STEP_BYTES, STEP_BYTES / 2, LANES) + STEP_BYTES / 4;
    const structure = isText(backend.workspace.bytes, at + done, STEP_BYTES)
      ? TEXT
      : structureAt(backend, glanced, last.structure === TEXT ? undefined : last.structure);
    last.structure ??= structure;
    if (structure !== last.structure) runs.push({ start: done, structure });
  }
  return runs;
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
  if (recordBytes % 2 === 1 && isShapeless(backend, at, roughness[recordBytes])) {
    if (before?.isShapeless) return before;
    return { recordBytes: 1, phase: 0, profile: Array.from(profileAt(backend, at, 1)), isShapeless: true };
  }

  const period = Math.min(LANES, recordBytes & -recordBytes);
  const profile = profileAt(backend, at, recordBytes);
  const lanes = new Array<number>(period).fill(0);
  for (let lane = 0; lane < LANES; lane++) lanes[lane % period] += profile[lane];
  const least = Math.min(...lanes);
  const tolerance = (LANE_TOLERANCE_BITS * GLANCED_BYTES) / period;
  if (before?.recordBytes === recordBytes && !before.isShapeless && lanes[before.phase] <= least + tolerance)
    return before;
  return { recordBytes, phase: lanes.indexOf(least), profile: Array.from(profile) };
}

function isShapeless(backend: HfpKernels, at: number, roughness: number): boolean {
  return roughness > SHAPELESS_FACTOR * backend.measureRoughness(at, GLANCED_BYTES, FAR_BYTES);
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
