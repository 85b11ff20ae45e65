import { HuffpackError } from "@huffpack/wasm";
import { readParts } from "@huffpack/wasm/blocks";
import type { CodingOptions } from "../arguments/coding-options.js";
import { backendNamed } from "../coding/backends.js";
import type { Input } from "../files/input.js";
import type { Output } from "../files/output.js";
import { PositionedReader } from "../files/positioned-reader.js";
import { spool } from "../files/spool.js";
import { chooseRuns } from "./choose-runs.js";
import { DamagedFile } from "./damaged-file.js";
import { findRuns } from "./find-runs.js";
import { endOf, lastOf } from "./found.js";
import { placeBlocks } from "./place-blocks.js";
import { writeFrames } from "./write-frames.js";

/** Writes what can be saved of a damaged file, and gives a line for each fault. An undamaged file has none. */
export async function recover(input: Input, output: Output, options: CodingOptions): Promise<string[]> {
  const source = input.isNamedFile ? input : await spool(input);
  try {
    const framingFault = await findFramingFault(source);
    const file = await DamagedFile.open(source, backendNamed(options.backend));
    const { runs, skippedPositions } = chooseRuns(await findRuns(file), file.contentEnd);
    const frames = placeBlocks(runs);
    const blocks = frames.flatMap((frame) => frame.blocks);
    if (blocks.every(({ state }) => state === "lost") && (blocks.length > 0 || framingFault !== undefined)) {
      throw new Error(`no intact block was found${framingFault === undefined ? "" : ` (${framingFault})`}`);
    }

    const faults = await writeFrames(file, frames, output, options);
    if (frames[frames.length - 1].size === undefined || endOf(lastOf(runs[runs.length - 1])) < file.contentEnd) {
      faults.push(`lost bytes ${output.size}: to the end, if any followed`);
    }
    if (skippedPositions.length > 0) {
      faults.push(
        `left out blocks that seem to be another .hfp file's, the first at input byte ${skippedPositions[0]}`,
      );
    }
    if (faults.length === 0 && framingFault !== undefined) faults.push(`${framingFault}, but no block is missing`);
    if (faults.length > 0 && blocks.some(({ part }) => !part.hasChecksum)) {
      faults.push("has blocks without checksums, in which damage can go unnoticed");
    }
    source.position = source.stats.size;
    return faults;
  } finally {
    if (source !== input) source.close();
  }
}

async function findFramingFault(input: Input): Promise<string | undefined> {
  try {
    for await (const _part of readParts(new PositionedReader(input)));
    return undefined;
  } catch (error) {
    if (error instanceof HuffpackError) return error.message;
    throw error;
  }
}
