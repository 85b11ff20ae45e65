import { checkOutputLimit } from "../../arguments/options.js";
import { HuffpackError } from "../../errors.js";
import type { DamagedFile } from "./damaged-file.js";
import { extentOf, type Frame } from "./place-blocks.js";

const ZEROS_PIECE_BYTES = 1 << 20;

/** Takes the next piece of output, and must leave it unchanged. */
export type WritePiece = (piece: Uint8Array) => Promise<void> | void;

/** Writes each block at its offset, with zeros for what is lost, and describes every range that cannot be trusted. */
export async function writeFrames(
  file: DamagedFile,
  frames: Frame[],
  write: WritePiece,
  limit: number,
): Promise<{ faults: string[]; writtenBytes: number }> {
  const zeros = new Uint8Array(ZEROS_PIECE_BYTES);
  const faults: string[] = [];
  let doubted: { start: number; end: number; line: number } | undefined;
  let firstUnsureOffset: number | undefined;
  let writtenBytes = 0;

  async function append(piece: Uint8Array): Promise<void> {
    await write(piece);
    writtenBytes += piece.length;
  }

  async function loseUpTo(end: number): Promise<void> {
    if (end === writtenBytes) return;
    checkOutputLimit(end, limit);
    faults.push(`lost bytes ${writtenBytes}:${end}; zeros stand in for them`);
    while (writtenBytes < end) await append(zeros.subarray(0, end - writtenBytes));
  }

  function doubt(start: number, end: number): void {
    doubted = doubted?.end === start ? { ...doubted, end } : { start, end, line: faults.length };
    faults[doubted.line] = `doubtful bytes ${doubted.start}:${end}; they decode, but cannot be verified`;
  }

  for (const frame of frames) {
    const frameStart = writtenBytes;
    if (frames.length > 1 && frame.firstBreak !== undefined) firstUnsureOffset ??= frameStart + frame.firstBreak;
    for (const { part, position, state } of frame.blocks) {
      if (state === "lost") continue;
      await loseUpTo(frameStart + part.offset);
      checkOutputLimit(writtenBytes + part.size, limit);
      const bytes = await file.decode(part, position);
      if (bytes === undefined) throw new HuffpackError("CORRUPT", "changed while it was read");
      if (state === "doubtful") doubt(writtenBytes, writtenBytes + part.size);
      await append(bytes);
    }
    const isLast = frame === frames.at(-1);
    // With no end marker, the output stops at the last block that could be saved.
    if (frame.size !== undefined || !isLast) await loseUpTo(frameStart + (frame.size ?? extentOf(frame)));
    if (frame.size === undefined && !isLast) firstUnsureOffset ??= writtenBytes;
  }
  if (firstUnsureOffset !== undefined) {
    faults.push(`offsets from ${firstUnsureOffset} on may be shifted, as the end of a frame may be lost there`);
  }
  return { faults, writtenBytes };
}
