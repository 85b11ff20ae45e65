// What follows a block of zeros. That is mostly the rest of the end marker and more zeros, but it may be whatever an old
// writer had in memory, another archive, or the rest of this one after damage has wiped a part.
import { HuffpackError } from "../../errors.js";
import { lostHeader, notTar, type Reading } from "./reading.js";
import { BLOCK_BYTES, isHeader, isZeros, RECORD_BYTES } from "./records.js";

/** What may follow an archive's end. Either can also be what is left where damage has put zeros. */
export type Sequel = "junk" | "archive";

/** A writer may fill up its last record with anything, and POSIX lets a record have 63 blocks. */
const MAX_JUNK_BLOCKS = 63;

/** Gives the first header of an archive that has been joined on, or nothing at the input's end. */
export function* readPastEnd(
  isAtStart: boolean,
  position: () => number,
  recentHeaders: Uint8Array,
  onSequel?: (sequel: Sequel) => void,
): Reading<Uint8Array | undefined> {
  const markerEnd = position() + BLOCK_BYTES;
  /** A writer that does not clear its buffer leaves the headers of the record before in the last one. */
  function isLeftOver(header: Uint8Array): boolean {
    const start = position() - BLOCK_BYTES;
    const place = start % RECORD_BYTES;
    return start - place < markerEnd && header.every((byte, at) => byte === recentHeaders[place + at]);
  }

  for (let junkBlocks = 0, zeroBlocks = 1; ; ) {
    const isInMarker = position() < markerEnd;
    const block = yield BLOCK_BYTES;
    const isWhole = block.length === BLOCK_BYTES;
    if (isZeros(block)) {
      // Junk with an end marker after it is the data of an entry whose header has been wiped.
      if (!isWhole && junkBlocks > 0 && zeroBlocks > 1) throw lostHeader();
      if (!isWhole) return undefined;
      zeroBlocks++;
    } else if (isWhole && isHeader(block) && !isLeftOver(block)) {
      if (isInMarker || junkBlocks > 0) throw lostHeader();
      onSequel?.("archive");
      return block;
    } else {
      if (isAtStart) throw notTar();
      // One block of zeros is a header that has been wiped, unless this junk ends the input.
      if (isInMarker && (yield 1).length > 0) throw lostHeader();
      if (++junkBlocks > MAX_JUNK_BLOCKS)
        throw new HuffpackError("TRAILING_DATA", "other data follows the tar archive's end, or a header is missing");
      zeroBlocks = 0;
      onSequel?.("junk");
      if (!isWhole || isInMarker) return undefined;
    }
  }
}
