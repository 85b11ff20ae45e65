import { MAX_SECTION_BYTES } from "../constants.js";
import { capacityOf, continues, endOf, type Found, lastOf, offsetOf, type Run, reachOf } from "./found.js";

// A .hfp file that was compressed again lies in stored sections, and once the block around it is damaged, its parts
// look like the outer file's, checksums and all. What gives them away is that they make short runs with unreadable
// bytes on both sides, as the file's own parts do only between two faults.

/** A stored section is at most this long, and so is a run inside one. */
const MAX_NESTED_BYTES = MAX_SECTION_BYTES;

export interface Choice {
  readonly runs: Run[];
  /** Where the runs stand that were left out. */
  readonly skippedPositions: number[];
}

/** Keeps the runs that are surely the file's own, keeps as doubtful those that fit between them, and drops the rest. */
export function chooseRuns(candidates: Run[], contentEnd: number): Choice {
  const runs: Run[] = [];
  const skippedPositions: number[] = [];
  let unsure: Run[] = [];

  /** Says whether a nested file has started and not ended. */
  function settleUnsure(next: Run | undefined): boolean {
    const lastFrameChange = unsure.findLastIndex((run) => run[0].part.kind !== "header" && run.some(isFrameHeader));
    let nestedStart: Run | undefined;
    for (const [index, run] of unsure.entries()) {
      if (isFrameHeader(run[0])) nestedStart = run;
      // A header with no whole block after it is too little reason to drop what follows.
      const isNested = nestedStart === run || nestedStart?.[1]?.state === "intact";
      const nextOfSameFrame = index < lastFrameChange ? undefined : next;
      if (!isNested && fitsBetween(runs.at(-1), run, nextOfSameFrame)) runs.push(doubted(run));
      else if (run.some(({ part }) => part.kind === "block")) skippedPositions.push(run[0].position);
      if (lastOf(run).part.kind === "end") nestedStart = undefined;
    }
    unsure = [];
    return nestedStart !== undefined;
  }

  for (const run of candidates) {
    const isSure = run[0].position === 0 || provenLength(run) > MAX_NESTED_BYTES;
    if (!isSure && !(lastOf(run).part.kind === "end" && endOf(lastOf(run)) >= contentEnd)) {
      unsure.push(run);
      continue;
    }
    const isInNestedFile = settleUnsure(run);
    runs.push(isSure ? run : judgeFinalRun(runs.at(-1), run, isInNestedFile));
  }
  settleUnsure(undefined);
  return { runs: runs.filter((run) => run.length > 0), skippedPositions };
}

function isFrameHeader({ part }: Found): boolean {
  return part.kind === "header";
}

function provenLength(run: Run): number {
  const last = lastOf(run);
  return (last.state === "intact" ? endOf(last) : last.position) - run[0].position;
}

function doubted(run: Run): Run {
  return run.map((found) => (found.state === "intact" ? { ...found, state: "doubtful" } : found));
}

/** A short run that ends the file is its own, unless the file was cut just where a nested one ends. */
function judgeFinalRun(previous: Run | undefined, run: Run, isInNestedFile: boolean): Run {
  const before = previous && lastOf(previous);
  if (before !== undefined && continues(before.part, run[0].part)) return run;
  const isInsideBlock = before !== undefined && run[0].position < endOf(before);
  if (isInsideBlock) return doubted(run.slice(0, -1));
  return isInNestedFile ? doubted(run) : run;
}

/** The size in a lost block's header may be wrong, but the block had at least one byte. */
function leastReachOf({ part, state }: Found): number {
  return state === "lost" ? offsetOf(part) + 1 : reachOf(part);
}

function fitsBetween(previous: Run | undefined, run: Run, next: Run | undefined): boolean {
  const last = lastOf(run);
  // An end marker with unreadable bytes after it is how a nested file ends.
  if (last.part.kind === "end") return false;
  const before = previous && lastOf(previous);
  const lostBytes = offsetOf(run[0].part) - (before === undefined ? 0 : leastReachOf(before));
  const unreadBytes = run[0].position - (before?.position ?? 0);
  if (lostBytes < 0 || lostBytes > capacityOf(unreadBytes)) return false;
  return next === undefined || next[0].part.kind === "header" || leastReachOf(last) <= offsetOf(next[0].part);
}
