import { readParts } from "#core/blocks.js";
import type { Input } from "../../files/input.js";
import { PositionedReader } from "../../files/positioned-reader.js";
import type { Description } from "../format.js";

/** Reads the headers alone. */
export async function describe(input: Input): Promise<Description> {
  const blocks = { plain: 0, planes: 0, repeats: 0 };
  const description: Description = { compressedBytes: 0, originalBytes: 0, frames: 0, checksum: "XXH32", blocks };
  for await (const { part } of readParts(new PositionedReader(input))) {
    description.compressedBytes += part.length;
    if (part.kind === "block") blocks[part.type]++;
    if (part.kind === "end") description.originalBytes += part.size;
    if (part.kind === "header") {
      description.frames++;
      if (!part.hasChecksums) description.checksum = undefined;
    }
  }
  return description;
}
