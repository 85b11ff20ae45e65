import type { BlockPart } from "@huffpack/wasm/blocks";
import type { DamagedFile, Found } from "./damaged-file.js";

/**
 * A `.hfp` file that was itself compressed lies in stored sections, where its parts look like the outer file's.
 * Such a section is at most this long, so no chain of inner headers is longer.
 */
const MAX_NESTED_BYTES = 1 << 17;

/** Parts that follow one another without a break. */
export interface Run {
  readonly parts: Found[];
  /** Whether it ends the file, as an end marker followed by nothing but zeros. */
  readonly isFinal: boolean;
}

export function isBlock(found: Found | undefined): found is Found<BlockPart> {
  return found?.part.kind === "block";
}

function endOf({ part, position }: Found): number {
  return position + part.length;
}

/** Finds the runs of a damaged file: it follows headers while it can, and searches for the next when it cannot. */
export async function findRuns(file: DamagedFile): Promise<Run[]> {
  const runs: Run[] = [];
  /** Unknown until a header or a block has told. */
  let hasChecksums: boolean | undefined;
  let isInNestedFile = false;

  for (let position = 0; position < file.size; ) {
    const first = await confirmedPartAt(file, position, hasChecksums);
    if (first === undefined) {
      position = await file.nextCandidate(position + 1);
      continue;
    }
    const run = await followRun(file, first, hasChecksums);
    const last = run.parts[run.parts.length - 1];
    const isOuter = position === 0 || run.isFinal || last.position - position > MAX_NESTED_BYTES;
    isInNestedFile = !isOuter && (isInNestedFile || first.part.kind === "header" || liesInside(first, runs.at(-1)));
    if (!isInNestedFile) {
      runs.push(run);
      hasChecksums = run.parts.findLast(isBlock)?.part.hasChecksum ?? hasChecksums;
      if (last.part.kind === "header") hasChecksums = last.part.hasChecksums;
      if (run.isFinal) break;
    }
    // A damaged block may be shorter than its header says, so the search goes on inside it.
    const isLastWhole = !isBlock(last) || (await file.decode(last)) !== undefined;
    position = isLastWhole ? endOf(last) : last.position + 1;
  }
  return runs;
}

/** Whether a block stands within the last block of the run before, and is not simply the one that follows it. */
function liesInside(found: Found, previous: Run | undefined): boolean {
  const outer = previous?.parts.at(-1);
  if (!isBlock(outer) || !isBlock(found) || found.position >= endOf(outer)) return false;
  return found.part.offset !== outer.part.offset + outer.part.size;
}

/** The part at a position, if more than its own header says that it is one. */
async function confirmedPartAt(
  file: DamagedFile,
  position: number,
  hasChecksums: boolean | undefined,
): Promise<Found | undefined> {
  const found = await file.partAt(position, true);
  if (found === undefined || found.part.kind === "header") return found;
  if (!isBlock(found)) return (await endsFrame(file, found)) ? found : undefined;
  if ((await file.decode(found)) !== undefined) return found;

  const bare = await file.partAt(position, false);
  if (!isBlock(bare) || hasChecksums === true || (await file.decode(bare)) === undefined) return undefined;
  return hasChecksums === false || (await isContinued(file, bare)) ? bare : undefined;
}

async function endsFrame(file: DamagedFile, marker: Found): Promise<boolean> {
  return (await file.partAt(endOf(marker), true))?.part.kind === "header" || file.isZeroFrom(endOf(marker));
}

async function isContinued(file: DamagedFile, block: Found<BlockPart>): Promise<boolean> {
  const next = (await file.partAt(endOf(block), true))?.part;
  const nextOffset = block.part.offset + block.part.size;
  return (next?.kind === "block" && next.offset === nextOffset) || (next?.kind === "end" && next.size === nextOffset);
}

async function followRun(file: DamagedFile, first: Found, assumedChecksums: boolean | undefined): Promise<Run> {
  const parts = [first];
  let hasChecksums = assumedChecksums ?? true;
  for (let last = first; ; ) {
    if (last.part.kind === "end" && (await file.isZeroFrom(endOf(last)))) return { parts, isFinal: true };
    if (last.part.kind === "header") hasChecksums = last.part.hasChecksums;
    if (last.part.kind === "block") hasChecksums = last.part.hasChecksum;
    let next = await file.partAt(endOf(last), hasChecksums);
    if (last.part.kind === "header" && isBlock(next) && !(await isContinued(file, next))) {
      // The frame's flag may be what is damaged.
      const other = await file.partAt(next.position, !hasChecksums);
      if (isBlock(other) && (await isContinued(file, other))) next = other;
    }
    if (next === undefined || !(await canFollow(file, last, next))) return { parts, isFinal: false };
    parts.push(next);
    last = next;
  }
}

/** What comes next in order is taken by its header. Anything else must prove itself. */
async function canFollow(file: DamagedFile, last: Found, next: Found): Promise<boolean> {
  if (next.part.kind === "header") return last.part.kind === "end";
  const offset = isBlock(last) ? last.part.offset + last.part.size : 0;
  if (isBlock(next)) return next.part.offset === offset || (await file.decode(next)) !== undefined;
  return (next.part.kind === "end" && next.part.size === offset) || endsFrame(file, next);
}
