// Saves what is intact in damaged .hfp data.
//
// A decoder finds each header from the length in the one before, so a single wrong byte can stop it for good. But a
// block decodes on its own, and its header states where its bytes belong. Whatever blocks can still be found can
// therefore be put back in their places. That takes four steps, each in a file of its own:
//
//   1. find-runs.ts      follows the headers while they make sense, and searches byte by byte for the next one where
//                        they do not. Every block is decoded, to test it. Parts that follow one another form a "run".
//   2. choose-runs.ts    drops the runs that belong to another .hfp file, which was stored inside this one.
//   3. place-blocks.ts   sorts the blocks into frames, by their offsets.
//   4. write-frames.ts   decodes them again in order, with zeros for the gaps, and says what cannot be trusted.
//
//   damaged data   | header | block 0 | block 1 |  ?????  | block 3 | end |
//   runs           |<---------- first --------->|         |<-- second --->|
//   output                  | block 0 | block 1 |  zeros  | block 3 |
//
// Only headers are kept between the steps, so the data may be larger than memory. A "position" counts bytes of the
// damaged data, and an "offset" decoded bytes within a frame. docs/cli-safety.md lists the reports and the limits.
import { outputLimit } from "../../arguments/options.js";
import type { RangeSource } from "../../arguments/range-source.js";
import { HuffpackError } from "../../errors.js";
import { type DecoderOptions, decodingKernels } from "../api/options.js";
import { readParts } from "../api/read-parts.js";
import { chooseRuns } from "./choose-runs.js";
import { DamagedFile } from "./damaged-file.js";
import { findRuns } from "./find-runs.js";
import { endOf, lastOf } from "./found.js";
import { placeBlocks } from "./place-blocks.js";
import { type WritePiece, writeFrames } from "./write-frames.js";

/**
 * Writes what can be saved of the `size` bytes of `source`, which is read back and forth. Gives a line for each
 * fault, and so none for undamaged data.
 *
 * @throws {HuffpackError} `CORRUPT` if no block is intact, or `OUTPUT_TOO_LARGE`.
 */
export async function recoverBlocks(
  source: RangeSource,
  size: number,
  write: WritePiece,
  options: DecoderOptions,
): Promise<string[]> {
  const limit = outputLimit(options, Infinity);
  const framingFault = await findFramingFault(source);
  const file = await DamagedFile.open(source, size, decodingKernels(options));
  const { runs, skippedPositions } = chooseRuns(await findRuns(file), file.contentEnd);
  const frames = placeBlocks(runs);
  const blocks = frames.flatMap((frame) => frame.blocks);
  if (blocks.every(({ state }) => state === "lost") && (blocks.length > 0 || framingFault !== undefined)) {
    const cause = framingFault === undefined ? "" : ` (${framingFault})`;
    throw new HuffpackError("CORRUPT", `no intact block was found${cause}`);
  }

  const { faults, writtenBytes } = await writeFrames(file, frames, write, limit);
  if (frames[frames.length - 1].size === undefined || endOf(lastOf(runs[runs.length - 1])) < file.contentEnd) {
    faults.push(`lost bytes ${writtenBytes}: to the end, if any followed`);
  }
  if (skippedPositions.length > 0) {
    faults.push(`left out blocks that seem to be another .hfp file's, the first at input byte ${skippedPositions[0]}`);
  }
  if (faults.length === 0 && framingFault !== undefined) faults.push(`${framingFault}, but no block is missing`);
  if (faults.length > 0 && blocks.some(({ part }) => !part.hasChecksum)) {
    faults.push("has blocks without checksums, in which damage can go unnoticed");
  }
  return faults;
}

/** What an ordinary decoder would say of the headers, if anything. */
async function findFramingFault(source: RangeSource): Promise<string | undefined> {
  try {
    for await (const _part of readParts(source));
    return undefined;
  } catch (error) {
    if (error instanceof HuffpackError) return error.message;
    throw error;
  }
}
