import type { CodingOptions } from "../arguments/coding-options.js";
import { checkMaxOutput } from "../coding/max-output.js";
import { nextTurn } from "../files/descriptors.js";
import { CHUNK_BYTES } from "../files/input.js";
import type { Output } from "../files/output.js";
import type { DamagedFile } from "./damaged-file.js";
import { extentOf, type Frame } from "./place-blocks.js";

/** Writes each block at its offset, with zeros for what is lost, and describes every range that cannot be trusted. */
export async function writeFrames(
  file: DamagedFile,
  frames: Frame[],
  output: Output,
  options: CodingOptions,
): Promise<string[]> {
  const zeros = new Uint8Array(CHUNK_BYTES);
  const faults: string[] = [];
  let doubted: { start: number; end: number; line: number } | undefined;
  let firstUnsureOffset: number | undefined;

  async function loseUpTo(end: number): Promise<void> {
    if (end === output.size) return;
    checkMaxOutput(end, options);
    faults.push(`lost bytes ${output.size}:${end}; zeros stand in for them`);
    for (; output.size < end; await nextTurn()) output.write(zeros.subarray(0, end - output.size));
  }

  function doubt(start: number, end: number): void {
    doubted = doubted?.end === start ? { ...doubted, end } : { start, end, line: faults.length };
    faults[doubted.line] = `doubtful bytes ${doubted.start}:${end}; they decode, but cannot be verified`;
  }

  for (const frame of frames) {
    const frameStart = output.size;
    if (frames.length > 1 && frame.firstBreak !== undefined) firstUnsureOffset ??= frameStart + frame.firstBreak;
    for (const { part, position, state } of frame.blocks) {
      if (state === "lost") continue;
      await loseUpTo(frameStart + part.offset);
      checkMaxOutput(output.size + part.size, options);
      const bytes = await file.decode(part, position);
      if (bytes === undefined) throw new Error("changed while it was read");
      if (state === "doubtful") doubt(output.size, output.size + part.size);
      output.write(bytes);
    }
    const isLast = frame === frames.at(-1);
    // With no end marker, the output stops at the last block that could be saved.
    if (frame.size !== undefined || !isLast) await loseUpTo(frameStart + (frame.size ?? extentOf(frame)));
    if (frame.size === undefined && !isLast) firstUnsureOffset ??= output.size;
  }
  if (firstUnsureOffset !== undefined) {
    faults.push(`offsets from ${firstUnsureOffset} on may be shifted, as the end of a frame may be lost there`);
  }
  return faults;
}
