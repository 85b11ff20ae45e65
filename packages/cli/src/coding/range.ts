import { decodeBlock, readParts } from "@huffpack/wasm/blocks";
import type { CodingOptions } from "../arguments/coding-options.js";
import type { ByteRange } from "../arguments/values.js";
import type { Input } from "../files/input.js";
import type { Output } from "../files/output.js";
import { PositionedReader } from "../files/positioned-reader.js";
import { backendNamed } from "./backends.js";
import { checkMaxOutput } from "./max-output.js";

/** Writes a range of the decoded bytes a block at a time, so that it may be of any size. */
export async function decompressRange(
  input: Input,
  output: Output,
  { start, end }: ByteRange,
  options: CodingOptions,
): Promise<void> {
  const reader = new PositionedReader(input);
  const backend = backendNamed(options.backend);
  for await (const { part, position, decodedStart } of readParts(reader)) {
    if (part.kind !== "block") continue;
    const from = Math.max(0, start - decodedStart);
    const to = Math.min(part.size, end - decodedStart);
    if (from < to) {
      checkMaxOutput(output.size + to - from, options);
      const block = await reader.bytesAt(position, part.length);
      output.write(decodeBlock(block, { backend, checksum: part.hasChecksum }).subarray(from, to));
    }
    if (decodedStart + part.size >= end) return;
  }
}
