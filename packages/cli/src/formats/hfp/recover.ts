import { recoverBlocks } from "#core/hfp/recover/recover.js";
import { readOptionsOf } from "../../coding/backends.js";
import type { CodingOptions } from "../../coding/options.js";
import type { Input } from "../../files/input.js";
import type { Output } from "../../files/output.js";
import { PositionedReader } from "../../files/positioned-reader.js";
import { spool } from "../../files/spool.js";
import { nextTurn } from "../../terminal/descriptors.js";

/** Recovery reads back and forth, so a pipe is copied to a file first. */
export async function recover(input: Input, output: Output, options: CodingOptions): Promise<string[]> {
  const decoding = readOptionsOf(options);
  function write(piece: Uint8Array): Promise<void> {
    output.write(piece);
    // Zeros for lost bytes come with no read between them, and a signal must still get its turn.
    return nextTurn();
  }

  const source = input.isNamedFile ? input : await spool(input);
  try {
    const faults = await recoverBlocks(new PositionedReader(source), source.stats.size, write, decoding);
    // The summary takes the position for how much was read.
    source.position = source.stats.size;
    return faults;
  } finally {
    if (source !== input) source.close();
  }
}
