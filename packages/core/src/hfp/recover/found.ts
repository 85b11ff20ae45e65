import { MAX_BLOCK_BYTES } from "../constants.js";
import type { Part } from "./damaged-file.js";

/** No block is shorter: a header of five one-byte fields, and a section that takes two bytes. */
const MIN_BLOCK_LENGTH = 7;

/** A part of a damaged file. */
export interface Found {
  readonly part: Part;
  readonly position: number;
  /** A doubtful block decodes, but may not be the file's own bytes. Of a lost one, only the header is left. */
  readonly state: "intact" | "doubtful" | "lost";
}

/** Parts that follow one another without a break. It is never empty. */
export type Run = Found[];

export function lastOf(run: Run): Found {
  return run[run.length - 1];
}

/** Where in the file the next part should stand. */
export function endOf({ part, position }: Found): number {
  return position + part.length;
}

/** How many decoded bytes of its frame come before a part. */
export function offsetOf(part: Part): number {
  if (part.kind === "block") return part.offset;
  return part.kind === "end" ? part.size : 0;
}

/** The offset that the next part should have. */
export function reachOf(part: Part): number {
  return part.kind === "block" ? part.offset + part.size : 0;
}

/** Whether `next` is what an undamaged file could have after `part`. */
export function continues(part: Part, next: Part | undefined): boolean {
  if (next === undefined || (part.kind === "end") !== (next.kind === "header")) return false;
  return offsetOf(next) === reachOf(part);
}

/** The most that an unreadable stretch of the file can have decoded to. */
export function capacityOf(stretchBytes: number): number {
  return Math.floor(Math.max(0, stretchBytes) / MIN_BLOCK_LENGTH) * MAX_BLOCK_BYTES;
}
