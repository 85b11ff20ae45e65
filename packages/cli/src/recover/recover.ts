import { closeSync } from "node:fs";
import { tmpdir } from "node:os";
import { HuffpackError } from "@huffpack/wasm";
import { readParts } from "@huffpack/wasm/blocks";
import type { CodingOptions } from "../arguments/coding-options.js";
import { backendNamed } from "../coding/backends.js";
import { checkMaxOutput } from "../coding/max-output.js";
import { nextTurn, writeFully } from "../files/descriptors.js";
import { onFile } from "../files/file-error.js";
import { CHUNK_BYTES, Input } from "../files/input.js";
import type { Output } from "../files/output.js";
import { PositionedReader } from "../files/positioned-reader.js";
import { createTemporaryFile, removeTemporaryFile } from "../files/temporary-files.js";
import { reportFailure, warn } from "../terminal/notices.js";
import { DamagedFile } from "./damaged-file.js";
import { findRuns } from "./find-runs.js";
import { extentOf, type Frame, placeBlocks } from "./place-blocks.js";

/** Writes every intact block at its offset, with zeros for what is lost, and reports each loss as a failure. */
export async function recover(input: Input, output: Output, options: CodingOptions): Promise<void> {
  const source = input.isNamedFile ? input : await copyToFile(input);
  try {
    const file = new DamagedFile(source, backendNamed(options.backend));
    const frames = placeBlocks(await findRuns(file));
    const { losses, savedBytes } = await writeFrames(file, frames, output, options);
    const framingFault = await findFramingFault(source);
    if (savedBytes === 0 && (framingFault !== undefined || losses.length > 0)) {
      throw new Error(`no intact block was found (${framingFault ?? losses[0]})`);
    }
    if (losses.length === 0 && framingFault !== undefined) losses.push(`${framingFault}, but every block was saved`);
    for (const loss of losses) reportFailure(loss, input.name);
    if (frames.some(({ blocks }) => blocks.some(({ part }) => !part.hasChecksum))) {
      warn(options, input.name, "has blocks without checksums, in which damage can go unnoticed");
    }
  } finally {
    if (source !== input) source.close();
  }
}

async function writeFrames(
  file: DamagedFile,
  frames: Frame[],
  output: Output,
  options: CodingOptions,
): Promise<{ losses: string[]; savedBytes: number }> {
  const zeros = new Uint8Array(CHUNK_BYTES);
  const losses: string[] = [];
  let savedBytes = 0;
  async function loseUpTo(end: number): Promise<void> {
    if (end === output.size) return;
    checkMaxOutput(end, options);
    losses.push(`lost bytes ${output.size}:${end}; zeros stand in for them`);
    for (; output.size < end; await nextTurn()) output.write(zeros.subarray(0, end - output.size));
  }

  for (const frame of frames) {
    const frameStart = output.size;
    for (const block of frame.blocks) {
      const bytes = await file.decode(block);
      if (bytes === undefined) continue;
      await loseUpTo(frameStart + block.part.offset);
      checkMaxOutput(output.size + bytes.length, options);
      output.write(bytes);
      savedBytes += bytes.length;
    }
    const isLast = frame === frames.at(-1);
    // With no end marker, the output of the last frame stops at its last intact block.
    if (frame.size !== undefined || !isLast) await loseUpTo(frameStart + (frame.size ?? extentOf(frame)));
    if (frame.size === undefined) {
      losses.push(
        isLast
          ? `lost bytes ${output.size}: to the end, if any followed`
          : `lost the end of a frame at byte ${output.size}; later bytes may stand too early`,
      );
    }
  }
  return { losses, savedBytes };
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

/** Recovery reads back and forth, so a pipe is first copied to a file, which loses its name at once. */
async function copyToFile(input: Input): Promise<Input> {
  const folder = tmpdir();
  const { path, descriptor } = onFile(folder, () => createTemporaryFile(folder));
  try {
    for await (const chunk of input.chunks()) onFile(folder, () => writeFully(descriptor, chunk));
    return new Input(path);
  } finally {
    closeSync(descriptor);
    removeTemporaryFile(path);
  }
}
