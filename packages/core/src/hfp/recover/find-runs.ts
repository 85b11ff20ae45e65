import type { BlockPart, EndMarkerPart } from "../format/frame.js";
import type { DamagedFile } from "./damaged-file.js";
import { continues, endOf, type Found, lastOf, type Run, reachOf } from "./found.js";

/** Finds the runs of a damaged file: it follows headers while it can, and searches for the next when it cannot. */
export async function findRuns(file: DamagedFile): Promise<Run[]> {
  const runs: Run[] = [];
  /** The run whose next part should stand at `position`. */
  let open: Run | undefined;
  let expectsChecksums = true;

  for (let position = 0; position < file.contentEnd; ) {
    const found = await examine(file, position, open && lastOf(open), expectsChecksums);
    if (found === undefined || (await hidesTrueMarker(file, found, runs.at(-1)))) {
      open = undefined;
      position = await file.nextCandidate(position + 1);
      continue;
    }
    const { part } = found;
    if (open !== undefined && (lastOf(open).part.kind === "end") === (part.kind === "header")) open.push(found);
    else runs.push([found]);
    open = runs.at(-1);
    if (part.kind === "header") expectsChecksums = part.hasChecksums;
    if (part.kind === "block" && found.state === "intact") expectsChecksums = part.hasChecksum;

    position = endOf(found);
    if (found.state !== "intact" && !continues(part, await file.partAt(position))) {
      // The block may have become shorter than its header says, so the search goes on inside it.
      open = undefined;
      position = found.position + 1;
    }
  }
  return runs;
}

/** The part at a position, if more than its own header says that it is one. `before` is the part that ends there. */
async function examine(
  file: DamagedFile,
  position: number,
  before: Found | undefined,
  expectsChecksums: boolean,
): Promise<Found | undefined> {
  const part = await file.partAt(position);
  if (part === undefined) return undefined;
  const intact: Found = { part, position, state: "intact" };
  const isInOrder = before !== undefined && continues(before.part, part);
  if (part.kind === "header") return intact;
  if (part.kind === "end") {
    // A block whose tag has become an end marker's states just the size that the marker would.
    const isMarker =
      (await endsFrame(file, part, position)) || (isInOrder && !(await file.hasBlockButForTag(position)));
    return isMarker ? intact : undefined;
  }

  // The frame's flag may be damaged or lost, so a block is tried both with a checksum and without.
  if ((await file.decode(part, position)) !== undefined) return intact;
  const followsChecksum = before?.part.kind === "block" && before.part.hasChecksum;
  const found = followsChecksum ? undefined : await examineWithoutChecksum(file, position, expectsChecksums);
  if (found === undefined) return isInOrder ? { part, position, state: "lost" } : undefined;
  return found.state === "intact" || isInOrder || (found.state === "doubtful" && before === undefined)
    ? found
    : undefined;
}

/** With no checksum, only the header after a block shows that it has kept its length. */
async function examineWithoutChecksum(
  file: DamagedFile,
  position: number,
  expectsChecksums: boolean,
): Promise<Found | undefined> {
  const part = (await file.partAt(position, false)) as BlockPart;
  const end = position + part.length;
  const next = await file.partAt(end, false);
  if (expectsChecksums && !continues(part, next)) return undefined;
  if ((await file.decode(part, position)) === undefined) return { part, position, state: "lost" };

  let isConfirmed: boolean;
  // A block that has lost four bytes also ends where its checksum should start, so that takes a second witness.
  if (expectsChecksums) isConfirmed = next?.kind === "block" && continues(next, await file.partAt(end + next.length));
  else if (next?.kind === "end") isConfirmed = continues(part, next) || (await endsFrame(file, next, end));
  else isConfirmed = next?.kind === "block";
  return { part, position, state: isConfirmed ? "intact" : "doubtful" };
}

/**
 * Stray bytes before an end marker can read as the start of a longer one, whose size is at least 128 times as large. The
 * shorter marker is the true one if its size leaves nothing lost, or enough to account for the unread bytes.
 */
async function hidesTrueMarker(file: DamagedFile, found: Found, run: Run | undefined): Promise<boolean> {
  if (found.part.kind !== "end" || run === undefined) return false;
  const before = lastOf(run);
  if (continues(before.part, found.part)) return false;
  for (let position = found.position + 1; position < endOf(found); position++) {
    const inner = await file.partAt(position);
    if (inner?.kind !== "end") continue;
    if (continues(before.part, inner)) return true;
    const unreadBytes = position - endOf(before);
    // A block is never twice as long as its bytes, unless it is tiny.
    if (unreadBytes > 0 && 2 * (inner.size - reachOf(before.part)) >= unreadBytes) return true;
  }
  return false;
}

async function endsFrame(file: DamagedFile, marker: EndMarkerPart, position: number): Promise<boolean> {
  const end = position + marker.length;
  return end >= file.contentEnd || (await file.partAt(end))?.kind === "header";
}
